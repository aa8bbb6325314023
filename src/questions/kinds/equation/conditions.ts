import { monomialKey, powerOf } from '../../../algebra/scalars/monomial.ts';
import * as P from '../../../algebra/scalars/polynomial.ts';
import type { Polynomial, PolynomialTerm } from '../../../algebra/scalars/polynomial.ts';
import * as Q from '../../../algebra/scalars/rational.ts';
import { termsOf, type Difference, type Term } from './difference.ts';

/** Polynomials that must vanish, by degree. */
export type Conditions = readonly { readonly degree: number; readonly polynomials: readonly Polynomial[] }[];

/** Whether the symbol's power is k times the degree in every term: k is 1 for t and -1 for hbar in e^(-iHt/hbar). */
export function followsDegree(difference: Difference, symbol: string): boolean {
  let common: number | undefined;
  for (const { monomial, degree } of difference.terms()) {
    const power = powerOf(monomial, symbol);
    if (degree === 0 ? power !== 0 : power % degree !== 0 || power / degree !== (common ??= power / degree))
      return false;
  }
  return true;
}

/** Whether a power of the symbol is a factor of each coefficient, and the rest is free of it. */
export function factorsOut(difference: Difference, symbol: string): boolean {
  for (const { value } of difference.coefficients()) {
    if (value.some(({ monomial }) => powerOf(monomial, symbol) !== powerOf(value[0].monomial, symbol))) return false;
  }
  return true;
}

/** Without constant factors: coprime whole coefficients if `exact`, else a leading 1. */
function normalised(polynomial: Polynomial, exact: boolean): Polynomial {
  const turned = polynomial[0].monomial.imaginary ? P.multiply(polynomial, P.I) : polynomial;
  const lead = turned[0].coefficient;
  if (!exact) return P.scale(turned, Q.divide(Q.ONE, lead));
  const content = P.contentOf(turned, true).coefficient;
  return P.scale(turned, Q.divide(lead.numerator < 0n ? Q.negate(Q.ONE) : Q.ONE, content));
}

/** Rounded input repeats a condition only up to its rounding, so it is compared in this many digits. */
const COMPARED_DIGITS = 12;

function keyOf(polynomial: Polynomial, exact: boolean): string {
  const spell = (value: Q.Rational): string =>
    exact ? Q.toText(value) : Q.toNumber(value).toPrecision(COMPARED_DIGITS);
  return polynomial.map(({ monomial, coefficient }) => `${spell(coefficient)} ${monomialKey(monomial)}`).join('+');
}

/**
 * The distinct polynomials that must vanish for the difference to vanish, whatever the `variables` are: each product of
 * their powers has its own. Only the terms that `counts` takes are used.
 */
export function conditionsOf(
  difference: Difference,
  variables: readonly string[],
  counts: (term: Term) => boolean,
  exact: boolean,
): Conditions {
  const found: { degree: number; polynomial: Polynomial }[] = [];
  for (const coefficient of difference.coefficients()) {
    const groups = new Map<string, { degree: number; terms: PolynomialTerm[] }>();
    for (const term of termsOf(coefficient).filter(counts)) {
      const { imaginary, powers } = term.monomial;
      const key = powers.filter(([name]) => variables.includes(name)).join();
      const group = groups.get(key) ?? { degree: 0, terms: [] };
      group.degree = Math.max(group.degree, term.degree);
      group.terms.push({
        coefficient: term.coefficient,
        monomial: { imaginary, powers: powers.filter(([name]) => !variables.includes(name)) },
      });
      groups.set(key, group);
    }
    for (const { degree, terms } of groups.values())
      found.push({ degree, polynomial: normalised(P.collect(terms), exact) });
  }
  const seen = new Set<string>();
  const distinct = found
    .sort((a, b) => a.degree - b.degree)
    .filter(({ polynomial }) => seen.size < seen.add(keyOf(polynomial, exact)).size);
  return [...new Set(distinct.map(({ degree }) => degree))].map((degree) => ({
    degree,
    polynomials: distinct.filter((each) => each.degree === degree).map(({ polynomial }) => polynomial),
  }));
}
