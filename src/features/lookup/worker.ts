import { Typesetter } from '../../formats/typesetter.ts';
import { wordLookup } from '../../formats/wording/lookup.ts';
import { signed } from '../../notation/boxes.ts';
import { latexOf } from '../../notation/latex.ts';
import { typeset } from '../../notation/typeset.ts';
import { basisRowsOf } from '../../questions/solving/answer.ts';
import { coefficientOf } from '../../questions/lookup/coefficient-of.ts';
import type { Context } from '../../threads/protocol.ts';

/** All mathematics in it is LaTeX. */
export interface Found {
  readonly element: string;
  readonly coefficient?: string;
  readonly sentence: string;
  readonly row?: number;
  /** The first terms of the element in the basis, and for each its basis element's coefficient in the series. */
  readonly rewritten: readonly { row: number; index: number; term: string; element: string; coefficient: string }[];
  readonly omitted: number;
}

export function find({ answer }: Context, text: string, count: number): Found {
  const lookup = coefficientOf(answer, text);
  const { element, coefficient, row, rewritten = [] } = lookup;
  const { series } = answer;
  const type = new Typesetter(answer);
  return {
    element: type.latex(type.printer.element(element)),
    coefficient: coefficient && type.scalar(coefficient),
    sentence: wordLookup(lookup),
    row,
    rewritten: rewritten.slice(0, count).map(({ row, factor }, place) => {
      const own = type.printer.element(series.element(row));
      const { negative, layout } = type.printer.multiple(factor, own);
      return {
        row,
        index: basisRowsOf(answer).index(row),
        term: latexOf(signed(negative, typeset(layout), place === 0)),
        element: type.latex(own),
        coefficient: type.scalar(series.coefficient(row)),
      };
    }),
    omitted: Math.max(0, rewritten.length - count),
  };
}
