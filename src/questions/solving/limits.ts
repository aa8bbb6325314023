import { InputError } from '../../basics/input-error.ts';
import type { Estimate } from '../../engine/jobs/job-spec.ts';
import { fitsHeap, heapRoom, MORE_HEAP } from '../../engine/node-heap.ts';
import { MOST_SEARCH_SECONDS } from '../compact/cost.ts';

export interface Limits {
  readonly bytes: number;
  readonly threads: number;
}

const UNITS = ['kB', 'MB', 'GB', 'TB', 'PB'];

function bytesText(bytes: number): string {
  const unit = UNITS.findIndex((_, place) => bytes < 1000 ** (place + 2));
  if (unit < 0) return 'over 1000 PB';
  return `about ${Number((bytes / 1000 ** (unit + 1)).toPrecision(2))} ${UNITS[unit]}`;
}

function rowsText(rows: bigint): string {
  const digits = `${rows}`;
  if (digits.length > 24) return `about ${digits[0]}.${digits[1]}e${digits.length - 1}`;
  return digits.replace(/\B(?=(\d{3})+$)/g, ',');
}

const searchesTooLong = ({ searchSeconds = 0 }: Estimate): boolean => searchSeconds > MOST_SEARCH_SECONDS;

/** Why a job does not fit, if it does not. */
function obstacleTo(estimate: Estimate, limits: Limits): string | undefined {
  const { bytes, heapBytes = 0, outgrowsThread } = estimate;
  if (searchesTooLong(estimate)) return `a search of over ${MOST_SEARCH_SECONDS} seconds for its compact form`;
  const memory = `${bytesText(bytes)} of memory`;
  if (!(bytes <= limits.bytes)) return `${memory}; the limit here is ${bytesText(limits.bytes)}`;
  if (outgrowsThread) return `${memory}; one of its steps needs more than a thread can address`;
  if (fitsHeap(heapBytes)) return undefined;
  return `${bytesText(heapBytes)} of Node's heap, which has room for ${bytesText(heapRoom())}; ${MORE_HEAP}`;
}

/** The estimate for `maxDegree`, or a refusal that gives the job's size and the highest degree that fits. */
export function estimateWithin(
  limits: Limits,
  maxDegree: number,
  size: { estimate(degree: number): Estimate; rows(degree: number): bigint },
): Estimate {
  const estimate = size.estimate(maxDegree);
  const obstacle = obstacleTo(estimate, limits);
  if (!obstacle) return estimate;
  let fitting = 0;
  for (let tooHigh = maxDegree; tooHigh - fitting > 1;) {
    const middle = (fitting + tooHigh) >> 1;
    if (!obstacleTo(size.estimate(middle), limits)) fitting = middle;
    else tooHigh = middle;
  }
  const cost = `would take ${rowsText(size.rows(maxDegree))} rows and ${obstacle}.`;
  const advice = (degree: string): string =>
    fitting > 0 ? `The highest ${degree} that fits is ${fitting}.` : 'Not even degree 1 fits.';
  throw new InputError({
    kind: 'too-large',
    key: 'N',
    message: `N=${maxDegree} ${cost} ${advice('N')}`,
    pageMessage: `Degree ${maxDegree} ${cost} ${advice('degree')}`,
    fixes: [
      ...(searchesTooLong(estimate) ? [{ label: 'Use the Lyndon basis', settings: { basis: 'lyndon' } }] : []),
      ...(fitting > 0 ? [{ label: `Use degree ${fitting}`, settings: { N: `${fitting}` } }] : []),
    ],
  });
}
