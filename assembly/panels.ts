// Gaussian elimination without pivoting modulo 2^16, sixteen rows at a time, for the right-normed basis.
// Row j is the sum of its pivot times the j-th reduced row and of its multipliers times earlier reduced rows.
// Columns count from 1, as in src/engine/coordinates/subword-graph.ts.

import { allocate, release } from './arena';
import { rowModulo } from './matrix';

const PANEL_ROWS = 16;
/** A panel is stored by column: one 16-bit entry for each of its rows. */
const COLUMN_BYTES: usize = 32;
/** A column of multipliers, and its number. */
const MULTIPLIER_BYTES: usize = 36;

/** The entries right of the diagonal, scaled to a pivot of 1: a column's address in the panel, and a value. */
@unmanaged
class ReducedRow {
  start: usize;
  end: usize;
  pivot: i32;
  /** For the first row of a panel: where the panel's multipliers are, by ascending column. */
  multipliers: usize;
  multipliersEnd: usize;
}

let size = 0;
let finished = 0;
let panel: usize = 0;
let reducedRows: usize = 0;
let vector: usize = 0;
let scratch: usize = 0;

function reducedRow(column: i32): ReducedRow {
  return changetype<ReducedRow>(reducedRows + <usize>column * offsetof<ReducedRow>());
}

/** Returns where `solveModulo` finds the right-hand side and leaves the solution, as 16-bit entries from 1. */
export function beginElimination(rowCount: i32): usize {
  size = rowCount;
  finished = 0;
  panel = allocate(<u64>(size + 1) * COLUMN_BYTES);
  reducedRows = allocate(<u64>(size + 1) * offsetof<ReducedRow>());
  vector = allocate(2 * (size + 1 + PANEL_ROWS));
  scratch = allocate(<u64>size * MULTIPLIER_BYTES);
  return vector;
}

/** The lanes of the last panel that lie past the matrix are zero. */
function fillPanel(firstRow: i32): void {
  if (firstRow + PANEL_ROWS > size) memory.fill(panel, 0, (size + 1) * COLUMN_BYTES);
  for (let lane = 0; lane < min(PANEL_ROWS, size - firstRow); lane++) {
    let at = panel + 2 * lane;
    for (let from = rowModulo(firstRow + lane), end = from + 2 * size; from <= end; from += 2, at += COLUMN_BYTES) {
      store<i16>(at, load<i16>(from));
    }
  }
}

/** Clears a column with its reduced row, and notes the multipliers at `note`. */
function clearColumn(column: i32, low: v128, high: v128, note: usize): void {
  v128.store(note, low);
  v128.store(note, high, 16);
  store<i32>(note, column, 32);
  const row = reducedRow(column);
  for (let entry = row.start, end = row.end; entry < end; entry += 8) {
    const at = load<usize>(entry);
    const value = v128.load16_splat(entry, 4);
    v128.store(at, i16x8.sub(v128.load(at), i16x8.mul(low, value)));
    v128.store(at, i16x8.sub(v128.load(at, 16), i16x8.mul(high, value)), 16);
  }
}

function keepReducedRow(column: i32, lane: usize): void {
  const row = reducedRow(column);
  row.pivot = load<i16>(panel + <usize>column * COLUMN_BYTES + 2 * lane);
  if (abs(row.pivot) != 1) unreachable();
  let end = (row.start = allocate(8 * (size - column)));
  for (
    let at = panel + <usize>(column + 1) * COLUMN_BYTES;
    at <= panel + <usize>size * COLUMN_BYTES;
    at += COLUMN_BYTES
  ) {
    const value = load<i16>(at + 2 * lane);
    if (value == 0) continue;
    store<usize>(end, at);
    store<i16>(end, value * row.pivot, 4);
    end += 8;
  }
  row.end = end;
  release(end);
}

/** Reduces the next rows, and returns how many are done. */
export function reducePanel(): i32 {
  fillPanel(finished);
  const first = finished + 1;
  finished = min(size, finished + PANEL_ROWS);
  let note = scratch;
  for (let column = 1; column <= finished; column++) {
    const at = panel + <usize>column * COLUMN_BYTES;
    if (column >= first) {
      keepReducedRow(column, column - first);
      memory.fill(at, 0, 2 * (column - first + 1));
    } else if (!v128.any_true(v128.or(v128.load(at), v128.load(at, 16)))) continue;
    clearColumn(column, v128.load(at), v128.load(at, 16), note);
    note += MULTIPLIER_BYTES;
  }
  const row = reducedRow(first);
  row.multipliers = allocate(note - scratch);
  row.multipliersEnd = row.multipliers + (note - scratch);
  memory.copy(row.multipliers, scratch, note - scratch);
  return finished;
}

/** Finds the combination of the rows that gives the vector. */
export function solveModulo(): void {
  for (let column = 1; column <= size; column++) {
    const row = reducedRow(column);
    const factor = load<i16>(vector + 2 * column);
    for (let entry = row.start; entry < row.end; entry += 8) {
      const at = vector + 2 * ((load<usize>(entry) - panel) / COLUMN_BYTES);
      store<i16>(at, load<i16>(at) - factor * load<i16>(entry, 4));
    }
  }
  for (let first = size - ((size - 1) % PANEL_ROWS); first >= 1; first -= PANEL_ROWS) {
    const row = reducedRow(first);
    const solved = vector + 2 * first;
    for (let note = row.multipliersEnd; note > row.multipliers;) {
      note -= MULTIPLIER_BYTES;
      const column = load<i32>(note, 32);
      const sums = i32x4.add(
        i32x4.dot_i16x8_s(v128.load(note), v128.load(solved)),
        i32x4.dot_i16x8_s(v128.load(note, 16), v128.load(solved, 16)),
      );
      const pairs = i32x4.add(sums, i32x4.shuffle(sums, sums, 2, 3, 0, 1));
      const rest = load<i16>(vector + 2 * column) - i32x4.extract_lane(pairs, 0) - i32x4.extract_lane(pairs, 1);
      store<i16>(vector + 2 * column, column >= first ? rest * reducedRow(column).pivot : rest);
    }
  }
}
