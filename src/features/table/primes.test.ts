import fc from 'fast-check';
import { expect, test } from 'vitest';
import { factorise } from './primes.ts';

const PRIMES = [2n, 3n, 691n, 997n, 1009n, 1013n, 3617n, 43867n, 1000003n];

test('a product of primes splits into them', () => {
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...PRIMES), { maxLength: 8 }), (primes) => {
      const product = primes.reduce((a, b) => a * b, 1n);
      expect(factorise(product)).toEqual({ primes: primes.toSorted((a, b) => Number(a - b)), unsplit: 1n });
    }),
  );
});

test('a strong pseudoprime to the first nine prime bases is split', () => {
  expect(factorise(3825123056546413051n).primes).toEqual([149491n, 747451n, 34233211n]);
});

test('what is too hard to split is not called a prime', () => {
  const [small, large] = [2n ** 61n - 1n, 2n ** 89n - 1n];
  expect(factorise(6n * large)).toEqual({ primes: [2n, 3n, large], unsplit: 1n });
  expect(factorise(6n * small * large)).toEqual({ primes: [2n, 3n], unsplit: small * large });
});
