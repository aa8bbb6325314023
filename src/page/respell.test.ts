import { expect, test } from 'vitest';
import { respell } from './respell.ts';

const NAMES = new Map(Object.entries({ A: 'B', B: 'alpha', H_0: 'X_1' }));

test.each([
  ['[A, [A,B]] = 0; [A,C]=i hbar', '[B, [B,alpha]] = 0; [B,C]=i hbar'],
  ['A:3,B:2', 'B:3,alpha:2'],
  ['ABA - 2 H_{0} A_1', 'B alpha B - 2 X_1 A_1'],
  ['[A,B] = \\fr', '[A,B] = \\fr'],
])('%s becomes %s', (typed, expected) => {
  expect(respell(typed, NAMES).text).toBe(expected);
});

test('a place in the new text is found in the old', () => {
  const { text, source } = respell('B:1,C:2', NAMES);
  expect([text.indexOf('C'), text.length].map(source)).toEqual([4, 7]);
});
