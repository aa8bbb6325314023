import type { Answer } from '../questions/solving/answer.ts';
import type { Settings } from '../settings/settings.ts';
import { csvFormat } from './csv.ts';
import { jsonFormat } from './json.ts';
import { latexFormat } from './latex/format.ts';
import { latexTableFormat } from './latex/table.ts';
import { mathematicaFormat } from './mathematica.ts';
import { sympyFormat } from './sympy.ts';
import { textFormat } from './text/format.ts';
import { typstFormat } from './typst.ts';
import { writePieces, type Format, type WriterOptions } from './writer.ts';
import { xlsxFormat } from './xlsx.ts';

/** Every format at once. Where size or start-up counts, use `loadFormat`. */
export const FORMATS: Readonly<Record<Settings['format'], Format>> = {
  text: textFormat,
  latex: latexFormat,
  'latex-table': latexTableFormat,
  typst: typstFormat,
  csv: csvFormat,
  json: jsonFormat,
  mathematica: mathematicaFormat,
  sympy: sympyFormat,
  xlsx: xlsxFormat,
};

/** `writePieces` in the format that the settings name. */
export function writeDocument(answer: Answer, options: WriterOptions, rows?: Iterable<number>): Generator<string> {
  return writePieces(FORMATS[options.settings.format], answer, options, rows);
}
