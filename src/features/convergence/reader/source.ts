import { InputError } from '../../../basics/input-error.ts';

export const MATRIX_KEY = 'matrix_text';

export function refuse(kind: string, message: string): never {
  throw new InputError({ kind, key: MATRIX_KEY, message });
}

/** A piece of the input, short enough for a message. */
export function quoted(text: string): string {
  const piece = text.trim().replace(/\s+/g, ' ');
  return `"${piece.length > 30 ? `${piece.slice(0, 30)}…` : piece}"`;
}

/** A matrix as it was written, cut into cells. */
export interface Written {
  readonly name?: string;
  readonly rows: readonly (readonly string[])[];
  /** What stands before and after it, such as `-2*` and `/3`. */
  readonly before?: string;
  readonly after?: string;
  /** It has no brackets, and so ends at an empty line. */
  readonly bare?: boolean;
  /** Commas between digits were taken to separate cells. */
  readonly cutAtCommas?: boolean;
}

const depthChange = (character: string): number =>
  Number('([{'.includes(character)) - Number(')]}'.includes(character));

/** Cuts at the separators that stand outside all brackets and quotation marks. */
export function cutAt(text: string, separators: string): string[] {
  const pieces = [''];
  let [depth, inQuotes] = [0, false];
  for (const character of text) {
    if (character === '"') inQuotes = !inQuotes;
    depth += depthChange(character);
    if (depth === 0 && !inQuotes && separators.includes(character)) pieces.push('');
    else pieces[pieces.length - 1] += character;
  }
  return pieces;
}

/** The bracket that the text starts with, up to its partner. */
export function leadingGroup(text: string): string {
  for (let at = 0, depth = 0; at < text.length; at++) {
    depth += depthChange(text[at]);
    if (depth > 0) continue;
    if (text[at] === (text.startsWith('[') ? ']' : '}')) return text.slice(0, at + 1);
    break;
  }
  return refuse('unclosed-matrix', `The ${text[0]} of ${quoted(text)} is not closed.`);
}

type Rule = readonly [pattern: RegExp, replacement: string];

const CHARACTERS: readonly Rule[] = [
  [/[\uFEFF\u200B-\u200F\u2060]/g, ''],
  [/\r*\n|\r/g, '\n'],
  [/[−–‐‑]/g, '-'],
  [/[^\S\n\t]/g, ' '],
];

const SCRIPTS: readonly Rule[] = [
  [/^ *(import |from \S+ import |using |sep=|```|(clear|clc|close all|format)\b).*\n?/gm, ''],
  // A spreadsheet's `#DIV/0!`, `###` and `50 %` are cells, not comments.
  [/^ *(%|#(?![A-Z/0]+[!?]|N\/A|#*[\t,;])).*\n?|\(\*.*?\*\)/gm, ''],
  [/(?<=[ ;,)\]\\])(#(?![A-Z/0]+[!?]|N\/A|##)|%(?= *[^\s,;"])|(?<!\d )%).*/g, ''],
  [/^ *(>>>?|julia>|(In|Out) ?\[\d+\](\/\/MatrixForm)?(:=|:|=)?)/gm, ''],
  [/\.\.\. *\n|(?<=,) *\\\n/g, ' '],
];

/** What MATLAB, Julia and Markdown print above the rows or between them. */
const HEADERS: readonly Rule[] = [
  [/(?<=^|=) *\d+[×x]\d+( +[A-Za-z].*)? *$/gm, ''],
  [/^ *\|[ :|-]*--[ :|-]*(\n|$)/gm, ''],
];

/** Constructors leave their parentheses behind. */
const CONSTRUCTORS: readonly Rule[] = [
  [/,\s*dtype\s*=\s*[\w.'"]+|(?<=\]),\s*(np\.)?(complex|float|int)\d*(?=\s*\))|\/\/ *(MatrixForm|N)\b/g, ''],
  [/\b(\w+\.)*(array|asarray|matrix|Matrix|mat|tensor)\s*\(\s*(?=\[)/g, '('],
  [/\b(?:MatrixForm|N)\[\s*(\{[^]*?\}\s*\})\s*\]/g, '$1'],
  [/\b(ComplexF|Float|Int)\d+(?=\[)/g, ''],
  [/\(\s+(?=\[)/g, '('],
];

const LATEX: readonly Rule[] = [
  [/\$|(?<!\\)\\[[\]()]|\\(begin|end)\{(equation|align|aligned|gather|displaymath)\*?\}/g, ''],
  // Wikipedia wraps each formula, and each matrix in it, in braces.
  [/^ *\{\\displaystyle\b(.*)\} *$/gm, '$1'],
  [/\{(\\begin\{(\w+)\}(?:(?!\\end)[^])*\\end\{\2\})\}/g, '$1'],
  [/\\(label|tag)\{[^}]*\}|\\(displaystyle|nonumber|notag)\b|\\text\{ *and *\}/g, ' '],
  [
    /(?:\\(?:left|[bB]igg?l) *)?[([]\s*(\\begin\{(array|matrix|smallmatrix)\}[^]*?\\end\{\2\})\s*(?:\\(?:right|[bB]igg?r) *)?[)\]]/g,
    '$1',
  ],
  [/\\q?quad\b|(?<!\\)\\[,;! ]|~|&(?= *=)|\\hline/g, ' '],
  [/\{,\}/g, ','],
];

const RULES = [CHARACTERS, SCRIPTS, HEADERS, CONSTRUCTORS, LATEX].flat();

/** Without all that programs and papers put around the numbers. */
export function undecorated(text: string): string {
  const narrow = text.replace(/[\uFF01-\uFF5E]/g, (wide) => wide.normalize('NFKC'));
  return RULES.reduce((rest, [pattern, replacement]) => rest.replace(pattern, replacement), narrow);
}
