type Accent = 'hat' | 'vec' | 'tilde' | 'bar' | 'dot';
type Font = 'mathrm' | 'mathit' | 'mathbf' | 'boldsymbol' | 'mathcal' | 'mathfrak' | 'mathbb';
export type BoxStyle = Accent | Font | 'operatorname' | 'text';

/**
 * A layout as it is set in type: what stands side by side on a line, and what inside that. Widths are measured on
 * boxes and lines are cut between them, for LaTeX, Typst and the page alike. Names are TeX's.
 */
export type Box =
  /** Letters, digits or a mark of punctuation. */
  | { readonly kind: 'characters'; readonly text: string }
  /** A sign that has a name, such as alpha, log or quad. */
  | { readonly kind: 'glyph'; readonly name: string }
  /** It stands between two operands. */
  | { readonly kind: 'operator'; readonly sign: '+' | '-' | '=' | 'approx' | 'times' | 'cdot' }
  /** It parts two operands in the source and has no width. A line may break there, and best at a term's `joint`. */
  | { readonly kind: 'gap'; readonly joint?: true }
  | { readonly kind: 'delimiter'; readonly sign: '(' | ')' | '[' | ']'; readonly size?: 'big' | 'Big' | 'elastic' }
  | { readonly kind: 'group' | 'superscript' | 'subscript'; readonly rows: readonly [Row] }
  | { readonly kind: 'styled'; readonly style: BoxStyle; readonly rows: readonly [Row] }
  | { readonly kind: 'coloured'; readonly colour: string; readonly rows: readonly [Row] }
  | { readonly kind: 'fraction'; readonly small: boolean; readonly rows: readonly [top: Row, bottom: Row] }
  | { readonly kind: 'root'; readonly rows: readonly [index: Row, radicand: Row] }
  /** A commutator as a call of the author's own command. */
  | { readonly kind: 'macro'; readonly name: string; readonly rows: readonly [left: Row, right: Row] };

export type Row = readonly Box[];

type BoxOf<Kind> = Extract<Box, { kind: Kind }>;

export const characters = (text: string | number): Box => ({ kind: 'characters', text: `${text}` });
export const glyph = (name: string): Box => ({ kind: 'glyph', name });
export const operator = (sign: BoxOf<'operator'>['sign']): Box => ({ kind: 'operator', sign });
export const group = (row: Row): Box => ({ kind: 'group', rows: [row] });
export const raised = (row: Row): Box => ({ kind: 'superscript', rows: [row] });
export const lowered = (row: Row): Box => ({ kind: 'subscript', rows: [row] });
export const styled = (style: BoxStyle, row: Row): Box => ({ kind: 'styled', style, rows: [row] });
export const prose = (text: string): Box => styled('text', [characters(text)]);

export const GAP: Box = { kind: 'gap' };
/** Between a term's coefficient and its bracket or word. */
export const JOINT: Box = { kind: 'gap', joint: true };
export const COMMA = characters(',');
export const DOTS = glyph('cdots');
export const QUAD = glyph('quad');

export function enclosed(row: Row, size?: BoxOf<'delimiter'>['size']): Row {
  return [{ kind: 'delimiter', sign: '(', size }, ...row, { kind: 'delimiter', sign: ')', size }];
}

export function joined(rows: readonly Row[], ...between: Box[]): Row {
  return rows.flatMap((row, place) => (place > 0 ? [...between, ...row] : row));
}

/** A term as it stands in a sum: `+ x` or `- x`, and in first place `x` or `-x`. */
export function signed(negative: boolean, row: Row, first: boolean): Row {
  if (first) return negative ? [characters('-'), ...row] : row;
  return [operator(negative ? '-' : '+'), GAP, ...row];
}

export const innerRows = (box: Box): readonly Row[] => ('rows' in box ? box.rows : []);

/** Whether the test holds for a box at any depth. */
export function holds(row: Row, test: (box: Box, place: number, row: Row) => boolean): boolean {
  return row.some((box, place) => test(box, place, row) || innerRows(box).some((inner) => holds(inner, test)));
}

/** The characters that a row consists of, if it has nothing else. */
export const charactersOf = (row: Row): string | undefined =>
  row.length === 1 && row[0].kind === 'characters' ? row[0].text : undefined;

export const isCharacters = (box: Box | undefined, text: string): boolean =>
  box?.kind === 'characters' && box.text === text;

export const isPlusOrMinus = (box: Box | undefined): boolean =>
  box?.kind === 'operator' && (box.sign === '+' || box.sign === '-');

export const isLargeFraction = (box: Box): boolean => box.kind === 'fraction' && !box.small;

export const hasSuperscript = (row: Row): boolean => holds(row, ({ kind }) => kind === 'superscript');

/** Whether e^ starts at this place. */
export const isPowerOfE = (row: Row, place: number): boolean =>
  isCharacters(row[place], 'e') && row.at(place + 1)?.kind === 'superscript';
