import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as Q from '../../algebra/scalars/rational.ts';
import { naiveExpand } from '../../algebra/testing/naive.ts';
import { readFormula } from '../../syntax/read.ts';
import { answerOf, written } from '../testing/documents.ts';
import { wordReaderNote } from '../wording/notes.ts';

// A display is read back and both sides are multiplied out. They may differ only in what its O( ) terms stand for.

function displayOf(given) {
  const latex = written({ ...given, format: 'latex', latex_left: 'expression', latex_remainder: 'order' });
  const body = latex.replace(/%.*|\\(begingroup|endgroup|allowdisplaybreaks|quad|\\)|\\(begin|end)\{.*?\}|&/g, '');
  const [equation, where] = body.split('\\text{where}');
  const remainder = /\+? *O\(([^)]*)\)/g;
  const remainders = [...equation.matchAll(remainder)].map(([, size]) => size);
  // A closed form stands between the two.
  const [left, ...others] = equation.replace(remainder, '+ 0').split('=');
  return { sides: [left, others.at(-1)], remainders, where };
}

const wordsOf = (text, degree) => naiveExpand(readFormula(text, { scalars: ['t'] }).expression, ['A', 'B'], degree);
const difference = ([left, right], degree) => wordsOf(`${left} - (${right})`, degree);

/** Whether O(4), O(t^{4}) or O(B^{2}) stands for this word with this coefficient. */
function covers(size, word, coefficient) {
  if (/^\d+$/.test(size)) return word.length >= Number(size);
  const [, name, power = '1'] = /^(\w)(?:\^\{(\d+)\})?$/.exec(size);
  if (name !== 't') return word.split(name.toLowerCase()).length - 1 >= Number(power);
  return coefficient.every(({ monomial }) => monomial.powers[0]?.[1] >= Number(power));
}

const factor = fc.record({ weight: fc.constantFrom('', '-', '2', '(1/3)'), of: fc.constantFrom('A', 'B', '(A+B)') });
const products = (step) =>
  fc
    .array(factor, { maxLength: 2 })
    .map((more) => [{ weight: '', of: 'A' }, { weight: '', of: 'B' }, ...more])
    .map((factors) => factors.map(({ weight, of }) => `exp(${weight} ${step} ${of})`).join(' '));
const spellings = {
  N: fc.integer({ min: 1, max: 4 }),
  basis: fc.constantFrom(0, 1, 2, 3),
  latex_factor: fc.constantFrom(0, 1),
  latex_brackets: fc.constantFrom('nested', 'left-normed', 'ad'),
};

test('the sides of a display differ only in what its remainders stand for', () => {
  const jobs = fc.record({
    ...spellings,
    expression: fc.oneof(products(''), products('t')),
    cap: fc.constantFrom('', 'B:1', 'A:2', 'A:1,B:2', 'A:0'),
  });
  fc.assert(
    fc.property(jobs, (given) => {
      const { sides, remainders } = displayOf(given);
      const uncovered = [...difference(sides, given.N + 1)].filter(
        ([word, coefficient]) => !remainders.some((size) => covers(size, word, coefficient)),
      );
      expect(uncovered).toEqual([]);
    }),
    { numRuns: 60 },
  );
});

// Matrices that obey the relations, and do not commute.
const MODELS = [
  { assume: '[A,B] = 2B', a: [[1, 0], [0, -1]], b: [[0, 1], [0, 0]] },
  { assume: '[A,[A,B]] = 0, [B,[A,B]] = 0', a: [[1, 1, 0], [0, 1, 0], [0, 0, 1]], b: [[0, 0, 0], [0, 0, 1], [0, 0, 0]] },
  { assume: '[B,[B,[B,A]]] = 0', a: [[1, 2], [3, 5]], b: [[0, 1], [0, 0]] },
]; // prettier-ignore

/** Whether the words add up to zero with the model's matrices put in. */
function vanishes(words, model) {
  const times = (x, y) => x.map((row) => row.map((_, j) => row.reduce((sum, value, k) => sum + value * y[k][j], 0)));
  let total = model.a.flat().map(() => Q.ZERO);
  for (const [word, [{ coefficient }]] of words) {
    const matrix = [...word].map((letter) => model[letter]).reduce(times);
    total = matrix.flat().map((entry, at) => Q.add(total[at], Q.multiply(coefficient, Q.rational(entry))));
  }
  return total.every(({ numerator }) => numerator === 0n);
}

// A bracket table moves terms to lower degrees, so both sides are summed up to N before they are compared.
test('under relations, the sides are equal for matrices that obey what the display assumes', () => {
  const jobs = fc.record({ ...spellings, expression: products('') });
  fc.assert(
    fc.property(jobs, fc.constantFrom(...MODELS), (given, model) => {
      const { sides, where } = displayOf({ ...given, assume: model.assume });
      const relations = where.trim().split(/(?<== [^,]*),/);
      expect(relations).toHaveLength(model.assume.split('=').length - 1);
      for (const relation of relations)
        expect(vanishes(difference(relation.split('='), 4), model), relation).toBe(true);
      expect(vanishes(difference(sides, given.N), model)).toBe(true);
    }),
    { numRuns: 40 },
  );
});

test('a display with relations, pasted back, offers them and holds under them', () => {
  const given = { N: 4, assume: '[A,[A,B]] = 0', format: 'latex', latex_left: 'expression', latex_remainder: 'order' };
  const expression = written(given);
  const [offer] = readFormula(expression).notes.flatMap((note) => wordReaderNote(note).offers ?? []);
  const { series } = answerOf({ N: 4, expression, ...offer.settings });
  expect([1, 2, 3, 4].map((degree) => series.nonZeroCount(degree))).toEqual([0, 0, 0, 0]);
});
