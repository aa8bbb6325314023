import { cached } from '../basics/caching.ts';
import { factorial } from './scalars/integer.ts';

/** How often each letter occurs. The words of one multi-degree form a block, in lexicographic order. */
export type MultiDegree = readonly number[];

export function totalOf(counts: MultiDegree): number {
  return counts.reduce((total, count) => total + count, 0);
}

export function keyOf(counts: MultiDegree): string {
  return String.fromCharCode(...counts);
}

export function sumOf(a: MultiDegree, b: MultiDegree): MultiDegree {
  return a.map((count, letter) => count + b[letter]);
}

/** The highest degree in each letter. With `blocks`, just those are kept: all that are below one of them are too. */
export type Caps = MultiDegree & { readonly blocks?: readonly MultiDegree[] };

const keysOf = cached((blocks: readonly MultiDegree[]) => new Set(blocks.map(keyOf)));

export function withinCaps(counts: MultiDegree, caps: Caps): boolean {
  return (
    counts.every((count, letter) => count <= caps[letter]) && (!caps.blocks || keysOf(caps.blocks).has(keyOf(counts)))
  );
}

export function multiDegreeOf(word: readonly number[], letterCount: number): MultiDegree {
  const counts = new Array<number>(letterCount).fill(0);
  for (const letter of word) counts[letter]++;
  return counts;
}

/** All multi-degrees of one total within the caps, in lexicographic order. */
export function multiDegreesOf(degree: number, caps: Caps): MultiDegree[] {
  if (caps.blocks)
    return caps.blocks
      .filter((counts) => totalOf(counts) === degree && withinCaps(counts, caps))
      .sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1));
  const found: MultiDegree[] = [];
  const counts = caps.map(() => 0);
  const choose = (letter: number, rest: number): void => {
    if (letter === caps.length) {
      if (rest === 0) found.push([...counts]);
      return;
    }
    const least = letter === caps.length - 1 ? rest : 0;
    for (let count = least; count <= Math.min(rest, caps[letter]); count++) {
      counts[letter] = count;
      choose(letter + 1, rest - count);
    }
  };
  choose(0, degree);
  return found;
}

export function multinomial(counts: MultiDegree): bigint {
  return counts.reduce((quotient, count) => quotient / factorial(count), factorial(totalOf(counts)));
}

export function wordCount(counts: MultiDegree): number {
  return Number(multinomial(counts));
}

/** Visits a block's words in order, up to `most` of them. The array is reused from one call to the next. */
export function forEachWord(
  counts: MultiDegree,
  visit: (word: readonly number[], rank: number) => void,
  most = Infinity,
): void {
  const word = counts.flatMap((count, letter) => new Array<number>(count).fill(letter));
  const swap = (i: number, j: number): void => {
    const letter = word[i];
    word[i] = word[j];
    word[j] = letter;
  };
  for (let rank = 0; rank < most; rank++) {
    visit(word, rank);
    let ascent = word.length - 2;
    while (ascent >= 0 && word[ascent] >= word[ascent + 1]) ascent--;
    if (ascent < 0) return;
    let larger = word.length - 1;
    while (word[larger] <= word[ascent]) larger--;
    swap(ascent, larger);
    for (let i = ascent + 1, j = word.length - 1; i < j; i++, j--) swap(i, j);
  }
}

/** A word's place in its block. */
export function rankOf(word: readonly number[], letterCount: number): number {
  const counts = new Array<number>(letterCount).fill(0);
  let rank = 0;
  // The number of arrangements of the suffix read so far.
  let arrangements = 1;
  for (let length = 1; length <= word.length; length++) {
    const letter = word[word.length - length];
    counts[letter]++;
    let smaller = 0;
    for (let other = 0; other < letter; other++) smaller += counts[other];
    rank += (arrangements * smaller) / counts[letter];
    arrangements = (arrangements * length) / counts[letter];
  }
  return rank;
}

/** The first words of a block, which start with as many of its first letter as all its Lyndon words do. */
export function leadingWords(counts: MultiDegree): number {
  const [first, degree] = [counts.findIndex((count) => count > 0), totalOf(counts)];
  if (counts[first] === degree) return Number(degree === 1);
  return wordCount(counts.with(first, counts[first] - Math.ceil(counts[first] / (degree - counts[first]))));
}
