import type { Answer, Findings } from '../../questions/answer.ts';
import type { Conditions } from '../../questions/equation/conditions.ts';
import type { Settings } from '../../settings/settings.ts';
import { zassenhausFactors } from '../labels.ts';
import { withSign } from '../notation.ts';
import { Display } from './display.ts';
import type { Environment } from './environments.ts';
import { exponentialOf, expressionLatex } from './expression.ts';
import { exponentialLatex } from './left-side.ts';
import { relationOf } from './provisos.ts';
import { paperSpeller } from './terms.ts';

/**
 * In points at 10 pt. The class `article` has 345 pt at 10 pt but no more than 325 of ours at 12 pt, and 229.5 pt in
 * each of two columns.
 */
export const TEXT_WIDTHS: Readonly<Record<Settings['latex_width'], number>> = { article: 325, 'two-column': 228 };

/** After this degree, the pattern of a Zassenhaus product is clear. */
const LAST_FACTOR_SHOWN = 4;

/** More brackets that are zero for want of an entry are not listed one by one. */
const MOST_UNLISTED = 6;

/** `where [A,B] = C, ...` in the pieces between which a line may break; none without relations. */
export function whereClause(answer: Findings): string[] {
  const latexOf = new Map(answer.names.map(({ plain, latex }) => [plain, latex]));
  const unlisted = answer.notes.flatMap((note) => (note.kind === 'unlisted' ? note.brackets : []));
  const relations = [
    ...(answer.relations ?? []).map(
      ({ left, right }) => `${expressionLatex(left, answer)} = ${expressionLatex(right, answer)}`,
    ),
    ...(unlisted.length > MOST_UNLISTED ? [] : unlisted).map(
      (pair) => `[${pair.map((name) => latexOf.get(name)).join()}] = 0`,
    ),
  ];
  const others =
    unlisted.length > MOST_UNLISTED ? ['\\text{and all other brackets}', '\\text{ of generators are } 0'] : [];
  const listed = relations.map((relation, place) => {
    const isLast = place === relations.length - 1 && others.length === 0;
    return `${place === 0 ? '\\text{where}\\quad ' : ''}${relation}${isLast ? '' : ',\\quad'}`;
  });
  return [...listed, ...others];
}

/** Adds it to the display's last statement. */
export function whereLines(answer: Answer, display: Display): string {
  const gap = display.isAligned ? '' : '\\quad';
  return whereClause(answer)
    .map((piece, place) => (place === 0 ? display.add(gap + piece, 'starts-group') : display.add(piece)))
    .join('');
}

/** e^{A+B} = e^A e^B e^{C_2} e^{C_3} ..., as one statement of the display. */
export function productStatement(answer: Answer, settings: Settings, display: Display): string {
  const speller = paperSpeller(answer, settings, display.room);
  const factors = zassenhausFactors(answer, Math.min(answer.maxDegree, LAST_FACTOR_SHOWN), {
    row: (row) => exponentialOf(withSign(speller.term(answer, row), true)),
    label: ({ latex }) => exponentialOf(latex),
    ellipsis: '\\cdots',
  });
  const left = settings.latex_left === 'none' ? '' : exponentialLatex(answer);
  return display.start(left, relationOf(answer)) + display.add(factors.join(' '));
}

/** A display of its own, or nothing if there are no conditions. */
export function conditionsDisplay(
  answer: Answer,
  conditions: Conditions,
  settings: Settings,
  environment: Environment,
): string {
  const leftOf = (degree: number): string => `\\text{degree ${degree}:}\\quad 0`;
  const lefts = conditions.map(({ degree }) => leftOf(degree));
  const display = new Display(environment, TEXT_WIDTHS[settings.latex_width], lefts);
  const speller = paperSpeller(answer, settings, display.room);
  let source = '';
  for (const { degree, polynomials } of conditions) {
    for (const [place, polynomial] of polynomials.entries()) {
      source += display.start(place === 0 ? leftOf(degree) : '0', '=');
      for (const [at, summand] of speller.summands(polynomial).entries())
        source += display.add(withSign(summand, at === 0));
    }
  }
  return source + display.finish();
}
