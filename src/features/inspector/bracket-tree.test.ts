import { expect, test } from 'vitest';
import { layOutTree } from './bracket-tree.tsx';

test('each commutator forks above the middle of its letters', () => {
  const { leaves, forks } = layOutTree([0, [[0, 1], 1]]);
  expect(leaves).toEqual([0, 0, 1, 1]);
  expect(forks.map(({ left, top, right }) => [left, top, right].map(({ x, y }) => `${x},${y}`).join(' '))).toEqual([
    '1.5,0 2,1 2.5,0',
    '2,1 2.5,2 3.5,0',
    '0.5,0 2,3 2.5,2',
  ]);
});
