// Lazard elimination of one block, in the order in which the host calls these functions.

import { allocate, mark, release } from './arena';
import { Block, countCompositions, createBlock } from './block';
import { overflowed, setLanes } from './cells';
import { eliminate } from './eliminate';
import { expectLeaves, sortedDigits } from './leaves';
import { copyLetter, indexOfLeast, LETTER_BYTES, letterAt, setGenerator, setOrder } from './letters';
import { loadByRuns } from './load-runs';
import { loadList } from './load-words';

countCompositions();

let letters: usize = 0;
let letterCount = 0;
let block = changetype<Block>(0);
let belowBlock: usize = 0;
let aboveBlock: usize = 0;

export function beginLazard(order: i32, generatorCount: i32, degree: i32, lanes: i32, dimension: i32): void {
  setOrder(order, generatorCount, degree);
  setLanes(lanes);
  expectLeaves(dimension);
  letters = allocate((generatorCount + 1) * <i32>LETTER_BYTES);
  letterCount = 0;
}

export function addGenerator(generator: i32, count: i32, place: i32): void {
  const letter = letterAt(letters, letterCount++);
  setGenerator(letter, generator);
  letter.source = generator;
  letter.count = count;
  letter.power = place;
}

export function layOut(): void {
  const least = letterAt(letters, indexOfLeast(letters, letterCount));
  const spare = letterAt(letters, letterCount);
  copyLetter(spare, least);
  copyLetter(least, letterAt(letters, 0));
  copyLetter(letterAt(letters, 0), spare);
  belowBlock = mark();
  block = createBlock(letters, letterCount);
  aboveBlock = mark();
}

export function fillFromList(list: usize, width: i32, wordCount: i32): void {
  loadList(block, list, width, wordCount);
}

export function fillByRuns(endLetter: i32, tableBits: i32): void {
  loadByRuns(block, endLetter, tableBits);
}

/** Returns where the coordinates' digits are, or 0 if the lanes were too few. */
export function solveLazard(): usize {
  release(aboveBlock);
  if (!overflowed) eliminate(block);
  if (overflowed) return 0;
  release(belowBlock);
  const digits = sortedDigits();
  return overflowed ? 0 : digits;
}
