import { expect, test } from 'vitest';
import { logOfProduct } from '../../algebra/testing/random-trees.ts';
import { foliageOf, wordOf } from '../../algebra/word.ts';
import { computeSeries } from '../../engine/jobs/series-job.ts';
import { membershipOf } from './reasons.ts';

const seriesIn = (basis) =>
  computeSeries({ expression: logOfProduct(['A'], ['B'], ['C']), generators: ['A', 'B', 'C'], basis }, 6);
const commutatorRows = (series) => Array.from({ length: series.dimension - 3 }, (_, place) => place + 3);

test('the standard factorisation of a Lyndon word spells the factors of its bracket', () => {
  const series = seriesIn('lyndon');
  for (const row of commutatorRows(series)) {
    const { word, rotations, u, v } = membershipOf({ series, basisRows: series }, row);
    expect([u, v]).toEqual(series.element(row).bracket.map((factor) => wordOf(foliageOf({ bracket: factor }))));
    expect(rotations.filter((rotation) => word < rotation)).toHaveLength(word.length - 1);
  }
});

test.each(['hall', 'hall-foliage', 'hall-count'])('the indices of %s meet both Hall conditions', (basis) => {
  const series = seriesIn(basis);
  for (const row of commutatorRows(series)) {
    const { left, right, inner } = membershipOf({ series, basisRows: series }, row);
    for (const { bracket, index } of [left, right, inner ?? right]) expect(series.element(index)).toEqual({ bracket });
    expect(left.index).toBeGreaterThan(right.index);
    if (inner) expect(inner.index).toBeLessThanOrEqual(right.index);
    else expect(left.bracket).toBeTypeOf('number');
  }
});

test('a right-normed element comes from the Lyndon word of the same index', () => {
  const [series, lyndon] = [seriesIn('right-normed'), seriesIn('lyndon')];
  for (const row of commutatorRows(series))
    expect(membershipOf({ series, basisRows: series }, row).lyndon).toBe(wordOf(lyndon.foliage(row)));
});
