import { InputError } from '../../../messages/input-error.ts';

export const MATRIX_KEY = 'matrix_text';

export function refuse(kind: string, message: string): never {
  throw new InputError({ kind, key: MATRIX_KEY, message });
}

/** A piece of the input, short enough for a message. */
export function quoted(text: string): string {
  const piece = text.trim().replace(/\s+/g, ' ');
  return `"${piece.length > 30 ? `${piece.slice(0, 30)}…` : piece}"`;
}

/** A matrix as it was written, cut into cells. */
export interface Written {
  readonly name?: string;
  readonly rows: readonly (readonly string[])[];
  /** What stands before and after it, such as `-2*` and `/3`. */
  readonly before?: string;
  readonly after?: string;
  /** It has no brackets, and so ends at an empty line. */
  readonly bare?: boolean;
  /** Commas between digits were taken to separate cells. */
  readonly cutAtCommas?: boolean;
}

const depthChange = (character: string): number =>
  Number('([{'.includes(character)) - Number(')]}'.includes(character));

/** Cuts at the separators that stand outside all brackets and quotation marks. */
export function cutAt(text: string, separators: string): string[] {
  const pieces = [''];
  let [depth, inQuotes] = [0, false];
  for (const character of text) {
    if (character === '"') inQuotes = !inQuotes;
    depth += depthChange(character);
    if (depth === 0 && !inQuotes && separators.includes(character)) pieces.push('');
    else pieces[pieces.length - 1] += character;
  }
  return pieces;
}

/** The bracket that the text starts with, up to its partner. */
export function leadingGroup(text: string): string {
  for (let at = 0, depth = 0; at < text.length; at++) {
    depth += depthChange(text[at]);
    if (depth > 0) continue;
    if (text[at] === (text.startsWith('[') ? ']' : '}')) return text.slice(0, at + 1);
    break;
  }
  return refuse('unclosed-matrix', `The ${text[0]} of ${quoted(text)} is not closed.`);
}
