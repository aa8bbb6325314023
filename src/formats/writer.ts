import type { RowRange } from '../algebra/series.ts';
import type { Answer } from '../questions/answer.ts';
import type { Conditions } from '../questions/equation/conditions.ts';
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
