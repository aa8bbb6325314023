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
