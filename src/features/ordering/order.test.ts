import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { asRational } from '../../algebra/scalars/polynomial.ts';
import * as Q from '../../algebra/scalars/rational.ts';
import type { Series } from '../../algebra/series.ts';
import { elementText, foliageText } from '../../formats/plain.ts';
import { answerOf, settingsOf } from '../../threads/testing/answers.ts';
import { tableOrder } from './order.ts';

const lexicographic = (a: readonly number[], b: readonly number[]) =>
  a.slice(0, b.length).reduce((found, value, k) => found || value - b[k], 0) || a.length - b.length;

function plainComparisons(series: Series): Record<string, (a: number, b: number) => number> {
  const value = (row: number) => asRational(series.coefficient(row))!;
  return {
    index: (a, b) => a - b,
    degree: (a, b) => series.degree(a) - series.degree(b),
    multi_degree: (a, b) => lexicographic(series.multiDegree(a), series.multiDegree(b)),
    left: (a, b) => series.leftFactor(a) - series.leftFactor(b),
    right: (a, b) => series.rightFactor(a) - series.rightFactor(b),
    foliage: (a, b) => lexicographic(series.foliage(a), series.foliage(b)),
    coefficient: (a, b) => Q.compare(value(a), value(b)),
    magnitude: (a, b) => Q.compare(Q.magnitude(value(a)), Q.magnitude(value(b))),
  };
}

function elements(job: string, view: string) {
  const answer = answerOf(job);
  return Array.from(tableOrder(answer, settingsOf(view)), (row) => elementText(answer, row)).join(' ');
}

describe('sorting', () => {
  test.each(['N=9', 'N=5&expression=3&basis=2', 'N=6&basis=words', 'N=24&cap=B:2'])(
    'agrees with a plain stable sort for %s',
    (query) => {
      const answer = answerOf(query);
      const comparisons = plainComparisons(answer.series);
      const keys = fc.uniqueArray(fc.tuple(fc.constantFrom(...Object.keys(comparisons)), fc.constantFrom(1, -1)), {
        selector: ([column]) => column,
        maxLength: 3,
      });
      fc.assert(
        fc.property(keys, (sortKeys) => {
          const sort = sortKeys.map(([column, sign]) => (sign < 0 ? '-' : '') + column).join();
          const expected = Array.from({ length: answer.series.dimension }, (_, row) => row).sort((a, b) =>
            sortKeys.reduce((found, [column, sign]) => found || sign * comparisons[column](a, b), 0),
          );
          expect([...tableOrder(answer, settingsOf(`sort=${sort}`))]).toEqual(expected);
        }),
        { numRuns: 40 },
      );
    },
  );

  test('orders more rows than one digit of the radix counts', () => {
    const order = tableOrder(answerOf('N=16&basis=words'), settingsOf('sort=-index'));
    expect(order.length).toBe(2 ** 17 - 2);
    expect(order.every((row, place) => row === order.length - 1 - place)).toBe(true);
  });

  test.each([
    ['closer than a double tells', '(1+2/10^30)*A+B+(1+1/10^30)*C-(1+3/10^30)*D', 'D B C A', 'B C A D'],
    ['too small for a double', '2/10^400*A+0*B+1/10^400*C-3/10^400*D', 'D B C A', 'B C A D'],
    ['too large for a double', '3*10^400*A+B+2*10^400*C-4*10^400*D', 'D B C A', 'B C A D'],
    ['with symbols', 't*A+1/2*B+(t-1/3)*C-3*i*D', 'D B C A', 'B A C D'],
  ])('is exact for coefficients %s', (_, expression, byValue, byMagnitude) => {
    expect(elements(`N=1&expression=${expression}`, 'sort=coefficient')).toBe(byValue);
    expect(elements(`N=1&expression=${expression}`, 'sort=magnitude')).toBe(byMagnitude);
  });
});

describe('filters', () => {
  const foliages = (view: string, job = 'N=4') => {
    const answer = answerOf(job);
    return Array.from(tableOrder(answer, settingsOf(view)), (row) => foliageText(answer, row)).join();
  };

  test.each([
    ['filter_degree=1, 4-', 'A,B,AAAB,AABB,ABBB'],
    ['filter_degree=2 - 3', 'AB,AAB,ABB'],
    ['filter_degree=4&filter_nonzero=1', 'AABB'],
    ['filter_multi_degree=(2,*)', 'AAB,AABB'],
    ['filter_multi_degree=1,2-3', 'ABB,ABBB'],
    ['filter_foliage=BB', 'ABB,AABB,ABBB'],
    ['filter_foliage=^AB', 'AB,ABB,ABBB'],
    ['filter_foliage=AB$', 'AB,AAB,AAAB'],
    ['filter_foliage=^A?B$', 'AAB,ABB'],
    ['filter_degree=9', ''],
  ])('%s', (view, expected) => expect(foliages(view)).toBe(expected));

  test('a foliage is spelled in the names shown', () => {
    expect(foliages('filter_foliage=X_12X_12', 'N=3&generators=X_1,X_12')).toBe('X_1 X_12 X_12');
  });

  test.each([
    ['filter_degree=5-3', '"5-3" is no degree or range'],
    ['filter_multi_degree=2', 'for each of A, B, separated by commas'],
    ['filter_multi_degree=2,x', 'not "x"'],
    ['filter_foliage=AC', 'not "C"'],
  ])('%s is refused', (view, message) => expect(() => foliages(view)).toThrow(message));
});
