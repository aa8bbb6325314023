// Which cells an elimination adds does not depend on their values. So a small one that comes again and again is run
// once on cells that hold their own numbers, from 1. Its trace is the list of the additions, which is then replayed.

import { allocate } from './arena';
import { addCells, addPairs, cellBytes } from './cells';

/** Cells are numbered in 16 bits. */
export const MOST_TRACED_CELLS: usize = 8192;

/** Traces outlive the blocks, so they have a stretch of memory of their own. */
let unused: usize = 0;
let unusedEnd: usize = 0;
/** While tracing, where the list starts and where the next pair goes. */
let pairs: usize = 0;
let nextPair: usize = 0;

export function reserveTraces(bytes: usize): void {
  unused = allocate(bytes);
  unusedEnd = unused + bytes;
  nextPair = 0;
}

/** Whether a trace of up to so many bytes can begin. */
export function canTrace(bytes: usize): bool {
  return nextPair == 0 && unusedEnd - unused >= bytes;
}

export function isTracing(): bool {
  return nextPair != 0;
}

/** Takes a multiple of 4 bytes from the traces' memory. */
export function keep(bytes: usize): usize {
  unused += bytes;
  return unused - bytes;
}

export function beginTrace(cells: usize, count: usize): void {
  for (let number: usize = 1; number <= count; number++, cells += cellBytes) store<usize>(cells, number);
  nextPair = pairs = keep(4) + 4;
}

/** `addCells`, or a note of it. A cell with the number 0 is one that nothing depends on. */
export function add(to: usize, from: usize, bytes: usize): void {
  if (nextPair == 0) return addCells(to, from, bytes);
  for (let at: usize = 0; at < bytes; at += cellBytes, nextPair += 4) {
    store<u16>(nextPair, load<u16>(to + at));
    store<u16>(nextPair, load<u16>(from + at), 2);
  }
}

/**
 * Returns the trace: the address of its end, and then the pairs. `wanted` has a byte for each cell's number, and
 * only the additions that reach a cell marked there stay. With 0 for it, all stay.
 */
export function endTrace(wanted: usize): usize {
  let first = wanted == 0 ? pairs : nextPair;
  for (let pair = nextPair - 4; pair >= pairs && wanted != 0; pair -= 4) {
    if (load<u8>(wanted + load<u16>(pair)) == 0) continue;
    store<u8>(wanted + load<u16>(pair, 2), 1);
    first -= 4;
    store<u32>(first, load<u32>(pair));
  }
  memory.copy(keep(nextPair - first), first, nextPair - first);
  store<usize>(pairs - 4, unused);
  nextPair = 0;
  return pairs - 4;
}

/** Returns where the trace ends. */
export function replayTrace(trace: usize, cells: usize): usize {
  addPairs(cells - cellBytes, trace + 4, load<usize>(trace));
  return load<usize>(trace);
}
