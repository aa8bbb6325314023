import type { Span } from '../../basics/input-error.ts';
import { bareSpelling, plainName, SUBSCRIPT_PART, type Mark, type Spelling } from '../../notation/spelling.ts';
import { Fault, LIMITS } from '../faults.ts';
import type { Notes } from '../formula.ts';
import { looksLikeGenerator } from '../parser/parser.ts';
import {
  chain,
  contains,
  node,
  symbolsIn,
  type Definition,
  type RemainderSyntax,
  type SymbolSyntax,
  type Syntax,
} from '../parser/syntax.ts';
import { applyAdjoints } from './adjoint.ts';
import { conjugate, CONJUGATIONS, respelled } from './conjugate.ts';
import { findRoles, unitsOf } from './roles.ts';

/** What the parameters in force stand for, and the definitions being written out. */
interface Scope {
  readonly arguments: ReadonlyMap<string, { readonly syntax: Syntax; readonly scope: Scope }>;
  readonly within: readonly string[];
}

/** What a star or a dagger on an argument needs to know. */
interface Context {
  readonly mathematica?: boolean;
  readonly scalars?: readonly string[];
  readonly notes?: Notes;
}

const OUTERMOST: Scope = { arguments: new Map(), within: [] };

/** Writes definitions and `ad` out and drops groups and remainders, within the limits of size and depth. */
export class Expander {
  /** The remainders that were dropped. */
  readonly remainders: RemainderSyntax[] = [];
  private readonly definitions = new Map<string, Definition>();
  private readonly used = new Set<string>();
  /** For each definition, the names in its body without their marks. */
  private readonly mentioned = new Map<string, ReadonlySet<string>>();
  private readonly context: Context;
  private nodes = 0;

  constructor(definitions: readonly Definition[], context: Context = {}) {
    this.context = context;
    for (const definition of definitions) {
      const { name, span, operands } = definition.head;
      if (this.definitions.has(name)) throw new Fault('defined-twice', span);
      const repeated = operands.find((a, place) => operands.findIndex((b) => nameOf(a) === nameOf(b)) < place);
      if (repeated) throw new Fault('defined-twice', repeated.span);
      this.definitions.set(name, definition);
      this.mentioned.set(
        name,
        new Set(symbolsIn([definition.body]).flatMap((use) => [use.name, unmarked(use.spelling)])),
      );
    }
  }

  get unused(): string[] {
    return [...this.definitions.keys()].filter((name) => !this.used.has(name));
  }

  expand(syntax: Syntax): Syntax {
    const expanded = this.visit(syntax, OUTERMOST, 0);
    const applied = applyAdjoints(expanded, (span, depth) => this.count(span, depth));
    // An operator's subscript and target are shared by its uses, so the result can be larger than the work was.
    if (applied !== expanded) this.measure(applied, 0);
    return applied;
  }

  private count(span: Span, depth: number): void {
    if (++this.nodes > LIMITS.expandedNodes || depth > LIMITS.expandedDepth)
      throw new Fault('too-large-expansion', span);
  }

  private measure(syntax: Syntax, depth: number): void {
    this.count(syntax.span, depth);
    for (const operand of syntax.operands) this.measure(operand, depth + 1);
  }

  private visit(syntax: Syntax, scope: Scope, depth: number): Syntax {
    this.count(syntax.span, depth);
    if (syntax.kind === 'symbol') return this.substitute(syntax, scope, depth + 1);
    if (syntax.kind === 'group') return this.visit(syntax.operands[0], scope, depth + 1);
    if (syntax.operands.length === 0) return syntax;
    const operands: Syntax[] = [];
    for (const operand of syntax.operands) {
      if (operand.kind === 'remainder') this.remainders.push(operand);
      else operands.push(this.visit(operand, scope, depth + 1));
    }
    if (operands.length < syntax.operands.length) return chain(syntax.kind === 'sum' ? 'sum' : 'product', operands);
    return { ...syntax, operands };
  }

  private substitute(symbol: SymbolSyntax, scope: Scope, depth: number): Syntax {
    const { name, span, operands } = symbol;
    const argument = operands.length === 0 && scope.arguments.get(name);
    if (argument) return this.visit(argument.syntax, argument.scope, depth);
    const definition = this.definitions.get(name);
    if (!definition) return this.substituteWithin(symbol, scope, depth);
    if (scope.within.includes(name)) throw new Fault('recursive-definition', span, [name]);
    const parameters = definition.head.operands;
    if (parameters.length !== operands.length)
      throw new Fault('argument-count', span, [name, `${parameters.length}`, `${operands.length}`]);
    this.used.add(name);
    const bound = new Map(
      parameters.map((parameter, place) => [nameOf(parameter), { syntax: operands[place], scope }]),
    );
    const body = this.visit(definition.body, { arguments: bound, within: [...scope.within, name] }, depth);
    return body.kind === 'symbol' ? body : { ...body, span };
  }

  /** A symbol that is no parameter and is not defined may still be made from one, as in `x^*` or `H_k`. */
  private substituteWithin(symbol: SymbolSyntax, scope: Scope, depth: number): Syntax {
    const { spelling, span } = symbol;
    if (spelling.marks.length === 0 && scope.arguments.size === 0) return symbol;
    const base = respelled(symbol, { ...spelling, marks: [] });
    if (scope.arguments.has(base.name))
      return spelling.marks.reduce(
        (value, mark) => this.marked(value, mark, symbol),
        this.substitute(base, scope, depth),
      );
    const indexed = this.withArguments(symbol, scope, depth);
    if (indexed.name !== symbol.name) return this.visit(indexed, { ...scope, arguments: new Map() }, depth);
    const [mark] = spelling.marks;
    if (spelling.marks.length === 1 && base.name === 'i' && mark === 'star') return node('negation', span, base);
    const definition = this.definitions.get(base.name);
    if (!definition || !spelling.marks.some((other) => CONJUGATIONS.includes(other))) return symbol;
    // Nobody means an unrelated symbol by the conjugate of a defined number, or by the adjoint of a defined operator.
    const value =
      definition.head.operands.length === 0 && !scope.within.includes(base.name) && this.substitute(base, scope, depth);
    if (value && !spelling.marks.includes('dagger') && !contains(value, looksLikeGenerator))
      return spelling.marks.reduce((inner, other) => this.marked(inner, other, symbol), value);
    if (spelling.marks.includes('dagger') || (value && spelling.marks.includes('star')))
      throw new Fault('adjoint-of-definition', span, [base.name]);
    return symbol;
  }

  private marked(value: Syntax, mark: Mark, { span }: SymbolSyntax): Syntax {
    if (!CONJUGATIONS.includes(mark)) {
      if (value.kind !== 'symbol') throw new Fault('argument-in-name', span);
      return respelled(value, { ...value.spelling, marks: [...value.spelling.marks, mark] });
    }
    const { mathematica = false, scalars } = this.context;
    const units = unitsOf(mathematica, scalars);
    const tree = applyAdjoints(value, (at, depth) => this.count(at, depth));
    this.measure(tree, 0);
    // What has a dagger is an operator, which tells the roles within it.
    const roles = mark === 'dagger' && tree.kind !== 'symbol' ? findRoles([tree], { scalars, units }) : undefined;
    const isGenerator = (symbol: SymbolSyntax): boolean => {
      if (units.includes(symbol.name)) return false;
      if (roles) return roles.some(({ plain, role }) => plain === symbol.name && role === 'generator');
      return scalars ? !scalars.includes(symbol.name) : mark === 'dagger' || looksLikeGenerator(symbol);
    };
    return conjugate(tree, mark, { isGenerator, units }, span);
  }

  /**
   * Puts arguments into a name's letter and subscripts, as in U(k) = e^{H_k}. A parameter that also stands by itself,
   * as in R(x) = e^{x S_x}, is more likely a label there.
   */
  private withArguments(symbol: SymbolSyntax, scope: Scope, depth: number): SymbolSyntax {
    const { name, spelling, span } = symbol;
    const valueOf = (parameter: string): Syntax | undefined => {
      const argument = scope.arguments.get(parameter);
      if (!argument) return undefined;
      const value = this.visit(argument.syntax, argument.scope, depth);
      if (nameOf(value) === parameter) return undefined;
      if (!this.mentioned.get(scope.within[scope.within.length - 1])?.has(parameter)) return value;
      this.context.notes?.add({ kind: 'parameter-in-name', name, parameter });
      return undefined;
    };
    const indexOf = (parameter: string, place: number): string => {
      const value = valueOf(parameter);
      if (!value) return parameter;
      const index = value.kind === 'number' ? value.digits : nameOf(value);
      // H_{k+1} and H_{2k} are names, not arithmetic.
      const isComputed = spelling.subscripts
        .slice(0, -1)
        .some((part, k) => /^(?:plus|minus)$/.test(part) || (k === place - 1 && /^\d/.test(part)));
      if (isComputed || !/^(?:\d{1,9}|[A-Za-z]+)$/.test(index)) throw new Fault('argument-in-name', span);
      return index;
    };
    const subscripts = spelling.subscripts.flatMap((part, place) => {
      const letters = Array.from(part);
      if (!letters.every((letter) => scope.arguments.has(letter))) return indexOf(part, place);
      return (
        letters
          .map((letter) => indexOf(letter, place))
          .join('')
          .match(new RegExp(SUBSCRIPT_PART, 'g')) ?? []
      );
    });
    const stem = valueOf(spelling.stem);
    if (stem && stem.kind !== 'symbol') throw new Fault('argument-in-name', span);
    const own = stem?.spelling ?? { ...bareSpelling(spelling.stem), styles: spelling.styles };
    return respelled(symbol, {
      ...own,
      subscripts: [...own.subscripts, ...subscripts],
      marks: [...own.marks, ...spelling.marks],
    });
  }
}

const unmarked = (spelling: Spelling): string => plainName({ ...spelling, marks: [] });
const nameOf = (parameter: Syntax): string => (parameter.kind === 'symbol' ? parameter.name : '');
