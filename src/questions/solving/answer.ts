import { greatest } from '../../algebra/scalars/integer.ts';
import type { BasisRows, Series } from '../../algebra/series.ts';
import type { Verdict } from '../kinds/equation/verdict.ts';
import type { Note } from '../reading/notes.ts';
import type { Reading } from '../reading/reading.ts';
import type { Reduction } from '../relations/reduction.ts';
import type { Samples } from '../reading/rounding.ts';

/** What an answer says besides its terms, as plain data. */
export interface Findings extends Reading {
  readonly notes: readonly Note[];
  readonly verdict?: Verdict;
}

/** The answer as far as it is computed. It is complete when `series.maxDegree` reaches `maxDegree`. */
export interface Answer extends Findings {
  readonly series: Series;
  /** Absent if the terms are a mere list, as those from a bracket table are. */
  readonly basisRows?: BasisRows;
  /** What the series was rounded from. */
  readonly samples: Samples<Series>;
  /** The relations that it went through. */
  readonly reduction?: Reduction;
}

/** For the columns of a table. The terms of a mere list are numbered as they come, and have no factors. */
export function basisRowsOf({ series, basisRows }: Answer): BasisRows {
  return (
    basisRows ?? { index: (row) => row, leftFactor: (row) => series.foliage(row).at(0) ?? 0, rightFactor: () => 0 }
  );
}

/** Indices rise with the rows, but relations leave gaps in them. */
export function rowOfIndex(answer: Answer, index: number): number | undefined {
  const rows = basisRowsOf(answer);
  const { dimension } = answer.series;
  const row = greatest(0, dimension - 1, (each) => rows.index(each) <= index);
  return row < dimension && rows.index(row) === index ? row : undefined;
}
