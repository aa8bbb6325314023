import { exponential } from '../../algebra/expression/builders.ts';
import type { Answer } from '../../questions/answer.ts';
import { wholeOf, type Reading } from '../../questions/reading.ts';
import type { Settings } from '../../settings/settings.ts';
import { partLabel } from '../labels.ts';
import { expressionLatex } from './expression.ts';

export interface LeftSide {
  /** Empty for none. */
  readonly latex: string;
  /** Whether the left side has terms before the first that is shown, for which dots must stand. */
  readonly skips: boolean;
  /** Whether it has terms after the last, so that a remainder is in place. */
  readonly goesOn: boolean;
}

/** What a Zassenhaus product is equal to. */
export function exponentialLatex(reading: Reading): string {
  const { expression } = reading.formula;
  return expressionLatex(expression.kind === 'log' ? expression.argument : exponential(expression), reading);
}

/** The left side of the sum of all degrees shown. With a range of degrees, a label names just those. */
export function leftSide(answer: Answer, { latex_left: choice, latex_degrees: degrees }: Settings): LeftSide {
  const { least } = degrees;
  if (choice === 'none') return { latex: '', skips: false, goesOn: true };
  if (choice === 'expression') {
    const latex = expressionLatex(wholeOf(answer.formula), answer);
    return { latex, skips: hasTermsBelow(answer, least), goesOn: true };
  }
  const label = answer.label;
  const most = Math.min(degrees.most, answer.maxDegree);
  if (least > most) return { latex: label.latex, skips: true, goesOn: true };
  if (least < degrees.most && !hasTermsBelow(answer, least)) return { latex: label.latex, skips: false, goesOn: true };
  const [first, last] = [least, most].map((degree) => partLabel(label, degree).latex);
  const latex = least === most ? first : [first, ...(most > least + 1 ? ['\\dots'] : []), last].join(' + ');
  return { latex, skips: false, goesOn: false };
}

/** Output starts after degree 1, so this must not look further. */
function hasTermsBelow({ series }: Answer, degree: number): boolean {
  return degree > 1 || (degree === 1 && series.nonZeroCount(0) > 0);
}
