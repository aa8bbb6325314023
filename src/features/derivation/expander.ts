import type { BasisName } from '../../algebra/basis-names.ts';
import type { Expression } from '../../algebra/expression/tree.ts';
import { keyOf } from '../../algebra/multi-degree.ts';
import * as P from '../../algebra/scalars/polynomial.ts';
import * as Q from '../../algebra/scalars/rational.ts';
import { nonZeroRows, type Series } from '../../algebra/series.ts';
import { multipliedOut, wordOf, type Word } from '../../algebra/word.ts';
import { countRows, estimateJob } from '../../engine/jobs/estimate.ts';
import type { JobSpec } from '../../engine/jobs/job-spec.ts';
import { computeSeries } from '../../engine/jobs/series-job.ts';
import { comparable, nudgedJob, significantSeries, type Precision } from '../../questions/reading/rounding.ts';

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
export function seriesOf(expression: Expression, basis: BasisName, scope: Scope): Series {
  const { generators, caps, degree, rounding } = scope;
  const spec = { expression, generators, caps, basis };
  const series = computeSeries(spec, degree);
  if (!rounding) return series;
  const nudged = rounding.nudged.get(expression)?.map((other) => computeSeries(nudgedJob(other, spec, series), degree));
  return significantSeries(comparable([series, ...(nudged ?? [])]), rounding);
}

/** By degree, from 0. */
export function wordsOf(expression: Expression, scope: Scope): WordSum[] {
  const series = seriesOf(expression, 'words', scope);
  const entry = (row: number) => [wordOf(series.foliage(row)), series.coefficient(row)] as const;
  return Array.from({ length: scope.degree + 1 }, (_, degree) => new Map([...nonZeroRows(series, degree)].map(entry)));
}

/** The non-zero rows of a degree, by multi-degree: only brackets of one multi-degree share words. */
export function blocksOf(series: Series, degree: number): number[][] {
  const blocks = new Map<string, number[]>();
  for (const row of nonZeroRows(series, degree)) {
    const key = keyOf(series.multiDegree(row));
    blocks.set(key, [...(blocks.get(key) ?? []), row]);
  }
  return [...blocks.values()];
}

/** The words that a row's commutator contributes, with its coefficient. */
export function contributionOf(series: Series, row: number): WordSum {
  const { terms } = multipliedOut(series.element(row));
  const coefficient = series.coefficient(row);
  return new Map(terms.map(([word, times]) => [word, P.scale(coefficient, Q.rational(times))]));
}
