import { GAP, group, isCharacters, QUAD, type Box, type Row } from '../../notation/boxes.ts';
import { breakTerm } from '../../notation/breaks.ts';
import { latexOf } from '../../notation/latex.ts';
import { widthOf } from '../../notation/width.ts';
import type { Settings } from '../../settings/settings.ts';

/** One line of a display. */
interface Line {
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

const INDENT = widthOf([QUAD]);
/** A wider left side, as a share of the line, gets a line of its own. */
const WIDEST_LEFT = 0.28;
/** In a paragraph, terms stay together up to this width, which is that of a long word. */
const WORD_WIDTH = 100;

/**
 * In an aligned display, a group starts a line, and a shared one only if the line has no room for all of it. Lines
 * within parentheses are indented further.
 */
export type TermRole = 'starts-group' | 'starts-shared-group' | 'follows' | 'in-parentheses';

/** Fills the lines of statements `left = term + term ...`. A line is held back until it is known to be the last or not. */
export class Display {
  private readonly environment: Environment;
  private readonly width: number;
  /** The width of the column of left sides. */
  private readonly column: number;
  private line?: Line;
  private free = 0;
  /** Whether the line has no term yet. */
  private isBare = false;
  private linesWritten = 0;
  /** The terms of a shared group, for as long as they might all fit on this line. */
  private shared: [Row, TermRole][] = [];

  /** @param lefts the left sides to come, or at least the widest */
  constructor(environment: Environment, textWidth: number, lefts: readonly Row[]) {
    this.environment = environment;
    this.width = textWidth - environment.reserved;
    const widths = environment.aligned ? lefts.map((left) => widthOf(left)) : [];
    this.column = Math.max(0, ...widths.filter((width) => width <= WIDEST_LEFT * this.width));
  }

  get isAligned(): boolean {
    return this.environment.aligned;
  }

  /** What every line can hold. */
  get room(): number {
    return this.roomAt(2);
  }

  /** Starts a statement. Without a left side there is no relation either. */
  start(left: Row, relation: Box): string {
    let source = this.environment.aligned ? this.flush(false, true) : this.finish();
    const width = widthOf(left);
    if (width <= WIDEST_LEFT * this.width) {
      this.begin({ left, indent: 0, row: left.length > 0 ? [relation] : [] });
      if (!this.environment.aligned) this.free -= width;
    } else {
      for (const [place, row] of breakTerm(left, this.roomAt(0), this.room).entries()) {
        this.begin({ left: [], indent: place === 0 ? 0 : 2, row });
        if (this.environment.aligned || width > this.width / 2) source += this.flush(false, false);
      }
      if (this.line) this.append([relation]);
      else this.begin({ left: [], indent: 0, row: [relation] });
    }
    this.isBare = true;
    return source;
  }

  /** Starts one more right side of the last statement, in an aligned display. */
  goOn(relation: Box): string {
    const source = this.flush(false, false);
    this.begin({ left: [], indent: 0, row: [relation] });
    this.isBare = true;
    return source;
  }

  /** Adds a term with its sign. */
  add(term: Row, role: TermRole = 'follows'): string {
    const source = role === 'starts-shared-group' ? this.endGroup() : '';
    if (role !== 'starts-shared-group' && this.shared.length === 0) return this.place(term, role);
    this.shared.push([term, role]);
    const fits = widthOf(this.shared.flatMap(([row]) => row)) <= this.free;
    return fits ? source : source + this.endGroup('starts-group');
  }

  /** Sets the terms that wait in a shared group. */
  endGroup(firstRole: TermRole = 'follows'): string {
    const terms = this.shared.splice(0);
    return terms.map(([term, role], place) => this.place(term, place === 0 ? firstRole : role)).join('');
  }

  private place(term: Row, role: TermRole): string {
    const { aligned, inParagraph } = this.environment;
    const width = widthOf(term);
    const limit = inParagraph ? this.free - this.width + WORD_WIDTH : this.free;
    let source = '';
    // Without alignment, a left side takes its room from the first line alone, and may leave too little.
    const isCrowded = !aligned && width > this.free && this.free < this.width;
    if (this.isBare ? isCrowded : width > limit || (role === 'starts-group' && aligned)) {
      source += this.flush(false, false);
      this.begin({ left: [], indent: role === 'in-parentheses' ? 2 : 1, row: [] });
    }
    const [first, ...others] = width <= this.free ? [term] : breakTerm(term, this.free, this.room);
    this.append(first);
    for (const row of others) {
      source += this.flush(false, false);
      this.begin({ left: [], indent: 2, row });
    }
    // A term that follows a broken one would seem to be a part of it.
    if (others.length > 0) this.free = 0;
    this.isBare = false;
    return source;
  }

  /** Ends the display. */
  finish(): string {
    const source = this.flush(true, true);
    this.linesWritten = 0;
    return source;
  }

  private roomAt(indent: number): number {
    return this.width - this.column - (this.environment.aligned ? indent * INDENT : 0);
  }

  private begin(line: Line): void {
    this.line = line;
    this.free = this.roomAt(line.indent) - widthOf(line.row);
  }

  private append(row: Row): void {
    if (!this.line) throw new RangeError('No statement was started.');
    this.line = { ...this.line, row: this.line.row.length > 0 ? [...this.line.row, GAP, ...row] : row };
    this.free -= widthOf(row);
  }

  private flush(last: boolean, endsStatement: boolean): string {
    if (!this.line) return '';
    const source = this.environment.write(this.line, { number: ++this.linesWritten, last, endsStatement });
    this.line = undefined;
    return source;
  }
}

/**
 * In points at 10 pt. The class `article` has 345 pt at 10 pt but no more than 325 of ours at 12 pt, and 229.5 pt in
 * each of two columns.
 */
export const TEXT_WIDTHS: Readonly<Record<Settings['latex_width'], number>> = { article: 325, 'two-column': 228 };
