import { keyOf, type MultiDegree } from '../../algebra/multi-degree.ts';
import type { Word } from '../../algebra/word.ts';
import { packWords } from '../bases/right-normed-rows.ts';

/**
 * The unbroken subwords of some words of one block. In [r,x] = r·x - x·r their coefficients follow from those in x, and
 * no others are needed. They are numbered by length, and then by groups of one multi-degree. The last group is the
 * words themselves, in their order.
 */
export interface SubwordGraph {
  readonly alphabet: number;
  /** For each subword, the one that is left without its first or last letter. */
  readonly withoutFirst: Int32Array;
  readonly withoutLast: Int32Array;
  /** Each group's first subword, and then their number. */
  readonly groupStarts: Int32Array;
  /** The first group of each length from 1, and then their number. */
  readonly firstGroups: Int32Array;
  /** At group·alphabet + letter: the group that has one such letter less. */
  readonly innerGroups: Int32Array;
}

export function subwordGraph(words: readonly Word[], alphabet: number): SubwordGraph {
  const letters = packWords(words);
  const degree = words[0].length;
  const [withoutFirst, withoutLast, groupStarts, firstGroups, innerGroups]: number[][] = [[], [], [0], [0], []];
  /** For the last length, each counted from its first: the subword at each place, and each subword's group. */
  const numbers = new Int32Array(letters.length);
  let groups = new Int32Array(1);
  let multiDegrees: MultiDegree[] = [new Array<number>(alphabet).fill(0)];

  for (let length = 1; length <= degree; length++) {
    // A subword is known by its prefix and its last letter, and so is a group.
    const known = new Int32Array(groups.length * alphabet).fill(-1);
    const longerGroups = new Int32Array(multiDegrees.length * alphabet).fill(-1);
    const byCounts = new Map<string, number>();
    const longer: { counts: MultiDegree; places: number[] }[] = [];
    const [firstInner, firstGroup] = [firstGroups.at(-2) ?? 0, firstGroups[length - 1]];
    const groupOf = (inner: number, letter: number): number => {
      const counts = multiDegrees[inner].with(letter, multiDegrees[inner][letter] + 1);
      const group = byCounts.get(keyOf(counts)) ?? longer.push({ counts, places: [] }) - 1;
      byCounts.set(keyOf(counts), group);
      return (longerGroups[inner * alphabet + letter] = group);
    };
    for (let first = 0; first < letters.length; first += degree) {
      for (let at = first; at + length <= first + degree; at++) {
        const letter = letters[at + length - 1];
        if (known[numbers[at] * alphabet + letter] >= 0) continue;
        known[numbers[at] * alphabet + letter] = 0;
        const group = longerGroups[groups[numbers[at]] * alphabet + letter];
        longer[group >= 0 ? group : groupOf(groups[numbers[at]], letter)].places.push(at);
      }
    }

    const [shorterStart, start, innerOf] = [groupStarts[firstInner], withoutFirst.length, groups];
    groups = new Int32Array(longer.reduce((count, { places }) => count + places.length, 0));
    longer.forEach(({ places }, group) => {
      innerGroups.push(...new Array<number>(alphabet).fill(-1));
      for (const at of places) {
        const [prefix, suffix] = [numbers[at], length > 1 ? numbers[at + 1] : 0];
        innerGroups[(firstGroup + group) * alphabet + letters[at]] = firstInner + innerOf[suffix];
        innerGroups[(firstGroup + group) * alphabet + letters[at + length - 1]] = firstInner + innerOf[prefix];
        known[prefix * alphabet + letters[at + length - 1]] = withoutFirst.length - start;
        groups[withoutFirst.length - start] = group;
        withoutFirst.push(shorterStart + suffix);
        withoutLast.push(shorterStart + prefix);
      }
      groupStarts.push(withoutFirst.length);
    });
    firstGroups.push(firstGroup + longer.length);
    multiDegrees = longer.map(({ counts }) => counts);
    for (let first = 0; first < letters.length; first += degree) {
      for (let at = first; at + length <= first + degree; at++)
        numbers[at] = known[numbers[at] * alphabet + letters[at + length - 1]];
    }
  }
  return {
    alphabet,
    withoutFirst: new Int32Array(withoutFirst),
    withoutLast: new Int32Array(withoutLast),
    groupStarts: new Int32Array(groupStarts),
    firstGroups: new Int32Array(firstGroups),
    innerGroups: new Int32Array(innerGroups),
  };
}

/** The coefficients of the words in a right-normed element that has one of them at least. */
export function coefficientsIn(graph: SubwordGraph, element: Word): bigint[] {
  const { alphabet, withoutFirst, withoutLast, groupStarts, innerGroups } = graph;
  const expand = (group: number, depth: number): bigint[] => {
    if (depth === element.length - 1) return [1n];
    const inner = innerGroups[group * alphabet + element.charCodeAt(depth)];
    const values = expand(inner, depth + 1);
    const at = (subword: number): bigint =>
      subword < groupStarts[inner] ? 0n : (values.at(subword - groupStarts[inner]) ?? 0n);
    const start = groupStarts[group];
    return Array.from(
      { length: groupStarts[group + 1] - start },
      (_, k) => at(withoutFirst[start + k]) - at(withoutLast[start + k]),
    );
  };
  return expand(groupStarts.length - 2, 0);
}
