import { entryCount, integerAt, lanesOf, type Lanes } from '../coefficients.ts';
import { downloadLanes, hasKernel, upload, withKernel } from './instance.ts';

interface Multiple {
  readonly factor: bigint;
  readonly vector: Lanes;
  /** For each of the vector's entries, the entry of the sum that it goes to. They are distinct; by default its own. */ readonly places?: Uint32Array;
}

/** Each digit adds less than 2^50 to a lane, which must stay below 2^62. */
const MAX_DIGITS = 2 ** 11;

export function sumMultiplesInBigInt(multiples: readonly Multiple[], count: number): Lanes | undefined {
  const sums = new Array<bigint>(count).fill(0n);
  for (const { factor, vector, places } of multiples) {
    for (let k = 0; k < entryCount(vector); k++) sums[places?.[k] ?? k] += factor * integerAt(vector, k);
  }
  return lanesOf(sums);
}

/** A vector of `count` entries, or undefined if all are zero. */
export function sumMultiples(multiples: readonly Multiple[], count: number): Lanes | undefined {
  const digitCount = multiples.reduce((sum, { vector }) => sum + vector.width, 0);
  if (!hasKernel() || digitCount > MAX_DIGITS) return sumMultiplesInBigInt(multiples, count);

  const terms = multiples.flatMap(({ factor, vector, places }) => {
    const scale = lanesOf([factor]);
    return scale ? [{ scale, vector, places }] : [];
  });
  return withKernel((kernel) => {
    const sums = kernel.beginSums(count, Math.max(1, ...terms.map(({ scale, vector }) => scale.width + vector.width)));
    for (const { scale, vector, places } of terms) {
      const marked = kernel.mark();
      const [placesAt, digitsAt, scaleAt] = [places, vector.digits, scale.digits].map((array) =>
        array ? upload(kernel, array) : 0,
      );
      kernel.addMultiples(sums, placesAt, entryCount(vector), digitsAt, vector.width, scaleAt, scale.width);
      kernel.release(marked);
    }
    kernel.finishSums(sums, count);
    return downloadLanes(kernel, sums, count);
  });
}
