// Which blocks fit the kernel's machine words. BigInt takes the others.
import { totalOf, wordCount, type MultiDegree } from '../../algebra/multi-degree.ts';
import { multiDegreeDimension } from '../bases/counts.ts';
import type { HallBasisName } from '../bases/hall-orders.ts';

const KEY_BITS = 64;
/** Ranks of long Lyndon words are worked out in 64 bits. */
const MOST_RANKED_WORDS = 2 ** 50;

/** The kernel knows a basis element by a 64-bit key: its foliage, its rank as a word, or its number as a tree. */
export function lazardKernelTakes(basis: HallBasisName, counts: MultiDegree): boolean {
  const degree = totalOf(counts);
  if (counts.includes(degree)) return false;
  if (basis !== 'hall' && degree * (32 - Math.clz32(counts.length - 1)) <= KEY_BITS) return true;
  if (basis === 'lyndon') return wordCount(counts) < MOST_RANKED_WORDS;
  if (basis !== 'hall' || degree > KEY_BITS) return false;
  const trees = [0, counts.length];
  for (let n = 2; n <= degree; n++) {
    trees[n] = 0;
    for (let r = 1; 2 * r <= n; r++) trees[n] += trees[r] * trees[n - r];
  }
  return trees[degree] < 0.99 * 2 ** KEY_BITS;
}

/** A class of words with one value of Goldberg's formula has a 64-bit number, up to a degree that depends on the letters. */
export const fillsByRuns = (counts: MultiDegree): boolean =>
  totalOf(counts) <= (counts.filter(Boolean).length > 2 ? 24 : 31);

/** In right-normed elimination the share of a 16-bit digit must fit 64 bits, and a bracket of n letters has 2^(n-1) words. */
export const liftingTakes = (counts: MultiDegree): boolean =>
  multiDegreeDimension(counts) * 2 ** (14 + totalOf(counts)) < 2 ** 63;
