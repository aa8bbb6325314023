// Gaussian elimination without pivoting modulo 2^16, 32 rows at a time, for the right-normed basis.
// Row j is the sum of its pivot's odd part times the j-th reduced row and of its multipliers times earlier reduced rows.
// A few pivots are even. They divide all that stands below them, and cost a solution its top bits.

import { allocate, release } from './arena';
import { COLUMN_BYTES, isZeroColumn, PANEL_ROWS, rowsModulo } from './matrix';

/** A column of multipliers, and its number. */
const MULTIPLIER_BYTES: usize = COLUMN_BYTES + 4;

/** The entries right of the diagonal, scaled to a pivot of 2^twos: a column's address in the panel, and a value. */
@unmanaged
class ReducedRow {
  start: usize;
  end: usize;
  twos: i32;
  /** The inverse of the pivot's odd part. */
  scale: i32;
  /** For the first row of a panel: where the panel's multipliers are, by ascending column. */
  multipliers: usize;
  multipliersEnd: usize;
}

let size = 0;
let finished = 0;

let panel: usize = 0;
let reducedRows: usize = 0;
let scratch: usize = 0;
/** The addresses of the columns in which the panel's reduced rows can have entries. */
let occupied: usize = 0;
let occupiedEnd: usize = 0;

function reducedRow(column: i32): ReducedRow {
  return changetype<ReducedRow>(reducedRows + <usize>column * offsetof<ReducedRow>());
}

export function beginElimination(rowCount: i32): void {
  size = rowCount;
  finished = 0;

  reducedRows = allocate(<u64>size * offsetof<ReducedRow>());
  scratch = allocate(<u64>size * MULTIPLIER_BYTES);
  occupied = allocate(4 * size);
}

/** Clears a column with its reduced row, and notes the multipliers at `note`. Returns where the next note goes. */
function clearColumn(column: i32, note: usize): usize {
  const row = reducedRow(column);
  const cleared = panel + <usize>column * COLUMN_BYTES;
  for (let at: usize = 0; at < COLUMN_BYTES; at += 16)
    v128.store(note + at, i16x8.shr_s(v128.load(cleared + at), row.twos));
  store<i32>(note + COLUMN_BYTES, column);
  const a = v128.load(note);
  const b = v128.load(note, 16);
  const c = v128.load(note, 32);
  const d = v128.load(note, 48);
  for (let entry = row.start, end = row.end; entry < end; entry += 8) {
    const at = load<usize>(entry);
    const value = v128.load16_splat(entry, 4);
    v128.store(at, i16x8.sub(v128.load(at), i16x8.mul(a, value)));
    v128.store(at, i16x8.sub(v128.load(at, 16), i16x8.mul(b, value)), 16);
    v128.store(at, i16x8.sub(v128.load(at, 32), i16x8.mul(c, value)), 32);
    v128.store(at, i16x8.sub(v128.load(at, 48), i16x8.mul(d, value)), 48);
  }
  return note + MULTIPLIER_BYTES;
}

function keepReducedRow(column: i32, lane: usize): void {
  const row = reducedRow(column);
  const diagonal = panel + <usize>column * COLUMN_BYTES;
  const pivot: i32 = load<i16>(diagonal + 2 * lane);
  row.twos = min(ctz(pivot), 16);

  const odd = pivot >> row.twos;
  // Newton's iteration doubles the right bits.
  row.scale = odd;
  for (let bits = 3; bits < 16; bits *= 2) row.scale *= 2 - odd * row.scale;

  let end = (row.start = allocate(2 * (occupiedEnd - occupied)));
  for (let entry = occupied; entry < occupiedEnd; entry += 4) {
    const at = load<usize>(entry);
    const value: i32 = load<i16>(at + 2 * lane);
    if (value == 0 || at <= diagonal) continue;
    store<usize>(end, at);
    store<i16>(end, value * row.scale, 4);
    end += 8;
  }
  row.end = end;
  release(end);
}

/** Reduces the next rows, and returns how many are done. */
export function reducePanel(): i32 {
  const first = finished;
  finished = min(size, finished + PANEL_ROWS);
  panel = rowsModulo(first, finished - first);
  let note = scratch;
  occupiedEnd = occupied;
  for (let column = 0, at = panel; column < size; column++, at += COLUMN_BYTES) {
    if (isZeroColumn(at)) continue;
    if (column < first) note = clearColumn(column, note);
    else store<usize>((occupiedEnd += 4) - 4, at);
  }
  for (let column = first; column < finished; column++) {
    keepReducedRow(column, column - first);
    memory.fill(panel + <usize>column * COLUMN_BYTES, 0, 2 * (column - first + 1));
    note = clearColumn(column, note);
  }
  const row = reducedRow(first);
  row.multipliers = allocate(note - scratch);
  row.multipliersEnd = row.multipliers + (note - scratch);
  memory.copy(row.multipliers, scratch, note - scratch);
  return finished;
}

/** Replaces a vector of 16-bit entries, with room for a panel more, by the combination of the rows that gives it. */
export function solveModulo(vector: usize): void {
  for (let column = 0; column < size; column++) {
    const row = reducedRow(column);
    const factor = (<i32>load<i16>(vector + 2 * column)) >> row.twos;
    store<i16>(vector + 2 * column, factor);
    for (let entry = row.start; entry < row.end; entry += 8) {
      const at = vector + 2 * ((load<usize>(entry) - panel) / COLUMN_BYTES);
      store<i16>(at, load<i16>(at) - factor * load<i16>(entry, 4));
    }
  }
  for (let first = size - 1 - ((size - 1) % PANEL_ROWS); first >= 0; first -= PANEL_ROWS) {
    const row = reducedRow(first);
    const solved = vector + 2 * first;
    for (let note = row.multipliersEnd; note > row.multipliers;) {
      note -= MULTIPLIER_BYTES;
      const column = load<i32>(note + COLUMN_BYTES);
      let sums = i32x4.dot_i16x8_s(v128.load(note), v128.load(solved));
      for (let at: usize = 16; at < COLUMN_BYTES; at += 16)
        sums = i32x4.add(sums, i32x4.dot_i16x8_s(v128.load(note + at), v128.load(solved + at)));
      const pairs = i32x4.add(sums, i32x4.shuffle(sums, sums, 2, 3, 0, 1));
      const rest = load<i16>(vector + 2 * column) - i32x4.extract_lane(pairs, 0) - i32x4.extract_lane(pairs, 1);
      store<i16>(vector + 2 * column, column >= first ? rest * reducedRow(column).scale : rest);
    }
  }
}
