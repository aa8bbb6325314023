import fc from 'fast-check';
import { expect, it } from 'vitest';
import { BASIS_NAMES } from '../../algebra/basis-names.ts';
import { binomial, factorial } from '../../algebra/scalars/integer.ts';
import * as P from '../../algebra/scalars/polynomial.ts';
import * as Q from '../../algebra/scalars/rational.ts';
import { allRows, ask, spell } from '../testing/ask.ts';

/** With B_1 = +1/2, from the sum of binomial(n+1, k) B_k over k <= n, which is n + 1. */
function bernoulliNumbers(count) {
  const numbers = [];
  for (let n = 0; n < count; n++) {
    const earlier = numbers.reduce((sum, b, k) => Q.add(sum, Q.multiply(b, Q.rational(binomial(n + 1, k)))), Q.ZERO);
    numbers.push(Q.subtract(Q.ONE, Q.divide(earlier, Q.rational(n + 1))));
  }
  return numbers;
}

it('shows the Bernoulli numbers to N=100 in the part linear in B', () => {
  const { series } = ask({ cap: 'B:1', N: 100 });
  const numbers = bernoulliNumbers(100);
  expect(Q.toText(numbers[12])).toBe('-691/2730');
  expect(allRows(series).map((row) => series.coefficient(row))).toEqual([
    P.ONE,
    ...numbers.map((number, n) => P.constant(Q.divide(number, Q.rational(factorial(n))))),
  ]);
  expect(series.index(100)).toBe(100);
});

it('a capped series equals the filtered full one', () => {
  const question = fc.constantFrom(
    ...[0, 1, 4, 5, 'e^A B e^{-A}', 'e^{tA} e^B = e^{A+B}'].map((expression) => ({ expression, N: 7 })),
    { expression: 3, N: 5 },
    { zassenhaus: 'right', N: 7 },
    { assume: '[B,[B,[B,A]]]=0', N: 7 },
  );
  fc.assert(
    fc.property(question, fc.constantFrom(...BASIS_NAMES), fc.nat(7), fc.nat(3), (typed, basis, a, b) => {
      const listed = (answer, keep) =>
        allRows(answer.series)
          .filter((row) => keep(answer.series.multiDegree(row)))
          .map((row) => [spell(answer, row), answer.series.coefficient(row)]);
      expect(listed(ask({ ...typed, basis, cap: `A:${a},B:${b}` }), () => true)).toEqual(
        listed(ask({ ...typed, basis }), ([inA, inB]) => inA <= a && inB <= b),
      );
    }),
  );
});
