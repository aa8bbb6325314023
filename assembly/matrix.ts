// The matrix whose row j holds the coefficients of some words in the j-th right-normed element. It is never stored.

import { allocate, allocateZeros, get } from './arena';

/** See src/engine/coordinates/subword-graph.ts. */
@unmanaged
class Graph {
  alphabet: i32;
  degree: i32;
  withoutFirst: usize;
  withoutLast: usize;
  groupStarts: usize;
  firstGroups: usize;
  innerGroups: usize;
}

export const PANEL_ROWS = 32;
/** A column has a 16-bit entry for each row of a panel. */
export const COLUMN_BYTES: usize = 64;

let graph = changetype<Graph>(0);
/** The elements' letters, one byte each. */
let elements: usize = 0;
let groupCount = 0;
/** For each group, the rows of the panel whose brackets pass through it. */
let masks: usize = 0;
/** Two halves, which hold the entries of the subwords of one length and of the next in turn. */
let entries: usize = 0;
let halfBytes: usize = 0;
/** A 64-bit sum for each subword. Outside the groups that are being combined, they are zero. */
let sums: usize = 0;

function startOf(group: i32): usize {
  return <usize>get(graph.groupStarts, group);
}

function startOfLength(length: i32): usize {
  return startOf(get(graph.firstGroups, length - 1));
}

function letterOf(row: i32, depth: i32): i32 {
  return load<u8>(elements + row * graph.degree + depth);
}

function innerGroup(group: i32, letter: i32): i32 {
  return get(graph.innerGroups, group * graph.alphabet + letter);
}

export function setMatrix(words: usize, letters: usize): void {
  graph = changetype<Graph>(words);
  elements = letters;
  groupCount = get(graph.firstGroups, graph.degree);
  halfBytes = 0;
  for (let length = 1; length <= graph.degree; length++)
    halfBytes = max(halfBytes, COLUMN_BYTES * (startOfLength(length + 1) - startOfLength(length)));
  masks = allocate(COLUMN_BYTES * groupCount);
  entries = (allocate(2 * halfBytes + COLUMN_BYTES) + COLUMN_BYTES - 1) & ~(COLUMN_BYTES - 1);
  sums = allocateZeros(8 * startOf(groupCount));
}

/** Where the entries of one length would have subword 0. */
function entriesOf(length: i32): usize {
  return entries + (length & 1) * halfBytes - COLUMN_BYTES * startOfLength(length);
}

export function isZeroColumn(at: usize): bool {
  return !v128.any_true(
    v128.or(v128.or(v128.load(at), v128.load(at, 16)), v128.or(v128.load(at, 32), v128.load(at, 48))),
  );
}

/** The entries of a group's subwords in [r,x], from those in x. */
function bracket(group: i32, longer: usize, shorter: usize): void {
  const mask = masks + COLUMN_BYTES * group;
  const a = v128.load(mask);
  const b = v128.load(mask, 16);
  const c = v128.load(mask, 32);
  const d = v128.load(mask, 48);
  const firsts = graph.withoutFirst;
  const lasts = graph.withoutLast;
  for (let k = startOf(group), end = startOf(group + 1); k < end; k++) {
    const at = longer + COLUMN_BYTES * k;
    const plus = shorter + COLUMN_BYTES * load<usize>(firsts + 4 * k);
    const minus = shorter + COLUMN_BYTES * load<usize>(lasts + 4 * k);
    v128.store(at, v128.and(a, i16x8.sub(v128.load(plus), v128.load(minus))));
    v128.store(at, v128.and(b, i16x8.sub(v128.load(plus, 16), v128.load(minus, 16))), 16);
    v128.store(at, v128.and(c, i16x8.sub(v128.load(plus, 32), v128.load(minus, 32))), 32);
    v128.store(at, v128.and(d, i16x8.sub(v128.load(plus, 48), v128.load(minus, 48))), 48);
  }
}

/**
 * Some neighbouring rows modulo 2^16, column by column, always in one place. A row's bracket of one length has one
 * multi-degree, so in the other groups its lane is zero.
 */
export function rowsModulo(first: i32, count: i32): usize {
  memory.fill(masks, 0, COLUMN_BYTES * groupCount);
  for (let lane = 0; lane < count; lane++) {
    for (let depth = 0, group = groupCount - 1; depth < graph.degree; depth++) {
      store<i16>(masks + COLUMN_BYTES * group + 2 * lane, -1);
      group = innerGroup(group, letterOf(first + lane, depth));
    }
  }
  for (let length = 1; length <= graph.degree; length++) {
    const longer = entriesOf(length);
    for (let group = get(graph.firstGroups, length - 1); group < get(graph.firstGroups, length); group++) {
      const mask = masks + COLUMN_BYTES * group;
      const start = longer + COLUMN_BYTES * startOf(group);
      if (isZeroColumn(mask)) memory.fill(start, 0, COLUMN_BYTES * (startOf(group + 1) - startOf(group)));
      else if (length > 1) bracket(group, longer, entriesOf(length - 1));
      else for (let at: usize = 0; at < COLUMN_BYTES; at += 16) v128.store(start + at, i16x8.neg(v128.load(mask + at)));
    }
  }
  return entries + (graph.degree & 1) * halfBytes;
}

function clear(group: i32): void {
  for (let at = sums + 8 * startOf(group), end = sums + 8 * startOf(group + 1); at < end; at += 8) store<i64>(at, 0);
}

/** Sums the brackets from `depth` inwards of the rows `sorted[from..to]`, which agree before it. */
function combine(group: i32, weights: usize, sorted: usize, from: i32, to: i32, depth: i32): void {
  const all = sums;
  const first = startOf(group);
  if (depth == graph.degree - 1) return store<i64>(all + 8 * first, load<i16>(weights + 2 * get(sorted, from)));
  for (let start = from, end = from; start < to; start = end) {
    const letter = letterOf(get(sorted, start), depth);
    while (end < to && letterOf(get(sorted, end), depth) == letter) end++;
    const inner = innerGroup(group, letter);
    combine(inner, weights, sorted, start, end, depth + 1);
    const firsts = graph.withoutFirst;
    const lasts = graph.withoutLast;
    for (let k = first, last = startOf(group + 1); k < last; k++) {
      const term = load<i64>(all + 8 * load<usize>(firsts + 4 * k)) - load<i64>(all + 8 * load<usize>(lasts + 4 * k));
      store<i64>(all + 8 * k, load<i64>(all + 8 * k) + term);
    }
    clear(inner);
  }
}

/**
 * The exact sum of the rows times 16-bit weights, as 64-bit entries. `sorted` lists the rows by their letters, so that
 * those that start alike share their outer brackets, as in Horner's rule.
 */
export function combineRows(weights: usize, sorted: usize, rowCount: i32): usize {
  clear(groupCount - 1);
  combine(groupCount - 1, weights, sorted, 0, rowCount, 0);
  return sums + 8 * startOf(groupCount - 1);
}
