import { negate, type PolynomialTerm } from '../../algebra/scalars/polynomial.ts';
import * as Q from '../../algebra/scalars/rational.ts';
import type { Series } from '../../algebra/series.ts';
import type { Answer } from '../../questions/answer.ts';
import type { Settings } from '../../settings/settings.ts';
import { contentOf, divideByTerm } from '../content.ts';
import { Speller, withSign, type Signed } from '../notation.ts';
import { nestedLatex } from './brackets.ts';
import type { Display } from './display.ts';
import { withBreakableNumbers } from './long-numbers.ts';
import { latexNotation } from './notation.ts';
import { styledElement } from './term.ts';
import { widthOf } from './width.ts';

/** What must fit on a line beside a bracket: a product sign and a closing parenthesis. */
const BESIDE_BRACKET = 20;

export function paperSpeller(answer: Answer, settings: Settings, room: number): Speller {
  return new Speller(withBreakableNumbers(latexNotation(settings.latex_fraction), room), answer);
}

/** The row's element as a paper gets it. A macro's arguments cannot break, so a long bracket is written out. */
export function paperElement(answer: Answer, row: number, settings: Settings, room: number): Signed {
  const styled = styledElement(answer, row, settings);
  if (settings.latex_brackets !== 'macro' || widthOf(styled.text) > room - BESIDE_BRACKET) return styled;
  const element = answer.series.element(row);
  const letters = answer.names.map(({ latex }) => latex);
  if ('word' in element) return styled;
  return { negative: false, text: nestedLatex(element.bracket, letters, settings.latex_macro) };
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
  private readonly speller: Speller;
  private readonly display: Display;
  private readonly contents = new Map<number, PolynomialTerm>();
  private held?: { readonly row: number; readonly startsRun: boolean };
  /** What the terms of this run are divided by. */
  private divisor?: PolynomialTerm;
  private isFirst: boolean;

  /** @param follows whether something stands before the first term */
  constructor(answer: Answer, settings: Settings, display: Display, follows: boolean) {
    this.settings = settings;
    this.speller = paperSpeller(answer, settings, display.room);
    this.display = display;
    this.isFirst = !follows;
  }

  add(answer: Answer, row: number): string {
    const startsRun = !this.held || answer.series.degree(this.held.row) !== answer.series.degree(row);
    const source = this.release(answer, startsRun);
    this.held = { row, startsRun };
    return source;
  }

  /** A sum without terms is 0. `remainders` are LaTeX for what follows the last term. */
  finish(answer: Answer, remainders: readonly string[]): string {
    const source = this.release(answer, true);
    const opening = !this.isFirst ? [] : remainders.at(0)?.startsWith('O') ? [] : ['0'];
    const pieces = [...opening, ...remainders].map((piece, place) =>
      this.isFirst && place === 0 ? piece : `+ ${piece}`,
    );
    return source + pieces.map((piece) => this.display.add(piece)).join('');
  }

  private release(answer: Answer, endsRun: boolean): string {
    if (!this.held) return '';
    const { row, startsRun } = this.held;
    const element = paperElement(answer, row, this.settings, this.display.room);
    const coefficient = answer.series.coefficient(row);
    const value = element.negative ? negate(coefficient) : coefficient;
    if (startsRun) {
      this.divisor = endsRun ? undefined : this.commonFactor(answer, row, value[0].coefficient.numerator < 0n);
    }
    const { divisor } = this;
    const [opening, closing] =
      this.settings.latex_fraction === 'frac' ? ['\\Bigl(', '\\Bigr)'] : ['\\bigl(', '\\bigr)'];
    let term = this.speller.multiple(divisor ? divideByTerm(value, divisor) : value, element.text);
    if (divisor && startsRun) term = this.speller.multiple([divisor], opening + withSign(term, true));
    const text = withSign(term, this.isFirst) + (divisor && endsRun ? closing : '');
    this.isFirst = false;
    return this.display.add(text, startsRun ? 'starts-group' : divisor ? 'in-parentheses' : 'follows');
  }

  /** It takes the sign of the run's first term. A factor of 1 is not worth parentheses. */
  private commonFactor({ series, exact }: Answer, row: number, negative: boolean): PolynomialTerm | undefined {
    if (!this.settings.latex_factor) return undefined;
    const degree = series.degree(row);
    const content = this.contents.get(degree) ?? contentOf(termsOfDegree(series, degree), exact);
    this.contents.set(degree, content);
    if (this.speller.monomial(content) === '1') return undefined;
    return negative ? { ...content, coefficient: Q.negate(content.coefficient) } : content;
  }
}
