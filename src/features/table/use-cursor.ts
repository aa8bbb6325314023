import { useState, type KeyboardEvent, type MouseEvent } from 'react';
import { countText } from '../../basics/english.ts';
import { announce } from '../../page/copy.ts';
import { selectRows, toggleRow } from '../../page/state/selection.ts';
import { setSettings } from '../../page/state/settings.ts';
import { callWorker } from '../../page/state/worker.ts';
import { NO_FILTERS, type TableView } from '../../settings/table-rows.ts';
import { diagnose, type Result } from '../../threads/protocol.ts';
import type { RowWindow } from './use-row-window.ts';
import type { TableRow } from './worker.ts';

/** A selection lives on the page, as a set. */
const MOST_SELECTED = 200_000;

const report = (error: unknown): void => announce(diagnose(error).message);

/** What the table can only do with the worker's help. `showAt` moves the cursor to a position. */
export function tableCommands(result: Result, view: TableView, showAt: (position: number) => void) {
  const goToIndex = async (index: number): Promise<void> => {
    const row = await callWorker(result, 'table', 'rowWithIndex', index);
    if (row === undefined) return;
    const position = await callWorker(result, 'table', 'positionOf', view, row);
    if (position === undefined) return;
    if (position >= 0) showAt(position);
    else announce(`The filters hid index ${index}, so they are cleared.`);
    setSettings(position >= 0 ? { row } : { row, ...NO_FILTERS });
  };

  const selectBetween = async (from: number, to: number): Promise<void> => {
    const [start, end] = [Math.min(from, to), Math.max(from, to) + 1];
    if (end - start > MOST_SELECTED) {
      announce(`At most ${countText(MOST_SELECTED)} rows can be selected. Use a filter for more.`);
      return;
    }
    const rows = await callWorker(result, 'table', 'rowsInOrder', view, start, end);
    if (rows) selectRows(rows);
  };

  return {
    goToIndex: (index: number): void => void goToIndex(index).catch(report),
    selectBetween: (from: number, to: number): void => void selectBetween(from, to).catch(report),
  };
}

interface CursorOptions {
  readonly count: number;
  readonly rowWindow: RowWindow;
  /** Undefined for a row that has not come from the worker. */
  readonly rowAt: (position: number) => TableRow | undefined;
  readonly selectBetween: (from: number, to: number) => void;
  readonly goToIndex: (index: number) => void;
}

/** The position that the keys act on, and what keys and clicks do. */
export function useCursor({ count, rowWindow, rowAt, selectBetween, goToIndex }: CursorOptions) {
  // A selection made with Shift reaches from the anchor to the cursor.
  const [{ cursor, anchor }, setPlace] = useState({ cursor: 0, anchor: 0 });
  const position = Math.max(0, Math.min(cursor, count - 1));

  const moveTo = (wanted: number, { extend = false, centred = false } = {}): void => {
    const next = Math.max(0, Math.min(count - 1, wanted));
    setPlace({ cursor: next, anchor: extend ? anchor : next });
    rowWindow.reveal(next, centred);
    if (extend) selectBetween(anchor, next);
  };

  const onRowClick = (at: number, row: number, event: MouseEvent): void => {
    moveTo(at, { extend: event.shiftKey });
    if (event.ctrlKey || event.metaKey) toggleRow(row);
    else if (!event.shiftKey) setSettings({ row });
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.target !== event.currentTarget || event.altKey) return;
    const here = rowAt(position);
    const move = (to: number) => () => moveTo(to, { extend: event.shiftKey });
    const plain = !event.ctrlKey && !event.metaKey;
    const action = new Map<string, (() => void) | false | undefined>([
      ['ArrowDown', move(position + 1)],
      ['ArrowUp', move(position - 1)],
      ['PageDown', move(position + rowWindow.size)],
      ['PageUp', move(position - rowWindow.size)],
      ['Home', move(0)],
      ['End', move(count - 1)],
      ['Enter', here && (() => setSettings({ row: here.row }))],
      [' ', here && (() => toggleRow(here.row))],
      ['l', plain && here?.hasFactors && (() => goToIndex(here.left))],
      ['r', plain && here?.hasFactors && (() => goToIndex(here.right))],
      ['a', !plain && (() => selectBetween(0, count - 1))],
      ['Escape', () => selectRows([])],
    ]).get(event.key);
    if (!action) return;
    event.preventDefault();
    event.currentTarget.scrollIntoView({ block: 'nearest' });
    action();
  };

  return { position, moveTo, onRowClick, onKeyDown };
}
