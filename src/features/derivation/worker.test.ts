import katex from 'katex';
import { describe, expect, test } from 'vitest';
import { answerOf, settingsOf } from '../../threads/testing/answers.ts';
import { inspect, text } from '../inspector/worker.ts';
import { slide } from '../present/worker.ts';
import { page } from './worker.ts';

const contextOf = (query) => ({ answer: answerOf(query), settings: settingsOf(query) });
const plain = (latex) => latex.replace(/\\t?frac\{(\w+)\}\{(\w+)\}/g, '$1/$2').replace(/\\,|\\allowbreak|[{}\s]/g, '');
const lineOf = ({ left, groups }) => plain(`${left}=${groups.flatMap(({ pieces }) => pieces).join('')}`);
const ofKind = (passages, kind) => passages.filter((passage) => passage.kind === kind);
const rowsOf = ({ rows, total }) => [...rows, total].map(({ label, cells }) => [label, ...cells].map(plain).join('|'));

describe('the derivation', () => {
  test('of log(e^A e^B) is the textbook’s', () => {
    const step = (number, degree) => page(contextOf(''), number, degree, false).passages;
    expect(ofKind(step(1, 3), 'equation').map(lineOf)[0]).toBe('e^A=1+A+1/2A^2+1/6A^3');
    expect(ofKind(step(3, 2), 'equation').map(lineOf)).toEqual(['X=A+B+1/2A^2+AB+1/2B^2', 'X^2=A^2+AB+BA+B^2']);
    expect(rowsOf(ofKind(step(4, 2), 'ledger')[1])).toEqual([
      'X|1/2|1||1/2',
      '-1/2X^2|-1/2|-1/2|-1/2|-1/2',
      '\\textsum|0|1/2|-1/2|0',
    ]);
    expect(ofKind(step(5, 3), 'equation').map(lineOf)).toContain('[A,[A,B]]=A^2B-2ABA+BA^2');
    expect(rowsOf(ofKind(step(5, 3), 'ledger')[1])).toEqual([
      '1/12[A,[A,B]]|1/12|-1/6|1/12',
      '\\textcollected|1/12|-1/6|1/12',
    ]);
  });

  test('says what it leaves out, and what is no Lie element', () => {
    const [, { groups }] = page(contextOf('expression=3'), 3, 4, false).passages;
    expect(groups.map(({ omitted }) => omitted)).toEqual([0, 0, 0, 0]);
    const last = page(contextOf('expression=3'), 3, 4, false).passages.at(-1);
    expect(last.groups[0].omitted).toBe(3 ** 4 - 16);
    expect(page(contextOf('expression=A*B'), 99, 4, false).passages[0].text).toContain('no Lie element');
  });

  test('does not call two things X', () => {
    expect(page(contextOf('generators=XY'), 3, 2, false).passages[1].left).toBe('W');
  });
});

describe('inside a term', () => {
  const reasonsOf = (query, row) => plain(inspect(contextOf(query), row, false).reasons.join(''));

  test('are its words, its neighbours and its text', () => {
    const { inside, multiDegree, previous, next } = inspect(contextOf(''), 6, false);
    expect(plain(inside.expansion.latex)).toBe('[A,[[A,B],B]]=A^2B^2-2ABAB+2BABA-B^2A^2');
    expect([multiDegree, previous, next]).toEqual([[2, 2], 4, 8]);
    expect(text(contextOf(''), 6)).toBe('1/24*[A,[[A,B],B]]');
    expect(inspect(contextOf(''), 14, false)).toBeNull();
  });

  test('is the reason for this very element', () => {
    expect(reasonsOf('', 6)).toMatch(/AABB<ABBA<BAAB<BBAA.*A\\cdotABB/);
    expect(reasonsOf('basis=2', 4)).toMatch(/u=\[B,A\]\$\(index2\).*2>1.*u''=A\$\(index0\).*0\\le1/);
    const context = contextOf('basis=1&N=6');
    const all = Array.from({ length: 23 }, (_, row) => plain(inspect(context, row, false).reasons.join('')));
    expect(all.filter((reasons) => reasons.includes('R(AABABB)=BABABA'))).toHaveLength(1);
  });

  test('a long bracket has its first words', () => {
    const context = contextOf('N=40&cap=B:2');
    const { expansion } = inspect(context, context.answer.series.dimension - 1, false).inside;
    expect(expansion.shown).toBe(16);
    expect(expansion.latex.split(/ [+-] /)).toHaveLength(16);
  });
});

describe('a slide', () => {
  test('gives the verdict with the degree that decides it', () => {
    const context = contextOf('expression=exp(A/2)exp(B)exp(A/2)=exp(A+B)');
    expect(slide(context, 2, false).verdict).toBeUndefined();
    expect(slide(context, 3, false).verdict).toContain('order 2');
  });

  test('has a Zassenhaus product in its heading', () => {
    const { heading, lines } = slide(contextOf('zassenhaus=right'), 3, false);
    expect(plain(heading)).toBe('e^A+B=e^Ae^Be^C_2e^C_3\\cdots');
    expect(lines.map(({ degree }) => degree)).toEqual([2, 3]);
  });
});

test.each([
  'expression=exp(-i t H/hbar)exp(a t V)&generators=\\alpha,X_1&basis=1',
  'expression=exp(sqrt(2)A)exp(B)=exp(A+B)&basis=words',
  'expression=1+A*B+exp(A)',
  'expression=A-A',
  'zassenhaus=left&basis=4',
  'assume=[A,B]=s B',
  'assume=[A,[A,B]]=0&basis=2',
  'cap=B:1&N=1',
])('all that is written for %s typesets in colour', (query) => {
  const context = contextOf(query);
  const rows = Array.from({ length: Math.min(context.answer.series.dimension, 14) }, (_, row) =>
    inspect(context, row, true),
  );
  const pages = page(context, 1, 3, true).titles.map((_, place) => page(context, place + 1, 3, true).passages);
  const formulas = [];
  JSON.stringify([rows, pages, slide(context, 3, true)], (key, value) => {
    if (['text', 'caption', 'reasons'].includes(key)) {
      formulas.push(...[value].flat().flatMap((prose) => prose.split('$').filter((_, place) => place % 2 === 1)));
    } else if (
      ['left', 'pieces', 'label', 'cells', 'words', 'term', 'coefficient', 'heading', 'coloured'].includes(key)
    ) {
      formulas.push(...[value].flat());
    }
    return value;
  });
  expect(formulas.join()).toContain('\\textcolor');
  for (const latex of new Set(formulas)) katex.renderToString(latex, { strict: 'error' });
});
