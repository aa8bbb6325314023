import { entriesOf, type Complex, type Matrix } from './matrix.ts';

function complexText([real, imaginary]: Complex, spell: (part: number) => string): string {
  if (imaginary === 0) return spell(real);
  const multiple = `${Math.abs(imaginary) === 1 ? '' : spell(Math.abs(imaginary))}i`;
  return `${real === 0 ? '' : spell(real)}${imaginary < 0 ? '-' : real === 0 ? '' : '+'}${multiple}`;
}

/** To six digits. */
export function matrixLatex(matrix: Matrix): string {
  const spell = (part: number): string => `${Number(part.toPrecision(6))}`.replace(/e\+?(.*)/, '\\cdot 10^{$1}');
  const rows = entriesOf(matrix).map((row) => row.map((entry) => complexText(entry, spell)).join(' & '));
  return `\\begin{pmatrix} ${rows.join(' \\\\ ')} \\end{pmatrix}`;
}

/** As MATLAB writes it, with all digits. */
export function matrixText(matrix: Matrix): string {
  const rows = entriesOf(matrix).map((row) => row.map((entry) => complexText(entry, String)).join(' '));
  return `[${rows.join('; ')}]`;
}
