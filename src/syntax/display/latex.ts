import { nameFrom, type SymbolName } from '../../notation/spelling.ts';
import { looksLikeGenerator } from '../parser/parser.ts';
import { contains, ungrouped, type Syntax } from '../parser/syntax.ts';

const CONSTANTS = { pi: '\\pi', identity: '\\mathrm{Id}', zero: '0', imaginary: 'i' };

/** Delimiters grow only around what is taller than a line. */
function parenthesised(latex: string): string {
  return /\\frac|e\^\{|\\left/.test(latex) ? `\\left(${latex}\\right)` : `(${latex})`;
}

function numberLatex(digits: string): string {
  const [mantissa, exponent] = digits
    .replace(/^\./, '0.')
    .replace(/\.(?!\d)/, '')
    .split('e') as [string, string?];
  if (exponent === undefined) return mantissa;
  return `${mantissa === '1' ? '' : `${mantissa} \\cdot `}10^{${BigInt(exponent)}}`;
}

function juxtaposed(factors: readonly string[]): string {
  const startsWithNumber = /^(?:\d|\\frac\{\d)/;
  return factors
    .map((factor, place) => (place > 0 && startsWithNumber.test(factor) ? `\\cdot ${factor}` : factor))
    .join(' ');
}

/** A `]` within the index would end it. */
const indexLatex = (index: string): string =>
  index === '2' ? '' : index.includes(']') ? `[{${index}}]` : `[${index}]`;

const isAdjoint = (syntax: Syntax): boolean =>
  /^ad$/i.test((syntax.kind === 'power' ? syntax.operands[0] : syntax).kind);

/** Typesets a syntax tree as a person would. `spellings` overrides how symbols were typed. Every command in the result is one of ours. */
export function syntaxLatex(
  whole: Syntax,
  generators: ReadonlySet<string>,
  spellings?: ReadonlyMap<string, SymbolName>,
): string {
  const isOperator = (syntax: Syntax): boolean =>
    contains(syntax, (part) =>
      part.kind === 'symbol' ? generators.has(part.name) || looksLikeGenerator(part) : part.kind === 'remainder',
    );

  /** The factors of nested products, and whether their signs leave a minus. Those of ad_A(B) stay together. */
  function flatten(syntax: Syntax, factors: Syntax[]): boolean {
    const inner = ungrouped(syntax);
    if (inner.kind === 'negation') return !flatten(inner.operands[0], factors);
    if (inner.kind === 'product' && !isAdjoint(inner.operands[0]))
      return inner.operands.filter((factor) => flatten(factor, factors)).length % 2 === 1;
    factors.push(inner);
    return false;
  }

  function factorLatex(factor: Syntax): string {
    if (factor.kind === 'product') {
      const [operator, ...rest] = factor.operands;
      const target = rest.length === 1 ? rest[0] : { ...factor, operands: rest };
      const isWaiting = rest.every(({ kind }) => kind === 'reciprocal') || isAdjoint(rest[rest.length - 1]);
      return print(operator) + (isWaiting ? ` ${print(target)}` : parenthesised(print(target)));
    }
    return factor.kind === 'sum' ? parenthesised(print(factor)) : print(factor);
  }

  /** Divisors go under the leading scalars: `\frac{2t}{3} A`. An exponent that is one plain product has `2tA/3`. */
  function productLatex(product: Syntax, isExponent: boolean): string {
    const all: Syntax[] = [];
    const sign = flatten(product, all) ? '-' : '';
    const isDivisor = (factor: Syntax): boolean => factor.kind === 'reciprocal' && !isOperator(factor);
    const divisors = all.filter(isDivisor).map(({ operands }) => ungrouped(operands[0]));
    const factors = all.filter((factor) => !isDivisor(factor));
    const row = (parts: readonly Syntax[]): string => juxtaposed(parts.map((part) => factorLatex(part)));

    const withoutOne = (parts: readonly Syntax[]): readonly Syntax[] => {
      const kept = parts.filter((part) => part.kind !== 'number' || part.digits !== '1');
      return kept.length > 0 ? kept : parts.slice(0, 1);
    };
    if (divisors.length === 0) return sign + row(withoutOne(factors));
    const alone = (parts: readonly Syntax[]): string => (parts.length === 1 ? print(parts[0]) : row(parts)) || '1';
    const isAtom = ({ kind, operands }: Syntax): boolean => operands.length === 0 && kind !== 'remainder';
    if (isExponent && factors.length > 0 && factors.every(isAtom) && divisors.length === 1 && isAtom(divisors[0]))
      return `${sign}${row(withoutOne(factors))}/${row(divisors)}`;
    const firstOperator = factors.findIndex(isOperator);
    const split = firstOperator < 0 ? factors.length : firstOperator;
    const fraction = `\\frac{${alone(withoutOne(factors.slice(0, split)))}}{${alone(divisors)}}`;
    return sign + juxtaposed([fraction, ...factors.slice(split).map((factor) => factorLatex(factor))]);
  }

  function baseLatex(syntax: Syntax): string {
    const base = ungrouped(syntax);
    const latex = print(base);
    if (base.kind === 'symbol' && base.operands.length === 0 && latex.includes('^')) return `{${latex}}`;
    const standsAlone = /^(?:symbol|number|pi|imaginary|identity|commutator|ad|Ad)$/.test(base.kind);
    return standsAlone && !/^e$|^[\d.]+ |^10\^/.test(latex) ? latex : parenthesised(latex);
  }

  function print(syntax: Syntax, isExponent = false): string {
    const [first, second] = syntax.operands;
    switch (syntax.kind) {
      case 'number':
        return numberLatex(syntax.digits);
      case 'symbol':
        return (
          (spellings?.get(syntax.name) ?? nameFrom(syntax.spelling)).latex +
          (syntax.operands.length > 0 ? parenthesised(syntax.operands.map((operand) => print(operand)).join(', ')) : '')
        );
      case 'remainder':
        return syntax.size ? `\\mathcal{O}${parenthesised(print(syntax.size, true))}` : '\\cdots';
      case 'group':
        return print(first, isExponent);
      case 'sum':
        return syntax.operands
          .map((operand) => print(operand))
          .map((term, place) => (place === 0 ? term : term.startsWith('-') ? `- ${term.slice(1)}` : `+ ${term}`))
          .join(' ');
      case 'negation':
      case 'product':
        return productLatex(syntax, isExponent);
      case 'reciprocal':
        return `\\frac{1}{${print(first)}}`;
      case 'power':
        return `${baseLatex(first)}^{${print(second, true)}}`;
      case 'root':
        return `\\sqrt${indexLatex(print(second))}{${print(first)}}`;
      case 'factorial':
        return `${baseLatex(first)}!`;
      case 'exp':
        // A tower of exponents is too small to read.
        if (contains(first, (part) => part.kind === 'exp' && isOperator(part)))
          return `\\exp${parenthesised(print(first))}`;
        return `e^{${print(first, true)}}`;
      case 'log':
        return `\\log${parenthesised(print(first))}`;
      case 'commutator':
        return `[${print(first)},${print(second)}]`;
      case 'ad':
      case 'Ad':
        return `\\operatorname{${syntax.kind}}_{${print(first)}}`;
      default:
        return CONSTANTS[syntax.kind];
    }
  }

  return print(whole);
}
