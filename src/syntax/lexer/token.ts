import type { Span } from '../../messages/input-error.ts';
import type { Spelling } from '../../notation/spelling.ts';

export type FunctionName =
  | ('exp' | 'log' | 'sqrt' | 'cbrt' | 'inverse' | 'factorial' | 'ad' | 'Ad')
  | ('commutator' | 'power' | 'quotient' | 'product');

export type ConstantName = 'pi' | 'identity' | 'zero' | 'imaginary';

/** `\{` and `\}` are the braces that print; `.` is a product sign or a full stop. */
export type Punctuation =
  | ('+' | '-' | '*' | '**' | '.' | '/' | '^' | '_' | '!' | ',' | ';' | '=' | '...' | 'frac' | 'over' | 'where')
  | ('(' | ')' | '[' | ']' | '{' | '}' | '\\{' | '\\}');

export type Lexeme =
  | { readonly kind: 'number'; readonly digits: string }
  | { readonly kind: 'symbol'; readonly spelling: Spelling }
  | { readonly kind: 'function'; readonly name: FunctionName }
  | { readonly kind: 'constant'; readonly name: ConstantName }
  | { readonly kind: Punctuation | 'end' };

/** What stands between a token and the one before it. */
export type Gap = 'none' | 'space' | 'line';

export type Token = Lexeme & {
  readonly span: Span;
  readonly gap: Gap;
  /** If it stands alone in braces, which make no tokens then: its span with them. */
  readonly braced?: Span;
};

export type SymbolToken = Extract<Token, { kind: 'symbol' }>;

export const CLOSERS: ReadonlyMap<Token['kind'], Punctuation> = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
  ['\\{', '\\}'],
]);

export const isCloser = ({ kind }: Token): boolean => kind === ')' || kind === ']' || kind === '}' || kind === '\\}';

/** Whether it is this letter, without subscript or mark. */
export function isLetter(token: Token | undefined, letter: string): boolean {
  if (token?.kind !== 'symbol') return false;
  const { stem, subscripts, marks } = token.spelling;
  return stem === letter && subscripts.length + marks.length === 0;
}

export const joinSpans = (first: Span, last: Span): Span => ({ start: first.start, end: last.end });
