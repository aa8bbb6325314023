import { typstOf } from '../notation/typst.ts';
import type { Environment } from './latex/display.ts';
import { displayWriter, type Target } from './latex/format.ts';
import { commentLines } from './remarks.ts';
import type { Format } from './writer.ts';

/** The empty string makes a sign that starts a line a binary one. */
const INDENTS = ['', 'quad "" ', 'wide "" '];
/** The rule holds only inside its block, and so leaves the author's other equations alone. */
const OPENING = '#[\n#show math.equation: set block(breakable: true)\n$\n';

/** Typst sets mathematics in Computer Modern too, so LaTeX's lines fit it. */
const environment: Environment = {
  aligned: true,
  reserved: 0,
  write({ left, indent, row }, { number, last }) {
    const line = `${left.length > 0 ? `${typstOf(left)} ` : ''}&${INDENTS[indent]}${typstOf(row)}`;
    return `${number === 1 ? OPENING : ''}  ${line}${last ? '\n$\n]\n' : ' \\\n'}`;
  },
};

const target: Target = {
  environment,
  hasMacros: false,
  comments: (remarks) => commentLines(remarks, (text) => `// ${text}`),
  prose: (sentence) => `${sentence}\n`,
};

/** The same lines as in LaTeX. */
export const typstFormat: Format = {
  title: 'Typst',
  extension: 'typ',
  mediaType: 'text/plain',
  createWriter: (options) => displayWriter(options, target),
};
