import { plainName } from '../notation/spelling.ts';
import { unlessFaulty } from '../syntax/faults.ts';
import { lex } from '../syntax/lexer/lexer.ts';

interface Respelled {
  readonly text: string;
  /** Where a place in the new text was in the old. */
  readonly source: (offset: number) => number;
}

/** A field's text with other plain names for some symbols, and all else as typed. What has no tokens stays as it is. */
export function respell(typed: string, names: ReadonlyMap<string, string>): Respelled {
  // The colon of a cap is no token.
  const tokens = unlessFaulty(() => lex(typed.replace(/:(?!=)/g, ',')).tokens) ?? [];
  const shifts: { end: number; by: number }[] = [];
  let [text, done] = ['', 0];
  for (const token of tokens) {
    const name = token.kind === 'symbol' ? names.get(plainName(token.spelling)) : undefined;
    const { start, end } = token.span;
    if (name === undefined || start < done) continue;
    text += typed.slice(done, start);
    // Side by side, AB is a product, but X_1Y and alphaY may not be.
    const before = /[A-Za-z\d]$/.test(text) && (name.length > 1 || /[A-Za-z_]\w$/.test(text)) ? ' ' : '';
    const after = name.length > 1 && /\w/.test(typed.charAt(end)) ? ' ' : '';
    text += before + name + after;
    done = end;
    shifts.push({ end: text.length, by: end - text.length });
  }
  return {
    text: text + typed.slice(done),
    source: (offset) => offset + (shifts.findLast(({ end }) => end <= offset)?.by ?? 0),
  };
}
