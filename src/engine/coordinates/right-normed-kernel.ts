import { totalOf, type MultiDegree } from '../../algebra/multi-degree.ts';
import { abs, bitLength } from '../../algebra/scalars/integer.ts';
import { lettersOf, wordOf, type Word } from '../../algebra/word.ts';
import { lyndonWords, reversed } from '../bases/chibrikov.ts';
import { packWords, rightNormedWords, unpackWords } from '../bases/right-normed-rows.ts';
import { allocate, upload, withKernel, type Kernel } from '../kernel/instance.ts';
import type { WordCoefficient } from './lazard.ts';
import { subwordGraph } from './subword-graph.ts';

/** As in assembly/panels.ts. The pivots are below the degree, and so below it. */
const PRIME = 251n;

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

/**
 * `rightNormedInBigInt` by Dixon's lifting, level by level: find the digits d with d·M = b modulo the prime, go on with
 * (b - d·M)/prime, and stop at zero. d·M is exact, so that proves the digits right.
 */
export function rightNormedInKernel(
  counts: MultiDegree,
  coefficients: readonly WordCoefficient[],
  onFraction?: (fraction: number) => void,
): bigint[][] {
  const degree = totalOf(counts);
  const lyndon = lyndonWords(counts);
  const elements = unpackWords(rightNormedWords(packWords(lyndon), degree), degree);
  const z = wordOf([counts.findLastIndex((count) => count > 0)]);
  const rows = lyndon
    .map((word, position) => ({ position, ...levelAndWord(word, z) }))
    .sort((a, b) => a.level - b.level);
  const rests = coefficients.map((coefficientOf) => rows.map(({ word }) => coefficientOf(lettersOf(word))));
  const solutions = coefficients.map(() => rows.map(() => 0n));

  withKernel((kernel) => {
    const whole = uploadGraph(
      kernel,
      rows.map(({ word }) => word),
      counts.length,
    );
    for (let first = 0, size; first < rows.length; first += size) {
      const own = rows.filter(({ level }) => level === rows[first].level);
      size = own.length;
      const marked = kernel.mark();
      const spelled = own.map(({ position }) => elements[position]);
      const letters = upload(kernel, packWords(spelled));
      const sorted = upload(
        kernel,
        Int32Array.from([...own.keys()].sort((a, b) => (spelled[a] < spelled[b] ? -1 : 1))),
      );
      const [residuesAt, digitsAt] = [allocate(kernel, 4 * size), allocate(kernel, 2 * size + 32)];
      kernel.setMatrix(
        uploadGraph(
          kernel,
          own.map(({ word }) => word),
          counts.length,
        ),
        letters,
      );
      kernel.beginElimination(size);
      for (let reduced = 0; reduced < size; reduced = kernel.reducePanel())
        if (first === 0) onFraction?.(reduced / size);
      kernel.setMatrix(whole, letters);

      rests.forEach((rest, m) => {
        const ownRest = rest.slice(first, first + own.length);
        // Coordinates of a Lie element are whole numbers, and not much longer than its coefficients.
        const limit = 1n << BigInt(bitLength(ownRest.reduce((sum, value) => sum + abs(value), 0n)) + degree ** 2 + 8);
        for (let scale = 1n; ownRest.some((value) => value !== 0n); scale *= PRIME) {
          if (scale > limit) throw new Error('The right-normed coordinates do not end.');
          new Int32Array(kernel.memory.buffer, residuesAt).set(ownRest.map((value) => Number(value % PRIME)));
          kernel.solveModulo(residuesAt, digitsAt);
          const sharesAt = kernel.combineRows(digitsAt, sorted, own.length) >>> 0;
          const shares = new BigInt64Array(kernel.memory.buffer, sharesAt, rows.length);
          const digits = new Int16Array(kernel.memory.buffer, digitsAt, own.length);
          own.forEach(({ position }, k) => {
            const left = ownRest[k] - shares[first + k];
            if (left % PRIME !== 0n) throw new Error('The solution modulo the prime is wrong.');
            ownRest[k] = left / PRIME;
            solutions[m][position] += BigInt(digits[k]) * scale;
          });
          for (let k = first + own.length; k < rows.length; k++) rest[k] -= shares[k] * scale;
        }
      });
      kernel.release(marked);
    }
  });
  return solutions;
}

/** A digit's share must fit 64 bits, where a bracket of n letters has 2^(n-1) words, and a sum of residues 32 bits. */
export function liftingTakes(size: number, degree: number): boolean {
  return size * 2 ** (7 + degree - 1) < 2 ** 63 && size < 2 ** 17;
}
