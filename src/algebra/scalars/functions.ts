import { powerOf } from './monomial.ts';
import * as P from './polynomial.ts';
import type { Polynomial, PolynomialTerm } from './polynomial.ts';
import { ONE, toNumber } from './rational.ts';

export const TRIGONOMETRIC = ['sin', 'cos', 'tan', 'cot', 'sec', 'csc', 'sinh', 'cosh', 'tanh', 'coth'] as const;

/** The functions of one scalar that are written by name, but for exp, log and roots. */
export const NAMED_FUNCTIONS = [...TRIGONOMETRIC, 'arcsin', 'arccos', 'arctan', 'abs', 'Re', 'Im'] as const;
export type NamedFunction = (typeof NAMED_FUNCTIONS)[number];

/** A symbol of the polynomials that stands for a function of other symbols, such as cos(t). */
export interface ScalarFunction {
  /** The symbol. It is the function's plain text. */
  readonly plain: string;
  /** A `base` is its operand, which is divided by or stands under a root. A `power` has an exponent with symbols. */
  readonly name: NamedFunction | 'exp' | 'log' | 'base' | 'power' | 'pi';
  readonly operands: readonly Polynomial[];
  /** The same in earlier symbols: cos t is (e^it + e^-it)/2. */
  readonly expansion?: Polynomial;
}

/** Past this many products of terms, a value is not shown to vanish. */
const MOST_PRODUCTS = 20_000;

/** Replaces the whole part of each power of a function by that power of its expansion. */
function expanded(value: Polynomial, { plain, expansion }: ScalarFunction): Polynomial | undefined {
  const times = value.map(({ monomial }) => Math.trunc(powerOf(monomial, plain)));
  if (!expansion || times.every((each) => each === 0)) return value;
  let products = 0;
  const powers = [P.ONE];
  const terms = [];
  for (const [place, term] of value.entries()) {
    while (powers.length <= Math.abs(times[place])) {
      if ((products += powers[powers.length - 1].length * expansion.length) > MOST_PRODUCTS) return undefined;
      powers.push(P.multiply(powers[powers.length - 1], expansion));
    }
    const factor = times[place] < 0 ? P.invert(powers[-times[place]]) : powers[times[place]];
    if (!factor || (products += factor.length) > MOST_PRODUCTS) return undefined;
    terms.push(P.multiply(P.multiply([term], P.symbol(plain, -times[place])), factor));
  }
  return P.collect(terms.flat());
}

/** Whether the expansions prove it zero, as they do cos² + sin² - 1. `functions` are in the order of their making. */
function vanishes(value: Polynomial, functions: readonly ScalarFunction[]): boolean {
  const rest = functions.reduceRight<Polynomial | undefined>((sum, each) => {
    if (!sum || sum.length < 2 || !each.expansion) return sum;
    // A common factor changes no zero, and clears the denominators.
    const lowest = sum.reduce((least, { monomial }) => Math.min(least, powerOf(monomial, each.plain)), Infinity);
    return expanded(P.multiply(sum, P.symbol(each.plain, -lowest)), each);
  }, value);
  return rest?.length === 0;
}

type Complex = readonly [real: number, imaginary: number];

/** Whether a value is plainly not zero where the symbols have arbitrary positive values. That spares nearly all the expansions. */
export function witness(functions: readonly ScalarFunction[]): (value: Polynomial) => boolean {
  /** Each symbol's value as its logarithm. */
  const logs = new Map<string, Complex>();
  function evaluate(value: Polynomial): { sum: Complex; size: number } {
    let [real, imaginary, size] = [0, 0, 0];
    for (const { monomial, coefficient } of value) {
      let [modulus, angle] = [toNumber(coefficient), monomial.imaginary ? Math.PI / 2 : 0];
      for (const [name, power] of monomial.powers) {
        const log = logs.get(name) ?? [Math.sin(logs.size + 1) / 2, 0];
        logs.set(name, log);
        [modulus, angle] = [modulus * Math.exp(power * log[0]), angle + power * log[1]];
      }
      [real, imaginary, size] = [
        real + modulus * Math.cos(angle),
        imaginary + modulus * Math.sin(angle),
        size + Math.abs(modulus),
      ];
    }
    return { sum: [real, imaginary], size };
  }
  for (const { plain, name, operands, expansion } of functions) {
    const [real, imaginary] = name === 'pi' ? [Math.PI, 0] : evaluate(expansion ?? operands[0]).sum;
    const modulus = Math.log(Math.hypot(real, imaginary));
    if (name === 'exp') logs.set(plain, [real, imaginary]);
    else if (name === 'abs' || name === 'pi') logs.set(plain, [modulus, 0]);
    else if (expansion) logs.set(plain, [modulus, Math.atan2(imaginary, real)]);
  }
  return (value) => {
    const { sum, size } = evaluate(value);
    return Math.hypot(...sum) > 1e-6 * size;
  };
}

/** Gives zero for a value that is proven so, and 2 for the square of sqrt(2). All else stays as it is written. */
export function simplifier(functions: readonly ScalarFunction[]): (value: Polynomial) => Polynomial {
  const isNonZero = witness(functions);
  const roots = functions.filter(({ name, expansion }) => name === 'base' && expansion?.length === 1);
  return (value) =>
    !isNonZero(value) && vanishes(value, functions)
      ? P.ZERO
      : roots.reduceRight((sum, each) => expanded(sum, each) ?? sum, value);
}

/** Those for which the expansions may miss an identity. Exponentials of distinct monomials have none. */
export function unsettledAmong(functions: readonly ScalarFunction[] = []): string[] {
  const isPlain = ({ monomial }: PolynomialTerm): boolean =>
    monomial.powers.every(([name]) => !functions.some(({ plain }) => plain === name));
  const isSettled = ({ name, operands: [operand = []] }: ScalarFunction): boolean =>
    name === 'exp'
      ? operand.every(isPlain) && P.equals(operand, [{ ...operand[0], coefficient: ONE }])
      : TRIGONOMETRIC.some((each) => each === name);
  return functions.filter((each) => !isSettled(each)).map(({ plain }) => plain);
}

/** The functions that change with a symbol. */
export function dependentOn(symbol: string, functions: readonly ScalarFunction[] = []): string[] {
  const names = [symbol];
  for (const { plain, operands } of functions)
    if (operands.flat().some(({ monomial }) => monomial.powers.some(([name]) => names.includes(name))))
      names.push(plain);
  return names.slice(1);
}
