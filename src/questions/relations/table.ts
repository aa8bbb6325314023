import type { BasisChoice } from '../../algebra/basis-names.ts';
import { monomialKey } from '../../algebra/scalars/monomial.ts';
import * as P from '../../algebra/scalars/polynomial.ts';
import { denominatorOf, type Polynomial } from '../../algebra/scalars/polynomial.ts';
import type { BasisSeries, ListedTerm, Series } from '../../algebra/series.ts';
import { InputError, type Span } from '../../basics/input-error.ts';
import { Echelon, type Vector } from './echelon.ts';
import { Reduction, type Steps } from './reduction.ts';

/** An element of the algebra: a coefficient for each generator, and last that of the central element Id. */
export type Value = readonly Polynomial[];

/** [left, right] = value, with left < right. */
export interface TableEntry {
  readonly left: number;
  readonly right: number;
  readonly value: Value;
}

/** A Lie algebra by its structure constants. Brackets without an entry are zero. */
export interface BracketTable {
  readonly generatorCount: number;
  readonly entries: readonly TableEntry[];
}

export const isZeroValue = (value: Value): boolean => value.every((coefficient) => coefficient.length === 0);

/** The rows of each degree: the generators, and Id if some bracket has a part along it. */
export function rowsPerDegree({ generatorCount, entries }: BracketTable): number {
  return generatorCount + Number(entries.some(({ value }) => value[generatorCount].length > 0));
}

function zeroValue({ generatorCount }: BracketTable): Value {
  return new Array<Polynomial>(generatorCount + 1).fill(P.ZERO);
}

function generatorValue(table: BracketTable, generator: number): Value {
  return zeroValue(table).with(generator, P.ONE);
}

/** total + factor · value */
export function addScaled(total: Value, factor: Polynomial, value: Value): Value {
  if (factor.length === 0) return total;
  return total.map((sum, place) => (value[place].length === 0 ? sum : P.add(sum, P.multiply(factor, value[place]))));
}

function bracketOfValues(table: BracketTable, x: Value, y: Value): Value {
  return table.entries.reduce(
    (total, { left, right, value }) =>
      addScaled(total, P.subtract(P.multiply(x[left], y[right]), P.multiply(x[right], y[left])), value),
    zeroValue(table),
  );
}

/** [x,[y,z]] + [y,[z,x]] + [z,[x,y]] for each triple of generators; all are zero in a Lie algebra. */
export function* jacobiSums(table: BracketTable): Generator<{ triple: readonly number[]; sum: Value }> {
  const entries = new Map(table.entries.map(({ left, right, value }) => [`${left},${right}`, value]));
  const zero = zeroValue(table);
  const minusOne = P.negate(P.ONE);
  const bracket = (x: number, y: number): Value =>
    x <= y ? (entries.get(`${x},${y}`) ?? zero) : addScaled(zero, minusOne, bracket(y, x));
  const addNested = (total: Value, x: number, y: number, z: number): Value =>
    bracket(y, z).reduce((sum, factor, w) => (factor.length > 0 ? addScaled(sum, factor, bracket(x, w)) : sum), total);
  for (let z = 2; z < table.generatorCount; z++) {
    for (let y = 1; y < z; y++) {
      for (let x = 0; x < y; x++) {
        yield { triple: [x, y, z], sum: addNested(addNested(addNested(zero, x, y, z), y, z, x), z, x, y) };
      }
    }
  }
}

/** As a vector over the rationals, with a coordinate for each generator and monomial. */
function flattened(value: Value): Vector {
  const denominator = denominatorOf(value.flat());
  const vector: Vector = new Map();
  for (const [place, polynomial] of value.entries()) {
    for (const { monomial, coefficient } of polynomial) {
      vector.set(`${place} ${monomialKey(monomial)}`, (coefficient.numerator * denominator) / coefficient.denominator);
    }
  }
  return vector;
}

/** With many symbols the spanning sets below grow fast; past this many terms the search gives no answer. */
const SEARCHED_TERMS = 500;

/**
 * The highest degree of a non-zero bracket of these generators, if that is proven finite.
 * A descending central series that ends does so within the algebra's dimension.
 */
export function nilpotencyClass(table: BracketTable, generators: readonly number[]): number | undefined {
  const first = generators.map((generator) => generatorValue(table, generator));
  let spanning = first;
  for (let degree = 1; degree <= table.generatorCount + 1 && spanning.flat(2).length <= SEARCHED_TERMS; degree++) {
    const echelon = new Echelon();
    const brackets = spanning.flatMap((y) => first.map((x) => bracketOfValues(table, x, y)));
    spanning = brackets.filter((value) => echelon.insert(flattened(value)));
    if (spanning.length === 0) return degree;
  }
  return undefined;
}

export interface TableRelations {
  readonly kind: 'table';
  readonly table: BracketTable;
  /** Further values for brackets that have an entry, each with its relation's place. */
  readonly repeated: readonly (TableEntry & { readonly span: Span })[];
  /** The table's number for each generator of the job. */
  readonly generators: readonly number[];
  /** The expression's constant term, which is a multiple of Id and no part of the job. */
  readonly constant: Polynomial;
  /** Only names the result: it is the same in every basis. */
  readonly basis: BasisChoice;
}

/** Evaluates each degree of a Lie series in the algebra of a bracket table. */
export class TableReduction extends Reduction {
  private readonly relations: TableRelations;
  /** Of the rows that were needed as factors. */
  private readonly values = new Map<number, Value>();

  constructor(relations: TableRelations, freeBasis: Series['basis']) {
    if (freeBasis === 'words') {
      const message = 'A bracket table gives only commutators a value, but this is no Lie element.';
      throw new InputError({ kind: 'unsupported-combination', key: 'assume', message });
    }
    super(freeBasis, relations.basis, relations.table.generatorCount);
    this.relations = relations;
  }

  private evaluate(free: BasisSeries, row: number): Value {
    const { table, generators } = this.relations;
    if (free.degree(row) === 1) return generatorValue(table, generators[free.foliage(row)[0]]);
    const [left, right] = [this.factor(free, free.leftFactor(row)), this.factor(free, free.rightFactor(row))];
    return isZeroValue(left) ? left : isZeroValue(right) ? right : bracketOfValues(table, left, right);
  }

  private factor(free: BasisSeries, row: number): Value {
    const value = this.values.get(row) ?? this.evaluate(free, row);
    this.values.set(row, value);
    return value;
  }

  protected *termsOf(free: BasisSeries, degree: number): Steps<ListedTerm[]> {
    const { table, constant } = this.relations;
    const termAt = (coefficient: Polynomial, place: number): ListedTerm => ({
      element: place === table.generatorCount ? { word: '' } : { bracket: place },
      coefficient,
    });
    if (degree === 0) return constant.length > 0 ? [termAt(constant, table.generatorCount)] : [];
    let total = zeroValue(table);
    const { start, end } = free.rowsOfDegree(degree);
    for (let row = start; row < end; row++) {
      if (!free.isZero(row)) total = addScaled(total, free.coefficient(row), this.evaluate(free, row));
      yield (row - start) / (end - start);
    }
    return total.slice(0, rowsPerDegree(table)).map(termAt);
  }
}
