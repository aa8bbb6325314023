import type { BasisName } from '../../algebra/basis-names.ts';

/** A bracket as an order sees it. */
export interface HallElement {
  readonly degree: number;
  /** The generators' numbers from left to right. */
  readonly foliage: readonly number[];
  /** The left and right factor; a generator has none. */
  readonly factors?: readonly [HallElement, HallElement];
}

/**
 * A total order, as for `Array.prototype.sort`, in which every bracket comes after its right factor.
 * [x,y] is in the basis if x and y are, x > y, and x is a generator or x = [x',x''] with x'' <= y.
 */
export type HallOrder = (a: HallElement, b: HallElement) => number;

export type HallBasisName = Exclude<BasisName, 'right-normed' | 'words'>;
export type HallBasis = HallBasisName | HallOrder;

export function generatorElement(generator: number): HallElement {
  return { degree: 1, foliage: [generator] };
}

export function bracketElement(left: HallElement, right: HallElement): HallElement {
  return { degree: left.degree + right.degree, foliage: left.foliage.concat(right.foliage), factors: [left, right] };
}

function byFoliage({ foliage: a }: HallElement, { foliage: b }: HallElement): number {
  for (let k = 0; k < a.length && k < b.length; k++) if (a[k] !== b[k]) return a[k] - b[k];
  return a.length - b.length;
}

function classical(a: HallElement, b: HallElement): number {
  if (a.degree !== b.degree) return a.degree - b.degree;
  if (!a.factors || !b.factors) return byFoliage(a, b);
  return classical(a.factors[1], b.factors[1]) || classical(a.factors[0], b.factors[0]);
}

function countOfFirst({ foliage }: HallElement): number {
  return foliage.filter((generator) => generator === 0).length;
}

const HALL_ORDERS: Readonly<Record<HallBasisName, HallOrder>> = {
  lyndon: (a, b) => byFoliage(b, a),
  hall: classical,
  'hall-foliage': (a, b) => a.degree - b.degree || byFoliage(a, b),
  'hall-count': (a, b) => a.degree - b.degree || countOfFirst(a) - countOfFirst(b) || byFoliage(a, b),
};

export function hallOrderOf(basis: HallBasis): HallOrder {
  return typeof basis === 'string' ? HALL_ORDERS[basis] : basis;
}

/** The order of the rows within a degree: the Hall order, except that Lyndon rows run lexicographically. */
export function rowOrderOf(basis: HallBasis): HallOrder {
  return basis === 'lyndon' ? byFoliage : hallOrderOf(basis);
}
