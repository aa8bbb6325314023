import type { Series } from '../../algebra/series.ts';
import type { Settings } from '../../settings/settings.ts';
import type { Answer } from '../../questions/solving/answer.ts';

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

const padded = (cells: readonly number[], width: number): string[] => cells.map((cell) => `${cell}`.padStart(width));

function degreeTable(series: Series): string[] {
  const lines = countsByDegree(series).map(({ degree, rows, nonZero, cumulative }) =>
    ['#', ...padded([degree], 7), ...padded([rows, nonZero, cumulative.rows, cumulative.nonZero], 12)].join(''),
  );
  return ['# degree         dim    #nonzero   dim(cum.)   #nz(cum.)', ...lines];
}

function multiDegreeTable(series: Series): string[] {
  const lines = countsByMultiDegree(series).map(
    ({ multiDegree, rows, nonZero }) => `# (${padded(multiDegree, 2).join(',')})\t${rows}\t${nonZero}`,
  );
  return ['# multi-degree\tdim\t#nonzero', ...lines];
}

export function timingLine(label: string, seconds: number): string {
  return `#${label} time=${Number(seconds.toPrecision(6))} sec\n`;
}

/**
 * The `#` lines of `verbosity_level`: size, denominator, and counts by degree and, in the top degree, by multi-degree.
 * @param timings lines made by `timingLine`
 */
export function statisticsText({ series, formula, exact }: Answer, settings: Settings, timings = ''): string {
  const { basis, maxDegree, generatorCount, dimension } = series;
  // Every whole basis of the free Lie algebra has as many elements as there are Lyndon words.
  const whole = basis !== 'words' && settings.cap.trim() === '' && settings.assume.trim() === '';
  const counted = whole ? 'Lyndon words' : 'rows';
  return [
    `#number of ${counted} of length<=${maxDegree} over set of ${generatorCount} letters: ${dimension}\n`,
    `#expression=${formula.text}\n`,
    exact ? `#denominator=${series.commonDenominator()}\n` : '',
    timings,
    [...degreeTable(series), '#', ...multiDegreeTable(series), '#\n'].join('\n'),
  ].join('');
}
