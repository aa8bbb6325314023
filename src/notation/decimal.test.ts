import { Decimal } from 'decimal.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rational } from '../algebra/scalars/rational.ts';
import { decimalText } from './decimal.ts';

test.for([
  [1, 12, 6, '0.0833333'],
  [-2, 3, 3, '-0.667'],
  [2, 1, 9, '2'],
  [1200, 1, 9, '1200'],
  [99996, 100, 4, '1000'],
  [99996, 10, 4, '1e4'],
  [-3, 20000000, 9, '-1.5e-7'],
  [0, 1, 5, '0'],
])('%i/%i to %i digits is %s', ([top, bottom, digits, text]) => {
  expect(decimalText(rational(top, bottom), digits)).toBe(text);
});

test('rounds as decimal.js does', () => {
  const size = fc.bigInt({ min: 1n, max: 10n ** 60n });
  fc.assert(
    fc.property(size, size, fc.integer({ min: 1, max: 40 }), (top, bottom, precision) => {
      const quotient = Decimal.clone({ precision }).div(`${-top}`, `${bottom}`);
      expect(new Decimal(decimalText(rational(-top, bottom), precision)).toExponential()).toBe(
        quotient.toExponential(),
      );
    }),
  );
});
