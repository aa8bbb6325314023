import { totalOf, wordCount, type MultiDegree } from '../../algebra/multi-degree.ts';
import type { LieBasis } from '../bases/tables.ts';
import { kernelTakes } from '../kernel/lazard-kernel.ts';
import { liftingTakes } from '../kernel/lifting.ts';
import type { Cost } from './tasks.ts';

// The constants are fitted to runs of the benchmark, on the machine that docs/performance.md names.

/** Whether the block is beyond the kernel's machine words, so that BigInt does the work. */
function needsBigInt(basis: LieBasis, counts: MultiDegree): boolean {
  if (basis === 'right-normed') return !liftingTakes(wordCount(counts) / totalOf(counts), totalOf(counts));
  return typeof basis === 'function' || !kernelTakes(basis, counts);
}

/** Turning one part of a block into coordinates. `lanes` is the number of machine words in a coefficient. */
export function coordinatesCost(basis: LieBasis, counts: MultiDegree, lanes: number): Cost {
  const [degree, words, slow] = [totalOf(counts), wordCount(counts), needsBigInt(basis, counts)];
  if (basis === 'right-normed') {
    const rows = words / degree;
    const perEntry = (slow ? 40 : 1) * (6e-9 + 4e-13 * rows);
    return { seconds: 1e-4 + 1e-6 * words + rows ** 2 * perEntry, bytes: (slow ? 30 : 0.8) * rows ** 2 + 30 * words };
  }
  if (slow) return { seconds: 1e-4 + 5e-7 * words * degree, bytes: 200 * words };
  return { seconds: 5e-5 + 3e-9 * words * degree * (0.8 + 0.2 * lanes), bytes: 7 * words * lanes };
}

/** What that keeps on the JavaScript heap. The kernel has a memory of its own. */
export function coordinatesHeap(basis: LieBasis, counts: MultiDegree, lanes: number): number {
  if (!needsBigInt(basis, counts)) return 0;
  const [degree, words] = [totalOf(counts), wordCount(counts)];
  return basis === 'right-normed' ? 15 * (words / degree) ** 2 : words * (32 + 8 * lanes);
}

/** Expanding an expression into the words of one degree. `products` counts the dense products that it takes. */
export function wordsCost(degree: number, words: number, lanes: number, products: number): Cost {
  // Vectors of over half a million words outgrow the processor's caches.
  const slowdown = Math.max(1, words / 2 ** 19) ** 0.3;
  return { seconds: 1e-3 + 1.2e-9 * slowdown * words * degree * lanes * products, bytes: words * (54 + 29 * lanes) };
}
