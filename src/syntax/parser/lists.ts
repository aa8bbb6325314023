import type { Span } from '../../basics/input-error.ts';
import { excerpt, Fault } from '../faults.ts';
import { CLOSERS, isCloser, type Token } from '../lexer/token.ts';
import type { Cursor, Surroundings } from './cursor.ts';
import { looksLikeGenerator, node, nodesIn, type Syntax } from './syntax.ts';

/** What stands between a pair of delimiters. */
export interface List {
  readonly opener: Token;
  readonly items: readonly Syntax[];
  readonly span: Span;
  /** Where a comma may have been meant as a decimal point. */
  readonly decimalComma?: Span;
}

/** An opening delimiter is ahead. */
export function parseList(cursor: Cursor): List {
  const opener = cursor.next();
  const closer = CLOSERS.get(opener.kind) ?? ')';
  const items: Syntax[] = [];
  let decimalComma: Span | undefined;
  do {
    if (cursor.peek().kind === 'end') break;
    items.push(cursor.nested(() => cursor.parse('sum')));
    decimalComma ??= cursor.decimalComma();
  } while (cursor.take(','));
  if (cursor.take(closer)) return { opener, items, span: cursor.spanFrom(opener), decimalComma };
  if (cursor.peek().kind === 'end') throw new Fault('unclosed-parenthesis', opener.span, [closer]);
  throw isCloser(cursor.peek())
    ? new Fault('mismatched-parenthesis', cursor.peek().span, [closer])
    : cursor.unexpected();
}

function commutatorOf({ items, span, decimalComma }: List, text: string): Syntax {
  const startsWithNumber = (items[0].kind === 'negation' ? items[0].operands[0] : items[0]).kind === 'number';
  if (decimalComma && (items.length > 2 || startsWithNumber)) throw new Fault('decimal-comma', decimalComma);
  if (items.length === 2) return node('commutator', span, items[0], items[1]);
  const typed = items.slice(0, 12).map((item) => excerpt(text, item.span));
  const nestings = [
    typed.reduceRight((inner, item) => `[${item},${inner}]`),
    typed.reduce((inner, item) => `[${inner},${item}]`),
  ];
  throw new Fault('ambiguous-nesting', span, nestings);
}

/** Each operand stands twice, so a nest of them doubles with each level. */
const MOST_ANTICOMMUTED = 5000;

export function anticommutator(span: Span, [x, y]: readonly Syntax[]): Syntax {
  if (nodesIn([x, y]).length > MOST_ANTICOMMUTED) throw new Fault('too-many-monomials', span);
  const [left, right] = [x, y].map((operand) => node('group', operand.span, operand));
  return node('group', span, node('sum', span, node('product', span, left, right), node('product', span, right, left)));
}

/** A list that is no function's arguments: a commutator, an anticommutator or a group. */
export function delimited(list: List, { text, anticommutes }: Surroundings): Syntax {
  const { opener, items, span, decimalComma } = list;
  if (items.length === 1) return node('group', span, items[0]);
  if (opener.kind === '[') return commutatorOf(list, text);
  if (decimalComma) throw new Fault('decimal-comma', decimalComma);
  if (opener.kind !== '(' && anticommutes && items.length === 2) return anticommutator(span, items);
  if (opener.kind !== '(') throw new Fault('ambiguous-braces', span);
  const comma = text.indexOf(',', items[0].span.end);
  throw new Fault('comma-in-parentheses', comma < 0 ? span : { start: comma, end: comma + 1 });
}

/** Square brackets may group, as in [A+B]/2 and [tA], but in [A B] and [A [A,B]] the comma was forgotten. */
export function lacksComma({ opener, items }: List): boolean {
  if (opener.kind !== '[' || items.length > 1 || items[0].kind !== 'product') return false;
  const { operands } = items[0];
  const generators = operands.filter((factor) => factor.kind === 'commutator' || looksLikeGenerator(factor));
  return generators.length !== 1 && operands.every(({ kind }) => kind === 'symbol' || kind === 'commutator');
}
