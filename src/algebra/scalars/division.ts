// Exact quotients and square roots of Laurent polynomials.
import { primesBelow } from './integer.ts';
import { compareNames, powerOf, UNIT, type Monomial } from './monomial.ts';
import * as P from './polynomial.ts';
import type { Polynomial, PolynomialTerm } from './polynomial.ts';
import * as Q from './rational.ts';

/** Unlike the order of writing, this one survives a product with negative powers. */
function compareExponents(a: Monomial, b: Monomial): number {
  const names = [...a.powers, ...b.powers].map(([name]) => name).sort(compareNames);
  return names.map((name) => powerOf(a, name) - powerOf(b, name)).find(Boolean) ?? 0;
}

const leadOf = (value: Polynomial): PolynomialTerm =>
  value.reduce((lead, term) => (compareExponents(term.monomial, lead.monomial) > 0 ? term : lead));

const lastOf = (value: Polynomial): PolynomialTerm =>
  value.reduce((last, term) => (compareExponents(term.monomial, last.monomial) < 0 ? term : last));

/** With negative powers a long division need not end. */
const mostSteps = ({ length }: Polynomial): number => 2 * length + 8;

/** Undefined if the divisor is not seen to go into it. */
export function quotient(dividend: Polynomial, divisor: Polynomial): Polynomial | undefined {
  if (divisor.length === 1) return P.divideByTerm(dividend, divisor[0]);
  if (dividend.length === 0) return dividend;
  if (divisor.some(({ monomial }) => monomial.imaginary)) {
    const conjugate = P.conjugate(divisor);
    return quotient(P.multiply(dividend, conjugate), P.multiply(divisor, conjugate));
  }
  const lead = leadOf(divisor);
  const [least] = P.divideByTerm([lastOf(dividend)], lastOf(divisor));
  const terms: PolynomialTerm[] = [];
  for (let rest = dividend; rest.length > 0;) {
    const next = P.divideByTerm([leadOf(rest)], lead);
    if (terms.push(next[0]) > mostSteps(dividend) || compareExponents(next[0].monomial, least.monomial) < 0)
      return undefined;
    rest = P.subtract(rest, P.multiply(next, divisor));
  }
  return P.collect(terms);
}

const SMALL_PRIMES = primesBelow(1000).map(BigInt);

/** A term whose square is a factor of this one, and leaves as little as trial division finds. */
function squarePart({ monomial, coefficient: { numerator, denominator } }: PolynomialTerm): PolynomialTerm {
  if (numerator === 0n) return { monomial: UNIT, coefficient: Q.ONE };
  let [root, rest] = [1n, Q.magnitude({ numerator, denominator }).numerator * denominator];
  for (const prime of SMALL_PRIMES) for (; rest % prime ** 2n === 0n; rest /= prime ** 2n) root *= prime;
  const guess = rest < 2n ** 100n ? BigInt(Math.round(Math.sqrt(Number(rest)))) : 1n;
  const powers = monomial.powers
    .map(([name, each]) => [name, Math.trunc(each / 2)] as const)
    .filter(([, each]) => each);
  return {
    monomial: { imaginary: false, powers },
    coefficient: Q.rational(guess * guess === rest ? root * guess : root, denominator),
  };
}

/** x + iy, if its square is the complex number at the value's lead: x² and y² are (|c| ± Re c)/2. */
function complexRoot(value: Polynomial): Polynomial | undefined {
  const lead = value.filter(({ monomial }) => compareExponents(monomial, leadOf(value).monomial) === 0);
  const [real, imaginary] = [false, true].map(
    (part) => lead.find(({ monomial }) => monomial.imaginary === part)?.coefficient ?? Q.ZERO,
  );
  if (imaginary.numerator === 0n) return undefined;
  const rootOf = (coefficient: Q.Rational): Q.Rational => squarePart({ monomial: UNIT, coefficient }).coefficient;
  const x = rootOf(Q.divide(Q.add(rootOf(P.squaredNorm(lead)), real), Q.rational(2)));
  const y = Q.divide(imaginary, Q.add(x, x));
  return Q.compare(Q.subtract(Q.power(x, 2), Q.power(y, 2)), real) === 0
    ? P.add(P.constant(x), P.scale(P.I, y))
    : undefined;
}

/** The value as outside² · radicand. The radicand is 1 or -1 if the value is a square, or the negative of one. */
export function squareSplit(value: Polynomial): { outside: Polynomial; radicand: Polynomial } {
  const factor = complexRoot(value);
  const inverse = factor && P.invert(factor);
  const turned = inverse && squareSplit(P.multiply(value, P.power(inverse, 2)));
  if (factor && turned?.radicand.length === 1) return { ...turned, outside: P.multiply(factor, turned.outside) };
  const lead = leadOf(value);
  const sign = lead.coefficient.numerator < 0n ? P.negate(P.ONE) : P.ONE;
  const first = squarePart(lead);
  let root: Polynomial = [first];
  for (let steps = 0; steps <= value.length; steps++) {
    const rest = P.subtract(P.multiply(sign, value), P.power(root, 2));
    if (rest.length === 0) return { outside: root, radicand: sign };
    if (compareExponents(leadOf(rest).monomial, lead.monomial) >= 0) break;
    root = P.add(root, P.scale(P.divideByTerm([leadOf(rest)], first), Q.rational(1, 2)));
  }
  const outside = [squarePart(commonFactor(value))];
  return { outside, radicand: P.divideByTerm(value, P.power(outside, 2)[0]) };
}

/** The positive term that leaves coprime whole numbers, and each symbol with 0 as its lowest power. */
export function commonFactor(terms: Polynomial): PolynomialTerm {
  const names = [...new Set(terms.flatMap(({ monomial }) => monomial.powers.map(([name]) => name)))].sort(compareNames);
  const lowest = (name: string): number => Math.min(...terms.map(({ monomial }) => powerOf(monomial, name)));
  const powers = names.map((name) => [name, lowest(name)] as const).filter(([, power]) => power !== 0);
  const { monomial, coefficient } = P.contentOf(terms, true);
  return { monomial: { ...monomial, powers }, coefficient };
}
