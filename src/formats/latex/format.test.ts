import katex from 'katex';
import { describe, expect, test } from 'vitest';
import { COLOURS } from '../../notation/palette.ts';
import { readSettings, writeSettings } from '../../settings/settings.ts';
import { OTHERS, QUANTUM, SUMS } from '../testing/cases.ts';
import { answerOf, settingsOf, written } from '../testing/documents.ts';
import { Typesetter } from '../typesetter.ts';
import { latexPreview } from './preview.ts';

const { raw } = String;

/** The mathematics alone, on one line. */
const formula = (given, options?) =>
  written({ ...given, format: 'latex' }, options)
    .replace(/%.*|\\(begingroup|endgroup|allowdisplaybreaks|q?quad|\\)|\\(begin|end)\{.*?\}|&/g, '')
    .replace(/\s+/g, ' ')
    .trim();

test('is a complete display with a line for each degree', () => {
  expect(written({ format: 'latex', basis: 1, N: 3 })).toBe(raw`\begingroup\allowdisplaybreaks
\begin{align*}
  Z &= A + B \\
  &\quad - \frac{1}{2} [B,A] \\
  &\quad - \frac{1}{12} [A,[B,A]] + \frac{1}{12} [B,[B,A]]
\end{align*}
\endgroup
`);
});

test.for([
  [{ N: 2, latex_environment: 'inline', latex_left: 'none', latex_degrees: 2 }, raw`$\frac{1}{2} [A,B]$`],
  [{ N: 1, latex_left: 'expression', generators: 'xy' }, raw`\log\bigl(e^{x} e^{y}\bigr) = x + y`],
  [{ N: 1, expression: 'H_{1} = e^A e^B', latex_remainder: 'dots' }, raw`\log H_{1} = A + B + \cdots`],
  [{ N: 1, expression: 'U = e^A e^B', latex_left: 'degrees' }, raw`(\log U)_{1} = A + B`],
  [{ N: 1, expression: 'U = log(e^A e^B)' }, 'U = A + B'],
  [{ cap: 'B:1', latex_degrees: 3 }, raw`Z_{3} = \frac{1}{12} [A,[A,B]] + O(B^{2})`],
  [{ cap: 'B:1', latex_degrees: 4 }, raw`Z_{4} = O(B^{2})`],
  [
    { assume: '[A,B] = sB', generators: 'xy', N: 1 },
    raw`Z = x + \frac{s}{1 - e^{-s}} y = x + y + \cdots \text{where} [x,y] = s y`,
  ],
  [{ expression: '1.0001 A = A', tolerance: 0.01 }, raw`\Delta \approx 0`],
  [{ N: 1, expression: 'e^Z e^W' }, 'Y = W + Z'],
  [{ N: 1, expression: 'e^{tA} e^{tB}', latex_remainder: 'order' }, 'Z = t A + t B + O(t^{2})'],
  [{ N: 1, expression: 'e^{tA} e^B', latex_remainder: 'order' }, 'Z = t A + B + O(2)'],
  [{ N: 2, expression: 1, latex_left: 'degrees' }, 'Z_{1} = A + B Z_{2} = 0'],
  [{ latex_degrees: 3, latex_factor: 1 }, raw`Z_{3} = \frac{1}{12} \Bigl([A,[A,B]] + [[A,B],B]\Bigr)`],
  [{ latex_degrees: 4, latex_brackets: 'left-normed' }, raw`Z_{4} = -\frac{1}{24} [[[A,B],B],A]`],
  [
    { latex_degrees: 4, latex_brackets: 'ad', latex_fraction: 'tfrac' },
    raw`Z_{4} = \tfrac{1}{24} \operatorname{ad}_{A} \operatorname{ad}_{B}^{2}(A)`,
  ],
  [
    { latex_degrees: 2, latex_brackets: 'macro', latex_macro: raw`\lie` },
    raw`\providecommand{\lie}[2]{[#1,#2]} Z_{2} = \frac{1}{2} \lie{A}{B}`,
  ],
  [{ N: 1, expression: 'e^{t(A+B)}', latex_left: 'expression' }, raw`\log\bigl(e^{t (A + B)}\bigr) = t A + t B`],
  [{ latex_degrees: 2, latex_left: 'expression' }, raw`\log\bigl(e^{A} e^{B}\bigr) = \cdots + \frac{1}{2} [A,B]`],
  [
    { N: 1, expression: 'e^{A/2} e^{-2itB/(3h)}', latex_left: 'expression' },
    raw`\log\bigl(e^{A/2} e^{-2 i t B/(3 h)}\bigr) = \frac{1}{2} A - \frac{2 i t}{3 h} B`,
  ],
  [{ zassenhaus: 'right', latex_degrees: 2 }, raw`C_{2} = -\frac{1}{2} [A,B]`],
  [{ expression: 'e^A e^{-A}' }, 'Z = 0'],
  [{ expression: 'e^A + e^B', N: 1 }, raw`Z = 2\, \mathrm{Id} + A + B`],
  [{ expression: '0.123456789 A' }, raw`Z \approx 0.123456789\, A`],
  [{ expression: '0.123456789 A', latex_digits: 4 }, raw`Z \approx 0.1235\, A`],
  [{ expression: 'sqrt(2) A', latex_digits: 60 }, raw`Z \approx 1.4142135623730950488\, A`],
  [{ expression: '0.125 A', latex_digits: 1 }, raw`Z = \frac{1}{8} A`],
  [
    { N: 2, expression: raw`e^{a \Delta t A} e^{\Delta t B}`, latex_remainder: 'order' },
    raw`Z = a \Delta t A + \Delta t B + \frac{a (\Delta t)^{2}}{2} [A,B] + O((\Delta t)^{3})`,
  ],
  [{ expression: 'e^{dt A} e^{t B}', latex_degrees: 2 }, raw`Z_{2} = \frac{d t^{2}}{2} [A,B]`],
  [{ expression: 'e^{aA} = e^A', N: 1 }, raw`\Delta = (a - 1) A The order conditions are \text{degree 1:} 0 = a - 1`],
  [{ zassenhaus: 'right', N: 2 }, raw`e^{A + B} = e^{A} e^{B} e^{C_{2}} \cdots C_{2} = -\frac{1}{2} [A,B]`],
  [{ zassenhaus: 'left', N: 2 }, raw`e^{A + B} = \cdots e^{D_{2}} e^{B} e^{A} D_{2} = \frac{1}{2} [A,B]`],
])('%j', ([given, latex]) => expect(formula(given)).toBe(latex));

test('a selection has no left side and no remainder', () => {
  expect(formula({ latex_remainder: 'dots', latex_degrees: 2 }, { rows: [6, 5, 0] })).toBe(
    raw`\frac{1}{24} [A,[[A,B],B]] + A`,
  );
});

test('single terms read as a person would write them', () => {
  const answer = answerOf({ expression: QUANTUM, N: 3 });
  expect(new Typesetter(answer).scalar(answer.series.coefficient(0))).toBe(raw`-\frac{i t}{\hbar}`);
  expect(new Typesetter(answer).term(answer.series, 3)).toBe(
    raw`\frac{i t^{3}}{12 \hbar^{3}} [\hat{H},[\hat{H},\hat{V}]]`,
  );
  const mixed = answerOf({ expression: '(t^2 a/6 - t^2/4) A', N: 1 });
  expect(new Typesetter(mixed).term(mixed.series, 0)).toBe(raw`\frac{t^{2}}{12} (2 a - 3) A`);
});

test('a term keeps its value when mirrored, and each generator has its colour', () => {
  const answer = answerOf({});
  const [a, b] = ['A', 'B'].map((letter, place) => raw`{\textcolor{${COLOURS[place]}}{${letter}}}`);
  expect(new Typesetter(answer, true).term(answer.series, 3, settingsOf({ latex_brackets: 'left-normed' }))).toBe(
    raw`-\frac{1}{12} [[${a},${b}],${a}]`,
  );
});

describe.for(['align*', 'align', 'multline', 'inline'])('the preview of %s', (latex_environment) => {
  test('is short, and KaTeX reads it without the macro', () => {
    for (const given of [{ N: 12, latex_left: 'degrees' }, ...SUMS, ...OTHERS]) {
      const settings = settingsOf({ ...given, latex_environment, latex_brackets: 'macro', latex_macro: 'rule' });
      const sources = latexPreview(answerOf(given), settings);
      expect(sources.join('')).toMatch(/^\\begin/);
      expect(sources.join('').match(/&/g).length).toBeLessThanOrEqual(25);
      expect(sources.join('')).not.toContain('\\rule');
      for (const source of sources) katex.renderToString(source, { displayMode: true, strict: 'error' });
    }
  });
});

test.for(['', 'a b', 'x}{', 'frac', 'input', 'endgraf', 'my_macro'])('the macro cannot be named "%s"', (name) => {
  expect(readSettings([['latex_macro', name]]).problems).toMatchObject([{ kind: 'bad-value', key: 'latex_macro' }]);
});

test('ranges of degrees are read and written', () => {
  for (const range of ['3', '3-5', '3-', '-5']) {
    expect(writeSettings(settingsOf({ latex_degrees: range }))).toEqual([['latex_degrees', range]]);
  }
  for (const range of ['5-3', '3 5', 'x']) expect(readSettings([['latex_degrees', range]]).problems).toHaveLength(1);
});
