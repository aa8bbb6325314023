import { zassenhausFactors } from '../../formats/labels.ts';
import { exponentialOf } from '../../formats/latex/expression.ts';
import { exponentialLatex } from '../../formats/latex/left-side.ts';
import { relationOf } from '../../formats/latex/provisos.ts';
import { whereClause } from '../../formats/latex/statements.ts';
import { termLatex } from '../../formats/latex/term.ts';
import { COLOURS } from '../../notation/palette.ts';
import { DEFAULT_SETTINGS } from '../../settings/settings.ts';
import type { Context } from '../../threads/protocol.ts';

export interface Term {
  readonly row: number;
  readonly latex: string;
  /** The same with coloured generators. */
  readonly coloured: string;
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
  const found: Term[] = [];
  for (let row = start, length = 0; row < end && found.length < count && length < characters; row++) {
    if (series.isZero(row)) continue;
    const first = found.length === 0;
    // The empty group makes the sign a binary operator, with space on both sides.
    const [latex, coloured] = [[], COLOURS].map(
      (colours) => (first ? '' : '{}') + termLatex(answer, row, DEFAULT_SETTINGS, { first, colours }),
    );
    found.push({ row, latex, coloured, first });
    length += latex.length;
  }
  return found;
}

/** e^{A+B} = e^A e^B e^{C_2} ..., in LaTeX that can break between the factors. */
export function product({ answer }: Context): string {
  const factors = zassenhausFactors(answer, answer.series.maxDegree, {
    row: (row) => exponentialOf(termLatex(answer, row, DEFAULT_SETTINGS, { first: true })),
    label: ({ latex }) => exponentialOf(latex),
    ellipsis: '\\cdots',
  });
  return `${exponentialLatex(answer)} ${relationOf(answer)} ${factors.join('\\, \\allowbreak ')}`;
}

export const where = ({ answer }: Context): string[] => whereClause(answer);
