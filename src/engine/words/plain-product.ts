import { totalOf, type MultiDegree } from '../../algebra/multi-degree.ts';
import { factorial, lcm } from '../../algebra/scalars/integer.ts';
import { add, type Rational } from '../../algebra/scalars/rational.ts';
import { goldbergDenominator, RunLengths } from './goldberg.ts';

/**
 * log(e^(aX) e^(bY) ... e^(cX)), in which every generator has one exponential and only the first may come again,
 * at the end. The classical series has c = 0 and the symmetric one a = c.
 */
export interface PlainProduct {
  /** By generator: the place of its exponential, and its factor there. */
  readonly places: readonly number[];
  readonly scales: readonly Rational[];
  /** c, the factor in the closing exponential; 0 if there is none. */
  readonly closing: Rational;
}

/** The word coefficients of a block, computed one by one. */
export interface WordFormula {
  readonly denominator: bigint;
  /** Sees only the multiset of run lengths, the number of descents, and the runs of `endLetter` at both ends. */
  numerator(word: ArrayLike<number>): bigint;
  /** By letter: a descent leads to a lower place. */
  readonly places: readonly number[];
  readonly endLetter: number | undefined;
}

/** The runs of `endLetter` at both ends of a word, and the runs and descents between them. */
function runsOf(word: ArrayLike<number>, places: readonly number[], endLetter: number) {
  let leading = 0;
  let last = word.length - 1;
  while (word[leading] === endLetter) leading++;
  while (word[last] === endLetter) last--;
  let descents = 0;
  let inner = RunLengths.none();
  for (let start = leading, at = leading; at <= last; at++) {
    if (at < last && word[at + 1] === word[at]) continue;
    inner = inner.with(at + 1 - start);
    if (at < last && places[word[at + 1]] < places[word[at]]) descents++;
    start = at + 1;
  }
  return { leading, trailing: word.length - 1 - last, descents, inner };
}

/**
 * The series is e^(-cX)·log(e^((a+c)X) e^(bY) ...)·e^(cX). So a word w with m letters X has the coefficient
 *
 *   sum over w = X^r·v·X^s of  (-c)^r/r! · c^s/s! · (a+c)^(m-r-s) · b^(letters Y) ··· g(v),
 *
 * where g(v) is Goldberg's coefficient of v in log(e^X e^Y ...). At least two letters occur in the block.
 */
export function wordFormulaOf({ places, scales, closing }: PlainProduct, counts: MultiDegree): WordFormula {
  const degree = totalOf(counts);
  const x = places.indexOf(0);
  const merged = add(scales[x], closing);
  const xDenominator = lcm(merged.denominator, closing.denominator);
  const [aPlusC, c] = [merged, closing].map((scale) => (scale.numerator * xDenominator) / scale.denominator);
  const endLetter = c === 0n ? undefined : x;
  const common = c === 0n ? goldbergDenominator(degree) : conjugationDenominator(degree);
  const otherScales = (part: keyof Rational): bigint =>
    scales.reduce((all, scale, letter) => (letter === x ? all : all * scale[part] ** BigInt(counts[letter])), 1n);

  const factors: (bigint | undefined)[] = [];
  /** What multiplies the numerator of g(v). */
  const factorOf = (r: number, s: number): bigint =>
    (factors[r * degree + s] ??=
      (common / (factorial(r) * factorial(s) * goldbergDenominator(degree - r - s))) *
      ((-c) ** BigInt(r) * c ** BigInt(s) * aPlusC ** BigInt(counts[x] - r - s)) *
      otherScales('numerator'));

  function numerator(word: ArrayLike<number>): bigint {
    const { leading, trailing, descents, inner } = runsOf(word, places, endLetter ?? -1);
    if (endLetter === undefined) return factorOf(0, 0) * inner.numerator(descents);
    let sum = 0n;
    for (let r = 0; r <= leading; r++) {
      for (let s = 0; s <= trailing; s++) {
        // X has the first place, so a run of it at the end follows a descent.
        const runs = inner.with(leading - r).with(trailing - s);
        sum += factorOf(r, s) * runs.numerator(descents + Number(s < trailing));
      }
    }
    return sum;
  }

  const denominator = common * xDenominator ** BigInt(counts[x]) * otherScales('denominator');
  return { denominator, numerator, places, endLetter };
}

/** A common multiple of r!·s!·goldbergDenominator(n-r-s) for all r and s. */
function conjugationDenominator(degree: number): bigint {
  let excess = 1n;
  for (let n = 1; n <= degree; n++) excess = lcm(excess, goldbergDenominator(n) / factorial(n));
  return excess * factorial(degree);
}
