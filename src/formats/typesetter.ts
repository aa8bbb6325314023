import { isRightNested } from '../algebra/basis-names.ts';
import type { Expression } from '../algebra/expression/tree.ts';
import * as P from '../algebra/scalars/polynomial.ts';
import * as Q from '../algebra/scalars/rational.ts';
import type { Series } from '../algebra/series.ts';
import type { Bracket, Word } from '../algebra/word.ts';
import { group, signed, type Row } from '../notation/boxes.ts';
import { latexOf } from '../notation/latex.ts';
import * as L from '../notation/layout.ts';
import type { Layout, Summand } from '../notation/layout.ts';
import { Printer } from '../notation/printer.ts';
import { typeset, type TypeStyle } from '../notation/typeset.ts';
import { withFewerDigits, type Reading } from '../questions/reading/reading.ts';
import { DEFAULT_SETTINGS, type Settings } from '../settings/settings.ts';

export type TermStyle = Pick<Settings, 'latex_brackets' | 'latex_fraction'>;

/** Expressions have small fractions, and fit the narrowest display. */
const EXPRESSION_STYLE: TypeStyle = { smallFractions: true, room: 160 };

/** An expression in the names shown, in a form that can break across lines. */
export function expressionRow(expression: Expression, reading: Reading, coloured = false): Row {
  return typeset(new Printer(reading).expression(expression), { ...EXPRESSION_STYLE, coloured });
}

/** Each relation as an equation, in the names shown. */
export const relationsLatex = (reading: Reading): string[] =>
  (reading.relations ?? []).map(({ left, right }) =>
    [left, right].map((side) => latexOf(expressionRow(side, reading))).join(' = '),
  );

/** The row's element in a style of brackets, which may cost a sign. A macro shows as the bracket that it stands for. */
export function styledElement(
  printer: Printer,
  series: Series,
  row: number,
  style: TermStyle['latex_brackets'],
): Summand {
  const element = series.element(row);
  if ('word' in element || style === 'nested' || style === 'macro') return L.positive(printer.element(element));
  return style === 'ad'
    ? printer.withAd(element.bracket)
    : printer.leftNormed(element.bracket, isRightNested(series.basis));
}

/** Mathematics for the screen in one question's names, as LaTeX for KaTeX. */
export class Typesetter {
  readonly printer: Printer;
  private readonly reading: Reading;
  private readonly coloured: boolean;

  constructor(reading: Reading, coloured = false) {
    this.reading = withFewerDigits(reading);
    this.printer = new Printer(this.reading);
    this.coloured = coloured;
  }

  latex(layout: Layout): string {
    return latexOf(typeset(layout, { coloured: this.coloured }));
  }

  /** A summand that can stand beside the one before: the empty group makes its sign a binary one. */
  piece({ negative, layout }: Summand, first: boolean): Row {
    const row = signed(negative, typeset(layout, { coloured: this.coloured }), first);
    return first ? row : [group([]), ...row];
  }

  pieces(summands: readonly Summand[], opens = true): string[] {
    return summands.map((summand, place) => latexOf(this.piece(summand, opens && place === 0)));
  }

  /** A row by itself, with the coefficient 0 too. */
  term(series: Series, row: number, { latex_brackets, latex_fraction }: TermStyle = DEFAULT_SETTINGS): string {
    const { negative, layout } = styledElement(this.printer, series, row, latex_brackets);
    const value = series.coefficient(row);
    const style = { coloured: this.coloured, smallFractions: latex_fraction === 'tfrac' };
    if (value.length === 0) return `0\\, ${latexOf(typeset(layout, style))}`;
    return latexOf(typeset(L.sum([this.printer.multiple(negative ? P.negate(value) : value, layout)]), style));
  }

  scalar(value: P.Polynomial): string {
    return this.latex(this.printer.scalar(value));
  }

  bracket(bracket: Bracket): string {
    return this.latex(this.printer.element({ bracket }));
  }

  /** With its runs as powers. */
  word(word: Word): string {
    return word === '' ? '1' : this.latex(this.printer.element({ word }));
  }

  /** Letter by letter, for comparing words. */
  spelled(word: Word): string {
    return this.latex(this.printer.element({ word }, false));
  }

  expression(expression: Expression): string {
    return latexOf(expressionRow(expression, this.reading, this.coloured));
  }

  wordSummands(word: Word, value: P.Polynomial): Summand[] {
    return word === '' ? this.printer.summands(value) : [this.printer.multiple(value, this.printer.element({ word }))];
  }

  /** Words with whole coefficients, as a bracket has them. These are exact even if the input is not. */
  countedWords(terms: readonly (readonly [Word, bigint])[]): Summand[] {
    const printer = new Printer({ ...this.reading, exact: true });
    return terms.map(([word, times]) => printer.multiple(P.constant(Q.rational(times)), printer.element({ word })));
  }
}
