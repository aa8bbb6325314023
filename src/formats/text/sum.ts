import type { Answer } from '../../questions/answer.ts';
import { coefficientText, elementText } from '../plain.ts';

/** The non-zero rows, each with its sign: `+1/1*A-1/2*[B,A]`. */
export function sumText(answer: Answer, rows: Iterable<number>): string {
  let text = '';
  for (const row of rows) {
    if (answer.series.isZero(row)) continue;
    const coefficient = coefficientText(answer, row);
    text += `${coefficient.startsWith('-') ? '' : '+'}${coefficient}*${elementText(answer, row)}`;
  }
  return text;
}
