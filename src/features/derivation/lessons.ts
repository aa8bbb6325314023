import { exponential, negation } from '../../algebra/expression/builders.ts';
import { degreeBound } from '../../algebra/expression/shape.ts';
import type { Expression } from '../../algebra/expression/tree.ts';
import { keyOf, multiDegreeOf } from '../../algebra/multi-degree.ts';
import { wholeNumbers } from '../../algebra/scalars/integer.ts';
import { constant } from '../../algebra/scalars/polynomial.ts';
import { rational } from '../../algebra/scalars/rational.ts';
import { blocksOf, nonZeroRows, type Series } from '../../algebra/series.ts';
import { lettersOf, multipliedOut, wordOf, type Bracket } from '../../algebra/word.ts';
import { contributionOf, seriesOf, wordsOf, type WordSum } from './expander.ts';
import {
  equation,
  expressionOn,
  heading,
  isCapped,
  ledger,
  partOn,
  sentence,
  spareLetter,
  wordEquation,
  type Board,
  type Passage,
} from './passages.ts';
import { MOST_PARTIAL_PRODUCTS, type Step } from './steps.ts';

type Of<Kind> = Extract<Step, { kind: Kind }>;

const MOST_LINES = 8;

function expanded(board: Board, node: Expression, left = expressionOn(board, node)): Passage {
  const top = degreeBound(node);
  return wordEquation(left, wordsOf(node, board.scope), board.type, top > board.scope.degree || isCapped(board, top));
}

/** The last is always shown, since the next step starts from it. */
function expansions(board: Board, nodes: readonly Expression[]): Passage[] {
  const lines = (some: readonly Expression[]): Passage[] => some.map((node) => expanded(board, node));
  if (nodes.length <= MOST_LINES) return lines(nodes);
  const skipped = sentence(`${nodes.length - MOST_LINES} more of this kind are not shown. The last is:`);
  return [...lines(nodes.slice(0, MOST_LINES - 1)), skipped, ...lines(nodes.slice(-1))];
}

export function exponentials(board: Board, { nodes }: Of<'exponentials'>): Passage[] {
  const x = spareLetter(board, 'X');
  const series = `e^{${x}} = 1 + ${x} + \\tfrac{1}{2!} ${x}^2 + \\tfrac{1}{3!} ${x}^3 + \\cdots`;
  return [
    sentence(`Put each exponent into $${series}$, and keep the words up to degree ${board.scope.degree}.`),
    ...expansions(board, nodes),
  ];
}

export function products(board: Board, { nodes }: Of<'products'>): Passage[] {
  const isLong = nodes.some((node) => node.kind === 'product' && node.factors.length > MOST_PARTIAL_PRODUCTS + 2);
  const text = 'Multiply term by term. The generators do not commute, so each word keeps the order of its letters.';
  const jump = ` Of a long product, the first ${MOST_PARTIAL_PRODUCTS} partial products are shown, then the whole.`;
  return [sentence(isLong ? text + jump : text), ...expansions(board, nodes)];
}

const powerLatex = (x: string, exponent: number): string => (exponent === 1 ? x : `${x}^{${exponent}}`);

export function powers(board: Board, { argument, nodes }: Of<'powers'>): Passage[] {
  const x = spareLetter(board, 'X');
  const series = `\\log(1 + ${x}) = ${x} - \\tfrac{1}{2} ${x}^2 + \\tfrac{1}{3} ${x}^3 - \\cdots`;
  return [
    sentence(
      `Write $${expressionOn(board, argument)} = 1 + ${x}$ and use $${series}$. As $${x}$ has no constant term, ` +
        `powers past $${powerLatex(x, nodes.length)}$ add nothing up to degree ${nodes.length}.`,
    ),
    ...nodes.map((node, place) => expanded(board, node, powerLatex(x, place + 1))),
  ];
}

/** One ledger for each degree in which the summands have words. */
function collected(board: Board, summands: readonly (readonly [string, Expression])[], total: Expression): Passage[] {
  const { scope, type } = board;
  const parts = summands.map(([label, node]) => [label, wordsOf(node, scope)] as const);
  const sum = wordsOf(total, scope);
  const ledgers = sum.flatMap((words, degree): Passage[] => {
    const rows = parts.map(([label, degrees]) => [label, degrees[degree]] as const);
    if (rows.every(([, terms]) => terms.size === 0)) return [];
    return [ledger(`Degree ${degree}`, rows, ['\\text{sum}', words], type)];
  });
  return [...ledgers, heading('Together'), expanded(board, total)];
}

export function logarithm(board: Board, { total, nodes }: Of<'logarithm'>): Passage[] {
  const x = spareLetter(board, 'X');
  const label = (k: number): string => (k === 1 ? x : `${k % 2 === 0 ? '-' : '+'}\\tfrac{1}{${k}} ${powerLatex(x, k)}`);
  return [
    sentence('For each word, add up what the terms of the logarithm contribute.'),
    ...collected(
      board,
      nodes.map((node, place) => [label(place + 1), node]),
      total,
    ),
  ];
}

export function sum(board: Board, { total, nodes }: Of<'sum'>): Passage[] {
  if (nodes.length === 1 || nodes.length > MOST_LINES) {
    return [
      sentence('No logarithm is left to take. These are the words of the whole expression.'),
      expanded(board, total),
    ];
  }
  return [
    sentence('For each word, add up what the summands contribute.'),
    ...collected(
      board,
      nodes.map((node) => [expressionOn(board, node), node]),
      total,
    ),
  ];
}

export function remainders(board: Board, { whole, linear, nodes }: Of<'remainders'>): Passage[] {
  const { answer, scope, type } = board;
  const r = spareLetter(board, 'R');
  const fromLeft = answer.product?.side === 'right';
  const divided = (dividend: string, inverse: string): string =>
    fromLeft ? `${inverse}\\, ${dividend}` : `${dividend}\\, ${inverse}`;
  const inverses = linear.map((node) => expressionOn(board, exponential(negation(node))));
  const dividend = whole.kind === 'exp' ? expressionOn(board, whole) : `\\bigl(${expressionOn(board, whole)}\\bigr)`;
  const lines = nodes.flatMap((node, place): Passage[] => {
    const degree = place + 1;
    const product =
      place === 0 ? inverses.reduce(divided, dividend) : divided(`${r}_{${place}}`, `e^{-${partOn(board, degree)}}`);
    const words: WordSum[] = wordsOf(node, scope);
    const remainder = wordEquation(`${r}_{${degree}} = ${product}`, words, type, true);
    if (degree === scope.degree) return [remainder];
    return [remainder, wordEquation(partOn(board, degree + 1), [words[degree + 1]], type, isCapped(board, degree + 1))];
  });
  const side = fromLeft ? 'left' : 'right';
  return [
    sentence(
      `Divide out the known factors from the ${side}. What remains is $1$, then the next exponent, then higher terms.`,
    ),
    ...lines,
  ];
}

const MOST_BLOCKS = 4;
/** A ledger with rows left out would not add up, so a larger one is left out whole. */
const MOST_ROWS = 9;
const MOST_MONOMIALS = 60;

function bracketOf(series: Series, row: number): Bracket {
  const element = series.element(row);
  if ('word' in element) throw new Error('Only a Lie series has commutators.');
  return element.bracket;
}

/** The commutators of one multi-degree: each multiplied out, then all weighted and set against the collected words. */
function accountFor({ type }: Board, series: Series, rows: readonly number[], collected: WordSum): Passage[] {
  const counts = series.multiDegree(rows[0]);
  const own = [...collected].filter(([word]) => keyOf(multiDegreeOf(lettersOf(word), counts.length)) === keyOf(counts));
  const expansions = rows.map((row) => {
    const bracket = bracketOf(series, row);
    const terms = multipliedOut({ bracket }).terms.map((term) => [term, constant(rational(term[1]))] as const);
    return equation(type.bracket(bracket), [terms], type, (term) => type.countedWords([term]), false);
  });
  const weighted = rows.map((row) => [type.term(series, row), contributionOf(series, row)] as const);
  const letters = type.spelled(wordOf(series.foliage(rows[0]).sort((a, b) => a - b)));
  return [
    ...expansions,
    ledger(`Words in the letters $${letters}$`, weighted, ['\\text{collected}', new Map(own)], type),
  ];
}

function degreePassages(board: Board, series: Series, degree: number, collected: WordSum): Passage[] {
  // Only brackets of one multi-degree share words.
  const blocks = blocksOf(series, nonZeroRows(series, degree));
  if (blocks.length === 0)
    return [heading(`Degree ${degree}`), sentence('No words are left, so there are no commutators.')];
  const isSmall = (rows: readonly number[]): boolean =>
    rows.length <= MOST_ROWS && rows.every((row) => series.coefficient(row).length <= MOST_MONOMIALS);
  const shown = blocks.filter(isSmall).slice(0, MOST_BLOCKS);
  const note = sentence(
    `Not shown: ${blocks.length - shown.length} of the ${blocks.length} multi-degrees, which go the same way.`,
  );
  return [
    heading(`Degree ${degree}`),
    ...shown.flatMap((rows) => accountFor(board, series, rows, collected)),
    ...(shown.length < blocks.length ? [note] : []),
  ];
}

export function commutators(board: Board, total: Expression): Passage[] {
  const { scope, type, basis } = board;
  const series = seriesOf(total, basis, scope);
  if (series.basis === 'words') {
    return [
      sentence(
        'No sum of commutators has these words: the expression is no Lie element. The collected words are the result.',
      ),
    ];
  }
  const collected = wordsOf(total, scope);
  const top = Math.max(1, Math.min(scope.degree, degreeBound(total)));
  const degrees = wholeNumbers(1, top);
  const part = (degree: number): Passage => {
    const terms = [...nonZeroRows(series, degree)].map((row) => [row, series.coefficient(row)] as const);
    return equation(
      partOn(board, degree),
      [terms],
      type,
      (row) => [type.printer.term(series, row)],
      isCapped(board, degree),
    );
  };
  return [
    sentence(
      'Multiply out the commutators. In each column, their multiples add up to the word’s collected coefficient.',
    ),
    ...degrees.slice(1).flatMap((degree) => degreePassages(board, series, degree, collected[degree])),
    heading('Result'),
    ...degrees.map(part),
  ];
}
