import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BASIS_NAMES } from '../../algebra/basis-names.ts';
import * as E from '../../algebra/expression/builders.ts';
import { rational } from '../../algebra/scalars/rational.ts';
import { expandSeries, naiveExpand } from '../../algebra/testing/naive.ts';
import * as T from '../../algebra/testing/random-trees.ts';
import { computeSeries, SeriesJob } from './series-job.ts';
import { runTask } from './tasks.ts';

const [A, B] = ['A', 'B'].map(E.generator);
const generators = ['A', 'B'];
const classical = T.logOfProduct(['A'], ['B']);

function expectNaive(spec, maxDegree) {
  const series = computeSeries(spec, maxDegree);
  expect(expandSeries(series)).toEqual(naiveExpand(spec.expression, spec.generators, maxDegree));
  return series;
}

describe.each(BASIS_NAMES)('in the basis %s, the series expanded into words equals a naive expansion', (basis) => {
  it.each([
    [1, 5],
    [2, 5],
    [3, 4],
    [4, 3],
  ])('of random trees in %i generators up to degree %i', (count, highest) => {
    const names = T.NAMES.slice(0, count);
    const trees = fc.oneof(T.randomTrees(names).lie, T.randomLogs(names));
    const property = fc.property(trees, fc.constantFrom(highest, highest, 1, 2), (expression, degree) => {
      expect(expectNaive({ expression, generators: names, basis }, degree).basis).toBe(basis);
    });
    fc.assert(property, { numRuns: 8 });
  });

  it('of random trees with symbols and i', () => {
    const property = fc.property(T.randomLogs(generators, T.symbolicScalars), (expression) => {
      expectNaive({ expression, generators, basis }, 4);
    });
    fc.assert(property, { numRuns: 6 });
  });

  it('of log(e^(aX) e^(bY) e^(cX)), which has short cuts', () => {
    const scale = fc.tuple(fc.integer({ min: -3, max: 3 }), fc.integer({ min: 1, max: 4 }));
    const property = fc.property(
      fc.shuffledSubarray(generators, { minLength: 2 }),
      scale,
      scale,
      scale,
      ([x, y], a, b, c) => {
        for (const rest of [[], [[x, ...a]], [[x, ...c]]]) {
          expectNaive({ expression: T.logOfProduct([x, ...a], [y, ...b], ...rest), generators, basis }, 6);
        }
      },
    );
    fc.assert(property, { numRuns: 6 });
  });

  it('of such products in three generators', () => {
    const names = ['A', 'B', 'C'];
    for (const closing of [[], [['C', -1, 3]]]) {
      expectNaive(
        { expression: T.logOfProduct(['C', 2], ['A', 1, 2], ['B'], ...closing), generators: names, basis },
        5,
      );
    }
  });

  it('with numbers far past 128 bits', () => {
    const expression = T.logOfProduct(['A', 2n ** 131n + 1n, 3n ** 90n], ['B', 4294967297], ['A', -7, 5], ['B']);
    expectNaive({ expression, generators, basis }, 6);
  });

  it('with nested logs that cancel', () => {
    const expression = E.difference(E.logarithm(E.exponential(classical)), classical);
    expect(expandSeries(expectNaive({ expression, generators, basis }, 6)).size).toBe(0);
  });

  it('of palindromes, whose even degrees vanish only if the exponents are odd', () => {
    for (const middle of [E.sum(B, E.commutator(B, E.commutator(A, B))), E.sum(B, E.commutator(A, B))]) {
      const expression = E.logarithm(E.productOf([A, middle, A].map(E.exponential)));
      expectNaive({ expression, generators, basis }, 6);
    }
  });
});

describe('an expression that is no Lie element by its shape', () => {
  it('is put into the basis if it is one', () => {
    const expression = E.product(E.exponential(A), B, E.exponential(E.negation(A)));
    expect(expectNaive({ expression, generators, basis: 'hall' }, 7).basis).toBe('hall');
  });

  it('is given in words, with its constant term, if it is none', () => {
    const expression = E.power(E.sum(E.term(rational(2), E.identity), A, B), -1);
    const series = expectNaive({ expression, generators, basis: 'lyndon' }, 4);
    expect([series.basis, series.element(0), series.fractionText(0)]).toEqual(['words', { word: '' }, '1/2']);
  });

  it('is in words from the first degree on if a later degree fails', async () => {
    const job = new SeriesJob({ expression: E.sum(A, E.product(A, B, B, A)), generators, basis: 'lyndon' });
    const basesUpTo = async (degree) => (await collect(job.extendTo(degree))).map((series) => series.basis);
    expect(await basesUpTo(3)).toEqual(['lyndon', 'lyndon', 'lyndon']);
    expect(await basesUpTo(4)).toEqual(['words', 'words', 'words', 'words']);
    expect(await basesUpTo(1)).toEqual(['lyndon']);
  });
});

async function collect(stream) {
  const all = [];
  for await (const item of stream) all.push(item);
  return all;
}

describe('a job', () => {
  const spec = { expression: T.logOfProduct(['A'], ['B'], ['A', 2], ['B', 1, 3]), generators, basis: 'hall' };

  it('keeps its finished degrees through an abort, and goes on from them', async () => {
    const job = new SeriesJob(spec);
    const controller = new AbortController();
    const onProgress = ({ degree }) => degree === 9 && controller.abort(new Error('enough'));
    await expect(collect(job.extendTo(10, { signal: controller.signal, onProgress }))).rejects.toThrow('enough');
    const worked = new Set();
    const all = await collect(job.extendTo(10, { onProgress: ({ degree }) => worked.add(degree) }));
    expect([...worked].filter((degree) => degree !== 9)).toEqual([10]);
    expect(T.coefficientTexts(all.at(-1))).toEqual(T.coefficientTexts(computeSeries(spec, 10)));
  });

  it('hands large steps to its runner as plain data, largest first', async () => {
    const sizes = [];
    const run = async (task, { bytes }) => (sizes.push(bytes), structuredClone(runTask(structuredClone(task))));
    const job = new SeriesJob(
      { expression: classical, generators, basis: 'right-normed' },
      { run, breakEvenSeconds: 0.1 },
    );
    const series = (await collect(job.extendTo(18))).at(-1);
    expect(sizes.length).toBeGreaterThan(1);
    const ofTopDegree = sizes.slice(sizes.indexOf(Math.max(...sizes)));
    expect(ofTopDegree).toEqual(ofTopDegree.toSorted((a, b) => b - a));
    // arXiv:2102.06570
    const nonZero = Array.from({ length: 19 }, (_, degree) => series.nonZeroCount(degree)).reduce((a, b) => a + b);
    expect([series.dimension, nonZero]).toEqual([31042, 21561]);
  });
});
