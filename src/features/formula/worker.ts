import { nonZeroDegrees, nonZeroRows } from '../../algebra/series.ts';
import { closedFormRows, closedReading, shownClosedForm } from '../../formats/closed-form.ts';
import { equalsSignLatex, equalsSignOf, pastCaps } from '../../formats/labels.ts';
import { closedLeft, higherDegrees, leftSide } from '../../formats/latex/sides.ts';
import { closingPieces, paperStyle, TermSetter, type DisplayStyle, type SumStyle } from '../../formats/latex/terms.ts';
import { productLatex } from '../../formats/product.ts';
import { Typesetter } from '../../formats/typesetter.ts';
import { whereClause } from '../../formats/where-clause.ts';
import { GAP, group, joined, type Row } from '../../notation/boxes.ts';
import { splitTerm } from '../../notation/breaks.ts';
import { latexOf } from '../../notation/latex.ts';
import * as L from '../../notation/layout.ts';
import { withFewerDigits } from '../../questions/reading/reading.ts';
import { DEFAULT_SETTINGS } from '../../settings/settings.ts';
import type { Context } from '../../threads/protocol.ts';

const PIECE_CHARACTERS = 200;
/** A longer coefficient would keep the page typesetting for seconds. */
const MOST_MONOMIALS = 1000;

export interface Term {
  readonly row: number;
  /** As a paper has it. */
  readonly source: string;
  /** Within the parentheses of a common factor: the term with its own coefficient, for a selection of only some. */
  readonly alone?: string;
  /** It can stand by itself: an empty group keeps its sign a binary one. */
  readonly latex: string;
  /** The same with coloured generators. */
  readonly coloured: string;
  /** Each of the two, cut into the pieces that are typeset one at a time. */
  readonly pieces: readonly string[];
  readonly colouredPieces: readonly string[];
  /** Whether it opens its degree. */
  readonly first: boolean;
  /** If its coefficient is cut short with dots: how many terms that has. */
  readonly cutFrom?: number;
}

interface Wanted {
  readonly count: number;
  /** Fewer terms are given if their LaTeX reaches this length. */
  readonly characters?: number;
  readonly style?: SumStyle;
  /** Whether other terms stand before these. */
  readonly follows?: boolean;
}

/** The first non-zero terms of a degree, signed so that they can stand side by side. */
export function terms(context: Context, degree: number, wanted: Wanted): Term[] {
  const { count, characters = Infinity, style: chosen = DEFAULT_SETTINGS, follows = false } = wanted;
  const answer = withFewerDigits(context.answer);
  const { series } = answer;
  if (degree > series.maxDegree) return [];
  // The author's macro shows as the bracket that it stands for.
  const style: SumStyle = chosen.latex_brackets === 'macro' ? { ...chosen, latex_brackets: 'nested' } : chosen;
  const setters = [false, true].map((coloured) => new TermSetter(answer, style, { coloured }, MOST_MONOMIALS));
  const unfactored = new TermSetter(answer, { ...style, latex_factor: false }, {}, MOST_MONOMIALS);
  const piecesOf = (boxes: Row): string[] =>
    splitTerm(boxes, (piece) => latexOf(piece).length >= PIECE_CHARACTERS).map(latexOf);

  const found: Term[] = [];
  let length = 0;
  for (const row of nonZeroRows(series, degree)) {
    if (found.length >= count || length >= characters) break;
    const first = found.length === 0;
    const endsRun = style.latex_factor && found.length + 1 === series.nonZeroCount(degree);
    const position = { startsRun: first, endsRun, isFirst: first && !follows };
    const rows = setters.map((setter) => setter.set(answer, row, position));
    const [plain, inColour] = rows.map((boxes) => (position.isFirst ? boxes : [group([]), ...boxes]));
    const [source, latex, coloured] = [rows[0], plain, inColour].map(latexOf);
    const alone = setters[0].divisor && latexOf(unfactored.set(answer, row, position));
    const monomials = series.symbolic ? series.coefficient(row).length : 1;
    found.push({
      row,
      source,
      alone,
      latex,
      coloured,
      pieces: piecesOf(plain),
      colouredPieces: piecesOf(inColour),
      first,
      cutFrom: monomials > MOST_MONOMIALS ? monomials : undefined,
    });
    length += latex.length;
  }
  return found;
}

/** A series as one running equation. */
export interface RunningSum {
  /** With the relation; empty for none. */
  readonly left: { readonly source: string; readonly coloured: string };
  readonly degrees: readonly { readonly degree: number; readonly terms: readonly Term[] }[];
  /** What follows the last term. */
  readonly end: string;
}

/** The equation that `format=latex` gives, up to the degree `last` if that is lower. */
export function equation(context: Context, style: DisplayStyle, last = Infinity): RunningSum {
  const answer = withFewerDigits(context.answer);
  const top = Math.min(last, answer.series.maxDegree);
  const [source, coloured] = [false, true].map((inColour) => {
    const { row } = leftSide(answer, { ...DEFAULT_SETTINGS, ...style }, inColour);
    // Under a closed form, the series goes on from it.
    return shownClosedForm(answer)
      ? latexOf([equalsSignOf(answer)])
      : row.length > 0
        ? latexOf([...row, GAP, equalsSignOf(answer)])
        : '';
  });
  const degrees = nonZeroDegrees(answer.series)
    .filter((degree) => degree <= top)
    .map((degree, place) => ({
      degree,
      terms: terms(context, degree, { count: Infinity, style, follows: place > 0 }),
    }));
  const isCut = answer.series.rowsOfDegree(top).end < answer.series.dimension && style.latex_remainder === 'none';
  const higher = higherDegrees(answer, top + 1, isCut ? { latex_remainder: 'dots' } : style, !!shownClosedForm(answer));
  const end = joined(closingPieces([...pastCaps(answer, top), ...higher], degrees.length === 0), GAP);
  return { left: { source, coloured }, degrees, end: latexOf(end) };
}

/** The left side with its relation, then each term of the closed form. */
export function closed({ answer }: Context, style: DisplayStyle): RunningSum['left'][] {
  const form = shownClosedForm(answer);
  if (!form) return [];
  const [source, coloured] = [false, true].map((inColour) => [
    [...closedLeft(answer, style, inColour), GAP, equalsSignOf(closedReading(answer, form))],
    ...closedFormRows(withFewerDigits(answer), form, { ...paperStyle(style), coloured: inColour }),
  ]);
  return source.map((row, place) => ({ source: latexOf(row), coloured: latexOf(coloured[place]) }));
}

/** e^{A+B} = e^A e^B e^{C_2} ... */
export function product({ answer }: Context): string {
  const type = new Typesetter(answer);
  const left = answer.product ? type.expression(answer.product.equals) : '';
  return `${left} ${equalsSignLatex(answer)} ${productLatex(answer, type, answer.series.maxDegree, L.exponential)}`;
}

export const where = ({ answer }: Context): string[] => whereClause(answer).map(latexOf);
