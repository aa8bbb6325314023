import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BASIS_NAMES } from '../../algebra/basis-names.ts';
import * as P from '../../algebra/scalars/polynomial.ts';
import * as Q from '../../algebra/scalars/rational.ts';
import { allRows, ask, questionOf, termsOf } from '../testing/ask.ts';
import { Solver } from './solver.ts';

async function answersOf(solver, typed, options?) {
  const answers = [];
  for await (const answer of solver.solve(questionOf(typed), options)) answers.push(answer);
  return answers;
}

const KINDS = [
  {},
  { expression: 'e^A e^B = e^{A+B}' },
  { zassenhaus: 'right' },
  { assume: '[A,[A,B]]=0' },
  { assume: '[A,B]=s B' },
  { assume: '[A,B]=C' },
];

describe('Solver', () => {
  it.each(KINDS)('gives one answer per degree, as a fresh job would: %o', async (typed) => {
    const answers = await answersOf(new Solver(), { ...typed, N: 6 });
    expect(answers.map(({ series }) => series.maxDegree)).toEqual([1, 2, 3, 4, 5, 6]);
    answers.forEach((answer, place) => expect(termsOf(answer)).toEqual(termsOf(ask({ ...typed, N: place + 1 }))));
  });

  it.each(KINDS)('computes no degree twice: %o', async (typed) => {
    const solver = new Solver();
    const workedOn = async (change) => {
      const degrees = new Set();
      const answers = await answersOf(
        solver,
        { ...typed, ...change },
        { onProgress: ({ degree }) => degrees.add(degree) },
      );
      expect(termsOf(answers.at(-1))).toEqual(termsOf(ask({ ...typed, ...change })));
      return [...degrees];
    };
    expect(await workedOn({ N: 6 })).toContain(1);
    expect(await workedOn({ N: 4, generators: 'xyz' })).toEqual([]);
    expect((await workedOn({ N: 7 })).filter((degree) => degree !== 7)).toEqual([]);
  });

  it('changes to words when a higher degree is no Lie element', async () => {
    const [solver, typed] = [new Solver(), { expression: '[A,B] + A B A', assume: '[A,[A,B]]=0' }];
    expect((await answersOf(solver, { ...typed, N: 2 })).at(-1).series.basis).toBe('lyndon');
    expect(termsOf((await answersOf(solver, { ...typed, N: 3 })).at(-1))).toEqual(['1 A*B', '-1 B*A', '1 A*B*A']);
  });

  it('stops within the reduction of a degree, and goes on from there', async () => {
    const [solver, typed, control] = [new Solver(), { assume: '[B,[B,[B,A]]]=0', N: 9 }, new AbortController()];
    let finished = 0;
    const onProgress = ({ degree, fraction }) => degree === 9 && fraction > 0.8 && control.abort(new Error('stop'));
    const run = async () => {
      for await (const { series } of solver.solve(questionOf(typed), { signal: control.signal, onProgress })) {
        finished = series.maxDegree;
      }
    };
    await expect(run()).rejects.toThrow('stop');
    expect(finished).toBe(8);
    expect(termsOf((await answersOf(solver, typed)).at(-1))).toEqual(termsOf(ask(typed)));
  });
});

it('symbolic results with numbers put in equal the numeric results', () => {
  const fraction = fc.tuple(fc.integer({ min: -9, max: 9 }).filter(Boolean), fc.integer({ min: 1, max: 9 }));
  const question = fc.constantFrom(
    (a, b) => ({ expression: `exp(${a} A) exp(${b} B + i ${a} [A,B]) exp((1-${a}) A/${b})` }),
    (a, b) => ({ expression: `exp(${a} A) exp(${b} B) = exp(${a} ${b} (A+B))` }),
    (a, b) => ({ expression: `exp(${a} A + ${b} B)`, zassenhaus: 'left' }),
    (a, b) => ({ expression: `exp(${a} A) exp(B) exp(${b} A)`, cap: 'B:2' }),
    (a, b) => ({ expression: `exp(${a} A) exp(${b} B)`, assume: '[A,[A,B]]=2[B,[A,B]]' }),
    (a, b) => ({ expression: `exp(${a} A) exp(B)`, assume: `[A,B]=${b} B + ${a} A` }),
  );
  fc.assert(
    fc.property(question, fraction, fraction, fc.constantFrom(...BASIS_NAMES), (typed, a, b, basis) => {
      const values = new Map(Object.entries({ a, b }).map(([name, [p, q]]) => [name, P.constant(Q.rational(p, q))]));
      const symbolic = ask({ ...typed('a', 'b'), basis }).series;
      const numeric = ask({ ...typed(`(${a.join('/')})`, `(${b.join('/')})`), basis }).series;
      expect(allRows(symbolic).map((row) => P.substitute(symbolic.coefficient(row), values))).toEqual(
        allRows(numeric).map((row) => numeric.coefficient(row)),
      );
    }),
    { numRuns: 60 },
  );
});
