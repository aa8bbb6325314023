import { expect, test } from 'vitest';
import { answerOf } from '../../threads/testing/answers.ts';
import { styledCoefficient } from './coefficient-style.ts';

test.each([
  ['(b-a)A', '-a + b'],
  ['(a/2-b/3)A', '1/2*a - 1/3*b'],
  ['(a-0.0000000000123456789b)A', '1*a - 1.23456789e-11*b'],
])('the coefficient of %s stands alone in its cell', (expression, text) => {
  expect(styledCoefficient(answerOf(`N=1&tolerance=0&expression=${expression}`), 0, 'fraction')).toBe(text);
});
