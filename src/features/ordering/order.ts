import { denominatorOf } from '../../algebra/scalars/polynomial.ts';
import type { Series } from '../../algebra/series.ts';
import { latestOnly } from '../../basics/caching.ts';
import { basisRowsOf, type Answer } from '../../questions/solving/answer.ts';
import { sortKeysOf, type SortColumn, type SortKey } from '../../settings/keys/view.ts';
import { tableViewOf, type TableView } from '../../settings/table-rows.ts';
import { filterRows } from './filter.ts';
import { coefficientRanks, identityOrder, ranksOf, sortByKeys } from './ranks.ts';

/** For a column with few distinct values, of which only those are compared. */
function fewRanks<T>(rows: Uint32Array, valueOf: (row: number) => T, compare: (a: T, b: T) => number): Uint32Array {
  const numbers = new Map<T, number>();
  const numbered = rows.map((row) => {
    const value = valueOf(row);
    const number = numbers.get(value) ?? numbers.size;
    if (number === numbers.size) numbers.set(value, number);
    return number;
  });
  const ranks = ranksOf([...numbers.keys()], compare);
  return numbered.map((number) => ranks[number]);
}

/** Rows of one multi-degree share its array. */
const multiDegreeRanks = (series: Series, rows: Uint32Array): Uint32Array =>
  fewRanks(
    rows,
    (row) => series.multiDegree(row),
    (a, b) => a.reduce((found, count, k) => found || count - b[k], 0),
  );

/** In lowest terms; that of a polynomial is the least common one. */
const denominatorRanks = (series: Series, rows: Uint32Array): Uint32Array =>
  fewRanks(
    rows,
    (row) => denominatorOf(series.coefficient(row)),
    (a, b) => Number(a - b),
  );

/** Letters count from 1 and are packed from the top, so a prefix comes before the longer word. */
function packedFoliages(series: Series, rows: Uint32Array): Uint32Array[] {
  const bits = 32 - Math.clz32(Math.max(1, series.generatorCount));
  const perWord = Math.floor(32 / bits);
  const words = Array.from({ length: Math.ceil(series.maxDegree / perWord) }, () => new Uint32Array(rows.length));
  rows.forEach((row, place) => {
    const letters = series.foliage(row);
    for (let k = 0; k < letters.length; k++) {
      words[Math.floor(k / perWord)][place] |= (letters[k] + 1) << (bits * (perWord - 1 - (k % perWord)));
    }
  });
  return words;
}

/** Whole numbers that order `rows` as the column does, the deciding array first. */
function keysOf(answer: Answer, rows: Uint32Array, column: SortColumn): Uint32Array[] {
  const { series } = answer;
  const basisRows = basisRowsOf(answer);
  switch (column) {
    case 'index':
      return [rows];
    case 'degree':
      return [rows.map((row) => series.degree(row))];
    case 'multi_degree':
      return [multiDegreeRanks(series, rows)];
    case 'left':
      return [rows.map((row) => basisRows.leftFactor(row))];
    case 'right':
      return [rows.map((row) => basisRows.rightFactor(row))];
    // Within a basis the foliage determines the bracket.
    case 'foliage':
    case 'element':
      return packedFoliages(series, rows);
    case 'denominator':
      return [denominatorRanks(series, rows)];
    case 'coefficient':
    case 'magnitude':
      return [coefficientRanks(series, rows, column === 'magnitude')];
  }
}

/** Rows that tie in every column keep their order. */
export function sortRows(answer: Answer, rows: Uint32Array, sortKeys: readonly SortKey[]): Uint32Array {
  if (sortKeys.length === 0) return rows;
  let order = identityOrder(rows.length);
  for (const { column, descending } of sortKeys.toReversed()) {
    for (const keys of keysOf(answer, rows, column).reverse()) order = sortByKeys(order, keys, descending);
  }
  return order.map((place) => rows[place]);
}

const latest = latestOnly<Uint32Array>();

/** The rows in the table's filter and order. The array is kept for the next call: read it, never change it. */
export function tableOrder(answer: Answer, view: TableView): Uint32Array {
  return latest(answer, tableViewOf(view), () => sortRows(answer, filterRows(answer, view), sortKeysOf(view.sort)));
}
