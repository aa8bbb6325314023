import { expect, test, vi } from 'vitest';
import { contextOf } from '../../threads/testing/contexts.ts';
import { cancel, column } from './worker.ts';

vi.stubGlobal('navigator', { hardwareConcurrency: 1 });

const ask = (query, basis, degree, confirmed = false) =>
  column(contextOf(query), { basis, degree, count: 3, confirmed });

test('counts the terms of a degree in each basis', async () => {
  // Degree 4 is [A,[[A,B],B]]/24 = (AABB - 2 ABAB + 2 BABA - BBAA)/24.
  expect(await ask('', 'lyndon', 4)).toMatchObject({ dimension: 3, nonZero: 1 });
  expect(await ask('', 'words', 4)).toMatchObject({ dimension: 16, nonZero: 4, terms: { length: 3 } });
  expect(await ask('N=2', 'hall', 5)).toMatchObject({ dimension: 6, nonZero: 6 });
});

test('asks before a long job, refuses one too large, and can be cancelled', async () => {
  expect(await ask('', 'right-normed', 20)).toMatchObject({ state: 'long' });
  expect(await ask('', 'hall', 60)).toMatchObject({ reason: expect.stringContaining('of memory') });
  const running = ask('', 'right-normed', 20, true);
  cancel(contextOf(''), 'right-normed');
  expect(await running).toEqual({ state: 'cancelled' });
});

test('has no brackets for what is no Lie element', async () => {
  expect(await ask('expression=A B', 'hall', 2)).toMatchObject({ reason: 'The expression is no Lie element.' });
});
