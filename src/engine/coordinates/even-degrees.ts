import { lcm } from '../../algebra/scalars/integer.ts';
import { UNIT } from '../../algebra/scalars/monomial.ts';
import * as Q from '../../algebra/scalars/rational.ts';
import type { Rational } from '../../algebra/scalars/rational.ts';
import type { Layer, RowTable } from '../bases/row-table.ts';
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

/** The Taylor coefficients of f(x) = tanh(scale·x/2), from f' = scale/2·(1 - f²). */
function tanhCoefficients(scale: Rational, count: number): Rational[] {
  const f = [Q.ZERO];
  for (let n = 0; n < count; n++) {
    let slope = n === 0 ? Q.ONE : Q.ZERO;
    for (let k = 1; k < n; k += 2) slope = Q.subtract(slope, Q.multiply(f[k], f[n - k]));
    f.push(Q.multiply(slope, Q.divide(scale, Q.rational(2 * (n + 1)))));
  }
  return f;
}

/** ad_G takes row r of one degree to row `images[r]` of the next; both count from the start of their layers. */
function rowsUnderAd({ size, left, right }: Layer, below: Layer, generator: number): Uint32Array {
  const images = new Uint32Array(below.size);
  // With both generators present, a generator's row is its number.
  for (let index = 0; index < size; index++) if (left[index] === generator) images[right[index] - below.start] = index;
  return images;
}

function compose(outer: Uint32Array, inner: Uint32Array): Uint32Array {
  for (let index = 0; index < inner.length; index++) inner[index] = outer[inner[index]];
  return inner;
}

/** Sorts values, one for each row of a layer, into its blocks. */
function byBlock({ blockSizes, block, position }: Layer, values: Uint32Array): Uint32Array[] {
  const vectors = Array.from(blockSizes, (size) => new Uint32Array(size));
  for (let index = 0; index < values.length; index++) vectors[block[index]][position[index]] = values[index];
  return vectors;
}

/** Z_n = sum over odd k of f_k·ad_G^k Z_(n-k), with the f_k of `tanhCoefficients`. Each ad_G^k is a look-up. */
export function evenDegree(
  rule: EvenRule,
  degree: number,
  table: RowTable,
  lower: readonly DegreeCoefficients[],
): Block[] {
  const { generator } = rule;
  const tanh = tanhCoefficients(rule.scale, degree);
  // For odd k and each block k degrees below: the positions to which ad_G^k takes its rows.
  const places: Uint32Array[][] = [];
  for (let k = 1, positions = table.layer(degree).position; k < degree; k++) {
    const below = table.layer(degree - k);
    positions = compose(positions, rowsUnderAd(table.layer(degree - k + 1), below, generator));
    if (k % 2 === 1) places[k] = byBlock(below, positions);
  }

  const { multiDegrees, blockSizes } = table.layer(degree);
  return multiDegrees.all.flatMap((multiDegree, number) => {
    if (multiDegree.includes(degree)) return [];
    const sources = tanh.slice(0, multiDegree[generator] + 1).flatMap((f, k) => {
      if (k % 2 === 0) return [];
      const block = table
        .layer(degree - k)
        .multiDegrees.numberOf(multiDegree.with(generator, multiDegree[generator] - k));
      const part = lower[degree - k][block]?.at(0);
      return part
        ? [{ vector: part.numerators, places: places[k][block], ...Q.divide(f, Q.rational(part.denominator)) }]
        : [];
    });
    const denominator = sources.reduce((common, source) => lcm(common, source.denominator), 1n);
    const multiples = sources.map((source) => ({
      ...source,
      factor: (source.numerator * denominator) / source.denominator,
    }));
    const numerators = sumMultiples(multiples, blockSizes[number]);
    return numerators ? [{ multiDegree, parts: [{ monomial: UNIT, denominator, numerators }] }] : [];
  });
}
