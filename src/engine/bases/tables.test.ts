import { describe, expect, it } from 'vitest';
import { expandSeries, naiveExpand } from '../../algebra/testing/naive.ts';
import { logOfProduct } from '../../algebra/testing/random-trees.ts';
import { countBasisElements, countMultiDegrees, countWords } from './counts.ts';
import { computeSeries } from '../jobs/series-job.ts';
import { hallOrderOf } from './hall-orders.ts';
import { SortedHallRows } from './sorted-hall-rows.ts';
import { lieRowTable } from './tables.ts';
import { WordRows } from './word-rows.ts';

const columns = ({ start, left, right, block }) => ({ start, left, right, block });

describe.each(['lyndon', 'hall', 'hall-foliage', 'hall-count'])('the rows of %s', (basis) => {
  it.each([
    [1, 4],
    [2, 12],
    [3, 7],
    [5, 5],
    [26, 2],
  ])('are the same packed and by the definition, for %i generators to degree %i', (count, maxDegree) => {
    const packed = lieRowTable(basis, new Array(count).fill(Infinity));
    expect(packed).not.toBeInstanceOf(SortedHallRows);
    const sorted = new SortedHallRows(basis, new Array(count).fill(Infinity));
    for (let degree = 1; degree <= maxDegree; degree++) {
      expect(columns(packed.layer(degree))).toEqual(columns(sorted.layer(degree)));
    }
  });
});

it.each([[[Infinity, 2]], [[3, 0, Infinity]], [[2, 2, 3]]])('counts what the tables list under the caps %j', (caps) => {
  const [lie, words] = [new SortedHallRows('lyndon', caps), new WordRows(caps)];
  for (let degree = 1; degree <= 9; degree++) {
    expect(countBasisElements(degree, caps)).toBe(BigInt(lie.layer(degree).size));
    expect(countWords(degree, caps)).toBe(BigInt(words.layer(degree).size));
    expect(countMultiDegrees(degree, caps)).toBe(lie.layer(degree).multiDegrees.all.length);
  }
});

describe("a caller's own order", () => {
  const expression = logOfProduct(['A'], ['B']);
  const compute = (basis) => computeSeries({ expression, generators: ['A', 'B'], basis }, 7);
  const byFoliage = hallOrderOf('hall-foliage');

  it('gives a basis, also if it does not go by degree', () => {
    const lexicographic = hallOrderOf('lyndon');
    for (const order of [(a, b) => a.degree - b.degree || byFoliage(b, a), (a, b) => lexicographic(a, b)]) {
      expect(expandSeries(compute(order))).toEqual(naiveExpand(expression, ['A', 'B'], 7));
    }
  });

  it.each([
    [(a, b) => a.degree - b.degree, 'it does not tell apart 0 and 1'],
    [() => -1, 'it contradicts itself on 1 and 0'],
    [(a, b) => b.degree - a.degree || byFoliage(a, b), '[1,0] must come after its right factor 0'],
  ])('is refused if it is no Hall order', (order, reason) => {
    expect(() => compute(order)).toThrow(`This is no Hall order: ${reason}.`);
  });
});
