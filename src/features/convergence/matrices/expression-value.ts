import { constantTerm, isScalar } from '../../../algebra/expression/shape.ts';
import { fold, type Expression } from '../../../algebra/expression/tree.ts';
import { InputError } from '../../../messages/input-error.ts';
import {
  commutator,
  exponential,
  identity,
  plus,
  power,
  product,
  times,
  valueAtOne,
  zero,
  type Matrix,
} from './matrix.ts';

/** X and k, if the node is k·log X with a whole k. Its exponential is then a power of X. */
export function multipleOfLog(node: Expression): { base: Expression; exponent: number } | undefined {
  if (node.kind === 'log') return { base: node.argument, exponent: 1 };
  if (node.kind !== 'product') return undefined;
  const operators = node.factors.filter((factor) => !isScalar(factor));
  const inner = operators.length === 1 ? multipleOfLog(operators[0]) : undefined;
  const [real, imaginary] = valueAtOne(constantTerm({ kind: 'product', factors: node.factors.filter(isScalar) }));
  return inner && imaginary === 0 && Number.isInteger(real) ? { ...inner, exponent: inner.exponent * real } : undefined;
}

function refuseBranch(): never {
  throw new InputError({
    kind: 'no-true-product',
    message:
      'This expression has no true product to compare with: a logarithm or a root stands inside it, and for matrices its value depends on a branch. Use one log of a product, or an equation between two products.',
  });
}

/** The value of an expression at matrices, without any series. Throws an InputError if it needs a logarithm. */
export function valueOf(expression: Expression, matrices: ReadonlyMap<string, Matrix>, size: number): Matrix {
  const value: (node: Expression) => Matrix = fold({
    scalar: (scalar) => times(valueAtOne(scalar), identity(size)),
    generator: (name) => matrices.get(name) ?? zero(size),
    sum: (terms) => terms.reduce(plus, zero(size)),
    product: (factors) => factors.reduce(product, identity(size)),
    commutator,
    exp: exponential,
    log: refuseBranch,
    power: (base, { exponent }) => power(base, exponent),
    part: refuseBranch,
    shortCut(node) {
      const logged = node.kind === 'exp' ? multipleOfLog(node.argument) : undefined;
      return logged && power(value(logged.base), logged.exponent);
    },
  });
  return value(expression);
}
