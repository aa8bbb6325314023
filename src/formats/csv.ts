import { asRational } from '../algebra/scalars/polynomial.ts';
import { decimalText } from '../notation/decimal.ts';
import { basisRowsOf, NO_ROW, type Answer } from '../questions/solving/answer.ts';
import { coefficientText, elementText, foliageText } from './plain.ts';
import type { Format } from './writer.ts';

/** A spreadsheet keeps this many digits of a number. */
export const SPREADSHEET_DIGITS = 15;
/** This many tell any two doubles apart. */
const DOUBLE_DIGITS = 17;

export function survivesAsNumber(cell: string): boolean {
  const [, digits = '', exponent = '0'] = /^-?([\d.]+)(?:e(-?\d+))?$/.exec(cell) ?? [];
  const significant = digits.replace('.', '').replace(/^0+/, '');
  return digits !== '' && significant.length <= SPREADSHEET_DIGITS && Math.abs(Number(exponent)) < 307;
}

/** An apostrophe marks as text what would become a date (1/12), a formula, a truth value or a rounded number. */
function spreadsheetCell(cell: string): string {
  const isAtRisk = /^[-+=@\d]|^(true|false)$/i.test(cell) && !survivesAsNumber(cell);
  return isAtRisk ? `'${cell}` : cell;
}

/** Names are identifiers, so only a bracket's comma needs quotes. */
const quoted = (cell: string): string => (cell.includes(',') ? `"${cell}"` : cell);

export function header({ names }: Answer): string[] {
  const degrees = names.map(({ plain }) => `degree_${plain}`);
  const value = ['numerator', 'denominator', 'decimal', 'coefficient'];
  return ['index', 'degree', ...degrees, 'left', 'right', 'foliage', 'element', ...value];
}

/** Numerator, denominator and decimal. Only a number has them, and only an exact one has the first two. */
function valueCells({ series, exact, significantDigits }: Answer, row: number, digits: number): string[] {
  const value = asRational(series.coefficient(row));
  if (!value) return ['', '', ''];
  if (!exact) return ['', '', decimalText(value, Math.min(digits, significantDigits))];
  return [`${value.numerator}`, `${value.denominator}`, decimalText(value, digits)];
}

export function cells(answer: Answer, row: number, digits: number): string[] {
  const { series } = answer;
  const rows = basisRowsOf(answer);
  const place = [rows.index(row), series.degree(row), ...series.multiDegree(row)];
  return [
    ...place.map(String),
    ...[rows.leftFactor(row), rows.rightFactor(row)].map((factor) => (factor === NO_ROW ? '' : `${factor}`)),
    foliageText(answer, row),
    elementText(answer, row),
    ...valueCells(answer, row, digits),
    coefficientText(answer, row),
  ];
}

/** A header and one record a row, zeros included. There is no room for provenance: CSV has no comments. */
export const csvFormat: Format = {
  title: 'CSV',
  extension: 'csv',
  mediaType: 'text/csv',
  createWriter({ settings: { csv_spreadsheet: spreadsheet } }) {
    const digits = spreadsheet ? SPREADSHEET_DIGITS : DOUBLE_DIGITS;
    const record = (values: readonly string[]): string =>
      spreadsheet ? `${values.map(spreadsheetCell).map(quoted).join(',')}\r\n` : `${values.map(quoted).join(',')}\n`;
    return {
      head: (answer) => record(header(answer)),
      rows: (answer, rows) => Array.from(rows, (row) => record(cells(answer, row, digits))).join(''),
      tail: () => '',
    };
  },
};
