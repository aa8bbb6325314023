import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../../basics/input-error.ts';
import { tabulate } from '../matrices/matrix.ts';
import { matrixText } from '../matrices/spelling.ts';
import { readMatrices } from './read-matrices.ts';

const read = (text, names = ['A']) => readMatrices(text, names).matrices.map(matrixText).join(' ');
const raw = String.raw;

test.each([
  '[0.5 -2i; 1+2i -3]',
  'A = [ 1/2, -2*i ; 1 + 2i, -3 ];',
  'A = [.5 -2j   % first row\n 1+2j ...\n -3]',
  'A = [0.5 -2im; 1 + 2im -3]',
  'import numpy as np\n# spin\nA = np.array([[0.5, -2j],\n  [1+2j, -3.],\n], dtype=np.complex128)',
  '>>> A = sympy.Matrix(\n  [[1/2, -2*I], [1 + 2*I, -3]]\n)',
  '[[ 0.5+0.j  0. -2.j]\n [ 1. +2.j -3. +0.j]]',
  'array([[ 5.e-01+0.j, -0.-2.j], [(1+2j), -np.sqrt(9)]])',
  'A = {{5.*^-1, -2 I}, {1 + 2 I, -Sqrt[9]}} // MatrixForm',
  raw`$$A = \begin{pmatrix} \frac12 & -2i \\ 1+2\mathrm{i} & -3 \\ \end{pmatrix}.$$`,
  raw`\[ \hat{A} = \left[\begin{array}{cc} 0{,}5 & -2\,i \\[2pt] 1+2i & -3 \end{array}\right] \]`,
  raw`\frac{1}{2}\begin{bmatrix} 1 & -4i \\ 2+4i & -6 \end{bmatrix}`,
  '-np.array([[-1, 4j], [-2-4j, 6]]) / 2',
  '1j * [-0.5i -2; 2-i 3i]',
  '\uFEFF0.5\t−2i\t\r\n1+2i\t-3\t\r\n\t\t\r\n',
  '\t0,5\t-2i\n\t1+2i\t-3',
  'sep=;\n0,5;-2i\n1+2i;-3',
  '"0,5",-2i\n1+2i,-3',
  '0.5,-2i\n1+2i,-3',
  '0,5 -2i\n1+2i -3',
  'A =\n\n   0.5000 + 0.0000i   0.0000 - 2.0000i\n   1.0000 + 2.0000i  -3.0000 + 0.0000i\n',
  '０.５ -2i; 1+2i -3',
  'A = np.array([(0.5, -2j), (1+2j, -3)], complex)  #spin',
  '[[np.float64(0.5), -2j], [np.complex128(1+2j), -3]]',
  'Matrix([[Rational(1,2), -2*I], [1 + 2*I, -S(6)/2]])',
  'clear; clc;\nA = [0.5 -2i; 1+2i -3]; %first',
  'A =\n\n   1.0e-01 *\n\n   5.0 + 0.0i   0.0 -20.0i\n  10.0 +20.0i -30.0 + 0.0i\n',
  'A = 2×2 complex\n\n 0.5  -2i\n 1+2i  -3',
  '2×2 Matrix{ComplexF64}:\n 0.5+0.0im  0.0-2.0im\n 1.0+2.0im  -3.0+0.0im',
  'ComplexF64[1//2 -2im; 1+2im -3]',
  'Out[3]//MatrixForm= {{Pi/(2 Pi), -2 I},\\\n {1 + 2 I, -3 E/E}}',
  'A = MatrixForm[{{1/2, -2 I}, {1 + 2 I, -3}}]',
  raw`{\displaystyle A={\begin{pmatrix}0.5&-2i\\1+2i&-3\end{pmatrix}}}`,
  raw`\begin{equation}\label{eq:a} A=\bigl(\begin{smallmatrix}0.5&-2i\\1+2i&-3\end{smallmatrix}\bigr) \nonumber\end{equation}`,
  '| 0.5 | -2i |\n|---|---|\n| 1+2i | -3 |',
])('reads %j', (text) => expect(read(text)).toBe('[0.5 -2i; 1+2i -3]'));

test.each([
  'B = [5 6; 7 8]; A = [1 2; 3 4]',
  '[1 2; 3 4] [5 6; 7 8]',
  '1\t2\n3\t4\n\n5\t6\n7\t8',
  'B\n5\t6\n7\t8\nA\n1\t2\n3\t4',
  '[[[1,2],[3,4]], [[5,6],[7,8]]]',
  'A =\n 1.0e+03 *\n\n 0.001 0.002\n 0.003 0.004\nB =\n 5 6\n 7 8',
  raw`A=\begin{pmatrix}1&2\\3&4\end{pmatrix}\quad\text{and}\quad B=\begin{pmatrix}5&6\\7&8\end{pmatrix}`,
  raw`A=\begin{pmatrix}1&2\\3&4\end{pmatrix},\quad B=\begin{pmatrix}5&6\\7&8\end{pmatrix}`,
  raw`\begin{align} A &= \begin{pmatrix}1&2\\3&4\end{pmatrix}, \\ B &= \begin{pmatrix}5&6\\7&8\end{pmatrix} \end{align}`,
])('tells two matrices apart in %j', (text) => expect(read(text, ['A', 'B'])).toBe('[1 2; 3 4] [5 6; 7 8]'));

test('says what it has assumed', () => {
  expect(readMatrices('X = [0,5 1; 2 3]\nB = [1 0; 0 1]\nY = [1]', ['A', 'B']).notes).toEqual([
    'Commas inside numbers are read as decimal commas.',
    'The matrix X is taken for A.',
    'No generator is left for the matrix Y.',
  ]);
});

test.each([
  ['[1 2; 3]', 'Row 2 of A has 1 entry, but row 1 has 2.'],
  ['[1 2 3; 4 5 6]', 'A is 2×3, but it must be square.'],
  ['1 2\n3 4\n5 6\n7 8', 'A is 4×2, but it must be square. Put an empty line between two matrices.'],
  ['[[0,5, 1,5], [2,5, 3]]', 'If it has decimal commas, write points'],
  ['[1 2; 3 4] [1]', 'A is 2×2, but B is 1×1.'],
  ['B = [1]', 'There is no matrix for A.'],
  ['A = [1]; A = [2]', 'There are two matrices for A.'],
  ['A =\nB = [1]', 'No matrix follows the name "A".'],
  ['1,234\t1\n2\t3', '"1,234" may have a decimal comma or group thousands.'],
  ['1.234,5\t1\n2\t3', 'A comma and a point stand in numbers: "1.234,5".'],
  ['1\t\n2\t3', 'Row 1, column 2 of A is empty.'],
  ['[1 x; 2 3]', 'Row 1, column 2 of A is "x", which is not read as a number.'],
  ['1\t1/2/2024\n2\t3', 'Row 1, column 2 of A is "1/2/2024"'],
  ['[1 1e999; 2 3]', 'the limit is 1e100'],
  ['[[1, 2], [3, 4]', 'is not closed'],
  ["[1 2; 3 4]'", `"'" after a matrix is not understood.`],
  ['np.array([[1, 2], [3, 4]]).T', '".T" after a matrix is not understood.'],
  ['[1 2; 3 4] - [1 2; 3 4]', 'after a matrix is not understood.'],
  ['[1 2; 3 4] * [1 2; 3 4]', '"* [1 2" after the matrix for A is not understood.'],
  ['[1 2; 3 4] * 2 + 1', '"* 2 + 1" after the matrix for A is not understood.'],
  ['1 - 2*[1 2; 3 4]', '"1 - 2*" before the matrix for A is not understood.'],
  ['np.diag([1, 2])', '"np.diag" before the matrix for A is not understood.'],
  ['1\t(2)\n3\t4', 'Row 1, column 2 of A is "(2)", which a spreadsheet may mean as negative.'],
  ['50%\t2\n3\t4', 'Row 1, column 1 of A is "50%"'],
  ['1\t2\n3\t50 %', 'Row 2, column 2 of A is "50 %"'],
  ['#DIV/0!\t1\n2\t3\n4\t5', 'Row 1, column 1 of A is "#DIV/0!"'],
  ['x\ty\n1\t2\n3\t4', 'Row 1, column 1 of A is "x"'],
  ['1 2\n\n3 4', 'A is 1×2, but it must be square. An empty line ends a matrix.'],
  ['A =\n Columns 1 through 2\n 1 2', 'mat2str'],
  [raw`\begin{vmatrix}1\end{vmatrix}`, 'is no pmatrix'],
  ['1 1 1 1 1 1 1 1 1\n'.repeat(9), 'A is 9×9; the limit is 8×8.'],
  ['['.repeat(9000) + ']'.repeat(9000), 'nested'],
])('refuses case %#', (text, message) => expect(() => read(text, ['A', 'B'])).toThrow(message));

test('reads its own text back', () => {
  const part = fc.oneof(
    fc.constantFrom(0, 1, -1),
    fc.integer().map((whole) => whole / 2 ** 20),
    fc.constant(2 ** -30),
  );
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 3 }), fc.array(fc.tuple(part, part), { minLength: 9 }), (size, entries) => {
      const matrix = tabulate(size, (row, column) => entries[3 * row + column]);
      readMatrices(matrixText(matrix), ['A']).matrices[0].forEach((part, at) =>
        expect(part).toBeCloseTo(matrix[at], 11),
      );
    }),
  );
});

test('any text gives matrices or a diagnostic', () => {
  const pieces = [...'[]{}(),;\n\t &=*/-.1iA"', '\\\\', raw`\begin{pmatrix}`, raw`\end{pmatrix}`, 'array('];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 14 }), (parts) => {
      try {
        expect(readMatrices(parts.join(''), ['A']).matrices[0].every(Number.isFinite)).toBe(true);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
    }),
    { numRuns: 2000 },
  );
});
