import { describe, expect, test } from 'vitest';
import { wordReaderNote } from '../formats/wording/notes.ts';
import { expressionText } from '../notation/printer.ts';
import { readFormula } from './read.ts';
import { readRelations } from './relations.ts';
import { refusal } from './testing/reading.ts';

const r = String.raw;
const textOf = (typed, options?) => readFormula(typed, options).text;
const offersOn = (typed) => readFormula(typed).notes.flatMap((note) => wordReaderNote(note).offers ?? []);

test.for([
  [r`D(z)=e^{z a^\dagger-z^* a}; D(x+y)D(i x)`, 'exp((x+y)*a_dagger-(x_star+y_star)*a)*exp(i*x*a_dagger+i*x_star*a)'],
  [r`G(P)=e^{P-P^\dagger}; G(Q R)`, 'exp(Q*R-R_dagger*Q_dagger)'],
  ['U(k)=e^{H_k}; U(1)U(2)', 'exp(H_1)*exp(H_2)'],
  ["F(X)=e^{X'}; F(A)F(B)", 'exp(A_prime)*exp(B_prime)'],
  ['exp(-im*dt*H0)*exp(Hint)', 'exp(-i*"dt"*H_0)*exp("Hint")'],
  ['exp(2E+3*F)', 'exp(2*E+3*F)'],
  ['exp(1E-3A+2e-3*f)', 'exp(A/1000+f/500)'],
  ['exp(2x10^-3 A)', 'exp(A/500)'],
  ['e^{t adX}Y', 'exp(t*X)*Y*exp(-t*X)'],
  [r`e^{\hat p^2/2m}`, r`exp(\hat p^2/(2*m))`],
  ['e^{iθσx}', 'exp(i*theta*sigma_x)'],
])('%s is %s', ([typed, plain]) => expect(readFormula(typed).expression).toEqual(readFormula(plain).expression));

test('what has an adjoint is an operator', () =>
  expect(readFormula(r`e^{\omega a^\dagger a}`).generators.map(({ plain }) => plain)).toEqual(['a', 'a_dagger']));

test('all of kT divides', () =>
  expect(textOf('e^{-H/kT}', { scalars: ['k', 'T'] })).toBe(textOf('e^{-H/(k T)}', { scalars: ['k', 'T'] })));

test.for(['e^{tA} e^{tB} - 1 = O(t)', 'Z = O(B^2) + O(4)', 'e^{tA} = e^{tB} e^{O(t^2)}'])(
  'the O in %s is no generator',
  (typed) => {
    const { generators, remainder } = readFormula(typed);
    expect(generators.map(({ plain }) => plain)).not.toContain('O');
    expect(remainder?.bounds.length).toBeGreaterThan(0);
  },
);

test.for([
  ['e^{s d/ds} e^A', 'derivative'],

  ['e^{a∂_x}', 'derivative'],
  ['G(P)=e^{P-P^*}; G(Q R)', 'ambiguous-conjugate'],
  ['G(z)=e^{z^* A}; G(sqrt(-3))', 'conjugate-of-root'],
  [r`F(X)=e^{\tilde X}; F(A+B)`, 'argument-in-name'],
  [r`e^{i\hat\pi} e^{\hat\phi}`, 'pi-as-operator'],
  ['e^{0.(3)A}', 'digits-in-parentheses'],
])('%s is refused', ([typed, kind]) => expect(refusal(() => readFormula(typed)).kind).toBe(kind));

test.for([
  ['exp(Hkin) exp(Hpot)', 'H', 'Hkin,Hpot'],
  ['exp(t*Kx)*exp(t*Ky)', 'Kx,Ky', 'K'],
  [r`e^{P+\delta P} e^{-P}`, 'P', 'P,deltaP'],
  ['e^{-iHT} e^{-iVT}', 'H,T,V', 'H,V'],
  ['exp(2E+3F)', 'E,F', 'F'],
  ['exp(2E+3*H)', 'H', 'E,H'],
])('%s has the generators %s, or at one click %s', ([typed, first, second]) => {
  const generatorsOf = ({ expression = typed, scalars = undefined }) =>
    readFormula(expression, { scalars: scalars?.split(',') })
      .generators.map(({ plain }) => plain)
      .join();
  expect([{}, ...offersOn(typed).map(({ settings }) => settings)].map(generatorsOf)).toEqual([first, second]);
});

describe('relations after the formula', () => {
  const table = r`[A,B] = C,\quad [B,C] = A`;
  const others = r`,\quad \text{and all other brackets of generators are } 0`;

  test.each([
    r`Z = A + B + \frac{1}{2} C, \quad \text{where}\quad ${table}`,
    r`\[ A + B + \frac{1}{2} C + \cdots, \quad \text{where}\quad ${table}${others}. \]`,
    r`{\allowdisplaybreaks\begin{align*} Z &= A + B + C/2, \\ &\text{where}\quad [A,B] = C, \\ &[B,C] = A${others}.\end{align*}}`,
    r`A + B + C/2, \text{where}\quad ${table},\quad \text{and all other brackets} \\ &\qquad \text{ of generators are } 0`,
    'A + B + C/2 with [A,B] = C, [B,C] = A',
  ])('are left out of %s, and offered', (typed) => {
    const formula = readFormula(typed);
    expect(formula.text).toBe('A+B+1/2*C');
    const [{ settings }] = offersOn(typed);
    const { relations, notes } = readRelations(settings.assume, formula);
    const sides = relations.map(({ left, right }) => `${expressionText(left)}=${expressionText(right)}`);
    expect([sides, notes]).toEqual([['[A,B]=C', '[B,C]=A'], []]);
  });

  test('a definition there is used', () => expect(textOf(r`e^{wA} \text{ where } w = 1/2`)).toBe('log(exp(1/2*A))'));
});
