/*
 *   text      = statement { ";" statement } [ "where" statement { "," statement } ]
 *   statement = side { "=" side }
 *   head      = symbol [ "(" symbol { "," symbol } ")" ]        the first side of a definition, or a label
 *
 * After "=" and its side, a comma ends a statement too; so does a line's end, if what was defined is used below.
 */
import type { Span } from '../../basics/input-error.ts';
import { plainName } from '../../notation/spelling.ts';
import { Fault, type FaultKind } from '../faults.ts';
import { lex } from '../lexer/lexer.ts';
import { CLOSERS, isCloser, isLetter, joinSpans, type Token } from '../lexer/token.ts';
import { Notes } from '../formula.ts';
import type { Surroundings } from './cursor.ts';
import { noteDoubts, noteUnknownExponent, separateHomonyms } from './doubts.ts';
import { looksLikeGenerator, parseSide, startsFactor, symbolNode } from './parser.ts';
import { node, type Definition, type SymbolSyntax, type Syntax } from './syntax.ts';

interface Statement {
  /** None is empty. */
  readonly sides: readonly (readonly Token[])[];
  readonly equalSigns: readonly Span[];
  readonly span: Span;
}

/** The text of a formula, parsed. */
export interface Program {
  readonly definitions: readonly Definition[];
  /** A name, perhaps with arguments, or its log. */
  readonly label?: Syntax;
  /** One, or an equation's two. */
  readonly sides: readonly Syntax[];
  readonly around: Surroundings;
}

const nameOfToken = (token: Token | undefined): string => (token?.kind === 'symbol' ? plainName(token.spelling) : '');

/** Without closing punctuation, and without braces around it all. */
function trimmed(tokens: readonly Token[]): readonly Token[] {
  const open: number[] = [];
  const openerOf = new Map<number, number | undefined>();
  tokens.forEach(({ kind }, place) => {
    if (kind === '{') open.push(place);
    else if (kind === '}') openerOf.set(place, open.pop());
  });
  let [first, last] = [0, tokens.length - 1];
  for (; ; first++, last--) {
    while (last >= first && ['.', ',', ';'].includes(tokens[last].kind)) last--;
    if (openerOf.get(last) !== first) return tokens.slice(first, last + 1);
  }
}

function statementOf(sides: Token[][], equalSigns: Span[]): Statement {
  const empty = sides.findIndex((side) => side.length === 0);
  if (empty >= 0)
    throw empty === 0 ? new Fault('unexpected', equalSigns[0]) : new Fault('missing-operand', equalSigns[empty - 1]);
  const last = sides[sides.length - 1];
  return { sides, equalSigns, span: joinSpans(sides[0][0].span, last[last.length - 1].span) };
}

function split(tokens: readonly Token[]): Statement[] {
  const lastUse = new Map<string, number>();
  tokens.forEach((token, place) => token.kind === 'symbol' && lastUse.set(nameOfToken(token), place));
  const lastEqualSign = tokens.findLastIndex(({ kind }) => kind === '=');
  const statements: Statement[] = [];
  let sides: Token[][] = [[]];
  let equalSigns: Span[] = [];
  let depth = 0;
  const finish = (): void => {
    if (sides.length > 1 || sides[0].length > 0) statements.push(statementOf(sides, equalSigns));
    [sides, equalSigns, depth] = [[[]], [], 0];
  };
  const endsAtLine = (token: Token, place: number): boolean => {
    const previous = tokens[place - 1];
    if (!startsFactor(token) || !(isCloser(previous) || /^(?:number|symbol|constant)$/.test(previous.kind)))
      return false;
    const defined = headOf(sides[0])?.name;
    return place < lastEqualSign || (defined !== undefined && (lastUse.get(defined) ?? 0) >= place);
  };
  tokens.forEach((token, place) => {
    const mayEnd = depth === 0 && sides.length > 1;
    const isDecimalComma =
      token.kind === ',' && tokens[place - 1]?.kind === 'number' && tokens[place + 1].kind === 'number';
    if (token.kind === ';' || (mayEnd && token.kind === ',' && !isDecimalComma)) {
      finish();
      return;
    }
    if (mayEnd && token.gap === 'line' && endsAtLine(token, place)) finish();
    if (token.kind === '=') sides[equalSigns.push(token.span)] = [];
    else sides[sides.length - 1].push(token);
    depth += CLOSERS.has(token.kind) ? 1 : isCloser(token) ? -1 : 0;
  });
  finish();
  return statements;
}

/** The side as a name with its parameters, if that is all it is. */
function headOf(side: readonly Token[]): SymbolSyntax | undefined {
  const name = side.at(0);
  if (name?.kind !== 'symbol' || side.length > 60) return undefined;
  const rest = side.slice(1);
  if (!/^(?:[([]symbol(?:,symbol)*[)\]])?$/.test(rest.map(({ kind }) => kind).join(''))) return undefined;
  return symbolNode(
    name,
    rest.filter((token) => token.kind === 'symbol').map((token) => symbolNode(token)),
  );
}

/** `U(\Delta t)` or `\Phi(t/2, 0)`: a capital with arguments that hold no generator. */
function callOf(side: readonly Token[], around: Surroundings): SymbolSyntax | undefined {
  const name = side.at(0);
  if (name?.kind !== 'symbol' || !/^[A-Z]/.test(name.spelling.stem) || side.at(1)?.kind !== '(') return undefined;
  if (side.slice(1).some(looksLikeGenerator)) return undefined;
  const call = parseSide(side, { ...around, functions: new Set([nameOfToken(name)]) });
  return call.kind === 'symbol' ? call : undefined;
}

/** The first side, if it is a name that occurs nowhere else, its log, or a function as in A(t) = e^{tH} A e^{-tH}. */
function labelOf({ sides }: Statement, tokens: readonly Token[], around: Surroundings): Syntax | undefined {
  if (sides.length < 2) return undefined;
  const isOnlyUse = (name: string): boolean => tokens.filter((token) => nameOfToken(token) === name).length === 1;
  const [first, ...rest] = sides[0];
  if (first.kind === 'function' && first.name === 'log') {
    const argument = headOf(rest.length === 3 && rest[0].kind === '(' ? [rest[1]] : rest);
    return argument && isOnlyUse(argument.name) ? node('log', first.span, argument) : undefined;
  }
  const name = nameOfToken(first);
  const head = headOf(sides[0]);
  if (isOnlyUse(name)) return head ?? callOf(sides[0], around);
  const isEvolved =
    looksLikeGenerator(sides[0][0]) && sides[0].at(1)?.kind === '(' && !sides[0].slice(1).some(looksLikeGenerator);
  return isEvolved && !around.functions.has(name) ? head : undefined;
}

/** Drops the relations that end an exported result: they are no part of its value. */
function withoutClause(tokens: readonly Token[], text: string, notes: Notes): readonly Token[] {
  const place = tokens.findIndex(({ kind }) => kind === 'where');
  if (place < 1) return tokens;
  const clause = split(tokens.slice(place + 1));
  const isRelation = ({ sides }: Statement): boolean =>
    sides.length > 1 && (!headOf(sides[0]) || sides[1].some(({ kind }) => kind === '['));
  if (clause.length === 0 || !clause.every(isRelation)) throw new Fault('trailing-clause', tokens[place].span);
  const relations = clause.map(({ span }) => text.slice(span.start, span.end)).join('; ');
  notes.add({ kind: 'dropped-relations', relations });
  return trimmed(tokens.slice(0, place));
}

/** Cuts a text into statements. `isDefinition` tells by their places which of them define names. */
export function readStatements(
  text: string,
  isDefinition: (place: number, count: number) => boolean,
  known?: readonly string[],
): { tokens: readonly Token[]; statements: Statement[]; around: Surroundings } {
  const lexed = lex(text, known);
  const notes = new Notes();
  for (const note of lexed.notes) notes.add(note);
  const tokens = withoutClause(trimmed(separateHomonyms(lexed.tokens, notes)), text, notes);
  const statements = split(tokens);
  const heads = statements.flatMap(
    ({ sides }, place) => (isDefinition(place, statements.length) && headOf(sides[0])) || [],
  );
  const functions = new Set(heads.filter(({ operands }) => operands.length > 0).map(({ name }) => name));
  const usesO = tokens.some(
    (token, place) =>
      isLetter(token, 'O') &&
      !CLOSERS.has(tokens.at(place + 1)?.kind ?? 'end') &&
      token.kind === 'symbol' &&
      !token.spelling.styles.includes('script'),
  );
  const around = { text, mathematica: lexed.mathematica, functions, usesO: usesO || functions.has('O'), notes };
  noteDoubts(tokens, around);
  return { tokens, statements, around };
}

export function parseDefinition({ sides, span }: Statement, around: Surroundings, otherwise: FaultKind): Definition {
  const head = sides.length === 2 ? headOf(sides[0]) : undefined;
  if (head) return { head, body: parseSide(sides[1], around) };
  // A fault within a side says more.
  for (const side of sides) parseSide(side, around);
  throw new Fault(otherwise, span);
}

/** Definitions, then an expression or an equation, perhaps with a label. */
export function parseProgram(text: string, known?: readonly string[]): Program {
  const { tokens, statements, around } = readStatements(text, (place, count) => place < count - 1, known);
  const last = statements.at(-1);
  if (!last) throw new Fault('empty', { start: 0, end: text.length });
  const definitions = statements
    .slice(0, -1)
    .map((statement) => parseDefinition(statement, around, 'not-a-definition'));
  const label = labelOf(last, tokens, around);
  const first = label ? 1 : 0;
  if (last.sides.length > first + 2) throw new Fault('several-equations', last.equalSigns[first + 1]);
  const sides = last.sides.slice(first).map((side) => parseSide(side, around, side !== last.sides[0]));
  if (sides.length > 1) noteUnknownExponent(sides, tokens, around);
  return { definitions, label, sides, around };
}
