import { expect, test } from 'vitest';
import { OTHERS, SUMS } from './testing/cases.ts';
import { answerOf, written } from './testing/documents.ts';
import { VERSION } from './remarks.ts';

const parsed = (given, options?) => JSON.parse(written({ ...given, format: 'json' }, options));

test('has the fields of version 1', () => {
  expect(parsed({ N: 2 })).toMatchObject({
    version: 1,
    expression: 'log(exp(A)*exp(B))',
    basis: 'lyndon',
    maxDegree: 2,
    generators: ['A', 'B'],
    scalars: [],
    exact: true,
    terms: [{}, {}, { index: 2, degree: 2, multiDegree: [1, 1], element: '[A,B]', coefficient: '1/2' }],
  });
  expect(parsed({ N: 2 })).not.toHaveProperty('firstDifference');
});

test.for([...SUMS, ...OTHERS])('lists the non-zero terms of %j', (given) => {
  const { series, exact } = answerOf(given);
  const counts = Array.from({ length: series.maxDegree + 1 }, (_, degree) => series.nonZeroCount(degree));
  const json = parsed(given);
  expect(json.terms).toHaveLength(counts.reduce((sum, count) => sum + count));
  expect(json.exact).toBe(exact);
});

test('gives the first difference of an equation, and its conditions', () => {
  expect(parsed({ expression: 'e^A e^B = e^{A+B}' }).firstDifference).toBe(2);
  expect(parsed({ expression: '[A,B] = -[B,A]' })).toMatchObject({ firstDifference: null, terms: [] });
  expect(parsed({ expression: 'e^{a A} = e^A', N: 1 }).conditions).toEqual([{ degree: 1, polynomials: ['a-1'] }]);
});

test('a download records the version and the settings, but not the view', () => {
  const { producer, settings } = parsed({ N: 3, basis: 'hall', view: 'table' }, { provenance: true });
  expect(producer.version).toBe(VERSION);
  expect(settings).toEqual({ N: '3', basis: '2', format: 'json' });
});
