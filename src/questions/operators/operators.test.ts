import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { plainNames } from '../../notation/spelling.ts';
import { ask, notesOf, refusalOf, sumText, termsOf } from '../testing/ask.ts';

const r = String.raw;
const SO3 = '[A,B]=C; [B,C]=A; [C,A]=B';
const PAULI = 'XY=iZ=-YX; YZ=iX=-ZY; ZX=iY=-XZ; X^2=Y^2=Z^2=1';

describe('normal order', () => {
  it.each([
    [r`(a+a^\dagger)^2`, 'bosons', '1 a_dagger*a_dagger; 2 a_dagger*a; 1 a*a; 1 Id'],
    [r`b a^\dagger a b^\dagger`, 'bosons', '1 a_dagger*b_dagger*a*b; 1 a_dagger*a'],
    [r`d c + \{c,c^\dagger\}`, 'fermions', '-1 c*d; 1 Id'],
    [r`c a d^\dagger a^\dagger`, 'bosons; fermions', '-1 a_dagger*d_dagger*a*c; -1 d_dagger*c'],
    [r`b a + a b`, 'fermions(a,b)', ''],
    ['c c† c', '{c,c†}=1; c^2=0; c† c†=0', '1 c'],
    ['p x', 'canonical', '1 x*p; -i Id'],
    [r`[y,p_y]/\hbar + [x,p_y] + [x,p_x]`, 'canonical', 'i*hbar+i Id'],
    ['X_2 Z_1 Y_2 Y_10', 'pauli', 'i Z_1*Z_2*Y_10'],
    [r`\sigma_1^x \sigma^x_1`, 'pauli', '1 Id'],
    [r`\sigma_1 \sigma_2`, 'pauli', 'i sigma_3'],
    [r`[S_1^x, J_z S_1^y S_2^y]`, 'spin', 'i*J_z S_1_z*S_2_y'],
    ['Y X', PAULI, '-i Z'],
    ['B A A', 'AB = q BA', '1/q^2 A*A*B'],
    ['[x,p^2]', '[x,p] = i p^2', '2*i p*p*p'],
    ['[n,a]', r`bosons; n = a^\dagger a`, '-1 a'],
    ['B A', '[A,B]=B', '1 A*B; -1 B'],
  ])('of %s under %s', (expression, assume, terms) => {
    expect(termsOf(ask({ expression, assume })).sort()).toEqual(terms.split('; ').filter(Boolean).sort());
  });

  it('follows `order`', () =>
    expect(termsOf(ask({ expression: 'x p', assume: 'canonical', order: 'p,x' }))).toEqual(['1 p*x', 'i Id']));

  it('counts a product as one letter, but a commutator in words as two under a table', () => {
    expect(termsOf(ask({ expression: 'e^{x^3} e^{p}', assume: 'canonical' }), 2)).toEqual(['3/2*i x*x']);
    expect(termsOf(ask({ expression: 'A B - B A', assume: SO3 }), 2)).toEqual(['1 C']);
  });

  it('lets an index reach more generators than a basis has', () => {
    const chain = r`\sum_{k=1}^9 (X_k X_{k+1} + Y_k Y_{k+1} + Z_k Z_{k+1})`;
    const steps = r`\prod_{k=1}^9 e^{-it(X_k X_{k+1} + Y_k Y_{k+1} + Z_k Z_{k+1})}`;
    const answer = ask({ expression: `${steps} = e^{-it${chain}}`, assume: 'pauli', N: 3 });
    // Each of the 8 pairs of neighbouring bonds gives a triple product, of 6 words.
    expect([answer.names.length, answer.verdict.order, termsOf(answer, 2).length]).toEqual([30, 1, 48]);
  });
});

it('a table gives what the free series gives, once that is evaluated', () => {
  const asked = fc.constantFrom(
    ...[
      1,
      3,
      4,
      5,
      '(e^A e^B)^2 C (e^A e^B)^{-2}',
      '(e^A e^B)^{1/2} e^C',
      r`\frac{d}{dt} e^{tA} e^{t^2 B} C e^{-t^2 B} e^{-tA}`,
    ].map((expression) => ({ expression })),
    { zassenhaus: 'right' },
    { zassenhaus: 'left', expression: 'e^{A+B} e^C' },
    { cap: 'B:2' },
    { expression: 'e^X e^A e^X = e^B', solve_for: 'X' },
  );
  fc.assert(
    fc.property(
      asked,
      fc.constantFrom(SO3, '[A,B]=2B; [A,C]=-2C; [B,C]=A', '[A,B]=s B+1; [A,C]=C'),
      (typed, assume) => {
        const free = sumText(ask({ ...typed, N: 6 }));
        expect(termsOf(ask({ ...typed, assume, N: 6 }))).toEqual(termsOf(ask({ expression: free, assume, N: 6 })));
      },
    ),
    { numRuns: 40 },
  );
});

describe('rules that disagree', () => {
  it.each([
    [r`[a,a^\dagger]=1; a^2=0`, r`a a^\dagger`, 'the word a*a*a_dagger two values: 0 and 2*a'],
    ['AB=2BA; AB=3BA', 'A B', 'the word B*A two values: 1/2*A*B and 1/3*A*B'],
    ['AB=-BA; A^2=A', 'A B', 'the word B*A*A two values'],
    ['bosons; [a,a†]=2', 'a a†', '[a,a_dagger] two values: 1 and 2'],
  ])('%s are refused, with the word', (assume, expression, text) =>
    expect(refusalOf({ assume, expression })).toMatchObject({
      kind: 'conflicting-relations',
      key: 'assume',
      message: expect.stringContaining(text),
    }),
  );

  it('are mended by the relations that follow from them', () => {
    const typed = { expression: 'Y X', assume: 'XY=iZ; YZ=iX; ZX=iY; X^2=Y^2=Z^2=1' };
    expect(termsOf(ask({ ...typed, ...refusalOf(typed).fixes[0].settings }))).toEqual(['-i Z']);
  });

  it('only by rounding are taken', () =>
    expect(ask({ assume: '[A,B]=sqrt(2) B; [A,C]=-2C/sqrt(2); [B,C]=A' }).exact).toBe(false));
});

describe('brackets that stay free', () => {
  const free = (typed) => ask({ unlisted: 'free', ...typed });

  it('keep a Schrieffer-Wolff step going', () => {
    const typed = { expression: 'e^S (H+V) e^{-S}', assume: '[S,H]=-V', N: 3 };
    expect(termsOf(free(typed), 3)).toEqual(['-1/2 [S,V]', '1/2 [S,[S,V]]']);
    expect(notesOf(free(typed)).join()).not.toContain('ends');
    expect(notesOf(ask(typed))).toContain('Brackets that the table does not list are zero: [H,V] and [S,V].');
  });

  it.each(['[A,B]=C', '[A,B]=C; [B,C]=A', '[B,C]=A; [C,A]=B', '[A,[A,B]]=-B'])('under %s hold in so(3)', (assume) => {
    const partial = sumText(free({ expression: 3, assume, N: 5 }));
    const total = (expression) => ask({ expression, assume: SO3, N: 5 }).closedForm.terms;
    expect(total(`${partial} - (${sumText(ask({ expression: 3, N: 5 }))})`)).toEqual([]);
  });

  it('take the consequences of the Jacobi identity', () => {
    const answer = free({ expression: '[B,[A,C]]', assume: '[A,B]=B; [B,C]=0' });
    expect(termsOf(answer)).toEqual([]);
  });
});

describe('relations settle roles', () => {
  it.each([
    ['e^{ikq} p e^{-ikq}', '[q,p]=i', 'k'],
    [r`e^{g a^\dagger b} a e^{-g a^\dagger b}`, 'bosons', 'g'],
    ['e^{iJt X_1 X_2} e^{iBt Z_1}', 'pauli', 'B,J,t'],

    ['e^{iap} x e^{-iap} = x + a', 'canonical', 'a'],
    ['e^{i(p_0 x - x_0 p)} x e^{-i(p_0 x - x_0 p)}', 'canonical', 'p_0,x_0'],
  ])('in %s with %s', (expression, assume, scalars) =>
    expect(plainNames(ask({ expression, assume }).scalars).join()).toBe(scalars),
  );

  it.each([r`a(t) = e^{t a^\dagger a} a e^{-t a^\dagger a}`, r`e^{t a^\dagger a} a e^{-t a^\dagger a} = b`])(
    'and %s names its result',
    (expression) => expect(termsOf(ask({ expression, assume: 'bosons', N: 2 }))).toEqual(['1 a', '-t a']),
  );

  it('and AB = BA + C is still a bracket', () =>
    expect(ask({ expression: 'e^A e^B = A+B+C/2', assume: 'AB=BA+C' }).verdict.firstDifference).toBeNull());

  it('and no operator of a family is solved for', () => {
    const { verdict } = ask({
      expression: r`e^{i\pi\sigma_z/4} \sigma_x e^{-i\pi\sigma_z/4} = -\sigma_y`,
      assume: 'pauli',
    });
    expect(verdict.findings[0]).toMatchObject({ kind: 'closed', test: 'zero' });
  });
});

describe('a family is offered', () => {
  const offers = (expression) =>
    ask({ expression, N: 2 })
      .notes.flatMap((note) => note.choices ?? [])
      .map(String);

  it.each([
    [r`e^{a^\dagger a} a`, ['bosons', 'fermions']],
    [r`c^\dagger c`, ['fermions', 'bosons']],
    [r`a^\dagger \sigma_- + a \sigma_+`, ['bosons,pauli', 'fermions,pauli']],
    ['Z_1 Z_2 + X_1', ['pauli']],
    ['e^{J_x} e^{J_y}', ['spin']],
    ['e^x e^p', ['canonical']],
    ['e^X e^Y e^Z', []],
    ['e^{X_1} e^{Y_1} e^{S_1} e^{S_2} e^P e^Q', []],
    [r`U^\dagger H U`, []],
  ])('for %s', (expression, choices) => expect(offers(expression)).toEqual(choices));

  it('where the roles are open', () =>
    expect(refusalOf({ expression: 'e^{ikq} p e^{-ikq}' }).fixes[0].settings).toEqual({ assume: 'canonical' }));
});

it.each([
  [{ expression: 'e^{x^4} e^{p^4}', assume: 'canonical', N: 60 }, 'too-large', 'grows too fast'],
  [{ expression: r`(a+a^\dagger+b+b^\dagger)^{90}`, assume: 'bosons' }, 'too-large', 'too many terms'],
  [{ expression: r`[b,b^\dagger]`, assume: r`bosons; b=2a+a^\dagger` }, 'undefined-adjoint', 'Define b_dagger too'],
  [{ assume: 'bosons' }, 'idle-family', 'such as a and a^\\dagger'],
  [{ assume: 'bosns' }, 'not-a-relation', 'one of bosons, fermions'],
])('refuses %o', (typed, kind, text) =>
  expect(refusalOf(typed)).toMatchObject({ kind, message: expect.stringContaining(text) }),
);
