import {
  keyOf,
  multiDegreeOf,
  multiDegreesOf,
  sumOf,
  totalOf,
  withinCaps,
  wordCount,
  type MultiDegree,
} from '../../algebra/multi-degree.ts';

/** A set of words of one degree, in lexicographic order. Equal shapes are the same object. */
export interface Shape {
  readonly id: number;
  readonly degree: number;
  /** The number of its words. */
  readonly size: number;
}

/** How an evaluation groups words into vectors, and where the product of two vectors lands in a third. */
export interface Shapes {
  readonly empty: Shape;
  /** The shape that holds a one-letter word, and the word's rank there. */
  placeOfLetter(letter: number): { readonly shape: Shape; readonly word: number };
  /** The shape of a product, or null if it is past a cap. */
  sum(left: Shape, right: Shape): Shape | null;
  /** The word u·v has the rank `offsets[rank of u] + rank of v`. Undefined if that offset is u·(right's size). */
  offsets(left: Shape, right: Shape): Int32Array | undefined;
  /** The rank of the product of two single words, if it is quick to tell. */
  rankOfProduct(u: number, v: number, right: Shape): number | undefined;
  multiDegreesIn(shape: Shape): readonly MultiDegree[];
  /** A length, at most `most` if it can, of stretches of words that can be multiplied out one by one. */
  stretch(shape: Shape, most: number): number;
  /** The first words, among which are all that `leadingWords` counts in its blocks. A whole number of stretches. */
  leading(shape: Shape): number;
}

/** One vector for each degree: few, long steps, at the price of not seeing which blocks are empty. */
export class DegreeShapes implements Shapes {
  readonly empty: Shape;
  private readonly letterCount: number;
  private readonly byDegree: (Shape | undefined)[] = [];

  constructor(letterCount: number) {
    this.letterCount = letterCount;
    this.empty = this.of(0);
  }

  placeOfLetter(letter: number): { shape: Shape; word: number } {
    return { shape: this.of(1), word: letter };
  }

  sum(left: Shape, right: Shape): Shape {
    return this.of(left.degree + right.degree);
  }

  offsets(): undefined {
    return undefined;
  }

  rankOfProduct(u: number, v: number, right: Shape): number {
    return u * right.size + v;
  }

  multiDegreesIn({ degree }: Shape): MultiDegree[] {
    return multiDegreesOf(degree, new Array<number>(this.letterCount).fill(degree));
  }

  /** The words with one prefix. */
  stretch({ degree }: Shape, most: number): number {
    let length = 1;
    for (let free = 1; free < degree && length * this.letterCount <= most; free++) length *= this.letterCount;
    return length;
  }

  leading({ degree, size }: Shape): number {
    return degree > 1 ? size - size / this.letterCount : size;
  }

  private of(degree: number): Shape {
    return (this.byDegree[degree] ??= { id: degree, degree, size: this.letterCount ** degree });
  }
}

interface Entry extends Shape {
  readonly counts: MultiDegree;
  readonly sums: Map<Shape, Entry | null>;
  readonly offsets: Map<Shape, Int32Array>;
  /** By the letter taken away. */
  readonly smaller: (Shape | undefined)[];
}

/** One vector for each multi-degree, so that empty blocks and those past a cap cost nothing. */
export class MultiDegreeShapes implements Shapes {
  private readonly byKey = new Map<string, Entry>();
  private readonly entries: Entry[] = [];
  private readonly caps: MultiDegree;
  readonly empty: Shape;

  constructor(caps: MultiDegree) {
    this.caps = caps;
    this.empty = this.of(caps.map(() => 0));
  }

  of(counts: MultiDegree): Shape {
    const key = keyOf(counts);
    let entry = this.byKey.get(key);
    if (!entry) {
      const [id, degree, size] = [this.entries.length, totalOf(counts), wordCount(counts)];
      entry = { id, counts, degree, size, sums: new Map(), offsets: new Map(), smaller: [] };
      this.byKey.set(key, entry);
      this.entries.push(entry);
    }
    return entry;
  }

  placeOfLetter(letter: number): { shape: Shape; word: number } {
    return { shape: this.of(multiDegreeOf([letter], this.caps.length)), word: 0 };
  }

  countsOf(shape: Shape): MultiDegree {
    return this.entries[shape.id].counts;
  }

  rankOfProduct(): undefined {
    return undefined;
  }

  multiDegreesIn(shape: Shape): MultiDegree[] {
    return [this.countsOf(shape)];
  }

  stretch(shape: Shape): number {
    return shape.size;
  }

  leading(shape: Shape): number {
    return shape.size;
  }

  /** The shape left when one occurrence of a letter is taken away. */
  without(shape: Shape, letter: number): Shape {
    const { smaller, counts } = this.entries[shape.id];
    return (smaller[letter] ??= this.of(counts.with(letter, counts[letter] - 1)));
  }

  sum(left: Shape, right: Shape): Shape | null {
    const { sums } = this.entries[left.id];
    let sum = sums.get(right);
    if (sum === undefined) {
      const counts = sumOf(this.countsOf(left), this.countsOf(right));
      sum = withinCaps(counts, this.caps) ? this.entries[this.of(counts).id] : null;
      sums.set(right, sum);
    }
    return sum;
  }

  /** The words that start with u are neighbours, and stand in the order of their endings. */
  offsets(left: Shape, right: Shape): Int32Array {
    const known = this.entries[left.id].offsets;
    let offsets = known.get(right);
    if (offsets) return offsets;
    offsets = new Int32Array(left.size);
    const size = this.sum(left, right)?.size ?? 0;
    const [lefts, rights] = [this.countsOf(left), this.countsOf(right)];
    let filled = 0;
    let start = 0;
    for (let letter = 0; letter < lefts.length && left.degree > 0; letter++) {
      if (lefts[letter] > 0) {
        const rest = this.offsets(this.without(left, letter), right);
        for (let k = 0; k < rest.length; k++) offsets[filled++] = start + rest[k];
      }
      start += (size * (lefts[letter] + rights[letter])) / (left.degree + right.degree);
    }
    known.set(right, offsets);
    return offsets;
  }
}
