import { nonZeroRows } from '../algebra/series.ts';
import * as L from '../notation/layout.ts';
import type { Layout } from '../notation/layout.ts';
import { Printer } from '../notation/printer.ts';
import type { Answer } from '../questions/solving/answer.ts';
import { partLabel } from './labels.ts';
import type { Typesetter } from './typesetter.ts';

/**
 * The factors of an answer that is a product, as they stand from left to right: one for each term of degree 1, one
 * for each further degree up to `lastDegree`, and, if wanted, dots on the side where the product goes on.
 */
export function factorsOf(
  answer: Answer,
  lastDegree: number,
  factor: (exponent: Layout) => Layout,
  dots = false,
): Layout[] {
  const { series, label } = answer;
  const printer = new Printer(answer);
  // Some bases list the generators in an order of their own.
  const place = (row: number): number => series.foliage(row).at(0) ?? series.generatorCount;
  const rows = [...nonZeroRows(series, 1)].sort((a, b) => place(a) - place(b));
  const factors = rows.map((row) => factor(L.sum([printer.term(series, row)])));
  for (let degree = 2; degree <= lastDegree; degree++) factors.push(factor(L.symbol(partLabel(label, degree))));
  if (dots) factors.push(L.builtin('dots'));
  return answer.product?.side === 'left' ? factors.reverse() : factors;
}

/** The same for the screen, where it can break between the factors. */
export function productLatex(
  answer: Answer,
  type: Typesetter,
  lastDegree: number,
  factor: (exponent: Layout) => Layout,
): string {
  return factorsOf(answer, lastDegree, factor, true)
    .map((each) => type.latex(each))
    .join('\\, \\allowbreak ');
}
