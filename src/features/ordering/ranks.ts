import { compareMonomials } from '../../algebra/scalars/monomial.ts';
import { squaredNorm, type Polynomial } from '../../algebra/scalars/polynomial.ts';
import * as Q from '../../algebra/scalars/rational.ts';
import type { Series } from '../../algebra/series.ts';

const DIGITS = 1 << 16;

export function identityOrder(length: number): Uint32Array {
  const order = new Uint32Array(length);
  for (let k = 0; k < length; k++) order[k] = k;
  return order;
}

/** Reorders `order`, a permutation of the places in `keys`, by those keys. Equal keys keep their order. */
export function sortByKeys(order: Uint32Array, keys: Uint32Array, descending = false): Uint32Array {
  const flip = descending ? DIGITS - 1 : 0;
  let source = order;
  for (const shift of [0, 16]) {
    const starts = new Uint32Array(DIGITS + 1);
    for (let k = 0; k < keys.length; k++) starts[(((keys[k] >>> shift) & 0xffff) ^ flip) + 1]++;
    if (starts.includes(keys.length)) continue;
    for (let digit = 1; digit <= DIGITS; digit++) starts[digit] += starts[digit - 1];
    const target = new Uint32Array(source.length);
    for (let k = 0; k < source.length; k++) {
      const place = source[k];
      target[starts[((keys[place] >>> shift) & 0xffff) ^ flip]++] = place;
    }
    source = target;
  }
  return source;
}

/** The places of `values` in ascending order. */
function orderOfDoubles(values: Float64Array): Uint32Array {
  const bits = new DataView(new ArrayBuffer(8));
  const high = new Uint32Array(values.length);
  const low = new Uint32Array(values.length);
  for (let k = 0; k < values.length; k++) {
    bits.setFloat64(0, values[k]);
    // A double's bits rise with its size. Flipping all those of a negative one, and the sign of the others, orders all.
    const negative = bits.getInt32(0) >> 31;
    high[k] = bits.getInt32(0) ^ (negative | 0x80000000);
    low[k] = bits.getInt32(4) ^ negative;
  }
  return sortByKeys(sortByKeys(identityOrder(values.length), low), high);
}

/** Approximations further apart than this, relative to their size, are in the true order: each is good to 2^-48. */
const NEAR = 2 ** -45;
/** Outside these sizes a double says nothing sure, so all such values count as near ties. */
const TINY = 1e-300;
const HUGE = 1e300;

/** For each value, a number below `values.length` that orders as it does; equal values get the same. */
export function ranksOf<T>(values: readonly T[], compare: (a: T, b: T) => number): Uint32Array {
  const order = values.map((_, place) => place).sort((a, b) => compare(values[a], values[b]));
  const ranks = new Uint32Array(values.length);
  for (let k = 1; k < order.length; k++) {
    ranks[order[k]] = compare(values[order[k - 1]], values[order[k]]) === 0 ? ranks[order[k - 1]] : k;
  }
  return ranks;
}

function readFraction(text: string): Q.Rational {
  const [numerator, denominator] = text.split('/').map(BigInt);
  return { numerator, denominator };
}

function numericRanks(series: Series, rows: Uint32Array, byMagnitude: boolean): Uint32Array {
  const values = new Float64Array(rows.length);
  for (let k = 0; k < rows.length; k++) {
    const value = series.approximate(rows[k]);
    values[k] = Math.max(-HUGE, Math.min(HUGE, byMagnitude ? Math.abs(value) : value));
  }
  const order = orderOfDoubles(values);
  const near = (a: number, b: number): boolean => b - a <= NEAR * Math.max(-a, b) + TINY;
  const exactText = (place: number): string => {
    if (series.isZero(rows[place])) return '0/1';
    const text = series.fractionText(rows[place]);
    return byMagnitude && text.startsWith('-') ? text.slice(1) : text;
  };

  const ranks = new Uint32Array(rows.length);
  for (let start = 0, end = 1; start < order.length; start = end++) {
    while (end < order.length && near(values[order[end - 1]], values[order[end]])) end++;
    for (let k = start; k < end; k++) ranks[order[k]] = start;
    if (end - start === 1) continue;
    // Near ties are nearly always equal, which their texts in lowest terms show without arithmetic.
    const ties = order.subarray(start, end);
    const first = exactText(ties[0]);
    if (ties.every((place, k) => k === 0 || exactText(place) === first)) continue;
    const exact = Array.from(ties, (place) => readFraction(exactText(place)));
    ranksOf(exact, Q.compare).forEach((rank, k) => (ranks[ties[k]] += rank));
  }
  return ranks;
}

/** By the sign of the leading term of a - b, which for plain numbers is their own order. */
function comparePolynomials(a: Polynomial, b: Polynomial): number {
  for (let k = 0; k < a.length || k < b.length; k++) {
    const leader = k >= b.length ? -1 : k >= a.length ? 1 : compareMonomials(a[k].monomial, b[k].monomial);
    const difference = Q.compare(leader <= 0 ? a[k].coefficient : Q.ZERO, leader >= 0 ? b[k].coefficient : Q.ZERO);
    if (difference !== 0) return difference;
  }
  return 0;
}

/** For each of `rows`, a number that orders exactly as its coefficient does. */
export function coefficientRanks(series: Series, rows: Uint32Array, byMagnitude: boolean): Uint32Array {
  if (!series.symbolic) return numericRanks(series, rows, byMagnitude);
  const coefficients = Array.from(rows, (row) => series.coefficient(row));
  return byMagnitude ? ranksOf(coefficients.map(squaredNorm), Q.compare) : ranksOf(coefficients, comparePolynomials);
}
