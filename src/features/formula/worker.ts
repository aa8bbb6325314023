import { equalsSignLatex } from '../../formats/labels.ts';
import { productLatex } from '../../formats/product.ts';
import { Typesetter } from '../../formats/typesetter.ts';
import { whereClause } from '../../formats/where-clause.ts';
import type { Row } from '../../notation/boxes.ts';
import { splitTerm } from '../../notation/breaks.ts';
import { latexOf } from '../../notation/latex.ts';
import * as L from '../../notation/layout.ts';
import type { Context } from '../../threads/protocol.ts';

const PIECE_CHARACTERS = 200;

export interface Term {
  readonly row: number;
  readonly latex: string;
  /** The same with coloured generators. */
  readonly coloured: string;
  /** Each of the two, cut into the pieces that are typeset one at a time. */
  readonly pieces: readonly string[];
  readonly colouredPieces: readonly string[];
  /** Whether it opens its degree. */
  readonly first: boolean;
}

/**
 * The first non-zero terms of a degree, signed so that they can stand side by side: `count` of them, or fewer if their
 * LaTeX reaches `characters`.
 */
export function terms({ answer }: Context, degree: number, count: number, characters = Infinity): Term[] {
  const { series } = answer;
  if (degree > series.maxDegree) return [];
  const { start, end } = series.rowsOfDegree(degree);
  const [plain, inColour] = [false, true].map((coloured) => new Typesetter(answer, coloured));
  const piecesOf = (boxes: Row): string[] =>
    splitTerm(boxes, (piece) => latexOf(piece).length >= PIECE_CHARACTERS).map(latexOf);
  const found: Term[] = [];
  for (let row = start, length = 0; row < end && found.length < count && length < characters; row++) {
    if (series.isZero(row)) continue;
    const first = found.length === 0;
    const term = plain.printer.term(series, row);
    const [boxes, colouredBoxes] = [plain, inColour].map((type) => type.piece(term, first));
    const [latex, coloured] = [boxes, colouredBoxes].map(latexOf);
    found.push({ row, latex, coloured, pieces: piecesOf(boxes), colouredPieces: piecesOf(colouredBoxes), first });
    length += latex.length;
  }
  return found;
}

/** e^{A+B} = e^A e^B e^{C_2} ... */
export function product({ answer }: Context): string {
  const type = new Typesetter(answer);
  const left = answer.product ? type.expression(answer.product.equals) : '';
  return `${left} ${equalsSignLatex(answer)} ${productLatex(answer, type, answer.series.maxDegree, L.exponential)}`;
}

export const where = ({ answer }: Context): string[] => whereClause(answer).map(latexOf);
