import { foliageOf } from '../../algebra/word.ts';
import type { Span } from '../../basics/input-error.ts';
import { plainNames } from '../../notation/spelling.ts';
import type { Settings } from '../../settings/settings.ts';
import type { Assumed } from '../../syntax/relations.ts';
import type { Reading } from '../reading/reading.ts';
import { classify, refusal } from './classify.ts';
import type { HomogeneousRelation } from './ideal.ts';
import type { Relations } from './relations.ts';
import { readRewriting } from './rewriting.ts';

function checkCombination({ degree, terms }: HomogeneousRelation, text: string, span: Span, reading: Reading): void {
  if (degree === 1 && reading.product) {
    const message = `The relation ${text} would merge factors of degree 1. Put it into the expression instead.`;
    throw refusal('unsupported-combination', message, span);
  }
  const foliages = terms.map(({ element }) => foliageOf(element));
  for (const [number, cap] of reading.caps?.entries() ?? []) {
    const degrees = new Set(foliages.map((foliage) => foliage.filter((letter) => letter === number).length));
    if (cap === Infinity || degrees.size === 1) continue;
    const name = reading.generators[number].plain;
    const message = `The terms of ${text} differ in their degree in ${name}, so a cap on ${name} has no meaning with it.`;
    throw refusal('unsupported-combination', message, span);
  }
}

/** Homogeneous Lie relations alone make an ideal; all others make rules. */
export function readAssumptions(assumed: Assumed, reading: Reading, settings: Settings): Relations {
  const names = plainNames(reading.generators);
  const relations = assumed.relations.map((relation) => {
    const text = settings.assume.slice(relation.span.start, relation.span.end).trim();
    return { ...relation, ...classify(relation, text, names), text };
  });
  if (assumed.families ?? relations.some(({ isHomogeneous }) => !isHomogeneous))
    return readRewriting(assumed, reading, settings, !assumed.families && relations.every(({ isLie }) => isLie));
  for (const { homogeneous, text, span } of relations)
    if (homogeneous) checkCombination(homogeneous, text, span, reading);
  if (assumed.inexact) {
    const message = 'Homogeneous relations need exact coefficients, since rounding changes which rows are independent.';
    throw refusal('unsupported-relation', `${message} Use fractions.`);
  }
  return { kind: 'ideal', relations: relations.flatMap(({ homogeneous }) => homogeneous ?? []) };
}
