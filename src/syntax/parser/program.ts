import { excerpt, Fault, LIMITS } from '../faults.ts';
import type { RoleHints } from '../formula.ts';
import { distinctSpellings, joinSpans, nameOfToken, type Token } from '../lexer/token.ts';
import type { Surroundings } from './cursor.ts';
import { parseSide } from './parser.ts';
import { headOf, parseDefinition, readStatements, type Statement } from './statements.ts';
import { looksLikeGenerator, node, type Definition, type SymbolSyntax, type Syntax } from './syntax.ts';

/** The text of a formula, parsed. */
export interface Program {
  readonly definitions: readonly Definition[];
  /** The defined names whose definitions go on as a chain. */
  readonly checked: readonly string[];
  /** A name, perhaps with arguments, or its log. */
  readonly label?: Syntax;
  /** One expression, or the sides of each equation or chain of them. */
  readonly chains: readonly (readonly Syntax[])[];
  readonly around: Surroundings;
}

/** One item for each side, grouped as the sides are. */
export function byChain<T>({ chains }: Program, items: readonly T[]): T[][] {
  let end = 0;
  return chains.map(({ length }) => items.slice(end, (end += length)));
}

/** `U(\Delta t)` or `\Phi(t/2, 0)`: a capital with arguments that hold no generator. */
function callOf(side: readonly Token[], around: Surroundings): SymbolSyntax | undefined {
  const name = side.at(0);
  if (name?.kind !== 'symbol' || !/^[A-Z]/.test(name.spelling.stem) || side.at(1)?.kind !== '(') return undefined;
  // With a comma between them, the parentheses are no factor.
  const hasComma = side.some(({ kind }) => kind === ',') && !side.some(({ kind }) => kind === '[');
  if (side.slice(1).some(looksLikeGenerator) && !hasComma) return undefined;
  const call = parseSide(side, { ...around, functions: new Set([nameOfToken(name)]) });
  return call.kind === 'symbol' ? call : undefined;
}

/** The first side, if it is a name that occurs nowhere else, its log, or a function as in A(t) = e^{tH} A e^{-tH}. */
function labelOf(
  { sides }: Statement,
  isOnlyUse: (name: string) => boolean,
  operators: readonly string[],
  around: Surroundings,
): Syntax | undefined {
  if (sides.length < 2) return undefined;
  const [first, ...rest] = sides[0];
  if (first.kind === 'function' && first.name === 'log') {
    const argument = headOf(rest.length === 3 && rest[0].kind === '(' ? [rest[1]] : rest);
    return argument && isOnlyUse(argument.name) ? node('log', first.span, argument) : undefined;
  }
  const name = nameOfToken(first);
  const head = headOf(sides[0]);
  if (isOnlyUse(name)) return head ?? callOf(sides[0], around);
  const isOperator = (token: Token): boolean => looksLikeGenerator(token) || operators.includes(nameOfToken(token));
  const isEvolved = isOperator(first) && rest.at(0)?.kind === '(' && !rest.some(isOperator);
  return isEvolved && !around.functions.has(name) ? head : undefined;
}

const namesIn = (sides: Statement['sides']): Set<string> => new Set(sides.flat().map(nameOfToken));

/** Such as [A,B] = C: it says what a bracket is, and is no claim to check. After `where`, any equation is one. */
function isRelation({ sides, clause }: Statement): boolean {
  if (sides.length < 2) return false;
  if (clause) return !headOf(sides[0]) || sides[1].some(({ kind }) => kind === '[');
  const isBracket = (side: readonly Token[]): boolean =>
    side.some(({ kind }) => kind === '[' || kind === 'function') &&
    side.every((token) =>
      token.kind === 'function' ? token.name === 'commutator' : /^(?:symbol|[[\],{}])$/.test(token.kind),
    );
  const last = sides[sides.length - 1];
  const isLinear = !last.some(
    (token, place) =>
      /^(?:function|[[^])$/.test(token.kind) ||
      (looksLikeGenerator(token) && place > 0 && looksLikeGenerator(last[place - 1])),
  );
  return sides.slice(0, -1).every(isBracket) && isLinear;
}

interface Parts {
  readonly definitions: readonly Statement[];
  readonly relations: readonly Statement[];
  readonly asked: readonly Statement[];
}

/** A statement that starts with a new name defines it. The last does so only if another asks something, or uses the name. */
function partsOf(statements: readonly Statement[]): Parts {
  const headName = ({ sides }: Statement): string | undefined =>
    sides.length > 1 ? headOf(sides[0])?.name : undefined;
  const isDefinition = (each: Statement): boolean => each.sides.length === 2 && headName(each) !== undefined;
  // After definitions alone, a last relation is what is asked.
  const followsQuestion = statements.slice(0, -1).some((each) => !isDefinition(each));
  const isLeftOut = (each: Statement, place: number): boolean =>
    isRelation(each) && (!!each.clause || place < statements.length - 1 || followsQuestion);
  const relations = statements.some((each) => !isRelation(each)) ? statements.filter(isLeftOut) : [];
  const left = new Set(relations);
  const others = statements.filter((each) => !left.has(each));
  const firsts = new Map(others.map((each) => [headName(each), each] as const).reverse());
  const defining = new Set(
    others.filter((each) => headName(each) !== undefined && firsts.get(headName(each)) === each),
  );
  const main = others.findLast(({ clause }) => !clause);
  if (main && defining.has(main)) {
    const used = namesIn(others.flatMap((each) => (each === main ? [] : each.sides.slice(Number(defining.has(each))))));
    const own = namesIn(main.sides.slice(1));
    const isFree = (each: Statement): boolean =>
      each !== main && !used.has(headName(each) ?? '') && !own.has(headName(each) ?? '');
    const hasQuestion = others.some((each) => each !== main && (!defining.has(each) || each.sides.length > 2));
    // In U = e^Z; Z = A + B, it is U that is asked for.
    const asked =
      used.has(headName(main) ?? '') && main.sides.length === 2
        ? others.findLast((each) => !each.clause && isFree(each))
        : undefined;
    if (!hasQuestion || own.has(headName(main) ?? '')) defining.delete(hasQuestion ? main : (asked ?? main));
  }
  return {
    relations,
    definitions: [...defining],
    asked: others.flatMap((each) =>
      !defining.has(each) ? each : each.sides.length > 2 ? { ...each, sides: each.sides.slice(1) } : [],
    ),
  };
}

const functionsOf = (statements: readonly Statement[]): string[] =>
  partsOf(statements).definitions.flatMap(({ sides }) => {
    const head = headOf(sides[0]);
    return head?.operands.length ? head.name : [];
  });

/** Definitions, and an expression or equations, perhaps with a label. Relations are left out: they are no part of a value. */
export function parseProgram(text: string, known?: readonly string[], hints?: RoleHints): Program {
  const { tokens, statements, ...read } = readStatements(text, known, { functionsOf });
  const around = { ...read.around, anticommutes: hints !== undefined };
  const spellings = hints ? distinctSpellings(tokens) : [];
  const [operators = [], partners = []] = [hints?.generatorsAmong(spellings), hints?.partnersAmong(spellings)];
  const { definitions, relations, asked } = partsOf(statements);

  const checked = definitions.flatMap(({ sides }) => (sides.length > 2 ? nameOfToken(sides[0][0]) : []));
  if (asked.length === 0) throw new Fault('empty', { start: 0, end: text.length });
  if (relations.length > 0)
    around.notes.add({
      kind: 'dropped-relations',
      relations: relations.map(({ span }) => text.slice(span.start, span.end)).join('; '),
    });
  const excess = asked.flatMap(({ equalSigns }) => equalSigns).at(LIMITS.equations);
  if (excess) throw new Fault('too-many-equations', excess);
  for (const statement of asked) {
    if (statement.clause) throw new Fault('trailing-clause', statement.clause);
    if (asked.length > 1 && statement.sides.length === 1) parseDefinition(statement, around, 'not-a-definition');
  }
  const isOnlyUse = (name: string): boolean =>
    !partners.includes(name) && tokens.filter((token) => nameOfToken(token) === name).length === 1;
  const labels = asked.map((statement) => labelOf(statement, isOnlyUse, operators, around));
  // In gh = e^X e^Y = ... and H' = H_F = ..., a side of names that occur nowhere else only says what the rest is.
  const isTitle = (side: readonly Token[]): boolean =>
    side.every((token) => token.kind === 'symbol' && isOnlyUse(nameOfToken(token)));
  const chains = asked.map(({ sides }, place) => {
    const own = sides.slice(labels[place] ? 1 : 0);
    const [title] = own;
    if (sides.length > 2 && isTitle(title) && !isTitle(own[1]) && own.shift())
      around.notes.add({ kind: 'aside', typed: excerpt(text, joinSpans(title[0].span, title[title.length - 1].span)) });
    return own.map((side) => parseSide(side, around, side !== sides[0]));
  });
  const equations = chains.filter(({ length }) => length > 1);
  return {
    definitions: definitions.map((each) =>
      parseDefinition({ ...each, sides: each.sides.slice(0, 2) }, around, 'not-a-definition'),
    ),
    checked,
    label: chains.length === 1 ? labels[0] : undefined,
    chains: equations.length > 0 ? equations : chains.slice(-1),
    around,
  };
}
