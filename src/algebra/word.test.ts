import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expandBracket } from './testing/naive.ts';
import { lettersOf, multipliedOut, timesInBracket } from './word.ts';

const naiveWord = (word) => String.fromCharCode(...lettersOf(word).map((letter) => 97 + letter));

test('a bracket’s words are the naive ones, and a cut list is their beginning', () => {
  const { bracket } = fc.letrec((tie) => ({
    bracket: fc.oneof(
      { maxDepth: 3 },
      { arbitrary: fc.nat(2), weight: 1 },
      { arbitrary: fc.tuple(tie('bracket'), tie('bracket')), weight: 4 },
    ),
  }));
  const property = fc.property(bracket, fc.integer({ min: 1, max: 40 }), (tree, most) => {
    const naive = [...expandBracket(tree)].map(([word, [{ coefficient }]]) => [word, coefficient.numerator]).sort();
    const { terms, cutAfter } = multipliedOut({ bracket: tree }, most);
    const spelled = terms.map(([word, times]) => [naiveWord(word), times]);
    expect(spelled).toEqual(cutAfter === undefined ? naive : naive.slice(0, terms.length));
    for (const [word, times] of terms) expect(timesInBracket(tree, word)).toBe(times);
  });
  fc.assert(property, { numRuns: 300 });
});
