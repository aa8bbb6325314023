import { foliageOf, type Element } from '../../algebra/word.ts';
import { latexNotation } from '../../formats/latex/notation.ts';
import { bracketLatex, coefficientLatex, elementLatex, scalarLatex } from '../../formats/latex/term.ts';
import { Speller, withSign } from '../../formats/notation.ts';
import { wordLookup } from '../../formats/wording/lookup.ts';
import { basisRowsOf, type Answer } from '../../questions/answer.ts';
import { coefficientOf } from '../../questions/lookup/coefficient-of.ts';
import { DEFAULT_SETTINGS } from '../../settings/settings.ts';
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

function typedLatex({ names }: Answer, element: Element): string {
  if ('bracket' in element) return bracketLatex(element.bracket, names);
  const notation = latexNotation('frac');
  return element.word.length === 0
    ? notation.identity
    : notation.word(foliageOf(element).map((letter) => names[letter].latex));
}

export function find({ answer }: Context, text: string, count: number): Found {
  const lookup = coefficientOf(answer, text);
  const { element, coefficient, row, rewritten = [] } = lookup;
  const speller = new Speller(latexNotation('frac'), answer);
  return {
    element: typedLatex(answer, element),
    coefficient: coefficient && scalarLatex(answer, coefficient),
    sentence: wordLookup(lookup),
    row,
    rewritten: rewritten.slice(0, count).map(({ row, factor }, place) => {
      const element = elementLatex(answer, row, DEFAULT_SETTINGS);
      const term = withSign(speller.multiple(factor, element), place === 0);
      return { row, index: basisRowsOf(answer).index(row), term, element, coefficient: coefficientLatex(answer, row) };
    }),
    omitted: Math.max(0, rewritten.length - count),
  };
}
