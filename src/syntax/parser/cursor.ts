import type { Span } from '../../basics/input-error.ts';
import { Fault, LIMITS } from '../faults.ts';
import { CLOSERS, isCloser, joinSpans, type Token } from '../lexer/token.ts';
import type { Notes } from '../formula.ts';

/** What the parser must know of the text around the tokens in hand. */
export interface Surroundings {
  readonly text: string;
  readonly mathematica: boolean;
  /** The names that are defined with parameters: before a parenthesis, they are called and not multiplied. */
  readonly functions: ReadonlySet<string>;
  /** Whether O is a symbol somewhere, so that `O(...)` is a product and no remainder. */
  readonly usesO: boolean;
  readonly notes: Notes;
}

/** A place among the tokens of one side of a statement. */
export class Cursor {
  readonly around: Surroundings;
  private readonly tokens: Token[];
  private readonly end: Token;
  private place = 0;
  private depth = 0;

  /** There is at least one token. */
  constructor(tokens: readonly Token[], around: Surroundings) {
    const { end } = tokens[tokens.length - 1].span;
    this.tokens = [...tokens];
    this.end = { kind: 'end', span: { start: end, end }, gap: 'space' };
    this.around = around;
  }

  peek(ahead = 0): Token {
    return this.tokens[this.place + ahead] ?? this.end;
  }

  next(): Token {
    return this.tokens[this.place++] ?? this.end;
  }

  take(kind: Token['kind']): Token | undefined {
    return this.peek().kind === kind ? this.next() : undefined;
  }

  /** From a token up to the last one taken. */
  spanFrom(first: Token): Span {
    const last = this.peek(-1);
    return joinSpans(first.braced ?? first.span, last.braced ?? last.span);
  }

  /** Takes only the first digit of the number ahead, as TeX does in `\frac12`. */
  takeDigit(): { digits: string; span: Span } | undefined {
    const token = this.peek();
    if (token.kind !== 'number' || token.braced || !/^\d\d/.test(token.digits)) return undefined;
    const middle = token.span.start + 1;
    this.tokens[this.place] = { ...token, digits: token.digits.slice(1), span: { ...token.span, start: middle } };
    return { digits: token.digits[0], span: { ...token.span, end: middle } };
  }

  /** How far ahead the delimiter is that closes the one `ahead`, if it is near. */
  closerOf(ahead: number): number | undefined {
    for (let place = ahead, depth = 0; place < 100; place++) {
      const token = this.peek(place);
      depth += CLOSERS.has(token.kind) ? 1 : isCloser(token) ? -1 : 0;
      if (depth === 0) return place;
    }
    return undefined;
  }

  /** Every recursion of the parser goes through here, so the stack cannot overflow. */
  nested<T>(parse: () => T): T {
    if (++this.depth > LIMITS.nesting) throw new Fault('too-deep', this.peek(-1).span);
    const result = parse();
    this.depth--;
    return result;
  }

  /** The span of a number such as 0,5 if the comma ahead is inside one. */
  decimalComma(): Span | undefined {
    const [before, comma, after] = [this.peek(-1), this.peek(), this.peek(1)];
    const isWhole = (token: Token): boolean => token.kind === 'number' && !token.digits.includes('.');
    const isInside = comma.kind === ',' && comma.gap === 'none' && after.gap === 'none';
    return isInside && isWhole(before) && isWhole(after) ? joinSpans(before.span, after.span) : undefined;
  }

  /** The fault of a token ahead that nothing expects. */
  unexpected(): Fault {
    const token = this.peek();
    const decimal = this.decimalComma();
    if (decimal) return new Fault('decimal-comma', decimal);
    return new Fault(isCloser(token) ? 'unopened-parenthesis' : 'unexpected', token.span);
  }
}
