/** A symbol as it was typed. */
export interface Spelling {
  /** One Latin letter, a Greek letter's name, `hbar`, or a word: an identifier, or what a definition introduces. */
  readonly stem: string;
  /** Each is digits, or letters that `SUBSCRIPT_PART` takes as one. */
  readonly subscripts: readonly string[];
  /** These make another symbol: a† is not a. */
  readonly marks: readonly Mark[];
  /** These are left to LaTeX: Ĥ is H. */
  readonly styles: readonly Mark[];
}

export const GREEK_LOWER = (
  'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma tau upsilon ' +
  'phi chi psi omega'
).split(' ');

export const GREEK_UPPER = 'Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega'.split(' ');

/** The stems that are spelled out. */
export const LETTER_WORDS: ReadonlySet<string> = new Set([...GREEK_LOWER, ...GREEK_UPPER, 'hbar']);

export const WITH_VARIANT: ReadonlySet<string> = new Set(['epsilon', 'theta', 'kappa', 'rho', 'sigma', 'phi']);

/** In the order in which they are applied, from the letter outwards. */
const MARKS = [
  ...(['variant', 'script', 'fraktur', 'blackboard', 'bold'] as const),
  ...(['hat', 'vec', 'tilde', 'bar', 'dot', 'prime', 'star', 'dagger'] as const),
];
export type Mark = (typeof MARKS)[number];

export const isMark = (word: string): word is Mark => MARKS.some((mark) => mark === word);

/** `12`, `Ising`, `AB` or `int` */
export const SUBSCRIPT_PART = /\d+|[A-Z][a-z]{2,}|[A-Z]+|[a-z]+/;

const SUPERSCRIPTS = new Map<Mark, string>([
  ['prime', '\\prime'],
  ['star', '*'],
  ['dagger', '\\dagger'],
]);

function wordLatex(word: string): string {
  if (word === 'omicron') return 'o';
  if (LETTER_WORDS.has(word)) return `\\${word}`;
  return /^[A-Za-z]{3,}$/.test(word) ? `\\mathrm{${word}}` : word;
}

/** `tA`, `iHt` and `At`: the way in which scalars and a generator are written side by side. */
export const isProductLike = (letters: string): boolean =>
  /^(?:[a-z]{1,3}[A-Z][a-z]{0,2}|[A-Z]d?[iths]{1,2})$/.test(letters);

/** The stems of several letters among plain names, but for the names of letters. */
export function wordsAmong(names: readonly string[]): string[] {
  return names.map((name) => name.split('_')[0]).filter((stem) => stem.length > 1 && !LETTER_WORDS.has(stem));
}

/** A word is set so that it reads back as one name. */
function stemLatex(stem: string): string {
  if (wordsAmong([stem]).length === 0) return wordLatex(stem);
  if (/^[Dd]elta[A-Z]$/.test(stem)) return `\\mathit{\\${stem.slice(0, -1)} ${stem.slice(-1)}}`;
  return stem.length === 2 || isProductLike(stem) ? `\\mathit{${stem}}` : wordLatex(stem);
}

function markedLatex(latex: string, mark: Mark, stem: string): string {
  const capital = /^[A-Z]$/.test(latex);
  switch (mark) {
    case 'variant':
      return WITH_VARIANT.has(stem) ? `\\var${stem}` : latex;
    case 'script':
      return capital ? `\\mathcal{${latex}}` : latex === 'l' ? '\\ell' : latex;
    case 'blackboard':
      return capital ? `\\mathbb{${latex}}` : latex;
    case 'fraktur':
      return `\\mathfrak{${latex}}`;
    case 'bold':
      return /^[A-Za-z]$/.test(latex) ? `\\mathbf{${latex}}` : `\\boldsymbol{${latex}}`;
    default:
      return SUPERSCRIPTS.has(mark) ? latex : `\\${mark}{${latex}}`;
  }
}

const inOrder = (marks: readonly Mark[]): Mark[] => MARKS.flatMap((known) => marks.filter((mark) => mark === known));

export function plainName({ stem, subscripts, marks }: Spelling): string {
  return subscripts.length + marks.length === 0 ? stem : [stem, ...subscripts, ...inOrder(marks)].join('_');
}

export function nameFrom(spelling: Spelling): SymbolName {
  const { stem, subscripts } = spelling;
  const marks = inOrder([...spelling.marks, ...spelling.styles]);
  const letter = marks.reduce((latex, mark) => markedLatex(latex, mark, stem), stemLatex(stem));
  const below = subscripts.map((part) => (part === 'plus' ? '+' : part === 'minus' ? '-' : wordLatex(part))).join(',');
  const above = marks.map((mark) => SUPERSCRIPTS.get(mark) ?? '').join('');
  return { plain: plainName(spelling), latex: letter + (below && `_{${below}}`) + (above && `^{${above}}`) };
}

/** Adds subscript parts, among which the names of marks stand for the marks, as in `a_1_dagger`. */
export function withSubscripts(spelling: Spelling, parts: readonly string[]): Spelling {
  const subscripts = [...spelling.subscripts, ...parts.filter((part) => !isMark(part))];
  // a_ij_1 would read back as a_i times j_1.
  const split = (part: string, place: number): string[] =>
    place < subscripts.length - 1 && /^[A-Za-z]{2}$/.test(part) && !LETTER_WORDS.has(part) ? part.split('') : [part];
  return { ...spelling, subscripts: subscripts.flatMap(split), marks: [...spelling.marks, ...parts.filter(isMark)] };
}

export function bareSpelling(stem: string): Spelling {
  return { stem, subscripts: [], marks: [], styles: [] };
}

/** Whether it has a hat, a dagger or bold type. */
export function looksLikeOperator({ marks, styles }: Spelling): boolean {
  return [...marks, ...styles].some((mark) => mark === 'hat' || mark === 'dagger' || mark === 'bold');
}

/** A word counts by its first letter, and the variation δP by its P. */
export const isLatinCapital = ({ stem }: Spelling): boolean =>
  /^(?:delta)?[A-Z]/.test(stem) && !LETTER_WORDS.has(stem) && !/^Delta[a-z]$|^Dt$/.test(stem);

export const plainNames = (names: readonly SymbolName[]): string[] => names.map((name) => name.plain);

/** A symbol's two spellings. Both are made by us from a checked name, so both are safe to output. */
export interface SymbolName {
  /** `X_1`, `alpha`, `hbar`: the symbol's identity in trees, polynomials and settings. */
  readonly plain: string;
  /** `X_{1}`, `\alpha`, `\hat{H}` */
  readonly latex: string;
}
