import { expect, test } from 'vitest';
import { contextOf } from '../../threads/testing/contexts.ts';
import { figures } from './worker.ts';

const log = (value) => expect.closeTo(Math.log10(value), 10);

test('the sizes are those of the classical coefficients', async () => {
  const { sizes } = await figures(contextOf('N=5'), 0, 1);
  expect(sizes[2]).toEqual({ degree: 3, smallest: log(1 / 12), mean: log(1 / 12), largest: log(1 / 12) });
  const mean = log((720 * 720 * 180 * 180 * 120 * 360) ** (-1 / 6));
  expect(sizes[4]).toEqual({ degree: 5, smallest: log(1 / 720), mean, largest: log(1 / 120) });
});

test('a size may be symbolic, or outside the range of a double', async () => {
  expect((await figures(contextOf('expression=(3a+4b) A&N=1'), 0, 1)).sizes[0].largest).toEqual(log(5));
  const { sizes } = await figures(contextOf('expression=exp(A/10^200) exp(B/10^200)&N=2'), 0, 1);
  expect(sizes[1].largest).toBeCloseTo(-400 - Math.log10(2), 9);
});

test('the map counts by two generators and sums over the others', async () => {
  const cellAt = async (query, across, up, x, y) =>
    (await figures(contextOf(query), across, up)).cells.find((cell) => cell.x === x && cell.y === y);
  expect(await cellAt('N=4', 0, 1, 3, 1)).toMatchObject({ rows: 1, nonZero: 0 });
  // [A,C], and two elements in A, B and C.
  expect(await cellAt('N=3&expression=3', 2, 0, 1, 1)).toMatchObject({ rows: 3, nonZero: 3 });
  expect(await cellAt('expression=1/(1-A)&basis=words', 0, 1, 5, 0)).toMatchObject({ rows: 1, nonZero: 1 });
});
