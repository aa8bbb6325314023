import { nodesOf, type Expression } from '../../algebra/expression/tree.ts';
import type { MultiDegree } from '../../algebra/multi-degree.ts';
import { unlessRefused } from '../../basics/input-error.ts';
import { tidied, type Block } from '../coefficients.ts';
import { hasKernel, withKernel, type Arithmetic } from '../kernel/instance.ts';
import { spelled } from './monomials.ts';
import { planExpression } from './plan.ts';
import { Program, runBigInt } from './program.ts';
import { RecipeAlgebra, type PlannedSeries, type PlanSize } from './recipes.ts';
import { primesFor } from './remainders.ts';
import { runModular } from './run-modular.ts';
import { DegreeShapes, MultiDegreeShapes, type Shapes } from './shapes.ts';

export interface Expansion {
  readonly expression: Expression;
  readonly generators: readonly string[];
  readonly caps: MultiDegree;
  /** The degrees wanted, ascending. */
  readonly degrees: readonly number[];
  /** The expression is a Lie element, and a block may end after its `leadingWords`. */
  readonly onlyLeading?: boolean;
}

/** With fewer multiplications in a term, reducing its factor modulo every prime costs more than BigInt does. */
export const MODULAR_TERM_SIZE = 12;
/** Past this many brackets and products, the tree is a pasted sum, whose terms each fill one block. */
const MAX_DENSE_PRODUCTS = 500;
/** A plan of this size takes some tens of milliseconds. */
export const QUICK_PLAN_BYTES = 6e6;

/** Whether vectors over whole degrees would be mostly full: no caps, and about one monomial in each degree. */
export function fillsDegrees({ expression, generators, caps }: Omit<Expansion, 'degrees'>): boolean {
  if (generators.length === 0 || caps.some((cap) => cap < Infinity) || !hasKernel()) return false;
  const products = nodesOf(expression).filter(({ kind }) => kind === 'commutator' || kind === 'product');
  if (products.length > MAX_DENSE_PRODUCTS) return false;
  const algebra = new RecipeAlgebra(new DegreeShapes(generators.length), QUICK_PLAN_BYTES);
  const summands = unlessRefused(() => planExpression(expression, generators, algebra, 2));
  return summands !== undefined && summands.flatMap(({ monomials }) => monomials).length <= 4;
}

/** The non-zero blocks of word coefficients of any expression. */
export function expandIntoWords(
  expansion: Expansion,
  arithmetic: Arithmetic = 'auto',
  onFraction?: (fraction: number) => void,
): Block[] {
  // A formula for the words leaves only degree 1 to be expanded, which is not worth a search for primes.
  const dense = arithmetic === 'auto' && Math.max(...expansion.degrees) > 1 && fillsDegrees(expansion);
  const byDegree = dense && expandIn(new DegreeShapes(expansion.generators.length), expansion, 'kernel', onFraction);
  return byDegree || (expandIn(new MultiDegreeShapes(expansion.caps), expansion, arithmetic, onFraction) ?? []);
}

/** The program for an expansion, and the summands whose numerators it computes. Throws if it gets too large. */
export function planIn(
  shapes: Shapes,
  { expression, generators, degrees }: Expansion,
  mostBytes?: number,
): { summands: PlannedSeries; program: Program; size: PlanSize } {
  const algebra = new RecipeAlgebra(shapes, mostBytes);
  const summands = planExpression(expression, generators, algebra, Math.max(...degrees)).filter((summand) =>
    degrees.includes(summand.recipe.shape.degree),
  );
  return {
    summands,
    program: new Program(summands.map((summand) => algebra.numeratorsOf(summand))),
    size: algebra.size,
  };
}

/** Undefined if the shapes are not blocks and the numbers are too large for the kernel. */
function expandIn(
  shapes: Shapes,
  expansion: Expansion,
  arithmetic: Arithmetic,
  onFraction?: (fraction: number) => void,
): Block[] | undefined {
  const { summands, program } = planIn(shapes, expansion);
  const modular = arithmetic === 'auto' ? program.meanTermSize() >= MODULAR_TERM_SIZE : arithmetic === 'kernel';
  const primes = modular && hasKernel() && primesFor(program.bound());
  const vectors = primes
    ? withKernel((kernel) => runModular(kernel, program, shapes, primes, expansion.onlyLeading ?? false, onFraction))
    : shapes instanceof MultiDegreeShapes && runBigInt(program, shapes).map((lanes) => [lanes]);
  if (!vectors) return undefined;

  return summands.flatMap(({ monomials: known, denominator, recipe: { shape } }, k) => {
    const monomials = known.map(spelled);
    return shapes.multiDegreesIn(shape).flatMap((multiDegree, place) => {
      const numerators = vectors[k][place];
      return numerators ? tidied({ multiDegree, monomials, denominator, numerators }) : [];
    });
  });
}
