import { describe, expect, test } from 'vitest';
import { readFormula } from '../syntax/read.ts';
import { characters, group, JOINT, signed } from './boxes.ts';
import { breakTerm, splitTerm } from './breaks.ts';
import { latexOf } from './latex.ts';
import * as L from './layout.ts';
import { spell } from './linear.ts';
import { Printer } from './printer.ts';
import { nameOf } from './spelling.ts';
import { typeset } from './typeset.ts';
import { typstOf } from './typst.ts';
import { widthOf } from './width.ts';

const { raw } = String;

function layoutOf(text, form?) {
  const formula = readFormula(text);
  const naming = { ...formula, names: formula.generators, exact: !formula.inexact, significantDigits: 3 };
  return new Printer(naming, form).expression(formula.expression);
}
const rowOf = (text) => typeset(layoutOf(text));

test.for([
  [
    raw`-i t^3/(24 \hbar) [\hat{H},X_{12}]`,
    '-1/24*i*t^3/hbar*[H,X_12]',
    raw`-\frac{i t^{3}}{24 \hbar} [\hat{H},X_{12}]`,
    '- frac(i t^3, 24 ℏ) [hat(H), X_12]',
  ],
  [raw`\epsilon \varphi A^2 B`, 'epsilon*phi*A^2*B', raw`\epsilon \varphi A^{2} B`, 'epsilon.alt phi A^2 B'],
  ['1.25000001e-7 t A', '1.25e-7*t*A', raw`1.25 \times 10^{-7}\, t A`, '1.25 times 10^(- 7) thin t A'],
  ['1 + (t a - t b) A', '1+(a*t-b*t)*A', raw`\mathrm{Id} + t (a - b) A`, 'upright("Id") + t (a - b) A'],
  [raw`(a^\dagger)^2 e^{A/2}`, 'a_dagger^2*exp(1/2*A)', raw`(a^{\dagger})^{2} e^{A/2}`, raw`(a^(dagger))^2 e^(A \/ 2)`],
])('%s in text, LaTeX and Typst', ([typed, text, latex, typst]) => {
  expect([spell(layoutOf(typed, 'flat')), latexOf(rowOf(typed)), typstOf(rowOf(typed))]).toEqual([text, latex, typst]);
});

test('Typst gets operators by name, and delimiters without a partner escaped', () => {
  const names = ['A', 'B'].map(nameOf);
  const { layout } = new Printer({ generators: names, names, scalars: [] }).withAd([0, [0, 1]]);
  expect(typstOf(typeset(layout))).toBe('op("ad")_A^2 (B)');
  expect(typstOf(rowOf('t (a + b) A').slice(0, -3))).toBe(raw`t \(a + b`);
});

test('a colour changes neither the form nor the width', () => {
  const layout = layoutOf('e^{H_0 + H_1 + H_2} e^{H_0}');
  const [plain, coloured] = [false, true].map((on) => typeset(layout, { coloured: on }));
  expect(latexOf(coloured)).not.toBe(latexOf(plain));
  expect(typstOf(coloured)).toBe(typstOf(plain));
  expect(widthOf(coloured)).toBeCloseTo(widthOf(plain));
});

test('a broken term loses nothing, and goes on with a product sign between factors', () => {
  const lines = (text, room) => breakTerm(rowOf(text), room, room).map(latexOf);
  expect(lines('[A,[A,[A,B]]]', 35)).toEqual(['[A,[A,', '[A,B]]]']);
  expect(lines('(a + b) [A,B]', 42)).toEqual(['(a + b)', raw`\times [A,B]`]);
});

describe('a term on the page', () => {
  const split = (row, length) => splitTerm(row, (piece) => latexOf(piece).length >= length).map(latexOf);
  const term = (coefficient, element) => [
    group([]),
    ...signed(false, [characters(coefficient), JOINT, ...rowOf(element)], false),
  ];

  test('has a long coefficient cut before its outer signs only', () => {
    const row = rowOf('(a - c_+ + d/n) [A,B]').with(-6, JOINT);
    expect(split(row, 1)).toEqual([raw`\Bigl(a`, '{} - c_{+}', raw`{} + \frac{d}{n}\Bigr) `, '[A,B]']);
    expect(split(row, 200)).toEqual([raw`\Bigl(a - c_{+} + \frac{d}{n}\Bigr) `, '[A,B]']);
  });

  test('is cut once before its bracket or word, and not inside', () => {
    expect(split(rowOf('[A,[A,B]]'), 200)).toEqual(['[A,[A,B]]']);
    expect(split(term('t', '[A,[A,B]]'), 200)).toEqual(['{}+ t ', '[A,[A,B]]']);
    expect(split(term('t', 'A^2 B'), 200)).toEqual(['{}+ t ', 'A^{2} B']);
  });
});

test('a fraction that is too wide has one superscript on each base', () => {
  const starred = typeset(
    { kind: 'fraction', top: [L.number('12345'.repeat(12))], bottom: [L.wholePower(L.symbol(nameOf('a_star')), 2)] },
    { room: 200 },
  );
  expect(latexOf(starred)).toContain('((a^{*})^{2})^{-1}');
});
