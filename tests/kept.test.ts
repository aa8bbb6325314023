import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readFile } from '../src/features/saved/file.ts';
import { SavedViews } from '../src/features/saved/storage.ts';
import { unpack } from '../src/features/share/packed-link.ts';
import { addressOfPairs, isPacked, pairsOfAddress } from '../src/page/state/address-text.ts';
import { bch } from './testing/command.ts';
import { keptJson, keptPath, viewNamed, VIEWS } from './testing/kept.ts';
import { readSettings } from '../src/settings/settings.ts';

const argumentsOf = (settings) => Object.entries(settings).map((pair) => pair.join('='));
const importFile = (path) => readFile(new File([readFileSync(keptPath(path))], 'kept.json'));
const filesIn = (folder) => readdirSync(keptPath(folder)).map((name) => `${folder}/${name}`);

/** The command refuses a key or a value that it does not know. It has Goldberg's table only as text. */
async function exportOf(settings) {
  const { status, stdout, stderr } = await bch(argumentsOf({ ...settings, goldberg_coefficients: 0, format: 'json' }));
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

/** Sentences may be worded anew, and so may the expression as it is shown. */
const CONTENT = 'kind basis maxDegree generators scalars exact significantDigits terms firstDifference conditions';
const contentOf = (json) => Object.fromEntries(CONTENT.split(' ').map((field) => [field, json[field]]));

const SAVED = VIEWS.filter(({ name }) => name !== 'lecture');
const differsToday = (name) => /decimals-small|renamed-sum/.test(name);

// The link of the default settings was the bare address, which is the first screen's.
test('the default settings have an address of their own', () => {
  const url = new URL(addressOfPairs([]), 'http://127.0.0.1/');
  expect(readSettings(pairsOfAddress(url)).settings).toEqual(readSettings([]).settings);
});

test.each(VIEWS.filter(({ name }) => name !== 'default'))(
  'the links of $name give its settings',
  ({ settings, links }) => {
    for (const link of links) {
      const url = new URL(link, 'http://127.0.0.1/');
      expect(isPacked(url.hash) ? unpack(url.hash) : pairsOfAddress(url)).toEqual(Object.entries(settings));
    }
  },
);

test('the stored records and their exported file give every view, the newest first', async () => {
  const entries = SAVED.toReversed().map(({ name, settings }) => ({ name, settings, savedAt: expect.any(String) }));
  const { items } = new SavedViews(() => keptJson('local-storage.json')).read();
  expect(items.map(({ entry }) => entry)).toEqual(entries);
  expect(await importFile('saved.json')).toEqual({ kind: 'saved', entries, remarks: [] });
});

test.each(SAVED.filter(({ name }) => !differsToday(name)))('$name has the same terms', async ({ name, settings }) => {
  expect(contentOf(await exportOf(settings))).toEqual(contentOf(keptJson(`downloaded/${name}.json`)));
});

test.each([...filesIn('downloaded'), ...filesIn('command'), 'selection.json'])('%s opens whole', async (path) => {
  const { entries, remarks } = await importFile(path);
  const old = keptJson(path);
  expect(remarks).toEqual([]);
  expect({ ...entries[0].settings, format: 'json' }).toEqual({ N: `${old.maxDegree}`, ...old.settings });
  if (differsToday(path)) return;
  const today = await exportOf(entries[0].settings);
  if (old.selection) expect(today.terms).toEqual(expect.arrayContaining(old.terms));
  else expect(contentOf(today)).toEqual(contentOf(old));
});

test.each(SAVED)('the copy of $name gives all that it records', async ({ name, settings }) => {
  const path = `copied/${name}.json`;
  const { entries, remarks } = await importFile(path);
  const old = keptJson(path);
  expect(entries[0].settings).toMatchObject({ expression: old.expression, basis: old.basis, N: `${old.maxDegree}` });
  expect(remarks.join()).toContain('not restored');
  // A copy records no settings, and these cannot be told from the rest.
  if (['generators', 'cap', 'assume', 'tolerance'].some((key) => key in settings) || differsToday(name)) return;
  expect(contentOf(await exportOf(entries[0].settings))).toEqual(contentOf(old));
});

describe('views whose terms differ today', () => {
  test('small true terms of inexact input are no longer dropped, except by the old default tolerance', async () => {
    const { settings } = viewNamed('decimals-small');
    const { terms } = keptJson('downloaded/decimals-small.json');
    expect((await exportOf(settings)).terms.slice(0, terms.length)).toEqual(terms);
    expect((await exportOf({ ...settings, tolerance: '1e-4' })).terms).toEqual(terms);
  });

  // Pasting output back under the same settings needs this rule, however the sum is spelled.
  test('a sum that is in the names of generators=BA already is not renamed, and a note says so', async () => {
    const { terms, notes } = await exportOf(viewNamed('renamed-sum').settings);
    expect(terms.map(({ coefficient, element }) => `${coefficient} ${element}`)).toEqual([
      '2/1 B',
      '1/1 A',
      '-1/1 [B,A]',
    ]);
    expect(notes.join()).toContain('is not renamed again');
  });
});
