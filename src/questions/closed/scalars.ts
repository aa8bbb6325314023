import { totalOf } from '../../algebra/multi-degree.ts';
import { commonFactor, quotient, squareSplit } from '../../algebra/scalars/division.ts';
import { simplifier, type ScalarFunction } from '../../algebra/scalars/functions.ts';
import { powerOf } from '../../algebra/scalars/monomial.ts';
import * as P from '../../algebra/scalars/polynomial.ts';
import type { Polynomial, PolynomialTerm } from '../../algebra/scalars/polynomial.ts';
import { exact } from '../../syntax/meaning/arithmetic.ts';
import { Functions } from '../../syntax/meaning/functions.ts';

/** A fault here only means that there is no closed form, so it needs no place. */
const NOWHERE = { start: 0, end: 0 };

/** With each even power of a symbol written by the value of its square. */
function withSquare(value: Polynomial, symbol: string, square: Polynomial): Polynomial {
  return P.collect(
    value.flatMap((term) => {
      const half = Math.max(0, Math.floor(powerOf(term.monomial, symbol) / 2));
      return P.multiply(P.multiply([term], P.symbol(symbol, -2 * half)), P.power(square, half));
    }),
  );
}

const LONGEST_CANCELLED = 12;

/** Over one denominator, if a factor of that then cancels and fewer terms are left. `sums` are the symbols that stand for sums. */
function cancelled(value: Polynomial, sums: readonly ScalarFunction[]): Polynomial {
  const wholePower = ({ monomial }: PolynomialTerm, symbol: string): number => Math.trunc(powerOf(monomial, symbol));
  const depths = sums.map(({ plain }) => -Math.min(0, ...value.map((term) => wholePower(term, plain))));
  if (value.length < 2 || value.length > LONGEST_CANCELLED || !depths.some(Boolean) || totalOf(depths) > 4)
    return value;
  const multipliedOut = (term: PolynomialTerm): Polynomial =>
    sums.reduce<Polynomial>(
      (all, { plain, operands }, k) => {
        const power = wholePower(term, plain);
        return P.multiply(P.multiply(all, P.symbol(plain, -power)), P.power(operands[0], power + depths[k]));
      },
      [term],
    );
  let top = P.collect(value.flatMap(multipliedOut));
  let bottom = P.ONE;
  sums.forEach(({ plain, operands }, k) => {
    for (let times = 0; times < depths[k]; times++) {
      const rest = quotient(top, operands[0]);
      if (rest) top = rest;
      else bottom = P.multiply(bottom, P.symbol(plain, -1));
    }
  });
  return top.length < value.length ? P.multiply(top, bottom) : value;
}

/** The coefficients of closed forms. Their functions are the reader's, so that both sides of an equation share them. */
export class ClosedScalars {
  private readonly functions: Functions;

  constructor(known?: readonly ScalarFunction[]) {
    this.functions = new Functions({ unrounded: true }).adopt(known);
  }

  get all(): ScalarFunction[] {
    return this.functions.all;
  }

  exp(argument: Polynomial): Polynomial {
    return this.functions.exponential(exact(argument), NOWHERE).value;
  }

  /** As a factor that is not multiplied out, and starts with a plus. */
  whole(value: Polynomial, exponent: 1 | -1): Polynomial {
    if (value.length < 2 || (exponent < 0 && P.invert(value)))
      return exponent > 0 ? value : this.functions.invert(exact(value), NOWHERE).value;
    // The 1 of 1 - e^-s stays.
    const hasNumber = value.some(({ monomial }) => monomial.powers.length === 0);
    const common = hasNumber ? P.contentOf(value, true) : commonFactor(value);
    const [factor] = P.divideByTerm(value, common)[0].coefficient.numerator < 0n ? P.negate([common]) : [common];
    const base = this.functions.raised(exact(P.divideByTerm(value, factor)), exponent, NOWHERE).value;
    return exponent > 0 ? P.multiply(base, [factor]) : P.divideByTerm(base, factor);
  }

  over(dividend: Polynomial, divisor: Polynomial): Polynomial {
    if (divisor.length === 0) return this.whole(divisor, -1);
    return quotient(dividend, divisor) ?? P.multiply(dividend, this.whole(divisor, -1));
  }

  /** The product, in which a sum that the second factor divides by cancels if it can. */
  times(value: Polynomial, factor: Polynomial): Polynomial {
    const bases = this.all.filter(
      ({ name, plain }) => name === 'base' && factor.every((term) => powerOf(term.monomial, plain) <= -1),
    );
    for (const { plain, operands } of value.length > 0 ? bases : []) {
      const rest = quotient(value, operands[0]);
      if (rest) return P.multiply(rest, P.multiply(factor, P.symbol(plain)));
    }
    return P.multiply(value, factor);
  }

  /**
   * For a k with k² = `square`: cosh k and (sinh k)/k, which no choice of root changes, with cos and sin if the square
   * starts with a minus. `root` is k, if that needs no root sign.
   */
  evenParts(square: Polynomial): { cosh: Polynomial; sinhOverRoot: Polynomial; root?: Polynomial } {
    const { outside, radicand } = squareSplit(square);
    const isCircular = radicand[0].coefficient.numerator < 0n;
    const inside = isCircular ? P.negate(radicand) : radicand;
    const isSquare = P.equals(inside, P.ONE);
    const rootTo = (exponent: number): Polynomial =>
      isSquare ? P.ONE : this.functions.raised(exact(inside), exponent, NOWHERE).value;
    const angle = exact(P.multiply(outside, rootTo(0.5)));
    const [cosh, sinh] = (isCircular ? (['cos', 'sin'] as const) : (['cosh', 'sinh'] as const)).map(
      (name) => this.functions.named(name, angle, NOWHERE).value,
    );
    return {
      cosh,
      sinhOverRoot: P.multiply(P.multiply(sinh, rootTo(-0.5)), this.whole(outside, -1)),
      root: isSquare ? P.multiply(outside, isCircular ? P.I : P.ONE) : undefined,
    };
  }

  /** Gives zero where that is proven, and uses cos² + sin² = 1 and cosh² - sinh² = 1 where they save terms. */
  tidier(): (value: Polynomial) => Polynomial {
    const { all } = this;
    if (all.length === 0) return (value) => value;
    const simplify = simplifier(all);
    const sums = all.filter(({ name, operands }) => name === 'base' && operands[0].length > 1);
    const squares = all.flatMap(({ name, plain }): [string, Polynomial][] => {
      if (name !== 'sin' && name !== 'sinh') return [];
      const even = plain.replace('sin', 'cos');
      if (!all.some((other) => other.plain === even)) return [];
      const sign = name === 'sin' ? P.negate(P.ONE) : P.ONE;
      return [
        [plain, P.multiply(sign, P.subtract(P.symbol(even, 2), P.ONE))],
        [even, P.add(P.ONE, P.multiply(sign, P.symbol(plain, 2)))],
      ];
    });
    return (value) =>
      squares.reduce(
        (best, [symbol, square]) => {
          const other = withSquare(best, symbol, square);
          return other.length < best.length ? other : best;
        },
        cancelled(simplify(value), sums),
      );
  }
}
