import { expect, test } from 'vitest';
import { chooseFit, sizesFor } from './fit.ts';

const SIZES = { largest: 40, comfortable: 25, smallest: 20 };

/** A screen of 1000 by 500 pixels, on which a term is 10 em wide and 2 em high. */
function fitOf(counts) {
  return chooseFit(counts.length, counts.at(-1) ?? 0, SIZES, ({ size, firstLine, terms }) => {
    const shown = [...counts.slice(0, -1), terms].slice(firstLine);
    const rows = shown.reduce((sum, count) => sum + Math.ceil(count / Math.floor(100 / size)), 0);
    return rows * 2 * size <= 500;
  });
}

test.each([
  ['nothing yet', [], { size: 40, firstLine: 0, terms: 0 }],
  ['few terms get the largest type', [2, 1, 2], { size: 40, firstLine: 0, terms: 2 }],
  ['more terms get smaller type', [2, 1, 2, 1, 6, 5], { size: 31, firstLine: 0, terms: 5 }],
  ['then the earliest degrees leave', [2, 1, 2, 1, 6, 5, 18], { size: 25, firstLine: 3, terms: 18 }],
  ['a degree alone may get smaller still', [18, 55], { size: 20, firstLine: 1, terms: 55 }],
  ['only then are terms left out', [18, 99], { size: 20, firstLine: 1, terms: 60 }],
])('%s', (_, counts, fit) => {
  expect(fitOf(counts)).toEqual(fit);
});

test('type grows with the screen, and stays legible on a phone', () => {
  expect(sizesFor(1920, 1080).smallest).toBe(1.5 * sizesFor(1280, 720).smallest);
  expect(sizesFor(390, 844).smallest).toBe(13);
});
