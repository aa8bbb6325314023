import { totalOf } from '../../algebra/multi-degree.ts';
import { factorial, lcm, primesBelow } from '../../algebra/scalars/integer.ts';
import { rational, type Rational } from '../../algebra/scalars/rational.ts';
import { fitsHeap } from '../node-heap.ts';

/** Coefficients by ascending power of t. */
type IntegerPolynomial = readonly bigint[];

function multiply(a: IntegerPolynomial, b: IntegerPolynomial): IntegerPolynomial {
  const product = new Array<bigint>(a.length + b.length - 1).fill(0n);
  for (let i = 0; i < a.length; i++) for (let j = 0; j < b.length; j++) product[i + j] += a[i] * b[j];
  return product;
}

const runPolynomials: IntegerPolynomial[] = [[], [1n]];

/** H_1 = 1 and H_s = d/dt (t(t-1)·H_(s-1)). */
function runPolynomial(length: number): IntegerPolynomial {
  while (runPolynomials.length <= length) {
    const antiderivative = multiply([0n, -1n, 1n], runPolynomials[runPolynomials.length - 1]);
    runPolynomials.push(antiderivative.slice(1).map((value, power) => value * BigInt(power + 1)));
  }
  return runPolynomials[length];
}

const denominators: bigint[] = [];

/**
 * A common denominator of the words of degree n in log(e^A e^B e^C ...): n! times, for each prime p < n, the
 * highest power of p that is at most the digit sum of n in base p (Hofstätter). Each use checks it.
 */
export function goldbergDenominator(degree: number): bigint {
  return (denominators[degree] ??= primesBelow(degree).reduce((denominator, prime) => {
    let [digitSum, power] = [0, 1];
    for (let rest = degree; rest > 0; rest = Math.floor(rest / prime)) digitSum += rest % prime;
    while (power * prime <= digitSum) power *= prime;
    return denominator * BigInt(power);
  }, factorial(degree)));
}

const integralTables: (readonly bigint[])[][] = [];

/** By a: the integral from 0 to 1 of t^a·(t-1)^b, which is (-1)^b·a!·b!/(a+b+1)!, times the denominator. */
function integrals(degree: number, b: number): readonly bigint[] {
  const scale = (): bigint => (b % 2 === 0 ? 1n : -1n) * factorial(b) * goldbergDenominator(degree);
  return ((integralTables[degree] ??= [])[b] ??= Array.from(
    { length: degree - b },
    (_, a) => (scale() * factorial(a)) / factorial(a + b + 1),
  ));
}

/** Under a cap the multisets number millions, so all are forgotten when they take this much, or a third of the heap. */
export const KNOWN_RUNS_BYTES = 200e6;
/** Above this degree a product is too large to keep on the chance that it becomes a factor. */
const ALWAYS_KEPT_DEGREE = 40;

/** A multiset of run lengths. Equal ones are the same object, so that each computes its values once. */
export class Runs {
  private static knownBytes = 0;
  private static empty = new Runs(undefined, Infinity);

  static none(): Runs {
    const tooMany = Runs.knownBytes > KNOWN_RUNS_BYTES || !fitsHeap(3 * Runs.knownBytes);
    if (tooMany) [Runs.empty, Runs.knownBytes] = [new Runs(undefined, Infinity), 0];
    return Runs.empty;
  }

  /** The multiset without one of its shortest runs. */
  private readonly longer: Runs | undefined;
  private readonly shortest: number;
  private readonly count: number;
  private readonly degree: number;
  private readonly larger: (Runs | undefined)[] = [];
  private readonly numerators: (bigint | undefined)[] = [];
  private product: { readonly polynomial: IntegerPolynomial; readonly divisor: bigint } | undefined;

  private constructor(longer: Runs | undefined, shortest: number) {
    this.longer = longer;
    this.shortest = shortest;
    this.count = longer ? longer.count + 1 : 0;
    this.degree = longer ? longer.degree + shortest : 0;
    Runs.knownBytes += 400 + 2 * this.degree;
  }

  /** With one more run, unless its length is 0. */
  with(length: number): Runs {
    if (length === 0) return this;
    const { longer, shortest } = this;
    return (this.larger[length] ??=
      longer && length > shortest ? longer.with(length).with(shortest) : new Runs(this, length));
  }

  /**
   * Over `goldbergDenominator`, a word's coefficient. A descent is a run followed by a letter whose exponential
   * comes earlier. It is the integral from 0 to 1 of t^ascents·(t-1)^descents times each run's H_s/s! (Goldberg).
   */
  numerator(descents: number): bigint {
    return (this.numerators[descents] ??= this.integrate(descents));
  }

  private integrate(descents: number): bigint {
    const { polynomial, divisor } = this.productOfRuns(this.degree <= ALWAYS_KEPT_DEGREE);
    const { degree } = this;
    const weights = integrals(degree, descents);
    const ascents = this.count - 1 - descents;
    let sum = 0n;
    for (let power = 0; power < polynomial.length; power++) sum += polynomial[power] * weights[ascents + power];
    if (sum % divisor !== 0n) throw new Error(`The denominator of degree ${degree} is no common one.`);
    return sum / divisor;
  }

  private productOfRuns(keep: boolean): NonNullable<Runs['product']> {
    if (this.product) return this.product;
    const { longer, shortest } = this;
    if (!longer) return { polynomial: [1n], divisor: 1n };
    if (shortest === 1) return longer.productOfRuns(keep);
    const before = longer.productOfRuns(true);
    const polynomial = multiply(before.polynomial, runPolynomial(shortest));
    const product = { polynomial, divisor: before.divisor * factorial(shortest) };
    if (!keep) return product;
    Runs.knownBytes += polynomial.length * (32 + this.degree / 2);
    return (this.product = product);
  }
}

/** The coefficient in log(e^A e^B) of the word that starts with A and has these run lengths. */
export function goldbergCoefficient(runs: readonly number[]): Rational {
  const multiset = runs.reduce((shorter, length) => shorter.with(length), Runs.none());
  return rational(multiset.numerator((runs.length - 1) >> 1), goldbergDenominator(totalOf(runs)));
}

/** A common multiple of r!·s!·goldbergDenominator(n-r-s) for all r and s. */
export function conjugationDenominator(degree: number): bigint {
  let excess = 1n;
  for (let n = 1; n <= degree; n++) excess = lcm(excess, goldbergDenominator(n) / factorial(n));
  return excess * factorial(degree);
}
