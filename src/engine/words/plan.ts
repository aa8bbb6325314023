import { dysonSeries } from '../../algebra/expression/builders.ts';
import { constantTerm, reciprocalOfConstant, staysInLimit } from '../../algebra/expression/shape.ts';
import { fold, type Expression } from '../../algebra/expression/tree.ts';
import { factorial, wholePower } from '../../algebra/scalars/integer.ts';
import * as P from '../../algebra/scalars/polynomial.ts';
import type { Polynomial } from '../../algebra/scalars/polynomial.ts';
import { rational } from '../../algebra/scalars/rational.ts';
import { InputError } from '../../basics/input-error.ts';
import type { PlannedSeries, RecipeAlgebra } from './recipes.ts';
import { hasOnlyOddDegrees } from './short-cuts.ts';

/** Evaluates a tree on planned series, up to `maxDegree`. */
export function planExpression(
  expression: Expression,
  generators: readonly string[],
  algebra: RecipeAlgebra,
  maxDegree: number,
): PlannedSeries {
  const one = algebra.scalar(P.ONE);
  const sumOfProducts = (...pairs: [PlannedSeries, PlannedSeries][]) => algebra.sumOfProducts(pairs, maxDegree);
  const times = (a: PlannedSeries, b: PlannedSeries): PlannedSeries => sumOfProducts([a, b]);

  /** Factors of single words, such as e^A, cost nothing until they meet, so it grows from the first that is not. */
  function product(factors: readonly PlannedSeries[]): PlannedSeries {
    const first = factors.findIndex((factor) => factor.some(({ recipe }) => recipe.word === undefined));
    const head = factors.slice(0, first + 1).reduceRight((right, left) => times(left, right), one);
    return factors.slice(first + 1).reduce(times, head);
  }

  /** The sum of c_k·y^k as c_0 + y·(c_1 + y·(...)), where y is the argument without its constant term. */
  function horner(argument: PlannedSeries, coefficient: (k: number) => Polynomial): PlannedSeries {
    const y = argument.filter((summand) => summand.recipe.shape.degree > 0);
    const lowest = y.at(0)?.recipe.shape.degree ?? maxDegree + 1;
    let sum: PlannedSeries = [];
    // Step k is multiplied by y another k times, so it needs that much less of the degree.
    for (let k = Math.floor(maxDegree / lowest); k >= 0; k--) {
      const constant = [one, algebra.scalar(coefficient(k))] as const;
      sum = algebra.sumOfProducts([constant, algebra.commuting(y, sum)], maxDegree - k * lowest);
    }
    return sum;
  }

  /** 1/(c + y) = 1/c - y/c² + y²/c³ - ... */
  function inverse(base: PlannedSeries, constant: Polynomial): PlannedSeries {
    const reciprocal = reciprocalOfConstant(constant);
    return horner(base, (k) => P.multiply(reciprocal, P.power(P.negate(reciprocal), k)));
  }

  /** If Z is odd, the odd part S of e^Z is sinh Z, so Z = S·(a series in S²): half the products of a log. */
  function oddLogarithm(argument: PlannedSeries): PlannedSeries {
    const odd = argument.filter((summand) => summand.recipe.shape.degree % 2 === 1);
    return times(...algebra.commuting(odd, horner(times(odd, odd), arsinhCoefficient)));
  }

  const valueOf: (node: Expression) => PlannedSeries = fold<PlannedSeries>({
    scalar: (value) => algebra.scalar(value),
    generator: (name) => times(one, algebra.letter(numberOf(name, generators))),
    sum: (terms) =>
      algebra.sumOfProducts(
        terms.map((term) => [one, term]),
        maxDegree,
      ),
    product,
    commutator: (left, right) => sumOfProducts([left, right], [times(algebra.scalar(P.negate(P.ONE)), right), left]),
    exp: (argument) => horner(argument, (k) => P.constant(rational(1n, factorial(k)))),
    ordered: (_, node) => valueOf(dysonSeries(node, maxDegree)),
    log: (argument, node) => (hasOnlyOddDegrees(node) ? oddLogarithm(argument) : horner(argument, logCoefficient)),
    power: (base, node) =>
      wholePower(
        node.exponent < 0 ? inverse(base, constantTerm(node.base)) : base,
        Math.abs(node.exponent),
        one,
        times,
      ),
    part: (argument, degree) => argument.filter((summand) => summand.recipe.shape.degree === degree),
    truncated: (argument) => argument,
    limit: (argument, node) =>
      algebra.sumOfProducts([[one, argument]], maxDegree, (monomial) => staysInLimit({ monomial }, node)),
    shortCut: refuseWrongConstant,
  });
  return valueOf(expression);
}

/** log(1 + y) = y - y²/2 + y³/3 - ... */
const logCoefficient = (k: number): Polynomial => (k === 0 ? P.ZERO : P.constant(rational(k % 2 === 1 ? 1 : -1, k)));

/** arsinh x is the sum of (-1)^k·(2k)!/(4^k·k!²·(2k+1))·x^(2k+1). */
function arsinhCoefficient(k: number): Polynomial {
  const sign = k % 2 === 0 ? 1n : -1n;
  return P.constant(rational(sign * factorial(2 * k), 4n ** BigInt(k) * factorial(k) ** 2n * BigInt(2 * k + 1)));
}

function numberOf(name: string, generators: readonly string[]): number {
  const number = generators.indexOf(name);
  if (number >= 0) return number;
  throw new InputError({ kind: 'unknown-generator', message: `${name} is missing from the list of generators.` });
}

function refuseWrongConstant(node: Expression): undefined {
  if (node.kind === 'exp' && constantTerm(node.argument).length > 0)
    throw new InputError({ kind: 'exp-constant', message: 'An exponent must have no constant term.' });
  if (node.kind === 'log' && !P.equals(constantTerm(node.argument), P.ONE))
    throw new InputError({ kind: 'log-constant', message: 'log needs an argument that starts with 1.' });
}
