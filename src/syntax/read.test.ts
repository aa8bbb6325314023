import { describe, expect, test } from 'vitest';
import { difference } from '../algebra/expression/builders.ts';
import * as P from '../algebra/scalars/polynomial.ts';
import * as Q from '../algebra/scalars/rational.ts';
import { naiveExpand } from '../algebra/testing/naive.ts';
import { expressionText } from '../notation/printer.ts';
import { nameOf, plainNames } from '../notation/spelling.ts';
import { readNames } from './names.ts';
import { PRESETS } from './presets.ts';
import { readFormula, readScalar } from './read.ts';
import { readRelations } from './relations.ts';
import { EQUATIONS } from './testing/examples.ts';
import { refusal, wordsOf } from './testing/reading.ts';

const r = String.raw;

test.each(PRESETS)('preset $number is its formula', ({ number, formula }) =>
  expect(readFormula(`${number}`).text).toBe(formula),
);

describe('roles', () => {
  test.each([
    ['log(exp(e)*exp(i)*exp(t))', 'e,i,t', ''],
    ['A+0*B', 'A,B', ''],
    ['Zero', '', ''],
    ['e^x y e^{-x}', 'x,y', ''],
    ['exp(i t x) exp(b x) exp(y/n)', 'x,y', 'b,n,t'],
    [r`e^{\alpha a^\dagger - \alpha^* a}`, 'a,a_dagger', 'alpha,alpha_star'],
    [r`e^{i x \hat p} e^{i p \hat x}`, 'p_hat,x_hat', 'p,x'],
    ['+(a)*x+(1/2*a*b-1/6*i)*[x,y]+(s)*Id', 'x,y', 'a,b,s'],
    ['X_10+X_2', 'X_2,X_10', ''],
  ])('%s has the generators %s and the scalars %s', (text, generators, scalars) => {
    const formula = readFormula(text);
    expect([plainNames(formula.generators).join(), plainNames(formula.scalars).join()]).toEqual([generators, scalars]);
  });

  test('an unclear role is a question, and each answer reads', () => {
    const { kind, fixes } = refusal(() => readFormula('exp(a x) exp(b y)'));
    expect(kind).toBe('ambiguous-role');
    const answers = fixes.map(
      ({ settings }) => readFormula('exp(a x) exp(b y)', { scalars: settings.scalars.split(',') }).text,
    );
    expect(answers).toEqual(['log(exp(x*a)*exp(y*b))', 'log(exp(a*x)*exp(b*y))']);
  });

  test('given scalars override the guess and leave i the unit', () => {
    expect(readFormula('exp(i i t/N)', { scalars: ['N'] }).text).toBe('log(exp(-1/N*t))');
  });

  test('values are put in, also into one another', () => {
    expect(wordsOf('exp(a A) exp(b B)', { values: 'a=0.25; b=1-a' })).toEqual(wordsOf('exp(A/4) exp(3B/4)'));
    expect(refusal(() => readFormula('exp(t A)', { values: 't=0,5' }))).toMatchObject({
      key: 'values',
      kind: 'decimal-comma',
    });
  });
});

describe('meaning', () => {
  test.each([
    ['(e^A e^B)^(1/2)', 'log(e^A e^B)/2'],
    ['(e^A e^B)^t', 't log(e^A e^B)'],
    ['Ad_{e^A}(B)', 'e^A B e^-A'],
    ['((1+A)^(1/3))^3', '1+A'],
    ['f(X) = [X,B]; g(B) = f(B); g(A)', '[A,B]'],
    ['8^(2/3) sqrt(-1) A', '4i A'],
  ])('%s is %s', (typed, meaning) => expect(wordsOf(typed)).toEqual(wordsOf(meaning)));

  test.each(EQUATIONS)('the sides of %s first differ at degree %s', (text, degree) => {
    const { expression, right } = readFormula(text);
    const words = naiveExpand(difference(expression, right), ['A', 'B'], Math.min(degree ?? 5, 5));
    const large = [...words].filter(([, value]) =>
      value.some(({ coefficient }) => Math.abs(Q.toNumber(coefficient)) > 1e-10),
    );
    expect(Math.min(6, ...large.map(([word]) => word.length))).toBe(Math.min(6, degree ?? 6));
  });

  test('a label is a name that occurs nowhere else', () => {
    expect(readFormula('Z = e^A')).toMatchObject({ label: { plain: 'log_Z' }, impliedLog: true });
    expect(readFormula('Z = log(e^A)').label.plain).toBe('Z');
    expect(readFormula(String.raw`\log U = A + B`).label.plain).toBe('log_U');
    expect(readFormula('Z = A + Z').right).toBeDefined();
    expect(readFormula('e^{tA} = e^{tB} + O(t^3)').remainder.bounds).toEqual([{ powers: [['t', 3]] }]);
  });

  test('long decimals and irrational constants are inexact, and stay so in the text', () => {
    expect(readFormula('0.001234567 A + 123456789 B + sqrt(4) C').inexact).toBeUndefined();
    expect(readFormula('0.12345678 A + 0.123456789 B').inexact).toEqual({ digits: 8, irrational: false });
    expect(readFormula(readFormula(r`\pi A`).text).inexact).toEqual({ irrational: true });
  });

  test('an irrational constant is right to 50 digits', () => {
    // w = 1/(2 - 2^(1/3)) solves 2w^3 + (1 - 2w)^3 = 0.
    const w = P.asRational(readScalar('1/(2-2^(1/3))', 'w').value);
    const twice = (x) => Q.add(x, x);
    const residue = Q.add(twice(Q.power(w, 3)), Q.power(Q.subtract(Q.ONE, twice(w)), 3));
    expect(Math.abs(Q.toNumber(residue))).toBeLessThan(1e-50);
    expect(10n ** 60n % w.denominator).toBe(0n);
    expect(readScalar(r`e^{i\pi}`, 'w')).toEqual({ value: P.negate(P.ONE), inexact: true });
  });
});

test('relations inherit roles and may bring symbols', () => {
  const read = readRelations('[x,p] = i hbar; [x,z] = [p,z] = s z', readFormula('e^x e^p'), { values: 's=2' });
  const sides = read.relations.map(({ left, right }) => `${expressionText(left)}=${expressionText(right)}`);
  expect(sides).toEqual(['[x,p]=i*hbar', '[x,z]=2*z', '[p,z]=2*z']);
  expect([plainNames(read.generators), plainNames(read.scalars)]).toEqual([['p', 'x', 'z'], ['hbar']]);
});

test('names keep their hats in LaTeX only, and never become commands', () => {
  expect(plainNames(readNames('xy', 'order'))).toEqual(['x', 'y']);
  expect(readNames(r`\hat{H}_0, β`, 'order')).toEqual([
    expect.objectContaining({ plain: 'H_0', latex: r`\hat{H}_{0}` }),
    expect.objectContaining({ plain: 'beta', latex: r`\beta` }),
  ]);
  expect(refusal(() => readNames('a b,c', 'order'))).toMatchObject({ key: 'order', kind: 'not-a-name' });
  expect(nameOf('a_1_dagger').latex).toBe(r`a_{1}^{\dagger}`);
  expect(nameOf(r`\input{x}`).latex).toBe(r`\mathrm{input}_{x}`);
});

test('a scalar that only the relations use is not missed', () => {
  const options = { scalars: ['s', 'u'], values: 's=2k; k=1; v=3' };
  expect(readRelations('[A,B] = s B', readFormula('e^A e^B', options), options).notes).toEqual([
    { kind: 'absent-scalar', name: 'u' },
    { kind: 'idle-value', name: 'v' },
  ]);
});

test.each([
  ['e^{-itH}', ['t'], 'log(exp(-i*t*H))'],
  [r`e^{-iHt/\hbar}`, ['t', 'hbar'], 'log(exp(-i*t/hbar*H))'],
])('i stays the unit in %s with the scalars %s', (typed, scalars, text) => {
  expect(readFormula(typed, { scalars })).toMatchObject({ text, generators: [{ plain: 'H' }] });
});
