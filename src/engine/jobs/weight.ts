import { childrenOf, oncePerNode, type Expression } from '../../algebra/expression/tree.ts';
import { bitLength, factorial } from '../../algebra/scalars/integer.ts';
import { isUnit } from '../../algebra/scalars/monomial.ts';
import { LANE_BITS } from '../lanes.ts';
import { BlockShapes } from '../words/block-shapes.ts';
import { planExpression } from '../words/plan.ts';
import { RecipeAlgebra } from '../words/recipes.ts';
import { countBlocks } from './counts.ts';
import type { JobSpec } from './job-spec.ts';

/** Rough measures of how heavy an expression is. They guide estimates and scheduling, never a result. */
export interface Weight {
  /** Products of two full series that one evaluation takes. */
  readonly products: number;
  /** Machine words in a coefficient. */
  lanes(degree: number): number;
  /** Monomials in a block. */
  parts(degree: number): number;
}

/** Sums and brackets of generators stay within a few blocks, however many there are. */
const isInfinite: (node: Expression) => boolean = oncePerNode(
  (node) => node.kind === 'exp' || node.kind === 'log' || node.kind === 'power' || childrenOf(node).some(isInfinite),
);

export function weightOf({ expression, generators }: JobSpec): Weight {
  const nodes = new Set<Expression>([expression]);
  for (const node of nodes) for (const child of childrenOf(node)) nodes.add(child);

  let [products, scalarBits, symbolic] = [0, 0, false];
  for (const node of nodes) {
    if (node.kind === 'log') products += 2;
    if (node.kind === 'part') products += 0.5;
    // Most exponentials are of one generator, and multiplying by those is cheap.
    if (node.kind === 'exp') products += isInfinite(node.argument) ? 1 : 0.15;
    if (node.kind === 'commutator' && isInfinite(node)) products += 1;
    if (node.kind === 'power') products += 2 * Math.log2(1 + Math.abs(node.exponent));
    if (node.kind !== 'scalar') continue;
    for (const { monomial, coefficient } of node.value) {
      scalarBits = Math.max(scalarBits, bitLength(coefficient.numerator) - 1, bitLength(coefficient.denominator) - 1);
      symbolic ||= !isUnit(monomial);
    }
  }

  const free = generators.map(() => Infinity);
  const variables = symbolic ? effectiveVariables(expression, generators) : 0;
  return {
    products: Math.max(products, 0.1),
    lanes: (degree) => Math.ceil((1 + bitLength(factorial(degree)) + degree * (0.7 * scalarBits - 0.8)) / LANE_BITS),
    parts: (degree) => (symbolic ? Math.max(1, monomialCount(variables, degree) / countBlocks(degree, free)) : 1),
  };
}

function monomialCount(variables: number, degree: number): number {
  let count = 1;
  for (let k = 1; k <= degree; k++) count *= (variables + k - 1) / k;
  return count;
}

/** Fits `monomialCount` to the number of summands that the expression has in degree 2. */
function effectiveVariables(expression: Expression, generators: readonly string[]): number {
  const algebra = new RecipeAlgebra(new BlockShapes(generators.map(() => Infinity)));
  const degrees = planExpression(expression, generators, algebra, 2).map((summand) => summand.recipe.shape.degree);
  const countOf = (degree: number): number => degrees.filter((other) => other === degree).length;
  // The squares of letters drop out of a Lie element, which halves the count at worst.
  return Math.max(countOf(1), Math.sqrt(3 * countOf(2)), generators.length);
}
