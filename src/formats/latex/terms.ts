import {
  contentOf,
  divideByTerm,
  negate,
  type Polynomial,
  type PolynomialTerm,
} from '../../algebra/scalars/polynomial.ts';
import * as Q from '../../algebra/scalars/rational.ts';
import type { Series } from '../../algebra/series.ts';
import { characters, DOTS, enclosed, signed, type Row } from '../../notation/boxes.ts';
import { Printer } from '../../notation/printer.ts';
import { productRow, typeset, type TypeStyle } from '../../notation/typeset.ts';
import { widthOf } from '../../notation/width.ts';
import type { Answer } from '../../questions/solving/answer.ts';
import type { Settings } from '../../settings/settings.ts';
import { styledElement } from '../typesetter.ts';
import type { Display } from './display.ts';

export const paperStyle = ({ latex_fraction }: Settings, room: number): TypeStyle => ({
  smallFractions: latex_fraction === 'tfrac',
  room,
});

/** What must fit on a line beside a bracket: a product sign and a closing parenthesis. */
const BESIDE_BRACKET = 20;

/** The row's element as a paper gets it. A macro's arguments cannot break, so a long bracket is written out. */
export function paperElement(
  printer: Printer,
  series: Series,
  row: number,
  settings: Settings,
  room: number,
): { negative: boolean; boxes: Row } {
  const { negative, layout } = styledElement(printer, series, row, settings.latex_brackets);
  const boxes = typeset(layout);
  const takesMacro = settings.latex_brackets === 'macro' && widthOf(boxes) <= room - BESIDE_BRACKET;
  return { negative, boxes: takesMacro ? typeset(layout, { macro: settings.latex_macro }) : boxes };
}

/** A definition that gives way to the author's own. */
export function macroDefinition({ latex_brackets, latex_macro }: Settings): string {
  return latex_brackets === 'macro' ? `\\providecommand{\\${latex_macro}}[2]{[#1,#2]}%\n` : '';
}

function* termsOfDegree(series: Series, degree: number): Generator<PolynomialTerm> {
  const { start, end } = series.rowsOfDegree(degree);
  for (let row = start; row < end; row++) yield* series.coefficient(row);
}

/**
 * Spells the terms of one sum, with a common factor around each run of one degree if the settings ask for it.
 * A term is held back until the next shows whether it opens or closes a parenthesis.
 */
export class TermRuns {
  private readonly settings: Settings;
  private readonly printer: Printer;
  private readonly display: Display;
  private readonly contents = new Map<number, PolynomialTerm>();
  private held?: { readonly row: number; readonly startsRun: boolean };
  /** What the terms of this run are divided by. */
  private divisor?: PolynomialTerm;
  private isFirst: boolean;

  /** @param follows whether something stands before the first term */
  constructor(answer: Answer, settings: Settings, display: Display, follows: boolean) {
    this.settings = settings;
    this.printer = new Printer(answer);
    this.display = display;
    this.isFirst = !follows;
  }

  add(answer: Answer, row: number): string {
    const startsRun = !this.held || answer.series.degree(this.held.row) !== answer.series.degree(row);
    const source = this.release(answer, startsRun);
    this.held = { row, startsRun };
    return source;
  }

  /** A sum without terms is 0, unless an O( ) stands for all of it. `remainders` follow the last term. */
  finish(answer: Answer, remainders: readonly Row[]): string {
    const source = this.release(answer, true);
    const needsZero = this.isFirst && (remainders.length === 0 || remainders[0][0] === DOTS);
    const pieces = needsZero ? [[characters(0)], ...remainders] : remainders;
    return (
      source +
      pieces.map((piece, place) => this.display.add(signed(false, piece, this.isFirst && place === 0))).join('')
    );
  }

  private multiple(value: Polynomial, boxes: Row, first: boolean): Row {
    const { negative, factors } = this.printer.factors(value);
    const style = paperStyle(this.settings, this.display.room);
    return signed(negative, productRow([...factors.map((factor) => typeset(factor, style)), boxes]), first);
  }

  private release(answer: Answer, endsRun: boolean): string {
    if (!this.held) return '';
    const { row, startsRun } = this.held;
    const element = paperElement(this.printer, answer.series, row, this.settings, this.display.room);
    const coefficient = answer.series.coefficient(row);
    const value = element.negative ? negate(coefficient) : coefficient;
    if (startsRun) {
      this.divisor = endsRun ? undefined : this.commonFactor(answer, row, value[0].coefficient.numerator < 0n);
    }
    const { divisor } = this;
    const [opening, closing] = enclosed([], this.settings.latex_fraction === 'frac' ? 'Big' : 'big');
    const opens = divisor && startsRun;
    let term = this.multiple(
      divisor ? divideByTerm(value, divisor) : value,
      element.boxes,
      opens ? true : this.isFirst,
    );
    if (opens) term = this.multiple([divisor], [opening, ...term], this.isFirst);
    if (divisor && endsRun) term = [...term, closing];
    this.isFirst = false;
    return this.display.add(term, startsRun ? 'starts-group' : divisor ? 'in-parentheses' : 'follows');
  }

  /** It takes the sign of the run's first term. A factor of 1 is not worth parentheses. */
  private commonFactor({ series, exact }: Answer, row: number, negative: boolean): PolynomialTerm | undefined {
    if (!this.settings.latex_factor) return undefined;
    const degree = series.degree(row);
    const content = this.contents.get(degree) ?? contentOf(termsOfDegree(series, degree), exact);
    this.contents.set(degree, content);
    if (this.printer.factors([content]).factors.length === 0) return undefined;
    return negative ? { ...content, coefficient: Q.negate(content.coefficient) } : content;
  }
}
