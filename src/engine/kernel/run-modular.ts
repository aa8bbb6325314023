import { totalOf, wordCount, type MultiDegree } from '../../algebra/multi-degree.ts';
import type { Lanes } from '../lanes.ts';
import type { Program } from '../words/program.ts';
import type { Recipe } from '../words/recipes.ts';
import type { Shapes } from '../words/shapes.ts';
import { allocate, downloadLanes, upload } from './heap.ts';
import type { Kernel } from './instance.ts';
import { prepareRemainders, residueOf } from './remainders.ts';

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
  const recover = (wanted: number, counts: MultiDegree, picked: boolean): Lanes | undefined => {
    const marked = kernel.mark();
    const vectors = upload(
      kernel,
      Uint32Array.from(passes, (results) => results[wanted].address),
    );
    const size = wordCount(counts);
    const countsAt = picked ? upload(kernel, Int32Array.from(counts)) : 0;
    const lanes = downloadLanes(
      kernel,
      kernel.recoverBlock(vectors, size, countsAt, counts.length, totalOf(counts)),
      size,
    );
    kernel.release(marked);
    return lanes;
  };
  return program.wanted.map(({ shape }, wanted) =>
    shapes.blocksOf(shape).map((counts) => recover(wanted, counts, shape.size > wordCount(counts))),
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
        const leftOutside = a.nonZero * (b.size + JUMP_COST) <= b.nonZero * (a.size + 1) * JUMP_COST;
        const [x, y] = [residueOf(factor, first), residueOf(factor, second)];
        const at = sum + SUM_BYTES * (a.first * stride + b.first);
        kernel.addProduct(at, x, y, a.address, a.size, b.address, b.size, offsetsOf(left, right), stride, leftOutside);
        if ((done + 1) % TERMS_BETWEEN_REDUCTIONS === 0) kernel.reduceSum(sum, size);
      });
      const address = spare.get(size)?.pop() ?? allocate(kernel, RESIDUE_BYTES * size);
      return { address, first: 0, size, nonZero: kernel.takeSum(address, sum, size) };
    }, recycle);
  };
}
