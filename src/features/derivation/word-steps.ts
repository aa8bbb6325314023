import { exponential, negation } from '../../algebra/expression/builders.ts';
import { degreeBound } from '../../algebra/expression/shape.ts';
import type { Expression } from '../../algebra/expression/tree.ts';
import { wordsOf, type WordSum } from './expander.ts';
import {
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
