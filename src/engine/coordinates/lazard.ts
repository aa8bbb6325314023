import { forEachWord, rankOf, totalOf, type MultiDegree } from '../../algebra/multi-degree.ts';
import {
  bracketElement,
  generatorElement,
  hallOrderOf,
  rowOrderOf,
  type HallBasis,
  type HallElement,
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
 * A Lie element's coordinates in a Hall basis, in row order: the reference and the fallback for `lazardInKernel`.
 *
 * Lazard elimination (Reutenauer, Free Lie Algebras): if a is the least letter, a Lie element without a term in a
 * alone is one in the new letters x_j = [..[[x,a],a]..,a] with j times a. Write the word x a^k1 y a^k2 ... as the
 * monomial u1^k1·u2^k2···, and leave out the words that start with a. Then the product x_j1·y_j2··· is
 * u1^j1·(u2-u1)^j2···, so its coefficient is that of v1^j1·v2^j2··· after substituting u_i = v_1 + ... + v_i.
 */
export function lazardInBigInt(basis: HallBasis, counts: MultiDegree, coefficient: WordCoefficient): bigint[] {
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
    const compositions = compositionCounts(slots, total);
    const polynomials: bigint[][] = [];
    forEachWord(others, (xs) => {
      const polynomial: bigint[] = [];
      forEachFilling(xs, least, total, (word) => polynomial.push(coefficientOf(word)));
      substitutePartialSums(polynomial, 0, slots, total, compositions);
      polynomials.push(polynomial);
    });

    const brackets = letters.map(({ element }, source) => adjointPowers(element, a, others[source] > 0 ? total : 0));
    forEachSplit(others, total, brackets, (child) =>
      eliminate(child, (word) => {
        let [row, rest] = [0, total];
        const xs = word.map((letter, slot) => {
          row += compositions[slots - slot][rest] - compositions[slots - slot][(rest -= child[letter].power)];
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
  const compositions = [Array.from({ length: total + 1 }, (_, k) => Number(k === 0))];
  for (let m = 1; m <= slots; m++) {
    let sum = 0;
    compositions.push(compositions[m - 1].map((count) => (sum += count)));
  }
  return compositions;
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

/**
 * Substitutes u_i = v_1 + ... + v_i in a homogeneous polynomial of degree k in m variables, whose coefficients
 * stand from `start` on, by ascending (k1..km). First u_i = u_2 + v_3 + ... + v_i for each power of u_1.
 */
function substitutePartialSums(
  polynomial: bigint[],
  start: number,
  m: number,
  k: number,
  compositions: number[][],
): void {
  if (m < 2 || k === 0) return;
  const end = start + compositions[m][k];
  for (let rest = 1; rest <= k; rest++)
    substitutePartialSums(polynomial, end - compositions[m][rest], m - 1, rest, compositions);

  // Then u_2 = u_1 + v_2, a Taylor shift p(u) -> p(u + 1) by Horner's rule: c[k2] += c[k2 + 1], from the top down
  // to each `lowest` in turn. The monomials of one degree in v_3..v_m stand side by side, and shift together.
  for (let laterDegree = 0; laterDegree < k; laterDegree++) {
    const columns = compositions[m - 2][laterDegree];
    const rowOf = (k2: number): number =>
      end -
      compositions[m][laterDegree + k2] +
      compositions[m - 1][laterDegree + k2] -
      compositions[m - 1][laterDegree];
    for (let lowest = 0; lowest < k - laterDegree && columns > 0; lowest++) {
      for (let k2 = k - laterDegree - 1; k2 >= lowest; k2--) {
        const [to, from] = [rowOf(k2), rowOf(k2 + 1)];
        for (let column = 0; column < columns; column++) polynomial[to + column] += polynomial[from + column];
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
