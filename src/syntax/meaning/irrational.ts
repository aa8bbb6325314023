import { Decimal } from 'decimal.js';
import * as Q from '../../algebra/scalars/rational.ts';
import type { Rational } from '../../algebra/scalars/rational.ts';

/** Ten more than the 50 that are promised. */
const KEPT_DIGITS = 60;

const Real = Decimal.clone({ precision: KEPT_DIGITS + 10 });

const real = ({ numerator, denominator }: Rational): Decimal => new Real(`${numerator}`).div(`${denominator}`);

/** The exact value of a numeral such as `12`, `.5` or `1.5e-3`. */
export function decimalValue(numeral: string): Rational {
  const [mantissa, exponent = '0'] = numeral.split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  return Q.multiply(Q.rational(BigInt(whole + fraction)), Q.power(Q.rational(10), Number(exponent) - fraction.length));
}

/** A power of ten as the denominator keeps the engine's common denominators small. */
const kept = (value: Decimal): Rational => decimalValue(value.toExponential(KEPT_DIGITS - 1));

export const rounded = (value: Rational): Rational => kept(real(value));

export const pi = (): Rational => kept(Real.acos(-1));

/** From 0 to 1, and the same for the same text: FNV-1a, then MurmurHash3's last mixing. */
function fractionOf(text: string): number {
  let hash = 0x811c9dc5;
  for (const character of text) hash = Math.imul(hash ^ character.charCodeAt(0), 0x01000193);
  for (const factor of [0x85ebca6b, 0xc2b2ae35]) hash = Math.imul(hash ^ (hash >>> 16), factor);
  return ((hash ^ (hash >>> 16)) >>> 0) / 2 ** 32;
}

/** Moved by a quarter to a whole unit of its digit number `digits`. The seed and the size decide, so -x goes with x. */
export function nudged(value: Rational, seed: number, digits = KEPT_DIGITS - 5): Rational {
  const draw = 2 * fractionOf(`${seed} ${Q.toText(Q.magnitude(value))}`) - 1;
  const thousandths = (draw < 0 ? -1 : 1) * Math.round(250 + 750 * Math.abs(draw));
  const amount = decimalValue(`${thousandths}e${real(value).e - digits - 2}`);
  return value.numerator < 0n ? Q.subtract(value, amount) : value.numerator > 0n ? Q.add(value, amount) : value;
}

/** Of a positive number. */
export const logarithmOf = (value: Rational): Rational => kept(real(value).ln());

/** The real and imaginary parts of exp(x + iy). */
export function exponentialOf(x: Rational, y: Rational): [Rational, Rational] {
  const modulus = real(x).exp();
  // Two places fewer than pi has, so that exp(i pi) is -1.
  const part = (ratio: Decimal): Rational => kept(modulus.times(ratio.toDecimalPlaces(KEPT_DIGITS - 2)));
  return [part(real(y).cos()), part(real(y).sin())];
}

/** Of a positive base. */
export const powerOf = (base: Rational, exponent: Rational): Rational => kept(real(base).pow(real(exponent)));

/** The root of a positive number, if it is rational and short enough to be recognised. */
export function exactRoot({ numerator, denominator }: Rational, index: bigint): Rational | undefined {
  if (index > 100n) return numerator === denominator ? Q.ONE : undefined;
  const rootOf = (whole: bigint): bigint | undefined => {
    const root = whole === 1n ? 1n : BigInt(new Real(`${whole}`).pow(new Real(1).div(`${index}`)).toFixed(0));
    return root ** index === whole ? root : undefined;
  };
  const [top, bottom] = [rootOf(numerator), rootOf(denominator)];
  return top !== undefined && bottom !== undefined ? Q.rational(top, bottom) : undefined;
}
