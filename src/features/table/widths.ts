import { useState, useSyncExternalStore } from 'react';
import { useSetting } from '../../page/state/settings.ts';
import type { Result } from '../../threads/protocol.ts';
import { titleOf } from './rows.tsx';
import type { TableModel } from './use-table-model.ts';

function subscribe(listener: () => void): () => void {
  addEventListener('resize', listener);
  return () => removeEventListener('resize', listener);
}

/** The page's type size in pixels, which a presentation raises. */
export const useRem = (): number =>
  useSyncExternalStore(subscribe, () => parseFloat(getComputedStyle(document.documentElement).fontSize));

/** The width of the table's characters, in the page's own type size. */
const REMS_PER_CHARACTER = 0.53;
const PAGE_MARGIN_REMS = 5;
const WIDEST_PAGE_REMS = 84;

/** Where the bracket leaves no room for the coefficient, it gets a line of its own. */
export function useStacked(result: Result, hasBoth: boolean): boolean {
  const width = useSyncExternalStore(subscribe, () => innerWidth);
  const rem = useRem();
  const room = (Math.min(width / rem, WIDEST_PAGE_REMS) - PAGE_MARGIN_REMS) / REMS_PER_CHARACTER;
  // A fraction grows by about two digits a degree.
  return hasBoth && longestPossible(result, 'element') + Math.max(24, 2 * result.doneDegree) > room;
}

/** Room for the sign and rank that a sorted column's header gets, and for a cell's padding. */
const SORT_SIGN = 3;
const PADDING = 2;

/** The longest text that a column can hold, where that is known beforehand. */
function longestPossible({ dimension, doneDegree, names }: Result, column: string): number {
  const name = Math.max(1, ...names.map(({ plain }) => plain.length));
  switch (column) {
    // The sign of a sort by denominator reaches into it.
    case 'index':
      return Math.max(10, `${dimension}`.length);
    case 'left':
    case 'right':
      return `${dimension}`.length;
    case 'multi_degree':
      return names.length * (`${doneDegree}`.length + 1) + 1;
    case 'foliage':
      return name === 1 ? doneDegree : doneDegree * (name + 1);
    case 'element':
      return doneDegree * (name + 3) - 3;
    case 'coefficient':
      return 'Coefficient by magnitude by denominator'.length + 1;
    default:
      return 0;
  }
}

/** In characters. A column only ever widens for the rows in view, so scrolling does not shake the table. */
export function useColumnWidths(result: Result, table: TableModel): number[] {
  const { rows } = table.getRowModel();
  const columns = table.getVisibleLeafColumns();
  const key = JSON.stringify([result.id, columns.map(({ id }) => id), useSetting('coefficient_style')]);
  const [kept, keep] = useState({ key, widths: [] as number[] });
  const widths = columns.map((column, place) => {
    const inView = rows.map((row) => `${row.getValue<string | number>(column.id)}`.length);
    const needed =
      Math.max(titleOf(column).length + SORT_SIGN, longestPossible(result, column.id), ...inView) + PADDING;
    return Math.max(needed, kept.key === key ? (kept.widths.at(place) ?? 0) : 0);
  });
  if (kept.key !== key || widths.some((width, place) => width !== kept.widths[place])) keep({ key, widths });
  return widths;
}
