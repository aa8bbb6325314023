import { leadingWords, totalOf, wordCount, type MultiDegree } from '../../algebra/multi-degree.ts';
import type { Lanes } from '../coefficients.ts';
import { allocate, downloadLanes, upload, type Kernel } from '../kernel/instance.ts';
import type { Program } from './program.ts';
import type { Recipe, RecipeTerm } from './recipes.ts';
import { prepareRemainders, residueOf } from './remainders.ts';
import type { Shapes } from './shapes.ts';

/** Products have 44 bits, so this many leave an entry below 2^53. */
const PRODUCTS_BETWEEN_REDUCTIONS = 256;
const RESIDUE_BYTES = 8;
const SUM_BYTES = 16;
/** A sum of so many entries stays in the processor's first cache. */
const CACHED_ENTRIES = 2048;
/** An entry of an inner loop that jumps costs about this many of one that runs straight, and so does its set-up. */
const JUMP_COST = 3;

/** Residues in the kernel. For each monomial, they are those of `size` words from the one with the rank `first`. */
interface Vector {
  readonly address: number;
  readonly width: number;
  readonly first: number;
  readonly size: number;
  readonly nonZero: number;
}

/**
 * Runs a program modulo pairs of primes in the kernel, and recovers the integers. The primes come from
 * `primesFor(program.bound())`, which makes the result exact. For each wanted recipe it gives the vectors of
 * its shape's blocks, word by word; zero vectors come as undefined.
 */
export function runModular(
  kernel: Kernel,
  program: Program,
  shapes: Shapes,
  primes: readonly number[],
  onlyLeading: boolean,
  onFraction?: (fraction: number) => void,
): (Lanes | undefined)[][] {
  const runModulo = modularRunner(kernel, program, shapes, onlyLeading ? neededWords(program, shapes) : undefined);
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
    const { width, size } = passes[0][wanted];
    const words = onlyLeading ? leadingWords(counts) : wordCount(counts);
    const countsAt = fromWholeDegree ? upload(kernel, Int32Array.from(counts)) : 0;
    const digits = kernel.recoverBlock(vectors, width, size, words, countsAt, counts.length, totalOf(counts));
    const lanes = downloadLanes(kernel, digits, words * width);
    kernel.release(marked);
    return lanes;
  };
  return program.wanted.map(({ shape }, wanted) =>
    shapes.multiDegreesIn(shape).map((counts) => recover(wanted, counts, shape.size > wordCount(counts))),
  );
}

/** How many of each recipe's first words the leading words of the wanted ones depend on. */
function neededWords({ steps, wanted }: Program, shapes: Shapes): Map<Recipe, number> {
  const needed = new Map(wanted.map((recipe) => [recipe, shapes.leading(recipe.shape)]));
  const need = (recipe: Recipe, words: number): unknown =>
    needed.set(recipe, Math.max(needed.get(recipe) ?? 0, Math.min(words, recipe.shape.size)));
  for (const step of steps.toReversed()) {
    const words = needed.get(step) ?? 0;
    for (const { left, right } of step.terms) {
      need(left, Math.ceil(words / right.shape.size));
      need(right, words - (left.word ?? 0) * right.shape.size);
    }
  }
  return needed;
}

function modularRunner(
  kernel: Kernel,
  program: Program,
  shapes: Shapes,
  needed: Map<Recipe, number> | undefined,
): (first: number, second: number) => Vector[] {
  const stretchOf = ({ shape, width }: Recipe): number => shapes.stretch(shape, CACHED_ENTRIES / width);
  const sumBytes = SUM_BYTES * program.steps.reduce((most, step) => Math.max(most, stretchOf(step) * step.width), 1);
  const sum = allocate(kernel, sumBytes);
  new Uint8Array(kernel.memory.buffer, sum, sumBytes).fill(0);
  const one = upload(kernel, Int32Array.of(1, 1));
  const spare = new Map<number, number[]>();
  const tables = new Map<Int32Array | undefined, number>([[undefined, 0]]);

  const reserve = (entries: number): number => spare.get(entries)?.pop() ?? allocate(kernel, RESIDUE_BYTES * entries);

  function recycle({ address, width, size }: Vector): void {
    if (address !== one && !spare.get(width * size)?.push(address)) spare.set(width * size, [address]);
  }

  function addressOf(table: Int32Array | undefined): number {
    let address = tables.get(table);
    if (address === undefined) tables.set(table, (address = upload(kernel, table as Int32Array)));
    return address;
  }

  /** Products that an entry of the sum may have taken since it was last reduced. */
  let products = 0;

  /** Adds a term's share of the stretch of `length` words from `start` to the sum. x and y are its factor's residues. */
  function add(
    term: RecipeTerm,
    a: Vector,
    b: Vector,
    x: number,
    y: number,
    start: number,
    length: number,
    width: number,
  ): void {
    const stride = term.right.shape.size;
    const u = Math.floor(start / stride);
    const v = start - u * stride;
    const uFrom = Math.max(u, a.first);
    const vFrom = Math.max(v, b.first);
    const lefts = Math.min(u + Math.ceil(length / stride), a.first + a.size) - uFrom;
    const rights = Math.min(v + length, b.first + b.size) - vFrom;
    if (lefts <= 0 || rights <= 0) return;
    const places = addressOf(term.places);
    const offsets = addressOf(shapes.offsets(term.left.shape, term.right.shape));
    const outerIsLeft = a.nonZero * b.width * (b.size + JUMP_COST) <= b.nonZero * a.width * (a.size + 1) * JUMP_COST;
    const at = sum + SUM_BYTES * (uFrom * stride + vFrom - start);
    kernel.setFactor(false, b.address + RESIDUE_BYTES * (vFrom - b.first), rights, b.width, RESIDUE_BYTES * b.size, 4);
    // An entry takes one product at most for each monomial of either factor.
    const batch = b.width > PRODUCTS_BETWEEN_REDUCTIONS ? PRODUCTS_BETWEEN_REDUCTIONS : a.width;
    for (let done = 0; done < a.width; done += batch) {
      const count = Math.min(batch, a.width - done);
      if ((products += Math.min(count, b.width)) > PRODUCTS_BETWEEN_REDUCTIONS) {
        kernel.reduceSum(sum, length * width);
        products = Math.min(count, b.width);
      }
      const from = a.address + RESIDUE_BYTES * (done * a.size + uFrom - a.first);
      kernel.setFactor(true, from, lefts, count, RESIDUE_BYTES * a.size, 4 * b.width);
      kernel.addProduct(at, SUM_BYTES * length, x, y, places + 4 * done * b.width, offsets, stride, outerIsLeft);
    }
  }

  return (first, second) => {
    kernel.setPrimes(first, second);
    return program.run<Vector>((step, valueOf) => {
      const { shape, width, terms, word, values } = step;
      if (values) {
        if (width === 1) return { address: one, width, first: word ?? 0, size: 1, nonZero: 1 };
        const address = reserve(width);
        const residues = new Int32Array(kernel.memory.buffer, address, 2 * width);
        values.forEach((value, m) => {
          residues[2 * m] = residueOf(value, first);
          residues[2 * m + 1] = residueOf(value, second);
        });
        return { address, width, first: word ?? 0, size: 1, nonZero: width };
      }
      const [size, length] = [needed?.get(step) ?? shape.size, stretchOf(step)];
      const address = reserve(width * size);
      const [lefts, rights] = [terms.map(({ left }) => valueOf(left)), terms.map(({ right }) => valueOf(right))];
      const [xs, ys] = [first, second].map((prime) => terms.map(({ factor }) => residueOf(factor, prime)));
      let nonZero = 0;
      for (let start = 0; start < size; start += length) {
        products = 0;
        for (let k = 0; k < terms.length; k++) add(terms[k], lefts[k], rights[k], xs[k], ys[k], start, length, width);
        for (let m = 0; m < width; m++)
          nonZero += kernel.takeSum(address + RESIDUE_BYTES * (m * size + start), sum + SUM_BYTES * m * length, length);
      }
      return { address, width, first: 0, size, nonZero };
    }, recycle);
  };
}
