// From what a job gives to an answer: the ideal, the compact form, the grading, and the notes on it all.
import { simplifiedSeries, withConstant } from '../../algebra/derived-series.ts';
import { degreeBound } from '../../algebra/expression/shape.ts';
import { nonZeroDegrees, type BasisSeries, type Series } from '../../algebra/series.ts';
import { estimateJob } from '../../engine/jobs/estimate.ts';
import { computeSeries } from '../../engine/jobs/series-job.ts';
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

/** What the job gives for a run and for its nudged runs: the engine's series, or their values under rules. */
export type Free = Samples<Series | BasisSeries>;

export const runsOf = (question: Question): Samples<Run> => [question, ...question.nudged];

/** What serves the next degree too. */
export interface Kept {
  /** One for each run, modulo an ideal. */
  readonly reductions: (Reduction | undefined)[];
  /** For the job with this key, since it depends on what counts as zero. */
  compact?: { readonly jobKey: string; readonly form: CompactForm };
  notLie?: Note;
  doubt?: { readonly degree: number; readonly explained: boolean };
}

export function* reduce(runs: Samples<Run>, free: Free, { reductions }: Kept): Steps<void> {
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

export const operatorJob = (runs: Samples<Run>): OperatorJob =>
  new OperatorJob(runs.flatMap(({ operators }) => operators ?? []));

/** The highest degree that so many letters complete. */
export const degreeOfLetters = (run: Run) => (letters: number) =>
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

export function* compress(question: Question, free: Free, kept: Kept): Steps<void> {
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
export function answerOf(question: Question, free: Free, kept: Kept, degree: number): Answer {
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

/** The complete answer, computed in the calling thread. */
export function answerNow(question: Question): Answer {
  if (question.links) return passageAnswer(question.links.map(answerNow), question.equation);
  const { maxDegree } = question.reading;
  const [free, kept] = runNow(runsOf(question), maxDegree);
  finish(compress(question, free, kept));
  return answerOf(question, free, kept, maxDegree);
}
