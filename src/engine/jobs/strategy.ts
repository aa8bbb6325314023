import { isLieByShape } from '../../algebra/expression/shape.ts';
import type { MultiDegree } from '../../algebra/multi-degree.ts';
import type { PlainProduct } from '../words/plain-product.ts';
import { asPlainProduct, hasOnlyOddDegrees } from '../words/short-cuts.ts';
import { evenRuleOf, type EvenRule } from '../coordinates/even-degrees.ts';
import type { JobSpec } from './job-spec.ts';

/** What the tree shows about how a job can be done. */
export interface Strategy {
  readonly caps: MultiDegree;
  readonly mustTestLie: boolean;
  readonly onlyOddDegrees: boolean;
  /** A formula gives the word coefficients from degree 2. */
  readonly product: PlainProduct | undefined;
  readonly evenRule: EvenRule | undefined;
}

export function strategyOf({ expression, generators, basis, caps, knownLie }: JobSpec): Strategy {
  const product = basis === 'words' ? undefined : asPlainProduct(expression, generators);
  return {
    caps: generators.map((_, generator) => caps?.[generator] ?? Infinity),
    mustTestLie: basis !== 'words' && !knownLie && !isLieByShape(expression),
    onlyOddDegrees: hasOnlyOddDegrees(expression),
    product,
    evenRule: evenRuleOf(product, basis),
  };
}
