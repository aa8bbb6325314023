import { expect, test } from 'vitest';
import { bch } from '../../../tests/testing/command.ts';
import { readFile, writeFile } from './file.ts';

// People keep files like this one. It must open for ever.
const VERSION_1 = `{"format":"bch-explorer-saved","version":1,"entries":[
  {"name":"Größe","savedAt":"2026-01-31T12:00:00.000Z","settings":{"expression":"e^A e^B","N":"7"}}]}`;
const ENTRIES = [{ name: 'Größe', savedAt: '2026-01-31T12:00:00.000Z', settings: { expression: 'e^A e^B', N: '7' } }];

const read = (content) => readFile(new File([content], 'talk.json'));

test.each([
  ['version 1', VERSION_1],
  ['with a byte-order mark', `\uFEFF${VERSION_1}`],
  ['in UTF-16', Buffer.from(`\uFEFF${VERSION_1}`, 'utf16le')],
  ['as written today', writeFile(ENTRIES)],
])('a file opens: %s', async (_, content) => {
  expect(await read(content)).toEqual({ kind: 'saved', entries: ENTRIES, remarks: [] });
});

test.each([
  ['is empty', ''],
  ['damaged or is not JSON', VERSION_1.slice(0, -5)],
  ['newer BCH Explorer', VERSION_1.replace(':1,', ':2,')],
  ['save it again as UTF-8', Buffer.from(VERSION_1, 'latin1')],
  ['neither', '[1]'],
])('a file is refused: %s', async (cause, content) => {
  await expect(read(content)).rejects.toThrow(cause);
});

test('a damaged entry is named, and the others are read', async () => {
  const { entries, remarks } = await read(VERSION_1.replace('[', '[{"name":"x"},'));
  expect(entries).toEqual(ENTRIES);
  expect(remarks).toEqual(['Entry 1 was left out: "settings" is missing.']);
});

test('the export of a series gives its settings, however large it is', async () => {
  const { stdout } = await bch(['format=json', 'N=4', 'basis=2', 'cap=B:1']);
  for (const content of [stdout, stdout + ' '.repeat(9e6)]) {
    expect((await read(content)).entries).toEqual([{ name: 'talk', settings: { N: '4', basis: '2', cap: 'B:1' } }]);
  }
});

test('a series without settings says what is not restored', async () => {
  const { entries, remarks } = await read('{"version":1,"expression":"A","basis":"hall","maxDegree":2,"terms":[]}');
  expect(entries[0].settings).toEqual({ expression: 'A', basis: 'hall', N: '2' });
  expect(remarks.join()).toContain('not restored');
});
