import type { Span } from '../../basics/input-error.ts';
import type { Spelling } from '../../notation/spelling.ts';
import type { ConstantName } from '../lexer/token.ts';

/**
 * A quotient is a product with a `reciprocal`, a difference a sum with a `negation`. `root` has the radicand and the
 * index. `ad` and `Ad` have only their subscript: they act on the factors that follow. `group` is a pair of delimiters.
 */
type Operator =
  | ('sum' | 'negation' | 'product' | 'reciprocal' | 'power' | 'root' | 'factorial')
  | ('exp' | 'log' | 'commutator' | 'ad' | 'Ad' | 'group');

/** A formula as typed: every notation ends in this one tree. */
export type Syntax = { readonly span: Span; readonly operands: readonly Syntax[] } & (
  | { readonly kind: Operator | ConstantName }
  | { readonly kind: 'number'; readonly digits: string }
  /** With operands, it is the call of a definition. */
  | { readonly kind: 'symbol'; readonly name: string; readonly spelling: Spelling }
  /** Dots, or an `O( )` with what it holds, if that can be parsed. Its symbols are none of the formula's. */
  | { readonly kind: 'remainder'; readonly dots: boolean; readonly size?: Syntax }
);

export type SymbolSyntax = Extract<Syntax, { kind: 'symbol' }>;
export type RemainderSyntax = Extract<Syntax, { kind: 'remainder' }>;

export interface Definition {
  /** Its operands are the parameters. */
  readonly head: SymbolSyntax;
  readonly body: Syntax;
}

export const node = (kind: Operator | ConstantName, span: Span, ...operands: Syntax[]): Syntax => ({
  kind,
  span,
  operands,
});

export const numberNode = (digits: string, span: Span): Syntax => ({ kind: 'number', digits, span, operands: [] });

/** A sum or a product; a single operand stands for itself. */
export function chain(kind: 'sum' | 'product', operands: readonly Syntax[]): Syntax {
  if (operands.length === 1) return operands[0];
  return { kind, operands, span: { start: operands[0].span.start, end: operands[operands.length - 1].span.end } };
}

export function ungrouped(syntax: Syntax): Syntax {
  return syntax.kind === 'group' ? ungrouped(syntax.operands[0]) : syntax;
}

/** Whether the test holds for a node or any node below it. */
export function contains(syntax: Syntax, test: (part: Syntax) => boolean): boolean {
  return test(syntax) || syntax.operands.some((operand) => contains(operand, test));
}

/** In the order of the text. */
export function symbolsIn(trees: readonly Syntax[]): SymbolSyntax[] {
  const symbols: SymbolSyntax[] = [];
  const visit = (syntax: Syntax): void => {
    if (syntax.kind === 'symbol') symbols.push(syntax);
    syntax.operands.forEach(visit);
  };
  trees.forEach(visit);
  return symbols;
}

/** Collects the factors of nested products, but for those that `staysWhole`, and tells whether their signs leave a minus. */
export function flatten(syntax: Syntax, factors: Syntax[], staysWhole: (product: Syntax) => boolean): boolean {
  const inner = ungrouped(syntax);
  if (inner.kind === 'negation') return !flatten(inner.operands[0], factors, staysWhole);
  if (inner.kind === 'product' && !staysWhole(inner))
    return inner.operands.filter((factor) => flatten(factor, factors, staysWhole)).length % 2 === 1;
  factors.push(inner);
  return false;
}
