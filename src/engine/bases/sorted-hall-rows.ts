import { multiDegreeOf, type MultiDegree } from '../../algebra/multi-degree.ts';
import { wordOf } from '../../algebra/word.ts';
import { InputError } from '../../basics/input-error.ts';
import {
  bracketElement,
  generatorElement,
  hallOrderOf,
  type HallBasis,
  type HallElement,
  type HallOrder,
} from './hall-orders.ts';
import { Layer, MultiDegreeList, RowTable } from './row-table.ts';

interface Entry {
  readonly element: HallElement;
  readonly factors: readonly [Entry, Entry] | undefined;
  readonly block: number;
  row: number;
  /** Its place in the Hall order among all elements so far. */
  rank: number;
}

/** A Hall set straight from the definition, for any order and any caps. It keeps an object for each row. */
export class SortedHallRows extends RowTable {
  private readonly basis: HallBasis;
  /** By degree, then by block. */
  private readonly entries: Entry[][][] = [[]];
  private ascending: Entry[] = [];

  constructor(basis: HallBasis, caps: MultiDegree) {
    super(caps);
    this.basis = basis;
  }

  /** The order as this table found it: a true total order, whatever a caller's function answers later. */
  settledOrder(): HallOrder {
    const ranks = new Map(this.ascending.map(({ element, rank }) => [wordOf(element.foliage), rank]));
    const rankOf = ({ foliage }: HallElement): number => ranks.get(wordOf(foliage)) ?? NaN;
    return (a, b) => rankOf(a) - rankOf(b);
  }

  protected build(degree: number, start: number): Layer {
    const multiDegrees = new MultiDegreeList(degree, this.caps);
    const order = hallOrderOf(this.basis);
    const fresh = degree === 1 ? this.generators(multiDegrees) : this.brackets(multiDegrees);
    fresh.sort((a, b) => order(a.element, b.element));
    const ascending = merge(this.ascending, fresh, order);
    ascending.forEach((entry, rank) => (entry.rank = rank));
    if (typeof this.basis === 'function') checkOrder(ascending, fresh, order);
    this.ascending = ascending;

    if (this.basis === 'lyndon') fresh.reverse();
    const layer = new Layer(multiDegrees, start, fresh.length);
    const byBlock = multiDegrees.all.map((): Entry[] => []);
    fresh.forEach((entry, index) => {
      const { factors, element, block } = entry;
      entry.row = start + index;
      layer.set(index, factors?.[0].row ?? element.foliage[0], factors?.[1].row ?? 0, block);
      byBlock[block].push(entry);
    });
    this.entries.push(byBlock);
    return layer;
  }

  private generators(multiDegrees: MultiDegreeList): Entry[] {
    return this.caps
      .map((_, generator) => {
        const block = multiDegrees.numberOf(multiDegreeOf([generator], this.caps.length));
        return { element: generatorElement(generator), factors: undefined, block, row: 0, rank: 0 };
      })
      .filter(({ block }) => block >= 0);
  }

  private brackets(multiDegrees: MultiDegreeList): Entry[] {
    const found: Entry[] = [];
    for (let leftDegree = 1; leftDegree < multiDegrees.degree; leftDegree++) {
      const rightDegree = multiDegrees.degree - leftDegree;
      const [lefts, rights] = [this.entries[leftDegree], this.entries[rightDegree]];
      multiDegrees
        .productTable(this.layer(leftDegree).multiDegrees, this.layer(rightDegree).multiDegrees)
        .forEach((block, at) => {
          if (block < 0) return;
          for (const x of lefts[Math.floor(at / rights.length)]) {
            for (const y of rights[at % rights.length]) {
              if (x.rank <= y.rank || (x.factors && x.factors[1].rank > y.rank)) continue;
              found.push({ element: bracketElement(x.element, y.element), factors: [x, y], block, row: 0, rank: 0 });
            }
          }
        });
    }
    return found;
  }
}

function merge(old: readonly Entry[], fresh: readonly Entry[], order: HallOrder): Entry[] {
  const merged: Entry[] = [];
  let taken = 0;
  for (const entry of fresh) {
    while (taken < old.length && order(old[taken].element, entry.element) < 0) merged.push(old[taken++]);
    merged.push(entry);
  }
  return merged.concat(old.slice(taken));
}

function spell({ factors, foliage }: HallElement): string {
  return factors ? `[${spell(factors[0])},${spell(factors[1])}]` : `${foliage[0]}`;
}

/** Up to this many elements every pair is checked; beyond, pairs at distances that double. */
const ALL_PAIRS = 128;

function checkOrder(ascending: readonly Entry[], fresh: readonly Entry[], order: HallOrder): void {
  const refuse = (reason: string): never => {
    throw new InputError({ kind: 'invalid-order', key: 'basis', message: `This is no Hall order: ${reason}.` });
  };
  for (let distance = 1; distance < ascending.length; distance += ascending.length <= ALL_PAIRS ? 1 : distance) {
    for (let rank = distance; rank < ascending.length; rank++) {
      const [a, b] = [ascending[rank - distance].element, ascending[rank].element];
      if (order(a, b) < 0 && order(b, a) > 0) continue;
      const fault = order(a, b) === 0 ? 'does not tell apart' : 'contradicts itself on';
      refuse(`it ${fault} ${spell(a)} and ${spell(b)}`);
    }
  }
  for (const { element, factors, rank } of fresh) {
    if (factors && rank < factors[1].rank) {
      refuse(`${spell(element)} must come after its right factor ${spell(factors[1].element)}`);
    }
  }
}
