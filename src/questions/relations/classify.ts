import { difference, generatorNames } from '../../algebra/expression/builders.ts';
import { constantTerm, degreeBound, withoutConstant } from '../../algebra/expression/shape.ts';
import type { Expression } from '../../algebra/expression/tree.ts';
import { denominatorOf } from '../../algebra/scalars/polynomial.ts';
import { nonZeroDegrees, nonZeroRows, type Series } from '../../algebra/series.ts';
import { InputError, type Span } from '../../basics/input-error.ts';
import { countRows } from '../../engine/jobs/estimate.ts';
import { computeSeries } from '../../engine/jobs/series-job.ts';
import { LIMITS } from '../../syntax/faults.ts';
import type { Relation } from '../../syntax/formula.ts';
import type { HomogeneousRelation } from './ideal.ts';

export function refusal(kind: string, message: string, span?: Span): InputError {
  return new InputError({ kind, key: 'assume', message, span });
}

/** A relation is expanded while the settings are read, so it must be small. */
const MOST_WORDS = 50_000n;
const HIGHEST_DEGREE = 40;

/** Without its constant term, in the Lyndon basis or else in words. Undefined if it is too large. */
function expanded(polynomial: Expression, generators: readonly string[]): Series | undefined {
  const degree = Math.max(1, degreeBound(polynomial));
  const expression = withoutConstant(polynomial);
  const spec = { expression, generators, caps: generators.map((name) => degreeBound(polynomial, name)) };
  const isSmall = degree <= HIGHEST_DEGREE && countRows({ ...spec, basis: 'words' }, degree) <= MOST_WORDS;
  return isSmall ? computeSeries({ ...spec, basis: 'lyndon' }, degree) : undefined;
}

interface Classified {
  /** Whether it is a constant and a sum of commutators. */
  readonly isLie: boolean;
  /** Whether it has one degree and rational coefficients, or always holds. */
  readonly isHomogeneous: boolean;
  readonly homogeneous?: HomogeneousRelation;
}

export function classify(
  { left, right, span }: Relation & { readonly span: Span },
  text: string,
  generators: readonly string[],
): Classified {
  const whole = difference(left, right);
  const degree = degreeBound(whole);
  const own = generators.length > LIMITS.generators ? generatorNames(whole) : generators;
  const series = own.length <= LIMITS.generators && degree < Infinity ? expanded(whole, own) : undefined;
  if (!series) {
    const why = degree < Infinity ? `degree ${degree}, which is too high` : 'an exponential, a logarithm or an inverse';
    throw refusal(
      'unsupported-relation',
      `The relation ${text} has ${why}. Relations are polynomials, such as [A,[A,B]]=0, [x,p]=i hbar or c^2=0.`,
      span,
    );
  }
  const [isLie, degrees] = [series.basis !== 'words', nonZeroDegrees(series)];
  const isHomogeneous =
    isLie && constantTerm(whole).length === 0 && (degrees.length === 0 || (degrees.length === 1 && !series.symbolic));
  if (!isHomogeneous || degrees.length === 0) return { isLie, isHomogeneous };
  const rows = [...nonZeroRows(series, degrees[0])];
  const common = denominatorOf(rows.flatMap((row) => series.coefficient(row)));
  const terms = rows.map((row) => {
    const [{ coefficient }] = series.coefficient(row);
    return { element: series.element(row), coefficient: (coefficient.numerator * common) / coefficient.denominator };
  });
  return { isLie, isHomogeneous, homogeneous: { degree: degrees[0], terms } };
}
