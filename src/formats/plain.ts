import { withNames } from '../algebra/expression/builders.ts';
import { asRational, type Polynomial } from '../algebra/scalars/polynomial.ts';
import { ONE } from '../algebra/scalars/rational.ts';
import { foliageOf, type Bracket } from '../algebra/word.ts';
import { decimalText } from '../notation/decimal.ts';
import { joinTerms, polynomialText } from '../notation/print-scalar.ts';
import { printExpression } from '../notation/print.ts';
import type { SymbolName } from '../notation/spelling.ts';
import type { Answer } from '../questions/answer.ts';

/** `[A,[A,B]]` */
function bracketText(bracket: Bracket, names: readonly SymbolName[]): string {
  if (typeof bracket === 'number') return names[bracket].plain;
  return `[${bracketText(bracket[0], names)},${bracketText(bracket[1], names)}]`;
}

/** `[A,[A,B]]`, or for a word `A*A*B` or `Id`. */
export function elementText({ series, names }: Answer, row: number): string {
  const element = series.element(row);
  if ('bracket' in element) return bracketText(element.bracket, names);
  return (
    foliageOf(element)
      .map((letter) => names[letter].plain)
      .join('*') || 'Id'
  );
}

/** `AAB`, with spaces between the names if one of them is longer than a letter. */
export function foliageText({ series, names }: Answer, row: number): string {
  const separator = names.some(({ plain }) => plain.length > 1) ? ' ' : '';
  const letters = series.foliage(row).map((letter) => names[letter].plain);
  return letters.join(separator) || 'Id';
}

/** `[A,B] = C`, in the names shown. */
export function relationTexts({ relations = [], generators, names }: Answer): string[] {
  const renaming = new Map(generators.map(({ plain }, number) => [plain, names[number]]));
  return relations.map(({ left, right }) =>
    [left, right].map((side) => printExpression(withNames(side, renaming))).join(' = '),
  );
}

/** `1/2*a*b-1/6*i`, with decimals for fractions if the answer is inexact. */
export function scalarText({ exact, significantDigits }: Answer, value: Polynomial): string {
  if (exact || value.length === 0) return polynomialText(value);
  const terms = value.map(({ monomial, coefficient }) => {
    const number = decimalText(coefficient, significantDigits);
    const symbols = polynomialText([{ monomial, coefficient: ONE }]);
    if (symbols === '1') return number;
    return symbols.startsWith('1/') ? number + symbols.slice(1) : `${number}*${symbols}`;
  });
  return joinTerms(terms);
}

/** As in `bch`, `-1/12` and `1/1`; a decimal if the answer is inexact; in parentheses with symbols: `(t)`. */
export function coefficientText(answer: Answer, row: number): string {
  const { series, exact } = answer;
  if (exact && !series.symbolic) return series.fractionText(row);
  const value = series.coefficient(row);
  const number = asRational(value);
  if (!number) return `(${scalarText(answer, value)})`;
  return exact ? `${number.numerator}/${number.denominator}` : decimalText(number, answer.significantDigits);
}
