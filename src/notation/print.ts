import type { Expression } from '../algebra/expression/tree.ts';
import { joinTerms, polynomialText } from './print-scalar.ts';

function factorText(node: Expression): string {
  const isSum = node.kind === 'sum' || (node.kind === 'scalar' && node.value.length > 1);
  return isSum ? `(${printExpression(node)})` : printExpression(node);
}

function baseText(node: Expression): string {
  const standsAlone = node.kind === 'generator' ? node.name !== 'e' : ['exp', 'log', 'commutator'].includes(node.kind);
  return standsAlone ? printExpression(node) : `(${printExpression(node)})`;
}

/** Plain text that reads back as the same tree, if the builders made it and it has no `part`. */
export function printExpression(node: Expression): string {
  switch (node.kind) {
    case 'scalar':
      return polynomialText(node.value);
    case 'generator':
      return node.name;
    case 'sum':
      return joinTerms(node.terms.map(printExpression));
    case 'product': {
      const factors = node.factors.map(factorText);
      return factors[0] === '-1' ? `-${factors.slice(1).join('*')}` : factors.join('*');
    }
    case 'commutator':
      return `[${printExpression(node.left)},${printExpression(node.right)}]`;
    case 'exp':
    case 'log':
      return `${node.kind}(${printExpression(node.argument)})`;
    case 'power':
      return `${baseText(node.base)}^${node.exponent}`;
    case 'part':
      return `part(${printExpression(node.argument)},${node.degree})`;
  }
}
