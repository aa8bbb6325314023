import { abs } from '../algebra/scalars/integer.ts';
import type { Monomial } from '../algebra/scalars/monomial.ts';
import type { Polynomial, PolynomialTerm } from '../algebra/scalars/polynomial.ts';
import * as Q from '../algebra/scalars/rational.ts';
import { foliageOf, type Bracket, type Element } from '../algebra/word.ts';
import { decimalText } from '../notation/decimal.ts';
import type { SymbolName } from '../notation/spelling.ts';
import type { Answer } from '../questions/answer.ts';
import type { Reading } from '../questions/reading.ts';
import { contentOf, divideByTerm } from './content.ts';
import { incrementOf } from './increment.ts';

/** How one language spells the parts of a term. What to write, and in which order, is decided here for all. */
export interface Notation {
  readonly imaginary: string;
  readonly identity: string;
  symbol(name: SymbolName): string;
  power(base: string, exponent: number): string;
  /** At least one factor; all but the last commute. */
  product(factors: readonly string[]): string;
  /** Neither list of factors is empty. */
  fraction(top: readonly string[], bottom: readonly string[]): string;
  /** mantissa · 10^exponent */
  decimal(mantissa: string, exponent: number): string;
  parentheses(sum: string): string;
  commutator(left: string, right: string): string;
  word(letters: readonly string[]): string;
}

/** A summand with its sign apart, so that the sign can stand outside fractions. */
export interface Signed {
  readonly negative: boolean;
  readonly text: string;
}

/** The summand as it stands in a sum: `+ x` or `- x`, and in first place `x` or `-x`. */
export function withSign({ negative, text }: Signed, first: boolean): string {
  if (first) return negative ? `-${text}` : text;
  return `${negative ? '-' : '+'} ${text}`;
}

export function sumOf(summands: readonly Signed[]): string {
  return summands.map((summand, place) => withSign(summand, place === 0)).join(' ') || '0';
}

/** Writes the coefficients and elements of one question in one notation. */
export class Speller {
  private readonly notation: Notation;
  private readonly reading: Reading;
  private readonly scalars: ReadonlyMap<string, string>;
  private readonly letters: readonly string[];
  private readonly increment?: readonly string[];

  constructor(notation: Notation, reading: Reading) {
    this.notation = notation;
    this.reading = reading;
    this.scalars = new Map(reading.scalars.map((name) => [name.plain, notation.symbol(name)]));
    this.letters = reading.names.map((name) => notation.symbol(name));
    this.increment = incrementOf(reading.formula);
  }

  /** Without its sign, as one fraction: i t^3 over 24. */
  monomial({ monomial, coefficient }: PolynomialTerm): string {
    const { notation, reading } = this;
    const top = [reading.exact ? `${abs(coefficient.numerator)}` : this.decimal(Q.magnitude(coefficient))];
    const bottom = reading.exact && coefficient.denominator !== 1n ? [`${coefficient.denominator}`] : [];
    if (monomial.imaginary) top.push(notation.imaginary);
    for (const [symbol, exponent] of this.powers(monomial)) {
      const size = Math.abs(exponent);
      (exponent > 0 ? top : bottom).push(size === 1 ? symbol : notation.power(symbol, size));
    }
    if (top.length > 1 && top[0] === '1') top.shift();
    return bottom.length === 0 ? notation.product(top) : notation.fraction(top, bottom);
  }

  summands(value: Polynomial): Signed[] {
    return value.map((term) => ({ negative: term.coefficient.numerator < 0n, text: this.monomial(term) }));
  }

  /** A non-zero scalar as a sign and up to two factors: what its terms share, then the sum that is left. */
  factors(value: Polynomial): { negative: boolean; factors: string[] } {
    const negative = value[0].coefficient.numerator < 0n;
    const content = value.length === 1 ? value[0] : contentOf(value, this.reading.exact);
    const factors = [this.monomial(content)].filter((factor) => factor !== '1');
    if (value.length > 1) {
      const divisor = negative ? { ...content, coefficient: Q.negate(content.coefficient) } : content;
      factors.push(this.notation.parentheses(sumOf(this.summands(divideByTerm(value, divisor)))));
    }
    return { negative, factors };
  }

  /** A scalar that stands alone, with its sign. */
  scalar(value: Polynomial): string {
    if (value.length === 0) return '0';
    const { negative, factors } = this.factors(value);
    if (factors.length < 2) return sumOf(this.summands(value));
    return withSign({ negative, text: this.notation.product(factors) }, true);
  }

  element(element: Element): string {
    if ('bracket' in element) return this.bracket(element.bracket);
    const letters = foliageOf(element).map((letter) => this.letters[letter]);
    return letters.length === 0 ? this.notation.identity : this.notation.word(letters);
  }

  /** A non-zero scalar times an element that is already spelled. */
  multiple(value: Polynomial, element: string): Signed {
    const { negative, factors } = this.factors(value);
    return { negative, text: this.notation.product([...factors, element]) };
  }

  /** The row is not zero. */
  term({ series }: Answer, row: number): Signed {
    return this.multiple(series.coefficient(row), this.element(series.element(row)));
  }

  /** Each base, spelled, with its exponent. */
  private powers({ powers }: Monomial): (readonly [string, number])[] {
    const spell = (name: string): string => this.scalars.get(name) ?? name;
    const { increment = [] } = this;
    const paired = powers.filter(([name]) => increment.includes(name));
    if (paired.length < 2 || paired[0][1] !== paired[1][1]) return powers.map(([name, size]) => [spell(name), size]);
    const exponent = paired[0][1];
    const step = this.notation.product(increment.map(spell));
    return [
      ...powers.filter((power) => !paired.includes(power)).map(([name, size]) => [spell(name), size] as const),
      [Math.abs(exponent) === 1 ? step : this.notation.parentheses(step), exponent],
    ];
  }

  private bracket(bracket: Bracket): string {
    if (typeof bracket === 'number') return this.letters[bracket];
    return this.notation.commutator(this.bracket(bracket[0]), this.bracket(bracket[1]));
  }

  private decimal(value: Q.Rational): string {
    const [mantissa, exponent = '0'] = decimalText(value, this.reading.significantDigits).split('e');
    return mantissa === '1' && exponent === '0' ? mantissa : this.notation.decimal(mantissa, Number(exponent));
  }
}

/** A word with its runs as powers: A^2 B A. */
export function runsAsPowers(letters: readonly string[], notation: Pick<Notation, 'power'>): string[] {
  const runs: [letter: string, length: number][] = [];
  for (const letter of letters) {
    const last = runs.at(-1);
    if (last?.[0] === letter) last[1]++;
    else runs.push([letter, 1]);
  }
  return runs.map(([letter, length]) => (length === 1 ? letter : notation.power(letter, length)));
}
