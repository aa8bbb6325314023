import { useEffect, useEffectEvent, useState } from 'react';
import { countOf, countText } from '../../basics/english.ts';
import { useJob } from '../../page/state/job.ts';
import { useSetting } from '../../page/state/settings.ts';
import { callWorker } from '../../page/state/worker.ts';
import { usePrinting } from '../../page/use-printing.ts';
import type { TableView } from '../../settings/table-rows.ts';
import type { Result } from '../../threads/protocol.ts';
import { titleOf } from './rows.tsx';
import type { TableModel } from './use-table-model.ts';
import type { TableRow } from './worker.ts';

/** Forty pages of short rows; long ones stop earlier. */
const MOST_ROWS = 2000;
const MOST_CHARACTERS = 200_000;
/** Between two portions the worker answers the screen. */
const PORTION = 250;
/** A number of up to this many characters is not broken across lines. */
const LONGEST_UNBROKEN = 32;
const PAUSE_MILLISECONDS = 400;

interface Props {
  readonly result: Result;
  readonly table: TableModel;
  readonly view: TableView;
  /** The rows that pass the filters. */
  readonly count: number;
}

/** Printing cannot wait for the worker, so the first rows are fetched ahead. */
function useFirstRows(result: Result, view: TableView): readonly TableRow[] {
  const style = useSetting('coefficient_style');
  const idle = useJob((job) => job.ending !== undefined);
  const key = JSON.stringify([result.id, view, style, useSetting('latex_digits')]);
  const [fetched, setFetched] = useState<{ key: string; rows: TableRow[] }>();
  const fetchAhead = useEffectEvent(async (signal: AbortSignal) => {
    let [rows, characters] = [[] as TableRow[], 0];
    while (rows.length < MOST_ROWS && characters < MOST_CHARACTERS) {
      const page = await callWorker(result, 'table', 'page', view, style, rows.length, rows.length + PORTION);
      if (!page?.rows.length || signal.aborted) return;
      for (const { element, coefficient } of page.rows) characters += element.length + coefficient.length;
      rows = [...rows, ...page.rows];
      setFetched({ key, rows });
    }
  });
  useEffect(() => {
    if (!idle) return undefined;
    const fetching = new AbortController();
    // The screen reports a faulty filter.
    const timer = setTimeout(() => void fetchAhead(fetching.signal).catch(() => undefined), PAUSE_MILLISECONDS);
    return () => {
      clearTimeout(timer);
      fetching.abort();
    };
  }, [key, idle]);
  return fetched?.key === key ? fetched.rows : [];
}

/** On paper this replaces the grid, which holds only the rows in view and cuts off what is too wide. */
export function PrintedTable({ result, table, view, count }: Props) {
  const rows = useFirstRows(result, view);
  if (!usePrinting()) return null;
  const columns = table.getVisibleLeafColumns();
  const advice = rows.length < Math.min(count, PORTION) ? 'Print again in a moment' : 'Export has them all';
  const omission = rows.length < count && (
    <p>
      <b>
        Only the first {countText(rows.length)} of {countOf(count, 'row')} are printed.
      </b>{' '}
      {advice}.
    </p>
  );
  return (
    <div className="printed-table">
      {omission}
      <table>
        <thead>
          <tr>
            {columns.map((column) => (
              <th key={column.id} data-column={column.id}>
                {titleOf(column)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={row.row} data-unbroken={row.coefficient.length <= LONGEST_UNBROKEN}>
              {columns.map(({ id }) => (
                <td key={id} data-column={id}>
                  {row[id as keyof TableRow]}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {omission}
    </div>
  );
}
