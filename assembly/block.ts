import { allocate, get, put } from './arena';
import { cellBytes } from './cells';
import { letterAt, LYNDON, MAX_DEGREE, order } from './letters';

/**
 * The coefficients of one multi-degree in the current letters, of which letter 0 is a, the least. Those of the words
 * x1 a^k1 ... xm a^km form a matrix: a row for each (k1..km) and a column for each x1...xm, in lexicographic order.
 *
 * In the Lyndon basis, letter 1 is z, the first in the alphabet, and a coordinate depends only on words that are not
 * above its own. So the matrix is cut down to a corner that holds the words up to the last Lyndon word.
 */
@unmanaged
export class Block {
  letters: usize;
  letterCount: i32;
  /** m */
  slots: i32;
  /** k1 + ... + km */
  total: i32;
  /**
   * A state says how many of each letter are yet to be placed, in mixed radix. At state·letterCount + x stands
   * the number of columns that placing x next skips; at state·letterCount, the number of columns it spans.
   */
  skipped: usize;
  /** By letter: how far placing it moves back in `skipped`. */
  strides: usize;
  /** Where the state with all letters unplaced begins in `skipped`. */
  firstState: i32;
  /** The words kept start with so many z, and then have at most `firstRun` times a. */
  lead: i32;
  firstRun: i32;
  rows: usize;
  rowBytes: usize;
  cells: usize;
}

const SIDE = MAX_DEGREE + 2;
const compositionCounts = memory.data(4 * SIDE * SIDE, 4);

/** The number of ways to write k as a sum of m whole numbers in order. Modulo 2^32, as addresses are. */
export function compositions(m: i32, k: i32): usize {
  return <usize>get(compositionCounts, m * SIDE + k);
}

export function countCompositions(): void {
  put(compositionCounts, 0, 1);
  for (let at = SIDE; at < SIDE * SIDE; at++) {
    put(
      compositionCounts,
      at,
      get(compositionCounts, at - SIDE) + (at % SIDE > 0 ? get(compositionCounts, at - 1) : 0),
    );
  }
}

/** The cells are left unset. */
export function createBlock(letters: usize, letterCount: i32): Block {
  const block = changetype<Block>(allocate(offsetof<Block>() + 4 * letterCount));
  block.letters = letters;
  block.letterCount = letterCount;
  block.total = letterAt(letters, 0).count;
  block.strides = changetype<usize>(block) + offsetof<Block>();
  let slots = 0;
  let entries = letterCount;
  for (let x = 1; x < letterCount; x++) {
    put(block.strides, x, entries);
    entries *= letterAt(letters, x).count + 1;
    slots += letterAt(letters, x).count;
  }
  block.slots = slots;
  block.firstState = entries - letterCount;
  block.skipped = allocate(4 * entries);
  countColumns(block);
  keepCorner(block);
  block.cells = allocate(<u64>block.rows * <u64>block.rowBytes);
  return block;
}

/** A Lyndon word starts with its longest run of z, and a single z is followed by the shortest run of a after any z. */
function keepCorner(block: Block): void {
  const count = letterAt(block.letters, 1).count;
  const total = block.total;
  const lead = order == LYNDON ? (block.slots + total - 1) / (block.slots + total - count) : 0;
  block.lead = lead;
  block.firstRun = lead == 1 ? total / count : total;
  block.rows = compositions(freeSlots(block), total);
  if (block.firstRun < total) block.rows -= compositions(block.slots, total - block.firstRun - 1);
  block.rowBytes = <usize>get(block.skipped, block.firstState - lead * get(block.strides, 1)) * cellBytes;
}

/** The last slots, after which a may stand. */
export function freeSlots(block: Block): i32 {
  return block.slots - max(block.lead - 1, 0);
}

export function cellCount(block: Block): usize {
  return block.rows * (block.rowBytes / cellBytes);
}

const unplaced = memory.data(4 * SIDE, 4);

function countColumns(block: Block): void {
  const letterCount = block.letterCount;
  const skipped = block.skipped;
  for (let x = 1; x < letterCount; x++) put(unplaced, x, 0);
  put(skipped, 0, 1);
  for (let state = letterCount; state <= block.firstState; state += letterCount) {
    let digit = 1;
    while (get(unplaced, digit) == letterAt(block.letters, digit).count) put(unplaced, digit++, 0);
    put(unplaced, digit, get(unplaced, digit) + 1);
    let columns = 0;
    for (let x = 1; x < letterCount; x++) {
      put(skipped, state + x, columns);
      if (get(unplaced, x) > 0) columns += get(skipped, state - get(block.strides, x));
    }
    put(skipped, state, columns);
  }
}
