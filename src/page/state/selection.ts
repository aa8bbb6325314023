import { jobStore } from './job.ts';
import { createStore, useStore } from './store.ts';

const NONE: ReadonlySet<number> = new Set();
const store = createStore(NONE);

// Row numbers mean nothing in another job, nor past the end of this one.
let shown = jobStore.get().result;
jobStore.subscribe(() => {
  const { result } = jobStore.get();
  if (!result || result === shown) return;
  const sameJob = result.jobKey === shown?.jobKey;
  shown = result;
  if (store.get().size > 0) selectRows(sameJob ? [...store.get()].filter((row) => row < result.dimension) : []);
});

/** The rows selected in the table. Like selected text, they are no part of the address; the one chosen `row` is. */
export function useSelection(): ReadonlySet<number> {
  return useStore(store);
}

export function selectRows(rows: Iterable<number>): void {
  store.set(new Set(rows));
}

export function toggleRow(row: number): void {
  const rows = new Set(store.get());
  if (!rows.delete(row)) rows.add(row);
  store.set(rows);
}
