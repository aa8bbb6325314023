import { multiDegreesOf, multinomial, totalOf, type Caps, type MultiDegree } from '../../algebra/multi-degree.ts';
import { binomial } from '../../algebra/scalars/integer.ts';

function moebius(n: number): bigint {
  let sign = 1n;
  for (let rest = n, prime = 2; rest > 1; prime++) {
    if (rest % prime !== 0) continue;
    rest /= prime;
    if (rest % prime === 0) return 0n;
    sign = -sign;
  }
  return sign;
}

/** Witt's formula: the Lyndon words of degree n number 1/n · sum over d | n of μ(d)·(words that are d-th powers). */
function lyndonCount(degree: number, powersOfExponent: (d: number) => bigint): bigint {
  let sum = 0n;
  for (let d = 1; d <= degree; d++) if (degree % d === 0) sum += moebius(d) * powersOfExponent(d);
  return sum / BigInt(degree);
}

/** The number of basis elements of a degree, without caps. */
export function degreeDimension(degree: number, generatorCount: number): number {
  return Number(lyndonCount(degree, (d) => BigInt(generatorCount) ** BigInt(degree / d)));
}

/** The number of basis elements of a multi-degree. */
export function multiDegreeDimension(counts: MultiDegree): number {
  const powers = (d: number): bigint =>
    counts.every((count) => count % d === 0) ? multinomial(counts.map((count) => count / d)) : 0n;
  return Number(lyndonCount(totalOf(counts), powers));
}

/** The number of words of one degree within the caps, without listing the multi-degrees. */
export function countWords(degree: number, caps: Caps): bigint {
  if (caps.blocks) return multiDegreesOf(degree, caps).reduce((sum, counts) => sum + multinomial(counts), 0n);
  const capped = caps.filter((cap) => cap < degree);
  // By length, the words in the capped letters so far.
  let counts = [1n];
  for (const cap of capped) {
    const next = new Array<bigint>(Math.min(counts.length - 1 + cap, degree) + 1).fill(0n);
    counts.forEach((count, length) => {
      for (let added = 0, ways = count; added <= cap && length + added <= degree; added++) {
        next[length + added] += ways;
        ways = (ways * BigInt(length + added + 1)) / BigInt(added + 1);
      }
    });
    counts = next;
  }
  const free = BigInt(caps.length - capped.length);
  return counts.reduce(
    (sum, count, length) => sum + count * binomial(degree, length) * free ** BigInt(degree - length),
    0n,
  );
}

export function countBasisElements(degree: number, caps: Caps): bigint {
  if (caps.blocks) return BigInt(totalOf(multiDegreesOf(degree, caps).map(multiDegreeDimension)));
  return lyndonCount(degree, (d) =>
    countWords(
      degree / d,
      caps.map((cap) => Math.floor(cap / d)),
    ),
  );
}

/** The number of multi-degrees of one degree within the caps. */
export function countMultiDegrees(degree: number, caps: Caps): number {
  if (caps.blocks) return multiDegreesOf(degree, caps).length;
  let counts = Array.from({ length: degree + 1 }, (_, total) => Number(total === 0));
  for (const cap of caps) {
    const before = counts;
    let window = 0;
    counts = before.map((count, total) => (window += count - (total > cap ? before[total - cap - 1] : 0)));
  }
  return counts[degree];
}

/** The multi-degree with the most words: the one spread most evenly. */
export function largestMultiDegree(degree: number, caps: Caps): MultiDegree {
  const counts = caps.map(() => 0);
  if (caps.blocks)
    return multiDegreesOf(degree, caps).reduce((a, b) => (multinomial(b) >= multinomial(a) ? b : a), counts);
  for (let round = 0, left = degree; round < degree && left > 0; round++) {
    for (let letter = 0; letter < caps.length && left > 0; letter++) {
      if (counts[letter] >= caps[letter]) continue;
      counts[letter]++;
      left--;
    }
  }
  return counts;
}
