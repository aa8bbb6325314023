import type { Answer } from '../questions/answer.ts';
import { FORMATS } from './index.ts';
import { writePieces } from './pieces.ts';
import type { WriterOptions } from './writer.ts';

/** `writePieces` in the format that the settings name. */
export function writeDocument(answer: Answer, options: WriterOptions, rows?: Iterable<number>): Generator<string> {
  return writePieces(FORMATS[options.settings.format], answer, options, rows);
}
