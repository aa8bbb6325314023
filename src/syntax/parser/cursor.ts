import type { Span } from '../../basics/input-error.ts';
import { excerpt, Fault, LIMITS, unlessFaulty } from '../faults.ts';
import { Notes } from '../formula.ts';
import { isCloser, joinSpans, nestingOf, type Token } from '../lexer/token.ts';
import type { Syntax } from './syntax.ts';

const LOOKAHEAD = 200;

/** What the parser must know of the text around the tokens in hand. */
export interface Surroundings {
  readonly text: string;
  readonly mathematica: boolean;
  /** The names that are defined with parameters: before a parenthesis, they are called and not multiplied. */
  readonly functions: ReadonlySet<string>;
  /** Whether O is a symbol somewhere, so that `O(...)` is a product and no remainder. */
  readonly usesO: boolean;
  /** The letters of the text, also those in subscripts. */
  readonly letters: ReadonlySet<string>;
  /** The names that stand for vectors, between which × is the cross product. */
  readonly vectors: ReadonlySet<string>;
  readonly notes: Notes;
  /** Whether relations are about, so that {A,B} is an anticommutator. */
  readonly anticommutes?: boolean;
}

/** The rules of parser.ts, for the rules in other files that lead back to them. */
export interface Grammar {
  readonly side: (tokens: readonly Token[], around: Surroundings) => Syntax;
  readonly sum: (cursor: Cursor) => Syntax;
  readonly product: (cursor: Cursor) => Syntax;
  readonly factors: (cursor: Cursor) => Syntax[];
  readonly signed: (cursor: Cursor) => Syntax;
  readonly power: (cursor: Cursor) => Syntax;
  readonly exponent: (cursor: Cursor) => Syntax;
  readonly primary: (cursor: Cursor) => Syntax;
  /** One argument of a TeX command. */
  readonly argument: (cursor: Cursor) => Syntax;
}

/** A place among the tokens of one side of a statement. */
export class Cursor {
  readonly around: Surroundings;
  /** The variables of the sums, products and limits that are open here. */
  readonly bound: string[] = [];
  private readonly grammar: Grammar;
  private readonly tokens: Token[];
  private readonly end: Token;
  private place = 0;
  private depth = 0;

  /** There is at least one token. */
  constructor(tokens: readonly Token[], around: Surroundings, grammar: Grammar) {
    const { end } = tokens[tokens.length - 1].span;
    this.tokens = [...tokens];
    this.end = { kind: 'end', span: { start: end, end }, gap: 'space' };
    this.around = around;
    this.grammar = grammar;
  }

  parse<Rule extends Exclude<keyof Grammar, 'side'>>(rule: Rule): ReturnType<Grammar[Rule]> {
    return this.grammar[rule](this) as ReturnType<Grammar[Rule]>;
  }

  /** Other tokens, of which no note is taken. Undefined if they have a fault. */
  parseAside(tokens: readonly Token[]): Syntax | undefined {
    return unlessFaulty(() => this.grammar.side(tokens, { ...this.around, notes: new Notes() }));
  }

  /** For a note or a message. */
  typed(span: Span): string {
    return excerpt(this.around.text, span);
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

  expect(kind: Token['kind']): Token {
    const token = this.take(kind);
    if (token) return token;
    throw this.peek().kind === 'end' ? new Fault('missing-operand', this.peek(-1).span) : this.unexpected();
  }

  skip(count: number): Token[] {
    return Array.from({ length: count }, () => this.next());
  }

  /** The tokens of the term that starts so far ahead, if it ends near. */
  termAt(ahead: number): Token[] {
    const tokens: Token[] = [];
    for (let depth = 0; tokens.length < LOOKAHEAD;) {
      const token = this.peek(ahead + tokens.length);
      depth += nestingOf(token);
      if (token.kind === 'end' || depth < 0 || (depth === 0 && /^[-+,]$/.test(token.kind))) return tokens;
      tokens.push(token);
    }
    return [];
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
    for (let place = ahead, depth = 0; place < LOOKAHEAD; place++) {
      depth += nestingOf(this.peek(place));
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
    if (token.kind === '_') return new Fault('bad-subscript', token.span);
    return new Fault(isCloser(token) ? 'unopened-parenthesis' : 'unexpected', token.span);
  }
}
