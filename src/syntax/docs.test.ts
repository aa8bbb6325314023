import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { LIMITS } from './faults.ts';
import { readFormula } from './read.ts';

const page = readFileSync(new URL('../../docs/expressions.md', import.meta.url), 'utf8');
const examples = [...page.matchAll(/^\| `([^`]+)` +\| `([^`]+)`/gm)].map(([, typed, text]) => [typed, text]);

test.each(examples)('%s is read as %s', (typed, text) => expect(readFormula(typed).text).toBe(text));

test('the page states every limit', () => {
  const section = page.slice(page.indexOf('## Limits'));
  for (const limit of Object.values(LIMITS)) expect(section).toContain(` ${limit.toLocaleString('en-US')} `);
});
