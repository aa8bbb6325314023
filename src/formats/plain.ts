import { asRational, type Polynomial } from '../algebra/scalars/polynomial.ts';
import { cached } from '../basics/caching.ts';
import { decimalText } from '../notation/decimal.ts';
import { spell } from '../notation/linear.ts';
import { expressionText, Printer } from '../notation/printer.ts';
import type { Answer } from '../questions/solving/answer.ts';
import type { Reading } from '../questions/reading/reading.ts';

const flatPrinter = cached((reading: Reading) => new Printer(reading, 'flat'));

/** `[A,[A,B]]`, or for a word `A*A*B` or `Id`. */
export function elementText(answer: Answer, row: number): string {
  return spell(flatPrinter(answer).element(answer.series.element(row)));
}

/** `AAB`, with spaces between the names if one of them is longer than a letter. */
export function foliageText({ series, names }: Answer, row: number): string {
  const separator = names.some(({ plain }) => plain.length > 1) ? ' ' : '';
  const letters = series.foliage(row).map((letter) => names[letter].plain);
  return letters.join(separator) || 'Id';
}

/** `[A,B] = C`, in the names shown. */
export function relationTexts(reading: Reading): string[] {
  return (reading.relations ?? []).map(
    ({ left, right }) => `${expressionText(left, reading)} = ${expressionText(right, reading)}`,
  );
}

/** `1/2*a*b-1/6*i`, with decimals for fractions if the answer is inexact. */
export function scalarText(reading: Reading, value: Polynomial): string {
  return spell(flatPrinter(reading).scalar(value));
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
