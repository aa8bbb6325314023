import { abs } from '../../algebra/scalars/integer.ts';
import { asRational } from '../../algebra/scalars/polynomial.ts';
import { toText, type Rational } from '../../algebra/scalars/rational.ts';
import type { Series } from '../../algebra/series.ts';
import { cached } from '../../basics/caching.ts';
import { countOf } from '../../basics/english.ts';
import { coefficientText, scalarText } from '../../formats/plain.ts';
import { decimalText, raisedText } from '../../notation/decimal.ts';
import type { Answer } from '../../questions/solving/answer.ts';
import type { Settings } from '../../settings/settings.ts';
import { factorise } from './primes.ts';

const DECIMAL_DIGITS = 16;
/** A longer polynomial shows only its opening: laying out a line of it takes the page too long. */
const MOST_MONOMIALS = 200;
const OPENING_MONOMIALS = 3;
const commonDenominator = cached((series: Series) => series.commonDenominator());

/** `2⁴·3²·5`. A part that is not split into primes stands in angle brackets. */
function productText(value: bigint): string {
  const { primes, unsplit } = factorise(value);
  const powers = [...new Set(primes)].map((prime) => {
    const exponent = primes.lastIndexOf(prime) - primes.indexOf(prime) + 1;
    return `${prime}${exponent === 1 ? '' : raisedText(exponent)}`;
  });
  return [...powers, ...(unsplit > 1n ? [`⟨${unsplit}⟩`] : [])].join('·') || '1';
}

function factoredText({ numerator, denominator }: Rational): string {
  const top = (numerator < 0n ? '-' : '') + productText(abs(numerator));
  if (denominator === 1n) return top;
  const bottom = productText(denominator);
  return bottom.includes('·') ? `${top}/(${bottom})` : `${top}/${bottom}`;
}

/** A polynomial reads better with spaces. The sign in `2e-5` gets none. */
function spaced(text: string): string {
  return text.replace(/(?<!^|\de)[+-]/g, ' $& ');
}

/** Symbolic and approximate coefficients have one style only. */
export function styledCoefficient(answer: Answer, row: number, style: Settings['coefficient_style']): string {
  const { series, exact } = answer;
  if (series.isZero(row)) return '0';
  const coefficient = series.coefficient(row);
  const value = asRational(coefficient);
  if (coefficient.length > MOST_MONOMIALS)
    return `${spaced(scalarText(answer, coefficient.slice(0, OPENING_MONOMIALS)))} + … (${countOf(coefficient.length, 'term')})`;
  if (!value) return spaced(scalarText(answer, coefficient));
  if (!exact || series.symbolic) return coefficientText(answer, row);
  switch (style) {
    case 'fraction':
      return toText(value);
    case 'decimal':
      return decimalText(value, DECIMAL_DIGITS);
    case 'common': {
      const denominator = commonDenominator(series);
      return `${value.numerator * (denominator / value.denominator)}/${denominator}`;
    }
    case 'primes':
      return factoredText(value);
  }
}
