import { useSyncExternalStore } from 'react';
import type { Result } from '../../threads/protocol.ts';
import { titleOf } from './rows.tsx';
import type { TableModel } from './use-table-model.ts';

const narrow = matchMedia('(max-width: 700px)');

function subscribe(listener: () => void): () => void {
  narrow.addEventListener('change', listener);
  return () => narrow.removeEventListener('change', listener);
}

/** On a narrow screen the coefficient gets a line of its own, so that it is in view without scrolling. */
export function useStacked(hasCoefficient: boolean): boolean {
  return useSyncExternalStore(subscribe, () => narrow.matches) && hasCoefficient;
}

/** Room for the sign and rank that a sorted column's header gets, and for a cell's padding. */
const SORT_SIGN = 3;
const PADDING = 2;

/** The longest text that a column can hold, where that is known beforehand. */
function longestPossible({ dimension, doneDegree, names }: Result, column: string): number {
  const name = Math.max(1, ...names.map(({ plain }) => plain.length));
  switch (column) {
    case 'index':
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
      return 'Coefficient  by magnitude'.length + SORT_SIGN;
    default:
      return 0;
  }
}

/** In characters. Only the last column's depends on the rows in view, so scrolling moves no column. */
export function columnWidths(result: Result, table: TableModel, tight: boolean): number[] {
  const { rows } = table.getRowModel();
  return table.getVisibleLeafColumns().map((column) => {
    const inView = rows.map((row) => `${row.getValue<string | number>(column.id)}`.length);
    return (
      Math.max(titleOf(column).length + (tight ? 0 : SORT_SIGN), longestPossible(result, column.id), ...inView) +
      PADDING
    );
  });
}
