import type { Settings } from '../settings/settings.ts';
import type { Format } from './writer.ts';

const LOADERS: Readonly<Record<Settings['format'], () => Promise<Format>>> = {
  text: async () => (await import('./text/format.ts')).textFormat,
  latex: async () => (await import('./latex/format.ts')).latexFormat,
  'latex-table': async () => (await import('./latex/table.ts')).latexTableFormat,
  typst: async () => (await import('./typst.ts')).typstFormat,
  csv: async () => (await import('./csv.ts')).csvFormat,
  json: async () => (await import('./json.ts')).jsonFormat,
  mathematica: async () => (await import('./mathematica.ts')).mathematicaFormat,
  sympy: async () => (await import('./sympy.ts')).sympyFormat,
  xlsx: async () => (await import('./xlsx.ts')).xlsxFormat,
};

/** One format, in a chunk of its own when bundled. */
export function loadFormat(name: Settings['format']): Promise<Format> {
  return LOADERS[name]();
}
