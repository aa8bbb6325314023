import { DOTS, type Row } from '../../notation/boxes.ts';
import { withFewerDigits } from '../../questions/reading/reading.ts';
import type { Answer } from '../../questions/solving/answer.ts';
import type { Settings } from '../../settings/settings.ts';
import { shownClosedForm } from '../closed-form.ts';
import { equalsSignOf, partLabel, pastCaps } from '../labels.ts';
import { closingRemarks, commentLines, openingRemarks } from '../remarks.ts';
import { sumWriter, type SumSetter } from '../sum-writer.ts';
import { expressionRow } from '../typesetter.ts';
import { conditionsTitle } from '../wording/verdict.ts';
import { shownConditions, type Format, type Writer, type WriterOptions } from '../writer.ts';
import { Display, ENVIRONMENTS, TEXT_WIDTHS, type Environment } from './display.ts';
import { closedLeft, higherDegrees, leftSide } from './sides.ts';
import { closedStatement, conditionsDisplay, productStatement, whereLines } from './statements.ts';
import { macroDefinition, TermRuns } from './terms.ts';

/** Where a display goes: a LaTeX document, a Typst document or the page's preview. */
export interface Target {
  readonly environment: Environment;
  /** If not, the author's macro shows as the bracket that it stands for. */
  readonly hasMacros: boolean;
  comments(remarks: readonly string[]): string;
  /** A sentence of ours between two displays. */
  prose(sentence: string): string;
}

/** The verdict and notes as comments, then the order conditions. */
export function closingText(answer: Answer, options: WriterOptions, target: Target): string {
  const conditions = conditionsDisplay(answer, shownConditions(answer, options), options.settings, target.environment);
  const introduction =
    conditions && answer.verdict ? target.prose(`The ${conditionsTitle(answer.verdict).toLowerCase()} are`) : '';
  return target.comments(closingRemarks(answer, options)) + introduction + conditions;
}

/** The same writer, with approximate coefficients rounded to `latex_digits`. */
export function withDigits(writer: Writer, { latex_digits: digits = Infinity }: Settings): Writer {
  const rounded = (answer: Answer): Answer => withFewerDigits(answer, digits);
  return {
    head: (answer) => writer.head(rounded(answer)),
    rows: (answer, rows) => writer.rows(rounded(answer), rows),
    tail: (answer) => writer.tail(rounded(answer)),
  };
}

function createSetter(question: Answer, options: WriterOptions, target: Target): SumSetter {
  const { selection } = options;
  const lacksMacro = options.settings.latex_brackets === 'macro' && !target.hasMacros;
  const settings: Settings = lacksMacro ? { ...options.settings, latex_brackets: 'nested' } : options.settings;
  const product = selection ? undefined : question.product;
  const whole = selection ? { row: [], skips: false, goesOn: false } : leftSide(question, settings);
  const partLeft = (degree: number): Row => partLabel(question.label, degree).boxes;
  const byDegree = product !== undefined || (settings.latex_left === 'degrees' && !selection);
  const lefts = byDegree ? [partLeft(question.maxDegree)] : [whole.row];
  const productLeft =
    product && settings.latex_degrees.least <= 1 ? expressionRow(product.equals, question) : undefined;
  if (productLeft && settings.latex_left !== 'none') lefts.push(productLeft);
  // The closed form leads, and a series with the same left side goes on from it.
  const closed =
    settings.latex_degrees.least <= 1 &&
    settings.latex_degrees.most >= question.maxDegree &&
    settings.latex_left !== 'none'
      ? shownClosedForm(question, options)
      : undefined;
  if (closed) lefts.push(closedLeft(question, settings));
  const display = new Display(target.environment, TEXT_WIDTHS[settings.latex_width], lefts);
  const skips = whole.skips && !byDegree;
  let runs = new TermRuns(question, settings, display, skips);
  let openDegree: number | undefined;
  return {
    head: (answer) =>
      target.comments(openingRemarks(answer, options)) +
      macroDefinition(settings) +
      (productLeft ? productStatement(answer, productLeft, settings, display) : '') +
      (closed ? closedStatement(answer, closed, closedLeft(answer, settings), settings, display) : ''),
    open(answer, degree) {
      openDegree = degree;
      runs = new TermRuns(question, settings, display, skips);
      const source =
        closed && degree === undefined && display.isAligned
          ? display.goOn(equalsSignOf(answer))
          : display.start(degree === undefined ? whole.row : partLeft(degree), equalsSignOf(answer));
      return source + (skips ? display.add([DOTS]) : '');
    },
    term: (answer, row) => runs.add(answer, row),
    close(answer) {
      if (selection) return runs.finish(answer, []);
      const last = openDegree ?? Math.min(settings.latex_degrees.most, answer.series.maxDegree);
      const higher = whole.goesOn && !byDegree ? higherDegrees(answer, last + 1, settings, closed !== undefined) : [];
      return runs.finish(answer, [...pastCaps(answer, last), ...higher]);
    },
    tail: (answer) =>
      (selection ? '' : whereLines(answer, display)) + display.finish() + closingText(answer, options, target),
  };
}

/** The answer as a typeset display, after the `latex_` settings. */
export function displayWriter(options: WriterOptions, target: Target): Writer {
  const { latex_degrees: degrees, latex_left: left } = options.settings;
  const writer = sumWriter(options, (answer) => createSetter(answer, options, target), {
    degrees,
    byDegree: left === 'degrees',
  });
  return withDigits(writer, options.settings);
}

export function latexTarget(settings: Settings): Target {
  return {
    environment: ENVIRONMENTS[settings.latex_environment],
    hasMacros: true,
    comments: (remarks) => commentLines(remarks, (text) => `% ${text}`),
    prose: (sentence) => `${sentence}\n`,
  };
}

/** A display for a document that loads amsmath. */
export const latexFormat: Format = {
  title: 'LaTeX',
  extension: 'tex',
  mediaType: 'application/x-tex',
  createWriter: (options) => displayWriter(options, latexTarget(options.settings)),
  writeConditions: (answer, conditions, settings) =>
    conditionsDisplay(withFewerDigits(answer), conditions, settings, ENVIRONMENTS[settings.latex_environment]),
};
