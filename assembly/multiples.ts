// Sums of multiples of vectors. Each entry of a sum is a cell with one word to spare, so that it turns into its
// digits where it stands.

import { allocateZeros, get } from './arena';
import { cellBytes, narrow, setLanes, writeDigits } from './cells';

const LOW_24: i64 = (1 << 24) - 1;

export function beginSums(count: i32, laneCount: i32): usize {
  setLanes(laneCount);
  return allocateZeros(<u64>count * (cellBytes + 8));
}

/** Adds the factor times entry k to the sum at `places[k]`, or else at k. Each digit adds less than 2^50 to a lane. */
export function addMultiples(
  sums: usize,
  places: usize,
  count: i32,
  digits: usize,
  width: i32,
  factor: usize,
  factorWidth: i32,
): void {
  for (let j = 0; j < factorWidth; j++) {
    const scale = <i64>load<f64>(factor + 8 * j);
    const scaleLow = scale & LOW_24;
    const scaleHigh = scale >> 24;
    for (let k = 0, from = digits; k < count; k++) {
      let to = sums + <usize>(places == 0 ? k : get(places, k)) * (cellBytes + 8) + 8 * j;
      for (const end = from + 8 * width; from < end; from += 8, to += 8) {
        const digit = <i64>load<f64>(from);
        const middle = (digit & LOW_24) * scaleHigh + (digit >> 24) * scaleLow;
        store<i64>(to, load<i64>(to) + (digit & LOW_24) * scaleLow + ((middle & LOW_24) << 24));
        store<i64>(to, load<i64>(to, 8) + (digit >> 24) * scaleHigh + (middle >> 24), 8);
      }
    }
  }
}

/** Leaves the sums as digits; see `narrow`. */
export function finishSums(sums: usize, count: i32): void {
  for (let k = 0, cell = sums; k < count; k++, cell += cellBytes + 8) writeDigits(cell, cell);
  narrow(sums, count);
}
