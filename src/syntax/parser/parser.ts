import type { Span } from '../../basics/input-error.ts';
import { isLatinCapital, looksLikeOperator, plainName, withSubscripts } from '../../notation/spelling.ts';
import { excerpt, Fault } from '../faults.ts';
import { Notes } from '../formula.ts';
import { CLOSERS, isCloser, isLetter, joinSpans, type SymbolToken, type Token } from '../lexer/token.ts';
import { Cursor, type Surroundings } from './cursor.ts';
import { chain, contains, node, numberNode, type RemainderSyntax, type SymbolSyntax, type Syntax } from './syntax.ts';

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
function takeRemainder(cursor: Cursor, parse: Parse): RemainderSyntax | undefined {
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

type FunctionToken = Extract<Token, { kind: 'function' }>;

function counted(cursor: Cursor, token: FunctionToken, list: List, wanted: number): readonly Syntax[] {
  if (list.items.length === wanted) return list.items;
  if (list.decimalComma && list.items.length > wanted) throw new Fault('decimal-comma', list.decimalComma);
  const name = excerpt(cursor.around.text, token.span);
  throw new Fault('argument-count', token.span, [name, `${wanted}`, `${list.items.length}`]);
}

/** `exp tA/2`, without delimiters: up to the next function, or up to a space after a generator. */
function parseBareArgument(cursor: Cursor): Syntax {
  const factors = [parseSigned(cursor)];
  for (;;) {
    const next = cursor.peek();
    const isComplete = next.gap !== 'none' && contains(factors[factors.length - 1], looksLikeGenerator);
    if (cursor.take('/')) {
      const divisor = parsePower(cursor);
      return chain('product', [...factors, node('reciprocal', divisor.span, divisor)]);
    }
    if (isComplete || !startsFactor(next) || next.kind === 'function' || startsExponential(cursor))
      return chain('product', factors);
    factors.push(parsePower(cursor));
  }
}

function parseOnlyArgument(cursor: Cursor, token: FunctionToken, parseBare: (cursor: Cursor) => Syntax): Syntax {
  if (cursor.peek().braced) return parsePrimary(cursor);
  if (!CLOSERS.has(cursor.peek().kind)) return parseBare(cursor);
  const list = parseList(cursor);
  // \exp[A,B] is the exponential of a commutator.
  return list.opener.kind === '(' ? counted(cursor, token, list, 1)[0] : delimited(list, cursor.around.text);
}

function parseTwoArguments(cursor: Cursor, token: FunctionToken): readonly Syntax[] {
  if (cursor.peek().kind === '(' || cursor.peek().kind === '[') return counted(cursor, token, parseList(cursor), 2);
  return [parseArgument(cursor), parseArgument(cursor)];
}

function parseRoot(cursor: Cursor, token: FunctionToken): readonly Syntax[] {
  const isTeX = cursor.around.text[token.span.start] === '\\';
  const index = isTeX && cursor.peek().kind === '[' ? counted(cursor, token, parseList(cursor), 1)[0] : undefined;
  const radicand = parseOnlyArgument(cursor, token, parsePrimary);
  return [radicand, index ?? numberNode(token.name === 'cbrt' ? '3' : '2', token.span)];
}

/** `ad_A^3`, `ad^3_A`, `ad(A)` or `ad A`. It takes a parenthesis that follows at once; so does `ad(A, B)`. */
function parseAd(cursor: Cursor, token: FunctionToken, kind: 'ad' | 'Ad'): Syntax {
  let exponent = cursor.take('^') && parseArgument(cursor);
  const list = !cursor.take('_') && ['(', '['].includes(cursor.peek().kind) ? parseList(cursor) : undefined;
  const [subscript, ...targets] = list
    ? counted(cursor, token, list, Math.min(2, list.items.length))
    : [parsePrimary(cursor)];
  let operator = node(kind, cursor.spanFrom(token), subscript);
  if (targets.length === 0) exponent ??= cursor.take('^') && parseExponent(cursor);
  if (exponent) operator = node('power', cursor.spanFrom(token), operator, exponent);
  if (targets.length === 0 && cursor.peek().kind === '(') targets.push(parsePrimary(cursor));
  return targets.length === 0 ? operator : node('product', cursor.spanFrom(token), operator, targets[0]);
}

/** What follows a function's name. */
function parseCall(cursor: Cursor, token: FunctionToken): Syntax {
  const finish = (syntax: Syntax): Syntax => ({ ...syntax, span: cursor.spanFrom(token) });
  const { name, span } = token;
  switch (name) {
    case 'exp':
    case 'factorial':
      return finish(node(name, span, parseOnlyArgument(cursor, token, parseBareArgument)));
    case 'log':
      return finish(node(name, span, parseOnlyArgument(cursor, token, parseProduct)));
    case 'sqrt':
    case 'cbrt':
      return finish(node('root', span, ...parseRoot(cursor, token)));
    case 'inverse':
      return finish(
        node(
          'power',
          span,
          parseOnlyArgument(cursor, token, parsePrimary),
          node('negation', span, numberNode('1', span)),
        ),
      );
    case 'commutator':
    case 'power':
      return finish(node(name, span, ...parseTwoArguments(cursor, token)));
    case 'quotient': {
      const [top, bottom] = parseTwoArguments(cursor, token);
      return finish(quotient(top, bottom));
    }
    case 'product':
      if (!CLOSERS.has(cursor.peek().kind)) throw new Fault('missing-operand', span);
      return finish(node('group', span, chain('product', parseList(cursor).items)));
    case 'ad':
    case 'Ad':
      return parseAd(cursor, token, name);
  }
}

/** What stands between a pair of delimiters. */
interface List {
  readonly opener: Token;
  readonly items: readonly Syntax[];
  readonly span: Span;
  /** Where a comma may have been meant as a decimal point. */
  readonly decimalComma?: Span;
}

/** An opening delimiter is ahead. */
function parseList(cursor: Cursor): List {
  const opener = cursor.next();
  const closer = CLOSERS.get(opener.kind) ?? ')';
  const items: Syntax[] = [];
  let decimalComma: Span | undefined;
  do {
    if (cursor.peek().kind === 'end') break;
    items.push(cursor.nested(() => parseSum(cursor)));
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

/** A list that is no function's arguments: a commutator or a group. */
function delimited(list: List, text: string): Syntax {
  const { opener, items, span, decimalComma } = list;
  if (items.length === 1) return node('group', span, items[0]);
  if (opener.kind === '[') return commutatorOf(list, text);
  if (decimalComma) throw new Fault('decimal-comma', decimalComma);
  if (opener.kind !== '(') throw new Fault('ambiguous-braces', span);
  const comma = text.indexOf(',', items[0].span.end);
  throw new Fault('comma-in-parentheses', comma < 0 ? span : { start: comma, end: comma + 1 });
}

/** Square brackets may group, as in [A+B]/2 and [tA], but in [A B] and [A [A,B]] the comma was forgotten. */
function lacksComma({ opener, items }: List): boolean {
  if (opener.kind !== '[' || items.length > 1 || items[0].kind !== 'product') return false;
  const { operands } = items[0];
  const generators = operands.filter((factor) => factor.kind === 'commutator' || looksLikeGenerator(factor));
  return generators.length !== 1 && operands.every(({ kind }) => kind === 'symbol' || kind === 'commutator');
}

function startsExponential(cursor: Cursor): boolean {
  const [base, sign] = [cursor.peek(), cursor.peek(1).kind];
  if (sign !== '^' && (sign !== '**' || cursor.around.mathematica)) return false;
  if (isLetter(base, 'e')) return !looksLikeGenerator(base) && (sign === '^' || cursor.peek(2).kind !== 'number');
  if (!isLetter(base, 'E')) return false;
  // Mathematica's and SymPy's E, unless this is a generator's whole power.
  let ahead = 2;
  while (['(', '{', '-'].includes(cursor.peek(ahead).kind)) ahead++;
  return (
    cursor.peek(ahead).kind !== 'number' ||
    (ahead > 2 && startsFactorOrSign(cursor.peek(ahead + 1)) && cursor.peek(2).kind !== '-')
  );
}

const startsFactorOrSign = (token: Token): boolean => startsFactor(token) || token.kind === '*' || token.kind === '/';

/** e^A takes one symbol, as in TeX. But in e^-iHt, which starts with no generator, people mean all that is joined. */
function parseBareExponent(cursor: Cursor): Syntax {
  const first = cursor.peek();
  const factors = [parsePower(cursor)];
  const isJoined = (token: Token): boolean => token.gap === 'none' && token.kind !== 'function' && startsFactor(token);
  if (!CLOSERS.has(first.kind) && !looksLikeGenerator(first))
    while (isJoined(cursor.peek()) && !startsExponential(cursor)) factors.push(parsePower(cursor));
  const exponent = chain('product', factors);
  if (factors.length > 1 || cursor.peek().kind === '/')
    cursor.around.notes.add({ kind: 'bare-exponent', typed: excerpt(cursor.around.text, exponent.span) });
  return exponent;
}

function parseExponential(cursor: Cursor): Syntax {
  const base = cursor.next();
  cursor.next();
  const isBare = !CLOSERS.has(cursor.peek().kind) && !cursor.peek().braced;
  const exponent = isBare ? cursor.nested(() => parseSigned(cursor, parseBareExponent)) : parseExponent(cursor);
  return node('exp', cursor.spanFrom(base), exponent);
}

/** One argument of a TeX command. */
function parseArgument(cursor: Cursor): Syntax {
  const digit = cursor.takeDigit();
  return digit ? numberNode(digit.digits, digit.span) : cursor.nested(() => parsePrimary(cursor));
}

export function symbolNode({ spelling, span }: SymbolToken, operands: readonly Syntax[] = []): SymbolSyntax {
  return { kind: 'symbol', name: plainName(spelling), spelling, span, operands };
}

/** An array's entry, `a[0]` or Mathematica's `a[[1]]`, is a symbol with a subscript. */
function parseIndexed(cursor: Cursor, token: SymbolToken): Syntax | undefined {
  if (cursor.peek().gap !== 'none') return undefined;
  const depth = cursor.peek(1).kind === '[' ? 2 : 1;
  const index = cursor.peek(depth);
  const isClosed = cursor.peek(depth + 1).kind === ']' && cursor.peek(2 * depth).kind === ']';
  if (cursor.peek().kind !== '[' || index.kind !== 'number' || !/^\d{1,9}$/.test(index.digits) || !isClosed)
    return undefined;
  for (let taken = 0; taken <= 2 * depth; taken++) cursor.next();
  return symbolNode({
    ...token,
    spelling: withSubscripts(token.spelling, [index.digits]),
    span: cursor.spanFrom(token),
  });
}

function parseSymbol(cursor: Cursor, token: SymbolToken): Syntax {
  const symbol = symbolNode(token);
  if (!cursor.around.functions.has(symbol.name)) return parseIndexed(cursor, token) ?? symbol;
  // S^2(t) is S(t)^2.
  const exponent = cursor.take('^') && parseExponent(cursor);
  const operands = cursor.peek().kind === '(' || cursor.peek().kind === '[' ? parseList(cursor).items : [];
  const call = { ...symbol, operands, span: exponent || operands.length > 0 ? cursor.spanFrom(token) : token.span };
  return exponent ? node('power', call.span, call, exponent) : call;
}

function parsePrimary(cursor: Cursor): Syntax {
  const token = cursor.peek();
  if (CLOSERS.has(token.kind)) {
    const list = parseList(cursor);
    if (lacksComma(list)) throw new Fault('missing-comma', list.span);
    return delimited(list, cursor.around.text);
  }
  if (!startsFactor(token)) {
    const before = cursor.peek(-1);
    if (token.kind === '...') throw new Fault('inner-ellipsis', token.span);
    throw before.kind === 'end' ? cursor.unexpected() : new Fault('missing-operand', before.span);
  }
  if (startsExponential(cursor)) return parseExponential(cursor);
  cursor.next();
  if (token.kind === 'function') return cursor.nested(() => parseCall(cursor, token));
  if (token.kind === 'frac')
    return { ...quotient(parseArgument(cursor), parseArgument(cursor)), span: cursor.spanFrom(token) };
  let atom: Syntax;
  if (token.kind === 'symbol') atom = parseSymbol(cursor, token);
  else if (token.kind === 'number') atom = numberNode(token.digits, token.span);
  else atom = node(token.kind === 'constant' ? token.name : 'zero', token.span);
  return token.braced && atom.operands.length === 0 ? node('group', token.braced, atom) : atom;
}

/*
 * The grammar of one side of a statement. Every notation has become the same tokens by now.
 *
 *   sum       = term { ("+" | "-") term } [ "over" sum ]
 *   term      = remainder | product
 *   product   = signed { ("*" | "." | "/") signed | power } [ "..." ]
 *   signed    = { "+" | "-" } power
 *   power     = primary [ ".exp()" ] [ "!" ] [ ("^" | "**") exponent ]
 *   exponent  = signed, of which a braced token or group is all
 *   primary   = number | symbol | constant | "e" "^" exponent | "frac" argument argument
 *             | "(" sum ")" | "{" sum "}" | "[" sum "," sum "]"
 *             | function arguments | defined-name [ "^" exponent ] arguments | ("ad" | "Ad") "_" primary [ "^" exponent ]
 *   arguments = "(" sum { "," sum } ")", in any delimiters | the factors that follow
 *   remainder = "..." | "O" "(" anything ")"
 *
 * Sums, products and powers are here, primaries in primary.ts and functions in calls.ts.
 */

/** There is at least one token. */
export function parseSide(tokens: readonly Token[], around: Surroundings, isRightSide = false): Syntax {
  const cursor = new Cursor(tokens, around);
  const side = parseSum(cursor, isRightSide);
  if (cursor.peek().kind !== 'end') throw cursor.unexpected();
  return side;
}

/** The factors of a product, without their signs, powers and delimiters. */
function basesOf(syntax: Syntax, bases: Syntax[] = []): Syntax[] {
  const { kind, operands } = syntax;
  if (kind === 'product') for (const factor of operands) basesOf(factor, bases);
  else if (kind === 'group' || kind === 'negation' || kind === 'power') basesOf(operands[0], bases);
  else bases.push(syntax);
  return bases;
}

/** In d/ds and dA/dt the two d would cancel. `joined` follows the divisor at once. */
function refuseDerivative(top: readonly Syntax[], bottom: Syntax, joined?: Token): void {
  const isNamed = (syntax: Syntax, name: RegExp): boolean => syntax.kind === 'symbol' && name.test(syntax.name);
  const [first, ...rest] = basesOf(bottom);
  const isOne = isNamed(first, /^d[a-z]$/);
  if (!isOne && !(isNamed(first, /^d$/) && (rest.length > 0 || joined?.kind === 'symbol'))) return;
  const d = top
    .slice(-4)
    .flatMap((factor) => basesOf(factor))
    .find((base) => isNamed(base, isOne ? /^d[A-Z]?$/ : /^d$/));
  if (d)
    throw new Fault('derivative', joinSpans(d.span, (!isOne && rest.length === 0 && joined ? joined : bottom).span));
}

function quotient(top: Syntax, bottom: Syntax): Syntax {
  refuseDerivative([top], bottom);
  return chain('product', [top, node('reciprocal', bottom.span, bottom)]);
}

/** A sum may be all remainder, as in `= O(t)` and `e^{O(t^2)}`. Elsewhere O(t) may be an operator at the time t. */
function firstTerms(cursor: Cursor, isRightSide: boolean): Syntax[] {
  const first = cursor.peek();
  const isSize = isLetter(first, 'O') && (isRightSide || cursor.peek(3).kind === '^');
  const remainder = isSize && takeRemainder(cursor, parseSide);
  return remainder
    ? [{ kind: 'number', digits: '0', span: first.span, operands: [] }, remainder]
    : [parseProduct(cursor)];
}

function parseSum(cursor: Cursor, isRightSide = false): Syntax {
  const terms = firstTerms(cursor, isRightSide);
  for (let sign; (sign = cursor.take('+') ?? cursor.take('-'));) {
    const remainder = takeRemainder(cursor, parseSide);
    const term = remainder ?? parseProduct(cursor);
    terms.push(sign.kind === '-' && !remainder ? node('negation', cursor.spanFrom(sign), term) : term);
  }
  const sum = chain('sum', terms);
  return cursor.take('over')
    ? quotient(
        sum,
        cursor.nested(() => parseSum(cursor)),
      )
    : sum;
}

export function startsFactor({ kind }: Token): boolean {
  return CLOSERS.has(kind) || ['number', 'symbol', 'constant', 'function', 'frac'].includes(kind);
}

/** Whether it is a symbol that is a generator unless `scalars=` says otherwise. */
export function looksLikeGenerator(part: Token | Syntax): boolean {
  return part.kind === 'symbol' && (isLatinCapital(part.spelling) || looksLikeOperator(part.spelling));
}

/** In iHt/2ħ, it/2ħ and H/kT, people mean all after the slash as the divisor; in 1/2tA and 1/2ħω they mostly mean the 2. */
function parseDivisor(cursor: Cursor, afterGenerator: boolean): Syntax {
  const afterSymbol = cursor.peek(-2).kind === 'symbol';
  const factors = [parseSigned(cursor)];
  const isTemperature = (token: Token): boolean => {
    const before = cursor.peek(-1);
    return afterGenerator && isLetter(token, 'T') && before.kind === 'symbol' && before.spelling.stem === 'k';
  };
  const isJoined = (token = cursor.peek()): boolean =>
    (token.kind === 'symbol' || token.kind === 'constant') &&
    token.gap === 'none' &&
    (!looksLikeGenerator(token) || isTemperature(token)) &&
    !startsExponential(cursor);
  while (isJoined() && (afterGenerator || (afterSymbol && isLetter(cursor.peek(), 'hbar'))))
    factors.push(parsePower(cursor));
  const divisor = chain('product', factors);
  const { notes, text } = cursor.around;
  if (factors.length > 1) notes.add({ kind: 'long-divisor', typed: excerpt(text, divisor.span) });
  else if (isJoined()) {
    const joined = excerpt(text, joinSpans(divisor.span, cursor.peek().span));
    notes.add({ kind: 'short-divisor', typed: joined, divisor: excerpt(text, divisor.span) });
  }
  return node('reciprocal', divisor.span, divisor);
}

const isNumeral = (syntax: Syntax): boolean =>
  !contains(syntax, ({ kind }) => !/number|product|reciprocal|group/.test(kind));

function parseJuxtaposed(cursor: Cursor): Syntax {
  const [before, first] = [cursor.peek(-1), cursor.peek()];
  const afterNumber = before.kind === 'number' && !before.braced && !['^', '_'].includes(cursor.peek(-2).kind);
  const factor = parsePower(cursor);
  // 1 000 and 1½ are no products.
  if (afterNumber && (first.kind === 'number' || first.kind === 'frac') && isNumeral(factor))
    throw new Fault('adjacent-numbers', joinSpans(before.span, factor.span));
  if (factor.kind === 'power' && (isLetter(before, 'Delta') || isLetter(before, 'delta')))
    cursor.around.notes.add({ kind: 'power-after-delta' });
  return factor;
}

function parseProduct(cursor: Cursor): Syntax {
  const factors = [parseSigned(cursor)];
  let afterGenerator = false;
  for (;;) {
    const latest = factors[factors.length - 1];
    afterGenerator ||= basesOf(latest).some(looksLikeGenerator);
    const sign = cursor.take('*') ?? cursor.take('.') ?? cursor.take('**');
    // A long product repeats its sign after a line break.
    if (sign && cursor.peek().gap === 'line') cursor.take('*');
    const dots = cursor.peek().kind === '...' && takeRemainder(cursor, parseSide);
    if (dots) factors.push(dots);
    else if (sign) factors.push(parseSigned(cursor));
    else if (cursor.take('/')) {
      const divisor = parseDivisor(cursor, afterGenerator);
      refuseDerivative(factors, divisor.operands[0], cursor.peek());
      factors.push(divisor);
    } else if (startsFactor(cursor.peek())) factors.push(parseJuxtaposed(cursor));
    else return chain('product', factors);
  }
}

function parseSigned(cursor: Cursor, parseOperand = parsePower): Syntax {
  const first = cursor.peek();
  let negative = false;
  for (let sign; (sign = cursor.take('+') ?? cursor.take('-'));) negative = negative !== (sign.kind === '-');
  const operand = parseOperand(cursor);
  return negative ? node('negation', cursor.spanFrom(first), operand) : operand;
}

/** `**` raises in Python and multiplies in Mathematica. Where the text does not tell, what follows does. */
function raises(cursor: Cursor): boolean {
  if (cursor.peek().kind !== '**') return cursor.peek().kind === '^';
  if (cursor.around.mathematica) return false;
  const next = cursor.peek(1);
  if (next.kind === 'symbol')
    return cursor.peek(-1).kind !== 'symbol' && !looksLikeGenerator(next) && !isLetter(next, 'e');
  return next.kind !== 'function' && next.kind !== '[';
}

function parseExponent(cursor: Cursor): Syntax {
  const isBraced = cursor.peek().kind === '{' || cursor.peek().braced !== undefined;
  return cursor.nested(() => (isBraced ? parsePrimary(cursor) : parseSigned(cursor)));
}

/** Takes the method `.expm()` or `.exp()` of QuTiP and SymPy, if it is ahead. */
function takeExpMethod(cursor: Cursor): boolean {
  const name = cursor.peek(1);
  if (cursor.peek().kind !== '.' || name.kind !== 'function' || name.name !== 'exp') return false;
  if (cursor.peek(2).kind !== '(' || cursor.peek(3).kind !== ')') return false;
  for (let taken = 0; taken < 4; taken++) cursor.next();
  return true;
}

function parsePower(cursor: Cursor): Syntax {
  const first = cursor.peek();
  let result = parsePrimary(cursor);
  if (takeExpMethod(cursor)) result = node('exp', cursor.spanFrom(first), result);
  if (cursor.take('!')) result = node('factorial', cursor.spanFrom(first), result);
  if (!raises(cursor)) return result;
  cursor.next();
  const exponent = parseExponent(cursor);
  return node('power', cursor.spanFrom(first), result, exponent);
}
