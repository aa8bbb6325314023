// The derivation of a closed form: the nested commutators until they come round, then their sum.
import * as P from '../../algebra/scalars/polynomial.ts';
import type { ListedTerm } from '../../algebra/series.ts';
import { closedReading, closedSummands, listedSummands } from '../../formats/closed-form.ts';
import { closedLeft } from '../../formats/latex/sides.ts';
import { Typesetter } from '../../formats/typesetter.ts';
import { latexOf } from '../../notation/latex.ts';
import type { ClosedForm } from '../../questions/closed/closed-form.ts';
import type { Answer } from '../../questions/solving/answer.ts';
import { equation, heading, sentence, type Passage } from './passages.ts';

type Summed = ClosedForm['steps'][number];
type Of<Kind> = Extract<Summed, { kind: Kind }>;
type Iterated = Extract<Summed, { orbit: unknown }>;

const LETTER_PAIRS = [
  ['X', 'Y'],
  ['A', 'B'],
  ['G', 'O'],
  ['S', 'T'],
];
/** Deeper commutators are written with ad. */
const DEEPEST_NESTED = 3;

class Blackboard {
  readonly type: Typesetter;
  readonly x: string;
  readonly y: string;
  private readonly form: ClosedForm;

  constructor(answer: Answer, form: ClosedForm, coloured: boolean) {
    const taken = [...answer.names, ...answer.scalars].map(({ plain }) => plain.split('_')[0]);
    [this.x, this.y] = LETTER_PAIRS.find((pair) => !pair.some((letter) => taken.includes(letter))) ?? [
      '\\mathfrak{X}',
      '\\mathfrak{Y}',
    ];
    this.type = new Typesetter(closedReading(answer, form), coloured);
    this.form = form;
  }

  line(left: string, terms: readonly ListedTerm[]): Passage {
    const { type } = this;
    const entries = terms.map((term) => [term, term.coefficient] as const);
    return equation(left, [entries], type, (term) => listedSummands(type.printer, [term]), false);
  }

  result(left: string, terms: readonly ListedTerm[]): Passage {
    const pieces = this.type.pieces(closedSummands(this.type.printer, { ...this.form, terms }));
    return {
      kind: 'equation',
      left,
      groups: [{ pieces: pieces.length > 0 ? pieces : ['0'], omitted: 0 }],
      goesOn: false,
    };
  }

  /** ad_X^k Y, or X^k. */
  power({ kind }: Iterated, k: number): string {
    const { x, y } = this;
    if (kind === 'exponential') return k === 0 ? '1' : k === 1 ? x : `${x}^{${k}}`;
    return k > DEEPEST_NESTED ? `\\mathrm{ad}_{${x}}^{${k}} ${y}` : `[${x},`.repeat(k) + y + ']'.repeat(k);
  }

  /** The sum of each factor times a name that is LaTeX. */
  combination(factors: readonly P.Polynomial[], nameAt: (k: number) => string): string {
    const summands = factors.flatMap((factor, k) => {
      const { negative, factors: parts } = this.type.printer.factors(factor);
      const scalar = parts.map((part) => this.type.latex(part)).join(' ');
      return factor.length === 0
        ? []
        : `${negative ? '-' : '+'} ${[scalar, nameAt(k)].filter(Boolean).join('\\, ') || '1'}`;
    });
    return summands.toReversed().join(' ').replace(/^\+ /, '') || '0';
  }
}

function nested(board: Blackboard, step: Iterated): Passage[] {
  const { x, y } = board;
  const last = step.minimal.length - 1;
  const isConjugation = step.kind === 'conjugation';
  const series = isConjugation
    ? `e^{${x}} ${y} e^{-${x}} = ${y} + [${x},${y}] + \\tfrac{1}{2!} [${x},[${x},${y}]] + \\cdots`
    : `e^{${x}} = 1 + ${x} + \\tfrac{1}{2!} ${x}^2 + \\cdots`;
  const earlier = board.combination(step.minimal.slice(0, last).map(P.negate), (k) => board.power(step, k));
  const what = isConjugation ? 'commutators' : 'powers';
  return [
    sentence(`Use $${series}$, and work out the ${what} with the relations.`),
    board.line(x, step.x),
    ...step.orbit.flatMap((terms, k) => (isConjugation || k > 1 ? board.line(board.power(step, k), terms) : [])),
    sentence(
      earlier === '0'
        ? `The last is zero, and so are all later ${what}.`
        : `The ${what} have come round: $${board.power(step, last)} = ${earlier}$. So all later ones are combinations of these.`,
    ),
  ];
}

function paired(board: Blackboard, { operators: [first, second, bracket], u, v }: Of<'pair'>): Passage[] {
  const { x, y } = board;
  const w = `[${x},${y}]`;
  const multiple = (factor: P.Polynomial): string => board.combination([factor], () => w);
  return [
    sentence(`For $\\log(e^{${x}} e^{${y}})$, work out the commutators with the relations.`),
    ...[board.line(x, first), board.line(y, second), board.line(w, bracket)],
    sentence(
      `The next have come round: $[${x},${w}] = ${multiple(v)}$ and $[${y},${w}] = ${multiple(P.negate(u))}$. So all later ones are multiples of $${w}$.`,
    ),
  ];
}

function nilpotent(board: Blackboard, { operators, lastDegree }: Of<'nilpotent'>): Passage[] {
  return [
    sentence('These are the exponents of the product.'),
    ...operators.map((terms, k) => board.line(`${board.x}_{${k + 1}}`, terms)),
    sentence(`With the relations, every commutator of ${lastDegree + 1} of them is zero.`),
  ];
}

function summed(board: Blackboard, step: Summed): Passage[] {
  const { x, y, type } = board;
  if (step.kind === 'nilpotent')
    return [
      sentence(`Add up the series through degree ${step.lastDegree}.`),
      board.result(`\\log\\prod_k e^{${x}_k}`, step.value),
    ];
  if (step.kind === 'pair') {
    const series = `${x} + ${y} + f\\,[${x},${y}]`;
    return [
      sentence(
        `The series is $${series}$, and its multiples of $[${x},${y}]$ add up to $f = ${type.scalar(step.factor)}$ (Van-Brunt and Visser).`,
      ),
      board.result(`\\log(e^{${x}} e^{${y}})`, step.value),
    ];
  }
  const polynomial = board.combination(step.minimal, (k) => (k > 1 ? `z^{${k}}` : k > 0 ? 'z' : ''));
  const ends = step.minimal.slice(0, -1).every(({ length }) => length === 0);
  return [
    sentence(
      ends
        ? 'Add up the terms that are not zero, each over its factorial.'
        : `That recurrence has the polynomial $${polynomial}$. The series sums to one exponential for each of its roots, and two opposite roots make a cosine and a sine, or a cosh and a sinh.`,
    ),
    board.result(step.kind === 'conjugation' ? `e^{${x}} ${y} e^{-${x}}` : `e^{${x}}`, step.value),
  ];
}

export const SUMMING_TITLES = ['Nest the commutators', 'Sum the series'];

/** @param step counted from 1 */
export function summing(answer: Answer, form: ClosedForm, step: number, coloured: boolean): Passage[] {
  const board = new Blackboard(answer, form, coloured);
  const { steps, stepCount } = form;
  const first = (each: Summed): Passage[] =>
    each.kind === 'pair'
      ? paired(board, each)
      : each.kind === 'nilpotent'
        ? nilpotent(board, each)
        : nested(board, each);
  const passages = steps.flatMap((each, k) => [
    ...(stepCount > 1 ? [heading(`Series ${k + 1} of ${stepCount}`)] : []),
    ...(step === 1 ? first(each) : summed(board, each)),
  ]);
  return [
    ...passages,
    ...(stepCount > steps.length ? [sentence('The other series go the same way.')] : []),
    ...(step === 1
      ? []
      : [
          heading('Result'),
          board.result(latexOf(closedLeft(answer, { latex_left: 'degrees' }, coloured)), form.terms),
        ]),
  ];
}
