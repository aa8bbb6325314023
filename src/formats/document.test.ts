import { describe, expect, test } from 'vitest';
import { rowsBetween } from '../algebra/series.ts';
import { FORMATS, writeDocument } from './index.ts';
import { loadFormat } from './load.ts';
import { recordedSettings, VERSION } from './remarks.ts';
import { answerOf, settingsOf, written } from './testing/documents.ts';

describe.for(Object.keys(FORMATS).filter((name) => !FORMATS[name].createPacker))('%s', (format) => {
  test('can be loaded on demand', async () => expect(await loadFormat(format)).toBe(FORMATS[format]));

  test.for([
    {},
    { zassenhaus: 'left' },
    { expression: 'exp(a A) exp(B) = exp(A+B)' },
    { expression: 1, latex_factor: 1 },
  ])('is the same for %j when written degree by degree', (job) => {
    const given = { ...job, format, N: 6 };
    const { dimension } = answerOf(given).series;
    const writer = FORMATS[format].createWriter({ settings: settingsOf(given), dimension, provenance: true });
    const answers = [1, 2, 3, 4, 5, 6].map((N) => ({ ...answerOf({ ...given, N }), maxDegree: 6 }));
    let text = writer.head(answers[0]);
    for (const answer of answers) {
      const { start, end } = answer.series.rowsOfDegree(answer.series.maxDegree);
      text += writer.rows(answer, rowsBetween(start, end));
    }
    expect(text + writer.tail(answers[5])).toBe(written(given, { provenance: true }));
  });

  test('comes in pieces of bounded size', () => {
    const answer = answerOf({ N: 15 });
    const options = { settings: settingsOf({ format }), dimension: answer.series.dimension, provenance: false };
    const lengths = Array.from(writeDocument(answer, options), (piece) => piece.length);
    expect(Math.max(...lengths)).toBeLessThan(lengths.reduce((sum, length) => sum + length) * 0.6);
  });
});

describe.for([
  ['latex', /^%.*\n/gm],
  ['latex-table', /^%.*\n/gm],
  ['typst', /^\/\/.*\n/gm],
  ['sympy', /^#.*\n/gm],
  ['mathematica', /^\(\*(?:(?!\(\*|\*\)|\\\.).)*\*\)\n/gm],
])('comments in %s', ([format, comments]) => {
  test('record the version and the command in a download only', () => {
    const download = written({ format, N: 3 }, { provenance: true });
    expect(download).toContain(`BCH Explorer ${VERSION}`);
    expect(download).toContain(`bch N=3 format=${format}`);
    expect(written({ format, N: 3 })).not.toContain('BCH Explorer');
  });

  test("keep the user's text inside", () => {
    const answer = answerOf({ N: 2 });
    const code = (values) => {
      const options = { settings: settingsOf({ format, values }), dimension: 3, provenance: true };
      return [...writeDocument({ ...answer, notes: [{ kind: 'spare-names', names: [values] }] }, options)]
        .join('')
        .replace(comments, '');
    };
    expect(code('x\nout\r\nout\u2028out *) out (* (*) \\.2a) out')).toBe(code('x'));
  });
});

test('a download records neither defaults that crossed threads nor what only the page shows', () => {
  const settings = structuredClone(settingsOf({ N: 4, view: 'table', matrices: 'pauli', coefficient_of: 'AB' }));
  expect(recordedSettings(settings)).toEqual([['N', '4']]);
});

test('a cancelled answer is written as that of the degree it reached', () => {
  const answer = { ...answerOf({ N: 3 }), maxDegree: 20 };
  const options = { settings: settingsOf({ format: 'json', N: 20 }), dimension: 5, provenance: true };
  expect(JSON.parse([...writeDocument(answer, options)].join(''))).toMatchObject({
    maxDegree: 3,
    settings: { N: '3' },
  });
});
