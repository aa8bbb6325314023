// The minimal polynomial of a linear map on one vector, and its factors. All coefficients are Laurent polynomials.
import { quotient, squareSplit } from '../../algebra/scalars/division.ts';
import * as P from '../../algebra/scalars/polynomial.ts';
import type { Polynomial } from '../../algebra/scalars/polynomial.ts';
import * as Q from '../../algebra/scalars/rational.ts';
import { Overgrown, type Terms } from '../operators/algebra.ts';

/** A polynomial in z, by its coefficients from z^0 on. */
export type InZ = readonly Polynomial[];

export function productInZ(a: InZ, b: InZ): InZ {
  return Array.from({ length: a.length + b.length - 1 }, (_, n) =>
    P.collect(a.flatMap((each, k) => P.multiply(each, b[n - k] ?? P.ZERO))),
  );
}

/** Quotient and remainder. The divisor leads with 1. */
export function divideInZ(dividend: InZ, divisor: InZ): [InZ, InZ] {
  const rest = [...dividend];
  const whole: Polynomial[] = [];
  while (rest.length >= divisor.length) {
    const lead = rest.pop() ?? P.ZERO;
    const shift = rest.length - divisor.length + 1;
    whole.unshift(lead);
    for (let k = shift; k < rest.length; k++) rest[k] = P.subtract(rest[k], P.multiply(lead, divisor[k - shift]));
  }
  return [whole, rest];
}

export const linear = (root: Polynomial): InZ => [P.negate(root), P.ONE];

/** Of the products of terms in one elimination. */
const MOST_PRODUCTS = 60_000;

/** The monic relation among the vectors, of which all but the last are independent; by Bareiss's elimination. */
export function relationAmong(vectors: readonly Terms[]): InZ | undefined {
  const words = [...new Set(vectors.flatMap((vector) => [...vector.keys()]))];
  const pivots: { row: Polynomial[]; at: number }[] = [];
  let products = 0;
  function times(a: Polynomial, b: Polynomial): Polynomial {
    if ((products += a.length * b.length) > MOST_PRODUCTS) throw new Overgrown();
    return P.multiply(a, b);
  }
  function divided(value: Polynomial, divisor: Polynomial): Polynomial {
    products += value.length * divisor.length;
    const result = quotient(value, divisor);
    if (!result) throw new Overgrown();
    return result;
  }
  for (const [k, vector] of vectors.entries()) {
    // The further columns record how a row was combined.
    let row = [
      ...words.map((word) => vector.get(word) ?? P.ZERO),
      ...vectors.map((_, j) => (j === k ? P.ONE : P.ZERO)),
    ];
    let divisor = P.ONE;
    for (const { row: pivot, at } of pivots) {
      row = row.map((entry, j, old) => divided(P.subtract(times(pivot[at], entry), times(old[at], pivot[j])), divisor));
      divisor = pivot[at];
    }
    const at = row.findIndex(({ length }) => length > 0);
    if (at >= words.length) return row.slice(words.length, words.length + k + 1).map((each) => divided(each, divisor));
    pivots.push({ row, at });
  }
  return undefined;
}

/** (z - root)^times, or (z - shift)² - square. */
export type Factor =
  { readonly root: Polynomial; readonly times: number } | { readonly shift: Polynomial; readonly square: Polynomial };

const LARGEST_DENOMINATOR = 2000;

/** If all roots are rational multiples of their sum, the largest of them: Newton's method finds it from above. */
function largestRoot(p: InZ): Polynomial[] {
  const total = P.negate(p[p.length - 2]);
  if (total.length === 0) return [];
  const numbers = p.toReversed().map((each, k) => {
    const number = P.asRational(quotient(each, P.power(total, k)) ?? P.I);
    return number ? Q.toNumber(number) : NaN;
  });
  let x = 1 + Math.max(...numbers.map(Math.abs));
  for (let steps = 0; steps < 200; steps++) {
    const [value, slope] = numbers.reduce(([v, s], each) => [v * x + each, s * x + v], [0, 0]);
    x -= slope === 0 ? 0 : value / slope;
  }
  for (let q = 1; q <= LARGEST_DENOMINATOR; q++)
    if (Math.abs(q * x - Math.round(q * x)) < 1e-6) return [P.scale(total, Q.rational(Math.round(q * x), q))];
  return [];
}

const isRoot = (p: InZ, root: Polynomial): boolean => divideInZ(p, linear(root))[1][0].length === 0;

/** Linear factors, and at most one quadratic one. */
function split(whole: InZ, guesses: readonly Polynomial[]): { roots: Polynomial[]; quadratic?: Factor } | undefined {
  const roots: Polynomial[] = [];
  let p = whole;
  while (p.length > 3) {
    const root = [...guesses, ...largestRoot(p)].find((each) => isRoot(p, each));
    if (!root) return undefined;
    roots.push(root);
    [p] = divideInZ(p, linear(root));
  }
  if (p.length < 3) return { roots: [...roots, ...p.slice(0, -1).map(P.negate)] };
  const shift = P.scale(p[1], Q.rational(-1, 2));
  const square = P.subtract(P.power(shift, 2), p[0]);
  const { outside, radicand } = square.length > 0 ? squareSplit(square) : { outside: P.ZERO, radicand: P.ONE };
  // Opposite roots stay together, for cosh and sinh.
  if (shift.length === 0 || !P.equals(radicand, P.ONE)) return { roots, quadratic: { shift, square } };
  return { roots: [...roots, P.add(shift, outside), P.subtract(shift, outside)] };
}

/** @param guesses values that may be roots */
export function factorsOf(minimal: InZ, guesses: readonly Polynomial[]): Factor[] | undefined {
  const zeros = minimal.findIndex(({ length }) => length > 0);
  const p = minimal.slice(zeros);
  const first = zeros > 0 ? [{ root: P.ZERO, times: zeros }] : [];
  if (p.length > 3 && p.every(({ length }, k) => k % 2 === 0 || length === 0)) {
    const inSquares = split(
      p.filter((_, k) => k % 2 === 0),
      guesses.map((each) => P.power(each, 2)),
    );
    return inSquares && !inSquares.quadratic
      ? [...first, ...inSquares.roots.map((square) => ({ shift: P.ZERO, square }))]
      : undefined;
  }
  const found = split(p, guesses);
  if (!found) return undefined;
  const repeated = found.roots.flatMap((root, place) => {
    const same = [...found.roots.keys()].filter((other) => P.equals(found.roots[other], root));
    return same[0] === place ? { root, times: same.length } : [];
  });
  return [...first, ...repeated, ...(found.quadratic ? [found.quadratic] : [])];
}
