import { lcm } from '../../algebra/scalars/integer.ts';
import { monomialKey, multiplyMonomials, UNIT, type Monomial } from '../../algebra/scalars/monomial.ts';
import type { Polynomial } from '../../algebra/scalars/polynomial.ts';
import { rational } from '../../algebra/scalars/rational.ts';
import { InputError } from '../../basics/input-error.ts';
import { heapInUse, heapIsFull, heapRoom } from '../node-heap.ts';
import type { Shape, Shapes } from './shapes.ts';

/**
 * An integer vector over the words of one shape, not yet computed: a sum of multiples of products of
 * earlier vectors.
 */
export interface Recipe {
  readonly shape: Shape;
  readonly terms: readonly RecipeTerm[];
  /** A recipe without terms is one word of its shape: the one with this rank. */
  readonly word?: number;
  /** Ingredients have smaller serial numbers. */
  readonly serial: number;
}

interface RecipeTerm {
  readonly factor: bigint;
  readonly left: Recipe;
  readonly right: Recipe;
}

/** numerator/denominator · monomial · recipe */
interface Summand {
  readonly numerator: bigint;
  readonly denominator: bigint;
  readonly monomial: Monomial;
  readonly recipe: Recipe;
}

/** At most one summand for each shape and monomial, sorted by degree. */
export type PlannedSeries = readonly Summand[];

interface Gathered {
  readonly shape: Shape;
  readonly monomial: Monomial;
  denominator: bigint;
  readonly terms: { factor: bigint; readonly denominator: bigint; readonly left: Recipe; readonly right: Recipe }[];
}

export const PLAN_TERM_BYTES = 150;
/** This keeps a plan within the heap of a browser's worker. */
export const MAX_PLAN_TERMS = 12_000_000;
/** The heap is asked after each so many terms. */
const CHECKED_TERMS = 20_000;

/** Arithmetic on planned series. It settles denominators and monomials, and leaves only integer work. */
export class RecipeAlgebra {
  private readonly shapes: Shapes;
  private serial = 0;
  private termCount = 0;

  constructor(shapes: Shapes) {
    this.shapes = shapes;
  }

  scalar(value: Polynomial): PlannedSeries {
    const recipe = this.singleWord(this.shapes.empty);
    return value.map(({ monomial, coefficient }) => ({ ...coefficient, monomial, recipe }));
  }

  letter(letter: number): PlannedSeries {
    const { shape, word } = this.shapes.placeOfLetter(letter);
    return [{ numerator: 1n, denominator: 1n, monomial: UNIT, recipe: this.singleWord(shape, word) }];
  }

  /** The sum of the products of the pairs, without the terms above `maxDegree`. */
  sumOfProducts(pairs: readonly (readonly [PlannedSeries, PlannedSeries])[], maxDegree: number): PlannedSeries {
    const targets = new Map<string | number, Gathered>();
    for (const [lefts, rights] of pairs) {
      for (const left of lefts) {
        for (const right of rights) {
          if (left.recipe.shape.degree + right.recipe.shape.degree > maxDegree) break;
          this.gather(targets, left, right);
        }
      }
    }
    return [...targets.values()]
      .map((target) => this.settle(target))
      .filter((summand) => summand.numerator !== 0n)
      .sort((a, b) => a.recipe.shape.degree - b.recipe.shape.degree);
  }

  private gather(targets: Map<string | number, Gathered>, left: Summand, right: Summand): void {
    const shape = this.shapes.sum(left.recipe.shape, right.recipe.shape);
    if (!shape) return;
    if (++this.termCount > MAX_PLAN_TERMS) {
      const message =
        'The expression has too many terms at this degree. Lower the degree, or give some scalars a value.';
      throw new InputError({ kind: 'too-large', key: 'N', message });
    }
    if (this.termCount % CHECKED_TERMS === 0 && heapInUse() > heapRoom()) throw heapIsFull();
    const { monomial, negated } = multiplyMonomials(left.monomial, right.monomial);
    const symbols = monomial === UNIT ? '' : monomialKey(monomial);
    const key = symbols === '' ? shape.id : `${shape.id} ${symbols}`;
    const denominator = left.denominator * right.denominator;
    let target = targets.get(key);
    if (target) target.denominator = lcm(target.denominator, denominator);
    else targets.set(key, (target = { shape, monomial, denominator, terms: [] }));
    const factor = left.numerator * right.numerator;
    target.terms.push({ factor: negated ? -factor : factor, denominator, left: left.recipe, right: right.recipe });
  }

  private settle({ shape, monomial, denominator, terms }: Gathered): Summand {
    for (const term of terms) term.factor *= denominator / term.denominator;
    const word = shape.size === 1 ? 0 : this.onlyWordOf(terms);
    if (word !== undefined) {
      const numerator = terms.reduce((sum, term) => sum + term.factor, 0n);
      return { ...rational(numerator, denominator), monomial, recipe: this.singleWord(shape, word) };
    }
    const [{ factor, left, right }] = terms;
    if (terms.length === 1 && (left.shape === shape || right.shape === shape)) {
      return { numerator: factor, denominator, monomial, recipe: left.shape === shape ? left : right };
    }
    return { numerator: 1n, denominator, monomial, recipe: { shape, terms, serial: this.serial++ } };
  }

  /** The summand's numerators alone, as a recipe with terms. */
  numeratorsOf({ numerator, recipe }: Summand): Recipe {
    if (numerator === 1n && recipe.word === undefined) return recipe;
    const terms = [{ factor: numerator, left: this.singleWord(this.shapes.empty), right: recipe }];
    return { shape: recipe.shape, terms, serial: this.serial++ };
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

  private singleWord(shape: Shape, word = 0): Recipe {
    return { shape, terms: [], word, serial: this.serial++ };
  }
}
