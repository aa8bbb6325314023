import {
  contentOf,
  divideByTerm,
  negate,
  type Polynomial,
  type PolynomialTerm,
} from '../../algebra/scalars/polynomial.ts';
import * as Q from '../../algebra/scalars/rational.ts';
import type { Series } from '../../algebra/series.ts';
import { characters, DOTS, enclosed, JOINT, signed, type Row } from '../../notation/boxes.ts';
import * as L from '../../notation/layout.ts';
import { Printer } from '../../notation/printer.ts';
import { productRow, typeset, type TypeStyle } from '../../notation/typeset.ts';
import { widthOf } from '../../notation/width.ts';
import type { Answer } from '../../questions/solving/answer.ts';
import type { Settings } from '../../settings/settings.ts';
import { styledElement } from '../typesetter.ts';
import type { Display, TermRole } from './display.ts';

export const paperStyle = ({ latex_fraction }: Pick<Settings, 'latex_fraction'>, room?: number): TypeStyle => ({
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
  settings: Pick<Settings, 'latex_brackets'> & Partial<Settings>,
  room: number,
  coloured = false,
): { negative: boolean; boxes: Row } {
  const { negative, layout } = styledElement(printer, series, row, settings.latex_brackets);
  const boxes = typeset(layout, { coloured });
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

/** Where a term stands: in the run of its degree's terms, and in the whole sum. */
interface Position {
  readonly startsRun: boolean;
  readonly endsRun: boolean;
  readonly isFirst: boolean;
}

export type SumStyle = Pick<Settings, 'latex_brackets' | 'latex_fraction' | 'latex_factor'>;

export type DisplayStyle = SumStyle & Pick<Settings, 'latex_left' | 'latex_remainder'>;

const OPENING_MONOMIALS = 4;

/** Sets terms in their order, on paper and on screen, with a common factor around each run if the style asks for it. */
export class TermSetter {
  /** What the terms of this run are divided by. */
  divisor?: PolynomialTerm;
  private readonly style: SumStyle;
  private readonly printer: Printer;
  private readonly line: Pick<TypeStyle, 'room' | 'coloured'>;
  private readonly mostMonomials: number;
  private readonly contents = new Map<number, PolynomialTerm>();

  /** @param mostMonomials a longer coefficient is cut short with dots */
  constructor(answer: Answer, style: SumStyle, line: Pick<TypeStyle, 'room' | 'coloured'>, mostMonomials = Infinity) {
    this.mostMonomials = mostMonomials;
    this.style = style;
    this.printer = new Printer(answer);
    this.line = line;
  }

  set(answer: Answer, row: number, { startsRun, endsRun, isFirst }: Position): Row {
    const { room = Infinity, coloured } = this.line;
    const element = paperElement(this.printer, answer.series, row, this.style, room, coloured);
    const coefficient = answer.series.coefficient(row);
    const value = element.negative ? negate(coefficient) : coefficient;
    if (startsRun) {
      this.divisor = endsRun ? undefined : this.commonFactor(answer, row, value[0].coefficient.numerator < 0n);
    }
    const { divisor } = this;
    if (!divisor) return this.multiple(value, element.boxes, isFirst);

    const [opening, closing] = enclosed(
      [],
      this.style.latex_fraction === 'frac' && answer.series.degree(row) > 1 ? 'Big' : 'big',
    );
    const inner = this.multiple(divideByTerm(value, divisor), element.boxes, startsRun);
    if (startsRun) return this.multiple([divisor], [opening, ...inner], isFirst);
    return endsRun ? [...inner, closing] : inner;
  }

  private multiple(value: Polynomial, boxes: Row, first: boolean): Row {
    const { negative, factors } = value.length > this.mostMonomials ? this.opening(value) : this.printer.factors(value);
    const style = paperStyle(this.style, this.line.room);
    const product = productRow([...factors.map((factor) => typeset(factor, style)), boxes]);
    return signed(negative, factors.length > 0 ? product.with(-boxes.length - 1, JOINT) : product, first);
  }

  private opening(value: Polynomial): ReturnType<Printer['factors']> {
    const summands = [...this.printer.summands(value.slice(0, OPENING_MONOMIALS)), L.positive(L.builtin('dots'))];
    return { negative: false, factors: [L.parentheses(L.sum(summands), 'fitted')] };
  }

  /** It takes the sign of the run's first term. A factor of 1 is not worth parentheses. */
  private commonFactor({ series, exact }: Answer, row: number, negative: boolean): PolynomialTerm | undefined {
    if (!this.style.latex_factor) return undefined;
    const degree = series.degree(row);
    // Nobody writes A/2 + B as (A + 2B)/2.
    const content = this.contents.get(degree) ?? contentOf(termsOfDegree(series, degree), exact && degree > 1);
    this.contents.set(degree, content);
    if (this.printer.factors([content]).factors.length === 0) return undefined;
    return negative ? { ...content, coefficient: Q.negate(content.coefficient) } : content;
  }
}

/** What ends a sum, each piece with its sign. A sum without terms is 0, unless an O( ) stands for all of it. */
export function closingPieces(remainders: readonly Row[], isEmpty: boolean): Row[] {
  const needsZero = isEmpty && (remainders.length === 0 || remainders[0][0] === DOTS);
  const pieces = needsZero ? [[characters(0)], ...remainders] : remainders;
  return pieces.map((piece, place) => signed(false, piece, isEmpty && place === 0));
}

/** Adds the terms of one sum to a display. Each is held back until the next shows whether it ends its run. */
export class TermRuns {
  private readonly setter: TermSetter;
  private readonly display: Display;
  private readonly runRole: TermRole;
  private held?: { readonly row: number; readonly startsRun: boolean };
  private isFirst: boolean;

  /** @param follows whether something stands before the first term */
  constructor(answer: Answer, settings: Settings, display: Display, follows: boolean) {
    this.setter = new TermSetter(answer, settings, { room: display.room });
    this.display = display;
    this.runRole = settings.latex_lines === 'filled' ? 'starts-shared-group' : 'starts-group';
    this.isFirst = !follows;
  }

  add(answer: Answer, row: number): string {
    const startsRun = !this.held || answer.series.degree(this.held.row) !== answer.series.degree(row);
    const source = this.release(answer, startsRun);
    this.held = { row, startsRun };
    return source;
  }

  /** `remainders` follow the last term. */
  finish(answer: Answer, remainders: readonly Row[]): string {
    const source = this.release(answer, true) + this.display.endGroup();
    const pieces = closingPieces(remainders, this.isFirst);
    return source + pieces.map((piece) => this.display.add(piece)).join('');
  }

  private release(answer: Answer, endsRun: boolean): string {
    if (!this.held) return '';
    const { row, startsRun } = this.held;
    const term = this.setter.set(answer, row, { startsRun, endsRun, isFirst: this.isFirst });
    this.isFirst = false;
    return this.display.add(term, startsRun ? this.runRole : this.setter.divisor ? 'in-parentheses' : 'follows');
  }
}
