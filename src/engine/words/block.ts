import type { MultiDegree } from '../../algebra/multi-degree.ts';
import type { Monomial } from '../../algebra/scalars/monomial.ts';
import type { Lanes } from '../lanes.ts';

/** The multiples of one monomial in a block, over a common denominator that need not be the least. */
export interface Part {
  readonly monomial: Monomial;
  readonly denominator: bigint;
  readonly numerators: Lanes;
}

/** The coefficients of one multi-degree, in the order of its words or of its basis elements. No part is zero. */
export interface Block {
  readonly multiDegree: MultiDegree;
  readonly parts: readonly Part[];
}
