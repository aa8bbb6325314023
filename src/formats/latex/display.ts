import { GAP, QUAD, type Box, type Row } from '../../notation/boxes.ts';
import { breakTerm } from '../../notation/breaks.ts';
import { widthOf } from '../../notation/width.ts';
import type { Settings } from '../../settings/settings.ts';
import type { Environment, Line } from './environments.ts';

const INDENT = widthOf([QUAD]);
/** A wider left side, as a share of the line, gets a line of its own. */
const WIDEST_LEFT = 0.28;
/** In a paragraph, terms stay together up to this width, which is that of a long word. */
const WORD_WIDTH = 100;

/** In an aligned display, a group starts a line, and lines within parentheses are indented further. */
type TermRole = 'starts-group' | 'follows' | 'in-parentheses';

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

  /** Adds a term with its sign. */
  add(term: Row, role: TermRole = 'follows'): string {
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
