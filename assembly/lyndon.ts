// The rows of the Lyndon basis in one degree, found in their order by a walk over the prefixes of necklaces. It passes
// the shorter Lyndon words in their order too. The right factors of one left factor u are neighbours among the rows,
// from the first that is above u, so counting finds both factors.

import { allocate, get, put } from './arena';
import { takeRows } from './host';

/** What is known of the current word's prefix of one length. */
@unmanaged
class Level {
  /** Its letters, aligned left. */
  letters: u64;
  /** Where its smallest proper suffix starts. */
  suffix: i32;
  /** The row that the next Lyndon word of this length gets. */
  nextRow: u32;
  /** If it is a Lyndon word: the row of its next right factor. */
  nextRight: u32;
  /** The block after one more letter, at block·letterCount + letter. */
  longerBlocks: usize;
}

const ROWS_AT_ONCE = 8192;
/** Without caps, the rows end long before a word outgrows these bits. */
const WORD_BITS = 64;
const levels = memory.data(32 * (WORD_BITS + 1), 8);
let letterCount = 0;
let letterBits = 0;
let degree = 0;
/** Left factors, right factors and blocks, each with room for `ROWS_AT_ONCE`. */
let columns: usize = 0;
let rowCount = 0;

function levelAt(length: i32): Level {
  return changetype<Level>(levels + 32 * length);
}

/**
 * Without its first letter, a word is a falling product of Lyndon words, and the last is its smallest suffix. The new
 * last letter takes in the factors before it while they are smaller. Padding keeps the order of Lyndon words.
 */
function smallestSuffix(letters: u64, length: i32): i32 {
  let start = length - 1;
  while (start > 1) {
    const before = levelAt(start);
    if (before.letters << (letterBits * before.suffix) >= letters << (letterBits * start)) break;
    start = before.suffix;
  }
  return start;
}

function addRow(letters: u64, block: i32): void {
  const left = levelAt(smallestSuffix(letters, degree));
  put(columns, rowCount, left.nextRow - 1);
  put(columns, ROWS_AT_ONCE + rowCount, left.nextRight++);
  put(columns, 2 * ROWS_AT_ONCE + rowCount, block);
  if (++rowCount == ROWS_AT_ONCE) handOver();
}

function handOver(): void {
  takeRows(columns, ROWS_AT_ONCE, rowCount);
  rowCount = 0;
}

/** Repeating the period goes on with a prefix of a necklace; any larger letter makes a Lyndon word. */
function extend(length: i32, period: i32, block: i32): void {
  const level = levelAt(length);
  const longer = levelAt(length + 1);
  const isLast = length + 1 == degree;
  const repeated =
    length == 0 ? -1 : <i32>((level.letters << (letterBits * (length - period))) >> (WORD_BITS - letterBits));
  for (let letter = isLast ? repeated + 1 : max(repeated, 0); letter < letterCount; letter++) {
    const letters = level.letters | ((<u64>letter) << (WORD_BITS - letterBits * (length + 1)));
    const longerBlock = get(level.longerBlocks, block * letterCount + letter);
    if (isLast) {
      addRow(letters, longerBlock);
      continue;
    }
    longer.letters = letters;
    longer.suffix = smallestSuffix(letters, length + 1);
    if (letter > repeated) {
      longer.nextRow++;
      longer.nextRight = levelAt(degree - length - 1).nextRow;
    }
    extend(length + 1, letter > repeated ? length + 1 : period, longerBlock);
  }
}

/** Hands the host the rows of a degree above 1. `blockTables` holds each shorter length's `longerBlocks`. */
export function listLyndonRows(letters: i32, length: i32, blockTables: usize, firstRows: usize): void {
  letterCount = letters;
  degree = length;
  columns = allocate(12 * ROWS_AT_ONCE);
  letterBits = max(1, 32 - clz(letters - 1));
  for (let shorter = 0; shorter < degree; shorter++) {
    levelAt(shorter).nextRow = get(firstRows, shorter);
    levelAt(shorter).longerBlocks = get(blockTables, shorter);
  }
  extend(0, 0, 0);
  handOver();
}
