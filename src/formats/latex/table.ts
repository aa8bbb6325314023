import {
  characters,
  GAP,
  holds,
  isCharacters,
  isLargeFraction,
  joined,
  operator,
  prose,
  signed,
  type Row,
} from '../../notation/boxes.ts';
import { breakTerm } from '../../notation/breaks.ts';
import { latexOf } from '../../notation/latex.ts';
import { Printer } from '../../notation/printer.ts';
import { typeset } from '../../notation/typeset.ts';
import { widthOf } from '../../notation/width.ts';
import { isApproximate, type Product } from '../../questions/reading/reading.ts';
import { basisRowsOf, type Answer } from '../../questions/solving/answer.ts';
import { DEFAULT_SETTINGS, type Settings } from '../../settings/settings.ts';
import { shownClosedForm } from '../closed-form.ts';
import { equalsSignOf, pastCaps } from '../labels.ts';
import { openingRemarks } from '../remarks.ts';
import { deferredWriter } from '../sum-writer.ts';
import { expressionRow } from '../typesetter.ts';
import type { Format, Writer, WriterOptions } from '../writer.ts';
import { Display, TEXT_WIDTHS } from './display.ts';
import { closingText, latexTarget, withDigits } from './format.ts';
import { closedLeft } from './sides.ts';
import { closedStatement, productStatement, whereLines } from './statements.ts';
import { macroDefinition, paperElement, paperStyle } from './terms.ts';

interface Column {
  readonly title: string;
  readonly alignment: 'l' | 'r';
  readonly width: number;
  /** Whether room for a sign is kept before the cell. */
  readonly isSigned?: boolean;
  readonly cell: (answer: Answer, row: number) => Row;
}

/** Twice `\tabcolsep`. */
const COLUMN_GAP = 12;
const INDEX_WIDTH = widthOf([characters(1_000_000)]);
const SIGN_WIDTH = 8;
const LEAST_WIDTH = 116;

function numberColumns({ print_index, print_degree }: Settings): Column[] {
  const column = (title: string, number: (answer: Answer, row: number) => number): Column => ({
    title,
    alignment: 'r',
    width: INDEX_WIDTH,
    cell: (answer, row) => [characters(number(answer, row))],
  });
  return [
    ...(print_index ? [column('Index', (answer, row) => basisRowsOf(answer).index(row))] : []),
    ...(print_degree ? [column('Degree', ({ series }, row) => series.degree(row))] : []),
  ];
}

/** The element gets the width that it needs, as far as the coefficient can spare it. */
function columnsOf(question: Answer, settings: Settings): Column[] {
  const numbers = numberColumns(settings);
  const room = TEXT_WIDTHS.article - 2 * COLUMN_GAP - numbers.length * (INDEX_WIDTH + COLUMN_GAP);
  const letter = Math.max(
    0,
    ...question.names.map(({ boxes }) => widthOf([characters('['), ...boxes, characters(',]')])),
  );
  const needed = Math.max(question.maxDegree * letter, LEAST_WIDTH / 2);
  const isPlain = question.exact && question.scalars.length === 0 && !question.functions;
  const width = Math.min(Math.ceil(needed), room - LEAST_WIDTH * (isPlain ? 0.75 : 1));
  const rest = Math.floor(room - width - SIGN_WIDTH);
  const printer = new Printer(question);
  const element: Column['cell'] = ({ series }, row) => {
    const { negative, boxes } = paperElement(printer, series, row, settings, width);
    return signed(negative, boxes, true);
  };
  const coefficient: Column['cell'] = ({ series }, row) =>
    typeset(printer.scalar(series.coefficient(row)), paperStyle(settings, rest));
  return [
    ...numbers,
    { title: question.series.basis === 'words' ? 'Word' : 'Element', alignment: 'l', width, cell: element },
    {
      title: isApproximate(question) ? 'Coefficient $\\approx$' : 'Coefficient',
      alignment: 'l',
      width: rest,
      isSigned: true,
      cell: coefficient,
    },
  ];
}

/** A longtable learns its widths only for the next run, unless its head has them already. */
function heading({ title, alignment, width, isSigned }: Column): string {
  return `\\makebox[${((width + (isSigned ? SIGN_WIDTH : 0)) / 10).toFixed(1)}em][${alignment}]{${title}}`;
}

/** A cell that is too wide goes on in rows below, so that a page may break within it. */
function tableRows(answer: Answer, row: number, columns: readonly Column[]): string {
  const cells = columns.map(({ cell, width }) => breakTerm(cell(answer, row), width, width));
  const source = (boxes: Row | undefined, line: number, { isSigned }: Column): string => {
    if (boxes === undefined) return '';
    // Any group before it makes a sign that starts a further line a binary one.
    const lead = line === 0 && isCharacters(boxes[0], '-') ? '' : isSigned ? '\\phantom{-}' : line > 0 ? '{}' : '';
    return `$${holds(boxes, isLargeFraction) ? '\\displaystyle ' : ''}${lead}${latexOf(boxes)}$`;
  };
  const height = Math.max(...cells.map((lines) => lines.length));
  const lineAt = (_: unknown, line: number): string =>
    cells.map((lines, place) => source(lines.at(line), line, columns[place])).join(' & ');
  return Array.from({ length: height }, lineAt)
    .map((line) => `  ${line} \\\\\n`)
    .join('');
}

function createWriter(question: Answer, options: WriterOptions): Writer {
  // A longtable cannot stand in a column, so in a two-column paper it gets pages of its own.
  const inColumns = options.settings.latex_width === 'two-column';
  const { settings } = options;
  const target = latexTarget(settings);
  const columns = columnsOf(question, settings);
  const { least, most } = (options.selection ? DEFAULT_SETTINGS : settings).latex_degrees;
  const product = (answer: Answer, { equals }: Product): string => {
    const left = expressionRow(equals, answer);
    const display = new Display(target.environment, TEXT_WIDTHS[settings.latex_width], [left]);
    return productStatement(answer, left, settings, display) + display.finish();
  };
  const closed = (answer: Answer): string => {
    const form = shownClosedForm(answer, options);
    if (!form) return '';
    const left = closedLeft(answer, settings);
    const display = new Display(target.environment, TEXT_WIDTHS[settings.latex_width], [left]);
    return closedStatement(answer, form, left, settings, display) + display.finish();
  };
  // A table has no left side, so a display after it says what the rows add up to.
  const provisos = (answer: Answer): string => {
    const left = pastCaps(answer, Math.min(most, answer.series.maxDegree));
    if (left.length === 0 && !answer.relations?.length) return '';
    const display = new Display(target.environment, TEXT_WIDTHS[settings.latex_width], []);
    const claim =
      left.length > 0
        ? [prose('The table holds up to '), GAP, ...joined(left, GAP, operator('+'), GAP)]
        : [prose('The table holds')];
    return (
      display.start([], equalsSignOf(answer)) + display.add(claim) + whereLines(answer, display) + display.finish()
    );
  };
  return {
    head: (answer) =>
      target.comments([...openingRemarks(answer, options), 'Needs the packages amsmath and longtable.']) +
      macroDefinition(settings) +
      (answer.product && !options.selection ? product(answer, answer.product) : '') +
      closed(answer) +
      (inColumns ? '\\onecolumn\n' : '') +
      `\\begingroup\\renewcommand{\\arraystretch}{${settings.latex_fraction === 'frac' ? 2.3 : 1.4}}\n` +
      `\\begin{longtable}{${columns.map(({ alignment }) => alignment).join('')}}\n` +
      `  \\hline\n  ${columns.map(heading).join(' & ')} \\\\\n  \\hline\n  \\endhead\n` +
      '  \\noalign{\\smallskip}\\hline\n  \\endfoot\n',
    rows: (answer, rows) =>
      Array.from(rows)
        .filter((row) => answer.series.degree(row) >= least && answer.series.degree(row) <= most)
        .map((row) => tableRows(answer, row, columns))
        .join(''),
    tail: (answer) =>
      `\\end{longtable}\n\\endgroup\n${provisos(answer)}${inColumns ? '\\twocolumn\n' : ''}${closingText(answer, options, target)}`,
  };
}

/** One row for each basis element, zeros included. */
export const latexTableFormat: Format = {
  title: 'LaTeX table',
  extension: 'tex',
  mediaType: 'application/x-tex',
  createWriter: (options) =>
    withDigits(
      deferredWriter((answer) => createWriter(answer, options)),
      options.settings,
    ),
};
