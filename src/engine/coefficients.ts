import { abs, bitLength } from '../algebra/scalars/integer.ts';
import type { Monomial } from '../algebra/scalars/monomial.ts';
import type { MultiDegree } from '../algebra/multi-degree.ts';

export const LANE_BITS = 48;
const LANE_RADIX = 2 ** LANE_BITS;
const SHIFT = BigInt(LANE_BITS);
const MASK = (1n << SHIFT) - 1n;

/**
 * A vector of integers of any size in one typed array, which costs no heap objects and can be transferred.
 * Entry k is the sum over j of `digits[k·width + j]·2^(48 j)`; its digits are below 2^48 and all have its sign.
 */
export interface Lanes {
  readonly width: number;
  readonly digits: Float64Array<ArrayBuffer>;
}

export function entryCount({ width, digits }: Lanes): number {
  return digits.length / width;
}

export function integerAt({ width, digits }: Lanes, index: number): bigint {
  const first = index * width;
  let top = first + width - 1;
  while (top > first && digits[top] === 0) top--;
  let value = BigInt(digits[top]);
  while (top > first) value = (value << SHIFT) + BigInt(digits[--top]);
  return value;
}

export function isZeroAt({ width, digits }: Lanes, index: number): boolean {
  for (let at = index * width; at < (index + 1) * width; at++) if (digits[at] !== 0) return false;
  return true;
}

/** Within a few units in the last place, or infinite. */
export function doubleAt({ width, digits }: Lanes, index: number): number {
  let value = 0;
  for (let at = (index + 1) * width - 1; at >= index * width; at--) value = value * LANE_RADIX + digits[at];
  return value;
}

export function integersOf(lanes: Lanes): bigint[] {
  return Array.from({ length: entryCount(lanes) }, (_, index) => integerAt(lanes, index));
}

/** Undefined if all values are zero. */
export function lanesOf(values: readonly bigint[]): Lanes | undefined {
  const largest = values.reduce((most, value) => (abs(value) > most ? abs(value) : most), 0n);
  if (largest === 0n) return undefined;
  const width = Math.ceil(bitLength(largest) / LANE_BITS);
  const digits = new Float64Array(values.length * width);
  values.forEach((value, index) => {
    for (let rest = abs(value), at = index * width; rest !== 0n; rest >>= SHIFT) {
      digits[at++] = value < 0n ? -Number(rest & MASK) : Number(rest & MASK);
    }
  });
  return { width, digits };
}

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

/** One degree's blocks, by the number of their multi-degree. A zero block has no entry. */
export type DegreeCoefficients = readonly (readonly Part[] | undefined)[];
