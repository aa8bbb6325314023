import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as E from '../../algebra/expression/builders.ts';
import * as P from '../../algebra/scalars/polynomial.ts';
import { nonZeroRows } from '../../algebra/series.ts';
import { expandSeries, naiveExpand } from '../../algebra/testing/naive.ts';
import { randomLogs, symbolicScalars } from '../../algebra/testing/random-trees.ts';
import { lettersOf } from '../../algebra/word.ts';
import { expressionText } from '../../notation/printer.ts';
import { ask } from '../../questions/testing/ask.ts';
import { readFormula } from '../../syntax/read.ts';
import { affordableDegree, contributionOf, seriesOf, wordsOf } from './expander.ts';
import { derivationSteps, productSteps } from './steps.ts';

const naiveWord = (word) => String.fromCharCode(...lettersOf(word).map((letter) => 97 + letter));

function addedUp(sums) {
  const total = new Map();
  for (const [word, value] of sums.flatMap((sum) => [...sum])) {
    total.set(naiveWord(word), P.add(total.get(naiveWord(word)) ?? P.ZERO, value));
  }
  return new Map([...total].filter(([, value]) => value.length > 0));
}

function expectRightSteps(steps, generators, degree, basis) {
  const scope = { generators, degree };
  const naive = (node) => naiveExpand(node, generators, degree);
  for (const { kind, nodes = [], total } of steps) {
    for (const node of nodes) expect(addedUp(wordsOf(node, scope))).toEqual(naive(node));
    if (kind === 'logarithm' || kind === 'sum') {
      expect(addedUp(nodes.flatMap((node) => wordsOf(node, scope)))).toEqual(naive(total));
    }
    if (kind !== 'commutators') continue;
    const series = seriesOf(total, basis, scope);
    const rows = Array.from({ length: degree + 1 }, (_, each) => [...nonZeroRows(series, each)]).flat();
    expect(addedUp(rows.map((row) => contributionOf(series, row)))).toEqual(naive(total));
  }
}

test('every step of random derivations agrees with the naive expansion', () => {
  const logs = fc.oneof(randomLogs(['A', 'B']), randomLogs(['A', 'B'], symbolicScalars));
  const property = fc.property(logs, fc.constantFrom('lyndon', 'hall', 'right-normed'), (log, basis) =>
    expectRightSteps(derivationSteps(log, 3), ['A', 'B'], 3, basis),
  );
  fc.assert(property, { numRuns: 8 });
});

const LOG = 'exponentials products powers logarithm';

test.each([
  ['exp(A)exp(B)exp(C)', `${LOG} commutators`],
  ['exp(t A/2)exp(t B)exp(t A/2)', `${LOG} commutators`],
  ['log(exp(log(exp(A)exp(B))/2)exp(A))', `${LOG} ${LOG} commutators`],
  ['log(1+A+B)', 'powers logarithm commutators'],
  ['exp(A) B exp(-A)', 'exponentials products sum commutators'],
  ['A B - B A', 'products sum commutators'],
  ['A + B', 'sum commutators'],
])('%s', (text, kinds) => {
  const { expression } = readFormula(text, {});
  const steps = derivationSteps(expression, 4);
  expect(steps.map(({ kind }) => kind).join(' ')).toBe(kinds);
  expectRightSteps(steps, E.generatorNames(expression), 4, 'lyndon');
});

test('an exponential is expanded once, and a product factor by factor', () => {
  const [exponentials, products] = derivationSteps(readFormula('exp(A)exp(B)exp(A)', {}).expression, 2);
  expect(exponentials.nodes.map((tree) => expressionText(tree))).toEqual(['exp(A)', 'exp(B)']);
  expect(products.nodes.map((tree) => expressionText(tree))).toEqual(['exp(A)*exp(B)', 'exp(A)*exp(B)*exp(A)']);
});

test.each(['right', 'left'])('dividing out factors on the %s gives the Zassenhaus exponents', (side) => {
  const [exponent, generators] = [E.sum(E.generator('A'), E.generator('B')), ['A', 'B']];
  const steps = productSteps(exponent, { side, equals: E.exponential(exponent) }, generators, 4);
  expectRightSteps(steps, generators, 4, 'hall');
  const known = expandSeries(ask({ zassenhaus: side, N: 4 }).series);
  expect(naiveExpand(steps.at(-1).total, generators, 4)).toEqual(known);
});

test('many generators lower the degree', () => {
  const degreeFor = (count) => {
    const generators = [...'ABCDEFGHIJKLM'].slice(0, count);
    const log = E.logarithm(E.productOf(generators.map((name) => E.exponential(E.generator(name)))));
    return affordableDegree(log, { generators, degree: 4 });
  };
  expect([2, 8, 13].map(degreeFor)).toEqual([4, 4, 3]);
});
