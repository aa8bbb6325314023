import type { Expression } from '../algebra/expression/tree.ts';
import { GAP, glyph } from '../notation/boxes.ts';
import { expressionText } from '../notation/printer.ts';
import { nameFrom, symbolName, type SymbolName } from '../notation/spelling.ts';
import type { Formula } from './formula.ts';
import type { Interpretation } from './meaning/interpret.ts';
import type { Values } from './meaning/values.ts';
import { withWordsKept } from './names.ts';
import type { Program } from './parser/statements.ts';
import { node, symbolsIn, type Syntax } from './parser/syntax.ts';
import { syntaxLatex, syntaxText } from './print.ts';

/** The log of a side, with its remainder left outside. */
function insideLog(side: Syntax): Syntax {
  const [first, ...rest] = side.operands;
  const hasRemainder = side.kind === 'sum' && rest.every(({ kind }) => kind === 'remainder');
  return hasRemainder ? { ...side, operands: [insideLog(first), ...rest] } : node('log', side.span, side);
}

/** Mathematica's I as our i. */
function withUnit(syntax: Syntax): Syntax {
  if (syntax.kind === 'symbol' && syntax.name === 'I') return node('imaginary', syntax.span);
  return { ...syntax, operands: syntax.operands.map(withUnit) };
}

function renamed(syntax: Syntax, names: ReadonlyMap<string, SymbolName>): Syntax {
  const operands = syntax.operands.map((operand) => renamed(operand, names));
  if (syntax.kind === 'remainder') return { ...syntax, size: syntax.size && renamed(syntax.size, names) };
  if (syntax.kind === 'symbol') return { ...syntax, operands, name: names.get(syntax.name)?.plain ?? syntax.name };
  return { ...syntax, operands };
}

/** New names can go into the text as typed if each generator stands there, and no name has a second use. */
function keepsDefinitions(
  { definitions, sides }: Program,
  given: Values,
  names: ReadonlyMap<string, SymbolName>,
): boolean {
  const namesIn = (trees: readonly Syntax[]): string[] => symbolsIn(trees).map(({ name }) => name);
  const bound = namesIn([...given.definitions, ...definitions].map(({ head }) => head));
  const used = namesIn([...definitions.map(({ body }) => body), ...sides]);
  return [...names].every(
    ([own, { plain }]) => own === plain || (used.includes(own) && !bound.includes(own) && !bound.includes(plain)),
  );
}

/** The name that a label gives, with `log_` in front for each log. */
function nameOfLabel(label: Syntax): SymbolName {
  if (label.kind === 'symbol') return nameFrom(label.spelling);
  const { plain, boxes } = nameOfLabel(label.operands[0]);
  return symbolName(`log_${plain}`, [glyph('log'), GAP, ...boxes]);
}

interface Sides {
  /** With definitions written out. */
  readonly expanded: readonly Syntax[];
  readonly expressions: readonly Expression[];
  /** Whether the expression is the log of what was typed. */
  readonly logged: readonly boolean[];
}

/** A formula's two spellings and its label, in new names if there are any. */
export function spellFormula(
  program: Program,
  meaning: Interpretation,
  { expanded, expressions, logged }: Sides,
  names: ReadonlyMap<string, SymbolName> = new Map(),
): Pick<Formula, 'text' | 'latex' | 'label'> {
  const { given } = meaning;
  const shown = keepsDefinitions(program, given, names) ? program : { definitions: [], sides: expanded };
  const sides = shown.sides.map((side, place) => (logged[place] ? insideLog(side) : side));
  const definitions = [...given.definitions, ...shown.definitions].map(({ head, body }) => [head, body]);
  const hasCapitalUnit = meaning.symbols.some(({ plain, role }) => plain === 'I' && role === 'scalar');
  const spell = (last: readonly Syntax[], print: (syntax: Syntax) => string): string[] =>
    [...definitions, last].map((statement) =>
      statement.map((side) => print(renamed(hasCapitalUnit ? withUnit(side) : side, names))).join(' = '),
    );
  const generators = new Set(meaning.generators.map((own) => (names.get(own.plain) ?? own).plain));
  const spellings = new Map([...names.values()].map((name) => [name.plain, name]));
  const labelName = program.label && symbolsIn([program.label])[0].name;
  const isTaken = [...names].some(([own, { plain }]) => plain === labelName && own !== labelName);
  const label = program.label && !isTaken ? [logged[0] ? insideLog(program.label) : program.label] : [];
  const latex = spell([...label, ...sides], (side) => syntaxLatex(side, generators, spellings));
  // From the tree, rounded numbers would read back as exact ones, and (1+A)^(1/2) as an exponential, so as its log.
  const asTyped =
    meaning.inexact ?? meaning.sides.some(({ constant }, place) => !logged[place] && constant.value.length > 0);
  const renaming = { generators: [...names.keys()].map((plain) => ({ plain })), names: [...names.values()] };
  const fromTree = (tree: Expression): string => expressionText(tree, renaming);
  const text = asTyped ? spell(sides, syntaxText).join('; ') : expressions.map(fromTree).join(' = ');
  return {
    text: text === '0' ? 'Zero' : withWordsKept(text, [...generators, ...meaning.scalars.map(({ plain }) => plain)]),
    latex: latex.join(';\\quad '),
    ...(label.length > 0 && { label: nameOfLabel(label[0]) }),
  };
}
