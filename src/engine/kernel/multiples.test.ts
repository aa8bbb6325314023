import fc from 'fast-check';
import { expect, it } from 'vitest';
import { integersOf, lanesOf } from '../coefficients.ts';
import { sumMultiples, sumMultiplesInBigInt } from './multiples.ts';

const entriesOf = (lanes) => (lanes ? integersOf(lanes) : [0n, 0n, 0n]);

it('sums multiples as BigInt does, also when every digit is full', () => {
  const integers = fc.constantFrom(1n, 24n, 48n, 96n, 480n).chain((bits) => {
    const most = 2n ** bits - 1n;
    return fc.oneof(fc.constantFrom(most, most, -most), fc.bigInt(-most, most));
  });
  const term = fc.record({
    factor: integers,
    values: fc.tuple(integers, integers, fc.constant(1n)),
    places: fc.shuffledSubarray([0, 1, 2], { minLength: 3 }),
  });
  const property = fc.property(fc.array(term, { maxLength: 60, size: 'max' }), (terms) => {
    const multiples = terms.map(({ factor, values, places }) => ({
      factor,
      vector: lanesOf(values),
      places: Uint32Array.from(places),
    }));
    const expected = [0, 1, 2].map((place) =>
      terms.reduce((sum, { factor, values, places }) => sum + factor * values[places.indexOf(place)], 0n),
    );
    expect(entriesOf(sumMultiples(multiples, 3))).toEqual(expected);
    expect(entriesOf(sumMultiplesInBigInt(multiples, 3))).toEqual(expected);
  });
  fc.assert(property);
});

it.each([2048, 2049, 20000])('is exact with %i full digits, around what a lane can take', (count) => {
  const full = 2n ** 48n - 1n;
  for (const factor of [full, -full, 2n ** 96n - 1n]) {
    const multiples = new Array(count).fill({ factor, vector: lanesOf([full]), places: Uint32Array.of(0) });
    expect(integersOf(sumMultiples(multiples, 1))).toEqual([BigInt(count) * factor * full]);
  }
});
