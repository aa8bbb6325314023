// Vectors of residues modulo two primes at once. A vector holds pairs of 32-bit residues of magnitude at most
// 2^22; the sum being built holds pairs of doubles, to which each product adds at most 2^44.

let primes = f64x2.splat(0);
let reciprocals = f64x2.splat(0);

export function setPrimes(first: f64, second: f64): void {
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

/**
 * Adds factor·left[u]·right[v] to the entry `offsets[u] + v` of the sum; without offsets, to `u·stride + v`.
 * The outer loop skips zeros; `outerLoopOverLeft` says which factor it runs over.
 */
export function addProduct(
  sum: usize,
  firstFactor: f64,
  secondFactor: f64,
  left: usize,
  leftSize: usize,
  right: usize,
  rightSize: usize,
  offsets: usize,
  stride: usize,
  outerLoopOverLeft: bool,
): void {
  const factor = f64x2(firstFactor, secondFactor);
  if (outerLoopOverLeft) {
    const end = right + 8 * rightSize;
    for (let u: usize = 0; u < leftSize; u++) {
      if (load<u64>(left + 8 * u) == 0) continue;
      const scale = reduce(f64x2.mul(factor, pairAt(left + 8 * u)));
      let at = sum + 16 * (offsets == 0 ? u * stride : load<usize>(offsets + 4 * u));
      let from = right;
      for (; from + 32 <= end; from += 32, at += 64) {
        accumulate(at, scale, from);
        accumulate(at + 16, scale, from + 8);
        accumulate(at + 32, scale, from + 16);
        accumulate(at + 48, scale, from + 24);
      }
      for (; from < end; from += 8, at += 16) accumulate(at, scale, from);
    }
    return;
  }
  for (let v: usize = 0; v < rightSize; v++) {
    if (load<u64>(right + 8 * v) == 0) continue;
    const scale = reduce(f64x2.mul(factor, pairAt(right + 8 * v)));
    for (let u: usize = 0; u < leftSize; u++) {
      const offset = offsets == 0 ? u * stride : load<usize>(offsets + 4 * u);
      accumulate(sum + 16 * (offset + v), scale, left + 8 * u);
    }
  }
}

/** Moves the reduced sum into a vector, which leaves the sum zero. Returns the number of non-zero entries. */
export function takeSum(vector: usize, sum: usize, size: usize): i32 {
  // Adding this leaves a small integer in the low bits of a double.
  const shifter = f64x2.splat(6755399441055744);
  let nonZero = 0;
  for (let k: usize = 0; k < size; k++) {
    const shifted = f64x2.add(reduce(v128.load(sum + 16 * k)), shifter);
    const pair = i64x2.extract_lane(i32x4.shuffle(shifted, shifted, 0, 2, 0, 2), 0);
    store<i64>(vector + 8 * k, pair);
    v128.store(sum + 16 * k, f64x2.splat(0));
    nonZero += i32(pair != 0);
  }
  return nonZero;
}

export function reduceSum(sum: usize, size: usize): void {
  for (let at = sum; at < sum + 16 * size; at += 16) v128.store(at, reduce(v128.load(at)));
}
