/*
 * Reading goes through five stages: tokens (lexer/), a syntax tree with spans (parser/), then definitions written out,
 * roles, and the expression (meaning/). Each stage throws a Fault, which faults.ts words.
 */
import { logarithm } from '../algebra/expression/builders.ts';
import type { Expression } from '../algebra/expression/tree.ts';
import * as P from '../algebra/scalars/polynomial.ts';
import type { Polynomial } from '../algebra/scalars/polynomial.ts';
import type { Span } from '../basics/input-error.ts';
import { Fault, reporting } from './faults.ts';
import type { Formula, ReaderNote, ReadOptions } from './formula.ts';
import { Constants } from './meaning/constants.ts';
import { Expander } from './meaning/definitions.ts';
import { interpret, type Interpretation } from './meaning/interpret.ts';
import type { Value } from './meaning/lower.ts';
import { remainderOf } from './meaning/remainder.ts';
import { capitalFactors } from './meaning/roles.ts';
import { lowerScalar } from './meaning/values.ts';
import { parseSide } from './parser/parser.ts';
import { parseProgram, readStatements, type Program } from './parser/statements.ts';
import type { RemainderSyntax, Syntax } from './parser/syntax.ts';
import { expandPreset } from './presets.ts';
import { spellFormula } from './spell.ts';

/**
 * A product of exponentials means its log, and so does a 1 that it is equated with. Only against another series
 * with a constant term, as in e^A = 1 + A, does it stand for itself.
 */
function takesLog(side: Value, other: Value | undefined): boolean {
  const isOne = ({ expression }: Value): boolean => expression.kind === 'scalar' && P.equals(expression.value, P.ONE);
  if (!side.isGroup) return isOne(side) && other?.isGroup === true;
  return !other || other.isGroup === true || isOne(other) || other.constant.value.length === 0;
}

function notesOn(
  program: Program,
  unused: readonly string[],
  meaning: Interpretation,
  expanded: readonly Syntax[],
  options: ReadOptions,
): ReaderNote[] {
  const absent = options.scalars?.filter((name) => !meaning.symbols.some(({ plain }) => plain === name)) ?? [];
  const roleOf = (name: string) => meaning.symbols.find(({ plain }) => plain === name)?.role;
  // After G and H, I is just the next letter, and so is e after d.
  const mayBeUnit = !options.scalars && roleOf('I') === 'generator' && !(roleOf('G') && roleOf('H'));
  const mayBeEuler = !options.scalars && roleOf('e') === 'scalar' && !roleOf('d');
  const scalars = meaning.symbols.flatMap(({ plain, role }) => (role === 'scalar' && plain !== 'i' ? plain : []));
  const asScalar = (kind: 'capital-i' | 'capital-factor', name: string): ReaderNote => ({
    kind,
    name,
    scalars: [...scalars, name],
  });
  const factors = options.scalars ? [] : capitalFactors(expanded, (name) => roleOf(name) === 'generator');
  return [
    ...program.around.notes.all.filter(({ kind }) => kind !== 'delta-factor' || !options.scalars),
    ...factors.map((name) => asScalar('capital-factor', name)),
    ...unused.slice(0, 10).map((name) => ({ kind: 'unused-definition', name }) as const),
    ...absent.map((name) => ({ kind: 'absent-scalar', name }) as const),
    ...meaning.given.unused.slice(0, 10).map((name) => ({ kind: 'idle-value', name }) as const),
    ...(mayBeUnit ? [asScalar('capital-i', 'I')] : []),
    ...(mayBeEuler ? [{ kind: 'scalar-e' } as const] : []),
  ];
}

function formulaOf(text: string, options: ReadOptions): Formula {
  const whole = { start: 0, end: text.length };
  if (/^\d+$/.test(text.trim())) throw new Fault('unknown-preset', whole);
  const program = parseProgram(text, [...(options.scalars ?? []), ...(options.known ?? [])]);
  const expander = new Expander(program.definitions, { ...program.around, scalars: options.scalars });
  const remainders: RemainderSyntax[][] = [];
  const expanded = program.sides.map((side) => {
    const tree = expander.expand(side);
    remainders.push(expander.remainders.splice(0));
    return tree;
  });
  const meaning = interpret(expanded, program.around, options);
  const { sides, generators, scalars, symbols, inexact, shortDecimals } = meaning;
  if (generators.length === 0 && sides.some(({ constant, isGroup }) => constant.value.length > 0 && !isGroup))
    throw new Fault('no-generator', whole);

  const logged = sides.map((side, place) =>
    takesLog(
      side,
      sides.find((_, other) => other !== place),
    ),
  );
  const expressions = sides.map(({ expression }, place) => (logged[place] ? logarithm(expression) : expression));
  const remainder = remainderOf(remainders);
  return {
    expression: expressions[0],
    ...(expressions.length > 1 && { right: expressions[1] }),
    ...(logged[0] && { impliedLog: true as const }),
    ...(remainder && { remainder }),
    generators,
    scalars,
    symbols,
    ...(inexact && { inexact }),
    shortDecimals,
    ...spellFormula(program, meaning, { expanded, expressions, logged }, options.names),
    notes: notesOn(program, expander.unused, meaning, expanded, options),
  };
}

/** Reads a formula, an equation or a preset's number. Throws an InputError for the key `expression` or `values`. */
export function readFormula(typed: string, options: ReadOptions = {}): Formula {
  const text = expandPreset(typed);
  return reporting('expression', text, () => formulaOf(text, options));
}

export interface Assumed extends Pick<Formula, 'generators' | 'scalars' | 'inexact' | 'shortDecimals'> {
  /** The formula's notes, but for those that the relations settle. */
  readonly notes: readonly ReaderNote[];
  readonly relations: readonly { readonly left: Expression; readonly right: Expression; readonly span: Span }[];
}

/**
 * Reads the setting `assume`. The formula's symbols keep their roles, and the lists of the result hold them too.
 * A chain such as `[A,C] = [B,C] = 0` equates each side with the last.
 */
export function readRelations(text: string, context: Formula, options: ReadOptions = {}): Assumed {
  return reporting('assume', text, () => {
    const known = [...context.symbols.map(({ plain }) => plain), ...(options.scalars ?? [])];
    const { statements, around } = readStatements(text, () => false, known);
    const expander = new Expander([]);
    const pairs = statements.flatMap(({ sides, span }) => {
      const trees = sides.map((side) => expander.expand(parseSide(side, around)));
      if (trees.length < 2) throw new Fault('not-a-relation', span);
      if (expander.remainders.length > 0) throw new Fault('unexpected', expander.remainders[0].span);
      return trees.slice(0, -1).map((left) => ({ trees: [left, expander.expand(trees[trees.length - 1])], span }));
    });
    const { sides, generators, scalars, symbols, inexact, shortDecimals, given } = interpret(
      pairs.flatMap(({ trees }) => trees),
      around,
      options,
      context.symbols,
    );
    const relations = pairs.map(({ span }, k) => ({
      left: sides[2 * k].expression,
      right: sides[2 * k + 1].expression,
      span,
    }));
    const names = [...symbols.map(({ plain }) => plain), ...given.definitions.map(({ head }) => head.name)];
    const bare = (relations: string): string => relations.replace(/\s/g, '');
    const notes = context.notes.filter((note) => {
      if (note.kind === 'dropped-relations') return bare(note.relations) !== bare(text);
      return (note.kind !== 'absent-scalar' && note.kind !== 'idle-value') || !names.includes(note.name);
    });
    return { relations, generators, scalars, notes, shortDecimals, ...(inexact && { inexact }) };
  });
}

/** Reads a number, real or complex, such as `1e-12`, `2^(1/3)` or `1/2+i`. */
export function readScalar(text: string, key: string): { value: Polynomial; inexact: boolean } {
  return reporting(key, text, () => {
    const { statements, around } = readStatements(text, () => false);
    const [side, ...others] = statements.flatMap(({ sides }) => sides);
    if (statements.length === 0 || others.length > 0) throw new Fault('not-a-number', { start: 0, end: text.length });
    const constants = new Constants();
    const { value } = lowerScalar(new Expander([]).expand(parseSide(side, around)), constants);
    return { value, inexact: constants.inexact !== undefined };
  });
}
