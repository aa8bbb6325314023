import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BASIS_NAMES } from '../../algebra/basis-names.ts';
import { lcm } from '../../algebra/scalars/integer.ts';
import { asRational } from '../../algebra/scalars/polynomial.ts';
import { rational } from '../../algebra/scalars/rational.ts';
import { logOfProduct } from '../../algebra/testing/random-trees.ts';
import { rowOfBracket, rowOfWord } from '../../questions/lookup/locate.ts';
import { lanesOf } from '../coefficients.ts';
import { computeSeries } from '../jobs/series-job.ts';
import { kernelFraction } from './printing.ts';

const generators = ['A', 'B'];
const rowsOf = (series) => [...new Array(series.dimension).keys()];

it('prints fractions as a gcd reduces them', () => {
  const smooth = fc
    .array(fc.tuple(fc.constantFrom(2n, 3n, 5n, 7n, 29n, 251n), fc.bigInt(0n, 40n)), { maxLength: 5 })
    .map((powers) => powers.reduce((product, [prime, exponent]) => product * prime ** exponent, 1n));
  const numerators = fc.array(fc.tuple(smooth, fc.bigInt(-(2n ** 70n), 2n ** 70n)), { maxLength: 8 });
  const property = fc.property(numerators, smooth, (pairs, denominator) => {
    const edges = [0n, 10n ** 18n, -(2n ** 48n), 2n ** 32n, 2n ** 64n - 1n, 2n ** 64n, 3n * 2n ** 96n];
    const values = [denominator, ...edges, ...pairs.map(([a, b]) => a * b)];
    const block = { numerators: lanesOf(values), denominator };
    const reduced = values.map((value) => rational(value, denominator));
    expect(values.map((_, index) => kernelFraction(block, index))).toEqual(
      reduced.map((q) => `${q.numerator}/${q.denominator}`),
    );
  });
  fc.assert(property, { numRuns: 300 });
});

it('prints fractions whose denominators have large primes', () => {
  const series = computeSeries({ expression: logOfProduct(['A', 2, 99991], ['B']), generators, basis: 'lyndon' }, 2);
  expect(rowsOf(series).map((row) => series.fractionText(row))).toEqual(['2/99991', '1/1', '1/99991']);
});

it('approximates coefficients whose numerator and denominator overflow a double', () => {
  const expression = logOfProduct(['A', 3n ** 700n + 1n, 3n ** 700n], ['B']);
  const series = computeSeries({ expression, generators, basis: 'lyndon' }, 3);
  rowsOf(series).forEach((row) => expect(series.approximate(row)).toBeCloseTo([1, 1, 1 / 2, 1 / 12, 1 / 12][row], 14));
});

describe.each(BASIS_NAMES)('a series in %s', (basis) => {
  const series = computeSeries({ expression: logOfProduct(['A', 2], ['B', 1, 3]), generators, basis }, 8);

  it('knows its least common denominator', () => {
    const denominators = rowsOf(series).map((row) => asRational(series.coefficient(row)).denominator);
    expect(series.commonDenominator()).toBe(denominators.reduce(lcm));
  });

  it('writes stretches of its table as it gives the rows one by one', () => {
    const line = (row) => {
      const { numerator, denominator } = asRational(series.coefficient(row));
      const foliage = series
        .foliage(row)
        .map((letter) => 'xy'[letter])
        .join('');
      return `${[row, series.degree(row), series.leftFactor(row), series.rightFactor(row), foliage].join('\t')}\t${numerator}/${denominator}\n`;
    };
    const columns = { index: true, degree: true, factors: true, alphabet: 'xy' };
    for (const degree of [1, 2, 8]) {
      const { start: first, end } = series.rowsOfDegree(degree);
      const start = degree === 8 ? first + 7 : first;
      expect(new TextDecoder().decode(series.tableLines({ start, end }, columns))).toBe(
        rowsOf(series).slice(start, end).map(line).join(''),
      );
    }
  });

  it('leaves the lines that it gave out as they are', () => {
    const linesOf = (degree) => series.tableLines(series.rowsOfDegree(degree), { index: true });
    const held = linesOf(7);
    const copy = held.slice();
    linesOf(8);
    expect(held).toEqual(copy);
  });

  it('finds each row by its foliage', () => {
    expect(rowsOf(series).map((row) => rowOfWord(series, series.foliage(row)))).toEqual(rowsOf(series));
  });
});

it('finds a bracket only if it is a basis element', () => {
  const series = computeSeries({ expression: logOfProduct(['A'], ['B']), generators, basis: 'lyndon' }, 3);
  const brackets = [
    [[0, 1], 1],
    [0, [1, 1]],
    [1, 0],
    [0, [0, [0, 1]]],
  ];
  expect(brackets.map((bracket) => rowOfBracket(series, bracket))).toEqual([4, undefined, undefined, undefined]);
});
