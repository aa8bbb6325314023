import { gcd } from '../../algebra/scalars/integer.ts';

const TRIAL_LIMIT = 1000n;
/** No composite below 3·10^24 passes the strong test to all these bases; above, none is met by chance. */
const WITNESSES = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n, 41n];
/** A screenful of rows must not take long. These steps find most factors of up to eight digits. */
const RHO_STEPS = 1 << 14;
const RHO_BATCH = 32;
const LARGEST_TRIED = 10n ** 80n;

function powerModulo(base: bigint, exponent: bigint, modulus: bigint): bigint {
  let result = 1n;
  for (let square = base, rest = exponent; rest > 0n; rest >>= 1n, square = (square * square) % modulus) {
    if (rest & 1n) result = (result * square) % modulus;
  }
  return result;
}

/** Miller and Rabin's test, for a number without small factors. */
function isPrime(n: bigint): boolean {
  let odd = n - 1n;
  while (odd % 2n === 0n) odd /= 2n;
  return WITNESSES.every((witness) => {
    let x = powerModulo(witness, odd, n);
    if (x === 1n) return true;
    for (let exponent = odd; exponent < n - 1n; exponent *= 2n, x = (x * x) % n) if (x === n - 1n) return true;
    return false;
  });
}

/** Pollard's rho. One gcd serves a batch of steps; a batch that finds all factors at once is redone step by step. */
function properFactor(n: bigint, shift = 1n, batch = RHO_BATCH): bigint | undefined {
  const next = (x: bigint): bigint => (x * x + shift) % n;
  let [slow, fast, product] = [2n, 2n, 1n];
  for (let step = 1; step <= RHO_STEPS; step++) {
    slow = next(slow);
    fast = next(next(fast));
    product = (product * (slow - fast)) % n;
    if (step % batch !== 0) continue;
    const factor = gcd(product, n);
    if (factor === n) return batch > 1 ? properFactor(n, shift, 1) : properFactor(n, shift + 1n);
    if (factor > 1n) return factor;
  }
  return undefined;
}

/** The prime factors of a positive number, ascending and repeated, and the part that could not be split quickly. */
export function factorise(value: bigint): { primes: bigint[]; unsplit: bigint } {
  const primes: bigint[] = [];
  let rest = value;
  for (let divisor = 2n; divisor < TRIAL_LIMIT && rest > 1n; divisor++) {
    for (; rest % divisor === 0n; rest /= divisor) primes.push(divisor);
  }
  let unsplit = 1n;
  const split = (n: bigint): void => {
    if (n <= LARGEST_TRIED && isPrime(n)) return void primes.push(n);
    const factor = n <= LARGEST_TRIED ? properFactor(n) : undefined;
    if (factor) [factor, n / factor].forEach(split);
    else unsplit *= n;
  };
  if (rest > 1n) split(rest);
  return { primes: primes.sort((a, b) => (a < b ? -1 : 1)), unsplit };
}
