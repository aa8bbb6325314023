import { cutAt, leadingGroup, quoted, refuse, undecorated, type Written } from './source.ts';

const isFilled = (text: string): boolean => text.trim() !== '';

/** As in MATLAB, `1 - 2` is one cell and `1 -2` is two. */
function cutAtSpaces(row: string): string[] {
  return cutAt(row.replace(/\s+([+-])\s+|\s*([*/^])\s*/g, '$1$2').replace(/^\s*([+-])\s+/, '$1'), ' \t\n').filter(
    isFilled,
  );
}

/** `1,5 2,5`: spaces separate the cells, and each comma stands between digits. */
const hasDecimalCommas = (row: string): boolean => !/(?<!\d),|,(?!\d)/.test(row) && cutAtSpaces(row).length > 1;

function cutRows(rows: readonly string[]): Written {
  const atCommas = (row: string): boolean => cutAt(row, ',').length > 1 && !hasDecimalCommas(row);
  return {
    rows: rows.map((row) => (atCommas(row) ? cutAt(row.replace(/,\s*$/, ''), ',') : cutAtSpaces(row))),
    cutAtCommas: rows.some((row) => atCommas(row) && /\d,\d/.test(row)),
  };
}

/** Python, MATLAB, Julia and Mathematica. A list of matrices gives several. */
function bracketed(group: string): Written[] {
  const inner = group.slice(1, -1).trim();
  const tuples = cutAt(inner, ',')
    .filter(isFilled)
    .map((row) => row.trim());
  if (tuples.length > 1 && tuples.every((row) => /^\(.*,.*\)$/.test(row))) {
    return [cutRows(tuples.map((row) => row.slice(1, -1)))];
  }
  if (!/^[[{]/.test(inner)) return [cutRows(cutAt(inner, ';\n').filter(isFilled))];
  if (/^([[{]\s*){3}/.test(inner)) refuse('not-a-matrix', `${quoted(group)} is nested too deeply for a matrix.`);
  const groups: string[] = [];
  for (let rest = inner; rest !== '';) {
    if (!/^[[{]/.test(rest)) refuse('not-a-row', `${quoted(rest)} stands between the rows of a matrix.`);
    const row = leadingGroup(rest);
    groups.push(row);
    rest = rest.slice(row.length).replace(/^[\s,;]+/, '');
  }
  if (groups.every((row) => /^.\s*[[{]/.test(row))) return groups.flatMap(bracketed);
  // NumPy pads a complex number inside: `1. +2.5j`.
  return [cutRows(groups.map((row) => row.slice(1, -1).replace(/(?<=\.\d*) +(?=[+-][\d.]+(e[+-]\d+)?j)/g, '')))];
}

/** What stands between `\begin{pmatrix}` and its end. */
function latexCells(body: string): Written {
  const rows = body.split(/\\\\(?:\[[^\]]*\])?|\\cr\b/).filter(isFilled);
  return { rows: rows.map((row) => row.split('&')) };
}

/** MATLAB prints `1.0 + 2.0i` but `1.0 +20.0i`. In its rows every real part has an imaginary one after it. */
function joinComplexParts(lines: readonly string[]): readonly string[] {
  const isPrinted = lines.every((line) => /^( +-?\d+\.\d+ [+-] ?\d+\.\d+i)+ *$/.test(` ${line}`));
  const joined = lines.map((line) => line.replace(/ ([+-]) ?(?=[\d.]+i)/g, '$1'));
  return isPrinted && cutAtSpaces(joined[0]).length === lines.length ? joined : lines;
}

/** Lines without brackets: spreadsheet cells, CSV or columns of numbers. */
function grid(lines: readonly string[]): Written {
  if (lines.length === 1) return cutRows(cutAt(lines[0], ';').filter(isFilled));
  const has = (separator: string): boolean => lines.some((line) => cutAt(line.trim(), separator).length > 1);
  const endsRows = lines.every((line) => !/;./.test(line.trim()));
  const separator = has('\t') ? '\t' : has('|') ? '|' : endsRows ? undefined : ';';
  const written = separator
    ? { rows: lines.map((line) => cutAt(line, separator)) }
    : cutRows(joinComplexParts(lines).map((line) => line.replace(/;\s*$/, '')));
  // A selection in a spreadsheet may take empty columns along.
  const filled = written.rows.flatMap((row) => row.flatMap((cell, column) => (isFilled(cell) ? [column] : [])));
  return { ...written, rows: written.rows.map((row) => row.slice(Math.min(...filled), Math.max(...filled) + 1)) };
}

const NAME = String.raw`[\p{L}\\][\p{L}\p{N}_\\{}]*`;
const LABEL = new RegExp(String.raw`^\s*(${NAME})\s*(?::=|=|:)`, 'u');
const HEADING = /^[\s"]*([A-HK-Z](?:_?\d+)?)[\s",;]*$/;
/** MATLAB prints a common factor on a line of its own. */
const COMMON_FACTOR = /^\s*1\.0+e[+-]\d+ \*\s*$/;
const OPENING = /\\begin\{|(?<![A-Za-z])\[|(?<![\w}^])\{(?=\s*\{)/;
const NEXT_MATRIX = new RegExp(String.raw`^[ \t]*(?:$|[\n;,]|\.(?!\S)|\\\\|(?=[[{]|\\begin|${NAME}\s*:?=))`, 'u');

/** The matrices that the text starts with, and the length that they take. */
function leadingBody(text: string): { matrices: Written[]; length: number } {
  if (!text.startsWith('\\')) {
    const group = leadingGroup(text);
    return { matrices: bracketed(group), length: group.length };
  }
  const match = /^\\begin\{(array|[pbB]?(?:small)?matrix\*?)\}(?:\s*\{[lcr| ]+\}|\[[lcr]\])?([^]*?)\\end\{\1\}/.exec(
    text,
  );
  if (!match) refuse('unclosed-matrix', `${quoted(text)} is no pmatrix, bmatrix, matrix or array with its \\end.`);
  return { matrices: [latexCells(match[2])], length: match[0].length };
}

/** Finds the matrices of a text, each with the name that stands before it. Empty lines separate those without brackets. */
export function writtenMatrices(text: string): Written[] {
  const found: Written[] = [];
  let name: string | undefined;
  let commonFactor: string | undefined;
  let lines: string[] = [];
  const add = (matrices: readonly Written[]): void => {
    found.push(...matrices.map((matrix) => (matrices.length === 1 ? { ...matrix, name } : matrix)));
    [name, commonFactor, lines] = [undefined, undefined, []];
  };
  const endGrid = (): void =>
    lines.length > 0 ? add([{ ...grid(lines), before: commonFactor, bare: true }]) : undefined;
  const checkNameUsed = (): void => {
    if (name !== undefined) refuse('missing-matrix', `No matrix follows the name ${quoted(name)}.`);
  };
  const afterLabel = (line: string): string => {
    const label = LABEL.exec(line) ?? HEADING.exec(line);
    if (!label) return line;
    endGrid();
    checkNameUsed();
    name = label[1];
    return line.slice(label[0].length);
  };
  const takeLines = (plain: readonly string[]): void => {
    for (const line of plain) {
      const cells = afterLabel(line);
      if (lines.length === 0 && COMMON_FACTOR.test(cells)) commonFactor = cells;
      else if (/[^\s,;|"]/.test(cells)) lines.push(cells);
      else endGrid();
    }
    endGrid();
  };

  let rest = undecorated(text);
  if (/^ *Columns? \d/m.test(rest)) {
    refuse('not-a-matrix', 'MATLAB has split the matrix into groups of columns. Paste what mat2str gives instead.');
  }
  for (let start = rest.search(OPENING); start >= 0; start = rest.search(OPENING)) {
    const before = rest.slice(0, start).split('\n');
    takeLines(before.slice(0, -1));
    const head = afterLabel(before[before.length - 1]);
    const front = head.replace(/\(+$/, '');
    const { matrices, length } = leadingBody(rest.slice(start));
    const closing = String.raw`(?:\s*,?\s*\)){${head.length - front.length}}`;
    const tail = new RegExp(String.raw`^${closing} *(\.?[*/][^\n;,]+)?`).exec(rest.slice(start + length));
    if (!tail) refuse('unclosed-matrix', `The ( before ${quoted(rest.slice(start))} is not closed after the matrix.`);
    rest = rest.slice(start + length + tail[0].length);
    const separator = NEXT_MATRIX.exec(rest);
    if (!separator) {
      refuse(
        'not-a-matrix',
        `${quoted(rest.split('\n')[0])} after a matrix is not understood. Only a factor may follow.`,
      );
    }
    rest = rest.slice(separator[0].length).replace(/^ *\\\\/, '');
    add(matrices.map((matrix) => ({ ...matrix, before: front, after: tail.at(1) })));
  }
  takeLines(rest.split('\n'));
  checkNameUsed();
  return found;
}
