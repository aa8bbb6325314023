import { describe, expect, test } from 'vitest';
import { written } from '../../formats/testing/documents.ts';
import { ask, notesOf, termsOf } from '../testing/ask.ts';

const NOTE =
  'This sum is already in the names that generators gives, so it keeps them, in that order, and is not renamed again.';

describe.for(['text', 'latex', 'mathematica'])('%s pasted back under the same settings', (format) => {
  test.for([
    { generators: 'yx' },
    { generators: 'yx', N: 1 },
    { generators: 'BA', basis: 2 },
    { generators: 'xy', order: 'B,A' },
    { generators: 'AB', order: 'B,A', basis: 1 },
    { generators: String.raw`V,H_0,\alpha`, expression: 3 },
    { generators: 'YX', expression: 'e^{tA} e^{-tB}' },
    { generators: 'yx', expression: 'e^B e^A e^-B e^-A' },
    { generators: 'yx', basis: 'words' },
    // The first name is not in the output.
    { generators: 'xyz', expression: 'e^A e^-A e^B e^C' },
  ])('is the same series for %j', (job) => {
    const given = { N: 4, ...job };
    expect(termsOf(ask({ ...given, expression: written({ ...given, format }) }))).toEqual(termsOf(ask(given)));
  });
});

test('a note says that the names were kept, where that matters', () => {
  const expression = '+1/1*y+1/1*x+1/2*[y,x]';
  expect(notesOf(ask({ expression, generators: 'yx' }))).toEqual([NOTE]);
  expect(notesOf(ask({ expression, generators: 'xy' }))).toEqual([]);
  expect(notesOf(ask({ expression, generators: 'yx', cap: 'x:1' }))[0]).toBe(
    `${NOTE} The names in cap are taken to be these too.`,
  );
});

test.for(['[x,y]', '+1/1*[x,y]', String.raw`\left[x,\,y\right]`, '$[x,y]$', 'Commutator[x, y]', 'comm(x, y)'])(
  '%s keeps its names, like every other spelling of that sum',
  (expression) => expect(termsOf(ask({ expression, generators: 'yx' }))).toEqual(['-1 [y,x]']),
);

test.for([
  [String.raw`\left[A,\,B\right]`, ['1 [y,x]']],
  ['+1/1*log(exp(x)*exp(y))', ['1 y', '1 x', '1/2 [y,x]']],
  ['+1/2*[A,B]', ['1/2 [y,x]']],
])('%s is no such output, and is renamed by position', ([expression, terms]) => {
  expect(termsOf(ask({ expression, generators: 'yx', N: 2 }))).toEqual(terms);
});
