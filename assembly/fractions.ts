// Writes fractions in lowest terms. A denominator comes with its prime factors, so no gcd is needed.

import { GOLDEN_RATIO } from './arena';

/** Its odd prime powers follow it, and then its digits. */
@unmanaged
export class Denominator {
  /** Different denominators have different ones, from 1. */
  id: u32;
  twos: i32;
  factorCount: usize;
  width: i32;
}

/** A prime power below 2^32. A higher one comes as several. */
@unmanaged
class Factor {
  /** The prime's inverse modulo 2^64, and the largest quotient by it: a multiple times one is at most the other. */
  inverse: u64;
  largestQuotient: u64;
  prime: u32;
  power: u32;
  /** The product of its power and those after it that share a remainder, or 0 if it takes the one before. */
  modulus: u32;
}

/** What is left of a denominator after cancelling 2^twos·odd. Its text follows. */
@unmanaged
class Reduced {
  odd: u64;
  id: u32;
  twos: u16;
  length: u16;
}

const FACTOR_BYTES: usize = 32;
const MAX_LIMBS = 256;
const REDUCED_BITS = 13;
const REDUCED_BYTES: usize = 96;

/** A whole number in 32-bit limbs, lowest first. */
const limbs = memory.data(4 * (MAX_LIMBS + 2), 8);
let limbsEnd = limbs;
const bytes = memory.data(4 * (MAX_LIMBS + 2), 8);
/** What the numerator has been divided by. */
const divisors = memory.data(16 * MAX_LIMBS, 8);
let divisorCount = 0;
/** Few denominators are left after cancelling, so the latest are kept. */
const recent = memory.data((<i32>REDUCED_BYTES) << REDUCED_BITS, 16);

function trim(): void {
  while (limbsEnd > limbs + 4 && load<u32>(limbsEnd - 4) == 0) limbsEnd -= 4;
}

/** Returns the remainder. */
function divide(divisor: u64): u32 {
  let rest: u64 = 0;
  for (let at = limbsEnd - 4; at >= limbs; at -= 4) {
    const value = (rest << 32) | load<u32>(at);
    const quotient = value / divisor;
    store<u32>(at, <u32>quotient);
    rest = value - quotient * divisor;
  }
  trim();
  return <u32>rest;
}

/** Loads the magnitude of `width` digits, without up to `most` factors 2. Returns how many it dropped. */
function loadLimbs(digits: usize, width: i32, most: i32): i32 {
  let lane = 0;
  while (load<f64>(digits + 8 * lane) == 0) lane++;
  const twos = min(most, 48 * lane + <i32>ctz(<i64>load<f64>(digits + 8 * lane)));
  // Digits have 48 bits, so they are laid side by side as bytes and read back shifted.
  for (lane = 0; lane < width; lane++) store<u64>(bytes + 6 * lane, <u64>(<i64>abs(load<f64>(digits + 8 * lane))));
  store<u64>(bytes + 6 * width, 0);
  limbsEnd = limbs;
  for (let at = bytes + (twos >> 3); at < bytes + 6 * width; at += 4, limbsEnd += 4) {
    store<u32>(limbsEnd, <u32>(load<u64>(at) >> (twos & 7)));
  }
  trim();
  return twos;
}

/** A number that is congruent to the limbs. */
function remainder(modulus: u64): u64 {
  let at = limbsEnd - 4;
  let value = <u64>load<u32>(at);
  if (at > limbs) value = (value << 32) | load<u32>((at -= 4));
  while (at > limbs) value = ((value % modulus) << 32) | load<u32>((at -= 4));
  return value;
}

/** The gcd of a number and the factor. */
function shared(value: u64, factor: Factor): u64 {
  let common: u32 = 1;
  for (; common < factor.power && (value *= factor.inverse) <= factor.largestQuotient;) common *= factor.prime;
  return common;
}

/** Eight digits as bytes from 0 to 9, the first one lowest: halves, quarters and digits are split side by side. */
function eightDigits(value: u32): u64 {
  const halves = (<u64>(value / 10000)) | ((<u64>(value % 10000)) << 32);
  const hundreds = ((halves * 10486) >> 20) & 0x7f0000007f;
  const quarters = hundreds | ((halves - 100 * hundreds) << 16);
  const tens = ((quarters * 103) >> 10) & 0xf000f000f000f;
  return tens | ((quarters - 10 * tens) << 8);
}

const EIGHT_DIGITS: u32 = 100000000;
const ZEROS: u64 = ((<u64>0x30303030) << 32) | 0x30303030;

function writeEight(out: usize, value: u32): usize {
  store<u64>(out, eightDigits(value) | ZEROS);
  return out + 8;
}

function writeUpToEight(out: usize, value: u32): usize {
  const digits = eightDigits(value);
  const skipped = ctz(digits | ((<u64>1) << 56)) & 56;
  store<u64>(out, (digits | ZEROS) >> skipped);
  return out + 8 - <usize>(skipped >> 3);
}

/** Spoils up to seven bytes past the end that it returns. */
export function writeWhole(out: usize, value: u32): usize {
  if (value < EIGHT_DIGITS) return writeUpToEight(out, value);
  return writeEight(writeUpToEight(out, value / EIGHT_DIGITS), value % EIGHT_DIGITS);
}

/** Spoils the limbs. */
function writeLimbs(out: usize): usize {
  if (limbsEnd == limbs + 4) return writeWhole(out, load<u32>(limbs));
  const last = divide(EIGHT_DIGITS);
  return writeEight(writeLimbs(out), last);
}

/** Returns 1, which is what is then left to cancel. */
function cancel(divisor: u64): u64 {
  if (divisor == 1) return 1;
  divide(divisor);
  store<u32>(divisors + 4 * divisorCount++, <u32>divisor);
  return 1;
}

/** Without what the numerator has lost. */
function writeDenominator(out: usize, denominator: Denominator, digits: usize, twos: i32): usize {
  const odd = (divisorCount > 0 ? <u64>load<u32>(divisors) : 1) * (divisorCount > 1 ? <u64>load<u32>(divisors, 4) : 1);
  const slot = <usize>(((odd + ((<u64>(twos + 64 * denominator.id)) << 20)) * GOLDEN_RATIO) >> (64 - REDUCED_BITS));
  const known = changetype<Reduced>(recent + slot * REDUCED_BYTES);
  const text = changetype<usize>(known) + offsetof<Reduced>();
  const room = REDUCED_BYTES - offsetof<Reduced>();
  if (divisorCount <= 2 && known.odd == odd && known.id == denominator.id && known.twos == twos) {
    for (let at: usize = 0; at < room; at += 16) v128.store(out + at, v128.load(text + at));
    return out + known.length;
  }
  loadLimbs(digits, denominator.width, twos);
  for (let k = 0; k < divisorCount; k++) divide(load<u32>(divisors + 4 * k));
  const end = writeLimbs(out);
  if (divisorCount > 2 || end - out > room) return end;
  known.odd = odd;
  known.id = denominator.id;
  known.twos = <u16>twos;
  known.length = <u16>(end - out);
  memory.copy(text, out, end - out);
  return end;
}

/** Writes `p/q` and returns where it ends. It spoils up to 80 bytes after that. */
export function writeFraction(out: usize, digits: usize, width: i32, denominator: Denominator): usize {
  let signed: f64 = 0;
  for (let lane = 0; lane < width; lane++) signed += load<f64>(digits + 8 * lane);
  if (signed == 0) {
    store<u32>(out, 0x312f30);
    return out + 3;
  }
  store<u8>(out, 45);
  out += usize(signed < 0);

  const twos = loadLimbs(digits, width, denominator.twos);
  const first = changetype<usize>(denominator) + offsetof<Denominator>();
  const last = first + (denominator.factorCount - 1) * FACTOR_BYTES;
  let gathered: u64 = 1;
  let value: u64 = 0;
  divisorCount = 0;
  for (let at = first; at <= last; at += FACTOR_BYTES) {
    const factor = changetype<Factor>(at);
    if (factor.modulus != 0) value = remainder(factor.modulus);
    const common = shared(value, factor);
    if ((gathered * common) >> 32 != 0) gathered = cancel(gathered);
    gathered *= common;
    // A further piece of one prime's power must see the numerator without the pieces before.
    if (at == last || changetype<Factor>(at + FACTOR_BYTES).prime == factor.prime) gathered = cancel(gathered);
  }
  out = writeLimbs(out);
  store<u8>(out, 47);
  return writeDenominator(out + 1, denominator, last + FACTOR_BYTES, twos);
}
