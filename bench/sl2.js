// A truth that the engine does not produce: log of a product of exponentials of 2×2 matrices, as a power series in t
// modulo a prime. A printed table must give the same when its brackets are evaluated on those matrices.

/** Below 2^25, so that sums of a few products are exact in doubles. */
const P = 33_554_393;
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
  [1_234_567, 7_654_321, 19_283_746, P - 1_234_567],
  [27_182_818, 31_415_926, 16_180_339, P - 27_182_818],
];

const ZERO = [0, 0, 0, 0];
const plus = (x, y, factor = 1) => x.map((entry, k) => mod(entry + factor * y[k]));
const times = ([a, b, c, d], [e, f, g, h]) => [a * e + b * g, a * f + b * h, c * e + d * g, c * f + d * h].map(mod);
const commutator = (x, y) => plus(times(x, y), times(y, x), -1);

const product = (x, y) => x.map((_, n) => x.slice(0, n + 1).reduce((sum, m, k) => plus(sum, times(m, y[n - k])), ZERO));

/** The sum of the powers of a series without a constant term, each times its coefficient. */
function powerSeries(x, coefficientOf) {
  let power = x.map((_, n) => (n === 0 ? [1, 0, 0, 1] : ZERO));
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
  /** The first three entries of each row that can be a factor; the trace is zero. */
  #values;
  #inverses = new Map();
  #fields = new Float64Array(6);
  #field = 0;
  #isNegative = false;

  constructor(factorRows) {
    this.#values = new Int32Array(3 * factorRows);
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
    const [row, x, y] = [3 * fields[0], 3 * fields[2], 3 * fields[3]];
    const isBracket = fields[1] > 1;
    const a = isBracket ? mod(values[x + 1] * values[y + 2] - values[x + 2] * values[y + 1]) : GENERATORS[x / 3][0];
    const b = isBracket ? mod(2 * (values[x] * values[y + 1] - values[x + 1] * values[y])) : GENERATORS[x / 3][1];
    const c = isBracket ? mod(2 * (values[x + 2] * values[y] - values[x] * values[y + 2])) : GENERATORS[x / 3][2];
    if (row < values.length) {
      values[row] = a;
      values[row + 1] = b;
      values[row + 2] = c;
    }

    const totals = (this.degrees[fields[1]] ??= { rows: 0, nonZero: 0, unseen: 0, sum: [0, 0, 0] });
    totals.rows++;
    if (fields[4] === 0) return;
    totals.nonZero++;
    if (a + b + c === 0) totals.unseen++;
    const denominator = mod(fields[5]);
    if (!this.#inverses.has(denominator)) this.#inverses.set(denominator, inverse(denominator));
    const coefficient = mod((this.#isNegative ? -1 : 1) * mod(fields[4]) * this.#inverses.get(denominator));
    const { sum } = totals;
    sum[0] = mod(sum[0] + coefficient * a);
    sum[1] = mod(sum[1] + coefficient * b);
    sum[2] = mod(sum[2] + coefficient * c);
  }
}
