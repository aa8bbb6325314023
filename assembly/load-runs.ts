// Fills the top block from a formula that sees only the multiset of a word's run lengths, its number of descents
// and the runs of one letter at both ends. Those make the number of the word's class, in mixed radix, and the
// host is asked once for each class.

import { allocate, allocateZeros, get, GOLDEN_RATIO } from './arena';
import { Block, cellCount, compositions } from './block';
import { cellBytes, copyCell, overflow, overflowed } from './cells';
import { writeCoefficient } from './host';
import { letterAt, MAX_DEGREE } from './letters';

const word = memory.data(MAX_DEGREE);
/** By length: the place value of a run. */
const runWeights = memory.data(8 * (MAX_DEGREE + 1), 8);
let descentWeight: u64 = 0;
let block = changetype<Block>(0);
let degree = 0;
let endLetter = -1;
/** A hash table of class numbers, each with a cell that holds the class's coefficient. */
let classes: usize = 0;
let classBits = 0;
let classesLeft = 0;

// What a word's ending adds to its cell and to its class depends only on the letters left and the one before.
// So short endings are recorded once and replayed, as in gather.ts.
const LEAST_WORDS_TO_RECORD: usize = 1024;
const LONGEST_RECORDING: usize = 48;
/** An ending is its class and its cell's offset. A recording is the address of its end, and then the endings. */
const ENDING_BYTES: usize = 12;
/** By column state and previous letter, then by the letters a left: where a recording is, or 0. */
let recordings: usize = 0;
let recorder: usize = 0;

/** In the top block, a letter's `source` is its generator's number and its `power` the place of its exponential. */
export function loadByRuns(target: Block, endGenerator: i32, tableBits: i32): void {
  block = target;
  degree = block.slots + block.total;
  endLetter = -1;
  for (let x = 0; x < block.letterCount; x++) if (letterAt(block.letters, x).source == endGenerator) endLetter = x;
  let weight = <u64>(endLetter < 0 ? 1 : degree * degree);
  // With two letters and the first one fixed, the runs determine the descents.
  descentWeight = block.letterCount > 2 ? weight : 0;
  if (descentWeight > 0) weight *= degree;
  for (let run = 1; run <= degree; run++) {
    store<u64>(runWeights + 8 * run, weight);
    weight *= degree / run + 1;
  }
  classBits = tableBits;
  classesLeft = 1 << tableBits;
  classes = allocateZeros(16 << tableBits);
  recordings = 0;
  if (cellCount(block) >= LEAST_WORDS_TO_RECORD) {
    recordings = allocateZeros(4 * (block.firstState + block.letterCount) * (block.total + 1));
  }
  placeRun(block.cells, block.firstState, block.slots, block.total, 0, 0);
}

/** Places a run of any letter but the `previous` one. `slots` letters x and `rest` letters a are left. */
function placeRun(first: usize, firstState: i32, slots: i32, rest: i32, previous: i32, classSoFar: u64): void {
  const position = degree - slots - rest;
  const letters = block.letters;
  for (let x = 0; x < block.letterCount && !overflowed; x++) {
    const letter = letterAt(letters, x);
    const unplaced = x == 0 ? rest : letter.count;
    if (x == previous || unplaced == 0) continue;
    if (position == 0 && x > 1 && block.lead > 0) return;
    const descent = position > 0 && letter.power < letterAt(letters, previous).power;
    let cell = first;
    let state = firstState;
    for (let run = 1; run <= unplaced; run++) {
      store<u8>(word + position + run - 1, letter.source);
      if (x == 0) cell += slots > 0 ? compositions(slots, rest - run + 1) * block.rowBytes : 0;
      else {
        cell += <usize>get(block.skipped, state + x) * cellBytes;
        state -= get(block.strides, x);
      }
      if (position + run < block.lead) continue;
      if (x == 0 && position == block.lead && run > block.firstRun) break;
      // If no other letter is left, the run must take all of this one.
      if (position + unplaced == degree && run < unplaced) continue;
      let classNumber = classSoFar + load<u64>(runWeights + 8 * run) + (descent ? descentWeight : 0);
      const atEnd = position + run == degree;
      if (x == endLetter) classNumber += position == 0 ? run : atEnd ? run * degree : 0;
      if (atEnd) fillCell(cell, classNumber);
      else if (x == 0) placeEndings(cell, state, slots, rest - run, x, classNumber);
      else {
        letter.count = unplaced - run;
        placeEndings(cell, state, slots - run, rest, x, classNumber);
        letter.count = unplaced;
      }
    }
  }
}

function placeEndings(cell: usize, state: i32, slots: i32, rest: i32, previous: i32, classSoFar: u64): void {
  if (recordings != 0 && recorder == 0 && slots + rest + block.lead < degree) {
    const most = compositions(slots + 1, rest) * <usize>get(block.skipped, state);
    if (most <= LONGEST_RECORDING) {
      const entry = recordings + 4 * ((state + previous) * (block.total + 1) + rest);
      if (load<usize>(entry) == 0) {
        const recording = allocate(4 + ENDING_BYTES * most);
        store<usize>(entry, recording);
        recorder = recording + 4;
        placeRun(0, state, slots, rest, previous, 0);
        store<usize>(recording, recorder);
        recorder = 0;
      }
      if (replay(load<usize>(entry), cell, classSoFar)) return;
    }
  }
  placeRun(cell, state, slots, rest, previous, classSoFar);
}

/** Fails at a class that is new, because the host needs the word spelled out. */
function replay(recording: usize, cell: usize, classSoFar: u64): bool {
  for (let ending = recording + 4, end = load<usize>(recording); ending < end; ending += ENDING_BYTES) {
    const entry = entryOf(classSoFar + load<u64>(ending));
    if (load<u64>(entry) == 0) return false;
    copyCell(cell + load<usize>(ending, 8), load<usize>(entry, 8));
  }
  return true;
}

/** The class's entry, or the empty one where it belongs. */
function entryOf(classNumber: u64): usize {
  let slot = <usize>((classNumber * GOLDEN_RATIO) >> (64 - classBits));
  while (load<u64>(classes + (slot << 4)) != classNumber && load<u64>(classes + (slot << 4)) != 0) {
    slot = (slot + 1) & ((1 << classBits) - 1);
  }
  return classes + (slot << 4);
}

function fillCell(cell: usize, classNumber: u64): void {
  if (recorder != 0) {
    store<u64>(recorder, classNumber);
    store<usize>(recorder, cell, 8);
    recorder += ENDING_BYTES;
    return;
  }
  const entry = entryOf(classNumber);
  if (load<u64>(entry) != 0) return copyCell(cell, load<usize>(entry, 8));
  if (--classesLeft == 0) unreachable();
  if (!writeCoefficient(word, cell)) overflow();
  store<u64>(entry, classNumber);
  store<usize>(entry, cell, 8);
}
