import { rankOf, type MultiDegree } from '../../algebra/multi-degree.ts';
import { UNIT } from '../../algebra/scalars/monomial.ts';
import type { LieBasis } from '../bases/tables.ts';
import { integerAt, lanesOf, type Block, type Lanes, type Part } from '../coefficients.ts';
import { hasKernel, type Arithmetic } from '../kernel/instance.ts';
import { wordFormulaOf, type PlainProduct } from '../words/plain-product.ts';
import { lazardInKernel, lazardKernelTakes, type WordNumerators } from './lazard-kernel.ts';
import { lazardInBigInt, type WordCoefficient } from './lazard.ts';
import { rightNormedCoordinates } from './right-normed.ts';

/** A block of a Lie element: its word coefficients in a list, or a series that has a formula for them. */
export type WordBlock = Block | { readonly multiDegree: MultiDegree; readonly product: PlainProduct };

/** The block's coordinates, in the order of its rows. */
export function toCoordinates(
  basis: LieBasis,
  block: WordBlock,
  arithmetic: Arithmetic = 'auto',
  onFraction?: (fraction: number) => void,
): Block {
  const { multiDegree: counts } = block;
  const given = partsOf(block);
  const useKernel = arithmetic !== 'bigint' && hasKernel();
  const byWord = given.map(({ numerators }) => coefficientOf(numerators, counts));
  let solved: (Lanes | undefined)[];
  if (basis === 'right-normed') solved = rightNormedCoordinates(counts, byWord, useKernel, onFraction);
  else if (useKernel && typeof basis === 'string' && lazardKernelTakes(basis, counts)) {
    solved = given.map(({ numerators }) => lazardInKernel(basis, counts, numerators));
  } else solved = byWord.map((coefficient) => lanesOf(lazardInBigInt(basis, counts, coefficient)));
  const parts = solved.flatMap((numerators, k): Part[] => (numerators ? [{ ...given[k], numerators }] : []));
  return { multiDegree: counts, parts };
}

function partsOf(block: WordBlock): readonly (Omit<Part, 'numerators'> & { numerators: WordNumerators })[] {
  if ('parts' in block) return block.parts;
  const formula = wordFormulaOf(block.product, block.multiDegree);
  return [{ monomial: UNIT, denominator: formula.denominator, numerators: formula }];
}

function coefficientOf(words: WordNumerators, counts: MultiDegree): WordCoefficient {
  return 'digits' in words ? (word) => integerAt(words, rankOf(word, counts.length)) : (word) => words.numerator(word);
}
