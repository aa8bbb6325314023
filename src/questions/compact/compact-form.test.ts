import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { expandSeries, naiveExpand } from '../../algebra/testing/naive.ts';
import { randomLogs, symbolicScalars } from '../../algebra/testing/random-trees.ts';
import { computeSeries } from '../../engine/jobs/series-job.ts';
import { verdictTexts } from '../../formats/wording/verdict.ts';
import { coefficientOf } from '../lookup/coefficient-of.ts';
import { finish } from '../relations/steps.ts';
import { allRows, ask, diagnosticOf, notesOf, refusalOf, sumText, termsOf } from '../testing/ask.ts';
import { CompactForm } from './compact-form.ts';

const compact = (typed) => ask({ basis: 'compact', ...typed });
const counts = ({ series }) => Array.from({ length: series.maxDegree - 1 }, (_, k) => series.nonZeroCount(k + 2));
const isRightNested = ([left, right]) =>
  typeof left === 'number' && (typeof right === 'number' ? left < right : isRightNested(right));

describe('the compact form', () => {
  it('is the formula of the books', () => {
    expect(termsOf(compact({ N: 5, generators: 'XY' }))).toEqual([
      ...['1 X', '1 Y', '1/2 [X,Y]', '1/12 [X,[X,Y]]', '-1/12 [Y,[X,Y]]', '-1/24 [Y,[X,[X,Y]]]'],
      ...['-1/720 [X,[X,[X,[X,Y]]]]', '-1/120 [X,[Y,[X,[X,Y]]]]', '1/360 [Y,[X,[X,[X,Y]]]]'],
      ...['-1/360 [X,[Y,[Y,[X,Y]]]]', '1/120 [Y,[X,[Y,[X,Y]]]]', '1/720 [Y,[Y,[Y,[X,Y]]]]'],
    ]);
  });

  it('is as short as the best known forms, and equal to the series', { timeout: 120_000 }, () => {
    const answer = compact({ N: 12 });
    const most = [1, 2, 1, 6, 4, 18, 13, 38, 31, 144, 125];
    expect(counts(answer).map((count, k) => Math.max(count, most[k]))).toEqual(most);
    expect(expandSeries(answer.series)).toEqual(expandSeries(ask({ N: 12, basis: 'words' }).series));
    expect(compact({ N: 9, expression: 1 }).series.nonZeroCount(9)).toBeLessThanOrEqual(42);
  });

  it.each([
    [['A', 'B'], 6, undefined],
    [['A', 'B', 'C'], 4, undefined],
    [['A', 'B'], 5, symbolicScalars],
  ])('multiplies out to the naive expansion in %j, to degree %i', (generators, degree, scalars) => {
    const check = (expression) => {
      const lyndon = computeSeries({ expression, generators, basis: 'lyndon' }, degree);
      const form = new CompactForm({ significantDigits: 20 });
      finish(form.extend([lyndon]));
      const series = form.series(generators.length, degree);
      expect(expandSeries(series)).toEqual(naiveExpand(expression, generators, degree));
      for (const row of allRows(series)) {
        expect(series.isZero(row)).toBe(false);
        expect(series.degree(row) === 1 || isRightNested(series.element(row).bracket)).toBe(true);
      }
    };
    fc.assert(fc.property(randomLogs(generators, scalars), check), { numRuns: 8 });
  });

  it('does not depend on the degree asked for, or on a step size', () => {
    const plain = compact({ N: 8 });
    expect(termsOf(compact({ N: 9 }), 8)).toEqual(termsOf(plain, 8));
    const brackets = (answer) => termsOf(answer).map((term) => term.split(' ').at(-1));
    expect(brackets(compact({ N: 8, expression: 'e^{tA}e^{tB}' }))).toEqual(brackets(plain));
  });

  it.each([
    { zassenhaus: 'right', N: 7 },
    { expression: 'e^{aA}e^{bB}e^{cA} = e^{A+B}', N: 5 },
    { cap: 'B:2', N: 11 },
    { expression: 3, N: 5 },
  ])('writes the same series as the Lyndon basis for %j', (typed) => {
    const [short, long] = [compact(typed), ask(typed)];
    expect(expandSeries(short.series)).toEqual(expandSeries(long.series));
    expect(short.verdict).toEqual(long.verdict);
  });

  it.each(['[B,[B,[B,A]]]=0', '[A,[A,B]]=2[B,[A,B]]'])('is equal to the series modulo %s', (assume) => {
    const answer = compact({ N: 7, assume });
    const expression = sumText(answer);
    expect(termsOf(ask({ expression, N: 7, assume }))).toEqual(termsOf(ask({ N: 7, assume })));
    expect(notesOf(answer).join()).not.toContain('indices');
  });

  it('has no terms that rounding explains', () => {
    const expression = 'S(c) := e^{cA/2}e^{cB}e^{cA/2}; w := 1/(2-2^(1/3)); S(w) S(1-2w) S(w) = e^{A+B}';
    const answer = compact({ expression, N: 5 });
    expect(counts(answer)).toEqual([0, 0, 0, 6]);
    expect(verdictTexts(answer).join()).toContain('its norm in the Lyndon basis is');
  });

  it('leaves words and bracket tables as they are', () => {
    for (const typed of [{ expression: 'A*B' }, { assume: '[A,B]=B' }]) {
      expect(termsOf(compact(typed))).toEqual(termsOf(ask(typed)));
    }
  });

  it('gives coefficients to its own terms and to words only', () => {
    const answer = compact({ N: 4 });
    expect(coefficientOf(answer, '[B,[A,B]]').coefficient[0].coefficient).toEqual({ numerator: -1n, denominator: 12n });
    expect(coefficientOf(answer, 'A B A').coefficient[0].coefficient).toEqual({ numerator: -1n, denominator: 6n });
    expect(coefficientOf(answer, '[A,[B,[B,A]]]').coefficient[0].coefficient).toEqual({
      numerator: 1n,
      denominator: 24n,
    });
    expect(diagnosticOf(() => coefficientOf(compact({ N: 5 }), '[[A,B],[A,[A,B]]]')).fixes[0].settings).toEqual({
      basis: 'lyndon',
    });
  });

  it('refuses a search that is too long, and offers a basis', () => {
    const { kind, message, fixes } = refusalOf({ basis: 'compact', N: 20 });
    expect([kind, fixes[0].settings]).toEqual(['too-large', { basis: 'lyndon' }]);
    expect(message).toMatch(/search .* The highest N that fits is 14/);
  });
});
