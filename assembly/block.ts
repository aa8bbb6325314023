import { allocate, get, put } from './arena';
import { addCells, cellBytes } from './cells';
import { letterAt, MAX_DEGREE } from './letters';

/**
 * The coefficients of one multi-degree in the current letters, of which letter 0 is a, the least. Those of the words
 * x1 a^k1 ... xm a^km form a matrix: a row for each (k1..km) and a column for each x1...xm, in lexicographic order.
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
  rowBytes: usize;
  cells: usize;
}

const SIDE = MAX_DEGREE + 2;
const compositionCounts = memory.data(4 * SIDE * SIDE, 4);

/** The number of ways to write k as a sum of m whole numbers in order. Entries past 2^32 are never used. */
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
  block.rowBytes = <usize>get(block.skipped, block.firstState) * cellBytes;
  block.cells = allocate(<u64>compositions(slots, block.total) * <u64>block.rowBytes);
  return block;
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

/** Substitutes u_i = v_1 + ... + v_i in the rows for m variables and degree k that end at `end`. */
export function substitutePartialSums(end: usize, m: i32, k: i32, rowBytes: usize): void {
  if (m > 2) {
    for (let rest = 1; rest <= k; rest++) {
      substitutePartialSums(end - compositions(m, rest - 1) * rowBytes, m - 1, rest, rowBytes);
    }
  }
  // Now u_2 = u_1 + v_2, a Taylor shift by Horner's rule, for each degree in v_3..v_m.
  for (let laterDegree = 0; laterDegree < (m > 2 ? k : 1); laterDegree++) {
    const bytes = compositions(m - 2, laterDegree) * rowBytes;
    const base = end - compositions(m - 1, laterDegree) * rowBytes;
    for (let lowest = laterDegree; lowest < k; lowest++) {
      let from = base - compositions(m, k - 1) * rowBytes;
      for (let rest = k - 1; rest >= lowest; rest--) {
        const to = rest > 0 ? base - compositions(m, rest - 1) * rowBytes : base;
        addCells(to, from, bytes);
        from = to;
      }
    }
  }
}
