import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BASIS_NAMES } from '../../algebra/basis-names.ts';
import { naiveExpand } from '../../algebra/testing/naive.ts';
import { polynomialText } from '../../notation/printer.ts';
import { readFormula } from '../../syntax/read.ts';
import { ask, diagnosticOf, spell } from '../testing/ask.ts';
import { coefficientOf } from './coefficient-of.ts';

const valueOf = (typed, text) => polynomialText(coefficientOf(ask(typed), text).coefficient);
const expand = (text) => naiveExpand(readFormula(text).expression, ['A', 'B'], 6);
const rewrittenText = (answer, text) => {
  const { row, rewritten } = coefficientOf(answer, text);
  if (row !== undefined) return spell(answer, row);
  return rewritten.map((part) => `(${polynomialText(part.factor)})*${spell(answer, part.row)}`).join('+') || '0*A';
};

describe('coefficientOf', () => {
  it.each([
    [{}, '[A,[A,B]]', '1/12'],
    [{}, '[B,A]', '-1/2'],
    [{}, 'ABA', '-1/6'],
    [{}, 'A^2 B^2', '1/24'],
    [{}, 'Id', '0'],
    [{ basis: 'words', assume: '[A,B]=0' }, 'ABA', '0'],
    [{ basis: 'words' }, 'B', '1'],
    [{ generators: 'X_1,\\alpha' }, '[X_1,α]', '1/2'],
    [{ expression: 'e^{tA} e^B' }, 'AAB', '1/12*t^2'],
    [{ cap: 'B:1', N: 30 }, '[[B,A],A]', '1/12'],
    [{ expression: 3, assume: '[A,C]=[B,C]' }, '[B,C]', '1'],
    [{ expression: '(A+B)^2', assume: '[A,B]=0' }, 'BA', '2'],
  ])('finds, for %o, that %s has %s', (typed, text, value) => {
    expect(valueOf(typed, text)).toBe(value);
  });

  it('rewrites any bracket in any basis', () => {
    const answers = BASIS_NAMES.map((basis) => ask({ basis, N: 6 }));
    const bracket = (size) =>
      size === 1
        ? fc.constantFrom('A', 'B')
        : fc
            .integer({ min: 1, max: size - 1 })
            .chain((left) => fc.tuple(bracket(left), bracket(size - left)).map((pair) => `[${pair}]`));
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 6 }).chain(bracket), fc.constantFrom(...answers), (text, answer) => {
        expect(expand(rewrittenText(answer, text))).toEqual(expand(text));
      }),
      { numRuns: 300 },
    );
  });

  it('gives a word the same coefficient in every basis', () => {
    const words = expand('5');
    const answers = BASIS_NAMES.map((basis) => ask({ expression: 5, basis, N: 6 }));
    fc.assert(
      fc.property(fc.stringMatching(/^[AB]{1,6}$/), fc.constantFrom(...answers), (word, answer) => {
        expect(coefficientOf(answer, word).coefficient).toEqual(words.get(word.toLowerCase()) ?? []);
      }),
    );
  });

  it('gives a sum of several basis elements no coefficient', () => {
    const found = coefficientOf(ask({ expression: 3 }), '[[A,B],C]');
    expect(found.coefficient).toBeUndefined();
    expect(found.rewritten.map(({ coefficient }) => polynomialText(coefficient))).toEqual(['1/3', '1/6']);
  });

  it('knows what vanishes under relations', () => {
    const answer = ask({ assume: '[A,[A,B]]=0; [B,[A,B]]=0', N: 9 });
    expect(coefficientOf(answer, 'ad_A^5(B)').finding).toEqual({ kind: 'zero', underRelations: true });
  });

  it.each([
    [{ N: 2 }, 'ABA', 'This has degree 3, but the series is computed to degree 2.'],
    [{ cap: 'B:1' }, 'BAB', 'This has degree 2 in B, past the cap of 1.'],
    [{ generators: 'xy' }, '[A,B]', 'A is no generator here. The result is in x and y.'],
    [{}, 'A+B', 'Type one bracket, such as [A,[A,B]], or one word, such as A B A.'],
    [{ assume: '[A,B]=0' }, 'AB', 'Under relations a word has a coefficient only in the basis of words.'],
    [{}, '[A,B', expect.any(String)],
  ])('refuses, for %o, %s', (typed, text, message) => {
    expect(diagnosticOf(() => coefficientOf(ask(typed), text))).toMatchObject({ key: 'coefficient_of', message });
  });
});
