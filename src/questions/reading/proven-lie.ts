import { generatorNames, sum } from '../../algebra/expression/builders.ts';
import { constantTerm, degreeBound, lieTest } from '../../algebra/expression/shape.ts';
import type { Expression } from '../../algebra/expression/tree.ts';
import { nonZeroDegrees } from '../../algebra/series.ts';
import { computeSeries } from '../../engine/jobs/series-job.ts';

/** Exponents up to this degree are expanded to see whether they cancel. */
const EXPANDED_DEGREE = 3;

function vanishes(expression: Expression): boolean {
  const degree = degreeBound(expression);
  if (degree === 0 || degree > EXPANDED_DEGREE) return false;
  const series = computeSeries({ expression, generators: generatorNames(expression), basis: 'words' }, degree);
  return nonZeroDegrees(series).length === 0;
}

/** Whether the expression is a Lie element in every degree: by its shape, or as a conjugate of one. */
export function isProvenLie(expression: Expression): boolean {
  return constantTerm(expression).length === 0 && lieTest((x, y) => vanishes(sum(x, y)))(expression);
}
