import { rowsBetween } from '../../algebra/series.ts';
import { InputError } from '../../basics/input-error.ts';
import { latexPreview } from '../../formats/latex/preview.ts';
import { loadFormat } from '../../formats/load.ts';
import { writeBytes, writePieces, type Format, type WriterOptions } from '../../formats/writer.ts';
import type { Answer } from '../../questions/solving/answer.ts';
import { jobKeys } from '../../settings/keys/job.ts';
import { sortKeysOf } from '../../settings/keys/view.ts';
import type { Settings } from '../../settings/settings.ts';
import { letMessagesIn } from '../../threads/let-messages-in.ts';
import type { Context } from '../../threads/protocol.ts';
import { sortRows, tableOrder } from '../ordering/order.ts';

/** What an export holds: the whole answer, the rows that pass the table's filters, or these rows. */
export type Scope = 'all' | 'table' | readonly number[];

export interface ExportRows {
  readonly rows: Iterable<number>;
  readonly count: number;
  readonly selection: boolean;
}

const TAKES_DEGREES: readonly Settings['format'][] = ['latex', 'latex-table', 'typst'];

/** The rows to hand to a format. Those of the table, and selected ones, come in the table's order. */
export function exportRows(answer: Answer, settings: Settings, scope: Scope): ExportRows {
  const { series } = answer;
  if (scope !== 'all') {
    const rows =
      scope === 'table'
        ? tableOrder(answer, settings)
        : sortRows(answer, Uint32Array.from(scope).sort(), sortKeysOf(settings.sort));
    return { rows, count: rows.length, selection: true };
  }
  // The format would drop the other degrees itself, but only after a walk through millions of rows.
  const { least, most } = TAKES_DEGREES.includes(settings.format)
    ? settings.latex_degrees
    : { least: 0, most: Infinity };
  const start = least > series.maxDegree ? series.dimension : series.rowsOfDegree(least).start;
  const end = most >= series.maxDegree ? series.dimension : series.rowsOfDegree(most).end;
  return { rows: rowsBetween(start, end), count: end - start, selection: false };
}

/** Browsers stall on a longer text in the clipboard. */
const MOST_CHARACTERS = 20_000_000;
const PREVIEW_CHARACTERS = 6000;
const NEWS_MILLISECONDS = 100;

/** The document's pieces, each with the share of the rows that is written. A download has a `link`, a copy none. */
function* piecesOf<Piece>(
  write: (format: Format, answer: Answer, options: WriterOptions, rows: Iterable<number>) => Iterable<Piece>,
  format: Format,
  { answer, settings: asked }: Context,
  chosen: Settings,
  scope: Scope,
  link?: string,
) {
  // The recorded command must be this answer's, whatever has been typed since.
  const job = Object.entries(asked).filter(([key]) => Object.hasOwn(jobKeys, key));
  const settings: Settings = { ...chosen, ...Object.fromEntries(job) };
  const { rows, count, selection } = exportRows(answer, settings, scope);
  let taken = 0;
  function* counted(): Generator<number> {
    for (const row of rows) {
      taken++;
      yield row;
    }
  }
  const options = { settings, dimension: count, provenance: link !== undefined, link, selection };
  for (const piece of write(format, answer, options, counted())) {
    yield { piece, fraction: taken / Math.max(1, count) };
  }
}

/** The finished degrees, or some of their rows, in `settings.format`, for the clipboard. */
export async function text(context: Context, settings: Settings, scope: Scope = 'all'): Promise<string> {
  let written = '';
  for (const { piece } of piecesOf(writePieces, await loadFormat(settings.format), context, settings, scope)) {
    written += piece;
    if (written.length > MOST_CHARACTERS) {
      const message = 'This is more than 20 million characters, too long for the clipboard.';
      throw new InputError({ kind: 'too-long-to-copy', message });
    }
    await letMessagesIn();
  }
  return written;
}

interface Preview {
  /** The start of what a copy holds. */
  readonly source: string;
  readonly cut: boolean;
  /** For KaTeX, where the format is a display. */
  readonly displays: readonly string[];
}

export async function preview(context: Context, settings: Settings, scope: Scope): Promise<Preview> {
  const { answer } = context;
  // A workbook has the records of CSV.
  const format = await loadFormat(settings.format === 'xlsx' ? 'csv' : settings.format);
  let source = '';
  for (const { piece } of piecesOf(writePieces, format, context, settings, scope)) {
    source += piece;
    if (source.length > PREVIEW_CHARACTERS) break;
  }
  const start = { source: source.slice(0, PREVIEW_CHARACTERS), cut: source.length > PREVIEW_CHARACTERS };
  if (settings.format !== 'latex' && settings.format !== 'typst') return { ...start, displays: [] };
  const { rows, selection } = exportRows(answer, settings, scope);
  const shown: Settings = settings.format === 'typst' ? { ...settings, latex_environment: 'align*' } : settings;
  const reached = { ...answer, maxDegree: answer.series.maxDegree };
  return { ...start, displays: latexPreview(reached, shown, selection ? rows : undefined) };
}

/**
 * The document as a file, or null if `goOn` answers a report of progress with false. It is never whole in this thread:
 * the browser drains the stream into a blob, and keeps a large one on disk.
 */
export async function file(
  context: Context,
  settings: Settings,
  scope: Scope,
  link: string,
  goOn: (fraction: number) => boolean | Promise<boolean>,
): Promise<{ blob: Blob; name: string } | null> {
  const format = await loadFormat(settings.format);
  const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>();
  const blob = new Response(readable, { headers: { 'Content-Type': format.mediaType } }).blob();
  const sink = writable.getWriter();
  // A browser without room stops reading, so a write would wait for ever.
  const refused = blob.then(
    () => undefined,
    () => {
      const message = 'The browser has no room for a file of this size. The command can write it.';
      throw new InputError({ kind: 'too-large-to-download', message });
    },
  );
  refused.catch(() => undefined);
  let lastNews = -Infinity;
  try {
    for (const { piece, fraction } of piecesOf(writeBytes, format, context, settings, scope, link)) {
      if (piece.length > 0) await Promise.race([refused, sink.write(piece)]);
      if (performance.now() - lastNews < NEWS_MILLISECONDS) continue;
      if (!(await goOn(fraction))) return null;
      lastNews = performance.now();
    }
  } finally {
    sink.close().catch(() => undefined);
  }
  await refused;
  return { blob: await blob, name: `bch-degree-${context.answer.series.maxDegree}.${format.extension}` };
}
