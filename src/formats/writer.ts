import { rowsBetween, type RowRange } from '../algebra/series.ts';
import { countText } from '../basics/english.ts';
import { InputError } from '../basics/input-error.ts';
import type { SymbolName } from '../notation/spelling.ts';
import type { Conditions } from '../questions/kinds/equation/conditions.ts';
import type { Answer } from '../questions/solving/answer.ts';
import type { Settings } from '../settings/settings.ts';

/**
 * Writes one document in pieces, so that output starts with the first degree and never piles up.
 * Call `head`, then `rows` any number of times, then `tail`, and join what they return.
 */
export interface Writer {
  head(answer: Answer): string;
  /** A batch of rows, zeros included: the format decides whether they show. `answer` may have grown. */
  rows(answer: Answer, rows: Iterable<number>): string;
  /** A quick way to `rows` for neighbours of one degree, if there is one. Write the bytes before going on. */
  rowBytes?(answer: Answer, rows: RowRange): Uint8Array | undefined;
  tail(answer: Answer): string;
}

export interface WriterOptions {
  readonly settings: Settings;
  /** The number of rows of the finished series, which decides the default of `table_output`. */
  readonly dimension: number;
  /** A file or a program's output records the settings and version where its format has room; a copy does not. */
  readonly provenance: boolean;
  /** The address of the view that a download comes from. */
  readonly link?: string;
  /**
   * The rows are a choice of the caller's, or in an order of its own. A sum of them is then written bare,
   * without a left side or a remainder that would claim more.
   */
  readonly selection?: boolean;
}

/** Turns a writer's pieces into the bytes of a file that is no text. Each step returns the bytes that are ready. */
export interface Packer {
  add(piece: string): Uint8Array[];
  finish(answer: Answer): Uint8Array[];
}

export interface Format {
  readonly title: string;
  readonly extension: string;
  readonly mediaType: string;
  readonly mostRows?: number;
  createWriter(options: WriterOptions): Writer;
  createPacker?(options: WriterOptions): Packer;
  /** Order conditions without the series, complete in themselves. */
  writeConditions?(answer: Answer, conditions: Conditions, settings: Settings): string;
}

/** Few enough for a caller to answer Cancel between two pieces, and enough to make each worth writing. */
const ROWS_PER_PIECE = 2048;

export function checkRows({ title, mostRows = Infinity }: Format, rows: number): void {
  if (rows <= mostRows) return;
  const [needed, most] = [rows, mostRows].map(countText);
  const message = `This has ${needed} rows, and the format ${title} holds ${most}. CSV has no such limit.`;
  throw new InputError({ kind: 'too-many-rows', key: 'format', message });
}

/** An answer that was cancelled is written as that of the degree it reached. */
function asReached(answer: Answer, options: WriterOptions, rows?: Iterable<number>): [Answer, WriterOptions] {
  const { maxDegree } = answer.series;
  const settings = { ...options.settings, N: maxDegree };
  return [
    { ...answer, maxDegree },
    { selection: rows !== undefined, ...options, settings },
  ];
}

function* piecesOf(format: Format, answer: Answer, options: WriterOptions, rows?: Iterable<number>): Generator<string> {
  const writer = format.createWriter(options);
  yield writer.head(answer);
  let batch: number[] = [];
  for (const row of rows ?? rowsBetween(0, answer.series.dimension)) {
    if (batch.push(row) < ROWS_PER_PIECE) continue;
    yield writer.rows(answer, batch);
    batch = [];
  }
  yield writer.rows(answer, batch);
  yield writer.tail(answer);
}

/** A whole document, piece by piece; some pieces are empty. `rows` is a selection in the caller's order. */
export function writePieces(
  format: Format,
  answer: Answer,
  options: WriterOptions,
  rows?: Iterable<number>,
): Generator<string> {
  if (!format.createPacker) return piecesOf(format, ...asReached(answer, options, rows), rows);
  throw new InputError({ kind: 'no-text', key: 'format', message: `The format ${format.title} is a file, not text.` });
}

/** The same as the bytes of a file, in any format. */
export function* writeBytes(
  format: Format,
  answer: Answer,
  options: WriterOptions,
  rows?: Iterable<number>,
): Generator<Uint8Array> {
  checkRows(format, options.dimension);
  const [reached, settled] = asReached(answer, options, rows);
  const encoder = new TextEncoder();
  const packer: Packer = format.createPacker?.(settled) ?? {
    add: (piece) => [encoder.encode(piece)],
    finish: () => [],
  };
  for (const piece of piecesOf(format, reached, settled, rows)) yield* packer.add(piece);
  yield* packer.finish(reached);
}

/** The order conditions that belong in a document: a selection of terms goes without. */
export function shownConditions({ verdict }: Answer, { selection }: WriterOptions): Conditions {
  return selection ? [] : (verdict?.conditions.filter(({ polynomials }) => polynomials.length > 0) ?? []);
}

/** The scalars that a solver has to find. */
export function unknownsOf({ scalars }: Answer, conditions: Conditions): SymbolName[] {
  const terms = conditions.flatMap(({ polynomials }) => polynomials.flat());
  const used = new Set(terms.flatMap(({ monomial }) => monomial.powers.map(([name]) => name)));
  return scalars.filter(({ plain }) => used.has(plain));
}
