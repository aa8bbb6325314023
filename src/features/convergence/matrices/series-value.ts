import { nonZeroRows, type Series } from '../../../algebra/series.ts';
import { foldBracket, foliageOf, type Bracket } from '../../../algebra/word.ts';
import {
  addMultiple,
  commutator,
  identity,
  norm,
  product,
  valueAtOne,
  zero,
  type Complex,
  type Matrix,
} from './matrix.ts';

/** A bracket or a word at the matrices, and those that have it as their right factor, by their left one. */
interface Factor {
  readonly value: Matrix;
  joined?: Map<Factor, Factor>;
}

const ROWS_PER_STEP = 500;

/** The highest degree whose factors fit into some 100 MB. */
export function affordableDegree(series: Series, size: number): number {
  let terms = 5e6 / (size * size + 16);
  for (let degree = 1; degree <= series.maxDegree; degree++) {
    terms -= series.nonZeroCount(degree);
    if (terms < 0) return degree - 1;
  }
  return series.maxDegree;
}

export interface SeriesValue {
  /** The sum of each degree's terms, from degree 0. Scaling the matrices by s multiplies `parts[n]` by s^n. */
  readonly parts: readonly Matrix[];
  /** The terms of degree 1, one by one, in the order of the generators. */
  readonly linear: readonly Matrix[];
}

/** Puts matrices into a series, and yields now and then. Each factor is evaluated once, whatever the basis. */
export function* seriesValue(
  series: Series,
  matrices: readonly Matrix[],
  size: number,
  maxDegree: number,
): Generator<void, SeriesValue> {
  const letters = matrices.map((value): Factor => ({ value }));
  const unit: Factor = { value: identity(size) };
  const join = (left: Factor, right: Factor, operation: typeof product): Factor => {
    right.joined ??= new Map();
    const factor = right.joined.get(left) ?? { value: operation(left.value, right.value) };
    right.joined.set(left, factor);
    return factor;
  };
  const bracket = (node: Bracket): Factor =>
    foldBracket(
      node,
      (letter) => letters[letter],
      (left, right) => join(left, right, commutator),
    );
  const word = (foliage: readonly number[]): Factor =>
    foliage.reduceRight((rest, letter) => join(letters[letter], rest, product), unit);

  const parts: Matrix[] = [];
  const linear = [...matrices, unit].map(() => zero(size));
  let count = 0;
  for (let degree = 0; degree <= maxDegree; degree++) {
    parts.push(zero(size));
    let gross = 0;
    for (const row of nonZeroRows(series, degree)) {
      const element = series.element(row);
      const { value } = 'word' in element ? word(foliageOf(element)) : bracket(element.bracket);
      const coefficient: Complex = series.symbolic ? valueAtOne(series.coefficient(row)) : [series.approximate(row), 0];
      addMultiple(parts[degree], coefficient, value);
      gross += Math.hypot(...coefficient) * norm(value);
      if (degree === 1) addMultiple(linear[series.foliage(row).at(0) ?? matrices.length], coefficient, value);
      if (++count % ROWS_PER_STEP === 0) yield;
    }
    // Terms that cancel leave rounding behind, which a large scale would blow up.
    if (norm(parts[degree]) < 8 * Number.EPSILON * gross) parts[degree].fill(0);
  }
  return { parts, linear };
}
