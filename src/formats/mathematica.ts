import { LETTER_WORDS, type SymbolName } from '../notation/spelling.ts';
import type { Answer } from '../questions/answer.ts';
import type { Conditions } from '../questions/equation/conditions.ts';
import { conditionsOf, unknownsOf } from './conditions.ts';
import { partLabel, zassenhausFactors } from './labels.ts';
import { Speller, withSign, type Notation } from './notation.ts';
import { assumptionRemarks, closingRemarks, commentLines, openingRemarks } from './remarks.ts';
import { sumWriter, type SumLayout } from './sum-writer.ts';
import type { Format, WriterOptions } from './writer.ts';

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

const notation: Notation = {
  imaginary: 'I',
  identity: 'Id',
  symbol,
  // A bare e before ^ would be read back as Euler's number.
  power: (base, exponent) => `${base === 'e' ? '(e)' : base}^${exponent}`,
  product: (factors) => factors.join('*'),
  fraction: (top, bottom) => `${top.join('*')}/${bottom.length > 1 ? `(${bottom.join('*')})` : bottom[0]}`,
  decimal: (mantissa, exponent) => {
    const real = mantissa.includes('.') ? mantissa : `${mantissa}.0`;
    return exponent === 0 ? real : `${real}*^${exponent}`;
  },
  parentheses: (sum) => `(${sum})`,
  commutator: (left, right) => `Commutator[${left}, ${right}]`,
  word: (letters) => letters.join(' ** '),
};

/** Comments nest, and an escape such as `\.2a` could spell a star. A shell takes the '' that parts them for nothing. */
function comment(text: string): string {
  return `(* ${text.replace(/\((?=\*)|\*(?=\))|\\(?![a-zA-Z'])/g, "$&''")} *)`;
}

function conditionsText(answer: Answer, conditions: Conditions, speller: Speller): string {
  if (conditions.length === 0) return '';
  const groups = conditions.map(({ degree, polynomials }) => {
    const equations = polynomials.map((polynomial) => `  ${speller.scalar(polynomial)} == 0`);
    return `  ${comment(`degree ${degree}`)}\n${equations.join(',\n')}`;
  });
  const unknowns = unknownsOf(answer, conditions).map(symbol).join(', ');
  const hint = comment('Solve[conditions, unknowns]');
  return `\nconditions = {\n${groups.join(',\n')}\n};\nunknowns = {${unknowns}};\n${hint}\n`;
}

function productText(answer: Answer, speller: Speller): string {
  const factors = zassenhausFactors(answer, answer.series.maxDegree, {
    row: (row) => `Exp[${withSign(speller.term(answer, row), true)}]`,
    label: (label) => `Exp[${symbol(label)}]`,
  });
  return `${factors.join(' ** ') || notation.identity}\n`;
}

function createLayout(question: Answer, options: WriterOptions): SumLayout {
  // Beside a symbol I, our reader needs the imaginary unit by its other name.
  const hasI = [...question.names, ...question.scalars].some(({ plain }) => plain === 'I');
  const speller = new Speller(hasI ? { ...notation, imaginary: '\\[ImaginaryI]' } : notation, question);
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
      return commentLines(remarks, comment);
    },
    open(answer, degree) {
      isEmpty = true;
      return degree === undefined ? '' : `${symbol(partLabel(answer.label, degree))} = `;
    },
    term(answer, row) {
      const term = speller.term(answer, row);
      // A line that ends in an operator goes on; one that starts with it would be a new input.
      const text = isEmpty ? withSign(term, true) : ` ${term.negative ? '-' : '+'}\n  ${term.text}`;
      isEmpty = false;
      return text;
    },
    close: () => `${isEmpty ? '0' : ''}${hasProduct ? ';' : ''}\n`,
    tail: (answer) =>
      (hasProduct ? productText(answer, speller) : '') +
      commentLines(closingRemarks(answer, options), comment) +
      conditionsText(answer, conditionsOf(answer, options), speller),
  };
}

export const mathematicaFormat: Format = {
  title: 'Mathematica',
  extension: 'wl',
  mediaType: 'text/plain',
  createWriter: (options) => sumWriter(options, (answer) => createLayout(answer, options)),
  writeConditions: (answer, conditions) =>
    conditionsText(answer, conditions, new Speller(notation, answer)).trimStart(),
};
