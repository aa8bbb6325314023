import { multiDegreesOf, totalOf, wordCount } from '../../algebra/multi-degree.ts';
import { multiDegreeDimension } from '../../engine/bases/counts.ts';
import { countRows } from '../../engine/jobs/estimate.ts';
import type { JobSpec } from '../../engine/jobs/job-spec.ts';
import { capsOf } from '../../engine/jobs/strategy.ts';
import { searchSteps } from './search.ts';

/** Nobody waits longer for a shorter way to write what they could have at once. */
export const MOST_SEARCH_SECONDS = 120;

const SECONDS_PER_ENTRY = 2.4e-9;
const SECONDS_PER_STEP = 4e-6;
const SECONDS_PER_ROW = 1e-4;

/** The time of the search up to a degree, if no block vanishes. */
export function searchSeconds(spec: JobSpec, maxDegree: number): number {
  let seconds = SECONDS_PER_ROW * Number(countRows(spec, maxDegree));
  for (let degree = 2; degree <= maxDegree && seconds <= MOST_SEARCH_SECONDS; degree++) {
    for (const counts of multiDegreesOf(degree, capsOf(spec))) {
      const rank = multiDegreeDimension(counts);
      // The share of words that end in two different letters, in order.
      const share = (degree ** 2 - totalOf(counts.map((count) => count ** 2))) / (2 * degree * (degree - 1));
      seconds += searchSteps(rank) * (SECONDS_PER_STEP + SECONDS_PER_ENTRY * rank * (share * wordCount(counts) - rank));
    }
  }
  return seconds;
}
