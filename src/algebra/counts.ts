import type { Series } from './series.ts';

export interface Count {
  readonly rows: number;
  readonly nonZero: number;
}

export interface DegreeCount extends Count {
  readonly degree: number;
  /** Over this degree and all below it. */
  readonly cumulative: Count;
}

export interface MultiDegreeCount extends Count {
  readonly multiDegree: readonly number[];
}

export const termCount = (counts: readonly Count[]): number => counts.reduce((sum, { nonZero }) => sum + nonZero, 0);

/** Degree 0 is listed only if it has a row. */
export function countsByDegree(series: Series): DegreeCount[] {
  const counts: DegreeCount[] = [];
  let nonZeroSoFar = 0;
  for (let degree = 0; degree <= series.maxDegree; degree++) {
    const { start, end } = series.rowsOfDegree(degree);
    if (degree === 0 && start === end) continue;
    const nonZero = series.nonZeroCount(degree);
    nonZeroSoFar += nonZero;
    counts.push({ degree, rows: end - start, nonZero, cumulative: { rows: end, nonZero: nonZeroSoFar } });
  }
  return counts;
}

/** The order of the C program: by the last generator but one, then by the one before it, and so on. */
function compareMultiDegrees(a: readonly number[], b: readonly number[]): number {
  for (let k = a.length - 2; k >= 0; k--) if (a[k] !== b[k]) return a[k] - b[k];
  return 0;
}

/** Costs one pass over the rows of that degree. */
export function countsByMultiDegree(series: Series, degree = series.maxDegree): MultiDegreeCount[] {
  const counts = new Map<readonly number[], { rows: number; nonZero: number }>();
  const { start, end } = series.rowsOfDegree(degree);
  for (let row = start; row < end; row++) {
    const multiDegree = series.multiDegree(row);
    let count = counts.get(multiDegree);
    if (!count) counts.set(multiDegree, (count = { rows: 0, nonZero: 0 }));
    count.rows++;
    if (!series.isZero(row)) count.nonZero++;
  }
  return [...counts]
    .sort(([a], [b]) => compareMultiDegrees(a, b))
    .map(([multiDegree, count]) => ({ multiDegree, ...count }));
}
