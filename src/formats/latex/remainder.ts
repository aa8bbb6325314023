import * as P from '../../algebra/scalars/polynomial.ts';
import { plainNames } from '../../notation/spelling.ts';
import type { Answer } from '../../questions/answer.ts';
import { countsDegrees } from '../../questions/equation/measure.ts';
import { incrementOf } from '../increment.ts';
import { scalarLatex } from './term.ts';

/** The terms from `degree` on: O(t^6) if the formula has a step size t, or else O(6). */
export function orderLatex(answer: Answer, degree: number): string {
  const { formula } = answer;
  const sides = formula.right ? [formula.expression, formula.right] : [formula.expression];
  const isStep = (name: string): boolean => sides.every((side) => countsDegrees(side, name));
  const increment = incrementOf(formula);
  const step = increment?.every(isStep) ? increment : plainNames(formula.scalars).filter(isStep).slice(0, 1);
  if (step.length === 0) return `O(${degree})`;
  const size = step.map((name) => P.symbol(name)).reduce((left, right) => P.multiply(left, right));
  return `O(${scalarLatex(answer, P.power(size, degree))})`;
}
