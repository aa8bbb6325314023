// Vectors of residues modulo two primes at once. A vector holds pairs of 32-bit residues of magnitude at most
// 2^22; the sum being built holds pairs of doubles, to which each product adds at most 2^44.

let primes = f64x2.splat(0);
let reciprocals = f64x2.splat(0);

/** Adding it leaves a small integer in the low bits of a double. */
let shifter = f64x2.splat(0);

export function setPrimes(first: f64, second: f64): void {
  shifter = f64x2.splat(6755399441055744);
  primes = f64x2(first, second);
  reciprocals = f64x2.div(f64x2.splat(1), primes);
}

/** The residues nearest to zero, give or take rounding. Exact below 2^53 - 2^23. */
function reduce(values: v128): v128 {
  return f64x2.sub(values, f64x2.mul(primes, f64x2.nearest(f64x2.mul(values, reciprocals))));
}

function pairAt(address: usize): v128 {
  return f64x2.convert_low_i32x4_s(v128.load64_zero(address));
}

function accumulate(at: usize, scale: v128, address: usize): void {
  v128.store(at, f64x2.add(v128.load(at), f64x2.mul(scale, pairAt(address))));
}

/** Some neighbouring words of a vector, for each of some monomials. */
@unmanaged
class Stretch {
  address: usize;
  words: usize;
  monomials: usize;
  /** The bytes from one monomial to the next, in the vector and in the table of places. */
  step: usize;
  placeStep: usize;
}

const left = changetype<Stretch>(memory.data(offsetof<Stretch>(), 4));
const right = changetype<Stretch>(memory.data(offsetof<Stretch>(), 4));

export function setFactor(
  isLeft: bool,
  address: usize,
  words: usize,
  monomials: usize,
  step: usize,
  placeStep: usize,
): void {
  const stretch = isLeft ? left : right;
  stretch.address = address;
  stretch.words = words;
  stretch.monomials = monomials;
  stretch.step = step;
  stretch.placeStep = placeStep;
}

function addStraight(at: usize, scale: v128, from: usize, end: usize): void {
  for (; from + 32 <= end; from += 32, at += 64) {
    accumulate(at, scale, from);
    accumulate(at + 16, scale, from + 8);
    accumulate(at + 32, scale, from + 16);
    accumulate(at + 48, scale, from + 24);
  }
  for (; from < end; from += 8, at += 16) accumulate(at, scale, from);
}

function addSpread(at: usize, scale: v128, from: usize, end: usize, offsets: usize, stride: usize): void {
  if (offsets == 0) for (; from < end; from += 8, at += 16 * stride) accumulate(at, scale, from);
  else for (; from < end; from += 8, offsets += 4) accumulate(at + 16 * load<usize>(offsets), scale, from);
}

/**
 * Adds factor·left[u]·right[v] to the entry `offsets[u] + v` of the sum; without offsets, to `u·stride + v`. `places`
 * tells the monomial of each pair, as in src/engine/words/recipes.ts, and the sum has `sumStep` bytes for each.
 * The outer loops skip zeros; `outerIsLeft` says which factor they run over.
 */
export function addProduct(
  sum: usize,
  sumStep: usize,
  firstFactor: f64,
  secondFactor: f64,
  places: usize,
  offsets: usize,
  stride: usize,
  outerIsLeft: bool,
): void {
  const factor = f64x2(firstFactor, secondFactor);
  const outer = outerIsLeft ? left : right;
  const inner = outerIsLeft ? right : left;
  const bytes = 8 * inner.words;
  for (let monomial: usize = 0; monomial < outer.monomials; monomial++, places += outer.placeStep) {
    const entries = outer.address + monomial * outer.step;
    for (let word: usize = 0, words = outer.words; word < words; word++) {
      if (load<u64>(entries + 8 * word) == 0) continue;
      const scale = reduce(f64x2.mul(factor, pairAt(entries + 8 * word)));
      const offset = !outerIsLeft ? word : offsets == 0 ? word * stride : load<usize>(offsets + 4 * word);
      for (let k: usize = 0, from = inner.address; k < inner.monomials; k++, from += inner.step) {
        const place = load<i32>(places + k * inner.placeStep);
        if (place == 0) continue;
        const at = sum + (abs(place) - 1) * sumStep + 16 * offset;
        const signed = place < 0 ? f64x2.neg(scale) : scale;
        if (outerIsLeft) addStraight(at, signed, from, from + bytes);
        else addSpread(at, signed, from, from + bytes, offsets, stride);
      }
    }
  }
}

/** `reduce`, plus the shifter. */
function shifted(values: v128, moduli: v128, inverses: v128, shift: v128): v128 {
  return f64x2.add(f64x2.sub(values, f64x2.mul(moduli, f64x2.nearest(f64x2.mul(values, inverses)))), shift);
}

/** Moves the reduced sum into a vector, which leaves the sum zero. Returns the number of non-zero entries. */
export function takeSum(vector: usize, sum: usize, size: usize): i32 {
  const moduli = primes;
  const inverses = reciprocals;
  const shift = shifter;
  const zero = v128.xor(shift, shift);
  let zeros = zero;
  const end = sum + 16 * size;
  for (; sum + 32 <= end; sum += 32, vector += 16) {
    const first = shifted(v128.load(sum), moduli, inverses, shift);
    const pairs = i32x4.shuffle(first, shifted(v128.load(sum, 16), moduli, inverses, shift), 0, 2, 4, 6);
    v128.store(vector, pairs);
    v128.store(sum, zero);
    v128.store(sum, zero, 16);
    zeros = i64x2.sub(zeros, i64x2.eq(pairs, zero));
  }
  let nonZero = size - <usize>(i64x2.extract_lane(zeros, 0) + i64x2.extract_lane(zeros, 1));
  if (sum < end) {
    const last = shifted(v128.load(sum), moduli, inverses, shift);
    v128.store64_lane(vector, i32x4.shuffle(last, last, 0, 2, 0, 2), 0);
    v128.store(sum, zero);
    nonZero -= usize(load<u64>(vector) == 0);
  }
  return <i32>nonZero;
}

export function reduceSum(sum: usize, size: usize): void {
  for (let at = sum; at < sum + 16 * size; at += 16) v128.store(at, reduce(v128.load(at)));
}
