import { rowsBetween } from '../algebra/series.ts';
import { InputError } from '../messages/input-error.ts';
import type { Answer } from '../questions/answer.ts';
import type { Format, Packer, WriterOptions } from './writer.ts';

/** Few enough for a caller to answer Cancel between two pieces, and enough to make each worth writing. */
const ROWS_PER_PIECE = 2048;

export function checkRows({ title, mostRows = Infinity }: Format, rows: number): void {
  if (rows <= mostRows) return;
  const [needed, most] = [rows, mostRows].map((count) => count.toLocaleString('en'));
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
