import { countText } from '../../basics/english.ts';
import { announce } from '../../page/copy.ts';
import { replaceSettings, viewPairs } from '../../page/state/settings.ts';
import { createStore } from '../../page/state/store.ts';
import type { Pair } from '../../settings/settings.ts';
import { diagnose } from '../../threads/protocol.ts';
import { readFile } from './file.ts';
import { pairsOfEntry, SavedViews, type Addition, type Contents, type Entry, type Item } from './storage.ts';

interface SavedState extends Contents {
  /** What the last action did. */
  readonly message?: { readonly text: string; readonly failed: boolean };
  /** What this tab has deleted, the latest last. */
  readonly deleted: readonly Entry[];
  /** The browser has not promised to keep the storage. */
  readonly evictable?: boolean;
}

const MOST_REMARKS = 5;

const savedViews = new SavedViews(() => localStorage);
export const savedStore = createStore<SavedState>({ ...savedViews.read(), deleted: [] });

function refresh(changes: Partial<SavedState> = {}): void {
  savedStore.set({ ...savedStore.get(), ...savedViews.read(), ...changes });
}
const say = (text: string, failed = false): void => refresh({ message: { text, failed } });
export const clearMessage = (): void => refresh({ message: undefined });

/** `persist` asks the browser to keep the storage for good, and `persisted` only whether it does. */
async function notePersistence(question: 'persist' | 'persisted'): Promise<void> {
  // Without HTTPS there is nobody to ask.
  const granted = 'storage' in navigator && (await navigator.storage[question]().catch(() => false));
  refresh({ evictable: !granted });
}

void notePersistence('persisted');
addEventListener('storage', () => refresh());
addEventListener('beforeunload', (event) => {
  if (savedStore.get().items.some(({ stored }) => !stored)) event.preventDefault();
});

/** Firefox asks the user for lasting storage, so the question waits until there is something to keep. */
function keep(entries: readonly Entry[]): Addition[] {
  void notePersistence('persist');
  return savedViews.add(entries);
}

function add(entry: Entry, verb: string): void {
  const [{ name, outcome }] = keep([entry]);
  const stored = savedViews.read().items.some((item) => item.entry.name === name && item.stored);
  if (!stored) say(`“${name}” is kept in this tab only.`);
  else if (outcome === 'present') say(`“${name}” already holds this view.`);
  else if (outcome === 'renamed') say(`“${entry.name}” is taken, so this one is “${name}”. Both are kept.`);
  else say(`${verb} “${name}”.`);
}

export function saveView(name: string, pairs: readonly Pair[] = viewPairs()): void {
  add({ name, savedAt: new Date().toISOString(), settings: Object.fromEntries(pairs) }, 'Saved');
}

export function renameItem(item: Item, name: string): void {
  // In this order there is always a copy, even in full storage.
  const [added] = savedViews.add([{ ...item.entry, name }]);
  if (added.name !== item.entry.name) savedViews.remove(item);
  say(`${added.outcome === 'renamed' ? `“${name}” is taken. ` : ''}“${item.entry.name}” is now “${added.name}”.`);
}

export function deleteItem(item: Item): void {
  savedViews.remove(item);
  refresh({ deleted: [...savedStore.get().deleted, item.entry] });
  say(`Deleted “${item.entry.name}”.`);
}

export function undoDelete(): void {
  const { deleted } = savedStore.get();
  const entry = deleted.at(-1);
  if (!entry) return;
  refresh({ deleted: deleted.slice(0, -1) });
  add(entry, 'Restored');
}

function summary(additions: readonly Addition[]): string {
  const count = (wanted: Addition['outcome']): number => additions.filter(({ outcome }) => outcome === wanted).length;
  const [renamed, present] = [count('renamed'), count('present')];
  return (
    `Imported ${countText(additions.length - present)}.` +
    (renamed > 0 ? ` Numbered because the name was taken: ${countText(renamed)}.` : '') +
    (present > 0 ? ` Already here: ${countText(present)}.` : '')
  );
}

/** Adds what a file holds; a series also opens. Resolves with true if that leaves nothing to read in the dialog. */
export async function importFile(file: File): Promise<boolean> {
  try {
    const { kind, entries, remarks } = await readFile(file);
    const additions = keep(entries);
    const opened = `Opened “${file.name}”; its terms are computed afresh.`;
    const more = remarks.length > MOST_REMARKS ? [`So were ${countText(remarks.length - MOST_REMARKS)} more.`] : [];
    const sentences = [kind === 'series' ? opened : summary(additions), ...remarks.slice(0, MOST_REMARKS), ...more];
    say(sentences.join(' '), kind === 'saved' && remarks.length > 0);
    if (kind === 'saved') return false;
    replaceSettings(pairsOfEntry(entries[0]));
    const done = remarks.length === 0 && savedStore.get().items.every(({ stored }) => stored);
    if (done) announce(opened);
    return done;
  } catch (error) {
    say(`Nothing was imported from “${file.name}”. ${diagnose(error).message}`, true);
    return false;
  }
}
