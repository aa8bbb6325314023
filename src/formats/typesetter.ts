import type { Expression } from '../algebra/expression/tree.ts';
import * as P from '../algebra/scalars/polynomial.ts';
import * as Q from '../algebra/scalars/rational.ts';
import { lettersOf, type Bracket, type Word } from '../algebra/word.ts';
import { COLOURS } from '../notation/palette.ts';
import type { Reading } from '../questions/reading.ts';
import { expressionLatex } from './latex/expression.ts';
import { latexNotation } from './latex/notation.ts';
import { bracketLatex } from './latex/term.ts';
import { Speller, withSign, type Signed } from './notation.ts';

const notation = latexNotation('frac');

/** Stand-ins for the generators, from Unicode's private area. */
const FIRST_STAND_IN = 0xe000;
const STAND_INS = /[\ue000-\ue0ff]/g;

/** Summands that can stand side by side: the empty group makes a sign a binary operator. */
export function signedPieces(summands: readonly Signed[], opens = true): string[] {
  return summands.map((summand, place) =>
    opens && place === 0 ? withSign(summand, true) : `{}${withSign(summand, false)}`,
  );
}

/** LaTeX for the screen in one question's names, coloured if wanted. */
export class Typesetter {
  /** By generator number. */
  readonly letters: readonly string[];
  private readonly reading: Reading;
  private readonly speller: Speller;
  private readonly colours: readonly string[];

  constructor(reading: Reading, coloured: boolean) {
    this.reading = reading;
    this.speller = new Speller(notation, reading);
    this.colours = coloured ? COLOURS : [];
    this.letters = reading.names.map((_, generator) => this.bracket(generator));
  }

  bracket(bracket: Bracket): string {
    return bracketLatex(bracket, this.reading.names, { colours: this.colours });
  }

  /** With its runs as powers. */
  word(word: Word): string {
    return word === '' ? '1' : notation.word(lettersOf(word).map((letter) => this.letters[letter]));
  }

  /** Letter by letter, for comparing words. */
  spelled(word: Word): string {
    return lettersOf(word)
      .map((letter) => this.letters[letter])
      .join(' ');
  }

  scalar(value: P.Polynomial): string {
    return this.speller.scalar(value);
  }

  /** The scalar is not zero. */
  multiple(value: P.Polynomial, element: string): Signed {
    return this.speller.multiple(value, element);
  }

  wordSummands(word: Word, value: P.Polynomial): Signed[] {
    return word === '' ? this.speller.summands(value) : [this.multiple(value, this.word(word))];
  }

  /** Words with whole coefficients, as a bracket has them. These are exact even if the input is not. */
  countedWords(terms: readonly (readonly [Word, bigint])[]): Signed[] {
    const speller = new Speller(notation, { ...this.reading, exact: true });
    return terms.map(([word, times]) => speller.multiple(P.constant(Q.rational(times)), this.word(word)));
  }

  /** The printer chooses its form by the width of the source, so the colours go in afterwards. */
  expression(node: Expression): string {
    if (this.colours.length === 0) return expressionLatex(node, this.reading);
    const names = this.reading.names.map((name, generator) => ({
      ...name,
      latex: String.fromCharCode(FIRST_STAND_IN + generator),
    }));
    const latex = expressionLatex(node, { ...this.reading, names });
    return latex.replace(STAND_INS, (standIn) => `{${this.letters[standIn.charCodeAt(0) - FIRST_STAND_IN]}}`);
  }
}
