import {
  complexDependencies,
  create,
  expmDependencies,
  type Complex as LibraryComplex,
  type Matrix as LibraryMatrix,
} from 'mathjs';
import { wholePower } from '../../../algebra/scalars/integer.ts';
import type { Polynomial } from '../../../algebra/scalars/polynomial.ts';
import { toNumber } from '../../../algebra/scalars/rational.ts';

export type Complex = readonly [real: number, imaginary: number];

/** A square complex matrix, row by row, each real part followed by its imaginary part. */
export type Matrix = Float64Array;

export const sizeOf = (matrix: Matrix): number => Math.sqrt(matrix.length / 2);

export const zero = (size: number): Matrix => new Float64Array(2 * size * size);

export const matrixOf = (rows: readonly (readonly Complex[])[]): Matrix => Float64Array.from(rows.flat(2));

export function tabulate(size: number, entry: (row: number, column: number) => Complex): Matrix {
  const places = Array.from({ length: size }, (_, place) => place);
  return matrixOf(places.map((row) => places.map((column) => entry(row, column))));
}

export const identity = (size: number): Matrix => tabulate(size, (row, column) => [Number(row === column), 0]);

export function entriesOf(matrix: Matrix): Complex[][] {
  const places = Array.from({ length: sizeOf(matrix) }, (_, place) => place);
  const at = (place: number): Complex => [matrix[2 * place], matrix[2 * place + 1]];
  return places.map((row) => places.map((column) => at(row * places.length + column)));
}

/** Changes `total`, and returns it. */
export function addMultiple(total: Matrix, [real, imaginary]: Complex, matrix: Matrix): Matrix {
  for (let at = 0; at < total.length; at += 2) {
    total[at] += real * matrix[at] - imaginary * matrix[at + 1];
    total[at + 1] += real * matrix[at + 1] + imaginary * matrix[at];
  }
  return total;
}

export const times = (factor: Complex, matrix: Matrix): Matrix => addMultiple(zero(sizeOf(matrix)), factor, matrix);

export const plus = (a: Matrix, b: Matrix): Matrix => addMultiple(a.slice(), [1, 0], b);

/** A series takes a product for each of its terms, so this is a plain loop on typed arrays. */
function addProduct(total: Matrix, sign: number, a: Matrix, b: Matrix): Matrix {
  const width = 2 * sizeOf(a);
  for (let row = 0; row < a.length; row += width) {
    for (let inner = 0, from = 0; inner < width; inner += 2, from += width) {
      const real = sign * a[row + inner];
      const imaginary = sign * a[row + inner + 1];
      for (let column = 0; column < width; column += 2) {
        total[row + column] += real * b[from + column] - imaginary * b[from + column + 1];
        total[row + column + 1] += real * b[from + column + 1] + imaginary * b[from + column];
      }
    }
  }
  return total;
}

export const product = (a: Matrix, b: Matrix): Matrix => addProduct(zero(sizeOf(a)), 1, a, b);

export const commutator = (a: Matrix, b: Matrix): Matrix => addProduct(product(a, b), -1, b, a);

/** The Frobenius norm. */
export const norm = (matrix: Matrix): number => Math.hypot(...matrix);

export const distance = (a: Matrix, b: Matrix): number => norm(addMultiple(a.slice(), [-1, 0], b));

/** The value of a scalar with 1 for each of its symbols. */
export function valueAtOne(scalar: Polynomial): Complex {
  const value: [number, number] = [0, 0];
  for (const { monomial, coefficient } of scalar) value[Number(monomial.imaginary)] += toNumber(coefficient);
  return value;
}

// The dependencies of expm include inv and matrix.
const math = create({ complexDependencies, expmDependencies });

/** An exponential loses as many digits as its exponent's norm has, and mathjs gives up not far above this. */
const LARGEST_EXPONENT = 1e5;

/** What doubles cannot hold. It spreads through all later arithmetic. */
const unknown = (like: Matrix): Matrix => like.map(() => NaN);

function through(apply: (matrix: LibraryMatrix) => LibraryMatrix, matrix: Matrix): Matrix {
  const entries = entriesOf(matrix).map((row) => row.map(([re, im]) => (im === 0 ? re : math.complex(re, im))));
  const result = apply(math.matrix(entries)).toArray() as (number | LibraryComplex)[][];
  const pair = (entry: number | LibraryComplex): Complex =>
    typeof entry === 'number' ? [entry, 0] : [entry.re, entry.im];
  return matrixOf(result.map((row) => row.map(pair)));
}

export function exponential(matrix: Matrix): Matrix {
  return norm(matrix) <= LARGEST_EXPONENT ? through((exponent) => math.expm(exponent), matrix) : unknown(matrix);
}

function inverse(matrix: Matrix): Matrix {
  if (!Number.isFinite(norm(matrix))) return unknown(matrix);
  try {
    return through((regular) => math.inv(regular), matrix);
  } catch {
    // This is how mathjs reports a singular matrix.
    return unknown(matrix);
  }
}

export function power(base: Matrix, exponent: number): Matrix {
  return wholePower(exponent < 0 ? inverse(base) : base, Math.abs(exponent), identity(sizeOf(base)), product);
}
