import type { Expression } from '../../algebra/expression/tree.ts';
import { wordOf, type Bracket, type Element } from '../../algebra/word.ts';
import { listText } from '../../messages/english.ts';
import { InputError } from '../../messages/input-error.ts';
import { MAX_DEGREE } from '../../settings/keys/job.ts';
import { readFormula } from '../../syntax/read.ts';

export const ELEMENT_KEY = 'coefficient_of';

function read(text: string, known: readonly string[]): Expression | undefined {
  try {
    const formula = readFormula(text, { scalars: [], known });
    return formula.right ? undefined : formula.expression;
  } catch (error) {
    throw error instanceof InputError
      ? new InputError({ ...error.diagnostic, key: ELEMENT_KEY, fixes: undefined })
      : error;
  }
}

/** Reads one bracket or one word in the given names; a lone generator is a bracket. */
export function readElement(text: string, names: readonly string[]): { element: Element; expression?: Expression } {
  if (text.trim() === 'Id') return { element: { word: '' } };
  const refuse = (kind: string, message: string): never => {
    throw new InputError({ kind, key: ELEMENT_KEY, message });
  };
  const [x = 'A', y = x] = names;
  const notAnElement = (): never =>
    refuse('not-an-element', `Type one bracket, such as [${x},[${x},${y}]], or one word, such as ${x} ${y} ${x}.`);
  const letter = (name: string): number =>
    names.includes(name)
      ? names.indexOf(name)
      : refuse('unknown-generator', `${name} is no generator here. The result is in ${listText(names)}.`);
  const bracketOf = (node: Expression): Bracket => {
    if (node.kind === 'generator') return letter(node.name);
    return node.kind === 'commutator' ? [bracketOf(node.left), bracketOf(node.right)] : notAnElement();
  };
  const lettersIn = (node: Expression): number[] => {
    if (node.kind === 'generator') return [letter(node.name)];
    if (node.kind === 'product') return node.factors.flatMap(lettersIn);
    if (node.kind !== 'power' || node.exponent < 1) return notAnElement();
    const base = lettersIn(node.base);
    if (base.length * node.exponent > MAX_DEGREE) refuse('too-large', `A word has at most ${MAX_DEGREE} letters.`);
    return new Array<number[]>(node.exponent).fill(base).flat();
  };
  const expression = read(text, names) ?? notAnElement();
  const isBracket = expression.kind === 'generator' || expression.kind === 'commutator';
  return {
    element: isBracket ? { bracket: bracketOf(expression) } : { word: wordOf(lettersIn(expression)) },
    expression,
  };
}
