import { wordCount } from '../../algebra/multi-degree.ts';
import { countBasisElements, countMultiDegrees, countWords, largestMultiDegree } from '../bases/counts.ts';
import { KERNEL_BYTES } from '../kernel/instance.ts';
import { KNOWN_RUNS_BYTES } from '../words/goldberg.ts';
const MAX_PLAN_TERMS = 12e6,
  PLAN_TERM_BYTES = 150;
import { coordinatesCost, coordinatesHeap, wordsCost } from './costs.ts';
import type { Estimate, JobSpec } from './job-spec.ts';
import { capsOf, strategyOf } from './strategy.ts';

const BASE_BYTES = 100e6;
/** Only caps let a job get past this degree, and up to it Goldberg's formula has little to remember. */
const MANY_RUNS_DEGREE = 32;
/** The rest of an expansion's memory holds its results. */
const KERNEL_SHARE_OF_EXPANSION = 0.6;

export function countRows(spec: JobSpec, maxDegree: number): bigint {
  const count = spec.basis === 'words' ? countWords : countBasisElements;
  const caps = capsOf(spec);
  let rows = 0n;
  for (let degree = 1; degree <= maxDegree; degree++) rows += count(degree, caps);
  return rows;
}

/** Time and memory to compute a series, without printing it. Mostly good to a factor of two or three. */
export function estimateJob(spec: JobSpec, maxDegree: number, threads = 1): Estimate {
  const { basis, caps, product, evenRule, vanishes, mustTestLie, costFactors } = strategyOf(spec);
  const rowObjects = typeof basis === 'function' || caps.some((cap) => cap < Infinity);
  let [seconds, kept, peak, blocksSoFar] = [0, BASE_BYTES, 0, 0];
  let [keptHeap, taskHeap, runsHeap] = [0, 0, 0];
  let outgrowsThread = false;

  for (let degree = 1; degree <= maxDegree && Number.isFinite(kept); degree++) {
    const words = Number(countWords(degree, caps));
    if (words === 0) continue;
    const rows = basis === 'words' ? words : words / degree;
    const [lanes, parts] = [costFactors.lanes(degree), costFactors.parts(degree)];
    const blocks = countMultiDegrees(degree, caps);
    seconds += rows * (rowObjects ? 2e-7 * degree : basis === 'right-normed' ? 2e-6 : 2e-7) + blocks * 2e-5;
    kept += rows * (rowObjects ? 200 + 8 * degree : 18) + blocks * (400 + 500 * parts);
    // As Node lays objects out; Chromium's are half the size. The guess at `parts` is too high to refuse a job for.
    keptHeap += (rowObjects && basis !== 'words' ? rows * (310 + 8 * degree) : 0) + blocks * 1000;
    blocksSoFar += blocks * parts;
    peak = Math.max(peak, kept + 24 * rows);
    if (vanishes(degree)) continue;
    kept += rows * parts * lanes * 8;
    if (degree % 2 === 0 && evenRule) continue;

    let listed = 0;
    if (!product) {
      const expansion = wordsCost(degree, words * parts, lanes, costFactors.products);
      // Each summand of the plan is cut in about this many ways, in each of the products.
      const cuts = Math.min(blocksSoFar, (degree * blocksSoFar ** 0.5) / 2, 2 ** degree);
      const planTerms = blocksSoFar * cuts * costFactors.products;
      if (planTerms > 4 * MAX_PLAN_TERMS || KERNEL_SHARE_OF_EXPANSION * expansion.bytes > KERNEL_BYTES)
        outgrowsThread = true;
      seconds += expansion.seconds + planTerms * 1e-6 + (mustTestLie ? words * parts * degree * 1e-7 : 0);
      peak = Math.max(peak, kept + expansion.bytes + planTerms * PLAN_TERM_BYTES);
      listed = words * parts * lanes * 8;
      if (mustTestLie) kept += listed + 14 * words;
    }
    if (basis === 'words') continue;
    const largest = largestMultiDegree(degree, caps);
    const block = coordinatesCost(basis, largest, lanes);
    if (block.bytes > KERNEL_BYTES) outgrowsThread = true;
    if (product && degree > MANY_RUNS_DEGREE) runsHeap += words * (degree / 10) ** 3;
    taskHeap = Math.max(taskHeap, coordinatesHeap(basis, largest, lanes));
    // The right-normed cost is quadratic in a block, so the smaller ones count for less.
    const likeLargest = (words / wordCount(largest)) * (basis === 'right-normed' ? 0.7 : parts);
    seconds += (block.seconds * likeLargest) / Math.min(threads, Math.max(likeLargest, 1));
    peak = Math.max(peak, kept + listed + block.bytes * Math.min(threads, 2));
  }
  // Each thread has a heap of its own. What Goldberg's formula remembers gives way when it takes a third of it.
  const needed = threads > 1 ? Math.max(keptHeap, taskHeap) : keptHeap + taskHeap;
  const heapBytes = needed + Math.min(runsHeap, KNOWN_RUNS_BYTES, needed / 2);
  return { rows: Number(countRows(spec, maxDegree)), seconds, bytes: Math.max(peak, kept), heapBytes, outgrowsThread };
}
