import type { MouseEvent } from 'react';
import { pairsWith } from '../../page/state/settings.ts';
import { queryOfPairs } from '../../settings/spellings.ts';
import type { ColumnModel, RowModel, TableModel } from './use-table-model.ts';

const DIRECTIONS = { asc: 'ascending', desc: 'descending' } as const;

export function titleOf({ columnDef: { header } }: ColumnModel): string {
  return typeof header === 'string' ? header : '';
}

function SortButton({ column, ranked }: { readonly column: ColumnModel; readonly ranked: boolean }) {
  const direction = column.getIsSorted();
  return (
    <button
      type="button"
      className="sort"
      data-by={column.id}
      data-sorted={direction !== false}
      title="Sort. With Shift, sort by this as well."
      onClick={column.getToggleSortingHandler()}
    >
      {titleOf(column)}
      <span className="sort-sign" aria-hidden>
        {direction && (direction === 'asc' ? '↑' : '↓')}
        {direction && ranked && column.getSortIndex() + 1}
      </span>
    </button>
  );
}

export function HeaderRow({ table, exact }: { readonly table: TableModel; readonly exact: boolean }) {
  const ranked = table.state.sorting.length > 1;
  const others = (exact ? ['magnitude', 'denominator'] : ['magnitude']).flatMap((id) => table.getColumn(id) ?? []);
  return (
    <div className="grid-row grid-head" role="row" aria-rowindex={1}>
      {table.getVisibleLeafColumns().map((column) => {
        const sorters = column.id === 'coefficient' ? [column, ...others] : [column];
        const direction = sorters.map((sorter) => sorter.getIsSorted()).find((sorted) => sorted !== false);
        return (
          <div
            key={column.id}
            role="columnheader"
            data-column={column.id}
            aria-sort={direction && DIRECTIONS[direction]}
          >
            {sorters.map((sorter) => (
              <SortButton key={sorter.id} column={sorter} ranked={ranked} />
            ))}
          </div>
        );
      })}
    </div>
  );
}

interface BodyRowProps {
  readonly id: string;
  readonly row: RowModel;
  readonly position: number;
  readonly top: number;
  readonly active: boolean;
  readonly chosen: boolean;
  readonly selected: boolean;
  readonly onClick: (event: MouseEvent) => void;
  readonly onFactor: (index: number) => void;
}

function FactorLink({ index, onFactor }: { readonly index: number } & Pick<BodyRowProps, 'onFactor'>) {
  const follow = (event: MouseEvent): void => {
    event.stopPropagation();
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    onFactor(index);
  };
  return (
    <a href={`?${queryOfPairs(pairsWith({ row: `${index}` }))}`} tabIndex={-1} onClick={follow}>
      {index}
    </a>
  );
}

export function BodyRow({ id, row, position, top, active, chosen, selected, onClick, onFactor }: BodyRowProps) {
  return (
    <div
      id={id}
      className="grid-row"
      role="row"
      style={{ top }}
      aria-rowindex={position + 2}
      aria-selected={selected}
      aria-current={chosen}
      data-active={active}
      data-zero={row.original.coefficient === '0'}
      onClick={onClick}
      // With Shift a click selects rows, not their text.
      onMouseDown={(event) => event.shiftKey && event.preventDefault()}
    >
      {row.getVisibleCells().map((cell) => {
        const value = cell.getValue<string | number>();
        const linked = ['left', 'right'].includes(cell.column.id) && row.original.hasFactors;
        return (
          <div key={cell.id} role="gridcell" data-column={cell.column.id} data-negative={`${value}`.startsWith('-')}>
            {linked ? <FactorLink index={Number(value)} onFactor={onFactor} /> : value}
          </div>
        );
      })}
    </div>
  );
}
