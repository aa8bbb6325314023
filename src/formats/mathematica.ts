import { cached } from '../basics/caching.ts';
import * as L from '../notation/layout.ts';
import { spell, TEXT, type Language } from '../notation/linear.ts';
import { Printer } from '../notation/printer.ts';
import { LETTER_WORDS, type SymbolName } from '../notation/spelling.ts';
import type { Conditions } from '../questions/kinds/equation/conditions.ts';
import type { Answer } from '../questions/solving/answer.ts';
import { spelledClosedForm } from './closed-form.ts';
import { partLabel } from './labels.ts';
import { factorsOf } from './product.ts';
import { assumptionRemarks, closingRemarks, commentLines, openingRemarks } from './remarks.ts';
import { sumWriter, type SumSetter } from './sum-writer.ts';
import { shownConditions, unknownsOf, type Format, type WriterOptions } from './writer.ts';

/** These letters have a meaning of their own in Mathematica: E is 2.718..., D differentiates. */
const BUILT_IN = /^[CDEIKNO]$/;

/** A stem is a Latin letter, a Greek letter's name, `hbar` or a word. */
function letterOf(stem: string): string {
  if (stem === 'hbar') return '\\[HBar]';
  // \[Pi] is the number.
  if (stem === 'pi') return '\\[CurlyPi]';
  if (!LETTER_WORDS.has(stem)) return stem;
  return /^[A-Z]/.test(stem) ? `\\[Capital${stem}]` : `\\[${stem.charAt(0).toUpperCase()}${stem.slice(1)}]`;
}

/** An underscore would make a pattern. A number joins the name, so that `Solve` tells a1 from a. */
function symbol({ plain }: SymbolName): string {
  const [stem, ...parts] = plain.split('_');
  if (parts.length === 1 && /^\d+$/.test(parts[0])) return letterOf(stem) + parts[0];
  const letter = BUILT_IN.test(stem) ? `\\[ScriptCapital${stem}]` : letterOf(stem);
  return parts.length === 0 ? letter : `Subscript[${letter}, "${parts.join('_')}"]`;
}

const MATHEMATICA: Language = {
  ...TEXT,
  builtins: { ...TEXT.builtins, imaginary: 'I', pi: 'Pi' },
  space: ' ',
  wordSign: ' ** ',
  symbol: cached(symbol),
  decimal(mantissa, exponent) {
    const real = mantissa.includes('.') ? mantissa : `${mantissa}.0`;
    return exponent === 0 ? real : `${real}*^${exponent}`;
  },
  commutator: (left, right) => `Commutator[${left}, ${right}]`,
  function: (name, argument) => `${name.replace(/(?<=^|^arc)./g, (letter) => letter.toUpperCase())}[${argument}]`,
};

/** Comments nest, and an escape such as `\.2a` could spell a star. A shell takes the '' that parts them for nothing. */
function comment(text: string): string {
  return `(* ${text.replace(/\((?=\*)|\*(?=\))|\\(?![a-zA-Z'])/g, "$&''")} *)`;
}

function conditionsText(answer: Answer, conditions: Conditions, language = MATHEMATICA): string {
  if (conditions.length === 0) return '';
  const printer = new Printer(answer);
  const groups = conditions.map(({ degree, polynomials }) => {
    const equations = polynomials.map((polynomial) => `  ${spell(printer.scalar(polynomial), language)} == 0`);
    return `  ${comment(`degree ${degree}`)}\n${equations.join(',\n')}`;
  });
  const unknowns = unknownsOf(answer, conditions).map(symbol).join(', ');
  const hint = comment('Solve[conditions, unknowns]');
  return `\nconditions = {\n${groups.join(',\n')}\n};\nunknowns = {${unknowns}};\n${hint}\n`;
}

function productText(answer: Answer, language: Language): string {
  const factors = factorsOf(answer, answer.series.maxDegree, L.exponential);
  return `${spell(factors.length > 0 ? L.word(factors) : L.builtin('identity'), language)}\n`;
}

function createSetter(question: Answer, options: WriterOptions): SumSetter {
  // Beside a symbol I, our reader needs the imaginary unit by its other name.
  const hasI = [...question.names, ...question.scalars].some(({ plain }) => plain === 'I');
  const language = hasI
    ? { ...MATHEMATICA, builtins: { ...MATHEMATICA.builtins, imaginary: '\\[ImaginaryI]' } }
    : MATHEMATICA;
  const printer = new Printer(question);
  const hasProduct = question.product !== undefined && !options.selection;
  let isEmpty = true;
  return {
    head(answer) {
      // Our reader takes I for the imaginary unit only in text that shows itself to be Mathematica.
      const remarks = [
        ...openingRemarks(answer, options),
        ...assumptionRemarks(answer),
        'Commutator[x, y] is x ** y - y ** x.',
      ];
      const closed = spelledClosedForm(answer, options, language, false);
      return commentLines(remarks, comment) + (closed === undefined ? '' : `closedForm = ${closed};\n`);
    },
    open(answer, degree) {
      isEmpty = true;
      return degree === undefined ? '' : `${symbol(partLabel(answer.label, degree))} = `;
    },
    term(answer, row) {
      const term = printer.term(answer.series, row, false);
      // A line that ends in an operator goes on; one that starts with it would be a new input.
      const text = isEmpty
        ? spell(L.sum([term]), language)
        : ` ${term.negative ? '-' : '+'}\n  ${spell(term.layout, language)}`;
      isEmpty = false;
      return text;
    },
    close: () => `${isEmpty ? '0' : ''}${hasProduct ? ';' : ''}\n`,
    tail: (answer) =>
      (hasProduct ? productText(answer, language) : '') +
      commentLines(closingRemarks(answer, options), comment) +
      conditionsText(answer, shownConditions(answer, options), language),
  };
}

export const mathematicaFormat: Format = {
  title: 'Mathematica',
  extension: 'wl',
  mediaType: 'text/plain',
  createWriter: (options) => sumWriter(options, (answer) => createSetter(answer, options)),
  writeConditions: (answer, conditions) => conditionsText(answer, conditions).trimStart(),
};
