import { simplifiedSeries, withConstant } from '../../algebra/derived-series.ts';
import { degreeBound } from '../../algebra/expression/shape.ts';
import { nonZeroDegrees, type BasisSeries, type Series } from '../../algebra/series.ts';
import { estimateJob } from '../../engine/jobs/estimate.ts';
import type { StageTimes } from '../../engine/jobs/job-spec.ts';
import { computeSeries, SeriesJob } from '../../engine/jobs/series-job.ts';
import { periodicPause, type JobOptions } from '../../engine/jobs/steps.ts';
import type { TaskRunner } from '../../engine/jobs/tasks.ts';
import { besideSeries, closedNote } from '../closed/closed-form.ts';
import { CompactForm } from '../compact/compact-form.ts';
import { regrouped } from '../grading/grading.ts';
import { Bounds } from '../kinds/equation/bounds.ts';
import { OperatorJob } from '../operators/job.ts';
import { firstNotLie, type Note } from '../reading/notes.ts';
import { comparable, nudgedJob, significantSeries, type Samples } from '../reading/rounding.ts';
import { Reduction } from '../relations/ideal.ts';
import { finish, type Steps } from '../relations/steps.ts';
import { computedDegree, provenEnd, type Run } from '../run.ts';
import type { Answer } from './answer.ts';
import { passageAnswer } from './passage.ts';
import type { Question } from './question.ts';

/** The other reading of short decimals is tried while the answer waits. */
const MOST_SECONDS_FOR_DOUBT = 0.3;
const PROGRESS_STEP = 0.01;

/** What the job gives for a run and for its nudged runs: the engine's series, or their values under rules. */
type Free = Samples<Series | BasisSeries>;

const runsOf = (question: Question): Samples<Run> => [question, ...question.nudged];

/** What serves the next degree too. */
interface Kept {
  /** One for each run, modulo an ideal. */
  readonly reductions: (Reduction | undefined)[];
  /** For the job with this key, since it depends on what counts as zero. */
  compact?: { readonly jobKey: string; readonly form: CompactForm };
  notLie?: Note;
  doubt?: { readonly degree: number; readonly explained: boolean };
}

function* reduce(runs: Samples<Run>, free: Free, { reductions }: Kept): Steps<void> {
  for (const [k, sample] of free.entries()) {
    const { relations } = runs[k];
    if (relations?.kind !== 'ideal') continue;
    // A higher N can show that the expression is no Lie element, and so change the basis.
    const kept = reductions[k];
    const reduction =
      kept?.freeBasis === sample.basis ? kept : new Reduction(relations.relations, runs[0].spec, sample.basis);
    reductions[k] = reduction;
    for (const fraction of reduction.extend(sample)) yield (k + fraction) / free.length;
  }
}

const operatorJob = (runs: Samples<Run>): OperatorJob =>
  new OperatorJob(runs.flatMap(({ operators }) => operators ?? []));

/** The highest degree that so many letters complete. */
const degreeOfLetters = (run: Run) => (letters: number) =>
  run.grading ? run.grading.letters.findLastIndex((needed) => needed <= letters) : letters;

/** Computed and reduced in the calling thread. */
function runNow(runs: Samples<Run>, maxDegree: number): [Free, Kept] {
  const [{ spec }, ...nudged] = runs;
  const degree = computedDegree(runs[0], maxDegree);
  if (runs[0].operators)
    return [operatorJob(runs).seriesTo(degree, degree, degreeOfLetters(runs[0])), { reductions: [] }];
  const first = computeSeries(spec, degree);
  const free = [first, ...nudged.map((run) => computeSeries(nudgedJob(run.spec.expression, spec, first), degree))];
  const kept = { reductions: [] };
  finish(reduce(runs, free, kept));
  return [free, kept];
}

function samplesOf(runs: Samples<Run>, free: Free, { reductions }: Kept, degree: number): Samples<Series> {
  function finished({ constant, reading: { functions } }: Run, series: Series): Series {
    const whole = constant ? withConstant(series, constant) : series;
    return functions?.some(({ expansion }) => expansion) ? simplifiedSeries(whole, functions) : whole;
  }
  return comparable(free.map((sample, k) => finished(runs[k], reductions[k]?.series(degree) ?? sample)));
}

function* compress(question: Question, free: Free, kept: Kept): Steps<void> {
  const { compact, jobKey, reading } = question;
  if (!compact || free[0].basis === 'words' || !('index' in free[0])) return;
  if (kept.compact?.jobKey !== jobKey) kept.compact = { jobKey, form: new CompactForm(reading) };
  const [reduction] = kept.reductions;
  const rows = reduction?.basisRows(free[0]);
  const runs = runsOf(question).map((run) => ({ ...run, constant: undefined }));
  yield* kept.compact.form.extend(
    samplesOf(runs, free, kept, free[0].maxDegree),
    reduction && rows && { reduction, rows },
  );
}

/** Whether the leading terms would be zero if short decimals were rounded. Those of a series follow degree 1. */
function doubtNotes(question: Question, series: Series, kept: Kept): Note[] {
  const { doubts, reading, spec } = question;
  if (doubts.length === 0) return [];
  const degree = nonZeroDegrees(series).find((each) => each > 1 || (each === 1 && reading.formula.right));
  if (degree === undefined || (!question.operators && estimateJob(spec, degree).seconds > MOST_SECONDS_FOR_DOUBT))
    return [];
  if (kept.doubt?.degree !== degree) {
    const samples = samplesOf([question, ...doubts], ...runNow([question, ...doubts], degree), degree);
    kept.doubt = { degree, explained: significantSeries(samples, doubts[0].reading).nonZeroCount(degree) === 0 };
  }
  return kept.doubt.explained ? [{ kind: 'short-decimals', degree }] : [];
}

/** Whether the series is proven to have no term above the degree. */
function endsWithin(question: Question, end: number | undefined, degree: number): boolean {
  const { spec, grading, reading } = question;
  if (reading.product ?? spec.caps) return false;
  if (!grading) return Math.min(end ?? Infinity, degreeBound(spec.expression)) <= degree;
  return new Bounds({ ...question, lastDegree: end }, degree).isWhole;
}

/** `degree` is that of the job's series, or a higher one if the series is proven to end, or a power of the grade. */
function answerOf(question: Question, free: Free, kept: Kept, degree: number): Answer {
  const { reading, spec, judge, grading, operators, constant } = question;
  const [reduction] = kept.reductions;
  const letters = grading ? free[0].maxDegree : degree;
  const graded = (all: Samples<Series>): Samples<Series> => (grading ? regrouped(all, grading.symbol, degree) : all);
  const byLetters = samplesOf(runsOf(question), free, kept, letters);
  const samples = graded(byLetters);
  const series = significantSeries(samples, reading);
  const notes = [...question.notes];
  if (free[0].basis === 'words' && spec.basis !== 'words' && !operators) {
    notes.push(
      (kept.notLie ??= { kind: 'not-lie', degree: grading ? undefined : firstNotLie(spec, reading.maxDegree) }),
    );
  }
  const end = provenEnd(question, byLetters[0]);
  const { hasLongerBrackets } = question;
  if (end !== undefined && !grading && !(hasLongerBrackets && degreeBound(spec.expression) < Infinity))
    notes.push({ kind: 'ends', lastDegree: end, capped: spec.caps !== undefined, hasLongerBrackets });
  const form = series.basis === 'lyndon' ? kept.compact?.form : undefined;
  if (form && form.searchedFrom <= letters) notes.push({ kind: 'compact' });
  const rows = 'index' in free[0] && !constant && !grading ? free[0] : undefined;
  const compact = form?.series(series.generatorCount, letters);
  const shown = compact ? graded([constant ? withConstant(compact, constant) : compact])[0] : series;
  const isWhole = endsWithin(question, end, degree);
  const sum: Pick<Answer, 'closedForm' | 'isWhole'> =
    isWhole || question.closed ? besideSeries(question.closed, shown, isWhole, reading) : { isWhole };
  if (sum.closedForm && question.closed?.stepCount && end === undefined && !judge)
    notes.push(closedNote(sum.closedForm, reading));
  return {
    ...reading,
    series: shown,
    basisRows: compact ? undefined : rows && (reduction?.basisRows(rows) ?? rows),
    samples,
    reduction,
    ...sum,
    isEvaluated: operators !== undefined,
    isRegrouped: grading !== undefined || !!operators?.hasWordLetters,
    notes: [...notes, ...doubtNotes(question, series, kept)],
    ...(judge && { verdict: judge(series, samples) }),
  };
}

interface Work extends Kept {
  readonly key: string;
  readonly job?: SeriesJob;
  /** For the job with this key, since it has the nudged runs too. */
  operators?: { readonly jobKey: string; readonly job: OperatorJob };
  /** In the basis in which the job came out. */
  nudged?: { readonly basis: Series['basis']; readonly jobs: readonly SeriesJob[] };
}

/** Keeps its last job, so that renaming or lowering N never recomputes and raising N keeps what is done. */
export class Solver {
  private readonly runner: TaskRunner | undefined;
  private last: Work | undefined;
  /** One for each equation of a passage. */
  private links: Solver[] = [];

  constructor(runner?: TaskRunner) {
    this.runner = runner;
  }

  get times(): StageTimes {
    return this.last?.job?.times ?? this.links.at(0)?.times ?? { basis: 0, words: 0, coordinates: 0 };
  }

  /** One answer for each degree from 1 to N. */
  solve(question: Question, options: JobOptions = {}): AsyncGenerator<Answer> {
    const { links } = question;
    this.links = links?.map((_, place) => this.links[place] ?? new Solver(this.runner)) ?? [];
    return links ? this.solvePassage(question, links, options) : this.solveOne(question, options);
  }

  /** Its equations take each degree in turn. */
  private async *solvePassage(
    { reading, equation }: Question,
    links: readonly Question[],
    { signal, onProgress }: JobOptions,
  ): AsyncGenerator<Answer> {
    this.last = undefined;
    const streams = links.map((link, place) =>
      this.links[place].solve(link, {
        signal,
        onProgress: ({ degree, fraction }) => onProgress?.({ degree, fraction: (place + fraction) / links.length }),
      }),
    );
    try {
      for (let degree = 1; degree <= reading.maxDegree; degree++) {
        const answers: Answer[] = [];
        for (const stream of streams) answers.push((await stream.next()).value as Answer);
        yield passageAnswer(answers, equation);
      }
    } finally {
      for (const stream of streams) await stream.return(undefined);
    }
  }

  private async *solveOne(question: Question, { signal, onProgress }: JobOptions): AsyncGenerator<Answer> {
    if (this.last?.key !== question.runKey) {
      const job = question.operators ? undefined : new SeriesJob(question.spec, this.runner);
      this.last = { key: question.runKey, job, reductions: [] };
    }
    const work = this.last;
    const { maxDegree } = question.reading;
    let next = 1;
    const options: JobOptions = {
      signal,
      onProgress: (progress) => onProgress?.(question.grading ? { ...progress, degree: next } : progress),
    };
    const stream = work.job ? this.expand(question, work, work.job, options) : this.evaluate(question, work, options);
    for await (const free of stream) {
      for (; next <= maxDegree && computedDegree(question, next) <= free[0].maxDegree; next++)
        yield answerOf(question, free, work, next);
    }
  }

  private async *evaluate(question: Question, work: Work, { signal, onProgress }: JobOptions): AsyncGenerator<Free> {
    const { jobKey, reading } = question;
    if (work.operators?.jobKey !== jobKey) work.operators = { jobKey, job: operatorJob(runsOf(question)) };
    const { job } = work.operators;
    const top = computedDegree(question, reading.maxDegree);
    const pause = periodicPause(signal);
    for (let degree = 1; degree <= top; degree++) {
      signal?.throwIfAborted();
      await pause();
      if (degree > job.doneDegree) onProgress?.({ degree, fraction: 0 });
      yield job.seriesTo(degree, top, degreeOfLetters(question));
    }
  }

  private async *expand(
    question: Question,
    work: Work,
    own: SeriesJob,
    { signal, onProgress }: JobOptions,
  ): AsyncGenerator<Free> {
    const top = computedDegree(question, question.reading.maxDegree);
    const runs = runsOf(question);
    const pause = periodicPause(signal);
    // The stages after the engine's runs each take as much of a degree's progress as those do.
    const stages = [
      ...(question.relations ? [(free: Free) => reduce(runs, free, work)] : []),
      ...(question.compact ? [(free: Free) => compress(question, free, work)] : []),
    ];
    const share = 1 / (1 + stages.length);
    const extend = (job: SeriesJob, k: number): AsyncGenerator<BasisSeries> =>
      job.extendTo(top, {
        signal,
        onProgress: ({ degree, fraction }) =>
          onProgress?.({ degree, fraction: (share * (k + fraction)) / runs.length }),
      });
    let nudged: AsyncGenerator<BasisSeries>[] | undefined;
    try {
      for await (const free of extend(own, 0)) {
        nudged ??= this.nudgedJobs(work, question, free).map((job, k) => extend(job, k + 1));
        const samples = [free];
        for (const other of nudged) samples.push((await other.next()).value as BasisSeries);
        for (const [done, stage] of stages.entries()) {
          let reported = 0;
          for (const fraction of stage(samples)) {
            if (fraction >= reported + PROGRESS_STEP) {
              onProgress?.({ degree: free.maxDegree, fraction: share * (1 + done + fraction) });
              reported = fraction;
            }
            await pause();
          }
        }
        yield samples;
      }
    } finally {
      for (const other of nudged ?? []) await other.return(undefined);
    }
  }

  private nudgedJobs(work: Work, { nudged, spec }: Question, free: Series): readonly SeriesJob[] {
    if (nudged.length === 0) return [];
    if (work.nudged?.basis !== free.basis) {
      const jobs = nudged.map((run) => new SeriesJob(nudgedJob(run.spec.expression, spec, free), this.runner));
      work.nudged = { basis: free.basis, jobs };
    }
    return work.nudged.jobs;
  }
}

/** The complete answer, computed in the calling thread. */
export function answerNow(question: Question): Answer {
  if (question.links) return passageAnswer(question.links.map(answerNow), question.equation);
  const { maxDegree } = question.reading;
  const [free, kept] = runNow(runsOf(question), maxDegree);
  finish(compress(question, free, kept));
  return answerOf(question, free, kept, maxDegree);
}
