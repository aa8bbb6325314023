import * as v from 'valibot';
import { InputError } from '../../basics/input-error.ts';
import { EntrySchema, issueText, SAVED_VERSION, SettingsSchema, type Entry } from './storage.ts';

const MOST_BYTES = 8_000_000;
/** In the export of a series, all that an import needs stands before this. */
const START_OF_TERMS = /,\s*"terms"\s*:\s*\[/;

function refuseFile(message: string): never {
  throw new InputError({ kind: 'bad-file', message });
}

/** JSON starts with an ASCII character, so UTF-16 shows by a zero byte even without a byte-order mark. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff || second === 0) return 'utf-16le';
  return first === 0xfe || first === 0 ? 'utf-16be' : 'utf-8';
}

function decode(bytes: Uint8Array, whole: boolean): string {
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes, { stream: !whole });
  } catch {
    return refuseFile('It is not text in UTF-8 or UTF-16. If you edited it, save it again as UTF-8.');
  }
}

/** The JSON in a file. Of a very large export of a series, only the head is read. */
async function readJson(file: Blob): Promise<unknown> {
  const whole = file.size <= MOST_BYTES;
  let text = decode(new Uint8Array(await file.slice(0, MOST_BYTES).arrayBuffer()), whole);
  if (text.trim() === '') refuseFile('It is empty.');
  if (!whole) {
    const end = text.search(START_OF_TERMS);
    if (end < 0) refuseFile('It is larger than 8 MB and is not the export of a series.');
    text = `${text.slice(0, end)},"terms":[]}`;
  }
  try {
    return JSON.parse(text);
  } catch (error) {
    return refuseFile(`It is damaged or is not JSON (${error instanceof Error ? error.message : 'unreadable'}).`);
  }
}

const FORMAT = 'bch-explorer-saved';
/** The newest version of the JSON export of a series that can be read. */
const SERIES_VERSION = 1;

const SavedFileSchema = v.object({ entries: v.array(v.unknown()) });
const SeriesSchema = v.object({
  settings: v.optional(SettingsSchema),
  kind: v.optional(v.string(), ''),
  expression: v.string(),
  basis: v.string(),
  maxDegree: v.pipe(v.number(), v.integer(), v.minValue(1)),
  scalars: v.optional(v.array(v.string()), []),
});

interface Import {
  readonly kind: 'saved' | 'series';
  readonly entries: readonly Entry[];
  /** Sentences on what could not be taken over. */
  readonly remarks: readonly string[];
}

export function writeFile(entries: readonly Entry[]): string {
  return `${JSON.stringify({ format: FORMAT, version: SAVED_VERSION, entries }, null, 2)}\n`;
}

function checked<Schema extends v.GenericSchema>(schema: Schema, newest: number, json: object): v.InferOutput<Schema> {
  const { version } = json as { version?: unknown };
  if (typeof version === 'number' && version > newest) {
    refuseFile(`It comes from a newer BCH Explorer: it has version ${version}, and this page reads ${newest}.`);
  }
  if (version !== newest) refuseFile(`It is damaged: "version" must be the number ${newest}.`);
  const result = v.safeParse(schema, json);
  return result.success ? result.output : refuseFile(`It is damaged: ${issueText(result.issues)}.`);
}

function readSaved(json: object): Import {
  const results = checked(SavedFileSchema, SAVED_VERSION, json).entries.map((entry) => v.safeParse(EntrySchema, entry));
  return {
    kind: 'saved',
    entries: results.flatMap((result) => (result.success ? [result.output] : [])),
    remarks: results.flatMap(({ issues }, at) =>
      issues ? [`Entry ${at + 1} was left out: ${issueText(issues)}.`] : [],
    ),
  };
}

/** The terms are not read: the page computes them again. */
function readSeries(json: object, name: string): Import {
  const { settings, kind, expression, basis, maxDegree, scalars } = checked(SeriesSchema, SERIES_VERSION, json);
  const pairs = new Map(Object.entries(settings ?? { expression, basis }));
  pairs.set('N', `${maxDegree}`).delete('format');
  const remarks = [];
  if (!settings) {
    if (scalars.length > 0) pairs.set('scalars', scalars.join());
    if (kind.startsWith('zassenhaus-')) pairs.set('zassenhaus', kind.slice('zassenhaus-'.length));
    remarks.push('The file records no settings: new names, an order, caps, values and relations are not restored.');
  }
  return { kind: 'series', entries: [{ name, settings: Object.fromEntries(pairs) }], remarks };
}

/** Reads a file of saved entries, or the JSON export of a series, which becomes an entry named after the file. */
export async function readFile(file: File): Promise<Import> {
  const json = await readJson(file);
  if (typeof json === 'object' && json !== null) {
    if ('format' in json && json.format === FORMAT) return readSaved(json);
    if ('terms' in json) return readSeries(json, file.name.replace(/\.json$/i, '').trim() || 'Series');
  }
  return refuseFile('It holds neither saved expressions nor a series from BCH Explorer.');
}
