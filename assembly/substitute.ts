// Substitutes u_i = v_1 + ... + v_i in a block, as in src/engine/coordinates/lazard.ts.

import { allocate, allocateZeros, mark, release } from './arena';
import { Block, compositions, freeSlots } from './block';
import { cellBytes } from './cells';
import { add, beginTrace, canTrace, endTrace, isTracing, replayTrace } from './traces';

/** With one column, small polynomials would take a call for each cell, so they are traced. */
const MOST_TRACED_ROWS: usize = 1500;
const TRACED_SIDE = 32;
/** By the number of variables and then the degree: a trace, or 0. */
let traces: usize = 0;

export function forgetSubstitutions(): void {
  traces = allocateZeros(4 * TRACED_SIDE * TRACED_SIDE);
}

export function substitute(block: Block): void {
  const m = freeSlots(block);
  const end = block.cells + compositions(m, block.total) * block.rowBytes;
  if (m > 1) substitutePartialSums(end, m, block.total, block.total - block.firstRun, block.rowBytes);
}

/** In the rows for m variables and degree k that end at `end`, as far as they leave u_2..u_m the degree `least`. */
function substitutePartialSums(end: usize, m: i32, k: i32, least: i32, rowBytes: usize): void {
  for (let rest = max(least, 1); rest <= k && m > 2; rest++) {
    substituteWhole(end - compositions(m, rest - 1) * rowBytes, m - 1, rest, rowBytes);
  }
  // Now u_2 = u_1 + v_2, a Taylor shift by Horner's rule, for each degree in v_3..v_m.
  for (let laterDegree = 0; laterDegree < (m > 2 ? k : 1); laterDegree++) {
    const bytes = compositions(m - 2, laterDegree) * rowBytes;
    const base = end - compositions(m - 1, laterDegree) * rowBytes;
    for (let lowest = laterDegree; lowest < k; lowest++) {
      let from = base - compositions(m, k - 1) * rowBytes;
      for (let rest = k - 1; rest >= max(lowest, least); rest--) {
        const to = rest > 0 ? base - compositions(m, rest - 1) * rowBytes : base;
        add(to, from, bytes);
        from = to;
      }
    }
  }
}

function substituteWhole(end: usize, m: i32, k: i32, rowBytes: usize): void {
  const rows = compositions(m, k);
  if (rowBytes == cellBytes && rows <= MOST_TRACED_ROWS && max(m, k) < TRACED_SIDE && !isTracing()) {
    const entry = traces + 4 * (m * TRACED_SIDE + k);
    // Each of the m - 1 shifts adds to a cell at most k times.
    if (load<usize>(entry) == 0 && canTrace(4 * rows * m * k)) {
      const marked = mark();
      const cells = allocate(rows * cellBytes);
      beginTrace(cells, rows);
      substitutePartialSums(cells + rows * cellBytes, m, k, 0, cellBytes);
      store<usize>(entry, endTrace(0));
      release(marked);
    }
    if (load<usize>(entry) != 0) {
      replayTrace(load<usize>(entry), end - rows * cellBytes);
      return;
    }
  }
  substitutePartialSums(end, m, k, 0, rowBytes);
}
