import { listText } from '../../../basics/english.ts';
import { matrixOf, sizeOf, times, type Complex, type Matrix } from '../matrices/matrix.ts';
import { readEntry, readFactor, usesDecimalCommas } from './entries.ts';
import { refuse, type Written } from './source.ts';
import { writtenMatrices } from './statements.ts';

const MAX_SIZE = 8;
const MAX_LENGTH = 50_000;

const entries = (count: number): string => `${count} ${count === 1 ? 'entry' : 'entries'}`;
const identityOf = (name: string): string => name.replace(/\\(hat|math[a-z]+)|[\\{}_]/g, '').normalize('NFKC');

function checkShape({ rows, cutAtCommas, bare }: Written, name: string): void {
  if (rows.length === 0) refuse('missing-matrix', `The matrix for ${name} is empty.`);
  const width = rows[0].length;
  const tooWide = rows.some((row) => row.length > rows.length);
  const hint = cutAtCommas && tooWide ? ' If it has decimal commas, write points: here a comma separates entries.' : '';
  const odd = rows.findIndex((row) => row.length !== width);
  if (odd >= 0) {
    refuse(
      'ragged-matrix',
      `Row ${odd + 1} of ${name} has ${entries(rows[odd].length)}, but row 1 has ${width}.${hint}`,
    );
  }
  if (width !== rows.length) {
    const stacked = width > 1 && rows.length % width === 0 ? ' Put an empty line between two matrices.' : '';
    const cut = bare && rows.length < width ? ' An empty line ends a matrix.' : '';
    refuse('not-square', `${name} is ${rows.length}×${width}, but it must be square.${stacked}${cut}${hint}`);
  }
  if (width > MAX_SIZE) refuse('too-large', `${name} is ${width}×${width}; the limit is ${MAX_SIZE}×${MAX_SIZE}.`);
}

function matrixFrom(written: Written, name: string): Matrix {
  const readRow = (cells: readonly string[], row: number): Complex[] =>
    cells.map((cell, column) => readEntry(cell, `Row ${row + 1}, column ${column + 1} of ${name}`));
  // A function such as `diag`, a title or a header spoils the shape too, but is the better cause to name.
  const factor = readFactor(written, name);
  readRow(written.rows.at(0)?.slice(0, MAX_SIZE) ?? [], 0);
  checkShape(written, name);
  return times(factor, matrixOf(written.rows.map(readRow)));
}

/** For each generator its matrix: by name where one is given, and the others in their order. */
function assign(all: readonly Written[], names: readonly string[]): (Written | undefined)[] {
  const isFor = (name: string) => (written: Written) => identityOf(written.name ?? '') === identityOf(name);
  const twice = names.find((name) => all.filter(isFor(name)).length > 1);
  if (twice !== undefined) refuse('doubled-matrix', `There are two matrices for ${twice}.`);
  const others = all.filter((written) => !names.some((name) => isFor(name)(written)));
  return names.map((name) => all.find(isFor(name)) ?? others.shift());
}

/**
 * One matrix for each generator, from Python, MATLAB, Julia, Mathematica, LaTeX or spreadsheet cells. The notes tell
 * of each reading that was not plain. Throws an InputError.
 */
export function readMatrices(text: string, names: readonly string[]): { matrices: Matrix[]; notes: string[] } {
  if (text.length > MAX_LENGTH)
    refuse('too-large', `The text has ${text.length} characters; the limit is ${MAX_LENGTH}.`);
  const all = writtenMatrices(text);
  const assigned = assign(all, names);
  const notes: string[] = [];
  if (usesDecimalCommas(assigned.flatMap((written) => written?.rows.flat() ?? []))) {
    notes.push('Commas inside numbers are read as decimal commas.');
  }
  const matrices = assigned.flatMap((written, number) => {
    if (written?.name !== undefined && identityOf(written.name) !== identityOf(names[number])) {
      notes.push(`The matrix ${written.name} is taken for ${names[number]}.`);
    }
    return written ? [matrixFrom(written, names[number])] : [];
  });
  const missing = names.filter((_, number) => !assigned[number]);
  if (missing.length > 0) {
    refuse('missing-matrix', `There is no matrix for ${listText(missing)}. Write one as ${missing[0]} = [0 1; 1 0].`);
  }
  const odd = matrices.findIndex((matrix) => matrix.length !== matrices[0].length);
  if (odd >= 0) {
    const shape = (number: number): string =>
      `${names[number]} is ${sizeOf(matrices[number])}×${sizeOf(matrices[number])}`;
    refuse('mismatched-matrices', `${shape(0)}, but ${shape(odd)}. All matrices must have the same size.`);
  }
  const spare = all.filter((written) => !assigned.includes(written));
  const titles = spare.map((written) => written.name ?? `number ${all.indexOf(written) + 1}`);
  if (spare.length > 0) notes.push(`No generator is left for the matrix ${listText(titles)}.`);
  return { matrices, notes };
}
