import { groupedBy } from '../basics/grouping.ts';
import type { BasisChoice } from './basis-names.ts';
import { keyOf, multiDegreeOf, type MultiDegree } from './multi-degree.ts';
import { lcm, wholeNumbers } from './scalars/integer.ts';
import * as P from './scalars/polynomial.ts';
import { denominatorOf, type Polynomial } from './scalars/polynomial.ts';
import * as Q from './scalars/rational.ts';
import { foliageOf, type Element } from './word.ts';

/** The rows from `start` up to, but without, `end`. */
export interface RowRange {
  readonly start: number;
  readonly end: number;
}

/** What stands before the coefficient in a line of the text table. */
export interface TableColumns {
  readonly index: boolean;
  readonly degree: boolean;
  readonly factors: boolean;
  /** For the foliage: one ASCII character for each generator. */
  readonly alphabet: string | undefined;
}

/**
 * A finished series up to `maxDegree`, as a list of terms that never changes. Its rows are numbered from 0 and run by
 * degree. There can be tens of millions, so nothing should keep an object for each.
 */
export interface Series {
  readonly basis: BasisChoice | 'custom';
  readonly generatorCount: number;
  readonly maxDegree: number;
  /** The number of rows, zeros included. */
  readonly dimension: number;
  /** Whether some coefficient has a symbol or i. */
  readonly symbolic: boolean;

  /** From degree 0, which has a row only in words with a constant term. */
  rowsOfDegree(degree: number): RowRange;
  nonZeroCount(degree: number): number;
  /** The least common denominator of all coefficients. Costs one pass over the rows. */
  commonDenominator(): bigint;

  degree(row: number): number;
  /** How often each generator occurs. Rows of one multi-degree share the array. */
  multiDegree(row: number): readonly number[];
  /** The generators' numbers from left to right. */
  foliage(row: number): number[];
  element(row: number): Element;

  isZero(row: number): boolean;
  coefficient(row: number): Polynomial;
  /** `p/q` in lowest terms, `0/1` for zero. Only if not `symbolic`. */
  fractionText(row: number): string;
  /**
   * The text table's lines for rows of one degree, each ending in `fractionText`, as ASCII bytes. Only for
   * series that can be long enough to need it; undefined if there is no quick way.
   */
  tableLines?(rows: RowRange, columns: TableColumns): Uint8Array | undefined;
  /** The coefficient to a relative error below 2^-48 where a double can hold it. Only if not `symbolic`. */
  approximate(row: number): number;
}

/** Where the elements of a series stand in their basis. */
export interface BasisRows {
  /** The number to which factors refer: the row itself unless relations dropped rows. */
  index(row: number): number;
  /** A generator has the factors (its number, 0). A word's are its first letter and the rest. */
  leftFactor(row: number): number;
  rightFactor(row: number): number;
}

/** A series with a row for each element of a basis, as the engine gives it. */
export type BasisSeries = Series & BasisRows;

export function rowsOf(series: Series, degree: number): Generator<number> {
  const { start, end } = series.rowsOfDegree(degree);
  return rowsBetween(start, end);
}

export function* nonZeroRows(series: Series, degree: number): Generator<number> {
  for (const row of rowsOf(series, degree)) if (!series.isZero(row)) yield row;
}

/** Rows of one degree, by multi-degree. */
export function blocksOf(series: Series, rows: Iterable<number>): number[][] {
  return [...groupedBy(rows, (row) => keyOf(series.multiDegree(row))).values()];
}

/** The degrees that have a term, ascending. */
export function nonZeroDegrees(series: Series): number[] {
  return wholeNumbers(0, series.maxDegree).filter((degree) => series.nonZeroCount(degree) > 0);
}

export function commonDenominatorOf(series: Series): bigint {
  let common = 1n;
  for (let row = 0; row < series.dimension; row++) common = lcm(common, denominatorOf(series.coefficient(row)));
  return common;
}

export function* rowsBetween(start: number, end: number): Generator<number> {
  for (let row = start; row < end; row++) yield row;
}

export interface ListedTerm {
  readonly element: Element;
  readonly coefficient: Polynomial;
}

/** A series that is short enough for an object for each term. `byDegree` starts with degree 0. */
export function listedSeries(
  basis: Series['basis'],
  generatorCount: number,
  byDegree: readonly (readonly ListedTerm[])[],
): Series {
  const rows = byDegree.flatMap((terms, degree) =>
    terms.map(({ element, coefficient }) => ({ element, coefficient, degree })),
  );
  const starts = [0];
  for (const terms of byDegree) starts.push(starts[starts.length - 1] + terms.length);
  const startOf = (degree: number): number => starts[Math.min(degree, byDegree.length)];
  const value = (row: number): Q.Rational => P.asRational(rows[row].coefficient) ?? Q.ZERO;
  const multiDegrees = new Map<string, MultiDegree>();

  const series: Series = {
    basis,
    generatorCount,
    maxDegree: byDegree.length - 1,
    dimension: rows.length,
    symbolic: rows.some(({ coefficient }) => !P.asRational(coefficient)),
    rowsOfDegree: (degree) => ({ start: startOf(degree), end: startOf(degree + 1) }),
    nonZeroCount: (degree) => byDegree.at(degree)?.filter(({ coefficient }) => coefficient.length > 0).length ?? 0,
    commonDenominator: () => commonDenominatorOf(series),
    degree: (row) => rows[row].degree,
    multiDegree(row) {
      const counts = multiDegreeOf(series.foliage(row), generatorCount);
      const shared = multiDegrees.get(keyOf(counts)) ?? counts;
      multiDegrees.set(keyOf(counts), shared);
      return shared;
    },
    foliage: (row) => foliageOf(rows[row].element),
    element: (row) => rows[row].element,
    isZero: (row) => rows[row].coefficient.length === 0,
    coefficient: (row) => rows[row].coefficient,
    fractionText: (row) => `${value(row).numerator}/${value(row).denominator}`,
    approximate: (row) => Q.toNumber(value(row)),
  };
  return series;
}
