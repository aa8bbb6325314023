import { gcd, lcm } from '../../algebra/scalars/integer.ts';
import type { Monomial } from '../../algebra/scalars/monomial.ts';
import { denominatorOf, type Polynomial } from '../../algebra/scalars/polynomial.ts';
import { InputError } from '../../basics/input-error.ts';
import { heapInUse, heapIsFull, heapRoom } from '../node-heap.ts';
import { MonomialTable, spelled, type Known } from './monomials.ts';
import { DegreeShapes, type Shape, type Shapes } from './shapes.ts';

/**
 * An integer vector, not yet computed: a sum of multiples of products of earlier vectors. For each of `width`
 * monomials in turn, it has an entry for each word of one shape.
 */
export interface Recipe {
  readonly shape: Shape;
  readonly width: number;
  readonly terms: readonly RecipeTerm[];
  /** A recipe without terms has one word of its shape: the one with this rank, with these numbers. A single one is 1. */
  readonly word?: number;
  readonly values?: readonly bigint[];
  /** Ingredients have smaller serial numbers. */
  readonly serial: number;
}

export interface RecipeTerm {
  readonly factor: bigint;
  readonly left: Recipe;
  readonly right: Recipe;
  /** At l·(right's width) + r: the monomial of that product, counted from 1 and with its sign. 0 drops it. */
  readonly places: Int32Array;
}

/** numerator/denominator · recipe */
interface Summand {
  readonly numerator: bigint;
  readonly denominator: bigint;
  readonly monomials: readonly Known[];
  readonly recipe: Recipe;
}

/** At most one summand for each shape, sorted by degree. */
export type PlannedSeries = readonly Summand[];

type Filter = (monomial: Monomial) => boolean;
type Pair = readonly [Summand, Summand];

/** How many products of two summands a plan has, how many of two monomials in them, and how many monomials. */
export type PlanSize = Record<'terms' | 'pairs' | 'monomials', number>;

export const planBytes = ({ terms, pairs, monomials }: PlanSize): number => 150 * terms + 4 * pairs + 250 * monomials;

/** This keeps a plan within the heap of a browser's worker. */
export const MOST_PLAN_BYTES = 1.8e9;
/** The heap is asked each time a plan has grown by this much. */
const CHECKED_BYTES = 3e6;

const ONE = [1n];
const NO_TERMS: readonly RecipeTerm[] = [];
const FIRST_PLACE = Int32Array.of(1);
const AT_START = Int32Array.of(0);

/** Arithmetic on planned series. It settles denominators and monomials, and leaves only integer work. */
export class RecipeAlgebra {
  readonly size: PlanSize = { terms: 0, pairs: 0, monomials: 0 };
  private readonly mostBytes: number;
  private readonly shapes: Shapes;
  private readonly table = new MonomialTable();
  private readonly unit = [this.table.unit];
  private serial = 0;
  private checkedBytes = 0;

  constructor(shapes: Shapes, mostBytes = MOST_PLAN_BYTES) {
    this.mostBytes = mostBytes;
    this.shapes = shapes;
  }

  scalar(value: Polynomial): PlannedSeries {
    const denominator = denominatorOf(value);
    const values = value.map(({ coefficient }) => (coefficient.numerator * denominator) / coefficient.denominator);
    const monomials = value.map(({ monomial }) => this.table.of(monomial));
    return this.singleWord(this.shapes.empty, 0, monomials, values, denominator);
  }

  letter(letter: number): PlannedSeries {
    const { shape, word } = this.shapes.placeOfLetter(letter);
    return this.singleWord(shape, word, this.unit, ONE, 1n);
  }

  /** The sum of the products of the pairs, without the terms above `maxDegree` or whose monomials it does not keep. */
  sumOfProducts(
    pairs: readonly (readonly [PlannedSeries, PlannedSeries])[],
    maxDegree: number,
    keeps?: Filter,
  ): PlannedSeries {
    const byShape = new Map<Shape, Pair[]>();
    for (const [lefts, rights] of pairs) {
      for (const left of lefts) {
        for (const right of rights) {
          if (left.recipe.shape.degree + right.recipe.shape.degree > maxDegree) break;
          const shape = this.shapes.sum(left.recipe.shape, right.recipe.shape);
          if (!shape) continue;
          this.size.terms++;
          this.size.pairs += left.recipe.width * right.recipe.width;
          if (!byShape.get(shape)?.push([left, right])) byShape.set(shape, [[left, right]]);
        }
        this.checkSize();
      }
    }
    // The highest degree is computed first, since that frees the largest ingredients.
    return [...byShape]
      .sort(([a], [b]) => b.degree - a.degree)
      .flatMap(([shape, products]) => this.settle(shape, products, keeps))
      .reverse();
  }

  /**
   * Factors that commute, in the cheaper order. Whole degrees may need only their leading words, and then so does a left
   * factor. Blocks gain more from a sparse one.
   */
  commuting(sparse: PlannedSeries, dense: PlannedSeries): [PlannedSeries, PlannedSeries] {
    return this.shapes instanceof DegreeShapes ? [dense, sparse] : [sparse, dense];
  }

  /** The summand's numerators alone, as a recipe with terms. */
  numeratorsOf({ numerator, recipe }: Summand): Recipe {
    if (numerator === 1n && recipe.word === undefined) return recipe;
    const [{ recipe: left }] = this.singleWord(this.shapes.empty, 0, this.unit, ONE, 1n);
    const { shape, width } = recipe;
    const places = Int32Array.from({ length: width }, (_, place) => place + 1);
    return { shape, width, terms: [{ factor: numerator, left, right: recipe, places }], serial: this.serial++ };
  }

  private checkSize(): void {
    this.size.monomials = this.table.size;
    const bytes = planBytes(this.size);
    if (bytes > this.mostBytes) {
      const message =
        'The expression has too many terms at this degree. Lower the degree, or give some scalars a value.';
      throw new InputError({ kind: 'too-large', key: 'N', message });
    }
    if (bytes < this.checkedBytes + CHECKED_BYTES) return;
    this.checkedBytes = bytes;
    if (heapInUse() > heapRoom()) throw heapIsFull();
  }

  private settle(shape: Shape, products: readonly Pair[], keeps?: Filter): PlannedSeries {
    const denominators = products.map(([left, right]) => left.denominator * right.denominator);
    const denominator = denominators.reduce(lcm);
    const monomials: Known[] = [];
    const terms = products.map(([left, right], k) => ({
      factor: left.numerator * right.numerator * (denominator / denominators[k]),
      left: left.recipe,
      right: right.recipe,
      places: this.placesIn(monomials, left.monomials, right.monomials, keeps),
    }));
    this.checkSize();
    const width = monomials.length;
    if (width === 0) return [];
    const word = shape.size === 1 ? 0 : this.onlyWordOf(terms);
    if (word !== undefined) return this.singleWord(shape, word, monomials, valuesOf(terms, width), denominator);

    const [{ factor, left, right, places }] = terms;
    const same = [left, right].find((recipe) => recipe.shape === shape && recipe.width === places.length);
    if (terms.length === 1 && same && places.every((place, k) => place === k + 1))
      return [{ numerator: factor, denominator, monomials, recipe: same }];
    return [{ numerator: 1n, denominator, monomials, recipe: { shape, width, terms, serial: this.serial++ } }];
  }

  /** Adds to the list the products that it lacks. */
  private placesIn(list: Known[], lefts: readonly Known[], rights: readonly Known[], keeps?: Filter): Int32Array {
    if (lefts.length * rights.length === 1 && this.placeIn(list, lefts[0], rights[0], keeps) === 1) return FIRST_PLACE;
    const places = new Int32Array(lefts.length * rights.length);
    const swaps = lefts.length < rights.length;
    let filled = 0;
    for (const a of lefts) {
      for (const b of rights)
        places[filled++] = swaps ? this.placeIn(list, b, a, keeps) : this.placeIn(list, a, b, keeps);
    }
    return places;
  }

  private placeIn(list: Known[], a: Known, b: Known, keeps?: Filter): number {
    const product = this.table.times(a, b);
    if (product.list !== list) {
      product.list = list;
      product.place = keeps?.(spelled(product)) === false ? 0 : list.push(product);
    }
    return a.imaginary && b.imaginary ? -product.place : product.place;
  }

  /** The rank of the word that all terms are multiples of, if that is known. So e^A takes no arithmetic. */
  private onlyWordOf(terms: readonly RecipeTerm[]): number | undefined {
    const rankOf = ({ left, right }: RecipeTerm): number | undefined =>
      left.word === undefined || right.word === undefined
        ? undefined
        : this.shapes.rankOfProduct(left.word, right.word, right.shape);
    const rank = rankOf(terms[0]);
    return rank !== undefined && terms.every((term) => rankOf(term) === rank) ? rank : undefined;
  }

  /** In lowest terms, without the monomials whose numbers are 0. A single number goes into the numerator. */
  private singleWord(
    shape: Shape,
    word: number,
    all: readonly Known[],
    numbers: readonly bigint[],
    denominator: bigint,
  ): PlannedSeries {
    const monomials = numbers.includes(0n) ? all.filter((_, place) => numbers[place] !== 0n) : all;
    if (monomials.length === 0) return [];
    const common = numbers.reduce(gcd, denominator);
    const reduced = (monomials === all ? numbers : numbers.filter((value) => value !== 0n)).map(
      (value) => value / common,
    );
    const width = reduced.length;
    const recipe = { shape, width, terms: NO_TERMS, word, values: width === 1 ? ONE : reduced, serial: this.serial++ };
    return [{ numerator: width === 1 ? reduced[0] : 1n, denominator: denominator / common, monomials, recipe }];
  }
}

/** The sum of terms whose factors are single words. */
function valuesOf(terms: readonly RecipeTerm[], width: number): bigint[] {
  const sum = new Array<bigint>(width).fill(0n);
  for (const term of terms) addTerm(sum, 1, term, term.left.values ?? [], term.right.values ?? [], AT_START);
  return sum;
}

/** Adds a term to a sum of `size` words for each monomial. `offsets` has an entry for each word of the left factor. */
export function addTerm(
  sum: bigint[],
  size: number,
  { factor, right, places }: RecipeTerm,
  lefts: readonly bigint[],
  rights: readonly bigint[],
  offsets: Int32Array,
): void {
  const rightSize = rights.length / right.width;
  for (let at = 0; at < lefts.length; at++) {
    if (lefts[at] === 0n) continue;
    const scale = factor * lefts[at];
    const firstPlace = Math.floor(at / offsets.length) * right.width;
    for (let r = 0; r < right.width; r++) {
      const place = places[firstPlace + r];
      const start = (Math.abs(place) - 1) * size + offsets[at % offsets.length];
      const signed = place < 0 ? -scale : scale;
      for (let v = 0; v < rightSize && place !== 0; v++) sum[start + v] += signed * rights[r * rightSize + v];
    }
  }
}
