import { negate, type Polynomial } from '../../algebra/scalars/polynomial.ts';
import { foliageOf, type Bracket } from '../../algebra/word.ts';
import type { SymbolName } from '../../notation/spelling.ts';
import type { Answer } from '../../questions/answer.ts';
import type { Reading } from '../../questions/reading.ts';
import type { Settings } from '../../settings/settings.ts';
import { Speller, withSign, type Signed } from '../notation.ts';
import { adLatex, leftNormedLatex, nestedLatex } from './brackets.ts';
import { latexNotation } from './notation.ts';

// All that is written here is safe for KaTeX: the author's own macro shows as the bracket that it stands for.

export type TermStyle = Pick<Settings, 'latex_brackets' | 'latex_fraction'>;

export interface ElementOptions {
  /** By generator number, as `#rrggbb`. For KaTeX; a paper's xcolor does not read this spelling. */
  readonly colours?: readonly string[];
}

function spellingsOf(names: readonly SymbolName[], { colours = [] }: ElementOptions): string[] {
  return names.map(({ latex }, number) => {
    const colour = colours.at(number) ?? '';
    return /^#[0-9a-f]{6}$/i.test(colour) ? `{\\textcolor{${colour}}{${latex}}}` : latex;
  });
}

/** A bracket as it is nested. */
export function bracketLatex(bracket: Bracket, names: readonly SymbolName[], options: ElementOptions = {}): string {
  return nestedLatex(bracket, spellingsOf(names, options));
}

/** The row's element in the chosen style, which may cost a sign. */
export function styledElement(answer: Answer, row: number, style: TermStyle, options: ElementOptions = {}): Signed {
  const element = answer.series.element(row);
  const letters = spellingsOf(answer.names, options);
  if ('word' in element) {
    const notation = latexNotation(style.latex_fraction);
    const word = foliageOf(element).map((letter) => letters[letter]);
    return { negative: false, text: word.length === 0 ? notation.identity : notation.word(word) };
  }
  if (style.latex_brackets === 'ad') return adLatex(element.bracket, letters);
  if (style.latex_brackets !== 'left-normed') return { negative: false, text: nestedLatex(element.bracket, letters) };
  return leftNormedLatex(element.bracket, letters, answer.series.basis === 'right-normed');
}

/** Equal to the row's element: it starts with a minus if the style of brackets costs a sign. */
export function elementLatex(answer: Answer, row: number, style: TermStyle, options: ElementOptions = {}): string {
  return withSign(styledElement(answer, row, style, options), true);
}

/** Any scalar in the question's symbols, such as an order condition: `-\frac{i t^{3}}{24}`, `1`, `0`. */
export function scalarLatex(reading: Reading, value: Polynomial): string {
  return new Speller(latexNotation('frac'), reading).scalar(value);
}

export function coefficientLatex(answer: Answer, row: number): string {
  return scalarLatex(answer, answer.series.coefficient(row));
}

/** `+ \frac{1}{2} [A,B]`; the `first` term of a sum has no plus. */
export function termLatex(
  answer: Answer,
  row: number,
  style: TermStyle,
  options: ElementOptions & { readonly first?: boolean } = {},
): string {
  const first = options.first ?? false;
  const { negative, text } = styledElement(answer, row, style, options);
  const value = answer.series.coefficient(row);
  if (value.length === 0) return withSign({ negative: false, text: `0\\, ${text}` }, first);
  const speller = new Speller(latexNotation(style.latex_fraction), answer);
  return withSign(speller.multiple(negative ? negate(value) : value, text), first);
}
