// A cell is one coefficient: a number for each monomial. A number is `lanes` signed 64-bit words, worth the sum of
// lane j times 2^(48 j). Between additions every lane lies in [-2^62, 2^62), so an addition cannot wrap around. A sum
// that leaves that range is carried upwards at once, and if the top lane cannot take it, `overflowed` is set.

const LANE_BITS: i64 = 48;
const LANE_MASK: i64 = (1 << LANE_BITS) - 1;
const LIMIT: i64 = 1 << 62;

export let lanes: i32 = 1;
export let numberBytes: usize = 8;
export let cellBytes: usize = 8;
export let overflowed: bool = false;

export function setLanes(count: i32, monomials: i32 = 1): void {
  lanes = count;
  numberBytes = (<usize>count) << 3;
  cellBytes = numberBytes * monomials;
  overflowed = false;
}

export function overflow(): void {
  overflowed = true;
}

export function copyCell(to: usize, from: usize): void {
  if (cellBytes == 8) store<i64>(to, load<i64>(from));
  else if (cellBytes == 16) v128.store(to, v128.load(from));
  else for (let at: usize = 0; at < cellBytes; at += 8) store<i64>(to + at, load<i64>(from + at));
}

/** Leaves all lanes but the top one in [0, 2^48). */
function carry(first: usize, bytes: usize): void {
  for (let number = first; number < first + bytes; number += numberBytes) {
    const topLane = number + numberBytes - 8;
    let carried: i64 = 0;
    for (let at = number; at < topLane; at += 8) {
      const lane = load<i64>(at);
      const low = (lane & LANE_MASK) + carried;
      store<i64>(at, low & LANE_MASK);
      carried = (lane >> LANE_BITS) + (low >> LANE_BITS);
    }
    const top = load<i64>(topLane);
    if (top >= LIMIT - 0x10000 || top < 0x10000 - LIMIT) overflowed = true;
    store<i64>(topLane, top + carried);
  }
}

// With two lanes, every sum is carried at once: a branch would be mispredicted too often. The low lane then stays
// in [0, 2^48), and its carry is two whole bytes.
const TWO_LANES = memory.data<i64>([-1, ((<i64>-1) << 16) | 0x0706, LANE_MASK, -1, LIMIT, LIMIT], 16);

function carryTwoLanes(sum: v128, moves: v128, mask: v128): v128 {
  return i64x2.add(v128.and(sum, mask), i8x16.swizzle(sum, moves));
}

function addTwoLanes(to: usize, from: usize, bytes: usize): void {
  const moves = v128.load(TWO_LANES);
  const mask = v128.load(TWO_LANES, 16);
  const limits = v128.load(TWO_LANES, 32);
  let outside = limits;
  for (let at: usize = 0; at < bytes; at += 16) {
    const sum = carryTwoLanes(i64x2.add(v128.load(to + at), v128.load(from + at)), moves, mask);
    v128.store(to + at, sum);
    outside = v128.or(outside, i64x2.add(sum, limits));
  }
  if (i64x2.bitmask(outside) != 0) overflowed = true;
}

export function addCells(to: usize, from: usize, bytes: usize): void {
  if (lanes == 2) return addTwoLanes(to, from, bytes);
  // Adding the limit sets the sign bit exactly for the sums that are out of range.
  let outside: i64 = 0;
  let at: usize = 0;
  if (bytes >= 16) {
    let outsidePair = i64x2.splat(0);
    for (; at + 16 <= bytes; at += 16) {
      const sum = i64x2.add(v128.load(to + at), v128.load(from + at));
      v128.store(to + at, sum);
      outsidePair = v128.or(outsidePair, i64x2.add(sum, i64x2.splat(LIMIT)));
    }
    outside = -i64x2.bitmask(outsidePair);
  }
  for (; at < bytes; at += 8) {
    const sum = load<i64>(to + at) + load<i64>(from + at);
    store<i64>(to + at, sum);
    outside |= sum + LIMIT;
  }
  if (outside < 0) carry(to, bytes);
}

/** For each pair of 16-bit numbers in a list, adds the cell with the second number to that with the first. */
export function addPairs(cells: usize, first: usize, end: usize): void {
  if (cellBytes == 8) {
    let outside: i64 = 0;
    for (let pair = first; pair < end; pair += 4) {
      const to = cells + 8 * <usize>load<u16>(pair);
      const sum = load<i64>(to) + load<i64>(cells + 8 * <usize>load<u16>(pair, 2));
      store<i64>(to, sum);
      outside |= sum + LIMIT;
    }
    if (outside < 0) overflowed = true;
    return;
  }
  if (cellBytes != 16 || lanes != 2) {
    for (let pair = first; pair < end; pair += 4)
      addCells(cells + cellBytes * load<u16>(pair), cells + cellBytes * load<u16>(pair, 2), cellBytes);
    return;
  }
  const moves = v128.load(TWO_LANES);
  const mask = v128.load(TWO_LANES, 16);
  const limits = v128.load(TWO_LANES, 32);
  let outside = limits;
  for (let pair = first; pair < end; pair += 4) {
    const to = cells + 16 * <usize>load<u16>(pair);
    const sum = carryTwoLanes(i64x2.add(v128.load(to), v128.load(cells + 16 * <usize>load<u16>(pair, 2))), moves, mask);
    v128.store(to, sum);
    outside = v128.or(outside, i64x2.add(sum, limits));
  }
  if (i64x2.bitmask(outside) != 0) overflowed = true;
}

/** From `width` digits as `Lanes` holds them, which may be one more than the lanes if the top one is small. */
export function readDigits(number: usize, digits: usize, width: i32): void {
  for (let lane = 0; lane < lanes; lane++) {
    const at = (<usize>lane) << 3;
    store<i64>(number + at, lane < width ? <i64>load<f64>(digits + at) : 0);
  }
  const excess = width > lanes ? <i64>load<f64>(digits + numberBytes) : 0;
  if (abs(excess) >= 1 << 13) overflowed = true;
  store<i64>(number + numberBytes - 8, load<i64>(number + numberBytes - 8) + (excess << LANE_BITS));
  if (lanes == 2) carry(number, numberBytes);
}

/** Writes `lanes + 1` digits as `Lanes` holds them. Spoils the number. */
export function writeDigits(digits: usize, number: usize): void {
  carry(number, numberBytes);
  const topLane = number + numberBytes - 8;
  const sign: i64 = load<i64>(topLane) < 0 ? -1 : 1;
  let carried: i64 = 0;
  for (let at: usize = 0; at < numberBytes; at += 8) {
    const magnitude = sign * load<i64>(number + at) + carried;
    store<f64>(digits + at, <f64>(sign * (magnitude & LANE_MASK)));
    carried = magnitude >> LANE_BITS;
  }
  store<f64>(digits + numberBytes, <f64>(sign * carried));
}

let narrowed = 0;

/** Packs what `writeDigits` wrote for `count` numbers into the fewest digits that hold all of them. */
export function narrow(digits: usize, count: i32): void {
  const stride = numberBytes + 8;
  const end = digits + <usize>count * stride;
  let bytes: usize = 0;
  for (let entry = digits; entry < end; entry += stride) {
    for (let at = bytes; at < stride; at += 8) if (load<f64>(entry + at) != 0) bytes = at + 8;
  }
  narrowed = <i32>(bytes >> 3);
  for (let from = digits, to = digits; from < end && bytes < stride; from += stride, to += bytes) {
    for (let at: usize = 0; at < bytes; at += 8) store<f64>(to + at, load<f64>(from + at));
  }
}

/** The digits that each entry has after `narrow`: 0 if all are zero. */
export function narrowedWidth(): i32 {
  return narrowed;
}
