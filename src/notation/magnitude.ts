import * as Q from '../algebra/scalars/rational.ts';

/** The square root as scaled·10^shift, so that it may lie far outside the range of a double. */
function scaledRoot(square: Q.Rational): { scaled: number; shift: number } {
  const shift = Math.trunc((`${square.numerator}`.length - `${square.denominator}`.length) / 2);
  return { scaled: Math.sqrt(Q.toNumber(Q.multiply(square, Q.power(Q.rational(100), -shift)))), shift };
}

export function rootOf(square: Q.Rational): number {
  const { scaled, shift } = scaledRoot(square);
  return Number(`${scaled}e${shift}`);
}

/** The square root of a number that is not negative, to six digits. */
export function rootText(square: Q.Rational): string {
  const { scaled, shift } = scaledRoot(square);
  const [digits, power] = scaled.toExponential(5).split('e');
  const exponent = Number(power) + shift;
  return exponent >= -4 && exponent < 6 ? `${Number(`${digits}e${exponent}`)}` : `${Number(digits)}e${exponent}`;
}

/** The absolute value to six digits: `0.25`, `1e-36`. */
export function magnitudeText(value: Q.Rational): string {
  return rootText(Q.power(value, 2));
}
