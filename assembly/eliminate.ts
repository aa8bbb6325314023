import { allocate, mark, release } from './arena';
import { Block, compositions, createBlock, substitutePartialSums } from './block';
import { overflowed } from './cells';
import { cellOfLastWord, gather } from './gather';
import { addLeaf } from './leaves';
import { copyLetter, indexOfLeast, Letter, LETTER_BYTES, letterAt, setBracket } from './letters';

/** Lazard elimination, step for step as in src/engine/coordinates/lazard.ts. */
export function eliminate(block: Block): void {
  const total = block.total;
  if (block.slots > 1) {
    substitutePartialSums(
      block.cells + compositions(block.slots, total) * block.rowBytes,
      block.slots,
      total,
      block.rowBytes,
    );
  }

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
  split(block, brackets, chosen, 0, 1, letterAt(block.letters, 1).count, total, total);
}

/** Chooses powers up to `highest` for the remaining `copies` of letter x, and for all later letters. */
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
  const isLast = x == block.letterCount - 1;
  for (let power = min(highest, rest); power >= 0 && !overflowed; power--) {
    if (isLast && power * copies < rest) return;
    const letter = letterAt(chosen, chosenCount);
    copyLetter(letter, letterAt(brackets, x * (block.total + 1) + power));
    for (let count = power == 0 ? copies : 1; count <= copies && count * power <= rest; count++) {
      const left = rest - count * power;
      letter.count = count;
      if (count < copies) split(block, brackets, chosen, chosenCount + 1, x, copies - count, power - 1, left);
      else if (isLast) visitChild(block, chosen, chosenCount + 1);
      else split(block, brackets, chosen, chosenCount + 1, x + 1, letterAt(block.letters, x + 1).count, left, left);
    }
  }
}

const leaf = changetype<Letter>(memory.data(<i32>LETTER_BYTES, 8));

function visitChild(parent: Block, chosen: usize, count: i32): void {
  const leastIndex = indexOfLeast(chosen, count);
  const least = letterAt(chosen, leastIndex);
  if (count == 1) {
    // A power of one letter has coefficient zero.
    if (least.count == 1) addLeaf(least.key, parent.cells);
    return;
  }
  if (parent.slots == least.count + 1) {
    // x·a^k is the only word, and its coefficient is that of [..[x,a]..,a].
    const other = letterAt(chosen, 1 - leastIndex);
    copyLetter(leaf, other);
    for (let power = 0; power < least.count; power++) setBracket(leaf, leaf, least);
    addLeaf(leaf.key, cellOfLastWord(parent, other, least));
    return;
  }

  const marked = mark();
  const letters = allocate(count * <i32>LETTER_BYTES);
  for (let index = 0; index < count; index++) {
    copyLetter(letterAt(letters, index), letterAt(chosen, index == 0 ? leastIndex : index == leastIndex ? 0 : index));
  }
  const child = createBlock(letters, count);
  gather(child, parent);
  eliminate(child);
  release(marked);
}
