// Explicit matrices for each family of operators.
import {
  distance,
  entriesOf,
  identity,
  matrixOf,
  plus,
  sizeOf,
  tabulate,
  times,
} from '../../src/features/convergence/matrices/matrix.ts';
import { valueOf } from '../../src/features/convergence/matrices/values.ts';
import { readFormula } from '../../src/syntax/read.ts';

function kron(a, b) {
  const [x, y, n] = [entriesOf(a), entriesOf(b), sizeOf(b)];
  return tabulate(sizeOf(a) * n, (row, column) => {
    const [[p, q], [r, s]] = [x[Math.floor(row / n)][Math.floor(column / n)], y[row % n][column % n]];
    return [p * r - q * s, p * s + q * r];
  });
}

const adjoint = (a) =>
  tabulate(sizeOf(a), ((x) => (row, column) => [x[column][row][0], -x[column][row][1]])(entriesOf(a)));
const lowering = (size, entry) => tabulate(size, (row, column) => [column === row + 1 ? entry(column) : 0, 0]);
const diagonal = (size, entry) => tabulate(size, (row, column) => [row === column ? entry(row) : 0, 0]);
const quadratures = (up, scale) => [
  times([scale, 0], plus(up, adjoint(up))),
  times([0, -scale], plus(up, times([-1, 0], adjoint(up)))),
];

/** `before` stands on the earlier sites: it is σ_z for fermions, after Jordan and Wigner. */
const atSite = (matrix, site, sites, before = identity(sizeOf(matrix))) =>
  Array.from({ length: sites }, (_, k) => (k < site ? before : k === site ? matrix : identity(sizeOf(matrix)))).reduce(
    kron,
  );

const withAdjoints = (modes) =>
  Object.fromEntries(
    Object.entries(modes).flatMap(([name, matrix]) => [
      [name, matrix],
      [`${name}_dagger`, adjoint(matrix)],
    ]),
  );

const RAISE = lowering(2, () => 1);
const PAULI = [...quadratures(RAISE, 1), diagonal(2, (row) => 1 - 2 * row)];
const SPIN_PLUS = lowering(4, (k) => Math.sqrt(k * (4 - k)));
const SPIN = [...quadratures(SPIN_PLUS, 1 / 2), diagonal(4, (row) => 3 / 2 - row)];
const FOCK = lowering(20, Math.sqrt);
const [POSITION, MOMENTUM] = quadratures(FOCK, Math.SQRT1_2);

/** Of a Fock space that is cut off, only the first `trusted` states are compared. */
export const MODELS = {
  pauli: {
    assume: 'pauli',
    matrices: Object.fromEntries(
      [0, 1, 2].flatMap((site) => PAULI.map((matrix, axis) => [`${'XYZ'[axis]}_${site + 1}`, atSite(matrix, site, 3)])),
    ),
  },
  'pauli ladders': { assume: 'pauli', matrices: { sigma_plus: RAISE, sigma_minus: adjoint(RAISE), sigma_z: PAULI[2] } },
  fermions: {
    assume: 'fermions',
    matrices: withAdjoints(
      Object.fromEntries([0, 1, 2].map((site) => [`c_${site + 1}`, atSite(RAISE, site, 3, PAULI[2])])),
    ),
  },
  spin: {
    assume: 'spin',
    matrices: { J_x: SPIN[0], J_y: SPIN[1], J_z: SPIN[2], J_plus: SPIN_PLUS, J_minus: adjoint(SPIN_PLUS) },
  },
  bosons: { assume: 'bosons', matrices: withAdjoints({ a: FOCK }), trusted: 3 },
  canonical: { assume: 'canonical', matrices: { x: POSITION, p: MOMENTUM }, trusted: 3 },
};

/** The value of a text at a model's matrices. That of a product of exponentials is the product, not its log. */
export function valueIn({ matrices }, text, values = '') {
  const scalars = values
    .split(';')
    .map((each) => each.split('=')[0])
    .filter(Boolean);
  const { expression, impliedLog } = readFormula(
    `${text}`.replace(/^(0|.*Id\)?)$/, `$1+0*${Object.keys(matrices)[0]}`),
    { scalars, values },
  );
  const size = sizeOf(Object.values(matrices)[0]);
  return valueOf(impliedLog ? expression.argument : expression, new Map(Object.entries(matrices)), size);
}

export function gap({ trusted = Infinity }, a, b) {
  const corner = (matrix) =>
    matrixOf(
      entriesOf(matrix)
        .slice(0, trusted)
        .map((row) => row.slice(0, trusted)),
    );
  return distance(corner(a), corner(b));
}
