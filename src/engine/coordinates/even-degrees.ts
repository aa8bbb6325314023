import type { MultiDegree } from '../../algebra/multi-degree.ts';
import { factorial, lcm, wholeNumbers } from '../../algebra/scalars/integer.ts';
import { UNIT } from '../../algebra/scalars/monomial.ts';
import * as Q from '../../algebra/scalars/rational.ts';
import type { Rational } from '../../algebra/scalars/rational.ts';
import { cached } from '../../basics/caching.ts';
import { multiDegreeDimension } from '../bases/counts.ts';
import type { RowTable } from '../bases/row-table.ts';
import type { Block, DegreeCoefficients } from '../coefficients.ts';
import { sumMultiples } from '../kernel/multiples.ts';
import type { PlainProduct } from '../words/plain-product.ts';

/** The even part of a series is tanh(scale·ad_G / 2) of its odd part, and ad_G takes rows to rows. */
export interface EvenRule {
  readonly generator: number;
  readonly scale: Rational;
}

/** Eriksen: for log(e^X e^Y), Z_even = tanh(ad_X/2) Z_odd = -tanh(ad_Y/2) Z_odd. */
export function evenRuleOf(product: PlainProduct | undefined, basis: unknown): EvenRule | undefined {
  if (product?.closing.numerator !== 0n || product.places.length !== 2) return undefined;
  if (basis !== 'lyndon' && basis !== 'right-normed') return undefined;
  const generator = basis === 'lyndon' ? 0 : 1;
  const scale = product.scales[generator];
  return { generator, scale: product.places[generator] === 0 ? scale : Q.negate(scale) };
}

/** The Taylor coefficients of tanh(scale·x/2) that are known so far. */
const knownTanh = cached<EvenRule, Rational[]>(() => []);

/** By Knuth and Buckholtz's triangle for the tangent numbers T_j: tanh x is the sum of (-1)^j T_j x^k/k! for k = 2j+1. */
function tanhCoefficient(rule: EvenRule, k: number): Rational {
  const known = knownTanh(rule);
  if (known[k]) return known[k];
  const last = k >> 1;
  const row = Array.from({ length: last + 1 }, (_, j) => factorial(j));
  for (let i = 1; i <= last; i++) {
    for (let j = i; j <= last; j++) row[j] = BigInt(j - i) * row[j - 1] + BigInt(j - i + 2) * row[j];
  }
  const half = Q.divide(rule.scale, Q.rational(2));
  return (known[k] = Q.multiply(Q.rational(last % 2 === 0 ? row[last] : -row[last], factorial(k)), Q.power(half, k)));
}

/**
 * For each block, the positions of its rows [G,r]. They stand in the order of the r, which are all rows of a block one
 * degree lower. With both generators present, a generator's row is its number.
 */
function imagesIn(table: RowTable, degree: number, generator: number): Uint32Array[] {
  const { size, left, block, multiDegrees } = table.layer(degree);
  const images = multiDegrees.all.map(
    (counts) =>
      new Uint32Array(counts[generator] > 0 ? multiDegreeDimension(counts.with(generator, counts[generator] - 1)) : 0),
  );
  const [rows, filled] = [new Uint32Array(images.length), new Uint32Array(images.length)];
  for (let index = 0; index < size; index++) {
    const number = block[index];
    const position = rows[number]++;
    if (left[index] === generator) images[number][filled[number]++] = position;
  }
  return images;
}

function compose(outer: Uint32Array, inner: Uint32Array): Uint32Array {
  for (let index = 0; index < inner.length; index++) inner[index] = outer[inner[index]];
  return inner;
}

/**
 * Z_n = [G,Y] with Y = sum over odd k of f_k·ad_G^(k-1) Z_(n-k), and the f_k of `tanhCoefficient`. Each ad_G is a look-up,
 * and a block keeps just the coordinates of Y.
 */
export function evenDegree(
  rule: EvenRule,
  degree: number,
  table: RowTable,
  lower: readonly DegreeCoefficients[],
): Block[] {
  const { generator } = rule;
  const images = wholeNumbers(1, degree - 2).map((k) => imagesIn(table, degree - k, generator));
  return table.layer(degree).multiDegrees.all.flatMap((multiDegree) => {
    if (multiDegree.includes(degree)) return [];
    const below = (k: number): MultiDegree => multiDegree.with(generator, multiDegree[generator] - k);
    const sources = [];
    for (let k = 1, number = 0, places: Uint32Array | undefined; k <= multiDegree[generator]; k++) {
      if (k > 1) places = places ? compose(places, images[k - 2][number]) : images[0][number];
      number = table.layer(degree - k).multiDegrees.numberOf(below(k));
      const block = k % 2 === 1 && lower[degree - k][number];
      if (!block) continue;
      const { numerator, denominator } = tanhCoefficient(rule, k);
      sources.push({ vector: block.numerators, places, numerator, denominator: denominator * block.denominator });
    }
    const denominator = sources.reduce((common, source) => lcm(common, source.denominator), 1n);
    const multiples = sources.map((source) => ({
      ...source,
      factor: source.numerator * (denominator / source.denominator),
    }));
    const numerators = sumMultiples(multiples, multiDegreeDimension(below(1)));
    return numerators ? [{ multiDegree, monomials: [UNIT], denominator, numerators, onlyLeft: generator }] : [];
  });
}
