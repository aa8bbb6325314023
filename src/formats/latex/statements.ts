import { characters, COMMA, GAP, operator, prose, QUAD, signed, type Row } from '../../notation/boxes.ts';
import * as L from '../../notation/layout.ts';
import type { Layout } from '../../notation/layout.ts';
import { Printer } from '../../notation/printer.ts';
import { nameOf } from '../../notation/spelling.ts';
import { typeset } from '../../notation/typeset.ts';
import type { Answer, Findings } from '../../questions/solving/answer.ts';
import type { Conditions } from '../../questions/kinds/equation/conditions.ts';
import type { Settings } from '../../settings/settings.ts';
import { relationOf } from '../labels.ts';
import { factorsOf } from '../product.ts';
import { expressionRow } from '../typesetter.ts';
import { Display, TEXT_WIDTHS, type Environment } from './display.ts';
import { paperStyle } from './terms.ts';

/** After this degree, the pattern of a product is clear. */
const LAST_FACTOR_SHOWN = 4;

/** More brackets that are zero for want of an entry are not listed one by one. */
const MOST_UNLISTED = 6;
const ZERO = [characters(0)];

/** `where [A,B] = C, ...` in the pieces between which a line may break; none without relations. */
export function whereClause(answer: Findings): Row[] {
  const equation = (left: Row, right: Row): Row => [...left, GAP, operator('='), GAP, ...right];
  const letter = (plain: string): Layout =>
    L.symbol(answer.names.find((name) => name.plain === plain) ?? nameOf(plain));
  const unlisted = answer.notes.flatMap((note) => (note.kind === 'unlisted' ? note.brackets : []));
  const relations = [
    ...(answer.relations ?? []).map(({ left, right }) =>
      equation(expressionRow(left, answer), expressionRow(right, answer)),
    ),
    ...(unlisted.length > MOST_UNLISTED ? [] : unlisted).map(([x, y]) =>
      equation(typeset(L.commutator(letter(x), letter(y))), ZERO),
    ),
  ];
  const others =
    unlisted.length > MOST_UNLISTED
      ? [[prose('and all other brackets')], [prose(' of generators are '), GAP, ...ZERO]]
      : [];
  const listed = relations.map((relation, place) => {
    const isLast = place === relations.length - 1 && others.length === 0;
    return [...(place === 0 ? [prose('where'), QUAD, GAP] : []), ...relation, ...(isLast ? [] : [COMMA, QUAD])];
  });
  return [...listed, ...others];
}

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
  return display.start(settings.latex_left === 'none' ? [] : left, relationOf(answer)) + display.add(product);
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
