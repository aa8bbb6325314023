import { nodesOf, type Expression } from '../../algebra/expression/tree.ts';
import { leadingWords, totalOf, wordCount, type MultiDegree } from '../../algebra/multi-degree.ts';
import { bitLength, factorial } from '../../algebra/scalars/integer.ts';
import type { LieBasis } from '../bases/tables.ts';
import { LANE_BITS } from '../coefficients.ts';
import { fillsByRuns, lazardKernelTakes, liftingTakes } from '../coordinates/reach.ts';

export interface Cost {
  readonly seconds: number;
  readonly bytes: number;
}

/** Compiling and starting threads slow the first second of any job. */
export const withWarmUp = (seconds: number): number => 1.2 * seconds + 0.45 * Math.sqrt(Math.min(seconds, 2));

/** By degree, about how many machine words a coefficient takes. */
export function lanesByDegree(expression: Expression): (degree: number) => number {
  let bits = 0;
  for (const node of nodesOf(expression)) {
    for (const { coefficient } of node.kind === 'scalar' ? node.value : [])
      bits = Math.max(bits, bitLength(coefficient.numerator) - 1, bitLength(coefficient.denominator) - 1);
  }
  return (degree) => Math.ceil((1 + bitLength(factorial(degree)) + degree * (0.5 * bits - 0.6)) / LANE_BITS);
}

// The constants are fitted to runs of the benchmark, on the machine that docs/performance.md names.

/** The words of a block that its coordinates are found from. */
function wordsUsed(basis: LieBasis, counts: MultiDegree): number {
  if (basis === 'lyndon') return Math.max(1, leadingWords(counts));
  return wordCount(counts) / (basis === 'right-normed' ? totalOf(counts) : 2);
}

/** Turning a block into coordinates. `heapBytes` is what that keeps on the JavaScript heap. */
export function coordinatesCost(
  basis: LieBasis,
  counts: MultiDegree,
  lanes: number,
  monomials: number,
): Cost & { readonly heapBytes: number } {
  const [degree, words] = [totalOf(counts), wordsUsed(basis, counts)];
  const numbers = words * monomials;
  if (basis === 'right-normed') {
    if (!liftingTakes(counts))
      return { seconds: 1e-4 + 2e-7 * words * numbers, bytes: 30 * words ** 2, heapBytes: 15 * words ** 2 };
    // With more letters the matrix is sparser.
    const entries = words ** 2 / Math.max(1, counts.filter(Boolean).length - 1) ** 2;
    const seconds =
      5e-4 + 1.5e-6 * degree * words + (5e-6 * lanes + (1e-10 * entries) / words) * numbers + 2.5e-9 * entries;
    return { seconds, bytes: 0.17 * entries + 2000 * words, heapBytes: 1000 * words };
  }
  if (typeof basis === 'function' || !lazardKernelTakes(basis, counts)) {
    const all = wordCount(counts);
    return { seconds: 1e-4 + 1.2e-7 * all * degree * monomials, bytes: 200 * all, heapBytes: all * (32 + 8 * lanes) };
  }
  // Each round of the elimination takes out the letters of one kind, which are few if one generator prevails.
  const rounds = basis === 'lyndon' ? (0.5 * degree) / Math.max(1, degree - Math.max(...counts)) : 4;
  const seconds = 5e-5 + (basis === 'lyndon' ? 3e-9 : 1.5e-9) * numbers * degree * rounds * (0.6 + 0.2 * lanes);
  return { seconds, bytes: 10 * numbers * lanes, heapBytes: 0 };
}

/** What Goldberg's formula adds to that, where it is asked word by word. */
export function formulaSeconds(basis: LieBasis, counts: MultiDegree): number {
  return basis !== 'right-normed' && fillsByRuns(counts) ? 0 : 6e-8 * totalOf(counts) * wordsUsed(basis, counts);
}
