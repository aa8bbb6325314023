import { cached } from '../basics/caching.ts';
import * as L from '../notation/layout.ts';
import { spell, TEXT, type Language } from '../notation/linear.ts';
import { Printer } from '../notation/printer.ts';
import { LETTER_WORDS, plainNames, type SymbolName } from '../notation/spelling.ts';
import type { Conditions } from '../questions/kinds/equation/conditions.ts';
import type { Answer } from '../questions/solving/answer.ts';
import { spelledClosedForm } from './closed-form.ts';
import { partLabel } from './labels.ts';
import { factorsOf } from './product.ts';
import { assumptionRemarks, closingRemarks, commentLines, openingRemarks } from './remarks.ts';
import { sumWriter, type SumSetter } from './sum-writer.ts';
import { shownConditions, unknownsOf, type Format, type WriterOptions } from './writer.ts';

// Python takes "coding: ..." in a comment on the first two lines for an order, so the user's text comes after them.
const IMPORTS = 'import sympy as sp\nfrom sympy.physics.quantum import Commutator\n\n';

const comment = (text: string): string => `# ${text}`;
/** A name could be a word of Python's or of this script: of the letters' names only lambda is, but a label is any word. */
function symbol({ plain }: SymbolName): string {
  const isWord = /^[A-Za-z]{2,}$/.test(plain) && (plain === 'lambda' || !LETTER_WORDS.has(plain));
  return isWord ? `${plain}_` : plain;
}

const SYMPY: Language = {
  ...TEXT,
  builtins: { ...TEXT.builtins, imaginary: 'sp.I', identity: 'sp.S.One', pi: 'sp.pi' },
  function: (name, argument) => `sp.${name === 'abs' ? 'Abs' : name.toLowerCase().replace('arc', 'a')}(${argument})`,
  space: ' ',
  symbol: cached(symbol),
  power: (base, exponent) => `${base}**${exponent}`,
  decimal: (mantissa, exponent) => `sp.Float('${TEXT.decimal(mantissa, exponent)}')`,
  commutator: (left, right) => `Commutator(${left}, ${right})`,
  // Python's own 1/3 would be a float.
  rational: (numerator, denominator) => `sp.Rational(${numerator}, ${denominator})`,
};

function declaration(names: readonly SymbolName[], assumptions: string): string {
  if (names.length === 0) return '';
  const spelled = plainNames(names).join(' ');
  return `${names.map(symbol).join(', ')} = sp.symbols('${spelled}'${assumptions})\n`;
}

function conditionsText(answer: Answer, conditions: Conditions): string {
  if (conditions.length === 0) return '';
  const printer = new Printer(answer);
  const lines = conditions.flatMap(({ degree, polynomials }) => [
    `    ${comment(`degree ${degree}`)}\n`,
    ...polynomials.map((polynomial) => `    ${spell(printer.scalar(polynomial), SYMPY)},\n`),
  ]);
  const unknowns = unknownsOf(answer, conditions).map(symbol).join(', ');
  const hint = comment('Each must vanish: sp.solve(conditions, unknowns)');
  return `\n${hint}\nconditions = [\n${lines.join('')}]\nunknowns = [${unknowns}]\n`;
}

function productText(answer: Answer): string {
  const factors = factorsOf(answer, answer.series.maxDegree, (exponent) => exponent).map((each) => spell(each, SYMPY));
  return `exponents = [${factors.join(', ')}]\nproduct = sp.Mul(*map(sp.exp, exponents))\n`;
}

function closedText(answer: Answer, options: WriterOptions): string {
  const value = spelledClosedForm(answer, options, SYMPY);
  return value === undefined ? '' : `closed_form = ${value === '0' ? 'sp.S.Zero' : value}\n`;
}

function createSetter(question: Answer, options: WriterOptions): SumSetter {
  const printer = new Printer(question);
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
    term: (answer, row) => `    ${spell(L.sum([printer.term(answer.series, row)]), SYMPY)},\n`,
    close: () => '])\n',
    tail: (answer) =>
      (hasProduct ? productText(answer) : '') +
      closedText(answer, options) +
      commentLines(closingRemarks(answer, options), comment) +
      conditionsText(answer, shownConditions(answer, options)) +
      `\nprint(${hasProduct ? 'product' : symbol(label)})\n`,
  };
}

export const sympyFormat: Format = {
  title: 'SymPy',
  extension: 'py',
  mediaType: 'text/x-python',
  createWriter: (options) => sumWriter(options, (answer) => createSetter(answer, options)),
  writeConditions: (answer, conditions) =>
    `import sympy as sp\n\n${declaration(unknownsOf(answer, conditions), '')}` + conditionsText(answer, conditions),
};
