import { constantTerm, isScalar } from '../../algebra/expression/shape.ts';
import { childrenOf, oncePerNode, treeNumbering, type Expression } from '../../algebra/expression/tree.ts';
import { asRational } from '../../algebra/scalars/polynomial.ts';
import * as Q from '../../algebra/scalars/rational.ts';
import type { Rational } from '../../algebra/scalars/rational.ts';
import type { PlainProduct } from './plain-product.ts';

/** Shared nodes could make a flattened product astronomically long. */
const MAX_FACTORS = 10_000;

/** The factors of nested products in one list, or undefined if there are too many. */
const factorsOf: (node: Expression) => readonly Expression[] | undefined = oncePerNode((node) => {
  if (node.kind !== 'product') return [node];
  const factors: Expression[] = [];
  for (const factor of node.factors) {
    const inner = factorsOf(factor);
    if (!inner || factors.push(...inner) > MAX_FACTORS) return undefined;
  }
  return factors;
});

/** Reads e^(cX) with a rational c. */
function plainExponential(node: Expression): { name: string; scale: Rational } | undefined {
  const factors = (node.kind === 'exp' && factorsOf(node.argument)) || [];
  const operators = factors.filter((factor) => !isScalar(factor));
  const scale = asRational(constantTerm({ kind: 'product', factors: factors.filter(isScalar) }));
  const [operator] = operators;
  return scale && operators.length === 1 && operator.kind === 'generator' ? { name: operator.name, scale } : undefined;
}

export function asPlainProduct(expression: Expression, generators: readonly string[]): PlainProduct | undefined {
  const count = generators.length;
  const factors = (expression.kind === 'log' && factorsOf(expression.argument)) || [];
  if (count < 2 || factors.length < count || factors.length > count + 1) return undefined;
  const exponentials = factors.flatMap((factor) => plainExponential(factor) ?? []);
  const places = generators.map((name) => exponentials.findIndex((exponential) => exponential.name === name));
  if (exponentials.length < factors.length || places.some((place) => place < 0 || place === count)) return undefined;
  const last = exponentials.at(count);
  if (last && last.name !== exponentials[0].name) return undefined;
  return { places, scales: places.map((place) => exponentials[place].scale), closing: last?.scale ?? Q.ZERO };
}

/** Whether the tree shows that all terms have odd degree, as in the log of a palindromic product. */
export function hasOnlyOddDegrees(expression: Expression): boolean {
  const numberOf = treeNumbering();

  /** Changing the sign of every generator inverts it. */
  const isSymmetric: (node: Expression) => boolean = oncePerNode((node) => {
    if (node.kind === 'exp') return parity(node.argument) === 1;
    if (node.kind === 'power') return isSymmetric(node.base);
    const factors = node.kind === 'product' && factorsOf(node);
    if (!factors) return false;
    return factors.every(
      (factor, k) => numberOf(factor) === numberOf(factors[factors.length - 1 - k]) && isSymmetric(factor),
    );
  });

  /** 0 or 1 if all terms have degrees of that parity, else NaN. */
  const parity: (node: Expression) => number = oncePerNode((node) => {
    if (isScalar(node)) return 0;
    switch (node.kind) {
      case 'generator':
        return 1;
      case 'sum':
        return node.terms.map(parity).reduce((a, b) => (a === b ? a : NaN));
      case 'product':
      case 'commutator':
        return childrenOf(node).reduce((total, child) => total + parity(child), 0) % 2;
      case 'log':
        return isSymmetric(node.argument) ? 1 : NaN;
      default:
        return NaN;
    }
  });

  return parity(expression) === 1;
}
