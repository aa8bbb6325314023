import * as build from '../../algebra/expression/builders.ts';
import { childrenOf, type Expression } from '../../algebra/expression/tree.ts';
import * as P from '../../algebra/scalars/polynomial.ts';
import type { Diagnostic, Span } from '../../basics/input-error.ts';
import { polynomialText } from '../../notation/printer.ts';
import { excerpt, Fault, LIMITS } from '../faults.ts';
import type { SymbolSyntax, Syntax } from '../parser/syntax.ts';
import { exact, type Scalar } from './arithmetic.ts';
import type { Constants } from './constants.ts';

/** An expression with what its users must know of it. */
export interface Value {
  readonly expression: Expression;
  /** Its constant term. The mark `approximate` also holds for a product's leading scalar. */
  readonly constant: Scalar;
  /** Whether it was typed as a product of exponentials and their powers. */
  readonly isGroup?: boolean;
}

export interface Meanings {
  readonly constants: Constants;
  /** A scalar's value, or undefined for a generator. */
  readonly scalarOf: (symbol: SymbolSyntax) => Scalar | undefined;
  /** What would make a symbol a scalar, for where a generator cannot stand. */
  readonly fixesFor?: (name: string) => Diagnostic['fixes'];
}

const ZERO = exact(P.ZERO);
const ONE = exact(P.ONE);
const MINUS_ONE = exact(P.negate(P.ONE));

const scalar = (constant: Scalar): Value => ({ expression: build.scalar(constant.value), constant });
const isScalar = ({ expression }: Value): boolean => expression.kind === 'scalar';
const startsWithOne = ({ constant }: Value): boolean => constant.value.length === 1 && P.equals(constant.value, P.ONE);
const constantText = ({ constant }: Value): string => excerpt(polynomialText(constant.value));

/** Turns a syntax tree without definitions into an expression, and checks that it is a power series. */
export function lower(whole: Syntax, { constants, scalarOf, fixesFor }: Meanings): Value {
  const fixes = ({ expression }: Value): Diagnostic['fixes'] =>
    expression.kind === 'generator' ? fixesFor?.(expression.name) : undefined;

  /** A sum within a sum is copied into it, and so is a product: deep nests of long ones must be paid for. */
  function payForFlattening(kind: 'sum' | 'product', parts: readonly Value[], span: Span): void {
    for (const { expression } of parts)
      if (expression.kind === kind) constants.spend(childrenOf(expression).length / 10, span);
  }

  function sum(terms: readonly Value[], span: Span): Value {
    payForFlattening('sum', terms, span);
    const constant = constants.sum(
      terms.map((term) => term.constant),
      span,
    );
    return terms.every(isScalar)
      ? scalar(constant)
      : { expression: build.sumOf(terms.map(({ expression }) => expression)), constant };
  }

  function product(factors: readonly Value[], span: Span): Value {
    payForFlattening('product', factors, span);
    let coefficient = ONE;
    const operators: Expression[] = [];
    for (const { expression, constant } of factors) {
      for (const factor of expression.kind === 'product' ? expression.factors : [expression]) {
        if (factor.kind !== 'scalar') operators.push(factor);
        else coefficient = constants.multiply(coefficient, { ...constant, value: factor.value }, span);
      }
    }
    if (operators.length === 0) return scalar(coefficient);
    const constant = factors.some((factor) => factor.constant.value.length === 0)
      ? { ...coefficient, value: P.ZERO }
      : factors.reduce((total, factor) => constants.multiply(total, factor.constant, span), ONE);
    const expression = build.productOf([build.scalar(coefficient.value), ...operators]);
    const isGroup = factors.every((factor) => factor.isGroup ?? isScalar(factor)) && P.equals(constant.value, P.ONE);
    return { expression, constant, isGroup };
  }

  function wholePower(base: Value, exponent: number, span: Span): Value {
    if (exponent < 0 && !isScalar(base) && base.constant.value.length === 0)
      throw new Fault('division-by-generator', span, [], fixes(base));
    const constant = constants.power(base.constant, exponent, span);
    return isScalar(base)
      ? scalar(constant)
      : { ...base, expression: build.power(base.expression, exponent), constant };
  }

  function power(base: Value, exponent: Value, { span, operands }: Syntax): Value {
    if (!isScalar(exponent)) throw new Fault('generator-as-power', operands[1].span, [], fixes(exponent));
    const times = P.asRational(exponent.constant.value);
    if (times?.denominator === 1n) {
      if (Math.abs(Number(times.numerator)) > LIMITS.power) throw new Fault('too-high-power', operands[1].span);
      return wholePower(base, Number(times.numerator), operands[0].span);
    }
    if (isScalar(base)) return scalar(constants.fractionalPower(base.constant, exponent.constant, span));
    if (!startsWithOne(base)) throw new Fault('power-constant', operands[0].span, [], fixes(base));
    return {
      ...base,
      expression: build.exponential(build.product(exponent.expression, build.logarithm(base.expression))),
    };
  }

  function exponential(argument: Value, { span, operands }: Syntax): Value {
    const { value } = argument.constant;
    if (value.length === 0) return { expression: build.exponential(argument.expression), constant: ONE, isGroup: true };
    if (isScalar(argument) && value.every(({ monomial }) => monomial.powers.length === 0))
      return scalar(constants.exponential(argument.constant, span));
    throw new Fault('constant-in-exponent', operands[0].span, [constantText(argument)]);
  }

  function logarithm(argument: Value, { span, operands }: Syntax): Value {
    if (startsWithOne(argument)) return { expression: build.logarithm(argument.expression), constant: ZERO };
    if (isScalar(argument)) return scalar(constants.logarithm(argument.constant, span));
    throw new Fault('log-constant', operands[0].span, [constantText(argument)]);
  }

  /** X/Y has no one meaning unless X or Y is a scalar. */
  function checkDivisions({ operands }: Syntax, factors: readonly Value[]): void {
    const first = factors.findIndex((factor) => !isScalar(factor));
    const divisor = operands.find(
      ({ kind }, place) => kind === 'reciprocal' && place > first && !isScalar(factors[place]),
    );
    if (divisor) throw new Fault('ambiguous-division', divisor.span);
  }

  function visit(syntax: Syntax): Value {
    const { span } = syntax;
    const parts = syntax.operands.map(visit);
    switch (syntax.kind) {
      case 'symbol': {
        const value = scalarOf(syntax);
        return value ? scalar(value) : { expression: build.generator(syntax.name), constant: ZERO };
      }
      case 'number':
        return scalar(constants.number(syntax.digits, span));
      case 'pi':
        return scalar(constants.pi(span));
      case 'imaginary':
        return scalar(exact(P.I));
      case 'identity':
      case 'zero':
        return scalar(syntax.kind === 'zero' ? ZERO : ONE);
      case 'factorial':
        if (!isScalar(parts[0])) throw new Fault('bad-factorial', span);
        return scalar(constants.factorial(parts[0].constant, span));
      case 'sum':
        return sum(parts, span);
      case 'negation':
        return product([scalar(MINUS_ONE), parts[0]], span);
      case 'product':
        checkDivisions(syntax, parts);
        return product(parts, span);
      case 'reciprocal':
        return wholePower(parts[0], -1, span);
      case 'power':
        return power(parts[0], parts[1], syntax);
      case 'root':
        return power(parts[0], wholePower(parts[1], -1, syntax.operands[1].span), syntax);
      case 'exp':
        return exponential(parts[0], syntax);
      case 'log':
        return logarithm(parts[0], syntax);
      case 'commutator':
        return { expression: build.commutator(parts[0].expression, parts[1].expression), constant: ZERO };
      default:
        throw new Error(`A ${syntax.kind} is left in a tree that was expanded.`);
    }
  }

  return visit(whole);
}
