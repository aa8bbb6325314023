import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BASIS_NAMES } from '../../algebra/basis-names.ts';
import * as P from '../../algebra/scalars/polynomial.ts';
import { naiveExpand } from '../../algebra/testing/naive.ts';
import { readFormula } from '../../syntax/read.ts';
import { allRows, ask, refusalOf, sumText, termsOf } from '../testing/ask.ts';

const expand = (text, generators, N) => naiveExpand(readFormula(text).expression, generators, N);

describe('the Zassenhaus formula', () => {
  it.each([
    [2, '-1/2 [A,B]'],
    [3, '1/6 [A,[A,B]] + 1/3 [B,[A,B]]'],
    [4, '-1/24 [A,[A,[A,B]]] - 1/8 [B,[A,[A,B]]] - 1/8 [B,[B,[A,B]]]'],
  ])('has the known exponent of degree %i', (degree, known) => {
    const found = sumText(ask({ zassenhaus: 'right' }), degree);
    expect(expand(found, ['A', 'B'], 4)).toEqual(expand(known, ['A', 'B'], 4));
  });

  it('has D_n = (-1)^(n+1) C_n on the left', () => {
    const [right, left] = ['right', 'left'].map((zassenhaus) => ask({ zassenhaus, N: 11 }).series);
    expect(allRows(left).map((row) => left.coefficient(row))).toEqual(
      allRows(right).map((row) =>
        right.degree(row) % 2 === 1 ? right.coefficient(row) : P.negate(right.coefficient(row)),
      ),
    );
  });

  it('has factors that multiply back to the exponential', () => {
    const weight = fc.constantFrom('', '2', '(-1/3)', '0', 't', 'i');
    const exponent = fc.oneof(
      fc.tuple(weight, weight).map(([a, b]) => [`exp(${a} A + ${b} B)`, 6]),
      fc.tuple(weight, weight).map(([a, b]) => [`exp(B + ${a} [A,B]) exp(${b} A)`, 5]),
      fc.tuple(weight, weight).map(([a, b]) => [`exp(${a} A + B + ${b} C)`, 4]),
      fc.constant(['exp(A+B+C+D)', 3]),
    );
    const sides = fc.constantFrom('right', 'left');
    fc.assert(
      fc.property(
        exponent,
        sides,
        fc.constantFrom(...BASIS_NAMES),
        fc.constantFrom('A', 'B'),
        ([expression, N], zassenhaus, basis, order) => {
          const answer = ask({ expression, N, zassenhaus, basis, order });
          const names = answer.generators.map(({ plain }) => plain);
          const linear = names.flatMap((name) => termsOf(answer, 1).filter((term) => term.endsWith(name)));
          const higher = Array.from({ length: N - 1 }, (_, k) => sumText(answer, k + 2));
          const factors = [...linear, ...higher, '0*A'].map((term) => `exp(${term})`);
          const product = (zassenhaus === 'right' ? factors : factors.toReversed()).join('*');
          expect(expand(`log(${product})`, names, N)).toEqual(expand(expression, names, N));
        },
      ),
      { numRuns: 40 },
    );
  });

  it('ends in the Heisenberg algebra', () => {
    const answer = ask({ zassenhaus: 'right', assume: '[A,B]=i hbar', N: 50 });
    expect(termsOf(answer)).toEqual(['1 A', '1 B', '-1/2*i*hbar Id']);
  });

  it.each([
    [{ expression: 'e^A e^B = e^{A+B}' }, 'not an equation'],
    [{ expression: '2 + A' }, 'without a constant term'],
    [{ assume: 'A=2B' }, 'would merge factors of degree 1'],
  ])('is refused for %o', (typed, reason) => {
    expect(refusalOf({ ...typed, zassenhaus: 'right' }).message).toContain(reason);
  });
});
