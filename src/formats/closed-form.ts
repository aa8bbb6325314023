import * as P from '../algebra/scalars/polynomial.ts';
import type { ListedTerm } from '../algebra/series.ts';
import { characters, signed, type Row } from '../notation/boxes.ts';
import * as L from '../notation/layout.ts';
import type { Summand } from '../notation/layout.ts';
import { spell, type Language } from '../notation/linear.ts';
import { Printer } from '../notation/printer.ts';
import { typeset, type TypeStyle } from '../notation/typeset.ts';
import { byFunction, type ClosedForm } from '../questions/closed/closed-form.ts';
import type { Findings } from '../questions/solving/answer.ts';
import type { WriterOptions } from './writer.ts';

/** The reading that spells a closed form's coefficients. */
export const closedReading = <R extends Findings>(findings: R, { functions, exact }: ClosedForm): R => ({
  ...findings,
  functions,
  exact,
});

export function listedSummands(printer: Printer, terms: readonly ListedTerm[], withPowers?: boolean): Summand[] {
  return terms.map(({ element, coefficient }) => printer.multiple(coefficient, printer.element(element, withPowers)));
}

export function closedSummands(printer: Printer, form: ClosedForm, withPowers?: boolean): Summand[] {
  return byFunction(form).flatMap(({ factor, terms }) => {
    if (terms.length > 1 && !P.equals(factor, P.ONE))
      return printer.multiple(factor, L.parentheses(L.sum(listedSummands(printer, terms, withPowers)), 'fitted'));
    const scaled = terms.map((term) => ({ ...term, coefficient: P.multiply(factor, term.coefficient) }));
    return listedSummands(printer, scaled, withPowers);
  });
}

/** `cos(t)*q+sin(t)*p`, or null. */
export function closedFormText(findings: Findings): string | null {
  const form = findings.closedForm;
  return form ? spell(L.sum(closedSummands(new Printer(closedReading(findings, form), 'flat'), form))) : null;
}

/** The closed form, if it says more than the terms do. A selection of terms goes without. */
export function shownClosedForm(
  { closedForm }: Findings,
  options?: Pick<WriterOptions, 'selection'>,
): ClosedForm | undefined {
  return options?.selection || closedForm?.isSeries ? undefined : closedForm;
}

/** The closed form in a linear language, if it is shown. */
export function spelledClosedForm(
  findings: Findings,
  options: WriterOptions,
  language: Language,
  withPowers?: boolean,
): string | undefined {
  const form = shownClosedForm(findings, options);
  return form && spell(L.sum(closedSummands(new Printer(closedReading(findings, form)), form, withPowers)), language);
}

/** For the formats whose terms leave no room for it. */
export function closedFormRemarks(findings: Findings): string[] {
  return shownClosedForm(findings) ? [`Closed form: ${closedFormText(findings) ?? ''}`] : [];
}

/** The terms of a closed form, each with its sign. */
export function closedFormRows(answer: Findings, form: ClosedForm, style: TypeStyle): Row[] {
  const summands = closedSummands(new Printer(closedReading(answer, form)), form);
  return summands.length > 0
    ? summands.map(({ negative, layout }, at) => signed(negative, typeset(layout, style), at === 0))
    : [[characters(0)]];
}
