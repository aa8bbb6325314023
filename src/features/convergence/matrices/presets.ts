import { seededRandom } from '../../../algebra/scalars/random.ts';
import { addMultiple, matrixOf, tabulate, type Complex, type Matrix } from './matrix.ts';

const real = (...rows: number[][]): Matrix => matrixOf(rows.map((row) => row.map((entry): Complex => [entry, 0])));

/** Each is a basis of a Lie algebra of dimension 3. */
// prettier-ignore
const ALGEBRAS = {
  rotations: [
    real([0, 0, 0], [0, 0, -1], [0, 1, 0]),
    real([0, 0, 1], [0, 0, 0], [-1, 0, 0]),
    real([0, -1, 0], [1, 0, 0], [0, 0, 0]),
  ],
  pauli: [real([0, 1], [1, 0]), matrixOf([[[0, 0], [0, -1]], [[0, 1], [0, 0]]]), real([1, 0], [0, -1])],
  heisenberg: [
    real([0, 1, 0], [0, 0, 0], [0, 0, 0]),
    real([0, 0, 0], [0, 0, 1], [0, 0, 0]),
    real([0, 0, 1], [0, 0, 0], [0, 0, 0]),
  ],
  sl2: [real([0, 1], [0, 0]), real([0, 0], [1, 0]), real([1, 0], [0, -1])],
};

/** The algebra's basis, and for further generators different combinations of two of its elements. */
export function algebraMatrices(name: keyof typeof ALGEBRAS, count: number): Matrix[] {
  const basis = ALGEBRAS[name];
  return Array.from({ length: count }, (_, k) =>
    addMultiple(basis[k % 3].slice(), [Math.floor(k / 3) / 2, 0], basis[(k + 1) % 3]),
  );
}

/** Real entries of two decimals, with a spectral norm near 1. */
export function randomMatrices(seed: number, size: number, count: number): Matrix[] {
  const next = seededRandom(seed);
  const entry = (): Complex => [Math.round((200 * next() - 100) / Math.sqrt(size)) / 100 + 0, 0];
  return Array.from({ length: count }, () => tabulate(size, entry));
}
