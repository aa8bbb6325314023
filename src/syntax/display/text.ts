import { joinTerms } from '../../notation/print-scalar.ts';
import { ungrouped, type Syntax } from '../parser/syntax.ts';

const CONSTANTS = { pi: 'pi', identity: 'Id', zero: 'Zero', imaginary: 'i' };

function enclosed(syntax: Syntax, kinds: RegExp): string {
  const text = syntaxText(syntax);
  return kinds.test(ungrouped(syntax).kind) ? `(${text})` : text;
}

const tight = (syntax: Syntax): string => enclosed(syntax, /sum|negation|product|power|root/);

/** A bare e or E before ^ would read as Euler's number. */
const baseText = (syntax: Syntax): string => tight(syntax).replace(/^[eE]$/, '($&)');

/** A syntax tree as plain text, with its numbers and definitions as they were typed. */
export function syntaxText(syntax: Syntax): string {
  const { operands } = syntax;
  const [first, second] = operands;
  switch (syntax.kind) {
    case 'number':
      return syntax.digits;
    case 'symbol':
      return syntax.name + (operands.length > 0 ? `(${operands.map(syntaxText).join(',')})` : '');
    case 'remainder':
      return syntax.size ? `O(${syntaxText(syntax.size)})` : '...';
    case 'group':
      return syntaxText(first);
    case 'sum':
      return joinTerms(operands.map(syntaxText));
    case 'negation':
      return `-${enclosed(first, /sum|negation/)}`;
    case 'product':
      return operands
        .map((factor, place) => {
          if (factor.kind === 'reciprocal') return syntaxText(factor);
          return place === 0 ? enclosed(factor, /sum|product/) : `*${enclosed(factor, /sum|negation|product/)}`;
        })
        .join('');
    case 'reciprocal':
      return `/${tight(first)}`;
    case 'power':
      return `${baseText(first)}^${tight(second)}`;
    case 'root':
      return second.kind === 'number' && second.digits === '2'
        ? `sqrt(${syntaxText(first)})`
        : `${baseText(first)}^(1/${tight(second)})`;
    case 'commutator':
      return `[${syntaxText(first)},${syntaxText(second)}]`;
    case 'factorial':
    case 'exp':
    case 'log':
    case 'ad':
    case 'Ad':
      return `${syntax.kind}(${syntaxText(first)})`;
    default:
      return CONSTANTS[syntax.kind];
  }
}
