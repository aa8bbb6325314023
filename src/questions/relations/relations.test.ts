import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BASIS_NAMES } from '../../algebra/basis-names.ts';
import { polynomialText } from '../../notation/printer.ts';
import { allRows, ask, notesOf, refusalOf, sentencesOf, spell, sumText, termsOf } from '../testing/ask.ts';

const dimensionsOf = ({ series }) =>
  Array.from({ length: series.maxDegree }, (_, k) => series.rowsOfDegree(k + 1)).map(({ start, end }) => end - start);
const ends = (answer) => notesOf(answer).filter((note) => note.startsWith('The series ends'));

const HEISENBERG = '[A,[A,B]]=0; [B,[A,B]]=0';
const SO3 = '[A,B]=C; [B,C]=A; [C,A]=B';
const SL2 = '[H,E]=2E; [H,F]=-2F; [E,F]=H';

describe('homogeneous relations', () => {
  it.each(['lyndon', 'right-normed', 'hall'])('leave the known dimensions in the basis %s', (basis) => {
    // By an independent exact rank computation.
    expect(dimensionsOf(ask({ assume: '[B,[B,[B,A]]]=0', N: 12, basis }))).toEqual([
      2, 1, 2, 2, 4, 5, 10, 15, 26, 42, 74, 121,
    ]);
  });

  it("leave the positive roots of G2 under Serre's relations", () => {
    const answer = ask({ assume: '[A,[A,B]]=0; ad_B^4(A)=0', N: 7 });
    expect(dimensionsOf(answer)).toEqual([2, 1, 1, 1, 1, 0, 0]);
    expect(ends(answer)).toEqual(['The series ends: under the relations every bracket of degree 6 or more vanishes.']);
  });

  it('keep the earliest rows, with their indices', () => {
    const [free, reduced] = [{}, { assume: '[A,C]=[B,C]' }].map((typed) => ask({ expression: 3, N: 4, ...typed }));
    expect(termsOf(reduced, 2)).toEqual(['1/2 [A,B]', '1 [A,C]']);
    for (const row of allRows(reduced.series))
      expect(spell(free, reduced.basisRows.index(row))).toBe(spell(reduced, row));
  });

  it('let commuting factors merge', () => {
    const merged = { expression: 'e^A e^C e^B = e^{A+C} e^B', N: 7 };
    expect(ask(merged).verdict.firstDifference).toBe(2);
    expect(ask({ ...merged, assume: 'AC=CA' }).verdict.firstDifference).toBeNull();
  });

  it('prove an equation only if the series ends', () => {
    const lastSentence = (N) => sentencesOf('e^A e^B = e^{A+B+[A,B]/2}', { assume: HEISENBERG, N }).at(-1);
    expect([1, 2].map(lastSentence)).toEqual([
      'The sides agree through degree 1, the highest computed.',
      'They are equal, since the series ends.',
    ]);
  });

  it('act on words too', () => {
    expect(termsOf(ask({ expression: '(A+B)^3', assume: '[A,B]=0' }))).toEqual([
      '1 A*A*A',
      '3 A*A*B',
      '3 A*B*B',
      '1 B*B*B',
    ]);
  });

  it('change a series only by an element of the ideal', () => {
    const relation = fc.constantFrom('[A,[A,B]]=0', '2[A,[A,B]]=3[B,[A,B]]', '[B,[B,[B,A]]]=0', '[[A,B],[A,[A,B]]]=0');
    fc.assert(
      fc.property(
        relation,
        fc.constantFrom(0, 2, 4, 5),
        fc.constantFrom(...BASIS_NAMES),
        (assume, expression, basis) => {
          const [free, reduced] = [{}, { assume, basis }].map((typed) => sumText(ask({ expression, N: 6, ...typed })));
          // In words, the ideal is built by plain products, without the rewriting of brackets.
          const check = ask({ expression: `${free} = ${reduced}`, assume, basis: 'words', N: 6 });
          expect(check.verdict.firstDifference).toBeNull();
        },
      ),
      { numRuns: 30 },
    );
  });

  it('end the series only where that is proven', () => {
    const answer = ask({ assume: HEISENBERG, N: 100 });
    expect([termsOf(answer), answer.series.maxDegree, ends(answer).length]).toEqual([
      ['1 A', '1 B', '1/2 [A,B]'],
      100,
      1,
    ]);
    expect(ends(ask({ assume: HEISENBERG, expression: 'e^A B e^{-A}' }))).toHaveLength(1);
    expect(ends(ask({ assume: '[A,[A,B]]=0', N: 4 }))).toEqual([]);
    expect(ends(ask({ assume: HEISENBERG, expression: '[A,B] + A^9' }))).toEqual([]);
  });
});

describe('a bracket table', () => {
  it('gives Id for a scalar, and ends for position and momentum', () => {
    const answer = ask({ expression: 'e^x e^p', assume: '[x,p]=i hbar', N: 100 });
    expect(termsOf(answer)).toEqual(['1 p', '1 x', '1/2*i*hbar Id']);
    expect(ends(answer)).toHaveLength(1);
  });

  it('says that unlisted brackets are zero', () => {
    expect(notesOf(ask({ assume: '[A,B]=C' }))).toContain(
      'Brackets that the table does not list are zero: [A,C] and [B,C].',
    );
  });

  it('evaluates sl(2)', () => {
    expect(termsOf(ask({ expression: 'e^E F e^{-E}', assume: SL2 }))).toEqual(['1 F', '1 H', '-1 E']);
  });

  it('sums to the product of rotations in so(3)', () => {
    const answer = ask({ expression: 'e^{A/5} e^{B/4}', assume: SO3, N: 12 });
    const { series } = answer;
    const total = [0, 0, 0];
    for (const row of allRows(series)) total[series.foliage(row)[0]] += series.approximate(row);
    // As unit quaternions, a rotation by an angle is cos + sin · axis of half that angle.
    const [ca, sa, cb, sb] = [Math.cos(0.1), Math.sin(0.1), Math.cos(0.125), Math.sin(0.125)];
    const half = Math.acos(ca * cb);
    [sa * cb, ca * sb, sa * sb].forEach((part, k) =>
      expect(total[k]).toBeCloseTo((part * 2 * half) / Math.sin(half), 12),
    );
    expect(ends(answer)).toEqual([]);
  });

  it('takes the conditions from the sum of all degrees, if the difference ends', () => {
    const { verdict } = ask({ expression: 'e^A e^B = e^{A+B+c C}', assume: '[A,B]=C' });
    expect(verdict.conditions.flatMap(({ polynomials }) => polynomials.map(polynomialText))).toEqual(['2*c-1']);
  });

  it.each([
    ['[A,B] = C', 'The sides are equal in this algebra'],
    ['[A,B] = -C', 'The sides differ, also with their degrees added up'],
    ['e^{tA} e^{tB} = e^{tA+tB+t^2 C}', 'The sides differ, also with their degrees added up'],
    ['e^A e^B = e^{A+B+C/2}', 'A truncation cannot decide whether the sides are equal'],
    // Degree 6 has the term t^5 B/120.
    ['e^{tC} A e^{-tC} = (1 - t^2/2 + t^4/24) A + (t - t^3/6 + t^5/120) B', 'the sides differ: in closed form'],
  ])('says of %s no more than is known', (expression, words) => {
    expect(sentencesOf(expression, { assume: SO3 })[0]).toContain(words);
  });

  it('has no unknowns of its own', () => {
    expect(ask({ expression: 'e^A e^B = e^{A+B}', assume: '[A,B]=s B' }).verdict.conditions).toEqual([]);
  });

  it('takes values and irrational constants', () => {
    expect(termsOf(ask({ assume: '[A,B]=s B', values: 's=3', N: 2 }))).toEqual(['1 A', '1 B', '3/2 B']);
    expect(ask({ assume: '[A,B]=sqrt(2) B' }).exact).toBe(false);
  });

  it.each([
    ['e^A e^B = e^{A+B+C/2}', '[A,B]=C', null],
    ['e^A e^B = e^{A+B+C}', '[A,B]=C', 1],
    ['e^x p e^{-x} = p + i hbar Id', '[x,p]=i hbar', null],
    ['e^x p e^{-x} = p - i hbar Id', '[x,p]=i hbar', 0],
    ['e^{A/2} e^B e^{A/2} = e^{A+B}', SO3, 3],
  ])('lets degrees cancel in %s with %s', (expression, assume, degree) => {
    expect(ask({ expression, assume }).verdict.firstDifference).toBe(degree);
  });
});

it.each([
  [
    { assume: '[A,B]=C; [A,C]=A' },
    'jacobi-fails',
    'Jacobi identity for A, B and C: [A,[B,C]] + [B,[C,A]] + [C,[A,B]] is C, not 0',
  ],
  [{ assume: '[A,B]=B; [B,A]=B' }, 'conflicting-relations', 'The relations give [A,B] two values: B and -B.'],
  [{ assume: '[A,[A,B]]=sqrt(2) [B,[A,B]]' }, 'unsupported-relation', 'need exact coefficients'],
  [{ assume: 'e^A B=B e^A' }, 'unsupported-relation', 'has an exponential'],
  [{ expression: 'e^{J_x} e^{J_y}', assume: '[J_a,J_b]=i epsilon_abc J_c' }, 'unrelated-table', 'J_x and J_y'],
  [{ assume: '(1+s) [A,B]=B' }, 'unsupported-relation', 'cannot be solved for its highest product'],
  [{ assume: '(A+B)^30=0' }, 'unsupported-relation', 'has degree 30, which is too high'],
  [{ assume: '[A,[A,B]]=[B,[A,B]]', cap: 'B:1' }, 'unsupported-combination', 'a cap on B has no meaning'],
])('refuses %o', (typed, kind, text) => {
  expect(refusalOf(typed)).toMatchObject({ kind, key: 'assume', message: expect.stringContaining(text) });
});
