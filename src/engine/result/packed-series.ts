import { gcd, lcm } from '../../algebra/scalars/integer.ts';
import { isUnit } from '../../algebra/scalars/monomial.ts';
import { ZERO, type Polynomial, type PolynomialTerm } from '../../algebra/scalars/polynomial.ts';
import { rational, toNumber } from '../../algebra/scalars/rational.ts';
import type { BasisSeries, RowRange, Series, TableColumns } from '../../algebra/series.ts';
import { wordOf, type Element } from '../../algebra/word.ts';
import { cached } from '../../basics/caching.ts';
import type { Layer, RowTable } from '../bases/row-table.ts';
import { doubleAt, entryCount, integerAt, isZeroAt, type Block } from '../coefficients.ts';
import { kernelFraction, kernelLines } from './printing.ts';
import { RowPlaces } from './row-places.ts';

/** One degree's blocks, in the order of their layer's multi-degrees. */
export function placed(blocks: readonly Block[], layer: Layer): RowPlaces {
  const coefficients = layer.multiDegrees.all.map((): Block | undefined => undefined);
  for (const block of blocks) coefficients[layer.multiDegrees.numberOf(block.multiDegree)] = block;
  return new RowPlaces(layer, coefficients);
}

const doubleDenominatorOf = cached((block: Block) => Number(block.denominator));

const nonZeroCountOf = cached((block: Block) => {
  let count = 0;
  for (let position = entryCount(block.numerators) / block.monomials.length - 1; position >= 0; position--) {
    if (!isZeroIn(block, position)) count++;
  }
  return count;
});

const leastDenominatorOf = cached(({ numerators, denominator }: Block) => {
  let common = denominator;
  for (let index = entryCount(numerators) - 1; index >= 0 && common > 1n; index--) {
    const numerator = integerAt(numerators, index);
    if (numerator % common !== 0n) common = gcd(common, numerator);
  }
  return denominator / common;
});

const isSymbolic = cached(({ coefficients }: RowPlaces) =>
  coefficients.some((block) => block?.monomials.some((monomial) => !isUnit(monomial))),
);

function isZeroIn({ numerators, monomials: { length } }: Block, position: number): boolean {
  for (let m = 0; m < length; m++) if (!isZeroAt(numerators, position * length + m)) return false;
  return true;
}

/** The engine's result: a table of rows, and typed arrays of numerators by degree and block. */
export class PackedSeries implements BasisSeries {
  readonly basis: Series['basis'];
  readonly generatorCount: number;
  readonly maxDegree: number;
  readonly dimension: number;
  readonly symbolic: boolean;
  private readonly table: RowTable;
  private readonly degrees: readonly RowPlaces[];

  /** `degrees` starts with degree 0. */
  constructor(basis: Series['basis'], table: RowTable, degrees: readonly RowPlaces[]) {
    this.basis = basis;
    this.generatorCount = table.caps.length;
    this.maxDegree = degrees.length - 1;
    this.dimension = table.layer(this.maxDegree).end;
    this.symbolic = degrees.some(isSymbolic);
    this.table = table;
    this.degrees = degrees;
  }

  rowsOfDegree(degree: number): RowRange {
    if (degree > this.maxDegree) return { start: this.dimension, end: this.dimension };
    const { start, end } = this.table.layer(degree);
    return { start, end };
  }

  nonZeroCount(degree: number): number {
    return (this.degrees.at(degree)?.coefficients ?? []).reduce(
      (count, block) => count + (block ? nonZeroCountOf(block) : 0),
      0,
    );
  }

  commonDenominator(): bigint {
    return this.degrees
      .flatMap(({ coefficients }) => coefficients)
      .reduce((common, block) => (block ? lcm(common, leastDenominatorOf(block)) : common), 1n);
  }

  index(row: number): number {
    return row;
  }

  degree(row: number): number {
    return this.table.layerOf(row).degree;
  }

  multiDegree(row: number): readonly number[] {
    const { multiDegrees, block, start } = this.table.layerOf(row);
    return multiDegrees.all[block[row - start]];
  }

  leftFactor(row: number): number {
    const { left, start } = this.table.layerOf(row);
    return left[row - start];
  }

  rightFactor(row: number): number {
    const { right, start } = this.table.layerOf(row);
    return right[row - start];
  }

  foliage(row: number): number[] {
    return this.table.foliage(row);
  }

  element(row: number): Element {
    return this.basis === 'words' ? { word: wordOf(this.foliage(row)) } : { bracket: this.table.bracket(row) };
  }

  isZero(row: number): boolean {
    const block = this.blockOf(row);
    return !block || isZeroIn(block, this.positionOf(row));
  }

  coefficient(row: number): Polynomial {
    const block = this.blockOf(row);
    if (!block) return ZERO;
    const { monomials, numerators, denominator } = block;
    const terms: PolynomialTerm[] = [];
    for (let m = 0, index = this.positionOf(row) * monomials.length; m < monomials.length; m++, index++) {
      if (!isZeroAt(numerators, index))
        terms.push({ monomial: monomials[m], coefficient: rational(integerAt(numerators, index), denominator) });
    }
    return terms;
  }

  fractionText(row: number): string {
    const block = this.blockOf(row);
    const index = block ? this.positionOf(row) * block.monomials.length : 0;
    if (!block || isZeroAt(block.numerators, index)) return '0/1';
    const quick = kernelFraction(block, index);
    if (quick !== undefined) return quick;
    const { numerator, denominator } = rational(integerAt(block.numerators, index), block.denominator);
    return `${numerator}/${denominator}`;
  }

  tableLines({ start, end }: RowRange, columns: TableColumns): Uint8Array | undefined {
    const layer = this.table.layerOf(start);
    if (layer.degree === 0 || end > layer.end) return undefined;
    const [from, to] = [start - layer.start, end - layer.start];
    const foliages = columns.alphabet === undefined ? undefined : this.table.spell(layer, from, to, columns.alphabet);
    return kernelLines(this.degrees[layer.degree], from, to, columns, foliages);
  }

  approximate(row: number): number {
    const block = this.blockOf(row);
    if (!block) return 0;
    const index = this.positionOf(row) * block.monomials.length;
    const [top, bottom] = [doubleAt(block.numerators, index), doubleDenominatorOf(block)];
    if (Number.isFinite(top) && Number.isFinite(bottom)) return top / bottom;
    return toNumber({ numerator: integerAt(block.numerators, index), denominator: block.denominator });
  }

  /** Undefined if the row has no numerators. */
  private blockOf(row: number): Block | undefined {
    const { degree, block, start } = this.table.layerOf(row);
    const found = this.degrees[degree].coefficients[block[row - start]];
    return found && this.positionOf(row) >= 0 ? found : undefined;
  }

  private positionOf(row: number): number {
    const { degree, start } = this.table.layerOf(row);
    return this.degrees[degree].positionOf(row - start);
  }
}
