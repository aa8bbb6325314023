import { totalOf, type MultiDegree } from '../../algebra/multi-degree.ts';
import { abs, bitLength } from '../../algebra/scalars/integer.ts';
import { lettersOf, wordOf, type Word } from '../../algebra/word.ts';
import { lyndonWords, reversed } from '../bases/chibrikov.ts';
import { packWords, rightNormedWords, unpackWords } from '../bases/right-normed-rows.ts';
import { allocate, upload, withKernel, type Kernel } from '../kernel/instance.ts';
import type { WordCoefficient } from './lazard.ts';
import { subwordGraph } from './subword-graph.ts';

/** As in assembly/matrix.ts. */
const PANEL_ROWS = 32;
const RESIDUE_BITS = 16;
/** Even pivots spoil the top bits of a solution. If they spoil more, shorter digits are tried. */
const DIGIT_BITS = [13, 9, 5];

/** A Lyndon word's length, or else that of the Lyndon word whose power it is a prefix of. */
function periodOf(word: Word, length: number): number {
  let period = 1;
  for (let at = 1; at < length; at++) if (word.charCodeAt(at) > word.charCodeAt(at - period)) period = at + 1;
  return period;
}

/**
 * With z the last letter, R(wz) = [z,R(w)] for a Lyndon word w. An element's level is the number of such z. A word that
 * starts with another letter and ends in z^k has the coefficient 0 in all levels above k, so the levels can be solved in
 * turn. Each element gets such a word: its Lyndon word p·s·z^k with s reversed, if s ends in z and p is the period before that.
 */
function levelAndWord(lyndon: Word, z: string): { level: number; word: Word } {
  for (let length = lyndon.length; ; length--) {
    const level = lyndon.length - length;
    if (lyndon[length - 1] !== z || length === 1) return { level, word: lyndon };
    const period = periodOf(lyndon, length - 1);
    if (period < length - 1)
      return { level, word: lyndon.slice(0, period) + reversed(lyndon.slice(period, length)) + z.repeat(level) };
  }
}

/** In the layout of assembly/matrix.ts. */
function uploadGraph(kernel: Kernel, words: readonly Word[], alphabet: number): number {
  const { withoutFirst, withoutLast, groupStarts, firstGroups, innerGroups } = subwordGraph(words, alphabet);
  const tables = [withoutFirst, withoutLast, groupStarts, firstGroups, innerGroups].map((table) =>
    upload(kernel, table),
  );
  return upload(kernel, Uint32Array.of(alphabet, words[0].length, ...tables));
}

/** Factors the square matrix of a level, and returns what `lift` needs. */
function eliminate(
  kernel: Kernel,
  words: readonly Word[],
  elements: readonly Word[],
  alphabet: number,
  onFraction?: (fraction: number) => void,
) {
  const size = elements.length;
  const letters = upload(kernel, packWords(elements));
  const order = Int32Array.from([...elements.keys()].sort((a, b) => (elements[a] < elements[b] ? -1 : 1)));
  const [sorted, digitsAt] = [upload(kernel, order), allocate(kernel, 2 * (size + PANEL_ROWS))];
  kernel.setMatrix(uploadGraph(kernel, words, alphabet), letters);
  kernel.beginElimination(size);
  for (let reduced = 0; reduced < size; reduced = kernel.reducePanel()) onFraction?.(reduced / size);
  return { size, degree: elements[0].length, letters, sorted, digitsAt };
}

/**
 * Dixon's lifting for the level whose words start at `first`: find digits d with d·M = b modulo 2^k, go on with
 * (b - d·M)/2^k, and stop at zero. d·M is exact, so that proves the digits right. It is taken off the later words too.
 */
function lift(
  kernel: Kernel,
  level: ReturnType<typeof eliminate>,
  coefficients: bigint[],
  first: number,
  bits: number,
): bigint[] | undefined {
  const { size, degree, sorted, digitsAt } = level;
  const rest = coefficients.slice(first, first + size);
  const later = coefficients.slice(first + size);
  const solution = rest.map(() => 0n);
  const digits = new Int16Array(kernel.memory.buffer, digitsAt, size);
  // The coordinates of a Lie element are whole numbers, and not much longer than its coefficients.
  const longest = bitLength(rest.reduce((sum, value) => sum + abs(value), 0n)) + degree ** 2;
  for (let shift = 0n; rest.some((value) => value !== 0n);) {
    for (let k = 0; k < size; k++) digits[k] = Number(BigInt.asIntN(RESIDUE_BITS, rest[k]));
    kernel.solveModulo(digitsAt);
    if (shift > longest) return undefined;
    for (let k = 0; k < size; k++) digits[k] = (digits[k] << (32 - bits)) >> (32 - bits);
    const sharesAt = kernel.combineRows(digitsAt, sorted, size) >>> 0;
    const [shares, step] = [new BigInt64Array(kernel.memory.buffer, sharesAt, coefficients.length), BigInt(bits)];
    for (let k = 0; k < size; k++) {
      const left = rest[k] - shares[first + k];
      if (BigInt.asUintN(bits, left) !== 0n) return undefined;
      rest[k] = left >> step;
      solution[k] += BigInt(digits[k]) << shift;
    }
    for (let k = 0; k < later.length; k++) later[k] -= shares[first + size + k] << shift;
    shift += step;
  }
  later.forEach((value, k) => (coefficients[first + size + k] = value));
  return solution;
}

/** `rightNormedInBigInt` for Lie elements, level by level. Undefined if the lifting finds no solution. */
export function rightNormedInKernel(
  counts: MultiDegree,
  coefficients: readonly WordCoefficient[],
  onFraction?: (fraction: number) => void,
): bigint[][] | undefined {
  const degree = totalOf(counts);
  const lyndon = lyndonWords(counts);
  const z = wordOf([counts.findLastIndex((count) => count > 0)]);
  const rows = unpackWords(rightNormedWords(packWords(lyndon), degree), degree)
    .map((element, position) => ({ element, position, ...levelAndWord(lyndon[position], z) }))
    .sort((a, b) => a.level - b.level);
  const words = rows.map(({ word }) => word);
  const rests = coefficients.map((coefficientOf) => words.map((word) => coefficientOf(lettersOf(word))));
  const solutions = coefficients.map(() => rows.map(() => 0n));

  return withKernel((kernel) => {
    const whole = uploadGraph(kernel, words, counts.length);
    for (let first = 0; first < rows.length;) {
      const own = rows.filter(({ level }) => level === rows[first].level);
      const marked = kernel.mark();
      const elements = own.map(({ element }) => element);
      const level = eliminate(
        kernel,
        words.slice(first, first + own.length),
        elements,
        counts.length,
        first === 0 ? onFraction : undefined,
      );
      kernel.setMatrix(whole, level.letters);
      for (const [m, rest] of rests.entries()) {
        const solution = DIGIT_BITS.reduce<bigint[] | undefined>(
          (found, bits) => found ?? lift(kernel, level, rest, first, bits),
          undefined,
        );
        if (!solution) return undefined;
        own.forEach(({ position }, k) => (solutions[m][position] = solution[k]));
      }
      kernel.release(marked);
      first += own.length;
    }
    return solutions;
  });
}
