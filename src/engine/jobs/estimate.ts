import { degreeBound } from '../../algebra/expression/shape.ts';
import { wordCount } from '../../algebra/multi-degree.ts';
import { countBasisElements, countMultiDegrees, countWords, largestMultiDegree } from '../bases/counts.ts';
import { fillsByRuns } from '../coordinates/reach.ts';
import { KERNEL_BYTES } from '../kernel/instance.ts';
import { KNOWN_RUNS_BYTES } from '../words/goldberg.ts';
import { MOST_PLAN_BYTES } from '../words/recipes.ts';
import { coordinatesCost, formulaSeconds, withWarmUp } from './costs.ts';
import type { Estimate, JobSpec } from './job-spec.ts';
import { capsOf, strategyOf } from './strategy.ts';

export const BASE_BYTES = 100e6;
/** Each term of a polynomial becomes an object when it is read. */
const TERM = { seconds: 6e-6, bytes: 1000 };
/** The earlier batches of words add to the time of the last. */
const ALL_BATCHES = 1.4;

export function countRows(spec: JobSpec, maxDegree: number): bigint {
  const count = spec.basis === 'words' ? countWords : countBasisElements;
  const caps = capsOf(spec);
  let rows = 0n;
  for (let degree = 1; degree <= maxDegree; degree++) rows += count(degree, caps);
  return rows;
}

/** Time and memory to compute a series and read it once. */
export function estimateJob(spec: JobSpec, maxDegree: number, threads = 1): Estimate {
  const { basis, caps, reach, product, evenRule, vanishes, mustTestLie, lanes: lanesOf, wordsCost } = strategyOf(spec);
  const rowObjects = typeof basis === 'function' || caps.some((cap) => cap < Infinity);
  const lastDegree = degreeBound(spec.expression);
  let [seconds, wordsSeconds, kept, peak] = [0, 0, BASE_BYTES, 0];
  let [keptHeap, taskHeap, runsHeap] = [0, 0, 0];
  let outgrowsThread = false;

  for (let degree = 1; degree <= maxDegree && Number.isFinite(kept); degree++) {
    const rowsIn = (words: number): number => (basis === 'words' ? words : words / degree);
    const [rows, words] = [rowsIn(Number(countWords(degree, caps))), Number(countWords(degree, reach))];
    const [lanes, blocks] = [lanesOf(degree), countMultiDegrees(degree, caps)];
    seconds += rows * (rowObjects ? 4e-7 * degree : basis === 'right-normed' ? 2e-6 : 3e-7) + blocks * 1e-4;
    kept += rows * (rowObjects ? 200 + 8 * degree : basis === 'lyndon' ? 9 : 18) + blocks * 900;
    // As Node lays objects out; Chromium's are half the size.
    keptHeap += (rowObjects && basis !== 'words' ? rows * (310 + 8 * degree) : 0) + blocks * 1000;
    if (words === 0 || vanishes(degree) || degree > lastDegree) continue;
    if (degree % 2 === 0 && evenRule) {
      kept += rows * lanes * 4;
      peak = Math.max(peak, kept + 8 * rows);
      continue;
    }

    let [listed, monomials] = [0, 1];
    if (!product) {
      const expansion = wordsCost(degree);
      monomials = expansion.monomials;
      outgrowsThread ||= expansion.planBytes > 2 * MOST_PLAN_BYTES || expansion.kernelBytes > KERNEL_BYTES;
      wordsSeconds = Math.max(wordsSeconds, expansion.seconds);
      seconds += mustTestLie ? words * monomials * degree * 5e-8 : 0;
      peak = Math.max(peak, kept + expansion.bytes);
      listed = words * monomials * lanes * (basis === 'lyndon' ? 3 : 8);
      if (mustTestLie) kept += listed + 14 * words;
    }
    kept += rowsIn(words) * monomials * lanes * 8 + (monomials - 1) * blocks * TERM.bytes;
    seconds += (monomials - 1) * rowsIn(words) * TERM.seconds;
    if (basis === 'words') continue;
    const largest = largestMultiDegree(degree, reach);
    const block = coordinatesCost(basis, largest, lanes, monomials);
    outgrowsThread ||= block.bytes > KERNEL_BYTES;
    if (product && !fillsByRuns(largest)) runsHeap += words * (degree / 10) ** 3;
    taskHeap = Math.max(taskHeap, block.heapBytes);
    // The right-normed cost is quadratic in a block, so the smaller ones count for less.
    const likeLargest = Math.max(1, (words / wordCount(largest)) * (basis === 'right-normed' ? 0.7 : 1));
    const together = Math.min(threads, likeLargest);
    seconds += ((block.seconds + (product ? formulaSeconds(basis, largest) : 0)) * likeLargest) / together;
    peak = Math.max(peak, kept + listed + block.bytes * Math.min(together, 2));
  }
  // Each thread has a heap of its own. What Goldberg's formula remembers gives way when it takes a third of it.
  const needed = threads > 1 ? Math.max(keptHeap, taskHeap) : keptHeap + taskHeap;
  const heapBytes = needed + Math.min(runsHeap, KNOWN_RUNS_BYTES, needed / 2);
  const rows = Number(countRows(spec, maxDegree));
  return {
    rows,
    seconds: withWarmUp(seconds + ALL_BATCHES * wordsSeconds),
    bytes: Math.max(peak, kept),
    heapBytes,
    outgrowsThread,
  };
}
