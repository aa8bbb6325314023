import { countsByDegree, countsByMultiDegree } from '../../algebra/counts.ts';
import type { Series } from '../../algebra/series.ts';
import type { Answer } from '../../questions/solving/answer.ts';
import type { Settings } from '../../settings/settings.ts';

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
  const whole = basis !== 'words' && basis !== 'compact' && settings.cap.trim() === '' && settings.assume.trim() === '';
  const counted = whole ? 'Lyndon words' : 'rows';
  return [
    `#number of ${counted} of length<=${maxDegree} over set of ${generatorCount} letters: ${dimension}\n`,
    `#expression=${formula.text}\n`,
    exact ? `#denominator=${series.commonDenominator()}\n` : '',
    timings,
    [...degreeTable(series), '#', ...multiDegreeTable(series), '#\n'].join('\n'),
  ].join('');
}
