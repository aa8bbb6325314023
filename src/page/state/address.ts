import type { Pair } from '../../settings/settings.ts';
import { addressOfPairs } from './address-text.ts';

// A reload can come between an edit and its address. The tab's storage carries that address across.

const KEY = 'bch-explorer-unwritten-address';

function keepUnwritten(address: string, replace: boolean): void {
  try {
    sessionStorage.setItem(KEY, JSON.stringify({ address, replace }));
  } catch {
    // With blocked storage, the reload shows the address as it was.
  }
}

/** To be called before the address is first read. */
function restoreUnwritten(): void {
  try {
    const kept = sessionStorage.getItem(KEY);
    sessionStorage.removeItem(KEY);
    const arrival = performance.getEntriesByType('navigation').at(0) as PerformanceNavigationTiming | undefined;
    if (kept === null || arrival?.type !== 'reload') return;
    const { address, replace } = JSON.parse(kept) as { address: string; replace: boolean };
    history[replace ? 'replaceState' : 'pushState'](null, '', address);
  } catch {
    // Blocked storage holds nothing.
  }
}

/** Keystrokes in one field with shorter pauses than this share an entry of the history. */
const PAUSE_MILLISECONDS = 2000;
/** A new address costs the browser as much as a small series does, so typing and dragging get theirs when they rest. */
const REST_MILLISECONDS = 120;
/** Browsers allow 100 to 200 changes of the address in ten seconds. Past our own ration, quick changes become one. */
const RATION = { changes: 60, milliseconds: 10_000 };
const RATIONED_REST_MILLISECONDS = 500;

interface Change {
  readonly address: string;
  readonly replace: boolean;
}

let lastEdit = { field: '', at: -Infinity };
let waiting: Change | undefined;
let timer: number | undefined;
let changeTimes: number[] = [];
/** The state of the present entry of the history: a number that tells it from the others. */
let entry: unknown = null;
/** By entry, the last address of those that were left before it was written. */
const overdue = new Map<unknown, string>();

const addressOf = (pairs: readonly Pair[]): string => location.pathname + addressOfPairs(pairs);

function wait(change: Change | undefined, milliseconds = 0): void {
  clearTimeout(timer);
  waiting = change;
  if (change) timer = window.setTimeout(() => navigate(change), milliseconds);
}

function navigate(change: Change): void {
  const { address, replace } = change;
  changeTimes = [...changeTimes.slice(1 - RATION.changes), performance.now()];
  try {
    history[replace ? 'replaceState' : 'pushState'](Math.random(), '', address);
  } catch {
    // Safari throws where Chrome silently does nothing. The address shows both.
  }
  entry = history.state;
  const written = location.href === new URL(address, location.href).href;
  wait(written ? undefined : change, RATIONED_REST_MILLISECONDS);
}

/** A `gradual` change continues the entry of the history that the last change of the same `field` made. */
export function writeAddress(pairs: readonly Pair[], field: string, gradual: boolean): void {
  const now = performance.now();
  const continues = gradual && field === lastEdit.field && now - lastEdit.at < PAUSE_MILLISECONDS;
  const rationed = changeTimes.length === RATION.changes && now - changeTimes[0] < RATION.milliseconds;
  lastEdit = { field, at: now };
  if (waiting && !rationed && !(continues && waiting.replace)) navigate(waiting);
  // What still waits is overtaken. If it was to open an entry, this change does so in its place.
  const change = { address: addressOf(pairs), replace: continues && (waiting?.replace ?? true) };
  if (rationed) wait(change, RATIONED_REST_MILLISECONDS);
  else if (continues || field === 'expression') wait(change, REST_MILLISECONDS);
  else navigate(change);
}

/** Spells the present entry of the history another way. */
export function respellAddress(pairs: readonly Pair[]): void {
  navigate({ address: addressOf(pairs), replace: true });
}

/** Calls back after Back and Forward, and when a link that differs only in its fragment is opened. */
export function onAddressChange(listener: () => void): void {
  addEventListener('popstate', listener);
}

restoreUnwritten();
addEventListener('pagehide', () => waiting && keepUnwritten(waiting.address, waiting.replace));
addEventListener('popstate', () => {
  if (waiting?.replace && entry !== null) overdue.set(entry, waiting.address);
  wait(undefined);
  lastEdit = { field: '', at: -Infinity };
  entry = history.state;
  const address = overdue.get(entry);
  if (address !== undefined) navigate({ address, replace: true });
});

/** From what follows the path. */
export const wholeLink = (rest: string): string => location.origin + location.pathname + rest;
