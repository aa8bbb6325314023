import { useEffect, useEffectEvent, useId, useRef, useState, type CSSProperties } from 'react';
import { Alert } from '../../page/controls.tsx';
import { afterPaint } from '../../page/paint.ts';
import type { ViewProps } from '../../page/state/job.ts';
import { useSelection } from '../../page/state/selection.ts';
import { useSettings } from '../../page/state/settings.ts';
import { useWorkerQuery } from '../../page/state/worker.ts';
import { tableViewOf } from '../../settings/table-rows.ts';
import { Footer } from './footer.tsx';
import { PrintedTable } from './printed-table.tsx';
import { BodyRow, HeaderRow } from './rows.tsx';
import { TableControls } from './table-controls.tsx';
import { tableCommands, useCursor } from './use-cursor.ts';
import { useRowWindow } from './use-row-window.ts';
import { useColumns, useTableModel } from './use-table-model.ts';
import { useColumnWidths, useStacked } from './widths.ts';
import type { TableRow } from './worker.ts';
import './table.css';

/** Rows are fetched in whole blocks, with one to spare on either side. */
const BLOCK = 16;
const NO_ROWS: TableRow[] = [];

export default function TableView({ result }: ViewProps) {
  const id = useId();
  const settings = useSettings();
  const selection = useSelection();
  const view = tableViewOf(settings);
  const ref = useRef<HTMLDivElement>(null);

  const [count, setCount] = useState(0);
  const { element, coefficient } = useColumns(result);
  const stacked = useStacked(result, element && coefficient);
  const rowWindow = useRowWindow(ref, count, stacked);
  const start = Math.max(0, Math.floor(rowWindow.first / BLOCK) - 1) * BLOCK;
  const end = start + (Math.ceil(rowWindow.size / BLOCK) + 3) * BLOCK;
  const query = useWorkerQuery('table', 'page', [view, settings.coefficient_style, start, end]);
  const { diagnostic } = query;
  // While a filter is at fault the last rows stay, unless they are those of another result.
  const page = diagnostic && query.result !== result ? undefined : query.value;
  if ((page?.count ?? 0) !== count) setCount(page?.count ?? 0);

  const table = useTableModel(result, page?.rows ?? NO_ROWS);
  const widths = useColumnWidths(result, table);
  const rowAt = (position: number): TableRow | undefined => page?.rows[position - page.start];
  const commands = tableCommands(result, view, (position) => cursor.moveTo(position, { centred: true }));
  const cursor = useCursor({ count, rowWindow, rowAt, ...commands });

  // A new order is read from its top.
  const shownOrder = JSON.stringify(page?.view);
  const onNewOrder = useEffectEvent(() => {
    cursor.moveTo(0);
    if (page?.view.sort) void afterPaint().then((startTime) => performance.mark('bch:sorted', { startTime }));
  });
  useEffect(() => onNewOrder(), [shownOrder]);

  // A row that is newly chosen, by a link or by Back too, comes into view once its place is known.
  const shownRow = useRef<number>(undefined);
  const place = useWorkerQuery('table', 'positionOf', settings.row === undefined ? undefined : [view, settings.row]);
  const position = place.pending || query.pending ? -1 : (place.value ?? -1);
  const showChosen = useEffectEvent(() => {
    if (settings.row !== undefined && (position < 0 || shownRow.current === settings.row)) return;
    shownRow.current = settings.row;
    if (settings.row !== undefined) cursor.moveTo(position, { centred: true });
  });
  useEffect(() => showChosen(), [position, settings.row]);

  const mainLine = stacked ? widths.slice(1) : widths;
  const style = {
    '--row': `${rowWindow.rowHeight}px`,
    '--columns': mainLine.map((width) => `${width}ch`).join(' '),
    '--width': `${Math.max(
      mainLine.reduce((sum, width) => sum + width, 0),
      ...widths,
    )}ch`,
  } as CSSProperties;

  return (
    <div className="table-view">
      <TableControls result={result} fault={diagnostic} onGo={commands.goToIndex} />
      {diagnostic && <Alert>{diagnostic.message}</Alert>}
      <div
        ref={ref}
        className="grid"
        style={style}
        data-stacked={stacked}

        role="grid"
        tabIndex={0}
        aria-label="Terms"
        aria-rowcount={(page || diagnostic ? count : result.dimension) + 1}
        aria-multiselectable
        aria-busy={query.pending}
        aria-describedby={`${id}-help`}
        aria-activedescendant={rowAt(cursor.position) && `${id}-${cursor.position}`}
        onScroll={rowWindow.onScroll}
        onKeyDown={cursor.onKeyDown}
      >
        <HeaderRow table={table} exact={result.exact} />
        <div className="grid-body" role="rowgroup" style={{ height: rowWindow.height }}>
          {table.getRowModel().rows.map((row, k) => {
            const at = (page?.start ?? 0) + k;
            return (
              <BodyRow
                key={row.id}
                id={`${id}-${at}`}
                row={row}
                position={at}
                top={rowWindow.topOf(at)}
                active={at === cursor.position}
                chosen={row.original.row === settings.row}
                selected={selection.has(row.original.row)}
                onClick={(event) => cursor.onRowClick(at, row.original.row, event)}
                onFactor={commands.goToIndex}
              />
            );
          })}
        </div>
      </div>
      <PrintedTable result={result} table={table} view={view} count={count} />
      <Footer count={count} result={result} helpId={`${id}-help`} />
    </div>
  );
}
