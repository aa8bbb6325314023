import { abs } from '../../algebra/scalars/integer.ts';
import { lanesOf, type Lanes } from '../coefficients.ts';
import { addTerm, type Recipe } from './recipes.ts';
import type { MultiDegreeShapes, Shape } from './shapes.ts';

/** The recipes that some wanted ones depend on, in an order in which they can be computed. */
export class Program {
  readonly steps: readonly Recipe[];
  readonly wanted: readonly Recipe[];
  /** For each step, the recipes that nothing needs after it. */
  private readonly spent = new Map<Recipe, Recipe[]>();

  constructor(wanted: readonly Recipe[]) {
    this.wanted = wanted;
    const needed = new Set(wanted);
    for (const { terms } of needed) for (const { left, right } of terms) needed.add(left).add(right);
    this.steps = [...needed].sort((a, b) => a.serial - b.serial);

    const usedLater = new Set(wanted);
    for (const step of this.steps.toReversed()) {
      const spent: Recipe[] = [];
      const use = (ingredient: Recipe): void => {
        if (!usedLater.has(ingredient)) spent.push(ingredient);
        usedLater.add(ingredient);
      };
      for (const { left, right } of step.terms) {
        use(left);
        use(right);
      }
      this.spent.set(step, spent);
    }
  }

  /** Computes every step in some arithmetic, and drops each vector after its last use. */
  run<Vector>(
    compute: (step: Recipe, valueOf: (ingredient: Recipe) => Vector) => Vector,
    onSpent?: (vector: Vector) => void,
  ): Vector[] {
    const values = new Map<Recipe, Vector>();
    const valueOf = (recipe: Recipe): Vector => values.get(recipe) as Vector;
    for (const step of this.steps) {
      values.set(step, compute(step, valueOf));
      for (const recipe of this.spent.get(step) ?? []) {
        onSpent?.(valueOf(recipe));
        values.delete(recipe);
      }
    }
    return this.wanted.map(valueOf);
  }

  /** The mean number of multiplications in a term. */
  meanTermSize(): number {
    let [terms, multiplications] = [0, 0];
    for (const step of this.steps) {
      terms += step.terms.length;
      for (const { left, right, places } of step.terms)
        multiplications += left.shape.size * right.shape.size * places.length;
    }
    return multiplications / Math.max(terms, 1);
  }

  /**
   * A proven bound on the magnitudes of a wanted word's entries, added over its monomials. A word has one prefix of
   * each length, so of the terms whose left factors have one degree, only those of one shape add to its coefficient.
   */
  bound(): bigint {
    const larger = (a: bigint, b: bigint): bigint => (a > b ? a : b);
    const bounds = this.run<bigint>(({ terms, values }, boundOf) => {
      if (values) return values.reduce((sum, value) => sum + abs(value), 0n);
      const byShape = new Map<Shape, bigint>();
      for (const { factor, left, right } of terms) {
        byShape.set(left.shape, (byShape.get(left.shape) ?? 0n) + abs(factor) * boundOf(left) * boundOf(right));
      }
      const byDegree = new Map<number, bigint>();
      for (const [{ degree }, sum] of byShape) byDegree.set(degree, larger(byDegree.get(degree) ?? 0n, sum));
      return [...byDegree.values()].reduce((total, sum) => total + sum);
    });
    return bounds.reduce(larger, 0n);
  }
}

/** Runs a program in plain BigInt arithmetic: the reference for `runModular`. Vectors come word by word, or undefined if zero. */
export function runBigInt(program: Program, shapes: MultiDegreeShapes): (Lanes | undefined)[] {
  const vectors = program.run<readonly bigint[]>(({ shape, width, terms, values }, valueOf) => {
    if (values) return values;
    const sum = new Array<bigint>(shape.size * width).fill(0n);
    for (const term of terms) {
      const { left, right } = term;
      addTerm(sum, shape.size, term, valueOf(left), valueOf(right), shapes.offsets(left.shape, right.shape));
    }
    return sum;
  });
  return vectors.map((vector, k) => {
    const { shape, width } = program.wanted[k];
    return lanesOf(vector.map((_, at) => vector[(at % width) * shape.size + Math.floor(at / width)]));
  });
}
