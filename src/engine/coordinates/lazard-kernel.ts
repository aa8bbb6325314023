import { leadingWords, forEachWord, totalOf, wordCount, type MultiDegree } from '../../algebra/multi-degree.ts';
import { bitLength } from '../../algebra/scalars/integer.ts';
import { multiDegreeDimension } from '../bases/counts.ts';
import type { HallBasisName } from '../bases/hall-orders.ts';
import { LANE_BITS, entryCount, lanesOf, type Lanes } from '../coefficients.ts';
import { downloadLanes, upload, withKernel, type Callbacks, type Kernel } from '../kernel/instance.ts';
import type { WordFormula } from '../words/plain-product.ts';
import { fillsByRuns } from './reach.ts';

export type WordNumerators = Lanes | WordFormula;

/** In the order of the constants in assembly/letters.ts. */
const ORDERS: readonly HallBasisName[] = ['lyndon', 'hall', 'hall-foliage', 'hall-count'];

/** The top lane holds 62 bits; a cell starts with one to spare. */
const TOP_LANE_BITS = 61;

/** `lazardInBigInt` in machine words, for a block that `lazardKernelTakes`. It adds lanes until nothing overflows. */
export function lazardInKernel(
  basis: HallBasisName,
  counts: MultiDegree,
  words: WordNumerators,
  monomials: number,
): Lanes | undefined {
  const present = counts.flatMap((count, generator) => (count > 0 ? [generator] : []));

  const source =
    'digits' in words || fillsByRuns(counts)
      ? words
      : listed(words, counts, basis === 'lyndon' ? leadingWords(counts) : Infinity);
  if (!source) return undefined;
  const dimension = multiDegreeDimension(counts);
  return withKernel((kernel, callbacks) => {
    for (let lanes = lanesFor(source, counts); ; lanes++) {
      kernel.releaseAll();
      kernel.beginLazard(ORDERS.indexOf(basis), counts.length, totalOf(counts), lanes, monomials, dimension);
      for (const generator of present.toReversed()) {
        kernel.addGenerator(generator, counts[generator], 'places' in source ? source.places[generator] : 0);
      }
      kernel.layOut();
      if ('digits' in source) kernel.fillFromList(upload(kernel, source.digits), source.width);
      else fillByRuns(kernel, callbacks, source, counts, lanes);
      const address = kernel.solveLazard();
      if (address !== 0) return downloadLanes(kernel, address, dimension * monomials);
    }
  });
}

function listed(formula: WordFormula, counts: MultiDegree, most: number): Lanes | undefined {
  const values: bigint[] = [];
  forEachWord(counts, (word) => values.push(formula.numerator(word)), most);
  return lanesOf(values);
}

/** A first guess from a sample, with a few bits for growth. */
function lanesFor(source: WordNumerators, counts: MultiDegree): number {
  const GROWTH_BITS = 4;
  const SAMPLE = 64;
  let bits: number;
  if ('digits' in source) {
    const { width, digits } = source;
    const stride = width * Math.ceil(entryCount(source) / SAMPLE);
    let top = 1;
    for (let at = width - 1; at < digits.length; at += stride) top = Math.max(top, Math.abs(digits[at]));
    bits = (width - 1) * LANE_BITS + Math.log2(top);
  } else {
    // Words with short runs have the largest coefficients.
    const word: number[] = [];
    for (let round = 0; word.length < totalOf(counts); round++) {
      counts.forEach((count, letter) => count > round && word.push(letter));
    }
    bits = bitLength(source.numerator(word));
  }
  return 1 + Math.max(0, Math.ceil((bits + GROWTH_BITS - TOP_LANE_BITS) / LANE_BITS));
}

/** An upper bound on the classes of words in a block. */
function classCount({ endLetter }: WordFormula, counts: MultiDegree): number {
  const degree = totalOf(counts);
  // Hardy and Ramanujan's first term is above the number of partitions.
  const partitions = Math.exp(Math.PI * Math.sqrt((2 * degree) / 3)) / (4 * Math.sqrt(3) * degree);
  const descents = counts.filter((count) => count > 0).length > 2 ? degree : 1;
  return Math.min(wordCount(counts), partitions * descents * (endLetter === undefined ? 1 : 2 * degree));
}

function fillByRuns(
  kernel: Kernel,
  callbacks: Callbacks,
  formula: WordFormula,
  counts: MultiDegree,
  lanes: number,
): void {
  const shift = BigInt(LANE_BITS);
  let views = { word: new Uint8Array(0), cells: new BigInt64Array(0) };
  callbacks.writeCoefficient = (word, cell) => {
    // A view is emptied when the kernel's memory grows.
    if (views.cells.length === 0) {
      const { buffer } = kernel.memory;
      views = { word: new Uint8Array(buffer, word, totalOf(counts)), cells: new BigInt64Array(buffer) };
    }
    let value = formula.numerator(views.word);
    let at = cell / 8;
    for (let lane = 1; lane < lanes; lane++, value >>= shift) views.cells[at++] = BigInt.asUintN(LANE_BITS, value);
    views.cells[at] = value;
    return BigInt.asIntN(TOP_LANE_BITS + 1, value) === value;
  };
  kernel.fillByRuns(formula.endLetter ?? -1, Math.ceil(Math.log2(2 * classCount(formula, counts))));
}
