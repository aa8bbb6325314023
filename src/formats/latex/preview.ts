import { rowsBetween } from '../../algebra/series.ts';
import { latexOf } from '../../notation/latex.ts';
import { widthOf } from '../../notation/width.ts';
import type { Answer } from '../../questions/solving/answer.ts';
import type { Settings } from '../../settings/settings.ts';
import { alignedLine, ENVIRONMENTS, numberedLine, TEXT_WIDTHS, wholeRow, type Environment } from './display.ts';
import { displayWriter } from './format.ts';

/** KaTeX takes milliseconds a term, and the first lines show what the choices do. */
const MOST_LINES = 24;

/** KaTeX has neither multline nor paragraphs, so lines are put where TeX would put them. */
function previewLine(settings: Settings): Environment['write'] {
  const name = settings.latex_environment;
  if (name === 'align*') return alignedLine;
  if (name === 'align') return numberedLine;
  return (line, { number, last, endsStatement }) => {
    const row = wholeRow(line);
    const slack = TEXT_WIDTHS[settings.latex_width] - ENVIRONMENTS[name].reserved - widthOf(row);
    const shift = name === 'inline' || number === 1 ? 0 : Math.max(0, last ? slack : slack / 2);
    return `&\\kern${shift.toFixed(0)}pt ${latexOf(row)}${name === 'multline' && !endsStatement ? ' \\notag' : ''}`;
  };
}

/**
 * What `format=latex` will look like, as sources for KaTeX in display mode, one for each display. A long one is cut
 * short with dots. The author's macro shows as the bracket that it stands for: its name never reaches KaTeX.
 */
export function latexPreview(answer: Answer, chosen: Settings, rows?: Iterable<number>): string[] {
  const name = chosen.latex_environment;
  const settings: Settings = { ...chosen, latex_fraction: name === 'inline' ? 'tfrac' : chosen.latex_fraction };
  const spell = previewLine(settings);
  const displays: string[][] = [];
  let lineCount = 0;
  const write: Environment['write'] = (line, place) => {
    if (place.number === 1 && lineCount < MOST_LINES) displays.push([]);
    if (lineCount <= MOST_LINES)
      displays.at(-1)?.push(lineCount < MOST_LINES ? spell(line, place) : '&\\quad\\vdots \\notag');
    lineCount++;
    return '';
  };
  const { dimension } = answer.series;
  const writer = displayWriter(
    { settings, dimension, provenance: false, selection: rows !== undefined },
    {
      environment: { ...ENVIRONMENTS[name], inParagraph: false, write },
      hasMacros: false,
      comments: () => '',
      prose: () => '',
    },
  );
  writer.head(answer);
  for (const row of rows ?? rowsBetween(0, dimension)) {
    if (lineCount > MOST_LINES) break;
    writer.rows(answer, [row]);
  }
  if (lineCount <= MOST_LINES) writer.tail(answer);
  const environment = name === 'align' || name === 'multline' ? 'align' : 'align*';
  return displays.map((lines) => `\\begin{${environment}}\n${lines.join(' \\\\\n')}\n\\end{${environment}}`);
}
