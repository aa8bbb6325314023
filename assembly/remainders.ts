// The Chinese remainder theorem. With M the product of the primes and y_k = residue_k·(M/p_k)^-1 modulo p_k, the
// value is the sum of y_k·M/p_k, less M times the integer nearest to the sum of y_k/p_k. The value is within M/4
// of zero, so that sum is within 1/4 of an integer and doubles find it.

import { allocate, get, put } from './arena';
import { lanes, narrow, overflowed, setLanes, writeDigits } from './cells';

const MAX_PRIMES = 64;
const LOW_24: i64 = (1 << 24) - 1;

let passes = 0;
/** For each pair of primes: the primes, the inverses of M/p_k and the reciprocals, as doubles. */
let constants: usize = 0;
/** By lane, then for each prime and last for M itself: the lane's two halves of M/p_k, as doubles. */
let weights: usize = 0;
/** For each pair of primes, where the vector of residues is. */
let vectors: usize = 0;
let monomials: usize = 0;
/** The entries that a vector has for each monomial. */
let step: usize = 0;
let next: usize = 0;
let end: usize = 0;

const multiples = memory.data(8 * (MAX_PRIMES + 2), 16);
const cell = memory.data(8 * MAX_PRIMES, 16);

export function setRemainders(passCount: i32, laneCount: i32, constantsAt: usize, weightsAt: usize): void {
  passes = passCount;
  constants = constantsAt;
  weights = weightsAt;
  setLanes(laneCount);
}

function recover(index: usize): void {
  let fractions = f64x2.splat(0);
  for (let pass = 0; pass < passes; pass++) {
    const primes = v128.load(constants + 48 * pass);
    const residues = f64x2.convert_low_i32x4_s(v128.load64_zero(<usize>get(vectors, pass) + 8 * index));
    const scaled = f64x2.mul(residues, v128.load(constants + 48 * pass, 16));
    const reciprocals = v128.load(constants + 48 * pass, 32);
    const y = f64x2.sub(scaled, f64x2.mul(primes, f64x2.nearest(f64x2.mul(scaled, reciprocals))));
    v128.store(multiples + 16 * pass, y);
    fractions = f64x2.add(fractions, f64x2.mul(y, reciprocals));
  }
  store<f64>(multiples + 16 * passes, -nearest(f64x2.extract_lane(fractions, 0) + f64x2.extract_lane(fractions, 1)));

  // Each half lane sums at most 64 products of 46 bits. The top lane is right modulo 2^64, and it fits.
  let carried: i64 = 0;
  for (let lane = 0, weight = weights; lane < lanes; lane++) {
    let halves = f64x2.splat(0);
    for (let k = 0; k <= 2 * passes; k++, weight += 16) {
      halves = f64x2.add(halves, f64x2.mul(v128.load64_splat(multiples + 8 * k), v128.load(weight)));
    }
    const low = <i64>f64x2.extract_lane(halves, 0);
    const high = <i64>f64x2.extract_lane(halves, 1);
    store<i64>(cell + 8 * lane, carried + low + ((lane == lanes - 1 ? high : high & LOW_24) << 24));
    carried = high >> 24;
  }
  writeDigits(next, cell);
  next += 8 * (lanes + 1);
}

function recoverWord(word: usize): void {
  for (let monomial: usize = 0; monomial < monomials; monomial++) recover(word + monomial * step);
}

/** Visits a block's words in order, within a vector over all words of their degree. */
function recoverWords(counts: usize, letterCount: i32, length: i32, prefix: usize): void {
  for (let letter = 0; letter < letterCount && next < end; letter++) {
    const count = get(counts, letter);
    if (count == 0) continue;
    const word = prefix * letterCount + letter;
    put(counts, letter, count - 1);
    if (length == 1) recoverWord(word);
    else recoverWords(counts, letterCount, length - 1, word);
    put(counts, letter, count);
  }
}

/**
 * Recovers the integers of the first `size` words and returns where their digits are; see `narrow`. With `counts`,
 * the vectors hold all words of that length, and the integers are those of the block with these counts.
 */
export function recoverBlock(
  vectorsAt: usize,
  monomialCount: i32,
  monomialStep: usize,
  size: i32,
  counts: usize,
  letterCount: i32,
  length: i32,
): usize {
  vectors = vectorsAt;
  monomials = monomialCount;
  step = monomialStep;
  const bytes = <u64>size * monomialCount * 8 * (lanes + 1);
  const digits = (next = allocate(bytes));
  end = digits + <usize>bytes;
  if (counts != 0) recoverWords(counts, letterCount, length, 0);
  else for (let word = 0; word < size; word++) recoverWord(word);
  if (overflowed) unreachable();
  narrow(digits, size * monomialCount);
  return digits;
}
