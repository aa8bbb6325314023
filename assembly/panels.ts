// Gaussian elimination without pivoting modulo a small prime, sixteen rows at a time, for the right-normed basis.
// Row j is the sum of its pivot times the j-th reduced row and of its multipliers times earlier reduced rows.

import { allocate, get, put, release } from './arena';
import { PANEL_ROWS, PRIME, rowsModulo } from './matrix';

/** A panel is stored by column: a 32-bit sum for each of its rows, to which each earlier row adds less than 2^14. */
const COLUMN_BYTES: usize = 64;
/** A column of multipliers, one byte each, and its number. */
const MULTIPLIER_BYTES: usize = 20;

/** The entries right of the diagonal, scaled to a pivot of 1: a column's address in the panel, and a value. */
@unmanaged
class ReducedRow {
  start: usize;
  end: usize;
  inversePivot: i32;
  /** For the first row of a panel: where the panel's multipliers are, by ascending column. */
  multipliers: usize;
  multipliersEnd: usize;
}

let size = 0;
let finished = 0;

let panel: usize = 0;
let reducedRows: usize = 0;
let scratch: usize = 0;

function reducedRow(column: i32): ReducedRow {
  return changetype<ReducedRow>(reducedRows + <usize>column * offsetof<ReducedRow>());
}

/** The one nearest to zero. */
function residue(value: i32): i32 {
  const rest = value % PRIME;
  return rest + PRIME * (i32(rest < -PRIME / 2) - i32(rest > PRIME / 2));
}

/** Takes off about the nearest multiple of the prime. Below 2^16 it is the nearest. */
function nearerZero(values: v128, primes: v128, reciprocals: v128): v128 {
  const quotients = f32x4.nearest(f32x4.mul(f32x4.convert_i32x4_s(values), reciprocals));
  return i32x4.sub(values, i32x4.mul(i32x4.trunc_sat_f32x4_s(quotients), primes));
}

export function beginElimination(rowCount: i32): void {
  size = rowCount;
  finished = 0;
  panel = (allocate(<u64>(size + 1) * COLUMN_BYTES) + COLUMN_BYTES - 1) & ~(COLUMN_BYTES - 1);
  reducedRows = allocate(<u64>size * offsetof<ReducedRow>());
  scratch = allocate(<u64>size * MULTIPLIER_BYTES);
}

/** The lanes of the last panel that lie past the matrix are zero. */
function fillPanel(firstRow: i32): void {
  let from = rowsModulo(firstRow, min(PANEL_ROWS, size - firstRow));
  for (let at = panel, end = panel + size * COLUMN_BYTES; at < end; at += 16, from += 8)
    v128.store(at, v128.load16x4_s(from));
}

function subtractMultiple(at: usize, multipliers: v128, value: v128): void {
  v128.store(at, i32x4.sub(v128.load(at), i32x4.dot_i16x8_s(multipliers, value)));
}

/** Clears a column with its reduced row, and notes the multipliers at `note`. Returns whether there are any. */
function clearColumn(column: i32, note: usize): bool {
  const at = panel + <usize>column * COLUMN_BYTES;
  const primes = i32x4.splat(PRIME);
  const reciprocals = f32x4.splat(<f32>1 / <f32>PRIME);
  const a = nearerZero(nearerZero(v128.load(at), primes, reciprocals), primes, reciprocals);
  const b = nearerZero(nearerZero(v128.load(at, 16), primes, reciprocals), primes, reciprocals);
  const c = nearerZero(nearerZero(v128.load(at, 32), primes, reciprocals), primes, reciprocals);
  const d = nearerZero(nearerZero(v128.load(at, 48), primes, reciprocals), primes, reciprocals);
  const bytes = i8x16.narrow_i16x8_s(i16x8.narrow_i32x4_s(a, b), i16x8.narrow_i32x4_s(c, d));
  v128.store(note, bytes);
  store<i32>(note, column, 16);
  if (!v128.any_true(bytes)) return false;
  const row = reducedRow(column);
  for (let entry = row.start, end = row.end; entry < end; entry += 8) {
    const to = load<usize>(entry);
    // Its upper halves are zero, so the dot products are plain ones.
    const value = v128.load32_splat(entry, 4);
    subtractMultiple(to, a, value);
    subtractMultiple(to + 16, b, value);
    subtractMultiple(to + 32, c, value);
    subtractMultiple(to + 48, d, value);
  }
  return true;
}

/** Traps if the pivot is zero. */
function keepReducedRow(column: i32, lane: usize): void {
  const row = reducedRow(column);
  const diagonal = panel + <usize>column * COLUMN_BYTES;
  const pivot = residue(load<i32>(diagonal + 4 * lane));
  if (pivot == 0) unreachable();
  let inverse = 1;
  while (residue(inverse * pivot) != 1) inverse = inverse > 0 ? -inverse : 1 - inverse;
  row.inversePivot = inverse;
  let end = (row.start = allocate(8 * (size - column)));
  for (let at = diagonal + COLUMN_BYTES, last = panel + <usize>size * COLUMN_BYTES; at < last; at += COLUMN_BYTES) {
    const value = load<i32>(at + 4 * lane) % PRIME;
    if (value == 0) continue;
    store<usize>(end, at);
    store<u32>(end, <u16>residue(value * inverse), 4);
    end += 8;
  }
  row.end = end;
  release(end);
}

/** Reduces the next rows, and returns how many are done. */
export function reducePanel(): i32 {
  fillPanel(finished);
  const first = finished;
  finished = min(size, finished + PANEL_ROWS);
  let note = scratch;
  for (let column = 0; column < finished; column++) {
    if (column >= first) {
      keepReducedRow(column, column - first);
      memory.fill(panel + <usize>column * COLUMN_BYTES, 0, 4 * (column - first + 1));
    }
    if (clearColumn(column, note) || column >= first) note += MULTIPLIER_BYTES;
  }
  const row = reducedRow(first);
  row.multipliers = allocate(note - scratch);
  row.multipliersEnd = row.multipliers + (note - scratch);
  memory.copy(row.multipliers, scratch, note - scratch);
  return finished;
}

/** Finds the combination of the rows that gives a vector of 32-bit residues, which it spoils, as 16-bit ones. */
export function solveModulo(vector: usize, solution: usize): void {
  for (let column = 0; column < size; column++) {
    const row = reducedRow(column);
    const factor = residue(get(vector, column));
    put(vector, column, factor);
    for (let entry = row.start; entry < row.end; entry += 8) {
      const at = vector + 4 * ((load<usize>(entry) - panel) / COLUMN_BYTES);
      store<i32>(at, load<i32>(at) - factor * load<i16>(entry, 4));
    }
  }
  for (let first = size - 1 - ((size - 1) % PANEL_ROWS); first >= 0; first -= PANEL_ROWS) {
    const row = reducedRow(first);
    const solved = solution + 2 * first;
    for (let note = row.multipliersEnd; note > row.multipliers;) {
      note -= MULTIPLIER_BYTES;
      const column = load<i32>(note, 16);
      const sums = i32x4.add(
        i32x4.dot_i16x8_s(v128.load8x8_s(note), v128.load(solved)),
        i32x4.dot_i16x8_s(v128.load8x8_s(note, 8), v128.load(solved, 16)),
      );
      const pairs = i32x4.add(sums, i32x4.shuffle(sums, sums, 2, 3, 0, 1));
      const rest = get(vector, column) - i32x4.extract_lane(pairs, 0) - i32x4.extract_lane(pairs, 1);
      if (column < first) put(vector, column, rest);
      else store<i16>(solution + 2 * column, residue(residue(rest) * reducedRow(column).inversePivot));
    }
  }
}
