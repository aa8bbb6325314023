import type { Polynomial, PolynomialTerm } from '../algebra/scalars/polynomial.ts';
import * as Q from '../algebra/scalars/rational.ts';

function powerText(name: string, exponent: number): string {
  if (exponent === 1) return name;
  // A bare e before ^ would read as Euler's number.
  return `${name === 'e' ? '(e)' : name}^${exponent}`;
}

function termText({ monomial, coefficient }: PolynomialTerm): string {
  const size = Q.toText(Q.magnitude(coefficient));
  const above = monomial.powers.filter(([, exponent]) => exponent > 0).map(([name, n]) => powerText(name, n));
  const below = monomial.powers.filter(([, exponent]) => exponent < 0).map(([name, n]) => powerText(name, -n));
  if (monomial.imaginary) above.unshift('i');
  if (size !== '1' || above.length === 0) above.unshift(size);
  return (coefficient.numerator < 0n ? '-' : '') + [above.join('*'), ...below].join('/');
}

/** Joins terms that bring their own minus signs. */
export function joinTerms(terms: readonly string[]): string {
  return terms.map((term, place) => (place === 0 || term.startsWith('-') ? term : `+${term}`)).join('');
}

/** `1/2*a*b-1/6*i`, `-i*t^2/hbar^2` */
export function polynomialText(polynomial: Polynomial): string {
  return joinTerms(polynomial.map(termText)) || '0';
}
