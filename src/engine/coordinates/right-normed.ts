import type { MultiDegree } from '../../algebra/multi-degree.ts';
import { lettersOf } from '../../algebra/word.ts';
import { lyndonWords, rightNormedWord } from '../bases/chibrikov.ts';
import type { WordCoefficient } from './lazard.ts';
import { coefficientsIn, subwordGraph } from './subword-graph.ts';

type SparseRow = readonly (readonly [column: number, value: bigint])[];

function subtract(vector: bigint[], factor: bigint, row: SparseRow): void {
  if (factor !== 0n) for (const [column, value] of row) vector[column] -= factor * value;
}

/**
 * The right-normed coordinates of Lie elements of one block: the reference and the fallback for `rightNormedInKernel`.
 *
 * It solves x·M = b, where row j of M is element j on the Lyndon words. It factors M = L·U without pivoting, and checks
 * that each pivot is ±1. Row j is its reduced row, of U, plus its multipliers, of L, times the earlier reduced rows.
 */
export function rightNormedInBigInt(counts: MultiDegree, coefficients: readonly WordCoefficient[]): bigint[][] {
  const lyndon = lyndonWords(counts);
  const graph = subwordGraph(lyndon, counts.length);
  const rows: { multipliers: SparseRow; pivot: bigint; rightOfPivot: SparseRow }[] = [];
  /** Leaves each reduced row's multiplier in the column that it cleared. A pivot is its own reciprocal. */
  const reduce = (vector: bigint[]): bigint[] => {
    rows.forEach(({ pivot, rightOfPivot }, column) => subtract(vector, (vector[column] *= pivot), rightOfPivot));
    return vector;
  };

  lyndon.forEach((word, j) => {
    const vector = reduce(coefficientsIn(graph, rightNormedWord(word)));
    const pivot = vector[j];
    if (pivot * pivot !== 1n) throw new Error(`A pivot of the right-normed elimination is ${pivot}.`);
    const entries = [...vector.entries()].filter(([, value]) => value !== 0n);
    const multipliers = entries.filter(([column]) => column < j);
    rows.push({ multipliers, pivot, rightOfPivot: entries.slice(multipliers.length + 1) });
  });

  return coefficients.map((coefficientOf) => {
    const vector = reduce(lyndon.map((word) => coefficientOf(lettersOf(word))));
    for (let j = rows.length - 1; j >= 0; j--) subtract(vector, vector[j], rows[j].multipliers);
    return vector;
  });
}
