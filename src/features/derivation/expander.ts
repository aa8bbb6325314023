import { computedBasis, type BasisChoice } from '../../algebra/basis-names.ts';
import type { Expression } from '../../algebra/expression/tree.ts';
import * as P from '../../algebra/scalars/polynomial.ts';
import * as Q from '../../algebra/scalars/rational.ts';
import { nonZeroRows, type Series } from '../../algebra/series.ts';
import { multipliedOut, wordOf, type Word } from '../../algebra/word.ts';
import { countRows, estimateJob } from '../../engine/jobs/estimate.ts';
import type { JobSpec } from '../../engine/jobs/job-spec.ts';
import { computeSeries } from '../../engine/jobs/series-job.ts';
import { CompactForm } from '../../questions/compact/compact-form.ts';
import { comparable, nudgedJob, significantSeries, type Precision } from '../../questions/reading/rounding.ts';
import { finish } from '../../questions/relations/steps.ts';

/** The terms of one degree, in lexicographic order. */
export type WordSum = ReadonlyMap<Word, P.Polynomial>;

export interface Scope extends Pick<JobSpec, 'generators' | 'caps'> {
  readonly degree: number;
  /** For approximate input: each expression that a step shows, with its like from each nudged input. */
  readonly rounding?: Precision & { readonly nudged: ReadonlyMap<Expression, readonly Expression[]> };
}

/** A step expands several sub-expressions while the reader waits, so each must be quick. */
const MOST_WORDS = 25_000n;
const MOST_SECONDS = 0.5;

/** The highest degree, up to the scope's, at which the expression is quick to multiply out. */
export function affordableDegree(expression: Expression, { generators, caps, degree }: Scope): number {
  const spec: JobSpec = { expression, generators, caps, basis: 'words' };
  const fits = (top: number): boolean =>
    countRows(spec, top) <= MOST_WORDS && estimateJob(spec, top).seconds <= MOST_SECONDS;
  let reached = 1;
  while (reached < degree && fits(reached + 1)) reached++;
  return reached;
}

/** In words if it is no Lie element. */
export function seriesOf(expression: Expression, basis: BasisChoice, scope: Scope): Series {
  const { generators, caps, degree, rounding } = scope;
  const spec = { expression, generators, caps, basis: computedBasis(basis) };
  const series = computeSeries(spec, degree);
  const nudged = rounding?.nudged
    .get(expression)
    ?.map((other) => computeSeries(nudgedJob(other, spec, series), degree));
  const samples = comparable([series, ...(nudged ?? [])]);
  const precision = rounding ?? { significantDigits: Infinity };
  if (basis !== 'compact' || series.basis === 'words') return significantSeries(samples, precision);
  const form = new CompactForm(precision);
  finish(form.extend(samples));
  return form.series(generators.length, degree);
}

/** By degree, from 0. */
export function wordsOf(expression: Expression, scope: Scope): WordSum[] {
  const series = seriesOf(expression, 'words', scope);
  const entry = (row: number) => [wordOf(series.foliage(row)), series.coefficient(row)] as const;
  return Array.from({ length: scope.degree + 1 }, (_, degree) => new Map([...nonZeroRows(series, degree)].map(entry)));
}

/** The words that a row's commutator contributes, with its coefficient. */
export function contributionOf(series: Series, row: number): WordSum {
  const { terms } = multipliedOut(series.element(row));
  const coefficient = series.coefficient(row);
  return new Map(terms.map(([word, times]) => [word, P.scale(coefficient, Q.rational(times))]));
}
