import type { Answer } from '../../questions/answer.ts';
import type { Settings } from '../../settings/settings.ts';
import type { Writer } from '../writer.ts';

/** The same writer, with approximate coefficients rounded to `latex_digits`. It never shows more than are known. */
export function withDigits(writer: Writer, { latex_digits: digits = Infinity }: Settings): Writer {
  const rounded = (answer: Answer): Answer =>
    digits < answer.significantDigits ? { ...answer, significantDigits: digits } : answer;
  return {
    head: (answer) => writer.head(rounded(answer)),
    rows: (answer, rows) => writer.rows(rounded(answer), rows),
    tail: (answer) => writer.tail(rounded(answer)),
  };
}
