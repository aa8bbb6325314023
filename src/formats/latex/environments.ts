import { GAP, group, isCharacters, type Row } from '../../notation/boxes.ts';
import { latexOf } from '../../notation/latex.ts';
import type { Settings } from '../../settings/settings.ts';

/** One line of a display. */
export interface Line {
  /** What stands left of the alignment point. */
  readonly left: Row;
  /** 0 starts a statement, 1 goes on between terms, 2 goes on inside a term. */
  readonly indent: 0 | 1 | 2;
  readonly row: Row;
}

interface Place {
  readonly last: boolean;
  readonly endsStatement: boolean;
  /** The line's number in its display, from 1. */
  readonly number: number;
}

/** Turns lines into a document's source. */
export interface Environment {
  /** Whether statements share one aligned display, where each degree starts a line; if not, each has its own. */
  readonly aligned: boolean;
  /** The points of the text width that are not there for the formula. */
  readonly reserved: number;
  /** Whether lines must be ours, or those of a paragraph. */
  readonly inParagraph?: boolean;
  /** The first line brings the opening and the last the closing. */
  write(line: Line, place: Place): string;
}

/** Room for a number such as (10.12) and the gap before it. */
const NUMBER_WIDTH = 40;
const MULTLINE_GAP = 10;
/** amsmath holds a whole environment in memory and takes quadratic time to read it, so a long display has several. */
const MOST_LINES = 250;
const INDENTS = ['', '\\quad ', '\\qquad '];

export function alignedLine({ left, indent, row }: Line): string {
  // After the alignment point, a leading minus would be spaced as a binary one.
  const spaced = indent === 0 && isCharacters(row[0], '-') ? row.with(0, group([row[0]])) : row;
  return `${left.length > 0 ? `${latexOf(left)} ` : ''}&${INDENTS[indent]}${latexOf(spaced)}`;
}

export const wholeRow = ({ left, row }: Line): Row => (left.length > 0 ? [...left, GAP, ...row] : row);

const unalignedLine = (line: Line): string => latexOf(wholeRow(line));

function display(name: string, source: (line: Line, place: Place) => string): Environment['write'] {
  const single = name.endsWith('*') ? 'equation*' : 'equation';
  return (line, place) => {
    if (place.number === 1 && place.last) {
      const alone = name.startsWith('align') ? name : single;
      return `\\begin{${alone}}\n  ${unalignedLine(line)}\n\\end{${alone}}\n`;
    }
    const opening = place.number === 1 ? `\\begingroup\\allowdisplaybreaks\n\\begin{${name}}\n` : '';
    const text = `${opening}  ${source(line, place)}`;
    if (place.last) return `${text}\n\\end{${name}}\n\\endgroup\n`;
    if (place.number % MOST_LINES !== 0) return `${text} \\\\\n`;
    return `${text}${name === 'multline' ? ' \\notag' : ''}\n\\end{${name}}\n\\begin{${name}}\n`;
  };
}

/** A statement has one number, on its last line. */
export const numberedLine = (line: Line, { endsStatement }: Place): string =>
  alignedLine(line) + (endsStatement ? '' : ' \\notag');

/**
 * In a paragraph nobody knows where a line will end, and terms cannot stretch. So a formula of some length
 * offers a break before each term that leaves the line ragged, and costs no space where it is not taken.
 */
function writeInline(line: Line, { number, last }: Place): string {
  if (number === 1 && last) return `$${unalignedLine(line)}$\n`;
  const opening = number === 1 ? '$\\def\\termbreak{\\hfil\\penalty0\\hfilneg}\n' : '';
  return `${opening}  \\termbreak ${unalignedLine(line)}${last ? '$' : ''}\n`;
}

export const ENVIRONMENTS: Readonly<Record<Settings['latex_environment'], Environment>> = {
  'align*': { aligned: true, reserved: 0, write: display('align*', alignedLine) },
  align: { aligned: true, reserved: NUMBER_WIDTH, write: display('align', numberedLine) },
  multline: { aligned: false, reserved: NUMBER_WIDTH + MULTLINE_GAP, write: display('multline', unalignedLine) },
  'multline*': { aligned: false, reserved: MULTLINE_GAP, write: display('multline*', unalignedLine) },
  inline: { aligned: false, reserved: 0, inParagraph: true, write: writeInline },
};
