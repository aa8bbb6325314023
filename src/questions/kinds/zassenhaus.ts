import { exponential, generator, negation, sum, term } from '../../algebra/expression/builders.ts';
import { constantTerm } from '../../algebra/expression/shape.ts';
import type { Expression } from '../../algebra/expression/tree.ts';
import { nonZeroRows } from '../../algebra/series.ts';
import { InputError } from '../../basics/input-error.ts';
import type { JobSpec } from '../../engine/jobs/job-spec.ts';
import { computeSeries } from '../../engine/jobs/series-job.ts';
import { nameOf } from '../../notation/spelling.ts';
import { MAX_DEGREE } from '../../settings/keys/job.ts';
import { settingError, type Settings } from '../../settings/settings.ts';
import type { Formula } from '../../syntax/formula.ts';
import type { Note } from '../reading/notes.ts';
import { isProvenLie } from '../reading/proven-lie.ts';
import type { Product, Reading } from '../reading/reading.ts';

/**
 * Takes e^X apart as e^(aA) e^(bB) e^C2 e^C3 ... (right) or ... e^C3 e^C2 e^(bB) e^(aA) (left), up to `maxDegree`.
 * X has no constant term; if it is a Lie element, so is each exponent.
 *
 * With the factors up to degree m divided out, the remainder e^C(m+1) e^C(m+2) ... is 1 + C(m+1) + ... + C(2m+1)
 * up to degree 2m+1, since a product of two exponents starts at 2m+2. So C(n) is its part of degree n for any m from
 * floor(n/2) to n - 1, and `dividedOut(n)` chooses m.
 */
export function peel(
  exponent: Expression,
  { side, equals }: Product,
  generators: readonly string[],
  maxDegree: number,
  dividedOut: (degree: number) => number,
): Record<'linear' | 'remainders' | 'higher', Expression[]> {
  const divide = (whole: Expression, by: Expression): Expression => {
    const inverse = exponential(negation(by));
    // The builder would flatten the product, and so lose the remainder as a shared node.
    return { kind: 'product', factors: side === 'right' ? [inverse, whole] : [whole, inverse] };
  };
  const series = computeSeries({ expression: exponent, generators, basis: 'words' }, 1);
  const linear = [...nonZeroRows(series, 1)].map((row) =>
    term(series.coefficient(row), generator(generators[series.foliage(row)[0]])),
  );
  const remainders = [linear.reduce(divide, equals)];
  const higher: Expression[] = [];
  for (let degree = 2; degree <= maxDegree; degree++) {
    const m = dividedOut(degree);
    remainders[m - 1] ??= divide(remainders[m - 2], higher[m - 2]);
    higher.push({ kind: 'part', argument: remainders[m - 1], degree });
  }
  return { linear, remainders, higher };
}

/** What was typed, of that which is factored. */
export function factoredAs(expression: Expression): 'exponential' | 'product' | 'exponent' {
  return expression.kind !== 'log' ? 'exponent' : expression.argument.kind === 'exp' ? 'exponential' : 'product';
}

/** The exponents of a Zassenhaus product: each term of degree 1 is a factor of its own, and degree n is C_n. */
export const zassenhausKind = {
  read({ expression, right }: Formula, { zassenhaus: side }: Settings) {
    if (!side) return undefined;
    if (right) {
      throw settingError(
        'unsupported-combination',
        'zassenhaus',
        (it) => `${it} factors one expression, not an equation. Leave out ${it}, or one side of the equation.`,
      );
    }
    const equals = expression.kind === 'log' ? expression.argument : exponential(expression);
    const labels = [nameOf(side === 'right' ? 'C' : 'D')];
    return { kind: `zassenhaus-${side}`, labels, product: { side, equals } } as const;
  },

  job(spec: JobSpec, { product }: Reading): JobSpec {
    if (!product || constantTerm(spec.expression).length > 0) {
      const message =
        'A Zassenhaus product needs an exponential such as exp(A+B), a product of exponentials, or an exponent without a constant term.';
      throw new InputError({ kind: 'unsupported-combination', key: 'expression', message });
    }
    // One tree serves every N, so that a finished job can be taken further.
    const { linear, higher } = peel(spec.expression, product, spec.generators, MAX_DEGREE, (n) => Math.floor(n / 2));
    return { ...spec, expression: sum(...linear, ...higher), knownLie: isProvenLie(spec.expression) };
  },

  notes({ formula: { expression }, product }: Reading): Note[] {
    return product ? [{ kind: 'factored', what: factoredAs(expression), side: product.side }] : [];
  },
};
