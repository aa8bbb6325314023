import type { Word } from '../../../algebra/word.ts';
import { stepsOf, type Factors } from './factor-graph.ts';

/** From a Lie element's coefficients on a block's Lyndon words to its right-normed coordinates. */
export type RightNormedSolver = (coefficients: readonly bigint[]) => bigint[];

type SparseRow = readonly (readonly [column: number, value: bigint])[];

function subtract(vector: bigint[], factor: bigint, row: SparseRow): void {
  if (factor !== 0n) for (const [column, value] of row) vector[column] -= factor * value;
}

/** The coefficients of the Lyndon words in one element. */
function expand(graph: Factors, element: Word): bigint[] {
  let vector = [0n, 1n];
  for (const { withoutFirst, withoutLast } of stepsOf(graph, element)) {
    const inner = vector;
    vector = Array.from(withoutFirst, (first, k) => inner[first] - inner[withoutLast[k]]);
  }
  return vector.slice(1);
}

/**
 * Gaussian elimination without pivoting, in plain BigInt arithmetic: the reference and the fallback for
 * `solveByLifting`. Row j is its reduced row plus its multipliers times the earlier reduced rows.
 */
export function bigIntSolver(graph: Factors, elements: readonly Word[]): RightNormedSolver {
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
