import { rowsBetween } from '../algebra/series.ts';
import type { SymbolName } from '../notation/spelling.ts';
import type { Answer } from '../questions/answer.ts';

/** The name of one degree's part: Z_3, or H_eff^(3) where the subscript is in use. */
export function partLabel({ plain, latex }: SymbolName, degree: number): SymbolName {
  if (plain.startsWith('log_')) return { plain: `${plain}_${degree}`, latex: `(${latex})_{${degree}}` };
  const base = /[\^']/.test(latex) ? `{${latex}}` : latex;
  return { plain: `${plain}_${degree}`, latex: latex.includes('_') ? `${base}^{(${degree})}` : `${base}_{${degree}}` };
}

/**
 * The factors of a Zassenhaus product as they stand from left to right: one for each row of degree 1, one
 * for each further degree up to `lastDegree`, and `ellipsis`, if given, on the side where the product goes on.
 */
export function zassenhausFactors(
  answer: Answer,
  lastDegree: number,
  spell: { row: (row: number) => string; label: (label: SymbolName) => string; ellipsis?: string },
): string[] {
  const { series } = answer;
  const { start, end } = series.rowsOfDegree(1);
  // Some bases list the generators in an order of their own.
  const place = (row: number): number => series.foliage(row).at(0) ?? series.generatorCount;
  const rows = [...rowsBetween(start, end)].filter((row) => !series.isZero(row)).sort((a, b) => place(a) - place(b));
  const factors = rows.map(spell.row);
  for (let degree = 2; degree <= lastDegree; degree++) factors.push(spell.label(partLabel(answer.label, degree)));
  if (spell.ellipsis) factors.push(spell.ellipsis);
  return answer.product?.side === 'left' ? factors.reverse() : factors;
}
