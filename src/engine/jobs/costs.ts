import { scalarNames } from '../../algebra/expression/builders.ts';
import { childrenOf, isExponential, nodesOf, oncePerNode, type Expression } from '../../algebra/expression/tree.ts';
import { totalOf, wordCount, type MultiDegree } from '../../algebra/multi-degree.ts';
import { bitLength, factorial } from '../../algebra/scalars/integer.ts';
import { isUnit } from '../../algebra/scalars/monomial.ts';
import { countMultiDegrees } from '../bases/counts.ts';
import type { LieBasis } from '../bases/tables.ts';
import { LANE_BITS } from '../coefficients.ts';
import { lazardKernelTakes } from '../coordinates/lazard-kernel.ts';
import { liftingTakes } from '../coordinates/right-normed-kernel.ts';
import { planExpression } from '../words/plan.ts';
import { RecipeAlgebra } from '../words/recipes.ts';
import { MultiDegreeShapes } from '../words/shapes.ts';
import type { JobSpec } from './job-spec.ts';

export interface Cost {
  readonly seconds: number;
  readonly bytes: number;
}

/** What an expression brings to the cost formulas. They guide estimates and scheduling, never a result. */
export interface CostFactors {
  /** Products of two full series that one evaluation takes. */
  readonly products: number;
  /** Machine words in a coefficient. */
  lanes(degree: number): number;
  /** Monomials in a block. */
  parts(degree: number): number;
}

/** Sums and brackets of generators stay within a few blocks, however many there are. */
const isInfinite: (node: Expression) => boolean = oncePerNode(
  (node) => isExponential(node) || node.kind === 'log' || node.kind === 'power' || childrenOf(node).some(isInfinite),
);

export function costFactorsOf({ expression, generators }: JobSpec): CostFactors {
  let [products, scalarBits, symbolic] = [0, 0, false];
  for (const node of nodesOf(expression)) {
    if (node.kind === 'log') products += 2;
    if (node.kind === 'ordered') products += node.terms.length;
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
  const variables = symbolic ? effectiveVariables(expression, generators, free) : 0;
  return {
    products: Math.max(products, 0.1),
    lanes: (degree) => Math.ceil((1 + bitLength(factorial(degree)) + degree * (0.7 * scalarBits - 0.8)) / LANE_BITS),
    parts: (degree) => (symbolic ? Math.max(1, monomialCount(variables, degree) / countMultiDegrees(degree, free)) : 1),
  };
}

/** (variables + degree - 1) choose degree, also for a number of variables that is not whole. */
function monomialCount(variables: number, degree: number): number {
  let count = 1;
  for (let k = 1; k <= degree; k++) count *= (variables + k - 1) / k;
  return count;
}

/** Past this many nodes times pairs of symbols, even degree 2 takes long to plan, and each symbol counts as a variable. */
const MOST_PLANNED = 400_000;

/** Fits `monomialCount` to the number of summands that the expression has in degree 2. */
function effectiveVariables(expression: Expression, generators: readonly string[], free: MultiDegree): number {
  const symbols = scalarNames(expression).length;
  if (symbols > 4 && symbols ** 2 * nodesOf(expression).length > MOST_PLANNED) return symbols + generators.length;
  const algebra = new RecipeAlgebra(new MultiDegreeShapes(free));
  const degrees = planExpression(expression, generators, algebra, 2).map((summand) => summand.recipe.shape.degree);
  const countOf = (degree: number): number => degrees.filter((other) => other === degree).length;
  // The squares of letters drop out of a Lie element, which halves the count at worst.
  return Math.max(countOf(1), Math.sqrt(3 * countOf(2)), generators.length);
}

// The constants are fitted to runs of the benchmark, on the machine that docs/performance.md names.

/** Whether the block is beyond the kernel's machine words, so that BigInt does the work. */
function needsBigInt(basis: LieBasis, counts: MultiDegree): boolean {
  if (basis === 'right-normed') return !liftingTakes(wordCount(counts) / totalOf(counts), totalOf(counts));
  return typeof basis === 'function' || !lazardKernelTakes(basis, counts);
}

/** Turning one part of a block into coordinates. `lanes` is the number of machine words in a coefficient. */
export function coordinatesCost(basis: LieBasis, counts: MultiDegree, lanes: number): Cost {
  const [degree, words, slow] = [totalOf(counts), wordCount(counts), needsBigInt(basis, counts)];
  if (basis === 'right-normed') {
    const rows = words / degree;
    const perEntry = (slow ? 40 : 1) * (6e-9 + 4e-13 * rows);
    return { seconds: 1e-4 + 1e-6 * words + rows ** 2 * perEntry, bytes: (slow ? 30 : 0.8) * rows ** 2 + 30 * words };
  }
  if (slow) return { seconds: 1e-4 + 5e-7 * words * degree, bytes: 200 * words };
  return { seconds: 5e-5 + 3e-9 * words * degree * (0.8 + 0.2 * lanes), bytes: 7 * words * lanes };
}

/** What that keeps on the JavaScript heap. The kernel has a memory of its own. */
export function coordinatesHeap(basis: LieBasis, counts: MultiDegree, lanes: number): number {
  if (!needsBigInt(basis, counts)) return 0;
  const [degree, words] = [totalOf(counts), wordCount(counts)];
  return basis === 'right-normed' ? 15 * (words / degree) ** 2 : words * (32 + 8 * lanes);
}

/** Expanding an expression into the words of one degree. `products` counts the dense products that it takes. */
export function wordsCost(degree: number, words: number, lanes: number, products: number): Cost {
  // Vectors of over half a million words outgrow the processor's caches.
  const slowdown = Math.max(1, words / 2 ** 19) ** 0.3;
  return { seconds: 1e-3 + 1.2e-9 * slowdown * words * degree * lanes * products, bytes: words * (54 + 29 * lanes) };
}
