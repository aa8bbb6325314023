import { totalOf } from '../../algebra/multi-degree.ts';
import { factorial, primesBelow } from '../../algebra/scalars/integer.ts';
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
export class RunLengths {
  private static knownBytes = 0;
  private static empty = new RunLengths(undefined, Infinity);

  static none(): RunLengths {
    const tooMany = RunLengths.knownBytes > KNOWN_RUNS_BYTES || !fitsHeap(3 * RunLengths.knownBytes);
    if (tooMany) [RunLengths.empty, RunLengths.knownBytes] = [new RunLengths(undefined, Infinity), 0];
    return RunLengths.empty;
  }

  /** The multiset without one of its shortest runs. */
  private readonly rest: RunLengths | undefined;
  private readonly shortest: number;
  private readonly count: number;
  private readonly degree: number;
  private readonly withRun: (RunLengths | undefined)[] = [];
  private readonly numerators: (bigint | undefined)[] = [];
  /** H_s1 ··· H_sm, and s1! ··· sm!. */
  private product: { readonly polynomial: IntegerPolynomial; readonly divisor: bigint } | undefined;

  private constructor(rest: RunLengths | undefined, shortest: number) {
    this.rest = rest;
    this.shortest = shortest;
    this.count = rest ? rest.count + 1 : 0;
    this.degree = rest ? rest.degree + shortest : 0;
    RunLengths.knownBytes += 400 + 2 * this.degree;
  }

  /** With one more run, unless its length is 0. */
  with(length: number): RunLengths {
    if (length === 0) return this;
    const { rest, shortest } = this;
    return (this.withRun[length] ??=
      rest && length > shortest ? rest.with(length).with(shortest) : new RunLengths(this, length));
  }

  /**
   * A word's coefficient, times `goldbergDenominator`. With run lengths s1, ..., sm it is (Goldberg, 1956)
   *
   *   the integral from 0 to 1 of  t^ascents · (t-1)^descents · H_s1(t)/s1! ··· H_sm(t)/sm!.
   *
   * A descent is a run followed by a letter whose exponential comes earlier; an ascent, by one that comes later.
   */
  numerator(descents: number): bigint {
    return (this.numerators[descents] ??= this.integrate(descents));
  }

  private integrate(descents: number): bigint {
    const { polynomial, divisor } = this.productOfRuns(this.degree <= ALWAYS_KEPT_DEGREE);
    const { degree } = this;
    const ofPower = integrals(degree, descents);
    const ascents = this.count - 1 - descents;
    let sum = 0n;
    for (let power = 0; power < polynomial.length; power++) sum += polynomial[power] * ofPower[ascents + power];
    if (sum % divisor !== 0n) throw new Error(`The denominator of degree ${degree} is no common one.`);
    return sum / divisor;
  }

  private productOfRuns(keep: boolean): NonNullable<RunLengths['product']> {
    if (this.product) return this.product;
    const { rest, shortest } = this;
    if (!rest) return { polynomial: [1n], divisor: 1n };
    if (shortest === 1) return rest.productOfRuns(keep);
    const before = rest.productOfRuns(true);
    const polynomial = multiply(before.polynomial, runPolynomial(shortest));
    const product = { polynomial, divisor: before.divisor * factorial(shortest) };
    if (!keep) return product;
    RunLengths.knownBytes += polynomial.length * (32 + this.degree / 2);
    return (this.product = product);
  }
}

/** The coefficient in log(e^A e^B) of the word that starts with A and has these run lengths. */
export function goldbergCoefficient(runs: readonly number[]): Rational {
  const multiset = runs.reduce((shorter, length) => shorter.with(length), RunLengths.none());
  return rational(multiset.numerator((runs.length - 1) >> 1), goldbergDenominator(totalOf(runs)));
}
