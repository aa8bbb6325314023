import type { BasisChoice } from '../../algebra/basis-names.ts';
import type { Expression } from '../../algebra/expression/tree.ts';
import type { Polynomial } from '../../algebra/scalars/polynomial.ts';
import type { Word } from '../../algebra/word.ts';
import { partLabel } from '../../formats/labels.ts';
import type { Typesetter } from '../../formats/typesetter.ts';
import type { Summand } from '../../notation/layout.ts';
import type { Answer } from '../../questions/solving/answer.ts';
import type { Scope, WordSum } from './expander.ts';

/** What all steps of one derivation are written with. */
export interface Board {
  readonly answer: Answer;
  readonly scope: Scope;
  readonly type: Typesetter;
  /** The one that commutators are gathered in. */
  readonly basis: BasisChoice;
}

const LONGEST_EXPRESSION = 1500;

export function expressionOn({ type }: Board, node: Expression): string {
  const latex = type.expression(node);
  return latex.length > LONGEST_EXPRESSION ? `\\text{(a long ${node.kind})}` : latex;
}

/** Whether a cap may have taken terms of this degree, for which dots must stand. */
export function isCapped({ answer }: Board, degree: number): boolean {
  return answer.caps?.some((cap) => cap < degree) ?? false;
}

/** The name of the result's part of one degree. */
export function partOn({ answer }: Board, degree: number): string {
  return partLabel(answer.label, degree).latex;
}

/** A letter for an intermediate result, which neither a symbol nor the result has. */
export function spareLetter({ answer }: Board, wanted: string): string {
  const taken = [...answer.names, ...answer.scalars, answer.label].flatMap(({ plain }) => plain.split('_'));
  return [wanted, 'Y', 'W', 'U'].find((letter) => !taken.includes(letter)) ?? `\\mathfrak{${wanted}}`;
}

/** A left side and its terms, in groups by degree. Formulas are LaTeX. */
export interface Equation {
  readonly kind: 'equation';
  readonly left: string;
  readonly groups: readonly { readonly pieces: readonly string[]; readonly omitted: number }[];
  /** Whether terms of a higher degree may follow. */
  readonly goesOn: boolean;
}

/** A sum in columns: one for each word, in which the rows add up to the total. An empty cell is zero. */
export interface Ledger {
  readonly kind: 'ledger';
  readonly caption: string;
  readonly words: readonly string[];
  readonly rows: readonly LedgerRow[];
  readonly total: LedgerRow;
  readonly omitted: number;
}

export interface LedgerRow {
  readonly label: string;
  readonly cells: readonly string[];
}

export type Passage = Equation | Ledger | { readonly kind: 'heading' | 'sentence'; readonly text: string };

/** Two generators have 16 words of degree 4. */
const MOST_TERMS = 16;
/** Of the monomials in the coefficients of one degree of an equation, or in one row of a ledger. */
const MOST_MONOMIALS = 60;

export const sentence = (text: string): Passage => ({ kind: 'sentence', text });
export const heading = (text: string): Passage => ({ kind: 'heading', text });

/** The first items, as many as stay quick to typeset and to read. */
function affordable<T>(items: readonly T[], monomials: (item: T) => number): T[] {
  let spent = 0;
  return items.slice(0, MOST_TERMS).filter((item, place) => {
    spent += monomials(item);
    return spent <= (place === 0 ? 3 : 1) * MOST_MONOMIALS;
  });
}

/** `degrees` holds each degree's terms, as pairs of a key and a coefficient. */
export function equation<Key>(
  left: string,
  degrees: readonly Iterable<readonly [Key, Polynomial]>[],
  type: Typesetter,
  spell: (key: Key, value: Polynomial) => Summand[],
  goesOn: boolean,
): Equation {
  const groups = degrees
    .map((terms) => [...terms])
    .filter((terms) => terms.length > 0)
    .map((terms, place) => {
      const shown = affordable(terms, ([, value]) => value.length);
      const summands = shown.flatMap(([key, value]) => spell(key, value));
      return { pieces: type.pieces(summands, place === 0), omitted: terms.length - shown.length };
    });
  return { kind: 'equation', left, groups: groups.length > 0 ? groups : [{ pieces: ['0'], omitted: 0 }], goesOn };
}

export function wordEquation(left: string, degrees: readonly WordSum[], type: Typesetter, goesOn: boolean): Equation {
  return equation(left, degrees, type, (word, value) => type.wordSummands(word, value), goesOn);
}

type Labelled = readonly [label: string, words: WordSum];

/** The total is given, not added up here: it comes from the engine by another way than the rows. */
export function ledger(caption: string, rows: readonly Labelled[], total: Labelled, type: Typesetter): Ledger {
  const sums = [...rows, total].map(([, words]) => words);
  const all = [...new Set(sums.flatMap((words) => [...words.keys()]))].sort();
  const shown = affordable(all, (word) => Math.max(...sums.map((words) => words.get(word)?.length ?? 0)));
  const rowOf = ([label, words]: Labelled, zero: string): LedgerRow => {
    const cell = (word: Word): string => (words.has(word) ? type.scalar(words.get(word) ?? []) : zero);
    return { label, cells: shown.map(cell) };
  };
  return {
    kind: 'ledger',
    caption,
    words: shown.map((word) => type.word(word)),
    rows: rows.filter(([, words]) => words.size > 0).map((row) => rowOf(row, '')),
    total: rowOf(total, '0'),
    omitted: all.length - shown.length,
  };
}
