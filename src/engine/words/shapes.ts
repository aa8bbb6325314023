import { multiDegreesOf, type MultiDegree } from '../../algebra/multi-degree.ts';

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
  blocksOf(shape: Shape): readonly MultiDegree[];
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

  blocksOf({ degree }: Shape): MultiDegree[] {
    return multiDegreesOf(degree, new Array<number>(this.letterCount).fill(degree));
  }

  private of(degree: number): Shape {
    return (this.byDegree[degree] ??= { id: degree, degree, size: this.letterCount ** degree });
  }
}
