import { gcd, lcm } from '../algebra/scalars/integer.ts';
import { UNIT, type Monomial } from '../algebra/scalars/monomial.ts';
import { multiply, type Polynomial, type PolynomialTerm } from '../algebra/scalars/polynomial.ts';
import * as Q from '../algebra/scalars/rational.ts';

/** The powers that both have with the same sign, each at the size of the smaller. */
function sharedMonomial(a: Monomial, b: Monomial): Monomial {
  const others = new Map(b.powers);
  const powers = a.powers.flatMap(([name, exponent]) => {
    const other = others.get(name) ?? 0;
    return other * exponent > 0 ? [[name, Math.abs(other) < Math.abs(exponent) ? other : exponent] as const] : [];
  });
  return { imaginary: a.imaginary && b.imaginary, powers };
}

/**
 * The positive factor that a person would pull out of a sum of these terms: their common symbols and, unless
 * the numbers are shown as decimals, the fraction that leaves whole numbers without a common divisor.
 */
export function contentOf(terms: Iterable<PolynomialTerm>, exact: boolean): PolynomialTerm {
  let shared: Monomial | undefined;
  let numerator = 0n;
  let denominator = 1n;
  for (const { monomial, coefficient } of terms) {
    shared = sharedMonomial(shared ?? monomial, monomial);
    if (!exact) continue;
    numerator = gcd(numerator, coefficient.numerator);
    denominator = lcm(denominator, coefficient.denominator);
  }
  return { monomial: shared ?? UNIT, coefficient: numerator === 0n ? Q.ONE : { numerator, denominator } };
}

export function divideByTerm(value: Polynomial, { monomial, coefficient }: PolynomialTerm): Polynomial {
  const powers = monomial.powers.map(([name, exponent]) => [name, -exponent] as const);
  // 1/i = -i
  const reciprocal = Q.divide(monomial.imaginary ? Q.negate(Q.ONE) : Q.ONE, coefficient);
  return multiply(value, [{ monomial: { ...monomial, powers }, coefficient: reciprocal }]);
}
