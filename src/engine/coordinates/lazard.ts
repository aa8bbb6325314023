import { forEachWord, rankOf, totalOf, type MultiDegree } from '../../algebra/multi-degree.ts';
import {
  bracketElement,
  generatorElement,
  hallOrderOf,
  rowOrderOf,
  type HallBasisName,
  type HallElement,
  type HallOrder,
} from '../bases/hall-orders.ts';

/** The coefficient of a word, given by the numbers of its letters. */
export type WordCoefficient = (word: readonly number[]) => bigint;

interface Letter {
  readonly element: HallElement;
  readonly count: number;
}

/** The letter [..[[x,a],a]..,a] with `power` times a, where x is the old letter number `source`. */
interface NewLetter extends Letter {
  readonly source: number;
  readonly power: number;
}

/**
 * A Lie element's coordinates in a Hall basis, in row order, by Lazard elimination in plain BigInt arithmetic.
 * This is the reference and the fallback for the WebAssembly kernel; docs/method.md explains the steps.
 */
export function lazardCoordinates(
  basis: HallBasisName | HallOrder,
  counts: MultiDegree,
  coefficient: WordCoefficient,
): bigint[] {
  const order = hallOrderOf(basis);
  const found: { element: HallElement; value: bigint }[] = [];

  function eliminate(letters: readonly Letter[], coefficientOf: WordCoefficient): void {
    const present = letters.flatMap((letter, number) => (letter.count > 0 ? [number] : []));
    const least = present.reduce((a, b) => (order(letters[a].element, letters[b].element) < 0 ? a : b));
    const { element: a, count: total } = letters[least];
    if (present.length === 1) {
      if (total === 1) found.push({ element: a, value: coefficientOf([least]) });
      return;
    }

    const others = letters.map((letter, number) => (number === least ? 0 : letter.count));
    const slots = totalOf(others);
    const size = compositionCounts(slots, total);
    const polynomials: bigint[][] = [];
    forEachWord(others, (xs) => {
      const polynomial: bigint[] = [];
      forEachFilling(xs, least, total, (word) => polynomial.push(coefficientOf(word)));
      substitute(polynomial, 0, slots, total, size);
      polynomials.push(polynomial);
    });

    const brackets = letters.map(({ element }, source) => adjointPowers(element, a, others[source] > 0 ? total : 0));
    forEachSplit(others, total, brackets, (child) =>
      eliminate(child, (word) => {
        let [row, rest] = [0, total];
        const xs = word.map((letter, slot) => {
          row += size[slots - slot][rest] - size[slots - slot][(rest -= child[letter].power)];
          return child[letter].source;
        });
        return polynomials[rankOf(xs, letters.length)][row];
      }),
    );
  }

  eliminate(
    counts.map((count, generator) => ({ element: generatorElement(generator), count })),
    coefficient,
  );
  const rowOrder = rowOrderOf(basis);
  return found.sort((x, y) => rowOrder(x.element, y.element)).map(({ value }) => value);
}

/** `[m][k]` is the number of ways to write k as a sum of m whole numbers in order. */
function compositionCounts(slots: number, total: number): number[][] {
  const size = [Array.from({ length: total + 1 }, (_, k) => Number(k === 0))];
  for (let m = 1; m <= slots; m++) {
    let sum = 0;
    size.push(size[m - 1].map((count) => (sum += count)));
  }
  return size;
}

/** Visits x1 a^k1 ... xm a^km for all (k1..km) with the given total, in their lexicographic order. */
function forEachFilling(xs: readonly number[], a: number, total: number, visit: (word: number[]) => void): void {
  const word = new Array<number>(xs.length + total).fill(a);
  const place = (slot: number, used: number): void => {
    word[slot + used] = xs[slot];
    if (slot === xs.length - 1) visit(word);
    else for (let next = used; next <= total; next++) place(slot + 1, next);
    word[slot + used] = a;
  };
  place(0, 0);
}

/** Substitutes u_i = v_1 + ... + v_i in the polynomial in m variables and of degree k that begins at `start`. */
function substitute(polynomial: bigint[], start: number, m: number, k: number, size: number[][]): void {
  if (m < 2 || k === 0) return;
  const end = start + size[m][k];
  for (let rest = 1; rest <= k; rest++) substitute(polynomial, end - size[m][rest], m - 1, rest, size);

  // Now u_2 = u_1 + v_2: a Taylor shift for each degree `tail` in the later variables.
  for (let tail = 0; tail < k; tail++) {
    const length = size[m - 2][tail];
    const rowOf = (k2: number): number => end - size[m][tail + k2] + size[m - 1][tail + k2] - size[m - 1][tail];
    for (let lowest = 0; lowest < k - tail && length > 0; lowest++) {
      for (let k2 = k - tail - 1; k2 >= lowest; k2--) {
        const [to, from] = [rowOf(k2), rowOf(k2 + 1)];
        for (let column = 0; column < length; column++) polynomial[to + column] += polynomial[from + column];
      }
    }
  }
}

/** x, [x,a], [[x,a],a] and so on. */
function adjointPowers(x: HallElement, a: HallElement, highest: number): HallElement[] {
  const powers = [x];
  for (let power = 0; power < highest; power++) powers.push(bracketElement(powers[power], a));
  return powers;
}

/** Visits every multiset of new letters that uses each old letter as often as `counts` says, and a `total` times. */
function forEachSplit(
  counts: MultiDegree,
  total: number,
  brackets: readonly (readonly HallElement[])[],
  visit: (letters: readonly NewLetter[]) => void,
): void {
  const choose = (chosen: NewLetter[], source: number, copies: number, below: number, rest: number): void => {
    if (copies === 0) {
      if (source + 1 < counts.length) choose(chosen, source + 1, counts[source + 1], total + 1, rest);
      else if (rest === 0) visit(chosen);
      return;
    }
    for (let power = Math.min(below - 1, rest); power >= 0; power--) {
      for (let count = power === 0 ? copies : 1; count <= copies && count * power <= rest; count++) {
        const letter = { element: brackets[source][power], count, source, power };
        choose([...chosen, letter], source, copies - count, power, rest - count * power);
      }
    }
  };
  choose([], 0, counts[0], total + 1, total);
}
