import { totalOf, wordCount, type MultiDegree } from '../../algebra/multi-degree.ts';
import { bitLength, isPrime, wholePower } from '../../algebra/scalars/integer.ts';
import { LANE_BITS, type Lanes } from '../coefficients.ts';
import { allocate, downloadLanes, upload, type Kernel } from '../kernel/instance.ts';
import type { Program } from './program.ts';
import type { Recipe } from './recipes.ts';
import type { Shapes } from './shapes.ts';

/** Residues then have a magnitude of at most 2^22, and a product has at most 44 bits. */
const PRIME_LIMIT = 2 ** 23 - 4;
/** As in assembly/remainders.ts. */
const MAX_PRIMES = 64;
const HALF_LANE_BITS = LANE_BITS / 2;

const primes: number[] = [];

function primeNumber(k: number): number {
  for (let candidate = (primes.at(-1) ?? PRIME_LIMIT) - 1; primes.length <= k; candidate--) {
    if (isPrime(candidate)) primes.push(candidate);
  }
  return primes[k];
}

/** Pairs of primes whose product is above four times the bound, or undefined if that takes too many. */
export function primesFor(bound: bigint): number[] | undefined {
  let count = 0;
  for (let product = 1n; product <= 4n * bound || count % 2 === 1 || count === 0; count++) {
    if (count === MAX_PRIMES) return undefined;
    product *= BigInt(primeNumber(count));
  }
  return primes.slice(0, count);
}

/** The residue nearest to zero. */
function residueOf(value: bigint, prime: number): number {
  const rest = Number(value % BigInt(prime));
  return rest - prime * Math.round(rest / prime);
}

/** By Fermat's little theorem. */
function inverseModulo(value: bigint, prime: number): number {
  const inverse = wholePower(residueOf(value, prime), prime - 2, 1, (a, b) => (a * b) % prime);
  return residueOf(BigInt(inverse), prime);
}

/** The constants of the Chinese remainder theorem, as assembly/remainders.ts states it. */
function prepareRemainders(kernel: Kernel, moduli: readonly number[]): void {
  const product = moduli.reduce((all, prime) => all * BigInt(prime), 1n);
  const cofactors = moduli.map((prime) => product / BigInt(prime));
  const constants = new Float64Array(3 * moduli.length);
  moduli.forEach((prime, k) => {
    const at = 6 * (k >> 1) + (k % 2);
    [constants[at], constants[at + 2], constants[at + 4]] = [prime, inverseModulo(cofactors[k], prime), 1 / prime];
  });
  const lanes = Math.ceil(bitLength(product) / LANE_BITS);
  const weights = Array.from({ length: lanes }, (_, lane) =>
    [...cofactors, product].flatMap((weight) =>
      [0, 1].map((half) =>
        Number(BigInt.asUintN(HALF_LANE_BITS, weight >> BigInt((2 * lane + half) * HALF_LANE_BITS))),
      ),
    ),
  );
  kernel.setRemainders(
    moduli.length / 2,
    lanes,
    upload(kernel, constants),
    upload(kernel, new Float64Array(weights.flat())),
  );
}

/** A term adds at most one product of 44 bits to an entry, so this many leave it below 2^53. */
const TERMS_BETWEEN_REDUCTIONS = 256;
const RESIDUE_BYTES = 8;
const SUM_BYTES = 16;
/** An entry of an inner loop that jumps costs about this many of one that runs straight, and so does its set-up. */
const JUMP_COST = 3;

/** Residues in the kernel: a whole vector, or the one entry of a single word. */
interface Vector {
  readonly address: number;
  readonly first: number;
  readonly size: number;
  readonly nonZero: number;
}

/**
 * Runs a program modulo pairs of primes in the kernel, and recovers the integers. The primes come from
 * `primesFor(program.bound())`, which makes the result exact. For each wanted recipe it gives the vectors of
 * its shape's blocks; zero vectors come as undefined.
 */
export function runModular(
  kernel: Kernel,
  program: Program,
  shapes: Shapes,
  primes: readonly number[],
  onFraction?: (fraction: number) => void,
): (Lanes | undefined)[][] {
  const runModulo = modularRunner(kernel, program, shapes);
  const passes = Array.from({ length: primes.length / 2 }, (_, pass) => {
    onFraction?.((2 * pass) / primes.length);
    return runModulo(primes[2 * pass], primes[2 * pass + 1]);
  });

  prepareRemainders(kernel, primes);
  const recover = (wanted: number, counts: MultiDegree, fromWholeDegree: boolean): Lanes | undefined => {
    const marked = kernel.mark();
    const vectors = upload(
      kernel,
      Uint32Array.from(passes, (results) => results[wanted].address),
    );
    const size = wordCount(counts);
    const countsAt = fromWholeDegree ? upload(kernel, Int32Array.from(counts)) : 0;
    const lanes = downloadLanes(
      kernel,
      kernel.recoverBlock(vectors, size, countsAt, counts.length, totalOf(counts)),
      size,
    );
    kernel.release(marked);
    return lanes;
  };
  return program.wanted.map(({ shape }, wanted) =>
    shapes.multiDegreesIn(shape).map((counts) => recover(wanted, counts, shape.size > wordCount(counts))),
  );
}

function modularRunner(kernel: Kernel, program: Program, shapes: Shapes): (first: number, second: number) => Vector[] {
  const sumBytes = SUM_BYTES * program.steps.reduce((most, { shape }) => Math.max(most, shape.size), 1);
  const sum = allocate(kernel, sumBytes);
  new Uint8Array(kernel.memory.buffer, sum, sumBytes).fill(0);
  const one = upload(kernel, Int32Array.of(1, 1));
  const spare = new Map<number, number[]>();
  const offsetAddresses = new Map<Int32Array | undefined, number>([[undefined, 0]]);

  function offsetsOf(left: Recipe, right: Recipe): number {
    const offsets = shapes.offsets(left.shape, right.shape);
    const address = offsetAddresses.get(offsets) ?? upload(kernel, offsets as Int32Array);
    offsetAddresses.set(offsets, address);
    return address;
  }

  function recycle({ address, size }: Vector): void {
    if (address === one) return;
    if (!spare.has(size)) spare.set(size, []);
    spare.get(size)?.push(address);
  }

  return (first, second) => {
    kernel.setPrimes(first, second);
    return program.run<Vector>(({ shape: { size }, terms, word }, valueOf) => {
      if (word !== undefined) return { address: one, first: word, size: 1, nonZero: 1 };
      terms.forEach(({ factor, left, right }, done) => {
        const [a, b, stride] = [valueOf(left), valueOf(right), right.shape.size];
        const outerLoopOverLeft = a.nonZero * (b.size + JUMP_COST) <= b.nonZero * (a.size + 1) * JUMP_COST;
        const [x, y] = [residueOf(factor, first), residueOf(factor, second)];
        const at = sum + SUM_BYTES * (a.first * stride + b.first);
        kernel.addProduct(
          at,
          x,
          y,
          a.address,
          a.size,
          b.address,
          b.size,
          offsetsOf(left, right),
          stride,
          outerLoopOverLeft,
        );
        if ((done + 1) % TERMS_BETWEEN_REDUCTIONS === 0) kernel.reduceSum(sum, size);
      });
      const address = spare.get(size)?.pop() ?? allocate(kernel, RESIDUE_BYTES * size);
      return { address, first: 0, size, nonZero: kernel.takeSum(address, sum, size) };
    }, recycle);
  };
}
