import type { MultiDegree } from '../../algebra/multi-degree.ts';
import type { Bracket } from '../../algebra/word.ts';
import { BlockList, Layer } from './layer.ts';

/** The rows of a basis, built degree by degree as they are asked for. A row is known by its two factors. */
export abstract class RowTable {
  readonly caps: MultiDegree;
  /** By degree, from 0. */
  private readonly layers: Layer[];
  private recent: Layer;

  constructor(caps: MultiDegree, constantRows = 0) {
    this.caps = caps;
    this.recent = new Layer(new BlockList(0, caps), 0, constantRows);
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
