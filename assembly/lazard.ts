// Lazard elimination of one block, in the order in which the host calls these functions.

import { allocate, mark, release } from './arena';
import { Block, cellCount, countCompositions, createBlock } from './block';
import { overflowed, setLanes } from './cells';
import { eliminate, forgetEliminations } from './eliminate';
import { expectLeaves, sortedDigits } from './leaves';
import { arrange, indexOfLeast, LETTER_BYTES, letterAt, setGenerator, setOrder } from './letters';
import { loadByRuns } from './load-runs';
import { loadList } from './load-words';
import { forgetSubstitutions } from './substitute';
import { reserveTraces } from './traces';

countCompositions();

const LEAST_WORDS_TO_TRACE: usize = 4096;
const TRACE_BYTES: u64 = 1 << 26;

let letters: usize = 0;
let letterCount = 0;
let block = changetype<Block>(0);
let belowBlock: usize = 0;
let aboveBlock: usize = 0;

export function beginLazard(
  order: i32,
  generatorCount: i32,
  degree: i32,
  lanes: i32,
  monomials: i32,
  dimension: i32,
): void {
  setOrder(order, generatorCount, degree);
  setLanes(lanes, monomials);
  expectLeaves(dimension);
  letters = allocate(generatorCount * <i32>LETTER_BYTES);
  letterCount = 0;
}

/** From the last generator to the first. */
export function addGenerator(generator: i32, count: i32, place: i32): void {
  const letter = letterAt(letters, letterCount++);
  setGenerator(letter, generator);
  letter.source = generator;
  letter.count = count;
  letter.power = place;
}

export function layOut(): void {
  const arranged = allocate(letterCount * <i32>LETTER_BYTES);
  arrange(arranged, letters, letterCount, indexOfLeast(letters, letterCount));
  belowBlock = mark();
  block = createBlock(arranged, letterCount);
  reserveTraces(cellCount(block) < LEAST_WORDS_TO_TRACE ? 0 : (min(64 * <u64>cellCount(block), TRACE_BYTES) as usize));
  forgetSubstitutions();
  forgetEliminations();
  aboveBlock = mark();
}

export function fillFromList(list: usize, width: i32): void {
  loadList(block, list, width);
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
