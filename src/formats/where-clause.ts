import { characters, COMMA, GAP, operator, prose, QUAD, type Row } from '../notation/boxes.ts';
import * as L from '../notation/layout.ts';
import type { Layout } from '../notation/layout.ts';
import { nameOf } from '../notation/spelling.ts';
import { typeset } from '../notation/typeset.ts';
import type { Findings } from '../questions/solving/answer.ts';
import { expressionRow } from './typesetter.ts';
import { familyProvisos } from './wording/families.ts';

/** More brackets that are zero for want of an entry are not listed one by one. */
const MOST_UNLISTED = 6;

/** `where [A,B] = C, ...` in the pieces between which a line may break; none without relations. */
export function whereClause(answer: Findings): Row[] {
  const equation = (left: Row, right: Row): Row => [...left, GAP, operator('='), GAP, ...right];
  const letter = (plain: string): Layout =>
    L.symbol(answer.names.find((name) => name.plain === plain) ?? nameOf(plain));
  const unlisted = answer.notes.flatMap((note) => (note.kind === 'unlisted' && !note.areFree ? note.brackets : []));
  const relations = [
    ...(answer.relations ?? []).map(({ left, right }) =>
      equation(expressionRow(left, answer), expressionRow(right, answer)),
    ),
    ...(unlisted.length > MOST_UNLISTED ? [] : unlisted).map(([x, y]) =>
      equation(typeset(L.commutator(letter(x), letter(y))), [characters(0)]),
    ),
  ];
  const clauses = [
    ...familyProvisos(answer.families ?? []),
    ...(unlisted.length > MOST_UNLISTED ? ['all other brackets of generators are 0'] : []),
  ];
  // A line can break between these pieces only.
  const pieces = clauses.length > 0 ? `and ${clauses.join(', ')}`.match(/(?:\S+ ?){1,4}/g) : undefined;
  const others = pieces?.map((words) => [prose(words)]) ?? [];
  const listed = relations.map((relation, place) => {
    const isLast = place === relations.length - 1 && others.length === 0;
    return [...(place === 0 ? [prose('where'), QUAD, GAP] : []), ...relation, ...(isLast ? [] : [COMMA, QUAD])];
  });
  return [...listed, ...others];
}
