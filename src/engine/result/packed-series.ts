import { gcd, lcm } from '../../algebra/scalars/integer.ts';
import { isUnit } from '../../algebra/scalars/monomial.ts';
import { collect, type Polynomial } from '../../algebra/scalars/polynomial.ts';
import { rational, toNumber } from '../../algebra/scalars/rational.ts';
import type { BasisSeries, RowRange, Series, TableColumns } from '../../algebra/series.ts';
import { wordOf, type Element } from '../../algebra/word.ts';
import { cached } from '../../basics/caching.ts';
import type { RowTable } from '../bases/row-table.ts';
import {
  doubleAt,
  entryCount,
  integerAt,
  isZeroAt,
  type Block,
  type DegreeCoefficients,
  type Part,
} from '../coefficients.ts';
import { kernelFraction, kernelLines } from './printing.ts';

export function byBlockNumber(blocks: readonly Block[], table: RowTable, degree: number): DegreeCoefficients {
  const list = table.layer(degree).multiDegrees;
  const coefficients = list.all.map((): readonly Part[] | undefined => undefined);
  for (const { multiDegree, parts } of blocks) if (parts.length > 0) coefficients[list.numberOf(multiDegree)] = parts;
  return coefficients;
}

const doubleDenominatorOf = cached((part: Part) => Number(part.denominator));

const nonZeroCountOf = cached((parts: readonly Part[]) => {
  let count = 0;
  for (let position = entryCount(parts[0].numerators) - 1; position >= 0; position--) {
    if (!isZeroIn(parts, position)) count++;
  }
  return count;
});

const leastDenominatorOf = cached(({ numerators, denominator }: Part) => {
  let common = denominator;
  for (let position = entryCount(numerators) - 1; position >= 0 && common > 1n; position--) {
    const numerator = integerAt(numerators, position);
    if (numerator % common !== 0n) common = gcd(common, numerator);
  }
  return denominator / common;
});

const isSymbolic = cached((coefficients: DegreeCoefficients) =>
  coefficients.some((parts) => parts?.some((part) => !isUnit(part.monomial))),
);

function isZeroIn(parts: readonly Part[], position: number): boolean {
  for (const { numerators } of parts) if (!isZeroAt(numerators, position)) return false;
  return true;
}

const NO_PARTS: readonly Part[] = [];

/** The engine's result: a table of rows, and typed arrays of numerators by degree and block. */
export class PackedSeries implements BasisSeries {
  readonly basis: Series['basis'];
  readonly generatorCount: number;
  readonly maxDegree: number;
  readonly dimension: number;
  readonly symbolic: boolean;
  private readonly table: RowTable;
  private readonly degrees: readonly DegreeCoefficients[];

  /** `degrees` starts with degree 0. */
  constructor(basis: Series['basis'], table: RowTable, degrees: readonly DegreeCoefficients[]) {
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
    return (this.degrees.at(degree) ?? []).reduce((count, parts) => count + (parts ? nonZeroCountOf(parts) : 0), 0);
  }

  commonDenominator(): bigint {
    return this.degrees.flat(2).reduce((common, part) => (part ? lcm(common, leastDenominatorOf(part)) : common), 1n);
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
    return isZeroIn(this.partsOf(row), this.positionOf(row));
  }

  coefficient(row: number): Polynomial {
    const position = this.positionOf(row);
    return collect(
      this.partsOf(row).map(({ monomial, numerators, denominator }) => ({
        monomial,
        coefficient: rational(integerAt(numerators, position), denominator),
      })),
    );
  }

  fractionText(row: number): string {
    const [part, position] = [this.partsOf(row).at(0), this.positionOf(row)];
    if (!part || isZeroAt(part.numerators, position)) return '0/1';
    const quick = kernelFraction(part, position);
    if (quick !== undefined) return quick;
    const { numerator, denominator } = rational(integerAt(part.numerators, position), part.denominator);
    return `${numerator}/${denominator}`;
  }

  tableLines({ start, end }: RowRange, columns: TableColumns): Uint8Array | undefined {
    const layer = this.table.layerOf(start);
    if (layer.degree === 0 || end > layer.end) return undefined;
    const [from, to] = [start - layer.start, end - layer.start];
    const foliages = columns.alphabet === undefined ? undefined : this.table.spell(layer, from, to, columns.alphabet);
    const partOf = (block: number): Part | undefined => this.degrees[layer.degree][block]?.[0];
    return kernelLines(layer, partOf, from, to, columns, foliages);
  }

  approximate(row: number): number {
    const parts = this.partsOf(row);
    if (parts.length === 0) return 0;
    const [part, position] = [parts[0], this.positionOf(row)];
    const [top, bottom] = [doubleAt(part.numerators, position), doubleDenominatorOf(part)];
    if (Number.isFinite(top) && Number.isFinite(bottom)) return top / bottom;
    return toNumber({ numerator: integerAt(part.numerators, position), denominator: part.denominator });
  }

  private partsOf(row: number): readonly Part[] {
    const { degree, block, start } = this.table.layerOf(row);
    return this.degrees[degree][block[row - start]] ?? NO_PARTS;
  }

  private positionOf(row: number): number {
    const layer = this.table.layerOf(row);
    return layer.position[row - layer.start];
  }
}
