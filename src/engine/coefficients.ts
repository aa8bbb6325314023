import type { MultiDegree } from '../algebra/multi-degree.ts';
import { abs, bitLength } from '../algebra/scalars/integer.ts';
import { compareMonomials, type Monomial } from '../algebra/scalars/monomial.ts';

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

/** The coefficients of one multi-degree, in the order of its words or of its basis elements. */
export interface Block {
  readonly multiDegree: MultiDegree;
  /** Those that occur, in the order of `compareMonomials`. */
  readonly monomials: readonly Monomial[];
  /** Common to all, and maybe not the least. */
  readonly denominator: bigint;
  /** For each word or element, one for each monomial. Not all are zero. */
  readonly numerators: Lanes;
  /** If given, in all blocks of the degree, only the rows with this left factor have entries. The others are zero. */
  readonly onlyLeft?: number;
}

/** One degree's blocks, by the number of their multi-degree. A zero block has no entry. */
export type DegreeCoefficients = readonly (Block | undefined)[];

/** The block with its monomials in order, and without those that have only zeros. */
export function tidied(block: Block): Block {
  const { monomials, numerators } = block;
  if (monomials.length === 1) return block;
  const { width, digits } = numerators;
  const size = entryCount(numerators) / monomials.length;
  const occurs = new Uint8Array(monomials.length);
  for (let k = 0; k < size * monomials.length; k++) if (!isZeroAt(numerators, k)) occurs[k % monomials.length] = 1;
  const kept = [...monomials.keys()]
    .filter((m) => occurs[m])
    .sort((a, b) => compareMonomials(monomials[a], monomials[b]));
  const sorted = new Float64Array(size * kept.length * width);
  for (let position = 0, to = 0; position < size; position++) {
    for (const m of kept) {
      for (let lane = 0; lane < width; lane++) sorted[to++] = digits[(position * monomials.length + m) * width + lane];
    }
  }
  return { ...block, monomials: kept.map((m) => monomials[m]), numerators: { width, digits: sorted } };
}
