import { expect, test } from 'vitest';
import { findPdflatex } from '../../../scripts/tools.js';
import { signed } from '../../notation/boxes.ts';
import { latexOf } from '../../notation/latex.ts';
import { Printer } from '../../notation/printer.ts';
import { productRow, typeset } from '../../notation/typeset.ts';
import { widthOf } from '../../notation/width.ts';
import { OTHERS, QUANTUM, SUMS, THREE_STAGES, YOSHIDA } from '../testing/cases.ts';
import { answerOf, requireTool, written } from '../testing/documents.ts';
import { compile } from '../testing/pdflatex.ts';

const pdflatex = findPdflatex();

const TO_DEGREE_10 = [
  ...[0, 1, 2, 3, 4, 5].map((expression) => ({ expression, N: 10 })),
  ...[1, 2, 3, 4, 'words'].map((basis) => ({ basis, N: 10 })),
  { expression: QUANTUM, N: 10 },
  ...['align', 'multline'].map((latex_environment) => ({ basis: 2, N: 11, latex_environment })),
  { expression: 'exp(a A) exp(b B) exp((1-a) A)', N: 10 },
  { expression: 'exp(99991 A) exp(4294967297/99989 B)', N: 10 },
  { generators: String.raw`\hat{W}_{10},M_{int}`, N: 10 },
];

const CHOICES = [
  ...['align', 'multline', 'multline*', 'inline'].map((latex_environment) => ({ latex_environment })),
  ...['expression', 'degrees', 'none'].map((latex_left) => ({ latex_left, latex_remainder: 'order' })),
  ...['left-normed', 'ad', 'macro'].map((latex_brackets) => ({ latex_brackets })),
  { latex_fraction: 'tfrac', latex_factor: 1 },
  { latex_factor: 1, latex_remainder: 'dots' },
  { latex_degrees: '3-5' },
  { latex_environment: 'multline', latex_left: 'expression' },
  { latex_environment: 'inline', latex_left: 'expression' },
  { latex_environment: 'align', latex_left: 'expression', latex_factor: 1, latex_brackets: 'ad' },
];

const CHOSEN = [
  { N: 8 },
  { expression: 5, N: 5 },
  { expression: `${THREE_STAGES} = exp(A+B)`, N: 3 },
  { expression: YOSHIDA, N: 5 },
  { zassenhaus: 'left', N: 5 },
  { expression: `exp(${'7'.repeat(28)}/3 A) exp(B)`, N: 2 },
  { cap: 'B:1', N: 30 },
].flatMap((job) => CHOICES.map((choice) => ({ ...job, ...choice })));

function expectClean(skip, classOptions, shared, cases) {
  const body = cases.map((given, number) => {
    const text = written({ ...shared, ...given }, { provenance: true });
    return `\\typeout{CASE ${number}}\nWe find that\n${text}and so on.\n\\par`;
  });
  const { status, faults } = compile(requireTool(pdflatex, 'pdflatex', skip), classOptions, body.join('\n'));
  const named = faults.map((fault) => fault.replace(/\d+/, (number) => JSON.stringify(cases[number])));
  expect(named.slice(0, 20)).toEqual([]);
  expect(status).toBe(0);
}

test.for([
  ['article', ''],
  ['two-column', 'twocolumn'],
])('displays for %s compile without an overfull line', ([latex_width, classOptions], { skip }) => {
  expectClean(skip, classOptions, { format: 'latex', latex_width }, [...TO_DEGREE_10, ...SUMS, ...OTHERS, ...CHOSEN]);
});

test('displays fit an article in 12 pt too', ({ skip }) => {
  expectClean(skip, '12pt', { format: 'latex' }, [{ N: 10 }, ...SUMS, ...OTHERS]);
});

test.for([
  ['article', ''],
  ['two-column', 'twocolumn'],
])('tables for %s compile without an overfull line', ([latex_width, classOptions], { skip }) => {
  const styles = ['left-normed', 'ad', 'macro'].map((latex_brackets) => ({ N: 10, latex_brackets }));
  expectClean(skip, classOptions, { format: 'latex-table', latex_width }, [...styles, ...SUMS, ...OTHERS]);
});

test('an overfull line would be noticed', ({ skip }) => {
  const wide = written({ format: 'latex', N: 7 });
  expect(compile(requireTool(pdflatex, 'pdflatex', skip), 'twocolumn', wide).faults).not.toEqual([]);
});

test('widths are never under those of TeX, nor far over', ({ skip }) => {
  const expression = (text, style = {}) => {
    const answer = answerOf({ expression: text, N: 1 });
    return typeset(new Printer(answer).expression(answer.formula.expression), style);
  };
  const withAd = typeset(new Printer(answerOf({})).withAd([0, [0, [1, 0]]]).layout);
  const samples = [
    expression('13/15120 [A,[[A,B],[[[A,B],B],B]]]'),
    expression(String.raw`i t^3/(24 \hbar^3) [\hat{H},[\hat{H},\hat{V}]]`),
    expression(String.raw`(a_1^2 b_2/720 - \alpha \lambda/120) X_1^2 X_{10}`, { smallFractions: true }),
    productRow([typeset({ kind: 'decimal', mantissa: '1.25', exponent: -7 }), withAd]),
    expression('e^{A/2 + B} e^B'),
  ].map((row) => signed(false, row, false));
  const body = samples.map(
    (sample) => `\\setbox0\\hbox{$\\displaystyle{}${latexOf(sample)}$}\\typeout{WIDTH \\the\\wd0}`,
  );
  const { log } = compile(requireTool(pdflatex, 'pdflatex', skip), '', body.join('\n'));
  const widths = log.filter((line) => line.startsWith('WIDTH')).map((line) => parseFloat(line.slice(6)));
  for (const [place, sample] of samples.entries()) {
    expect(widthOf(sample), latexOf(sample)).toBeGreaterThan(widths[place] - 0.1);
    expect(widthOf(sample), latexOf(sample)).toBeLessThan(widths[place] * 1.2);
  }
});
