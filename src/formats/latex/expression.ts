import { oncePerNode, type Expression } from '../../algebra/expression/tree.ts';
import * as P from '../../algebra/scalars/polynomial.ts';
import type { Reading } from '../../questions/reading.ts';
import { Speller, sumOf, type Signed } from '../notation.ts';
import { withBreakableNumbers } from './long-numbers.ts';
import { latexNotation } from './notation.ts';
import { widthOf } from './width.ts';

/** A wider exponent is hard to read, and cannot break. */
const WIDEST_EXPONENT = 60;
/** The narrowest display still has this much room. */
const ROOM = 160;

const notation = withBreakableNumbers(latexNotation('tfrac'), ROOM);

/** Exponents stand higher than plain parentheses. */
const tall = (latex: string): string => `\\bigl(${latex}\\bigr)`;

/** A fraction times one element, with braces at most two deep. */
const ONE_FRACTION = /^(-?)\\t?frac\{((?:[^{}]|\{[^{}]*\})*)\}\{((?:[^{}]|\{[^{}]*\})*)\} (?!.* [-+] )(.+)$/;

/** In an exponent a person writes A/2, and any other fraction small. */
function raised(exponent: string): string {
  const match = ONE_FRACTION.exec(exponent);
  if (!match) return exponent.replaceAll('\\tfrac', '\\frac');
  const [, sign, top, bottom, element] = match;
  return `${sign}${top === '1' ? '' : `${top} `}${element}/${bottom.includes(' ') ? `(${bottom})` : bottom}`;
}

/** Sized parentheses do not shrink in an exponent, so there they are plain. */
export function exponentialOf(exponent: string): string {
  return widthOf(exponent) <= WIDEST_EXPONENT
    ? `e^{${raised(exponent.replace(/\\big[lr](?=[()])/g, ''))}}`
    : `\\exp${tall(exponent)}`;
}

/** The expression with the generators' new names, in a form that can break across lines. */
export function expressionLatex(expression: Expression, reading: Reading): string {
  const speller = new Speller(notation, reading);
  const names = new Map(reading.generators.map(({ plain }, number) => [plain, reading.names[number].latex]));
  const whole = (node: Expression): string => sumOf(summands(node));
  const factor = (node: Expression): string => {
    const terms = summands(node);
    const isTight = terms.length === 1 && !terms[0].negative && node.kind !== 'scalar';
    return isTight ? terms[0].text : tall(whole(node));
  };

  function product(factors: readonly Expression[]): Signed[] {
    const value = factors.reduce((all, node) => (node.kind === 'scalar' ? P.multiply(all, node.value) : all), P.ONE);
    const others = factors.filter(({ kind }) => kind !== 'scalar');
    if (value.length === 0) return [];
    // After a number, a product that starts with a number of its own needs parentheses.
    const texts = others.map((node) => (node.kind === 'product' && hasScalar(node) ? tall(whole(node)) : factor(node)));
    return [speller.multiple(value, texts.join(' ') || notation.identity)];
  }

  const positive = (text: string): Signed[] => [{ negative: false, text }];
  const summands: (node: Expression) => Signed[] = oncePerNode((node) => {
    switch (node.kind) {
      case 'scalar':
        return product([node]);
      case 'generator':
        return positive(names.get(node.name) ?? node.name);
      case 'sum':
        return node.terms.flatMap(summands);
      case 'product':
        return product(node.factors);
      case 'commutator':
        return positive(notation.commutator(whole(node.left), whole(node.right)));
      case 'exp':
        return positive(exponentialOf(whole(node.argument)));
      case 'log':
        return positive(`\\log${tall(whole(node.argument))}`);
      case 'power':
        return positive(
          node.base.kind === 'generator'
            ? notation.power(whole(node.base), node.exponent)
            : `${tall(whole(node.base))}^{${node.exponent}}`,
        );
      case 'part':
        return positive(`${tall(whole(node.argument))}_{${node.degree}}`);
    }
  });
  return whole(expression);
}

function hasScalar(node: Expression): boolean {
  return node.kind === 'scalar' || (node.kind === 'product' && node.factors.some(hasScalar));
}
