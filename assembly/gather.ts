import { allocate, allocateZeros, get, mark, release } from './arena';
import { Block, cellCount, compositions } from './block';
import { cellBytes, copyCell } from './cells';
import { Letter, letterAt, MAX_DEGREE } from './letters';

/** What placing one of the child's letters does to the places in parent and child. */
@unmanaged
class Move {
  unplaced: i32;
  power: i32;
  source: i32;
  parentStride: i32;
  childStride: i32;
}

const MOVE_BYTES: usize = 32;
const moves = memory.data(<i32>MOVE_BYTES * MAX_DEGREE, 16);

function moveAt(index: i32): Move {
  return changetype<Move>(moves + <usize>index * MOVE_BYTES);
}

let letterCount = 0;
let parentSkipped: usize = 0;
let parentRowBytes: usize = 0;
let childSkipped: usize = 0;
let childRowBytes: usize = 0;
/** The slots that follow a block's lead. */
let parentFree = 0;
let childFree = 0;
let childFirstRun = 0;

// How a word's ending moves both cells depends only on the letters left. So in a large block the short endings
// are recorded once for each set of letters, as pairs of offsets, and replayed, also into longer recordings.
const LEAST_WORDS_TO_RECORD: usize = 24;
let longestRecording: usize = 0;
/** By column state and then by the part of the total left: where a recording is, or 0. */
let recordings: usize = 0;
let recordingsPerState = 0;
/** While recording, where the next pair goes. */
let recorder: usize = 0;

/** Fills a child with the parent's coefficients of its words. */
export function gather(child: Block, parent: Block): void {
  letterCount = child.letterCount;
  parentSkipped = parent.skipped;
  parentRowBytes = parent.rowBytes;
  childSkipped = child.skipped;
  childRowBytes = child.rowBytes;
  parentFree = parent.slots - parent.lead;
  childFree = child.slots - child.lead;
  childFirstRun = child.firstRun;
  // Then some words are past the parent's corner, and so past the child's last Lyndon word.
  if (child.lead < parent.lead) memory.fill(child.cells, 0, child.rows * childRowBytes);
  for (let index = 0; index < letterCount; index++) {
    const letter = letterAt(child.letters, index);
    const move = moveAt(index);
    move.unplaced = letter.count;
    move.power = letter.power;
    move.source = letter.source;
    move.parentStride = get(parent.strides, letter.source);
    move.childStride = get(child.strides, index);
  }
  const marked = mark();
  const words = cellCount(child);
  longestRecording = words < LEAST_WORDS_TO_RECORD ? 0 : <usize>(2 * sqrt<f64>(<f64>words));
  if (longestRecording > 0) {
    recordingsPerState = child.total + 1;
    recordings = allocateZeros(4 * (child.firstState / letterCount + 1) * recordingsPerState);
  }
  const slots = parent.slots;
  place(child.cells, child.firstState, child.slots, child.total, parent.cells, parent.firstState, slots, parent.total);
  release(marked);
}

/** Where the parent has the word that starts with `first` and goes on with the child's least letter alone. */
export function cellOfLastWord(parent: Block, first: Letter, least: Letter): usize {
  let cell = parent.cells;
  let state = parent.firstState;
  let rest = parent.total;
  for (let slots = parent.slots, letter = first; slots > 1; slots--, letter = least) {
    cell += (compositions(slots, rest) - compositions(slots, rest - letter.power)) * parent.rowBytes;
    cell += <usize>get(parent.skipped, state + letter.source) * cellBytes;
    state -= get(parent.strides, letter.source);
    rest -= letter.power;
  }
  return cell;
}

/**
 * Copies the cells of all words that go on from here. For child and parent it carries the cell reached, the column
 * state, the slots left and the part of the total left.
 */
function place(
  to: usize,
  toState: i32,
  toSlots: i32,
  toRest: i32,
  from: usize,
  fromState: i32,
  fromSlots: i32,
  fromRest: i32,
): void {
  const endings = compositions(toSlots, toRest) * <usize>get(childSkipped, toState);
  if (endings > longestRecording || toSlots > childFree || fromSlots > parentFree)
    return branch(to, toState, toSlots, toRest, from, fromState, fromSlots, fromRest);
  const entry = recordings + 4 * ((toState / letterCount) * recordingsPerState + toRest);
  if (load<usize>(entry) == 0) {
    const outer = recorder;
    store<usize>(entry, (recorder = allocate(8 * endings)));
    branch(0, toState, toSlots, toRest, 0, fromState, fromSlots, fromRest);
    recorder = outer;
  }
  replay(load<usize>(entry), endings, to, from);
}

function replay(first: usize, count: usize, to: usize, from: usize): void {
  const end = first + 8 * count;
  if (recorder != 0) {
    const shift = ((<u64>from) << 32) | to;
    let at = recorder;
    for (let pair = first; pair < end; pair += 8, at += 8) store<u64>(at, load<u64>(pair) + shift);
    recorder = at;
  } else if (cellBytes == 16) {
    for (let pair = first; pair < end; pair += 8)
      v128.store(to + load<usize>(pair), v128.load(from + load<usize>(pair, 4)));
  } else {
    for (let pair = first; pair < end; pair += 8) copyCell(to + load<usize>(pair), from + load<usize>(pair, 4));
  }
}

/** Places the next x and the run of the least letter after it in all possible ways. */
function branch(
  to: usize,
  toState: i32,
  toSlots: i32,
  toRest: i32,
  from: usize,
  fromState: i32,
  fromSlots: i32,
  fromRest: i32,
): void {
  const least = moveAt(0);
  const longestRun = toSlots <= childFree ? toRest : toSlots == childFree + 1 ? childFirstRun : 0;
  for (let x = 1, end = toSlots > childFree ? 2 : letterCount; x < end; x++) {
    const move = moveAt(x);
    if (move.unplaced == 0) continue;
    move.unplaced--;
    let cell = from;
    let state = fromState;
    let slots = fromSlots;
    let rest = fromRest;
    let row = to + <usize>get(childSkipped, toState + x) * cellBytes;
    for (let run = 0, next = move; run <= longestRun; run++, next = least) {
      if (slots > parentFree && next.source != 1) break;
      cell += (compositions(slots, rest) - compositions(slots, rest - next.power)) * parentRowBytes;
      cell += <usize>get(parentSkipped, state + next.source) * cellBytes;
      state -= next.parentStride;
      rest -= next.power;
      slots--;
      if (toSlots == 1) {
        if (run == toRest) arrive(row, cell);
        continue;
      }
      place(row, toState - move.childStride, toSlots - 1, toRest - run, cell, state, slots, rest);
      row += compositions(toSlots - 1, toRest - run) * childRowBytes;
    }
    move.unplaced++;
  }
}

function arrive(to: usize, from: usize): void {
  if (recorder == 0) return copyCell(to, from);
  store<usize>(recorder, to);
  store<usize>(recorder, from, 4);
  recorder += 8;
}
