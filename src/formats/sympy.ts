import { LETTER_WORDS, type SymbolName } from '../notation/spelling.ts';
import type { Answer } from '../questions/answer.ts';
import type { Conditions } from '../questions/equation/conditions.ts';
import { conditionsOf, unknownsOf } from './conditions.ts';
import { partLabel, zassenhausFactors } from './labels.ts';
import { runsAsPowers, Speller, withSign, type Notation } from './notation.ts';
import { assumptionRemarks, closingRemarks, commentLines, openingRemarks } from './remarks.ts';
import { sumWriter, type SumLayout } from './sum-writer.ts';
import type { Format, WriterOptions } from './writer.ts';

// Python takes "coding: ..." in a comment on the first two lines for an order, so the user's text comes after them.
const IMPORTS = 'import sympy as sp\nfrom sympy.physics.quantum import Commutator\n\n';

const comment = (text: string): string => `# ${text}`;
const isWhole = (factors: readonly string[]): boolean => factors.length === 1 && /^\d+$/.test(factors[0]);
const power = (base: string, exponent: number): string => `${base}**${exponent}`;

/** A name could be a word of Python's or of this script: of the letters' names only lambda is, but a label is any word. */
function symbol({ plain }: SymbolName): string {
  const isWord = /^[A-Za-z]{2,}$/.test(plain) && (plain === 'lambda' || !LETTER_WORDS.has(plain));
  return isWord ? `${plain}_` : plain;
}

const notation: Notation = {
  imaginary: 'sp.I',
  identity: 'sp.S.One',
  symbol,
  power,
  product: (factors) => factors.join('*'),
  fraction(top, bottom) {
    // Python's own 1/3 would be a float.
    if (isWhole(top) && isWhole(bottom)) return `sp.Rational(${top[0]}, ${bottom[0]})`;
    return `${top.join('*')}/${bottom.length > 1 ? `(${bottom.join('*')})` : bottom[0]}`;
  },
  decimal: (mantissa, exponent) => `sp.Float('${mantissa}${exponent === 0 ? '' : `e${exponent}`}')`,
  parentheses: (sum) => `(${sum})`,
  commutator: (left, right) => `Commutator(${left}, ${right})`,
  word: (letters) => runsAsPowers(letters, { power }).join('*'),
};

function declaration(names: readonly SymbolName[], assumptions: string): string {
  if (names.length === 0) return '';
  const spelled = names.map(({ plain }) => plain).join(' ');
  return `${names.map(symbol).join(', ')} = sp.symbols('${spelled}'${assumptions})\n`;
}

function conditionsText(answer: Answer, conditions: Conditions, speller: Speller): string {
  if (conditions.length === 0) return '';
  const lines = conditions.flatMap(({ degree, polynomials }) => [
    `    ${comment(`degree ${degree}`)}\n`,
    ...polynomials.map((polynomial) => `    ${speller.scalar(polynomial)},\n`),
  ]);
  const unknowns = unknownsOf(answer, conditions).map(symbol).join(', ');
  const hint = comment('Each must vanish: sp.solve(conditions, unknowns)');
  return `\n${hint}\nconditions = [\n${lines.join('')}]\nunknowns = [${unknowns}]\n`;
}

function productText(answer: Answer, speller: Speller): string {
  const factors = zassenhausFactors(answer, answer.series.maxDegree, {
    row: (row) => withSign(speller.term(answer, row), true),
    label: symbol,
  });
  return `exponents = [${factors.join(', ')}]\nproduct = sp.Mul(*map(sp.exp, exponents))\n`;
}

function createLayout(question: Answer, options: WriterOptions): SumLayout {
  const speller = new Speller(notation, question);
  const label = question.label;
  const hasProduct = question.product !== undefined && !options.selection;
  return {
    head: (answer) =>
      IMPORTS +
      commentLines([...openingRemarks(answer, options), ...assumptionRemarks(answer)], comment) +
      declaration(answer.names, ', commutative=False') +
      declaration(answer.scalars, '') +
      '\n',
    // A list, because Python's compiler runs out of stack on a few thousand pluses.
    open: (_, degree) => `${symbol(degree === undefined ? label : partLabel(label, degree))} = sp.Add(*[\n`,
    term: (answer, row) => `    ${withSign(speller.term(answer, row), true)},\n`,
    close: () => '])\n',
    tail: (answer) =>
      (hasProduct ? productText(answer, speller) : '') +
      commentLines(closingRemarks(answer, options), comment) +
      conditionsText(answer, conditionsOf(answer, options), speller) +
      `\nprint(${hasProduct ? 'product' : symbol(label)})\n`,
  };
}

export const sympyFormat: Format = {
  title: 'SymPy',
  extension: 'py',
  mediaType: 'text/x-python',
  createWriter: (options) => sumWriter(options, (answer) => createLayout(answer, options)),
  writeConditions: (answer, conditions) =>
    `import sympy as sp\n\n${declaration(unknownsOf(answer, conditions), '')}` +
    conditionsText(answer, conditions, new Speller(notation, answer)),
};
