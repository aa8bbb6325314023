import { expect, test } from 'vitest';
import { readFormula } from '../../syntax/read.ts';
import { SYNTAX_EXAMPLES } from './syntax-examples.ts';

test.each(SYNTAX_EXAMPLES)('%s: %s reads as two generators, without a doubt', (_, text) => {
  const { generators, notes } = readFormula(text);
  expect([generators.length, notes]).toEqual([2, []]);
});
