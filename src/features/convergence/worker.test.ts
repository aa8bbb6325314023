import { expect, test } from 'vitest';
import { contextOf } from '../../threads/testing/contexts.ts';
import { byDegree, byStep, matrices } from './worker.ts';

async function errors(query, scale = 1) {
  const context = contextOf(query);
  return (await byDegree(context, context.settings, scale)).points.map(({ error }) => error);
}

async function slopes(query) {
  const context = contextOf(query);
  return (await byStep(context, context.settings)).map(({ slope }) => slope && Number(slope.toFixed(1)));
}

test('the first error for sl(2) is that of the closed forms', async () => {
  // e^E e^F = [2 1; 1 1], and e^(E+F) = [cosh 1, sinh 1; sinh 1, cosh 1].
  const [c, s] = [Math.cosh(1), Math.sinh(1)];
  expect((await errors('matrices=sl2'))[0]).toBeCloseTo(Math.hypot(2 - c, 1 - s, 1 - s, 1 - c), 13);
});

test('the Heisenberg series ends with degree 2', async () => {
  expect(await errors('matrices=heisenberg', 2)).toEqual([2, 0, 0, 0, 0].map((error) => expect.closeTo(error, 13)));
});

test('sl(2) converges within the radius 2, where the trace 2 + s² reaches -2, and diverges outside', async () => {
  const context = contextOf('matrices=sl2&N=14');
  const [inside, outside] = await Promise.all([1, 3].map((scale) => byDegree(context, context.settings, scale)));
  expect(inside.points[13].error).toBeLessThan(1e-4);
  expect(outside.points[13].error).toBeGreaterThan(outside.points[0].error);
  expect(inside.growth).toBeCloseTo(1 / 2, 2);
  expect(outside.growth).toBeCloseTo(3 * inside.growth, 10);
});

test.each([6, 10, 14])('the radius for rotations is estimated from swinging terms up to degree %i', async (N) => {
  // The product turns by θ with cos(θ/2) = cos²(s/2), which is -1 at s = π ± 2i arsinh 1.
  const context = contextOf(`N=${N}`);
  const { growth } = await byDegree(context, context.settings, Math.hypot(Math.PI, 2 * Math.asinh(1)));
  expect(Math.abs(growth - 1)).toBeLessThan(0.2);
});

test('a conjugation, which converges at every scale, is not said to diverge', async () => {
  const context = contextOf('expression=e^A B e^-A&N=8');
  expect((await byDegree(context, context.settings, 10)).growth).toBeUndefined();
});

test.each(['1', '2', '3', '4', 'words'])('basis %s gives the errors of the Lyndon basis', async (basis) => {
  const query = 'expression=3&N=6&matrices=random&matrix_size=4';
  const expected = (await errors(query)).map((error) => expect.closeTo(error, 11));
  expect(await errors(`${query}&basis=${basis}`)).toEqual(expected);
});

test.each([
  'expression=exp(-i t A) exp(-i t B)&matrices=pauli',
  'expression=e^A B e^-A',
  'expression=e^A + B&matrices=random',
  'expression=log(exp(-log(e^A e^B)) (e^B e^A)^-2)',
  'expression=e^A e^B&order=B,A&generators=xy&matrices=sl2',
  'zassenhaus=right&matrices=random',
  'zassenhaus=left&expression=exp(A+2B+C)&basis=2&matrices=random',
  'assume=[A,B]=C;[B,C]=A;[C,A]=B',
  'assume=[A,[A,B]]=0;[B,[A,B]]=0&matrices=heisenberg',
])('%s converges to its true value', async (query) => {
  const all = await errors(`${query}&N=8`, 0.03);
  expect(all[0]).toBeGreaterThan(1e-5);
  expect(all[7]).toBeLessThan(1e-11);
});

test('the slope is the first degree left out', async () => {
  expect(await slopes('N=4&matrices=random')).toEqual([2, 3, 4, 5]);
  expect(await slopes('N=5&expression=1&matrices=random')).toEqual([3, 5, 7]);
  expect(await slopes('matrices=heisenberg')).toEqual([2, undefined]);
});

test.each([
  ['e^{tA/2} e^{tB} e^{tA/2} = e^{t(A+B)}', 3],
  ['log(e^A e^B) = A + B + [A,B]/2', 3],
  ['S(t) = exp(t A/2) exp(t B) exp(t A/2); w = 1/(2-2^(1/3)); S(w) S(1-2w) S(w) = exp(A+B)', 5],
])('the sides of %s part with the slope %i', async (expression, slope) => {
  expect(await slopes(`expression=${encodeURIComponent(expression)}`)).toEqual([slope]);
});

test('says what has no true product, and what it has assumed', async () => {
  await expect(errors('expression=log(e^A e^B) - A')).rejects.toThrow('no true product');
  const context = contextOf('expression=e^{aA} e^{bB}&cap=B:1');
  expect((await byDegree(context, context.settings, 1)).notes).toEqual([
    'a and b have no values and are taken as 1.',
    'The cap leaves terms out, so the error need not go to zero.',
  ]);
});

test('presets serve any number of generators, under their shown names', () => {
  const context = contextOf('expression=e^A e^B e^C e^D&N=1&generators=wxyz&matrices=pauli');
  const { latex, text } = matrices(context, context.settings);
  expect(text).toBe('A = [0 1; 1 0]\nB = [0 -i; i 0]\nC = [1 0; 0 -1]\nD = [0 1-0.5i; 1+0.5i 0]');
  expect(latex[1]).toBe('x = \\begin{pmatrix} 0 & -i \\\\ i & 0 \\end{pmatrix}');
});

test('a seed keeps its matrices', () => {
  // minstd_rand from the seed 1 gives 1914720637 and 2078669041 as its fourth and fifth numbers.
  const context = contextOf('matrices=random&matrix_size=1&matrix_seed=0');
  expect(matrices(context, context.settings).text).toBe('A = [0.78]\nB = [0.94]');
});
