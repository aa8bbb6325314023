import { multinomial, totalOf, type MultiDegree } from '../../algebra/multi-degree.ts';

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

/** Witt's formula: the number of Lyndon words, from the number of words that are d-th powers. */
export function lyndonCount(degree: number, powersOfExponent: (d: number) => bigint): bigint {
  let sum = 0n;
  for (let d = 1; d <= degree; d++) if (degree % d === 0) sum += moebius(d) * powersOfExponent(d);
  return sum / BigInt(degree);
}

/** The number of basis elements of a degree, without caps. */
export function degreeDimension(degree: number, generatorCount: number): number {
  return Number(lyndonCount(degree, (d) => BigInt(generatorCount) ** BigInt(degree / d)));
}

/** The number of basis elements of a multi-degree. */
export function blockDimension(counts: MultiDegree): number {
  const powers = (d: number): bigint =>
    counts.every((count) => count % d === 0) ? multinomial(counts.map((count) => count / d)) : 0n;
  return Number(lyndonCount(totalOf(counts), powers));
}
