import { rankOf, totalOf, type MultiDegree } from '../../algebra/multi-degree.ts';
import { UNIT } from '../../algebra/scalars/monomial.ts';
import type { LieBasis } from '../bases/tables.ts';
import { entryCount, integerAt, lanesOf, type Block, type Lanes } from '../coefficients.ts';
import { hasKernel, type Arithmetic } from '../kernel/instance.ts';
import { wordFormulaOf, type PlainProduct } from '../words/plain-product.ts';
import { lazardInKernel, type WordNumerators } from './lazard-kernel.ts';
import { lazardInBigInt, type WordCoefficient } from './lazard.ts';
import { lazardKernelTakes, liftingTakes } from './reach.ts';
import { rightNormedInKernel } from './right-normed-kernel.ts';
import { rightNormedInBigInt } from './right-normed.ts';

/** A block of a Lie element: its word coefficients in a list, or a series that has a formula for them. */
export type WordBlock = Block | { readonly multiDegree: MultiDegree; readonly product: PlainProduct };

/** The block's coordinates, in the order of its rows. Undefined if all are zero. */
export function toCoordinates(
  basis: LieBasis,
  block: WordBlock,
  arithmetic: Arithmetic = 'auto',
  onFraction?: (fraction: number) => void,
): Block | undefined {
  const { multiDegree: counts } = block;
  // The generators are in every basis.
  if ('monomials' in block && totalOf(counts) === 1) return block;
  const { monomials, denominator, numerators: words } = 'product' in block ? byFormula(block.product, counts) : block;
  const useKernel = arithmetic !== 'bigint' && hasKernel();
  let numerators: Lanes | undefined;
  if (useKernel && basis !== 'right-normed' && typeof basis === 'string' && lazardKernelTakes(basis, counts)) {
    numerators = lazardInKernel(basis, counts, words, monomials.length);
  } else {
    const byWord = monomials.map((_, m) => coefficientOf(words, counts, m, monomials.length));
    const lifts = useKernel && basis === 'right-normed' && liftingTakes(counts);
    const solved =
      basis === 'right-normed'
        ? ((lifts ? rightNormedInKernel(counts, byWord, onFraction) : undefined) ?? rightNormedInBigInt(counts, byWord))
        : byWord.map((coefficient) => lazardInBigInt(basis, counts, coefficient));
    numerators = lanesOf(solved[0].flatMap((_, position) => solved.map((values) => values[position])));
  }
  return numerators && { multiDegree: counts, monomials, denominator, numerators };
}

function byFormula(product: PlainProduct, counts: MultiDegree) {
  const formula = wordFormulaOf(product, counts);
  return { monomials: [UNIT], denominator: formula.denominator, numerators: formula };
}

/** A list may end after its leading words. No coordinate depends on the others. */
function coefficientOf(
  words: WordNumerators,
  counts: MultiDegree,
  monomial: number,
  monomials: number,
): WordCoefficient {
  if (!('digits' in words)) return (word) => words.numerator(word);
  return (word) => {
    const index = rankOf(word, counts.length) * monomials + monomial;
    return index < entryCount(words) ? integerAt(words, index) : 0n;
  };
}
