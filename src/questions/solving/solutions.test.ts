import { describe, expect, it } from 'vitest';
import { solutionRemarks, wordSolutions } from '../../formats/wording/solutions.ts';
import { ask, questionOf, refusalOf, solved } from '../testing/ask.ts';
import { Solver } from './solver.ts';

const STRANG = 'S(t) = e^{tA/2} e^{tB} e^{tA/2}';
const palindrome = (half) => [...half, ...half.toReversed().slice(1)].join(' ');
const composition = (sizes) => `${STRANG}; ${palindrome([...sizes].map((size) => `S(${size})`))} = e^{A+B}`;
const TWO_STAGES = 'e^{aA} e^{B/2} e^{(1-2a)A} e^{B/2} e^{aA} = e^{A+B}';

async function listOf(expression, names, N, more = {}) {
  return (await solved({ expression, solve_for: [...names].join(), N, solve_starts: 40, ...more })).solutions.list;
}
const numbersOf = ({ values }) => Object.values(values).map(Number);

describe('the published solutions', () => {
  it("are Yoshida's three of order 6, best first", async () => {
    const list = await listOf(composition('abcd'), 'abcd', 6, { solve_starts: 300 });
    expect(list.map(({ values }) => Number(values.a))).toEqual(
      [0.78451361047756, 1.43984816797678, 1.4477825623993].map((a) => expect.closeTo(a, 13)),
    );
    expect(list.map(({ order, exact }) => [order, exact])).toEqual(new Array(3).fill([6, false]));
  }, 60_000);

  it('is exact for a force gradient', async () => {
    expect(await listOf('e^{bB} e^{aA} e^{cB + d[B,[A,B]]} e^{aA} e^{bB} = e^{A+B}', 'abcd', 4)).toMatchObject([
      { values: { a: '1/2', b: '1/6', c: '2/3', d: '1/72' }, exact: true, order: 4 },
    ]);
  });

  // 1/2 - k/12 + 1/(6k) with k = (2 sqrt(326) + 36)^(1/3), by Omelyan, Mryglod and Folk.
  it.each([{}, { basis: 'hall' }, { basis: 'compact' }, { cap: 'A:3' }])(
    "has Omelyan's least error to 30 digits with %j",
    async (more) => {
      expect(await listOf(TWO_STAGES, 'a', 2, more)).toMatchObject([
        { values: { a: '0.193183327503783573962899765027' } },
      ]);
    },
  );

  it('has the complex triple jumps on request', async () => {
    const list = await listOf(composition('ab'), 'ab', 4, { solve_complex: 1 });
    // a = 1/(2 - z) for the three cube roots z of 2.
    expect(list.map(({ values }) => values.a).sort()).toEqual([
      '0.324396404020171182976156095514+0.134586272490806696789444338582*i',
      '0.324396404020171182976156095514-0.134586272490806696789444338582*i',
      '1.35120719195965763404768780897',
    ]);
    expect(list[2].errorNorm).toBeGreaterThan(10 * list[0].errorNorm);
  });

  it('is the commutator-free method of order 4', async () => {
    const expression = 'e^{ahP + bh^2Q} e^{chP + dh^2Q} = Texp(P + sQ, s, -h/2, h/2)';
    expect((await listOf(expression, 'abcd', 4, { grade: 'h' })).map(({ values }) => values)).toEqual([
      { a: '1/2', b: '1/6', c: '1/2', d: '-1/6' },
    ]);
  });
});

it.each(['lyndon', 'hall', 'right-normed', 'words'])(
  'a free parameter ends where the engine has its least error norm in the basis %s',
  async (basis) => {
    const expression = `${STRANG}; S(a) S(b) S(1-2a-2b) S(b) S(a) = e^{A+B}`;
    const [best] = await listOf(expression, 'ab', 4, { basis, solve_starts: 8 });
    const [a] = numbersOf(best);
    for (const beside of [a - 1e-4, a + 1e-4]) {
      const list = await listOf(expression, 'b', 4, {
        basis,
        values: `a=${Math.round(beside * 1e9)}/10^9`,
        solve_starts: 12,
      });
      expect(list[0].errorNorm).toBeGreaterThan(best.errorNorm);
      expect(list[0].errorNorm).toBeLessThan(1.001 * best.errorNorm);
    }
  },
  30_000,
);

it.each([
  ['a linear condition', 'e^{6aA} e^B = e^{A+B}', 'a', 1, {}, { a: '1/6' }],
  ['a higher order where that is free', 'e^{aA} e^{bB} e^{cA} = e^{A+B}', 'abc', 1, {}, { a: '1/2', b: '1', c: '1/2' }],
  [
    'no more than the remainder asks for',
    'e^{-iatA} e^{-itB} e^{-ibtA} = e^{-it(A+B)} + O(t^3)',
    'ab',
    5,
    {},
    { a: '1/2', b: '1/2' },
  ],
  ['a triple root', 'e^{(3a-1)^3 A} e^B = e^B', 'a', 1, {}, { a: '1/3' }],
  [
    'the terms of a series',
    'e^A e^B = e^{A+B+a[A,B]+b[A,[A,B]]+c[B,[A,B]]}',
    'abc',
    3,
    {},
    { a: '1/2', b: '1/12', c: '-1/12' },
  ],
  ['words', 'e^A e^B = 1 + A + B + a A^2 + b AB + c BA + a B^2', 'abc', 2, {}, { a: '1/2', b: '1', c: '0' }],
  ['a constant under a table', 'e^X e^P = e^{X+P+cZ}', 'c', 3, { assume: '[X,P]=Z' }, { c: '1/2' }],
  ['an imaginary value', 'e^{iA} e^B = e^{aA+B}', 'a', 1, { solve_complex: 1 }, { a: '1*i' }],
])('finds %s', async (_, expression, names, N, more, values) => {
  expect(await listOf(expression, names, N, more)).toMatchObject([{ values, exact: true, isOfFamily: false }]);
});

it('confirms rounded values modulo an ideal', async () => {
  const [{ values, order }] = await listOf(composition('ab'), 'ab', 4, { assume: '[B,[B,[B,A]]]=0' });
  expect([values.a, order]).toEqual(['1.35120719195965763404768780897', 4]);
});

it('gives no more digits than the expression has', async () => {
  const [{ values }] = await listOf(`w = 1.351207191959657; ${composition('wa')}`, 'a', 4);
  expect(values.a).toMatch(/^-1\.70241438391931\d$/);
});

it('lists one member of a family, and says so', async () => {
  const list = await listOf('e^{aA} e^{bA} e^B = e^{A+B}', 'ab', 1);
  expect(list).toMatchObject([{ exact: true, isOfFamily: true }]);
});

it('"none found" claims no more, and offers the degree that has solutions', async () => {
  const answer = await solved({ expression: composition('ab'), solve_for: 'a,b', N: 6, solve_starts: 20 });
  expect(answer.solutions).toMatchObject({ list: [], attainable: 4 });
  expect(solutionRemarks(answer).join(' ')).toMatch(/^Found no real solution .* there may still be one\.$/);
});

it('does not list a root whose digits it cannot get', async () => {
  const { solutions } = await solved({
    expression: 'e^{(a^2-2)^2 A} e^B = e^B',
    solve_for: 'a',
    N: 1,
    solve_starts: 20,
  });
  expect(solutions).toMatchObject({ list: [], unconfirmed: 2 });
});

it('a search that is cancelled and resumed, or shortened, gives what a fresh one gives', async () => {
  const typed = { expression: composition('abcd'), solve_for: 'a,b,c,d', N: 6, solve_starts: 30 };
  const [solver, stopper] = [new Solver(), new AbortController()];
  const onProgress = ({ starts }) => starts === 10 && stopper.abort();
  await expect(solved(typed, solver, { signal: stopper.signal, onProgress })).rejects.toThrow(/abort/);
  for (const solve_starts of [30, 5])
    expect((await solved({ ...typed, solve_starts }, solver)).solutions).toEqual(
      (await solved({ ...typed, solve_starts })).solutions,
    );
}, 30_000);

it('a method whose conditions are too large to list is offered the search, which does without them', () => {
  const typed = { expression: composition('abcdfgkm'), N: 18 };
  const { settings } = refusalOf(typed).fixes.at(-1);
  expect(settings).toEqual({ solve_for: 'a,b,c,d,f,g,k,m' });
  expect(questionOf({ ...typed, ...settings }).notes.at(-1).kind).toBe('terms-cut');
});

it.each([
  ['e^{aA} e^{bB}', 'exp(A+B)'],
  ['e^{-iatA} e^{-itB} e^{-i(1-a)tA}', 'exp(-i*t*(A+B))'],
  ['S(t) = e^{tY_1 + t^3Y_3}; S(ah) S(bh) S(ah)', 'exp(h*Y_1)'],
  ['e^{tA} e^{tB}', undefined],
  ['e^{aA} B e^{-aA}', undefined],
])('%s is offered the flow %s', (expression, flow) => {
  const { offer } = ask({ expression, N: 2 }).notes.find(({ kind }) => kind === 'flow-offer') ?? {};
  expect(offer?.settings.expression).toBe(flow && `${expression} = ${flow}`);
});

it.each([
  [{ expression: 'e^{aA} e^B' }, 'that takes one equation'],
  [{ expression: 'e^{A/a} e^B = e^{A+B}' }, 'a has a negative or a fractional power'],
  [{ expression: 'e^{A cos(a)} e^B = e^{A+B}' }, 'a stands in cos(a)'],
  [{ expression: 'e^{aA} e^{aB} = e^{a(A+B)}', grade: 'a' }, 'the degree counts the powers of a'],
  [{ expression: 'e^{aA} e^{bB} = e^{A+B}', values: 'a=1' }, 'some of the scalars without a value, b'],
])('refuses to solve %j for a', (typed, why) => expect(refusalOf({ ...typed, solve_for: 'a' }).message).toContain(why));

it.each([
  [`${STRANG}; S(ah) S(bh) S(ah) = e^{h(A+B)}`, 'h=1/1000', 1 / (2 - Math.cbrt(2))],
  [`${STRANG}; S(ah) S(bh) S(ah) = e^{h(A+B)}`, 'h=500', 1 / (2 - Math.cbrt(2))],
  [`${STRANG}; S(a) S(b) S(a) = e^{(A+B)/100}`, '', 0.01 / (2 - Math.cbrt(2))],
])('the size of the step hides no solution of %s with %s', async (expression, values, a) => {
  expect((await listOf(expression, 'ab', 4, { values })).map((each) => numbersOf(each)[0])).toEqual([
    expect.closeTo(a, 14),
  ]);
});

it.each([
  ['e^{ahP + bh^2Q} e^{ahP - bh^2Q} = Texp(P + sQ, s, -h/2, h/2)', { grade: 'h' }],
  [composition('abc'), { solve_for: 'a,b,c' }],
])('where %s has no solution for a and b, it is offered %j', async (expression, settings) => {
  const answer = await solved({ expression, solve_for: 'a,b', N: 4, solve_starts: 5 });
  expect(wordSolutions(answer).flatMap(({ offers = [] }) => offers)[0].settings).toEqual(settings);
});

it('a method that meets its conditions still has its parameters to solve for', () => {
  expect(ask({ expression: TWO_STAGES, N: 2 }).verdict).toMatchObject({ conditions: [], unknowns: ['a'] });
});

it('the weights of a sum of products are offered as scalars, and extrapolate', async () => {
  const expression = `${STRANG}; a S(h/2)^2 + b S(h) = e^{h(A+B)}`;
  const [{ settings }] = refusalOf({ expression, solve_for: 'a,b' }).fixes;
  expect(await listOf(expression, 'ab', 4, settings)).toMatchObject([{ values: { a: '4/3', b: '-1/3' } }]);
});
