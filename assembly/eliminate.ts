import { allocate, allocateZeros, get, mark, put, release } from './arena';
import { Block, cellCount, createBlock } from './block';
import { cellBytes, overflowed } from './cells';
import { cellOfLastWord, gather } from './gather';
import { addLeaf, leafCount, takeLeaf } from './leaves';
import {
  arrange,
  bitsPerGenerator,
  copyLetter,
  indexOfLeast,
  Letter,
  LETTER_BYTES,
  letterAt,
  LYNDON,
  MAX_DEGREE,
  order,
  rowKey,
  setBracket,
  setGenerator,
  setKeyBits,
} from './letters';
import { substitute } from './substitute';
import { beginTrace, canTrace, endTrace, isTracing, keep, MOST_TRACED_CELLS, replayTrace } from './traces';

/** Lazard elimination, step for step as in src/engine/coordinates/lazard.ts. */
export function eliminate(block: Block): void {
  const total = block.total;
  substitute(block);

  // [..[[x,a],a]..,a] for each x and each power, at x·(total + 1) + power
  const brackets = allocate(block.letterCount * (total + 1) * <i32>LETTER_BYTES);
  for (let x = 1; x < block.letterCount; x++) {
    for (let power = 0; power <= total; power++) {
      const at = x * (total + 1) + power;
      const bracket = letterAt(brackets, at);
      if (power == 0) copyLetter(bracket, letterAt(block.letters, x));
      else setBracket(bracket, letterAt(brackets, at - 1), letterAt(block.letters, 0));
      bracket.source = x;
      bracket.power = power;
    }
  }
  const chosen = allocate(block.slots * <i32>LETTER_BYTES);
  const last = block.letterCount - 1;
  split(block, brackets, chosen, 0, last, letterAt(block.letters, last).count, total, total);
}

/** Chooses powers up to `highest` for the remaining `copies` of letter x, and for all earlier letters. */
function split(
  block: Block,
  brackets: usize,
  chosen: usize,
  chosenCount: i32,
  x: i32,
  copies: i32,
  highest: i32,
  rest: i32,
): void {
  const isLast = x == 1;
  for (let power = min(highest, rest); power >= 0 && !overflowed; power--) {
    if (isLast && power * copies < rest) return;
    const letter = letterAt(chosen, chosenCount);
    copyLetter(letter, letterAt(brackets, x * (block.total + 1) + power));
    for (let count = power == 0 ? copies : 1; count <= copies && count * power <= rest; count++) {
      const left = rest - count * power;
      letter.count = count;
      if (count < copies) split(block, brackets, chosen, chosenCount + 1, x, copies - count, power - 1, left);
      else if (isLast) visitChild(block, chosen, chosenCount + 1);
      else split(block, brackets, chosen, chosenCount + 1, x - 1, letterAt(block.letters, x - 1).count, left, left);
    }
  }
}

/** A leaf grows by one factor at a time, and each stage has a place of its own. */
const stages = memory.data(<i32>LETTER_BYTES * MAX_DEGREE, 8);

function withFactor(left: Letter, right: Letter, stage: i32): Letter {
  const bracket = letterAt(stages, stage);
  setBracket(bracket, left, right);
  return bracket;
}

function visitChild(parent: Block, chosen: usize, count: i32): void {
  const leastIndex = indexOfLeast(chosen, count);
  const least = letterAt(chosen, leastIndex);
  if (count == 1) {
    // A power of one letter has coefficient zero.
    if (least.count == 1) addLeaf(rowKey(least), parent.cells);
    return;
  }
  if (parent.slots == least.count + 1) {
    // x·a^k is the only word, and its coefficient is that of [..[x,a]..,a].
    const other = letterAt(chosen, 1 - leastIndex);
    let leaf = other;
    for (let power = 0; power < least.count; power++) leaf = withFactor(leaf, least, power);
    addLeaf(rowKey(leaf), cellOfLastWord(parent, other, least));
    return;
  }

  const marked = mark();
  const letters = allocate(count * <i32>LETTER_BYTES);
  arrange(letters, chosen, count, leastIndex);
  const child = createBlock(letters, count);
  gather(child, parent);
  const trace = order == LYNDON && !isTracing() ? traceOf(child) : 0;
  if (trace == 0) eliminate(child);
  else replay(trace, child);
  release(marked);
}

// Lyndon words in letters that are Lyndon words stand in the same order when they are written out. So all blocks
// whose letters have the same counts take the same additions. After its trace come the number of its leaves, and for
// each the key of its word in the block's letters and the number of its cell.

const LONGEST_TRACED = 12;
const BITS_PER_LETTER = 4;
const LEAF_BYTES: usize = 12;
/** Tracing costs about as much as so many eliminations. */
const USES_BEFORE_TRACING = 3;
/** By the counts, written in unary: a trace, or how often they have come. */
let traces: usize = 0;

export function forgetEliminations(): void {
  traces = allocateZeros(8 << LONGEST_TRACED);
}

/** 0 if it has none. */
function traceOf(block: Block): usize {
  const length = block.slots + block.total;
  const cells = cellCount(block);
  if (length > LONGEST_TRACED || cells > MOST_TRACED_CELLS) return 0;
  let counts = 0;
  for (let x = 0; x < block.letterCount; x++) counts = ((counts << 1) | 1) << (letterAt(block.letters, x).count - 1);
  const known = get(traces, counts);
  if (<usize>known > <usize>USES_BEFORE_TRACING) return known;
  if (known < USES_BEFORE_TRACING) put(traces, counts, known + 1);
  // A round that takes k letters out of a word adds to its cell less than k·length times.
  else if (canTrace(cells * (4 * length * length + LEAF_BYTES) + 8)) put(traces, counts, <i32>trace(block));
  return 0;
}

function trace(like: Block): usize {
  const marked = mark();
  const bits = bitsPerGenerator;
  setKeyBits(BITS_PER_LETTER);
  const letters = allocate(like.letterCount * <i32>LETTER_BYTES);
  for (let x = 0; x < like.letterCount; x++) {
    setGenerator(letterAt(letters, x), x);
    letterAt(letters, x).count = letterAt(like.letters, x).count;
  }
  const block = createBlock(letters, like.letterCount);
  const before = leafCount;
  beginTrace(block.cells, cellCount(block));
  eliminate(block);
  setKeyBits(bits);

  const count = <usize>(leafCount - before);
  const leaves = allocate(count * LEAF_BYTES);
  const wanted = allocateZeros(cellCount(block) + 1);
  for (let leaf = leaves; leafCount > before; leaf += LEAF_BYTES) {
    memory.copy(leaf, takeLeaf(), LEAF_BYTES);
    store<u8>(wanted + load<usize>(leaf, 8), 1);
  }
  const additions = endTrace(wanted);
  store<usize>(keep(4), count);
  memory.copy(keep(count * LEAF_BYTES), leaves, count * LEAF_BYTES);
  release(marked);
  return additions;
}

function replay(additions: usize, block: Block): void {
  const length = block.slots + block.total;
  const first = replayTrace(additions, block.cells) + 4;
  for (let leaf = first, end = first + LEAF_BYTES * load<usize>(first - 4); leaf < end; leaf += LEAF_BYTES) {
    let word = load<u64>(leaf);
    // Only the foliage counts, so any bracketing will do.
    let element = letterAt(block.letters, 1);
    for (let place = 1; place < length; place++) {
      word <<= BITS_PER_LETTER;
      element = withFactor(element, letterAt(block.letters, <i32>(word >> (64 - BITS_PER_LETTER))), place);
    }
    addLeaf(rowKey(element), block.cells + (load<usize>(leaf, 8) - 1) * cellBytes);
  }
}
