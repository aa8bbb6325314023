import { isLieByShape } from '../../algebra/expression/shape.ts';
import type { Caps } from '../../algebra/multi-degree.ts';
import { evenRuleOf, type EvenRule } from '../coordinates/even-degrees.ts';
import type { PlainProduct } from '../words/plain-product.ts';
import { asPlainProduct, hasOnlyOddDegrees } from '../words/short-cuts.ts';
import { costFactorsOf, type CostFactors } from './costs.ts';
import type { JobSpec } from './job-spec.ts';

/** A job, with what its tree shows about how it can be done. */
export interface Strategy extends JobSpec {
  readonly caps: Caps;
  readonly mustTestLie: boolean;
  /** A formula gives the word coefficients from degree 2. */
  readonly product: PlainProduct | undefined;
  readonly evenRule: EvenRule | undefined;
  readonly costFactors: CostFactors;
  /** Whether the tree shows that a degree has no terms. */
  readonly vanishes: (degree: number) => boolean;
}

export function capsOf({ generators, caps, blocks }: JobSpec): Caps {
  const given = generators.map((_, k) => caps?.[k] ?? Infinity);
  if (!blocks) return given;
  const reach = (k: number): number => blocks.reduce((most, counts) => Math.max(most, counts[k]), 0);
  return Object.assign(
    given.map((cap, k) => Math.min(cap, reach(k))),
    { blocks },
  );
}

export function strategyOf(spec: JobSpec): Strategy {
  const { expression, generators, basis, knownLie } = spec;
  const product = basis === 'words' ? undefined : asPlainProduct(expression, generators);
  const onlyOddDegrees = hasOnlyOddDegrees(expression);
  return {
    ...spec,
    caps: capsOf(spec),
    mustTestLie: basis !== 'words' && !knownLie && !isLieByShape(expression),
    product,
    evenRule: evenRuleOf(product, basis),
    costFactors: costFactorsOf(spec),
    vanishes: (degree) => onlyOddDegrees && degree % 2 === 0,
  };
}
