import type { Layer } from '../bases/row-table.ts';
import type { DegreeCoefficients } from '../coefficients.ts';

/** Where the rows of a layer have their numerators in its blocks. Indices count from the layer's start. */
export class RowPlaces {
  readonly layer: Layer;
  readonly coefficients: DegreeCoefficients;
  private readonly onlyLeft: number | undefined;
  /** Only reading rows one by one takes this column's memory. */
  private positions: Int32Array | undefined;
  /** How many places of each block the rows before an index take. */
  private counts = new Uint32Array(0);
  private counted = Infinity;

  constructor(layer: Layer, coefficients: DegreeCoefficients) {
    this.layer = layer;
    this.coefficients = coefficients;
    this.onlyLeft = coefficients.find(Boolean)?.onlyLeft;
  }

  /** -1 for a row that has no place, and so is zero. */
  positionOf(index: number): number {
    return (this.positions ??= this.place())[index];
  }

  /**
   * The block of each row from `from` to `to`, or the number of blocks if it has no place, and the stretch of each
   * block that they take. It is quickest for one stretch after another.
   */
  between(
    from: number,
    to: number,
  ): { blocks: Uint32Array; stretches: { block: number; first: number; count: number }[] } {
    const none = this.coefficients.length;
    if (this.counted > from) [this.counts, this.counted] = [new Uint32Array(none + 1), 0];
    const { counts } = this;
    for (let index = this.counted; index < from; index++) counts[this.blockOf(index)]++;
    const [firsts, blocks] = [counts.slice(), new Uint32Array(to - from)];
    const seen: number[] = [];
    for (let index = from; index < to; index++) {
      const block = (blocks[index - from] = this.blockOf(index));
      if (counts[block]++ === firsts[block] && block < none) seen.push(block);
    }
    this.counted = to;
    return {
      blocks,
      stretches: seen.map((block) => ({ block, first: firsts[block], count: counts[block] - firsts[block] })),
    };
  }

  private blockOf(index: number): number {
    const { layer, onlyLeft } = this;
    return onlyLeft === undefined || layer.left[index] === onlyLeft ? layer.block[index] : this.coefficients.length;
  }

  private place(): Int32Array {
    const positions = new Int32Array(this.layer.size);
    const counts = new Uint32Array(this.coefficients.length);
    for (let index = 0; index < positions.length; index++) {
      const block = this.blockOf(index);
      positions[index] = block < counts.length ? counts[block]++ : -1;
    }
    return positions;
  }
}
