import { asRational } from '../../algebra/scalars/polynomial.ts';
import { multipliedOut, type Bracket } from '../../algebra/word.ts';
import { coefficientText, elementText } from '../../formats/plain.ts';
import { Typesetter, type TermStyle } from '../../formats/typesetter.ts';
import { decimalText } from '../../notation/decimal.ts';
import { sum } from '../../notation/layout.ts';
import { basisRowsOf } from '../../questions/solving/answer.ts';
import type { Context } from '../../threads/protocol.ts';
import { reasonsFor } from './reasons.ts';

/** Enough to count the words of every bracket up to degree 13. */
const MOST_WORDS_COMPUTED = 4096;
const MOST_WORDS_SHOWN = 16;
const DECIMAL_DIGITS = 6;

export interface Expansion {
  /** The bracket as the sum of its first words, and how many those are. */
  readonly latex: string;
  readonly shown: number;
  /** Of all words; null if there are too many to count. */
  readonly count: number | null;
}

/** One row, taken apart. Formulas are LaTeX. */
export interface Inspection {
  readonly row: number;
  readonly index: number;
  readonly degree: number;
  readonly term: string;
  readonly coefficient: string;
  readonly decimal?: string;
  /** The generators by number, and how often each occurs. */
  readonly letters: readonly string[];
  readonly multiDegree: readonly number[];
  /** Only for a commutator. */
  readonly inside?: { readonly bracket: Bracket; readonly expansion: Expansion };
  readonly inBasis: boolean;
  readonly reasons: readonly string[];
  /** The rows with a term before and after this one. */
  readonly previous?: number;
  readonly next?: number;
}

function expansionOf(bracket: Bracket, type: Typesetter): Expansion {
  const { terms, cutAfter } = multipliedOut({ bracket }, MOST_WORDS_COMPUTED);
  return {
    latex: `${type.bracket(bracket)} = ${type.latex(sum(type.countedWords(terms.slice(0, MOST_WORDS_SHOWN))))}`,
    shown: Math.min(terms.length, MOST_WORDS_SHOWN),
    count: cutAfter === undefined ? terms.length : null,
  };
}

function neighbour({ answer: { series } }: Context, row: number, step: 1 | -1): number | undefined {
  for (let other = row + step; other >= 0 && other < series.dimension; other += step) {
    if (!series.isZero(other)) return other;
  }
  return undefined;
}

/** Null for a row that the result does not have. */
export function inspect(context: Context, row: number, coloured: boolean): Inspection | null {
  const { answer } = context;
  const { series } = answer;
  if (row >= series.dimension) return null;
  const type = new Typesetter(answer, coloured);
  const element = series.element(row);
  const value = series.coefficient(row);
  const number = answer.exact ? asRational(value) : undefined;
  const bracket = 'bracket' in element && typeof element.bracket !== 'number' ? element.bracket : undefined;
  return {
    row,
    index: basisRowsOf(answer).index(row),
    degree: series.degree(row),
    term: type.term(series, row),
    coefficient: type.scalar(value),
    decimal: number && number.denominator !== 1n ? decimalText(number, DECIMAL_DIGITS) : undefined,
    letters: type.printer.letters.map((letter) => type.latex(letter)),
    multiDegree: series.multiDegree(row),
    inside: bracket && { bracket, expansion: expansionOf(bracket, type) },
    inBasis: answer.basisRows !== undefined,
    reasons: reasonsFor(answer, row, type),
    previous: neighbour(context, row, -1),
    next: neighbour(context, row, 1),
  };
}

export function latex({ answer }: Context, row: number, style: TermStyle): string {
  return new Typesetter(answer).term(answer.series, row, style);
}

export function text({ answer }: Context, row: number): string {
  return `${coefficientText(answer, row)}*${elementText(answer, row)}`;
}
