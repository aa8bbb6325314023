import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { negation } from '../../algebra/expression/builders.ts';
import { naiveExpand } from '../../algebra/testing/naive.ts';
import { plainNames } from '../../notation/spelling.ts';
import { readFormula } from '../../syntax/read.ts';
import { TYPED } from '../../syntax/testing/examples.ts';
import { wordsOf } from '../../syntax/testing/reading.ts';
import * as edit from './edits.ts';
import { splitExponent } from './exponents.ts';
import { locateProducts } from './factors.ts';

const r = String.raw;
const first = (text) => locateProducts(text)[0];
const rolesOf = (text) => new Map(readFormula(text).symbols.map(({ plain, role }) => [plain, role]));
const cardsOf = (text) => first(text).factors.map((factor) => splitExponent(first(text), factor, rolesOf(text)));

const NOTATIONS = [
  ...TYPED.map(([typed]) => typed).filter((typed) => locateProducts(typed).length > 0),
  'eᵗᴬe⁻ᴮ',
  'e^-iHt e^-iVt',
  'E^A E^B',
  'np.e**A * np.e**(-B)',
  'e^xe^y\\exp z',
  'expm(-1j*t*H) @ expm(-im*V)',
  'MatrixExp[-I t H].MatrixExp[-I t V]',
  r`\log e^A \left(e^{B}\right)`,
  r`\exp\left(\left(1-a\right)A\right) e^{A+B \over 2} e^{\bf B}`,
  r`e^{\frac16 A} e^{-(A+B)} e^{-A+B} e^{+B/(2t)}`,
  r`e^{\sqrt2 A} % first` + '\n e^{B \\log 2} e^{A}',
  'h = A+B; w = 1/3; exp(w h) exp(h t) exp(-w B)',
];

describe.each(NOTATIONS)('%s', (text) => {
  const { expression, generators } = readFormula(text);
  const names = plainNames(generators);
  const expanded = (edited, degree) => naiveExpand(readFormula(edited).expression, names, degree);

  test('invert negates the log', () => {
    expect(expanded(edit.invert(first(text)), 3)).toEqual(naiveExpand(negation(expression), names, 3));
  });

  test('each card, written back, means what it did', () => {
    for (const [place, card] of cardsOf(text).entries())
      expect(expanded(edit.setExponent(first(text), place, card), 2)).toEqual(expanded(text, 2));
  });

  test('mirroring with half steps keeps degree 1', () => {
    expect(expanded(edit.mirrorHalves(first(text), rolesOf(text)), 1)).toEqual(expanded(text, 1));
  });

  test('a move and its reverse cancel', () => {
    const last = first(text).factors.length - 1;
    expect(expanded(edit.moveFactor(first(edit.moveFactor(first(text), last, 0)), 0, last), 2)).toEqual(
      expanded(text, 2),
    );
  });
});

test('a mirrored product of odd exponents has no even degrees', () => {
  const exponent = fc.constantFrom('A', '-B', 'A/3', '2/3*B', 'A-B', r`\frac16 A`, 't B', '[A,[A,B]]/72', '0.25A');
  const frame = fc.constantFrom('e^{_}', 'exp(_)', r`\exp\left(_\right)`, 'Exp[_]');
  const factor = fc.tuple(frame, exponent).map(([outside, inside]) => outside.replace('_', inside));
  const product = fc.tuple(fc.array(factor, { minLength: 1, maxLength: 3 }), fc.constantFrom('', ' ', '*', r`\,`));
  fc.assert(
    fc.property(product, ([factors, seam]) => {
      const text = factors.join(seam);
      for (const mirrored of [edit.mirror(first(text)), edit.mirrorHalves(first(text), rolesOf(text))]) {
        expect(first(mirrored).factors).toHaveLength(2 * factors.length - 1);
        expect([...wordsOf(mirrored).words.keys()].filter((word) => word.length % 2 === 0)).toEqual([]);
      }
    }),
    { numRuns: 30 },
  );
});

test('notation, definitions, the label and the other side survive', () => {
  const around = (product) => r`w = 1/3; Z = \log\left(${product}\right) = A + B + O(t^2).`;
  const product = first(around(r`e^{wA}\,\exp\bigl(B\bigr)`));
  const roles = new Map();
  expect(edit.moveFactor(product, 0, 1)).toBe(around(r`\exp\bigl(B\bigr)\,e^{wA}`));
  expect(edit.removeFactor(product, 0)).toBe(around(r`\exp\bigl(B\bigr)`));
  expect(edit.invert(product)).toBe(around(r`\exp\bigl(-B\bigr)\,e^{-wA}`));
  expect(edit.insertCommutator(product, 0, roles)).toBe(around(r`e^{wA}\,e^{[A,B]}\,\exp\bigl(B\bigr)`));
  expect(edit.mirrorHalves(product, roles)).toBe(around(r`e^{w A/2}\,\exp\bigl(B\bigr)\,e^{w A/2}`));
});

test('the classical series becomes the symmetric ones', () => {
  expect(edit.mirror(first('log(exp(A)*exp(B))'))).toBe('log(exp(A)*exp(B)*exp(A))');
  expect(edit.mirrorHalves(first('log(exp(A)*exp(B))'), new Map())).toBe('log(exp(1/2*A)*exp(B)*exp(1/2*A))');
  expect(edit.mirrorHalves(first('e^A e^B'), new Map())).toBe('e^{A/2} e^B e^{A/2}');
});

test.each([
  ['1-a', 'B', '(1-a) B'],
  ['-2/3', 'A+B', '-2 (A+B)/3'],
  ['1/2', 'A+B', '(A+B)/2'],
  ['log 2', '3B', '(log 2) (3B)'],
  [r`a \over 2`, '-B', r`(a \over 2) (-B)`],
  ...[
    ['', 'B'],
    ['1/', 'B'],
    ['1', '[A,'],
    ['1', 'B} e^{C'],
    ['1 %', 'B'],
    ['2', 'B; C'],
  ].map((card) => [...card, undefined]),
])('the coefficient %j of %j', (coefficient, element, exponent) => {
  expect(edit.setExponent(first('e^A e^B'), 1, { coefficient, element })).toBe(exponent && `e^A e^{${exponent}}`);
});

test('cards take the scalars out', () => {
  expect(cardsOf(r`e^{-i\tau \hat V/2} e^{\frac{2}{3}[A,B]} e^{(1-a)(A+B)} e^{A/2+B}`)).toEqual([
    { coefficient: r`-i \tau/2`, element: r`\hat V` },
    { coefficient: '2/3', element: '[A,B]' },
    { coefficient: '1-a', element: 'A+B' },
    { coefficient: '1', element: 'A/2+B' },
  ]);
});

test('definitions and both sides can be products', () => {
  const titles = (text) => locateProducts(text)?.map(({ title }) => title);
  expect(titles('S(t) = e^{tA} e^{tB}; S(1/2)^2 = e^{A+B} + O(t^2)')).toEqual(['S(t)', 'Right side']);
  expect(['e^A B', '(e^A)^2', 'e^A + e^B', 'exp('].map(titles)).toEqual([[], [], [], undefined]);
});
