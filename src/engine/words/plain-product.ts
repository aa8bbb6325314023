import { totalOf, type MultiDegree } from '../../algebra/multi-degree.ts';
import { factorial, lcm } from '../../algebra/scalars/integer.ts';
import { add, type Rational } from '../../algebra/scalars/rational.ts';
import { conjugationDenominator, goldbergDenominator, Runs } from './goldberg.ts';

/**
 * log(e^(aX) e^(bY) ... e^(cX)), in which every generator has one exponential and only the first may come again,
 * at the end. The classical series has c = 0 and the symmetric one a = c.
 */
export interface PlainProduct {
  /** By generator: the place of its exponential, and its factor there. */
  readonly places: readonly number[];
  readonly scales: readonly Rational[];
  /** c */
  readonly closing: Rational;
}

/** The word coefficients of a block, computed one by one. */
export interface RunFormula {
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
  let inner = Runs.none();
  for (let start = leading, at = leading; at <= last; at++) {
    if (at < last && word[at + 1] === word[at]) continue;
    inner = inner.with(at + 1 - start);
    if (at < last && places[word[at + 1]] < places[word[at]]) descents++;
    start = at + 1;
  }
  return { leading, trailing: word.length - 1 - last, descents, inner };
}

/**
 * The series is e^(-cX)·log(e^((a+c)X) e^(bY) ...)·e^(cX), so a word's coefficient sums over the r letters X
 * that the left exponential gave and the s that the right one gave. At least two letters occur in the block.
 */
export function runFormula({ places, scales, closing }: PlainProduct, counts: MultiDegree): RunFormula {
  const degree = totalOf(counts);
  const x = places.indexOf(0);
  const merged = add(scales[x], closing);
  const unit = lcm(merged.denominator, closing.denominator);
  const inside = (merged.numerator * unit) / merged.denominator;
  const outside = (closing.numerator * unit) / closing.denominator;
  const endLetter = outside === 0n ? undefined : x;
  const common = outside === 0n ? goldbergDenominator(degree) : conjugationDenominator(degree);
  const overOthers = (part: keyof Rational): bigint =>
    scales.reduce((all, scale, letter) => (letter === x ? all : all * scale[part] ** BigInt(counts[letter])), 1n);

  const weights: (bigint | undefined)[] = [];
  const weight = (r: number, s: number): bigint =>
    (weights[r * degree + s] ??=
      (common / (factorial(r) * factorial(s) * goldbergDenominator(degree - r - s))) *
      ((-outside) ** BigInt(r) * outside ** BigInt(s) * inside ** BigInt(counts[x] - r - s)) *
      overOthers('numerator'));

  function numerator(word: ArrayLike<number>): bigint {
    const { leading, trailing, descents, inner } = runsOf(word, places, endLetter ?? -1);
    if (endLetter === undefined) return weight(0, 0) * inner.numerator(descents);
    let sum = 0n;
    for (let r = 0; r <= leading; r++) {
      for (let s = 0; s <= trailing; s++) {
        // X has the first place, so a run of it at the end follows a descent.
        const runs = inner.with(leading - r).with(trailing - s);
        sum += weight(r, s) * runs.numerator(descents + Number(s < trailing));
      }
    }
    return sum;
  }

  return { denominator: common * unit ** BigInt(counts[x]) * overOthers('denominator'), numerator, places, endLetter };
}
