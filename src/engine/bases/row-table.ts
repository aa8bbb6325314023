import { multiDegreesOf, type MultiDegree } from '../../algebra/multi-degree.ts';
import type { Bracket } from '../../algebra/word.ts';

/** The rows of one degree, as columns. */
export class Layer {
  readonly degree: number;
  /** The first row's number. Columns are indexed from 0. */
  readonly start: number;
  readonly size: number;
  /** The factors' row numbers; (the generator's number, 0) in degree 1. */
  readonly left: Uint32Array;
  readonly right: Uint32Array;
  readonly multiDegrees: MultiDegreeList;
  /** Each row's place in `multiDegrees`. */
  readonly block: Uint8Array | Uint32Array;

  constructor(multiDegrees: MultiDegreeList, start: number, size: number) {
    this.degree = multiDegrees.degree;
    this.start = start;
    this.size = size;
    this.left = new Uint32Array(size);
    this.right = new Uint32Array(size);
    this.multiDegrees = multiDegrees;
    this.block = multiDegrees.all.length <= 2 ** 8 ? new Uint8Array(size) : new Uint32Array(size);
  }

  get end(): number {
    return this.start + this.size;
  }

  set(index: number, left: number, right: number, block: number): void {
    this.left[index] = left;
    this.right[index] = right;
    this.block[index] = block;
  }
}

/** The multi-degrees of one degree within the caps, numbered in lexicographic order. */
export class MultiDegreeList {
  readonly degree: number;
  readonly all: readonly MultiDegree[];
  private readonly zero: MultiDegree;

  constructor(degree: number, caps: MultiDegree) {
    this.degree = degree;
    this.all = multiDegreesOf(degree, caps);
    this.zero = caps.map(() => 0);
  }

  /** -1 if it is past a cap. */
  numberOf(counts: MultiDegree): number {
    return this.numberOfSum(counts, this.zero);
  }

  /** The block of a product, at `leftBlock·(number of right blocks) + rightBlock`. */
  productTable(left: MultiDegreeList, right: MultiDegreeList): Int32Array {
    const products = new Int32Array(left.all.length * right.all.length);
    let filled = 0;
    for (const a of left.all) for (const b of right.all) products[filled++] = this.numberOfSum(a, b);
    return products;
  }

  private numberOfSum(a: MultiDegree, b: MultiDegree): number {
    const { all } = this;
    for (let low = 0, high = all.length; low < high;) {
      const middle = (low + high) >> 1;
      let excess = 0;
      for (let k = 0; k < a.length && excess === 0; k++) excess = a[k] + b[k] - all[middle][k];
      if (excess === 0) return middle;
      if (excess < 0) high = middle;
      else low = middle + 1;
    }
    return -1;
  }
}

/** The generators that the caps allow, in the given order. */
export function generatorLayer(order: readonly number[], caps: MultiDegree, start: number): Layer {
  const kept = order.filter((generator) => caps[generator] > 0);
  const layer = new Layer(new MultiDegreeList(1, caps), start, kept.length);
  kept.forEach((generator, index) => {
    const block = layer.multiDegrees.all.findIndex((counts) => counts[generator] === 1);
    layer.set(index, generator, 0, block);
  });
  return layer;
}

/** The rows of a basis, built degree by degree as they are asked for. A row is known by its two factors. */
export abstract class RowTable {
  readonly caps: MultiDegree;
  /** By degree, from 0. */
  private readonly layers: Layer[];
  private recent: Layer;

  constructor(caps: MultiDegree, constantRows = 0) {
    this.caps = caps;
    this.recent = new Layer(new MultiDegreeList(0, caps), 0, constantRows);
    this.layers = [this.recent];
  }

  /** Called once for each degree from 1, in turn. */
  protected abstract build(degree: number, start: number): Layer;

  layer(degree: number): Layer {
    for (let next = this.layers.length; next <= degree; next++) {
      this.layers.push(this.build(next, this.layers[next - 1].end));
    }
    return this.layers[degree];
  }

  layerOf(row: number): Layer {
    if (row >= this.recent.start && row < this.recent.start + this.recent.size) return this.recent;
    let degree = this.layers.length - 1;
    while (this.layers[degree].start > row) degree--;
    return (this.recent = this.layers[degree]);
  }

  foliage(row: number, letters: number[] = []): number[] {
    const { degree, start, left, right } = this.layerOf(row);
    if (degree === 1) letters.push(left[row - start]);
    if (degree <= 1) return letters;
    return this.foliage(right[row - start], this.foliage(left[row - start], letters));
  }

  /** The foliages of a layer's rows `from` to `to`, one after another, in the characters of an ASCII alphabet. */
  spell(layer: Layer, from: number, to: number, alphabet: string): Uint8Array {
    const { layers } = this;
    const codes = new Uint8Array((to - from) * layer.degree);
    let filled = 0;
    const write = (whole: Layer, row: number): void => {
      let { degree, left, right } = whole;
      let index = row - whole.start;
      while (degree > 1) {
        // The smaller factor's degree is quick to find from below.
        let smaller = 1;
        while (layers[smaller + 1].start <= Math.min(left[index], right[index])) smaller++;
        const leftDegree = left[index] < right[index] ? smaller : degree - smaller;
        if (leftDegree > 1) write(layers[leftDegree], left[index]);
        else codes[filled++] = alphabet.charCodeAt(layers[1].left[left[index] - layers[1].start]);
        const rest = layers[(degree -= leftDegree)];
        index = right[index] - rest.start;
        left = rest.left;
        right = rest.right;
      }
      codes[filled++] = alphabet.charCodeAt(left[index]);
    };
    for (let index = from; index < to; index++) write(layer, layer.start + index);
    return codes;
  }

  bracket(row: number): Bracket {
    const { degree, start, left, right } = this.layerOf(row);
    return degree === 1 ? left[row - start] : [this.bracket(left[row - start]), this.bracket(right[row - start])];
  }
}
