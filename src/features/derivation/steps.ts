import { difference, identity, power, productOf, sumOf, term } from '../../algebra/expression/builders.ts';
import { isScalar } from '../../algebra/expression/shape.ts';
import { childrenOf, oncePerNode, treeNumbering, type Expression } from '../../algebra/expression/tree.ts';
import { rational } from '../../algebra/scalars/rational.ts';
import type { Product } from '../../questions/reading/reading.ts';
import { peel } from '../../questions/kinds/zassenhaus.ts';

/** One step of a derivation by hand. It names the sub-expressions whose words it shows; nothing is computed yet. */
export type Step =
  | { readonly kind: 'exponentials'; readonly nodes: readonly Expression[] }
  /** Products factor by factor, powers and commutators. */
  | { readonly kind: 'products'; readonly nodes: readonly Expression[] }
  /** X, X^2, ... for the log of 1 + X. */
  | {
      readonly kind: 'powers';
      readonly log: Expression;
      readonly argument: Expression;
      readonly nodes: readonly Expression[];
    }
  /** X, -X^2/2, ... add up to the log. */
  | { readonly kind: 'logarithm'; readonly total: Expression; readonly nodes: readonly Expression[] }
  /** The summands of an expression that is no log. */
  | { readonly kind: 'sum'; readonly total: Expression; readonly nodes: readonly Expression[] }
  /** What is left of `whole` without its factors of degree 1, then without e^C2, and so on. */
  | {
      readonly kind: 'remainders';
      readonly whole: Expression;
      readonly linear: readonly Expression[];
      readonly nodes: readonly Expression[];
    }
  | { readonly kind: 'commutators'; readonly total: Expression };

const hasSeries: (node: Expression) => boolean = oncePerNode(
  (node) => node.kind === 'exp' || node.kind === 'log' || childrenOf(node).some(hasSeries),
);

/** A long product shows this many partial products before the whole. */
export const MOST_PARTIAL_PRODUCTS = 3;

function partialProducts(factors: readonly Expression[]): Expression[] {
  const first = factors.findIndex((factor) => !isScalar(factor));
  const count = Math.min(factors.length - first - 2, MOST_PARTIAL_PRODUCTS);
  return Array.from({ length: count }, (_, place) => productOf(factors.slice(0, first + place + 2)));
}

function logarithmSteps(log: Expression, argument: Expression, degree: number): Step[] {
  const x = difference(argument, identity);
  const nodes = Array.from({ length: degree }, (_, place) => power(x, place + 1));
  const summands = nodes.map((node, place) => term(rational((-1) ** place, place + 1), node));
  return [
    { kind: 'powers', log, argument, nodes },
    { kind: 'logarithm', total: log, nodes: summands },
  ];
}

/** From the inside out. What an exponent needs comes before its exponential. */
function expansionSteps(expression: Expression, degree: number): Step[] {
  const steps: Step[] = [];
  // e^A is expanded once, however often it is written.
  const numberOf = treeNumbering();
  const seen = new Set<number>();
  const [exponentials, products]: Expression[][] = [[], []];
  const flush = (): void => {
    if (exponentials.length > 0) steps.push({ kind: 'exponentials', nodes: exponentials.splice(0) });
    if (products.length > 0) steps.push({ kind: 'products', nodes: products.splice(0) });
  };
  const visit = (node: Expression, inExponent: boolean): void => {
    // A polynomial in an exponent is multiplied out along with its exponential.
    if (isScalar(node) || (inExponent && !hasSeries(node)) || seen.has(numberOf(node))) return;
    seen.add(numberOf(node));
    for (const child of childrenOf(node)) visit(child, inExponent || node.kind === 'exp');
    if (node.kind === 'exp') {
      if (hasSeries(node.argument)) flush();
      exponentials.push(node);
    } else if (node.kind === 'log') {
      flush();
      steps.push(...logarithmSteps(node, node.argument, degree));
    } else if (node.kind === 'product') {
      const isMultiple = node.factors.filter((factor) => !isScalar(factor)).length < 2;
      if (!isMultiple) products.push(...partialProducts(node.factors), node);
    } else if (node.kind === 'power' || node.kind === 'commutator') products.push(node);
  };
  visit(expression, false);
  flush();
  return steps;
}

/** The way from an expression to its commutators, up to a degree. */
export function derivationSteps(total: Expression, degree: number): Step[] {
  const steps = expansionSteps(total, degree);
  if (total.kind !== 'log') steps.push({ kind: 'sum', total, nodes: total.kind === 'sum' ? total.terms : [total] });
  return [...steps, { kind: 'commutators', total }];
}

/** The way to the exponents of a product: each is the lowest part of what the earlier factors leave. */
export function productSteps(
  exponent: Expression,
  product: Product,
  generators: readonly string[],
  degree: number,
): Step[] {
  const { linear, remainders, higher } = peel(exponent, product, generators, degree, (next) => next - 1);
  return [
    ...expansionSteps(product.equals, degree),
    { kind: 'remainders', whole: product.equals, linear, nodes: remainders },
    { kind: 'commutators', total: sumOf([...linear, ...higher]) },
  ];
}

/** Each expression of the first step, with those in its place in the others, where they have the same form. */
export function counterparts([step, ...others]: readonly Step[]): Map<Expression, Expression[]> {
  const expressionsOf = (each: Step): Expression[] =>
    Object.values<Step[keyof Step] | Expression | readonly Expression[]>(each)
      .flat()
      .filter((value) => typeof value === 'object');
  const own = expressionsOf(step);
  const alike = others.map(expressionsOf).filter(({ length }) => length === own.length);
  return new Map(own.map((expression, place) => [expression, alike.map((list) => list[place])]));
}
