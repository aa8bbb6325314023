import type { Word } from '../../algebra/word.ts';
import { packWords } from '../bases/right-normed/elements.ts';
import type { Factors } from '../bases/right-normed/factor-graph.ts';
import type { RightNormedSolver } from '../bases/right-normed/solve.ts';
import { lanesOf, type Lanes } from '../lanes.ts';
import { allocate, upload } from './heap.ts';
import { withKernel, type Kernel } from './instance.ts';

const DIGIT_BITS = 16;

/** In the layout of assembly/matrix.ts. */
function uploadGraph(kernel: Kernel, top: Factors): number {
  const addresses = new Map<Factors, number>();
  const addressOf = (factors: Factors): number => {
    let address = addresses.get(factors);
    if (address !== undefined) return address;
    const steps = new Uint32Array(3 * factors.steps.length);
    factors.steps.forEach(({ inner, withoutFirst, withoutLast }, letter) =>
      steps.set([addressOf(inner), upload(kernel, withoutFirst), upload(kernel, withoutLast)], 3 * letter),
    );
    address = upload(kernel, Uint32Array.of(factors.size, allocate(kernel, 8 * factors.size), upload(kernel, steps)));
    addresses.set(factors, address);
    return address;
  };
  return addressOf(top);
}

/** A digit's share must fit 64 bits, and a bracket of n letters has 2^(n-1) words. */
export function liftingTakes(size: number, degree: number): boolean {
  return size * 2 ** (DIGIT_BITS - 1 + degree - 1) < 2 ** 63;
}

/** Solves for each vector of coefficients in turn, in a block that `liftingTakes`. */
export function solveByLifting<Source>(
  graph: Factors,
  elements: readonly Word[],
  sources: readonly Source[],
  coefficientsOf: (source: Source) => bigint[],
  onFraction?: (fraction: number) => void,
): (Lanes | undefined)[] {
  return withKernel((kernel) => {
    const solve = liftingSolver(kernel, graph, elements, onFraction);
    return sources.map((source) => lanesOf(solve(coefficientsOf(source))));
  });
}

/**
 * The pivots are ±1, so the elimination works modulo 2^16, where SIMD takes eight rows at once. The solution is
 * then lifted digit by digit: each digit's exact share is taken from the coefficients, and when nothing is left
 * of them, the digits are proven right.
 */
function liftingSolver(
  kernel: Kernel,
  graph: Factors,
  elements: readonly Word[],
  onFraction?: (fraction: number) => void,
): RightNormedSolver {
  const [size, degree] = [elements.length, elements[0].length];
  kernel.setMatrix(uploadGraph(kernel, graph), upload(kernel, packWords(elements)), degree);
  const sorted = upload(
    kernel,
    Int32Array.from([...elements.keys()].sort((a, b) => (elements[a] < elements[b] ? -1 : 1))),
  );
  const digitsAt = kernel.beginElimination(size) >>> 0;
  for (let reduced = 0; reduced < size; reduced = kernel.reducePanel()) onFraction?.(reduced / size);
  const digits = new Int16Array(kernel.memory.buffer, digitsAt + 2, size);
  const step = BigInt(DIGIT_BITS);

  return (coefficients) => {
    const rest = [...coefficients];
    const solution = rest.map(() => 0n);
    for (let shift = 0n; rest.some((value) => value !== 0n); shift += step) {
      for (let k = 0; k < size; k++) digits[k] = Number(BigInt.asIntN(DIGIT_BITS, rest[k]));
      kernel.solveModulo();
      const shares = new BigInt64Array(kernel.memory.buffer, (kernel.combineRows(digitsAt, sorted) >>> 0) + 8, size);
      for (let k = 0; k < size; k++) {
        const left = rest[k] - shares[k];
        if (BigInt.asUintN(DIGIT_BITS, left) !== 0n) throw new Error('The solution modulo 2^16 is wrong.');
        rest[k] = left >> step;
        solution[k] += BigInt(digits[k]) << shift;
      }
    }
    return solution;
  };
}
