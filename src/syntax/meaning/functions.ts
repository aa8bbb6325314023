import type { NamedFunction, ScalarFunction } from '../../algebra/scalars/functions.ts';
import { EXPONENT_GRID, onGrid } from '../../algebra/scalars/monomial.ts';
import * as P from '../../algebra/scalars/polynomial.ts';
import type { Polynomial } from '../../algebra/scalars/polynomial.ts';
import * as Q from '../../algebra/scalars/rational.ts';
import type { Span } from '../../basics/input-error.ts';
import { polynomialText } from '../../notation/printer.ts';
import { Fault, LIMITS } from '../faults.ts';
import { exact, type Scalar } from './arithmetic.ts';
import { Constants } from './constants.ts';
import { decimalValue, exactRoot } from './irrational.ts';
import { byExponentials } from './trigonometry.ts';

/** As an exponent of a monomial, if it can be one. */
function asExponent(value: Q.Rational): number | undefined {
  const exponent = Q.toNumber(value);
  return BigInt(EXPONENT_GRID) % value.denominator === 0n && Math.abs(exponent) <= LIMITS.power
    ? onGrid(exponent)
    : undefined;
}

/** Arithmetic in which a function of symbols is one more symbol. */
export class Functions extends Constants {
  /** Whether a root was split over a product, which holds for positive values. */
  assumesPositive = false;
  private readonly made = new Map<string, ScalarFunction>();
  private isExact = this.rounding.unrounded ?? false;

  /** In the order of their making. */
  get all(): ScalarFunction[] {
    return [...this.made.values()];
  }

  /** Within a function of symbols no constant is rounded: π and √2 are symbols too. */
  get keepsConstants(): boolean {
    return this.isExact;
  }

  /** Goes on with the functions of an earlier reading. */
  adopt(functions: readonly ScalarFunction[] = []): this {
    for (const each of functions) this.made.set(each.plain, each);
    return this;
  }

  /** A power of the base as it stands, neither multiplied out nor split. */
  raised(base: Scalar, exponent: number, span: Span): Scalar {
    return exact(this.symbol('base', [base], span, exponent));
  }

  exactly<T>(compute: () => T): T {
    const before = this.isExact;
    this.isExact = true;
    const result = compute();
    this.isExact = before;
    return result;
  }

  override number(numeral: string, span: Span): Scalar {
    return this.isExact && /^[\d.]{1,99}$/.test(numeral)
      ? exact(P.constant(decimalValue(numeral)))
      : super.number(numeral, span);
  }

  override pi(span: Span): Scalar {
    return this.isExact ? exact(this.symbol('pi', [], span)) : super.pi(span);
  }

  override invert(scalar: Scalar, span: Span): Scalar {
    const { value } = scalar;
    if (!P.hasSymbols(value) || (value.length <= 2 && P.invert(value))) return super.invert(scalar, span);
    return this.raised(scalar, -1, span);
  }

  /** Each monomial has its own exponential, so that e^a e^-a is 1. */
  override exponential(scalar: Scalar, span: Span): Scalar {
    const numbers = this.isExact ? [] : scalar.value.filter((term) => !P.hasSymbols([term]));
    const factors = scalar.value
      .filter((term) => !numbers.includes(term))
      .map((term) => {
        const turned = P.multiply([term], P.negate(P.I));
        const [cosine, sine] = (['cos', 'sin'] as const).map((name) => this.atUsualAngle(name, turned, span));
        if (cosine && sine) return exact(P.add(cosine, P.multiply(P.I, sine)));
        const exponent = asExponent(term.coefficient);
        const operand = { ...scalar, value: [exponent ? { ...term, coefficient: Q.ONE } : term] };
        return exact(this.symbol('exp', [operand], span, exponent));
      });
    const first = numbers.length > 0 ? super.exponential({ ...scalar, value: numbers }, span) : exact(P.ONE);
    return factors.reduce((all, factor) => this.multiply(all, factor, span), first);
  }

  override logarithm(argument: Scalar, span: Span): Scalar {
    return this.isSymbolic(argument) ? exact(this.symbol('log', [argument], span)) : super.logarithm(argument, span);
  }

  override fractionalPower(base: Scalar, power: Scalar, span: Span): Scalar {
    if (!this.isSymbolic(base) && !this.isSymbolic(power)) return super.fractionalPower(base, power, span);
    const fraction = P.asRational(power.value);
    const exponent = fraction && asExponent(fraction);
    if (!fraction || !exponent) return exact(this.symbol('power', [base, power], span));
    if (base.value.length === 0) return super.fractionalPower(base, power, span);
    const [{ monomial, coefficient }] = base.value;
    const powers = monomial.powers.map(
      ([name, each]) => [name, asExponent(Q.multiply(P.exponentAsRational(each), fraction))] as const,
    );
    const splits = base.value.length === 1 && !base.approximate && !monomial.imaginary && coefficient.numerator > 0n;
    if (!splits || powers.some(([name, each]) => !each || this.made.has(name)))
      return this.raised(base, exponent, span);
    this.assumesPositive ||= monomial.powers.length > 1 || monomial.powers.some(([, each]) => each !== 1);
    const ofWhole = (whole: bigint, sign: number): Polynomial => {
      this.spend(100, span);
      const root = exactRoot(Q.rational(whole), fraction.denominator);
      if (root) return this.power(exact(P.constant(root)), sign * Number(fraction.numerator), span).value;
      return this.symbol('base', [exact(P.constant(Q.rational(whole)))], span, sign * exponent);
    };
    const factors = [
      ofWhole(coefficient.numerator, 1),
      ofWhole(coefficient.denominator, -1),
      ...powers.map(([name, each]) => P.symbol(name, each)),
    ];
    return exact(factors.reduce(P.multiply));
  }

  /** Of numbers it is a number, but for the inverse functions. */
  named(name: NamedFunction, argument: Scalar, span: Span): Scalar {
    const { value } = argument;
    const known = (name === 'cos' || name === 'sin') && this.atUsualAngle(name, value, span);
    if (known) return exact(known);
    const isSymbolic = this.isSymbolic(argument) && value.length > 0;
    const field = {
      constant: exact,
      add: (a: Scalar, b: Scalar) => this.sum([a, b], span),
      multiply: (a: Scalar, b: Scalar) => this.multiply(a, b, span),
      invert: (a: Scalar) => this.invert(a, span),
      exp: (a: Scalar) => this.exponential(a, span),
    };
    const expansion = byExponentials(name, argument, field, (other) => this.named(other, argument, span));
    if (expansion && !isSymbolic) return expansion;
    if (P.hasSymbols(value) || !/^(?:abs|Re|Im)$/.test(name))
      return exact(this.symbol(name, [argument], span, 1, expansion?.value));
    if (name === 'abs')
      return this.fractionalPower(
        { ...argument, value: P.constant(P.squaredNorm(value)) },
        exact(P.constant(Q.rational(1, 2))),
        span,
      );
    const part = value.find(({ monomial }) => monomial.imaginary === (name === 'Im'));
    return { ...argument, value: P.constant(part?.coefficient ?? Q.ZERO) };
  }

  /** At a multiple of π/4 or π/6, it is ±√n/2 with n from 0 to 4. */
  private atUsualAngle(name: 'cos' | 'sin', angle: Polynomial, span: Span): Polynomial | undefined {
    const turns = this.made.has('pi') ? P.asRational(P.multiply(angle, P.symbol('pi', -1))) : undefined;
    if (!turns || (4n % turns.denominator !== 0n && 6n % turns.denominator !== 0n)) return undefined;
    const value = Math[name](Math.PI * Q.toNumber({ ...turns, numerator: turns.numerator % (2n * turns.denominator) }));
    const n = Math.round(4 * value ** 2);
    const whole = (number: number): Polynomial => P.constant(Q.rational(number));
    const root = n === 2 || n === 3 ? this.raised(exact(whole(n)), 0.5, span).value : whole(Math.sqrt(n));
    return P.scale(root, Q.rational(value < 0 ? -1 : 1, 2));
  }

  private isSymbolic({ value }: Scalar): boolean {
    return this.isExact || P.hasSymbols(value);
  }

  private symbol(
    name: ScalarFunction['name'],
    scalars: readonly Scalar[],
    span: Span,
    exponent = 1,
    expansion?: Polynomial,
  ): Polynomial {
    if (scalars.some(({ approximate }) => approximate)) throw new Fault('not-polynomial', span);
    const operands = scalars.map(({ value }) => value);
    const [first, second] = operands.map((operand) => `(${polynomialText(operand)})`);
    const plain =
      name === 'pi' ? name : name === 'base' ? first : name === 'power' ? `(${first}^${second})` : name + first;
    if (plain.length > LIMITS.function) throw new Fault('too-long-function', span);
    if (!this.made.has(plain))
      this.made.set(plain, { plain, name, operands, expansion: name === 'base' ? operands[0] : expansion });
    if (this.made.size > LIMITS.scalars) throw new Fault('too-many-scalars', span);
    return P.symbol(plain, exponent);
  }
}
