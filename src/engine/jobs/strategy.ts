import { degreeBound, isLieByShape } from '../../algebra/expression/shape.ts';
import type { Caps } from '../../algebra/multi-degree.ts';
import { cached } from '../../basics/caching.ts';
import { evenRuleOf, type EvenRule } from '../coordinates/even-degrees.ts';
import type { PlainProduct } from '../words/plain-product.ts';
import { asPlainProduct, hasOnlyOddDegrees } from '../words/short-cuts.ts';
import { lanesByDegree } from './costs.ts';
import { Forecast, type WordsCost } from './forecast.ts';
import type { JobSpec } from './job-spec.ts';

/** A job, with what its tree shows about how it can be done. */
export interface Strategy extends JobSpec {
  readonly caps: Caps;
  /** The caps, and for a generator that the tree has only a few times in each term, that number. */
  readonly reach: Caps;
  readonly mustTestLie: boolean;
  /** A formula gives the word coefficients from degree 2. */
  readonly product: PlainProduct | undefined;
  readonly evenRule: EvenRule | undefined;
  /** Coordinates need only the leading words of each block. */
  readonly onlyLeading: boolean;
  /** These two guide estimates and scheduling, never a result. */
  readonly lanes: (degree: number) => number;
  readonly wordsCost: (degree: number) => WordsCost;
  /** Whether the tree shows that a degree has no terms. */
  readonly vanishes: (degree: number) => boolean;
}

/** Then most blocks are zero. */
const FEW_TIMES = 4;

export function capsOf({ generators, caps, blocks }: JobSpec): Caps {
  const given = generators.map((_, k) => caps?.[k] ?? Infinity);
  if (!blocks) return given;
  const reach = (k: number): number => blocks.reduce((most, counts) => Math.max(most, counts[k]), 0);
  return Object.assign(
    given.map((cap, k) => Math.min(cap, reach(k))),
    { blocks },
  );
}

/** Estimate and job share it, and so the samples of its forecast. */
export const strategyOf = cached((spec: JobSpec): Strategy => {
  const { expression, generators, basis, knownLie } = spec;
  const product = basis === 'words' ? undefined : asPlainProduct(expression, generators);
  const onlyOddDegrees = hasOnlyOddDegrees(expression);
  const caps = capsOf(spec);
  const reach = spec.blocks
    ? caps
    : caps.map((cap, k) => {
        const bound = degreeBound(expression, generators[k]);
        return bound <= FEW_TIMES ? Math.min(cap, bound) : cap;
      });
  const mustTestLie = basis !== 'words' && !knownLie && !isLieByShape(expression);
  const onlyLeading = !mustTestLie && basis === 'lyndon';
  const lanes = lanesByDegree(expression);
  let forecast: Forecast | undefined;
  return {
    ...spec,
    caps,
    reach,
    mustTestLie,
    onlyLeading,
    product,
    evenRule: evenRuleOf(product, basis),
    lanes,
    wordsCost: (degree) => {
      // A formula leaves only degree 1 to be expanded.
      if (product && degree <= 1) return { seconds: 1e-3, bytes: 0, planBytes: 0, kernelBytes: 0, monomials: 1 };
      forecast ??= new Forecast({ expression, generators, caps: reach, onlyLeading }, onlyOddDegrees);
      return forecast.costAt(degree, lanes(degree));
    },
    vanishes: (degree) => onlyOddDegrees && degree % 2 === 0,
  };
});
