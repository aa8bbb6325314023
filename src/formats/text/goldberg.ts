import type { Rational } from '../../algebra/scalars/rational.ts';
import { goldbergCoefficient } from '../../engine/words/goldberg.ts';

/** The partitions of `total` into parts up to `largest`, in falling lexicographic order. */
function* partitions(total: number, largest: number): Generator<number[]> {
  if (total === 0) yield [];
  for (let part = Math.min(total, largest); part >= 1; part--) {
    for (const rest of partitions(total - part, part)) yield [part, ...rest];
  }
}

interface GoldbergRow {
  /** The run lengths of a word that starts with A. */
  readonly runs: readonly number[];
  /** That word's coefficient in log(e^A e^B). */
  readonly coefficient: Rational;
}

/** One row for each partition of each degree, computed as it is taken: there are 6.6 million up to degree 60. */
export function* goldbergRows(maxDegree: number): Generator<GoldbergRow> {
  for (let degree = 1; degree <= maxDegree; degree++) {
    for (const runs of partitions(degree, degree)) yield { runs, coefficient: goldbergCoefficient(runs) };
  }
}

export function* goldbergLines(maxDegree: number): Generator<string> {
  for (const { runs, coefficient } of goldbergRows(maxDegree)) {
    yield `${runs.map((run) => `${run}`.padStart(3)).join('')}\t${coefficient.numerator}/${coefficient.denominator}\n`;
  }
}
