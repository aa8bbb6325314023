import type { Answer } from '../../questions/answer.ts';
import type { Format, Writer, WriterOptions } from '../writer.ts';
import { statisticsText } from './statistics.ts';
import { sumText } from './sum.ts';
import { chooseColumns, tableBytes, tableHeader, tableText, type Columns } from './table.ts';

/** Unless `table_output` says otherwise, a series with more rows than this is printed as a table. */
export const LONGEST_SUM = 200;

/**
 * With `verbosity_level`, the head holds the statistics, so it needs the finished answer.
 * @param timings `#` lines to put among them
 */
export function createTextWriter({ settings, dimension }: WriterOptions, timings = ''): Writer {
  const isTable = settings.table_output ?? dimension > LONGEST_SUM;
  const columnsOf = ({ series }: Answer): Columns => chooseColumns(settings, series.basis);
  return {
    head(answer) {
      if (settings.verbosity_level === 0) return '';
      return statisticsText(answer, settings, timings) + (isTable ? tableHeader(columnsOf(answer)) : '');
    },
    rows: (answer, rows) => (isTable ? tableText(answer, rows, columnsOf(answer)) : sumText(answer, rows)),
    rowBytes: (answer, rows) => (isTable ? tableBytes(answer, rows, columnsOf(answer)) : undefined),
    tail: () => (isTable ? '' : '\n'),
  };
}

/** The output of the C program `bch`. It has no room for provenance: scripts read it byte by byte. */
export const textFormat: Format = {
  title: 'Text (bch)',
  extension: 'txt',
  mediaType: 'text/plain',
  createWriter: (options) => createTextWriter(options),
};
