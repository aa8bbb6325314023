import { bitLength } from '../../algebra/scalars/integer.ts';
import type { TableColumns } from '../../algebra/series.ts';
import { cached } from '../../basics/caching.ts';

import { LANE_BITS, lanesOf, type Block } from '../coefficients.ts';
import { allocate, hasKernel, privateKernel, upload, withKernel, type Kernel } from '../kernel/instance.ts';
import type { RowPlaces } from './row-places.ts';

/** Within the limbs that assembly/fractions.ts has. */
const MAX_BITS = 8000;
const LARGEST_TRIAL_DIVISOR = 1000n;
const WORD = 2n ** 64n;
const HALF_WORD = 2n ** 32n;
/** The kernel may write this far past the end of a text. */
const SLACK = 80;
const decoder = new TextDecoder();

/** By Newton's iteration, which doubles the right bits. */
function inverseModuloWord(odd: bigint): bigint {
  let inverse = odd;
  for (let bits = 3; bits < 64; bits *= 2) inverse = BigInt.asUintN(64, inverse * (2n - odd * inverse));
  return inverse;
}

let tableCount = 0n;

/** A `Denominator` of assembly/fractions.ts, or null if trial division does not find all its prime factors. */
function factorTable(denominator: bigint): BigUint64Array | null {
  const lanes = lanesOf([denominator]);
  if (!lanes || lanes.width * LANE_BITS > MAX_BITS) return null;
  const factors: bigint[] = [];
  let modulusAt = 0;
  const twos = BigInt(bitLength(denominator & -denominator) - 1);
  for (let prime = 3n, rest = denominator >> twos; rest > 1n; prime += 2n) {
    if (prime > LARGEST_TRIAL_DIVISOR) return null;
    while (rest % prime === 0n) {
      let power = prime;
      while (power * prime < HALF_WORD && rest % (power * prime) === 0n) power *= prime;
      rest /= power;
      factors.push(inverseModuloWord(prime), (WORD - 1n) / prime, prime + power * HALF_WORD, 0n);
      // Two pieces of one prime's power never fit one modulus.
      if (modulusAt > 0 && factors[modulusAt] * power < HALF_WORD) factors[modulusAt] *= power;
      else factors[(modulusAt = factors.length - 1)] = power;
    }
  }
  const head = [++tableCount + twos * HALF_WORD, BigInt(factors.length / 4) + BigInt(lanes.width) * HALF_WORD];
  return BigUint64Array.of(...head, ...factors, ...new BigUint64Array(lanes.digits.buffer));
}

/** Blocks of one degree mostly share their denominator. */
const recentTables = new Map<bigint, BigUint64Array | null>();
const MAX_RECENT_TABLES = 4096;

function factorTableOf({ numerators, denominator }: Block): BigUint64Array | null {
  if (numerators.width * LANE_BITS > MAX_BITS) return null;
  let table = recentTables.get(denominator);
  if (table === undefined) {
    if (recentTables.size === MAX_RECENT_TABLES) recentTables.clear();
    recentTables.set(denominator, (table = factorTable(denominator)));
  }
  return table;
}

const longestFraction = cached(
  ({ numerators, denominator }: Block) => Math.ceil((numerators.width * LANE_BITS + bitLength(denominator)) / 3) + 8,
);

function bytesBetween(kernel: Kernel, start: number, end: number): Uint8Array {
  return new Uint8Array(kernel.memory.buffer, start, (end >>> 0) - start);
}

/** Rows are read one by one, so the last block's factors stay in a kernel that does nothing else. */
let fractionKernel: Kernel | undefined;
let prepared: { block: Block; factors: number; digits: Float64Array; out: number } | undefined;

/** One entry as `p/q` in lowest terms, or undefined if the kernel cannot write it. */
export function kernelFraction(block: Block, position: number): string | undefined {
  if (!hasKernel()) return undefined;
  const kernel = (fractionKernel ??= privateKernel());
  const { width, digits } = block.numerators;
  if (prepared?.block !== block) {
    const table = factorTableOf(block);
    if (!table) return undefined;
    kernel.releaseAll();
    const [factors, out, at] = [
      upload(kernel, table),
      allocate(kernel, longestFraction(block) + SLACK),
      allocate(kernel, 8 * width),
    ];
    prepared = { block, factors, out, digits: new Float64Array(kernel.memory.buffer, at, width) };
  }
  for (let lane = 0; lane < width; lane++) prepared.digits[lane] = digits[position * width + lane];
  const end = kernel.writeFraction(prepared.out, prepared.digits.byteOffset, width, prepared.factors);
  return decoder.decode(bytesBetween(kernel, prepared.out, end));
}

/** Tab-separated lines, ending in the coefficient, for rows `from` to `to` of a layer; or undefined as above. */
export function kernelLines(
  places: RowPlaces,
  from: number,
  to: number,
  columns: TableColumns,
  foliages: Uint8Array | undefined,
): Uint8Array | undefined {
  if (!hasKernel()) return undefined;
  const { layer, coefficients } = places;
  return withKernel((kernel) => {
    const { blocks, stretches } = places.between(from, to);
    // The last cursor is that of the rows without a place.
    const cursors = new Uint32Array(3 * (coefficients.length + 1));
    let longest = 8;
    for (const { block: number, first, count } of stretches) {
      const block = coefficients[number];
      if (!block) continue;
      const table = factorTableOf(block);
      if (!table) return undefined;
      const { width, digits } = block.numerators;
      cursors.set(
        [upload(kernel, digits.subarray(first * width, (first + count) * width)), width, upload(kernel, table)],
        3 * number,
      );
      longest = Math.max(longest, longestFraction(block));
    }

    const [lefts, rights] = [layer.left, layer.right].map((rows) =>
      columns.factors ? upload(kernel, rows.subarray(from, to)) : 0,
    );
    const foliagesAt = foliages ? upload(kernel, foliages) : 0;
    const [blocksAt, cursorsAt] = [upload(kernel, blocks), upload(kernel, cursors)];
    // Four numbers of up to ten digits, and the tabs.
    const out = allocate(kernel, (to - from) * (48 + layer.degree + longest) + SLACK);
    const [first, count] = [layer.start + from, to - from];
    const end = kernel.writeLines(
      out,
      first,
      count,
      layer.degree,
      columns.index,
      columns.degree,
      lefts,
      rights,
      foliagesAt,
      blocksAt,
      cursorsAt,
    );
    return bytesBetween(kernel, out, end).slice();
  });
}
