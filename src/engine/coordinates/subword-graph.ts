import { keyOf, type MultiDegree } from '../../algebra/multi-degree.ts';
import type { Word } from '../../algebra/word.ts';
import { packWords } from '../bases/right-normed-rows.ts';

/**
 * How to get from the coefficients of x to those of [r,x] = r·x - x·r, on the subwords of one multi-degree.
 * A vector over the subwords is indexed from 1; entry 0 is always zero and stands for "does not apply".
 */
interface BracketStep {
  readonly inner: Subwords;
  /** For each subword r·w, the index of w. */
  readonly withoutFirst: Int32Array;
  /** For each subword w·r, the index of w. */
  readonly withoutLast: Int32Array;
}

/** The unbroken subwords of a block's Lyndon words that have one multi-degree. Only their coefficients are needed. */
export interface Subwords {
  readonly counts: MultiDegree;
  /** The length of a vector over them, with entry 0. */
  size: number;
  /** By letter r. The Lyndon words' subwords include all that a basis element's brackets lead to. */
  readonly steps: BracketStep[];
}

/** The distinct subwords of one length, numbered in order of appearance. */
interface Level {
  /** The number of the subword at each place, at word·degree + start. */
  readonly numbers: Int32Array;
  readonly groups: Subwords[];
  readonly indices: number[];
}

/** Numbers the subwords one letter longer by their shorter prefix and their last letter, and links them. */
function longerSubwords(shorter: Level, letters: Uint8Array, length: number, degree: number, alphabet: number): Level {
  const level: Level = { numbers: new Int32Array(letters.length), groups: [], indices: [] };
  const known = new Int32Array(shorter.groups.length * alphabet).fill(-1);
  const byCounts = new Map<string, Subwords>();
  const extensions = new Map<Subwords, Subwords[]>(shorter.groups.map((group) => [group, []]));
  const groupOf = (inner: Subwords, letter: number): Subwords => {
    const counts = inner.counts.with(letter, inner.counts[letter] + 1);
    const group = byCounts.get(keyOf(counts)) ?? { counts, size: 1, steps: [] };
    byCounts.set(keyOf(counts), group);
    return group;
  };

  const places: number[] = [];
  for (let first = 0; first < letters.length; first += degree) {
    for (let at = first; at + length <= first + degree; at++) {
      const prefix = shorter.numbers[at];
      const letter = letters[at + length - 1];
      if (known[prefix * alphabet + letter] < 0) {
        const inner = shorter.groups[prefix];
        const group = ((extensions.get(inner) as Subwords[])[letter] ??= groupOf(inner, letter));
        known[prefix * alphabet + letter] = places.push(at) - 1;
        level.groups.push(group);
        level.indices.push(group.size++);
      }
      level.numbers[at] = known[prefix * alphabet + letter];
    }
  }

  if (length === 1) return level;
  const link = (subword: number, letter: number, side: 'withoutFirst' | 'withoutLast', at: number): void => {
    const { steps, size } = level.groups[subword];
    const inner = shorter.groups[shorter.numbers[at]];
    steps[letter] ??= { inner, withoutFirst: new Int32Array(size), withoutLast: new Int32Array(size) };
    steps[letter][side][level.indices[subword]] = shorter.indices[shorter.numbers[at]];
  };
  places.forEach((at, subword) => {
    link(subword, letters[at], 'withoutFirst', at + 1);
    link(subword, letters[at + length - 1], 'withoutLast', at);
  });
  return level;
}

/** The top of the graph, whose subwords are the Lyndon words themselves, in their order. */
export function subwordGraph(counts: MultiDegree, words: readonly Word[]): Subwords {
  const letters = packWords(words);
  const degree = words[0].length;
  const empty = { counts: counts.map(() => 0), size: 2, steps: [] };
  let level: Level = { numbers: new Int32Array(letters.length), groups: [empty], indices: [1] };
  for (let length = 1; length <= degree; length++)
    level = longerSubwords(level, letters, length, degree, counts.length);
  return level.groups[0];
}

/** The steps that build a right-normed element, from the innermost bracket outwards. */
export function stepsOf(top: Subwords, element: Word): BracketStep[] {
  const steps: BracketStep[] = [];
  for (let k = 0, subwords = top; k < element.length - 1; k++) {
    const step = subwords.steps[element.charCodeAt(k)];
    steps.push(step);
    subwords = step.inner;
  }
  return steps.reverse();
}
