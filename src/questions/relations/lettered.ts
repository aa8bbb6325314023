import { difference, generatorNames, logarithm, withChildren } from '../../algebra/expression/builders.ts';
import { lieTest, withoutConstant } from '../../algebra/expression/shape.ts';
import { childrenOf, oncePerNode, type Expression } from '../../algebra/expression/tree.ts';
import { countRows } from '../../engine/jobs/estimate.ts';
import { sidesOf } from '../../syntax/formula.ts';
import { OperatorAlgebra, Overgrown } from '../operators/algebra.ts';
import { GradedAlgebra } from '../operators/graded.ts';
import { outgrown } from '../operators/job.ts';
import {
  countsWordLengths,
  inLetters,
  isWordLetter,
  longestProduct,
  nilpotencyClass,
  wordOfLetter,
} from '../operators/letters.ts';
import { firstNotLie, SEARCHED_ROWS } from '../reading/notes.ts';
import type { Reading } from '../reading/reading.ts';
import { MOST_WORK, type Rewriting } from './rewriting.ts';

/** An expression as it is evaluated. */
export interface Lettered {
  readonly expression: Expression;
  /** The formula's sides, likewise. */
  readonly sides: readonly Expression[];
  /** The names that it has: generators, and letters that stand for words. */
  readonly letters: readonly string[];
  readonly hasWordLetters: boolean;
  readonly isLie: boolean;
  /** All brackets of a higher degree vanish. */
  readonly lastDegree?: number;
}

/** A Zassenhaus exponent is the lowest part of a product, and so of its log, which needs commutators alone. */
const withLogs: (node: Expression) => Expression = oncePerNode((node) => {
  const children = childrenOf(node).map(withLogs);
  // The builder would flatten a product, and so lose the remainders as shared nodes.
  if (node.kind === 'product') return { ...node, factors: children };
  return withChildren(node, node.kind === 'part' ? children.map(logarithm) : children);
});

/** Whether it has products that only spell commutators, as AB - BA does, as far as a quick search sees. Those keep their degrees. */
function isLieInWords(whole: Expression, generators: readonly string[]): boolean {
  const longest = longestProduct(whole);
  const spec = { expression: withoutConstant(whole), generators, basis: 'lyndon' } as const;
  const isSearched = longest > 1 && countRows({ ...spec, basis: 'words' }, longest + 1) <= SEARCHED_ROWS;
  return isSearched && firstNotLie(spec, longest + 2) === undefined;
}

export function lettered(
  whole: Expression,
  { rules, names, isTable }: Rewriting,
  reading: Reading,
  knownLie = false,
): Lettered {
  const algebra = new OperatorAlgebra(rules, MOST_WORK);
  const keepsLengths =
    reading.caps !== undefined || countsWordLengths(whole) || (isTable && isLieInWords(whole, names));
  const convert = keepsLengths ? (node: Expression) => node : inLetters(algebra, names);
  const valueOf = (name: string) => algebra.word(wordOfLetter(name, names));
  try {
    const sides = sidesOf(reading.formula).map(convert);
    const expression = reading.product ? withLogs(whole) : sides.length > 1 ? difference(sides[0], sides[1]) : sides[0];
    const letters = generatorNames(expression);
    const isLie = knownLie || lieTest(new GradedAlgebra(algebra).values(valueOf).cancel)(expression);
    const lastDegree = isLie
      ? nilpotencyClass(algebra, letters.map(valueOf), Math.min(names.length, 26) + 4)
      : undefined;
    return { expression, sides, letters, hasWordLetters: letters.some(isWordLetter), isLie, lastDegree };
  } catch (error) {
    throw error instanceof Overgrown ? outgrown('a polynomial of this expression has too many terms') : error;
  }
}
