import { InputError } from '../../basics/input-error.ts';
import { elementText, foliageText } from '../../formats/plain.ts';
import { withFewerDigits } from '../../questions/reading/reading.ts';
import { basisRowsOf, rowOfIndex } from '../../questions/solving/answer.ts';
import type { Settings } from '../../settings/settings.ts';
import type { TableView } from '../../settings/table-rows.ts';
import type { Context } from '../../threads/protocol.ts';
import { tableOrder } from '../ordering/order.ts';
import { styledCoefficient } from './coefficient-style.ts';

export interface TableRow {
  readonly row: number;
  readonly index: number;
  readonly degree: number;
  readonly multi_degree: string;
  /** Unlike a generator, whose factors are no rows. */
  readonly hasFactors: boolean;
  readonly left: number;
  readonly right: number;
  readonly foliage: string;
  readonly element: string;
  readonly coefficient: string;
}

/** The rows at the positions from `start` up to `end` of the table, and how many it has in all. */
export function page(
  { answer }: Context,
  view: TableView,
  style: Settings['coefficient_style'],
  start: number,
  end: number,
): { view: TableView; count: number; start: number; rows: TableRow[] } {
  const { series } = answer;
  const order = tableOrder(answer, view);
  const shown = withFewerDigits(answer);
  const rows = Array.from(order.subarray(start, end), (row) => ({
    row,
    index: basisRowsOf(answer).index(row),
    degree: series.degree(row),
    multi_degree: `(${series.multiDegree(row).join(',')})`,
    hasFactors: series.foliage(row).length > 1 && answer.basisRows !== undefined,
    left: basisRowsOf(answer).leftFactor(row),
    right: basisRowsOf(answer).rightFactor(row),
    foliage: foliageText(answer, row),
    element: elementText(answer, row),
    coefficient: styledCoefficient(shown, row, style),
  }));
  return { view, count: order.length, start, rows };
}

/** The row numbers in the table's filter and order, all or those at some positions: what an export follows. */
export function rowsInOrder({ answer }: Context, view: TableView, start?: number, end?: number): Uint32Array {
  return tableOrder(answer, view).slice(start, end);
}

/** Where a row stands in the table; -1 if it is not there. */
export function positionOf({ answer }: Context, view: TableView, row: number): number {
  return tableOrder(answer, view).indexOf(row);
}

export function rowWithIndex({ answer }: Context, index: number): number {
  const row = rowOfIndex(answer, index);
  if (row !== undefined) return row;
  const { dimension } = answer.series;
  const last = dimension > 0 ? ` The last is ${basisRowsOf(answer).index(dimension - 1)}.` : '';
  throw new InputError({ kind: 'no-such-index', message: `No row has the index ${index}.${last}` });
}
