import { Fault } from '../faults.ts';
import { CLOSERS, isCloser, isLetter, type Token } from '../lexer/token.ts';
import { Notes } from '../notes.ts';
import type { Cursor, Surroundings } from './cursor.ts';
import type { RemainderSyntax, Syntax } from './syntax.ts';

type Parse = (tokens: readonly Token[], around: Surroundings) => Syntax;

/** Only a further remainder may follow one. */
function endsSum(cursor: Cursor, ahead: number): boolean {
  const [token, next] = [cursor.peek(ahead), cursor.peek(ahead + 1)];
  if (token.kind === '+') return next.kind === '...' || isLetter(next, 'O');
  return token.kind === 'end' || token.kind === ',' || isCloser(token);
}

/** `(t^3)`, `(t^2, s^2)` as a sum, or Mathematica's `[t]^3`. */
function sizeOf(tokens: readonly Token[], closer: number, around: Surroundings, parse: Parse): Syntax | undefined {
  const respelled = tokens.map((token, place): Token => {
    if (place === 0 || place === closer) return { ...token, kind: place === 0 ? '(' : ')' };
    return token.kind === ',' && !tokens.slice(1).some(({ kind }) => kind === '[') ? { ...token, kind: '+' } : token;
  });
  try {
    return parse(respelled, { ...around, notes: new Notes() });
  } catch (error) {
    if (error instanceof Fault) return undefined;
    throw error;
  }
}

/** Takes the dots or the `O(...)` that end a sum or a product, if they are ahead. */
export function takeRemainder(cursor: Cursor, parse: Parse): RemainderSyntax | undefined {
  const first = cursor.peek();
  if (cursor.take('...')) {
    if (!endsSum(cursor, 0)) throw new Fault('inner-ellipsis', first.span);
    return { kind: 'remainder', dots: true, span: first.span, operands: [] };
  }
  if (!isLetter(first, 'O') || cursor.around.usesO || !CLOSERS.has(cursor.peek(1).kind)) return undefined;
  const closer = cursor.closerOf(1);
  if (closer === undefined) return undefined;
  const length = closer + (cursor.peek(closer + 1).kind === '^' ? 3 : 1);
  if (cursor.peek(length - 1).kind === 'end' || !endsSum(cursor, length)) return undefined;
  const tokens = Array.from({ length }, () => cursor.next());
  const size = sizeOf(tokens.slice(1), closer - 1, cursor.around, parse);
  return { kind: 'remainder', dots: false, size, span: cursor.spanFrom(first), operands: [] };
}
