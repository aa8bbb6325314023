// The matrix whose row j holds the coefficients of the Lyndon words in the j-th right-normed element. It is never
// stored. See src/engine/coordinates/subword-graph.ts for the subwords and the steps between them.

import { get } from './arena';

@unmanaged
class Subwords {
  size: i32;
  /** Room for a vector of 64-bit entries. */
  vector: usize;
  /** By letter, a `Step`. */
  steps: usize;
}

@unmanaged
class Step {
  inner: Subwords;
  withoutFirst: usize;
  withoutLast: usize;
}

let graph = changetype<Subwords>(0);
/** The elements' letters, one byte each. */
let elements: usize = 0;
let degree = 0;

export function setMatrix(top: Subwords, letters: usize, length: i32): void {
  graph = top;
  elements = letters;
  degree = length;
}

function letterOf(row: i32, depth: i32): i32 {
  return load<u8>(elements + row * degree + depth);
}

function stepOf(subwords: Subwords, letter: i32): Step {
  return changetype<Step>(subwords.steps + letter * offsetof<Step>());
}

/** Leaves the row's bracket from `depth` inwards in the subwords' vector, modulo 2^16. */
function expand(subwords: Subwords, row: i32, depth: i32, sharedFrom: i32): void {
  if (depth >= sharedFrom) return;
  const vector = subwords.vector;
  store<u32>(vector, 1 << 16);
  if (depth == degree - 1) return;
  const step = stepOf(subwords, letterOf(row, depth));
  expand(step.inner, row, depth + 1, sharedFrom);
  const inner = step.inner.vector;
  for (let k = 1, size = subwords.size, first = step.withoutFirst, last = step.withoutLast; k < size; k++) {
    store<i16>(vector + 2 * k, load<i16>(inner + 2 * get(first, k)) - load<i16>(inner + 2 * get(last, k)));
  }
}

/** Rows are asked for in turn, so that each keeps the inner brackets that it shares with the last. */
export function rowModulo(row: i32): usize {
  let sharedFrom = degree;
  while (row > 0 && sharedFrom > 0 && letterOf(row, sharedFrom - 1) == letterOf(row - 1, sharedFrom - 1)) sharedFrom--;
  expand(graph, row, 0, sharedFrom);
  return graph.vector;
}

/** Sums the brackets from `depth` inwards of the rows `sorted[from..to]`, which agree before it. */
function combine(subwords: Subwords, weights: usize, sorted: usize, from: i32, to: i32, depth: i32): void {
  const vector = subwords.vector;
  const size = subwords.size;
  for (let k = 0; k < size; k++) store<i64>(vector + 8 * k, 0);
  if (depth == degree - 1) return store<i64>(vector, load<i16>(weights + 2 * get(sorted, from), 2), 8);
  for (let start = from, end = from; start < to; start = end) {
    const letter = letterOf(get(sorted, start), depth);
    while (end < to && letterOf(get(sorted, end), depth) == letter) end++;
    const step = stepOf(subwords, letter);
    combine(step.inner, weights, sorted, start, end, depth + 1);
    const inner = step.inner.vector;
    for (let k = 1, first = step.withoutFirst, last = step.withoutLast; k < size; k++) {
      const term = load<i64>(inner + 8 * get(first, k)) - load<i64>(inner + 8 * get(last, k));
      store<i64>(vector + 8 * k, load<i64>(vector + 8 * k) + term);
    }
  }
}

/**
 * The exact sum of the rows times 16-bit weights, as 64-bit entries; both count from 1. `sorted` lists the rows
 * by their letters, so that those that start alike share their outer brackets, as in Horner's rule.
 */
export function combineRows(weights: usize, sorted: usize): usize {
  combine(graph, weights, sorted, 0, graph.size - 1, 0);
  return graph.vector;
}
