import { bitLength, isPrime, wholePower } from '../../algebra/scalars/integer.ts';
import { LANE_BITS } from '../coefficients.ts';
import { upload, type Kernel } from '../kernel/instance.ts';

/** Residues then have a magnitude of at most 2^22, and a product has at most 44 bits. */
const PRIME_LIMIT = 2 ** 23 - 4;
/** As in assembly/remainders.ts. */
const MAX_PRIMES = 64;
const HALF_LANE_BITS = LANE_BITS / 2;

const primes: number[] = [];

function primeNumber(k: number): number {
  for (let candidate = (primes.at(-1) ?? PRIME_LIMIT) - 1; primes.length <= k; candidate--) {
    if (isPrime(candidate)) primes.push(candidate);
  }
  return primes[k];
}

/** Pairs of primes whose product is above four times the bound, or undefined if that takes too many. */
export function primesFor(bound: bigint): number[] | undefined {
  let count = 0;
  for (let product = 1n; product <= 4n * bound || count % 2 === 1 || count === 0; count++) {
    if (count === MAX_PRIMES) return undefined;
    product *= BigInt(primeNumber(count));
  }
  return primes.slice(0, count);
}

/** The residue nearest to zero. */
export function residueOf(value: bigint, prime: number): number {
  const rest = Number(value % BigInt(prime));
  return rest - prime * Math.round(rest / prime);
}

/** By Fermat's little theorem. */
function inverseModulo(value: bigint, prime: number): number {
  const inverse = wholePower(residueOf(value, prime), prime - 2, 1, (a, b) => (a * b) % prime);
  return residueOf(BigInt(inverse), prime);
}

/** The constants of the Chinese remainder theorem, as assembly/remainders.ts states it. */
export function prepareRemainders(kernel: Kernel, moduli: readonly number[]): void {
  const product = moduli.reduce((all, prime) => all * BigInt(prime), 1n);
  const cofactors = moduli.map((prime) => product / BigInt(prime));
  const constants = new Float64Array(3 * moduli.length);
  moduli.forEach((prime, k) => {
    const at = 6 * (k >> 1) + (k % 2);
    [constants[at], constants[at + 2], constants[at + 4]] = [prime, inverseModulo(cofactors[k], prime), 1 / prime];
  });
  const lanes = Math.ceil(bitLength(product) / LANE_BITS);
  const weights = Array.from({ length: lanes }, (_, lane) =>
    [...cofactors, product].flatMap((weight) =>
      [0, 1].map((half) =>
        Number(BigInt.asUintN(HALF_LANE_BITS, weight >> BigInt((2 * lane + half) * HALF_LANE_BITS))),
      ),
    ),
  );
  kernel.setRemainders(
    moduli.length / 2,
    lanes,
    upload(kernel, constants),
    upload(kernel, new Float64Array(weights.flat())),
  );
}
