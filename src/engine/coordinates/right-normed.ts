import { totalOf, type MultiDegree } from '../../algebra/multi-degree.ts';
import { lettersOf, type Word } from '../../algebra/word.ts';
import { lyndonWords, rightNormedWord } from '../bases/chibrikov.ts';
import { packWords, rightNormedWords, unpackWords } from '../bases/right-normed-rows.ts';

import { allocate, upload, withKernel, type Kernel } from '../kernel/instance.ts';
import type { WordCoefficient } from './lazard.ts';
import { stepsOf, subwordGraph, type Subwords } from './subword-graph.ts';

/** The matrix does not depend on the expression, so all parts of a block share its elimination. */
export function rightNormedCoordinates(
  counts: MultiDegree,
  parts: readonly WordCoefficient[],
  useKernel: boolean,
  onFraction?: (fraction: number) => void,
): bigint[][] {
  const lyndon = lyndonWords(counts);
  const graph = subwordGraph(counts, lyndon);
  const degree = totalOf(counts);
  const elements = useKernel
    ? unpackWords(rightNormedWords(packWords(lyndon), degree), degree)
    : lyndon.map(rightNormedWord);
  const solveAll = (solve: RightNormedSolver) => parts.map((part) => solve(lyndon.map(lettersOf).map(part)));
  return useKernel && liftingTakes(elements.length, degree)
    ? withKernel((kernel) => solveAll(liftingSolver(kernel, graph, elements, onFraction)))
    : solveAll(bigIntSolver(graph, elements));
}

/** From a Lie element's coefficients on a block's Lyndon words to its right-normed coordinates. */
type RightNormedSolver = (coefficients: readonly bigint[]) => bigint[];

type SparseRow = readonly (readonly [column: number, value: bigint])[];

function subtract(vector: bigint[], factor: bigint, row: SparseRow): void {
  if (factor !== 0n) for (const [column, value] of row) vector[column] -= factor * value;
}

/** The coefficients of the Lyndon words in one element. */
function expand(graph: Subwords, element: Word): bigint[] {
  let vector = [0n, 1n];
  for (const { withoutFirst, withoutLast } of stepsOf(graph, element)) {
    const inner = vector;
    vector = Array.from(withoutFirst, (first, k) => inner[first] - inner[withoutLast[k]]);
  }
  return vector.slice(1);
}

/**
 * Solves x·M = b, where row j of M is element j on the Lyndon words: the reference and the fallback for
 * `liftingSolver`. It factors M = L·U without pivoting, and checks that each pivot is ±1. Row j is its reduced
 * row, of U, plus its multipliers, of L, times the earlier reduced rows.
 */
function bigIntSolver(graph: Subwords, elements: readonly Word[]): RightNormedSolver {
  const rows: { multipliers: SparseRow; pivot: bigint; rightOfPivot: SparseRow }[] = [];
  /** Leaves each reduced row's multiplier in the column that it cleared. A pivot is its own reciprocal. */
  const reduce = (vector: bigint[]): bigint[] => {
    rows.forEach(({ pivot, rightOfPivot }, column) => subtract(vector, (vector[column] *= pivot), rightOfPivot));
    return vector;
  };

  elements.forEach((element, j) => {
    const vector = reduce(expand(graph, element));
    const pivot = vector[j];
    if (pivot * pivot !== 1n) throw new Error(`A pivot of the right-normed elimination is ${pivot}.`);
    const entries = [...vector.entries()].filter(([, value]) => value !== 0n);
    const multipliers = entries.filter(([column]) => column < j);
    rows.push({ multipliers, pivot, rightOfPivot: entries.slice(multipliers.length + 1) });
  });

  return (coefficients) => {
    const vector = reduce([...coefficients]);
    for (let j = rows.length - 1; j >= 0; j--) subtract(vector, vector[j], rows[j].multipliers);
    return vector;
  };
}

const DIGIT_BITS = 16;

/** In the layout of assembly/matrix.ts. */
function uploadGraph(kernel: Kernel, top: Subwords): number {
  const addresses = new Map<Subwords, number>();
  const addressOf = (subwords: Subwords): number => {
    let address = addresses.get(subwords);
    if (address !== undefined) return address;
    const steps = new Uint32Array(3 * subwords.steps.length);
    subwords.steps.forEach(({ inner, withoutFirst, withoutLast }, letter) =>
      steps.set([addressOf(inner), upload(kernel, withoutFirst), upload(kernel, withoutLast)], 3 * letter),
    );
    address = upload(kernel, Uint32Array.of(subwords.size, allocate(kernel, 8 * subwords.size), upload(kernel, steps)));
    addresses.set(subwords, address);
    return address;
  };
  return addressOf(top);
}

/** A digit's share must fit 64 bits, and a bracket of n letters has 2^(n-1) words. */
export function liftingTakes(size: number, degree: number): boolean {
  return size * 2 ** (DIGIT_BITS - 1 + degree - 1) < 2 ** 63;
}

/**
 * Solves x·M = b by Dixon's lifting: find the digits d with d·M = b modulo 2^16, go on with (b - d·M)/2^16, and
 * stop at zero. d·M is exact, so that proves the digits right. The kernel checks that the pivots are ±1 modulo
 * 2^16, where SIMD takes eight rows at once.
 */
function liftingSolver(
  kernel: Kernel,
  graph: Subwords,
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
