import { get } from './arena';
import { Block, cellCount, compositions } from './block';
import { cellBytes, numberBytes, readDigits } from './cells';
import { letterAt, MAX_DEGREE } from './letters';

// In the top block, a letter's `source` is its generator's number.

let block = changetype<Block>(0);
let digits: usize = 0;
let width = 0;
let wordsLeft: usize = 0;
/** The block's letters by ascending generator. */
const byGenerator = memory.data(MAX_DEGREE);

/** From the digits of the block's words in lexicographic order. */
export function loadList(target: Block, list: usize, listWidth: i32): void {
  block = target;
  width = listWidth;
  for (let x = 0; x < block.letterCount; x++) {
    let place = 0;
    for (let y = 0; y < block.letterCount; y++) {
      place += i32(letterAt(block.letters, y).source < letterAt(block.letters, x).source);
    }
    store<u8>(byGenerator + place, x);
  }
  digits = list;
  wordsLeft = cellCount(block);
  listWords(block.cells, block.firstState, block.slots, block.total);
}

/** `slots` letters x and `rest` letters a are left. */
function listWords(cell: usize, state: i32, slots: i32, rest: i32): void {
  if (slots == 0) {
    for (let at: usize = 0; at < cellBytes; at += numberBytes, digits += 8 * width)
      readDigits(cell + at, digits, width);
    wordsLeft--;
    return;
  }
  for (let place = 0; place < block.letterCount && wordsLeft > 0; place++) {
    const x = <i32>load<u8>(byGenerator + place);
    const letter = letterAt(block.letters, x);
    if (x == 0) {
      // The words that start with a are left out.
      if (slots == block.slots)
        digits += <usize>((<u64>cellCount(block) * rest) / slots) * (cellBytes / numberBytes) * 8 * width;
      else if (rest > 0) listWords(cell + compositions(slots, rest) * block.rowBytes, state, slots, rest - 1);
    } else if (letter.count > 0) {
      letter.count--;
      const column = <usize>get(block.skipped, state + x) * cellBytes;
      listWords(cell + column, state - get(block.strides, x), slots - 1, rest);
      letter.count++;
    }
  }
}
