import { describe, expect, it } from 'vitest';
import { readSettings } from '../../settings/settings.ts';
import { ask, notesOf, questionOf, refusalOf, termsOf } from '../testing/ask.ts';
import { prepare } from './question.ts';

describe('generators', () => {
  it('are ordered first and renamed last', () => {
    const answer = ask({ N: 2, order: 'B,A', generators: 'xy' });
    expect(answer.generators.map(({ plain }) => plain)).toEqual(['B', 'A']);
    expect(termsOf(answer)).toEqual(['1 x', '1 y', '-1/2 [x,y]']);
  });

  it('that order leaves out follow the others', () => {
    expect(termsOf(ask({ N: 1, expression: 3, order: 'C' }))).toEqual(['1 C', '1 A', '1 B']);
  });

  it('may have surplus names, as in the C program', () => {
    const answer = ask({ N: 2, generators: 'xyx' });
    expect(termsOf(answer)).toEqual(['1 x', '1 y', '1/2 [x,y]']);
    expect(notesOf(answer)).toEqual(['generators has more names than needed; not used: x.']);
  });

  it.each([
    [{ generators: 'x' }, 'generators needs 2 names, one each for A and B, but "x" gives 1.'],
    [{ generators: 'xx' }, 'The names in generators must differ, but x occurs twice.'],
    [{ generators: 'st', expression: 'e^{tA} e^B' }, 'generators cannot use the name t: it is a scalar here.'],
    [{ generators: 'ij', expression: 'e^{iA} e^B' }, 'generators cannot use the name i: it is a scalar here.'],
    [{ generators: 'st', assume: '[A,B]=s B' }, 'generators cannot use the name s: it is a scalar here.'],
    [{ order: 'B,B' }, 'order names B twice.'],
    [
      { order: 'y', generators: 'xy' },
      "order names y, which is no generator of the expression. It takes the expression's own names: A and B.",
    ],
    [{ cap: 'B=2' }, 'cap takes a generator, a colon and a whole number, as in B:2 or A:3,B:2, not "B=2".'],
    [{ cap: 'B:-1' }, 'cap takes a generator, a colon and a whole number, as in B:2 or A:3,B:2, not "B:-1".'],
    [{ cap: 'B:1,B:2' }, 'cap names B twice.'],
    [{ tolerance: '-1' }, 'tolerance must be a number that is not negative, such as 1e-10, not "-1".'],
  ])('refuses %o', (typed, message) => {
    expect(refusalOf(typed)).toMatchObject({ message, key: Object.keys(typed)[0] });
  });
});

describe('notes', () => {
  it.each([0, 1, 2, 3, 4, 5])('are absent for preset %i', (expression) => {
    expect(notesOf(ask({ expression }))).toEqual([]);
  });

  it('tell guessed roles, but not given ones', () => {
    const expression = 'log(e^{tA} e^{tB})';
    expect(notesOf(ask({ expression }))).toEqual([
      'Read t as a scalar, and A and B as generators. Set scalars= to change that.',
    ]);
    expect(notesOf(ask({ expression, scalars: 't' }))).toEqual([]);
  });

  it.each([
    ['A + [A,B] + A B A', 'its terms of degree 3 are no sum of commutators'],
    ['1 + A', 'it has a constant term'],
  ])('tell why %s is shown in words', (expression, reason) => {
    const answer = ask({ expression });
    expect(answer.series.basis).toBe('words');
    expect(notesOf(answer)).toContain(`The result is shown in words because it is no Lie element: ${reason}.`);
  });

  it('mark an approximate result, and say what counts as zero', () => {
    const expression = 'log(exp(0.1234567891 A) exp(B))';
    const answer = ask({ expression });
    expect(answer).toMatchObject({ exact: false, significantDigits: 10 });
    expect(notesOf(answer).at(-1)).toMatch(/^Coefficients that its rounding can explain count as zero/);
    expect(notesOf(ask({ expression, tolerance: 1e-6 })).at(-1)).toMatch(
      /^Coefficients under the tolerance 1e-6 count/,
    );
  });

  it('say that an exact series ignores the tolerance', () => {
    const answer = ask({ tolerance: '0.1', N: 3 });
    expect(termsOf(answer)).toHaveLength(5);
    expect(notesOf(answer)).toEqual(['The input is exact, so tolerance is not used.']);
  });
});

describe('a job past the limits', () => {
  // The rows are sums of Witt's formula, worked out with SymPy.
  it.each([
    [{ N: 60 }, '39,105,821,092,160,479 rows'],
    [{ N: 30, expression: 3 }, '10,478,769,592,560 rows'],
    [{ N: 60, zassenhaus: 'left' }, '39,105,821,092,160,479 rows'],
    [{ N: 28, assume: '[B,[B,[B,A]]]=0' }, '19,945,394 rows'],
  ])('is refused with its size and the highest degree that fits: %o', (typed, rows) => {
    const { kind, message, fixes } = refusalOf(typed);
    const N = Number(fixes[0].settings.N);
    expect(kind).toBe('too-large');
    expect(message).toContain(rows);
    expect(message).toMatch(new RegExp(`B of memory.* The highest N that fits is ${N}\\.$`));
    expect(questionOf({ ...typed, N }).reading.maxDegree).toBe(N);
    expect(() => questionOf({ ...typed, N: N + 1 })).toThrow(`fits is ${N}.`);
  });

  it('is refused on any machine if one step outgrows 32-bit addresses', () => {
    const onHugeMachine = (typed) => () =>
      prepare(readSettings(Object.entries(typed)).settings, { bytes: 1e15, threads: 2 });
    expect(onHugeMachine({ N: '33' })).toThrow('more than a thread can address. The highest N that fits is 32.');
    expect(onHugeMachine({ N: '28', expression: '4' })).toThrow('The highest N that fits is 26.');
  });
});

describe('the estimate', () => {
  const estimateOf = (typed) => questionOf(typed).estimate;

  it.each([
    { N: 7, expression: 'S(t)=e^{tA/2}e^{tB}e^{tA/2};S(a)S(b)S(c)S(d)S(f)S(d)S(c)S(b)S(a)=e^{A+B}' },
    { N: 5, expression: String.raw`\prod_{k=1}^{12}e^{a_k A}e^{b_k B}` },
    { N: 200, cap: 'B:1' },
  ])('lets a small job start at once: %o', (typed) => {
    expect(estimateOf(typed).seconds).toBeLessThan(5);
    expect(estimateOf(typed).bytes).toBeLessThan(500e6);
  });

  it.each([
    [{ expression: String.raw`\prod_{k=1}^{7}e^{a_k A}e^{b_k B}` }, 6, 8],
    [{ expression: 'e^X e^Y', assume: '[X,Y]=Z;[Y,Z]=X;[Z,X]=Y' }, 20, 120],
  ])('grows with the work of %o', (typed, low, high) => {
    expect(estimateOf({ ...typed, N: high }).seconds).toBeGreaterThan(10 * estimateOf({ ...typed, N: low }).seconds);
  });
});

describe('the job key', () => {
  const keyOf = (typed) => questionOf({ expression: 'e^{tA} e^B', ...typed }).jobKey;

  it('ignores the degree, the names and the view', () => {
    expect(keyOf({ N: 9, generators: 'xy', format: 'csv' })).toBe(keyOf({}));
  });

  it('follows all that changes a coefficient', () => {
    const changes = [
      {},
      { basis: 2 },
      { order: 'B' },
      { cap: 'B:1' },
      { values: 't=2' },
      { values: 't=3' },
      { scalars: '' },
      { zassenhaus: 'left' },
      { zassenhaus: 'right' },
      { assume: '[A,B]=0' },
      { tolerance: '1' },
    ];
    expect(new Set(changes.map(keyOf)).size).toBe(changes.length);
  });
});
