import { rankOf, type MultiDegree } from '../../algebra/multi-degree.ts';
import { UNIT } from '../../algebra/scalars/monomial.ts';
import { lettersOf } from '../../algebra/word.ts';
import { lyndonWords, rightNormedWord } from '../bases/chibrikov.ts';
import type { HallBasisName, HallOrder } from '../bases/hall-orders.ts';
import { packWords, rightNormedWords, unpackWords } from '../bases/right-normed-rows.ts';
import type { LieBasis } from '../bases/tables.ts';
import { integerAt, lanesOf, type Block, type Lanes, type Part } from '../coefficients.ts';
import { hasKernel, type Arithmetic } from '../kernel/instance.ts';
import { wordFormulaOf, type PlainProduct, type WordFormula } from '../words/plain-product.ts';
import { lazardInKernel, lazardKernelTakes } from './lazard-kernel.ts';
import { lazardInBigInt, type WordCoefficient } from './lazard.ts';
import { bigIntSolver, liftingTakes, solveByLifting } from './right-normed.ts';
import { subwordGraph } from './subword-graph.ts';

/** A block of a Lie element: its word coefficients in a list, or a series that has a formula for them. */
export type WordBlock = Block | { readonly multiDegree: MultiDegree; readonly product: PlainProduct };

type Words = Lanes | WordFormula;

/** The block's coordinates, in the order of its rows. */
export function toCoordinates(
  basis: LieBasis,
  block: WordBlock,
  arithmetic: Arithmetic = 'auto',
  onFraction?: (fraction: number) => void,
): Block {
  const { multiDegree } = block;
  const given = partsOf(block);
  const words = given.map(({ numerators }) => numerators);
  const solved =
    basis === 'right-normed'
      ? rightNormedCoordinates(multiDegree, words, arithmetic, onFraction)
      : words.map(hallSolver(basis, multiDegree, arithmetic));
  const parts = solved.flatMap((numerators, k): Part[] => (numerators ? [{ ...given[k], numerators }] : []));
  return { multiDegree, parts };
}

function partsOf(block: WordBlock): readonly (Omit<Part, 'numerators'> & { numerators: Words })[] {
  if ('parts' in block) return block.parts;
  const formula = wordFormulaOf(block.product, block.multiDegree);
  return [{ monomial: UNIT, denominator: formula.denominator, numerators: formula }];
}

function coefficientOf(words: Words, counts: MultiDegree): WordCoefficient {
  return 'digits' in words ? (word) => integerAt(words, rankOf(word, counts.length)) : (word) => words.numerator(word);
}

type Solver = (words: Words) => Lanes | undefined;

function hallSolver(basis: HallBasisName | HallOrder, counts: MultiDegree, arithmetic: Arithmetic): Solver {
  if (arithmetic !== 'bigint' && typeof basis === 'string' && hasKernel() && lazardKernelTakes(basis, counts)) {
    return (words) => lazardInKernel(basis, counts, words);
  }
  return (words) => lanesOf(lazardInBigInt(basis, counts, coefficientOf(words, counts)));
}

/** The matrix does not depend on the expression, so all parts of a block share its elimination. */
function rightNormedCoordinates(
  counts: MultiDegree,
  parts: readonly Words[],
  arithmetic: Arithmetic,
  onFraction?: (fraction: number) => void,
): (Lanes | undefined)[] {
  const lyndon = lyndonWords(counts);
  const graph = subwordGraph(counts, lyndon);
  const { length } = lyndon[0];
  const elements =
    arithmetic === 'bigint'
      ? lyndon.map(rightNormedWord)
      : unpackWords(rightNormedWords(packWords(lyndon), length), length);
  const onLyndonWords = (words: Words): bigint[] => lyndon.map(lettersOf).map(coefficientOf(words, counts));
  if (arithmetic !== 'bigint' && hasKernel() && liftingTakes(elements.length, length)) {
    return solveByLifting(graph, elements, parts, onLyndonWords, onFraction);
  }
  const solve = bigIntSolver(graph, elements);
  return parts.map((words) => lanesOf(solve(onLyndonWords(words))));
}
