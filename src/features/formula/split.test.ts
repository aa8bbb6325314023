import { expect, it } from 'vitest';
import { splitTerm } from './split-term.ts';

it('cuts a long coefficient before its outer signs only', () => {
  const coefficient = String.raw`\Bigl(\frac{a + b}{2} - c_{\{ + } + d\Bigr) `;
  expect(splitTerm(`${coefficient}[A,B]`, 1)).toEqual([
    String.raw`\Bigl(\frac{a + b}{2}`,
    String.raw`{} - c_{\{ + }`,
    String.raw`{} + d\Bigr) `,
    '[A,B]',
  ]);
  expect(splitTerm(`${coefficient}[A,B]`, 200)).toEqual([coefficient, '[A,B]']);
});

it('cuts once before a bracket, and leaves a word whole', () => {
  expect(splitTerm('[A,[A,B]]', 200)).toEqual(['[A,[A,B]]']);
  expect(splitTerm('{}+ [A,[A,B]]', 200)).toEqual(['{}+ {}', '[A,[A,B]]']);
  expect(splitTerm('{}- 2 A^{2} B', 200)).toEqual(['{}- 2 A^{2} B']);
});
