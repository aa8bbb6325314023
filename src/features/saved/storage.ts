import * as v from 'valibot';
import type { Pair } from '../../settings/settings.ts';

/** Of a stored record and of the file. Raised only when a field changes its meaning or goes. */
export const SAVED_VERSION = 1;

/** Values are spelled as in the address. Keys that this version does not know are kept. */
export const SettingsSchema = v.pipe(
  v.unknown(),
  v.check((value) => !Array.isArray(value), 'expected an object, not a list'),
  v.record(v.string(), v.pipe(v.union([v.string(), v.number()]), v.transform(String))),
);

export const EntrySchema = v.object({
  name: v.pipe(v.string(), v.trim(), v.nonEmpty('it is empty')),
  savedAt: v.optional(v.pipe(v.string(), v.isoTimestamp('expected a time such as 2026-01-31T12:00:00Z'))),
  settings: SettingsSchema,
});

/** A named view. */
export type Entry = v.InferOutput<typeof EntrySchema>;

export const pairsOfEntry = ({ settings }: Entry): Pair[] => Object.entries(settings);

function haveSameSettings(a: Entry, b: Entry): boolean {
  const pairs = pairsOfEntry(a);
  return pairs.length === pairsOfEntry(b).length && pairs.every(([key, text]) => b.settings[key] === text);
}

/** The field at fault and what is wrong with it. */
export function issueText([issue]: readonly [v.BaseIssue<unknown>, ...v.BaseIssue<unknown>[]]): string {
  const field = v.getDotPath(issue);
  if (field === null) return 'it is not an object';
  return issue.input === undefined ? `"${field}" is missing` : `"${field}" is wrong (${issue.message})`;
}

const PREFIX = 'bch-explorer.saved.';
const RecordSchema = v.object({ version: v.literal(SAVED_VERSION), ...EntrySchema.entries });

export interface Item {
  readonly key: string;
  readonly entry: Entry;
  /** False if the browser refused it, and only this tab has it. */
  readonly stored: boolean;
}

export interface Contents {
  /** The newest first. */
  readonly items: readonly Item[];
  /** The records that are damaged or of a newer version, as they are stored. */
  readonly unreadable: ReadonlyMap<string, string>;
  readonly blocked: boolean;
}

export interface Addition {
  readonly name: string;
  readonly outcome: 'added' | 'renamed' | 'present';
}

function readRecord(text: string): Entry | undefined {
  try {
    const { name, savedAt, settings } = v.parse(RecordSchema, JSON.parse(text));
    return { name, savedAt, settings };
  } catch {
    return undefined;
  }
}

const timeOf = ({ entry }: Item): number => Date.parse(entry.savedAt ?? '') || 0;
const newKey = (): string => PREFIX + crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);

/**
 * The saved entries. Each is a record of its own under a random key, so tabs cannot overwrite each other's work, and a
 * damaged record takes no other with it.
 */
export class SavedViews {
  private readonly refused = new Map<string, Entry>();
  /** Even asking for the storage throws where it is blocked. */
  private readonly storage: () => Storage;

  constructor(storage: () => Storage) {
    this.storage = storage;
  }

  read(): Contents {
    const items = [...this.refused].map(([key, entry]): Item => ({ key, entry, stored: false }));
    const unreadable = new Map<string, string>();
    const records = this.records();
    for (const [key, text] of records ?? []) {
      const entry = readRecord(text);
      if (entry) items.push({ key, entry, stored: true });
      else unreadable.set(key, text);
    }
    items.sort((a, b) => timeOf(b) - timeOf(a) || a.entry.name.localeCompare(b.entry.name));
    return { items, unreadable, blocked: !records };
  }

  /** Never overwrites: an entry whose name is taken by other settings gets a number. */
  add(entries: readonly Entry[]): Addition[] {
    const byName = new Map(this.read().items.map(({ entry }) => [entry.name, entry]));
    return entries.map((entry): Addition => {
      let name = entry.name;
      for (let number = 2, other; (other = byName.get(name)); number++) {
        if (haveSameSettings(entry, other)) return { name, outcome: 'present' };
        name = `${entry.name} (${number})`;
      }
      byName.set(name, entry);
      this.put(newKey(), { ...entry, name });
      return { name, outcome: name === entry.name ? 'added' : 'renamed' };
    });
  }

  /** The room that this frees goes to the entries that were refused. */
  remove({ key }: Item): void {
    if (!this.refused.delete(key)) this.storage().removeItem(key);
    for (const [waiting, entry] of this.refused) this.put(waiting, entry);
  }

  private records(): [string, string][] | undefined {
    try {
      return Object.entries<string>(this.storage()).filter(([key]) => key.startsWith(PREFIX));
    } catch {
      return undefined;
    }
  }

  private put(key: string, entry: Entry): void {
    try {
      this.storage().setItem(key, JSON.stringify({ version: SAVED_VERSION, ...entry }));
      this.refused.delete(key);
    } catch {
      this.refused.set(key, entry);
    }
  }
}
