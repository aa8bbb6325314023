import { difference, exponential, identity, productOf, scalar } from '../../algebra/expression/builders.ts';
import type { Expression } from '../../algebra/expression/tree.ts';
import { witness } from '../../algebra/scalars/functions.ts';
import { isIdentity } from '../../algebra/word.ts';
import { sidesOf, wholeOf, type Link } from '../../syntax/formula.ts';
import type { OperatorRules } from '../operators/job.ts';
import { closedFormOf, trying, type ClosedForm, type Functions } from './closed-form.ts';

/**
 * What closed forms show of an equation's sides. The difference is `open` if it vanishes at a test point, though no known
 * identity makes it zero. With π, `same-operators` can have different logarithms; `logarithms` if that is not seen.
 */
export type Comparison = 'zero' | 'non-zero' | 'open' | 'same-operators' | 'logarithms';

/** e^side, without a log inside. */
function unlogged(side: Expression): Expression {
  return productOf(
    (side.kind === 'sum' ? side.terms : [side]).map((term) =>
      term.kind === 'log' ? term.argument : exponential(term),
    ),
  );
}

/** @param found the closed form of left minus right */
export function compared(
  link: Link,
  found: ClosedForm | undefined,
  rules: OperatorRules,
  functions?: Functions,
): Comparison | undefined {
  if (found ? found.terms.length === 0 : trying(rules, functions, (summation) => summation.vanishes(wholeOf(link))))
    return 'zero';
  if (link.impliedLog && link.rightIsLogged && functions?.some(({ name }) => name === 'pi')) {
    const [left, right] = sidesOf(link).map(unlogged);
    const constant =
      found?.terms.length === 1 && isIdentity(found.terms[0].element) ? found.terms[0].coefficient : undefined;
    const apart = closedFormOf(
      constant ? difference(exponential(scalar(constant)), identity) : difference(left, right),
      rules,
      found?.functions ?? functions,
    );
    if (!apart) return 'logarithms';
    return apart.terms.length === 0 ? 'same-operators' : isNonZero(apart) ? 'non-zero' : 'open';
  }
  return found && (isNonZero(found) ? 'non-zero' : 'open');
}

function isNonZero({ terms, functions }: ClosedForm): boolean {
  const test = witness(functions);
  return terms.some(({ coefficient }) => test(coefficient));
}
