import type { SymbolName } from '../notation/spelling.ts';
import type { Answer } from '../questions/answer.ts';
import type { Conditions } from '../questions/equation/conditions.ts';
import type { WriterOptions } from './writer.ts';

/** The order conditions that belong in a document: a selection of terms goes without. */
export function conditionsOf({ verdict }: Answer, { selection }: WriterOptions): Conditions {
  return selection ? [] : (verdict?.conditions.filter(({ polynomials }) => polynomials.length > 0) ?? []);
}

/** The scalars that a solver has to find. */
export function unknownsOf({ scalars }: Answer, conditions: Conditions): SymbolName[] {
  const terms = conditions.flatMap(({ polynomials }) => polynomials.flat());
  const used = new Set(terms.flatMap(({ monomial }) => monomial.powers.map(([name]) => name)));
  return scalars.filter(({ plain }) => used.has(plain));
}
