import type { Span } from '../../basics/input-error.ts';
import { Fault } from '../faults.ts';
import { chain, contains, node, type Syntax } from '../parser/syntax.ts';

const isAd = ({ kind }: Syntax): boolean => kind === 'ad' || kind === 'Ad';

/**
 * Lets each operator made of `ad` and `Ad` act on the factors to its right: ad_A^2 B becomes [A,[A,B]], and
 * exp(t ad_A) B becomes exp(tA) B exp(-tA). `count` is told of each step, and of how deep it is.
 */
export function applyAdjoints(whole: Syntax, count: (span: Span, depth: number) => void): Syntax {
  if (!contains(whole, isAd)) return whole;
  /** The nodes that still wait for something to act on. */
  const operators = new Set<Syntax>();

  function conjugated(group: Syntax, inverse: Syntax, target: Syntax): Syntax {
    return node('product', group.span, group, target, inverse);
  }

  /** The X of an operator that is ad_X. */
  function subscriptOf(operator: Syntax): Syntax {
    const { kind, operands, span } = operator;
    if (kind === 'ad') return operands[0];
    const inner = operands.filter((operand) => operators.has(operand)).length;
    const isLinear =
      kind === 'product' ? inner === 1 : (kind === 'sum' || kind === 'negation') && inner === operands.length;
    if (!isLinear) throw new Fault('unsupported-ad', span);
    return {
      ...operator,
      operands: operands.map((operand) => (operators.has(operand) ? subscriptOf(operand) : operand)),
    };
  }

  function act(operator: Syntax, target: Syntax): Syntax {
    const { span, operands } = operator;
    const [first, second] = operands;
    count(span, 0);
    if (!operators.has(operator)) return node('product', span, operator, target);
    if (operator.kind === 'ad') return node('commutator', span, first, target);
    if (operator.kind === 'Ad')
      return conjugated(first, node('product', first.span, node('reciprocal', first.span, first)), target);
    if (operator.kind === 'negation') return node('negation', span, act(first, target));
    if (operator.kind === 'sum') return { ...operator, operands: operands.map((term) => act(term, target)) };
    if (operator.kind === 'product') return operands.reduceRight((inner, factor) => act(factor, inner), target);
    if (operator.kind === 'exp') {
      const exponent = subscriptOf(first);
      return conjugated(node('exp', span, exponent), node('exp', span, node('negation', span, exponent)), target);
    }
    if (operator.kind !== 'power' || second.kind !== 'number' || !/^\d+$/.test(second.digits))
      throw new Fault('unsupported-ad', span);
    let result = target;
    for (let times = 1; times <= Number(second.digits); times++) {
      count(span, times);
      result = act(first, result);
    }
    return result;
  }

  function visitProduct(product: Syntax, factors: readonly Syntax[]): Syntax {
    const last = factors.findLastIndex((factor) => operators.has(factor));
    if (last < 0) return { ...product, operands: factors };
    const rest = factors.slice(last + 1);
    const operator = { ...product, operands: factors.slice(0, last + 1) };
    const hasTarget = rest.some(({ kind }) => kind !== 'reciprocal' && kind !== 'number');
    const result = hasTarget ? operator : { ...product, operands: factors };
    operators.add(result);
    return hasTarget ? { ...act(operator, chain('product', rest)), span: product.span } : result;
  }

  function visit(syntax: Syntax): Syntax {
    const operands = syntax.operands.map(visit);
    if (syntax.kind === 'product') return visitProduct(syntax, operands);
    const result = { ...syntax, operands };
    const waiting = operands.find((operand) => operators.has(operand));
    if (waiting && (isAd(syntax) || syntax.kind === 'commutator')) throw new Fault('idle-ad', waiting.span);
    if (waiting ?? isAd(syntax)) operators.add(result);
    return result;
  }

  const result = visit(whole);
  let idle = result;
  while (operators.has(idle) && !isAd(idle)) idle = idle.operands.find((operand) => operators.has(operand)) ?? whole;
  if (operators.has(result)) throw new Fault('idle-ad', idle.span);
  return result;
}
