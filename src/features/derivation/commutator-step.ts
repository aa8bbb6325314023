import { degreeBound } from '../../algebra/expression/shape.ts';
import type { Expression } from '../../algebra/expression/tree.ts';
import { keyOf, multiDegreeOf } from '../../algebra/multi-degree.ts';
import { constant } from '../../algebra/scalars/polynomial.ts';
import { rational } from '../../algebra/scalars/rational.ts';
import { nonZeroRows, type Series } from '../../algebra/series.ts';
import { lettersOf, multipliedOut, wordOf, type Bracket } from '../../algebra/word.ts';
import { blocksOf, contributionOf, seriesOf, wordsOf, type WordSum } from './expander.ts';
import { equation, heading, isCapped, ledger, partOn, sentence, type Board, type Passage } from './passages.ts';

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
  const blocks = blocksOf(series, degree);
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
  const degrees = Array.from({ length: top }, (_, place) => place + 1);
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
      'Multiply out the commutators of the basis. In each column, their multiples add up to the word’s collected coefficient.',
    ),
    ...degrees.slice(1).flatMap((degree) => degreePassages(board, series, degree, collected[degree])),
    heading('Result'),
    ...degrees.map(part),
  ];
}
