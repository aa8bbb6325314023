import { group, holds, type Box, type Row } from './boxes.ts';

const hasSquareBracket = (box: Box): boolean =>
  box.kind === 'root' ? box.rows[0].length > 0 : box.kind === 'delimiter' && box.sign === ']';

function boxLatex(box: Box): string {
  switch (box.kind) {
    case 'characters':
      return box.text;
    case 'glyph':
      return `\\${box.name}`;
    case 'operator':
      return box.sign.length > 1 ? `\\${box.sign}` : box.sign;
    case 'gap':
      return ' ';
    case 'delimiter': {
      const opens = box.sign === '(';
      if (box.size === 'elastic') return `\\${opens ? 'left' : 'right'}${box.sign}`;
      return box.size ? `\\${box.size}${opens ? 'l' : 'r'}${box.sign}` : box.sign;
    }
    case 'group':
      return braced(box.rows);
    case 'superscript':
      return `^${braced(box.rows)}`;
    case 'subscript':
      return `_${braced(box.rows)}`;
    case 'styled':
      return `\\${box.style}${braced(box.rows)}`;
    // For KaTeX; a paper's xcolor does not read this spelling.
    case 'coloured':
      return `{\\textcolor{${box.colour}}${braced(box.rows)}}`;
    case 'fraction':
      return `\\${box.small ? 'tfrac' : 'frac'}${braced(box.rows)}`;
    case 'root': {
      const [index, radicand] = box.rows;
      // A ] within the index would end it.
      const kept = holds(index, hasSquareBracket) ? [group(index)] : index;
      return `\\sqrt${index.length > 0 ? `[${latexOf(kept)}]` : ''}${braced([radicand])}`;
    }
    case 'macro':
      return `\\${box.name}${braced(box.rows)}`;
  }
}

const braced = (rows: readonly Row[]): string => rows.reduce((text, row) => `${text}{${latexOf(row)}}`, '');

/** For KaTeX, and for pdflatex with amsmath and amssymb. */
export function latexOf(row: Row): string {
  let text = '';
  for (const box of row) text += boxLatex(box);
  return text;
}

/** Typesetting more than this, such as a coefficient of many hundred monomials, would hold up the page. */
export const LONGEST_LATEX = 6000;
