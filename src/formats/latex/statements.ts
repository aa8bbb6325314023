import { characters, GAP, operator, prose, QUAD, signed, type Row } from '../../notation/boxes.ts';
import * as L from '../../notation/layout.ts';
import { Printer } from '../../notation/printer.ts';
import { typeset } from '../../notation/typeset.ts';
import type { ClosedForm } from '../../questions/closed/closed-form.ts';
import type { Conditions } from '../../questions/kinds/equation/conditions.ts';
import type { Answer } from '../../questions/solving/answer.ts';
import type { Settings } from '../../settings/settings.ts';
import { closedFormRows, closedReading } from '../closed-form.ts';
import { equalsSignOf } from '../labels.ts';
import { factorsOf } from '../product.ts';
import { whereClause } from '../where-clause.ts';
import { Display, TEXT_WIDTHS, type Environment } from './display.ts';
import { paperStyle } from './terms.ts';

/** After this degree, the pattern of a product is clear. */
const LAST_FACTOR_SHOWN = 4;

const ZERO = [characters(0)];

/** Adds it to the display's last statement. */
export function whereLines(answer: Answer, display: Display): string {
  const gap = display.isAligned ? [] : [QUAD];
  return whereClause(answer)
    .map((piece, place) => (place === 0 ? display.add([...gap, ...piece], 'starts-group') : display.add(piece)))
    .join('');
}

/** e^{A+B} = e^A e^B e^{C_2} e^{C_3} ..., as one statement of the display. */
export function productStatement(answer: Answer, left: Row, settings: Settings, display: Display): string {
  const factors = factorsOf(answer, Math.min(answer.maxDegree, LAST_FACTOR_SHOWN), L.exponential, true);
  const product = typeset(L.word(factors), paperStyle(settings, display.room));
  return display.start(settings.latex_left === 'none' ? [] : left, equalsSignOf(answer)) + display.add(product);
}

/** left = closed form, as one statement of the display. */
export function closedStatement(
  answer: Answer,
  form: ClosedForm,
  left: Row,
  settings: Settings,
  display: Display,
): string {
  const source = display.start(left, equalsSignOf(closedReading(answer, form)));
  return (
    source +
    closedFormRows(answer, form, paperStyle(settings, display.room))
      .map((row) => display.add(row))
      .join('')
  );
}

/** A display of its own, or nothing if there are no conditions. */
export function conditionsDisplay(
  answer: Answer,
  conditions: Conditions,
  settings: Settings,
  environment: Environment,
): string {
  const leftOf = (degree: number): Row => [prose(`degree ${degree}:`), QUAD, GAP, ...ZERO];
  const lefts = conditions.map(({ degree }) => leftOf(degree));
  const display = new Display(environment, TEXT_WIDTHS[settings.latex_width], lefts);
  const printer = new Printer(answer);
  const style = paperStyle(settings, display.room);
  let source = '';
  for (const { degree, polynomials } of conditions) {
    for (const [place, polynomial] of polynomials.entries()) {
      source += display.start(place === 0 ? leftOf(degree) : ZERO, operator('='));
      for (const [at, { negative, layout }] of printer.summands(polynomial).entries())
        source += display.add(signed(negative, typeset(layout, style), at === 0));
    }
  }
  return source + display.finish();
}
