import { expect, test } from 'vitest';
import { contextOf } from '../../threads/testing/contexts.ts';
import { find } from './worker.ts';

test('typesets a coefficient, and a bracket rewritten by the Jacobi identity', () => {
  expect(find(contextOf(''), 'ABA', 9).coefficient).toBe('-\\frac{1}{6}');
  const context = contextOf('expression=3&N=3');
  const terms = (count) => find(context, '[C,[A,B]]', count).rewritten.map(({ term }) => term.replace(/\s/g, ''));
  expect(terms(9)).toEqual(['-[A,[B,C]]', '-[[A,C],B]']);
  expect(find(context, '[C,[A,B]]', 1)).toMatchObject({ coefficient: undefined, omitted: 1 });
});
