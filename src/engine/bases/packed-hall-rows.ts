import type { MultiDegree } from '../../algebra/multi-degree.ts';
import { degreeDimension } from './counts.ts';
import { generatorElement, rowOrderOf, type HallBasisName } from './hall-orders.ts';
import { generatorLayer, Layer, MultiDegreeList, RowTable } from './row-table.ts';

/** A layer, with each row's foliage as a number whose base is the number of generators. */
interface NumberedLayer {
  readonly layer: Layer;
  readonly foliages: Float64Array;
}

type OrderByDegree = Exclude<HallBasisName, 'lyndon'>;

/** The built-in Hall sets that go by degree, without caps, in typed arrays: the tuned counterpart of `SortedHallRows`. */
export class PackedHallRows extends RowTable {
  private readonly basis: OrderByDegree;
  private readonly byDegree: NumberedLayer[] = [];

  constructor(basis: OrderByDegree, caps: MultiDegree) {
    super(caps);
    this.basis = basis;
  }

  protected build(degree: number, start: number): Layer {
    this.byDegree[degree] = degree === 1 ? this.generators(start) : this.brackets(degree, start);
    return this.byDegree[degree].layer;
  }

  private generators(start: number): NumberedLayer {
    const order = rowOrderOf(this.basis);
    const generators = [...this.caps.keys()].sort((a, b) => order(generatorElement(a), generatorElement(b)));
    return { layer: generatorLayer(generators, this.caps, start), foliages: Float64Array.from(generators) };
  }

  private brackets(degree: number, start: number): NumberedLayer {
    const size = degreeDimension(degree, this.caps.length);
    const pairs = {
      layer: new Layer(new MultiDegreeList(degree, this.caps), start, size),
      foliages: new Float64Array(size),
    };
    // The left factor is at least as long as the right one.
    for (let leftDegree = Math.ceil(degree / 2), filled = 0; leftDegree < degree; leftDegree++) {
      filled = this.addPairs(pairs, filled, this.byDegree[leftDegree], this.byDegree[degree - leftDegree]);
    }

    // The pairs came by ascending left factor, so a stable sort by the right one gives the classical order.
    if (this.basis === 'hall') return rearrange(pairs, placesOfSmall(pairs.layer.right, this.layer(degree >> 1).end));
    rearrange(pairs, placesOfDistinct(pairs.foliages, this.caps.length ** degree));
    if (this.basis !== 'hall-count') return pairs;
    const counts = new Uint32Array(pairs.layer.block).map((block) => pairs.layer.multiDegrees.all[block][0]);
    return rearrange(pairs, placesOfSmall(counts, degree + 1));
  }

  /** Appends every [x,y] with x in `lefts` and y in `rights`: y lies between x and its right factor, if it has one. */
  private addPairs(pairs: NumberedLayer, first: number, lefts: NumberedLayer, rights: NumberedLayer): number {
    const { layer, foliages } = pairs;
    const { start: leftStart, size: leftSize, degree: leftDegree, block: leftBlock, right } = lefts.layer;
    const { start: rightStart, size: rightSize, block: rightBlock } = rights.layer;
    const products = layer.multiDegrees.productTable(lefts.layer.multiDegrees, rights.layer.multiDegrees);
    const stride = rights.layer.multiDegrees.all.length;
    const shift = this.caps.length ** rights.layer.degree;

    let filled = first;
    for (let x = 0; x < leftSize; x++) {
      const word = lefts.foliages[x] * shift;
      const to = Math.min(leftStart + x - rightStart, rightSize);
      for (let y = leftDegree > 1 ? Math.max(right[x] - rightStart, 0) : 0; y < to; y++) {
        foliages[filled] = word + rights.foliages[y];
        layer.set(filled++, leftStart + x, rightStart + y, products[leftBlock[x] * stride + rightBlock[y]]);
      }
    }
    return filled;
  }
}

/** Moves each row to its place, through one spare array, since a layer can take hundreds of megabytes. */
function rearrange(rows: NumberedLayer, places: Uint32Array): NumberedLayer {
  const spare = new ArrayBuffer(8 * places.length);
  const [doubles, words] = [new Float64Array(spare), new Uint32Array(spare, 0, places.length)];
  const { foliages, layer } = rows;
  for (let index = 0; index < places.length; index++) doubles[places[index]] = foliages[index];
  foliages.set(doubles);
  for (const column of [layer.left, layer.right, layer.block]) {
    for (let index = 0; index < places.length; index++) words[places[index]] = column[index];
    column.set(words);
  }
  return rows;
}

function bitCount(bits: number): number {
  const pairs = bits - ((bits >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** Each key's place in ascending order, without sorting. The keys are distinct and dense below `limit`. */
function placesOfDistinct(keys: Float64Array, limit: number): Uint32Array {
  // For every 32 possible keys: which are present, and how many come before them.
  const groups = new Int32Array(2 * Math.ceil(limit / 32));
  for (let k = 0; k < keys.length; k++) groups[2 * Math.floor(keys[k] / 32)] |= 1 << (keys[k] & 31);
  for (let at = 0, before = 0; at < groups.length; at += 2) {
    groups[at + 1] = before;
    before += bitCount(groups[at]);
  }
  const places = new Uint32Array(keys.length);
  for (let k = 0; k < keys.length; k++) {
    const at = 2 * Math.floor(keys[k] / 32);
    places[k] = groups[at + 1] + bitCount(groups[at] & ~(-1 << (keys[k] & 31)));
  }
  return places;
}

/** Each key's place in a stable sort. The keys are below `limit`, which is small. */
function placesOfSmall(keys: Uint32Array, limit: number): Uint32Array {
  const next = new Uint32Array(limit + 1);
  for (let k = 0; k < keys.length; k++) next[keys[k] + 1]++;
  for (let key = 1; key <= limit; key++) next[key] += next[key - 1];
  const places = new Uint32Array(keys.length);
  for (let k = 0; k < keys.length; k++) places[k] = next[keys[k]]++;
  return places;
}
