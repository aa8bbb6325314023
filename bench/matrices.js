// A truth that the engine does not produce: log of a product of exponentials of 3×3 matrices, as a power series in t
// modulo a prime. A printed table must give the same when its brackets are evaluated on those matrices. In sl(2)
// most long brackets vanish, which would hide their coefficients.

/** Residues fit 16 bits. */
const P = 65_521;
const mod = (value) => value - P * Math.floor(value / P);

function inverse(value) {
  let result = 1;
  for (let exponent = P - 2, base = value; exponent > 0; exponent >>= 1, base = mod(base * base)) {
    if (exponent % 2 === 1) result = mod(result * base);
  }
  return result;
}

/** A and B, row by row. Any entries will do. */
const GENERATORS = [
  [12_345, 7654, 19_283, 46_517, 3141, 59_265, 35_897, 9323, 8462],
  [27_182, 8182, 45_904, 52_353, 60_287, 47_135, 26_624, 977, 57_247],
];

const ZERO = new Array(9).fill(0);
const IDENTITY = ZERO.map((_, k) => Number(k % 4 === 0));
const plus = (x, y, factor = 1) => x.map((entry, k) => mod(entry + factor * y[k]));
const times = (x, y) =>
  x.map((_, k) => mod([0, 1, 2].reduce((sum, j) => sum + x[k - (k % 3) + j] * y[3 * j + (k % 3)], 0)));
const commutator = (x, y) => plus(times(x, y), times(y, x), -1);

const product = (x, y) => x.map((_, n) => x.slice(0, n + 1).reduce((sum, m, k) => plus(sum, times(m, y[n - k])), ZERO));

/** The sum of the powers of a series without a constant term, each times its coefficient. */
function powerSeries(x, coefficientOf) {
  let power = x.map((_, n) => (n === 0 ? IDENTITY : ZERO));
  let sum = x.map(() => ZERO);
  for (let k = 0; k < x.length; k++, power = product(power, x))
    sum = sum.map((m, n) => plus(m, power[n], coefficientOf(k)));
  return sum;
}

const factorial = (k) => (k === 0 ? 1 : mod(k * factorial(k - 1)));

/**
 * By degree, the terms of log(e^X e^Y ...).
 * @param exponentsOf gets A, B and the commutator, and lists each exponent's terms as [degree, p, q, matrix] for p/q·matrix
 */
export function logOfProduct(exponentsOf, maxDegree) {
  const exponentials = exponentsOf(...GENERATORS, commutator).map((terms) => {
    const exponent = new Array(maxDegree + 1).fill(ZERO);
    for (const [degree, p, q, matrix] of terms) exponent[degree] = plus(exponent[degree], matrix, mod(p * inverse(q)));
    return powerSeries(exponent, (k) => inverse(factorial(k)));
  });
  const lessOne = exponentials.reduce(product).with(0, ZERO);
  return powerSeries(lessOne, (k) => (k === 0 ? 0 : mod((k % 2 === 1 ? 1 : -1) * inverse(k))));
}

const [MINUS, DIGIT_0, NEWLINE] = ['-', '0', '\n'].map((character) => character.charCodeAt(0));

/** Reads lines of index, degree, factors and fraction. By degree it counts the rows, and sums them as matrices. */
export class TableSum {
  /** A row is `unseen` if it is not zero and its bracket vanishes on the matrices. */
  degrees = [];
  /** The matrix of each row that can be a factor, and then room for one that cannot. */
  #values;
  #inverses = Array.from({ length: P }, (_, value) => inverse(value));
  #fields = new Float64Array(6);
  #field = 0;
  #isNegative = false;

  constructor(factorRows) {
    this.#values = new Uint16Array(9 * (factorRows + 1));
    this.#values.set(GENERATORS.flat());
  }

  read(bytes) {
    const fields = this.#fields;
    let field = this.#field;
    let value = fields[field];
    for (let at = 0; at < bytes.length; at++) {
      const code = bytes[at];
      if (code >= DIGIT_0) {
        // A number that is not zero stays so, whatever its residue.
        value = 10 * (value < 1e14 ? value : mod(value) + P) + code - DIGIT_0;
      } else if (code === MINUS) this.#isNegative = true;
      else {
        fields[field++] = value;
        value = 0;
        if (code !== NEWLINE) continue;
        this.#addRow(fields);
        this.#isNegative = false;
        field = 0;
      }
    }
    fields[(this.#field = field)] = value;
  }

  #addRow(fields) {
    const values = this.#values;
    const totals = (this.degrees[fields[1]] ??= { rows: 0, nonZero: 0, unseen: 0, sum: new Float64Array(9) });
    totals.rows++;
    const row = Math.min(9 * fields[0], values.length - 9);
    if (fields[4] === 0 && row < 9 * fields[0]) return;
    for (let k = 0, x = 9 * fields[2], y = 9 * fields[3]; k < 9 && fields[1] > 1; k++) {
      const column = k % 3;
      let entry = 0;
      for (let j = 0, at = k - column; j < 3; j++, at++)
        entry += values[x + at] * values[y + 3 * j + column] - values[y + at] * values[x + 3 * j + column];
      values[row + k] = mod(entry);
    }

    if (fields[4] === 0) return;
    const coefficient = mod((this.#isNegative ? -1 : 1) * mod(fields[4]) * this.#inverses[mod(fields[5])]);
    let any = 0;
    for (let k = 0; k < 9; k++) {
      totals.sum[k] = mod(totals.sum[k] + coefficient * values[row + k]);
      any |= values[row + k];
    }
    totals.nonZero++;
    if (any === 0) totals.unseen++;
  }
}
