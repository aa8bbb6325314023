import fc from 'fast-check';
import * as E from '../expression/builders.ts';
import * as P from '../scalars/polynomial.ts';
import { rational } from '../scalars/rational.ts';

export const NAMES = ['A', 'B', 'C', 'D'];

export const smallRationals = fc
  .tuple(fc.integer({ min: -6, max: 6 }), fc.integer({ min: 1, max: 6 }))
  .map(([top, bottom]) => rational(top, bottom));

const hugeRationals = fc
  .tuple(fc.bigInt({ min: -(2n ** 200n), max: 2n ** 200n }), fc.bigInt({ min: 1n, max: 2n ** 150n }))
  .map(([top, bottom]) => rational(top, bottom));

const numericScalars = fc
  .oneof({ arbitrary: smallRationals, weight: 5 }, { arbitrary: hugeRationals, weight: 1 })
  .map(P.constant);

export const symbolicScalars = fc
  .array(fc.tuple(fc.constantFrom(P.ONE, P.I, P.symbol('s'), P.symbol('t'), P.invert(P.symbol('t'))), smallRationals), {
    minLength: 1,
    maxLength: 2,
  })
  .map((terms) => P.collect(terms.flatMap(([monomial, factor]) => P.scale(monomial, factor))));

/** Lie elements by shape, with nested logs, and the products of exponentials that they take the log of. */
export function randomTrees(generators, scalars = numericScalars) {
  return fc.letrec((tie) => ({
    lie: fc.oneof(
      { maxDepth: 2 },
      fc.tuple(scalars, fc.constantFrom(...generators)).map(([factor, name]) => E.term(factor, E.generator(name))),
      fc.tuple(tie('lie'), tie('lie')).map(([a, b]) => E.sum(a, b)),
      fc.tuple(tie('lie'), tie('lie')).map(([a, b]) => E.commutator(a, b)),
      tie('group').map(E.logarithm),
    ),
    group: fc
      .array(fc.tuple(tie('lie'), fc.constantFrom(1, 1, 1, 1, -1, 2)), { minLength: 1, maxLength: 3 })
      .map((factors) => E.productOf(factors.map(([exponent, times]) => E.power(E.exponential(exponent), times)))),
  }));
}

/** The log of a product in which every generator has an exponential, so that no block is empty by luck. */
export function randomLogs(generators, scalars = numericScalars) {
  const plain = generators.map((name) => E.exponential(E.generator(name)));
  return randomTrees(generators, scalars).group.map((group) => E.logarithm(E.product(group, ...plain)));
}

/** log(e^(c1 X1) e^(c2 X2) ...) from pairs such as ['A', 1, 2] for A/2. */
export function logOfProduct(...factors) {
  const exponentials = factors.map(([name, top = 1, bottom = 1]) =>
    E.exponential(E.term(rational(top, bottom), E.generator(name))),
  );
  return E.logarithm(E.productOf(exponentials));
}

export function coefficientTexts(series) {
  return Array.from({ length: series.dimension }, (_, row) => series.fractionText(row));
}
