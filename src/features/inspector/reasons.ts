import { wholeNumbers } from '../../algebra/scalars/integer.ts';
import type { Series } from '../../algebra/series.ts';
import { standardSuffix, wordOf, type Bracket, type Word } from '../../algebra/word.ts';
import { lyndonWords, rightNormedWord } from '../../engine/bases/chibrikov.ts';
import type { Typesetter } from '../../formats/typesetter.ts';
import { basisRowsOf, rowOfIndex, type Answer } from '../../questions/solving/answer.ts';

interface Factor {
  readonly bracket: Bracket;
  /** Unknown if it is a factor of an element that relations dropped. */
  readonly index?: number;
}

/** Why an element is in its basis. */
type Membership =
  | { readonly kind: 'word' | 'generator' }
  /** `word` is u v, with v its longest proper suffix that is a Lyndon word. */
  | { readonly kind: 'lyndon'; readonly word: Word; readonly rotations: Word[]; readonly u: Word; readonly v: Word }
  /** [left, right], where `inner` is the right factor of `left`, unless that is a generator. */
  | { readonly kind: 'hall'; readonly left: Factor; readonly right: Factor; readonly inner?: Factor }
  /** `word` is Chibrikov's R(`lyndon`). */
  | { readonly kind: 'right-normed'; readonly word: Word; readonly lyndon: Word };

function lyndonMembership(word: Word): Membership {
  const starts = wholeNumbers(1, word.length - 1);
  const rotations = starts.map((start) => word.slice(start) + word.slice(0, start)).sort();
  const v = standardSuffix(word);
  return { kind: 'lyndon', word, rotations, u: word.slice(0, -v.length), v };
}

function hallMembership(answer: Answer, row: number, [x, y]: readonly [Bracket, Bracket]): Membership {
  const rows = basisRowsOf(answer);
  const left = { bracket: x, index: rows.leftFactor(row) };
  const right = { bracket: y, index: rows.rightFactor(row) };
  if (typeof x === 'number') return { kind: 'hall', left, right };
  const leftRow = rowOfIndex(answer, left.index);
  const index = leftRow === undefined ? undefined : rows.rightFactor(leftRow);
  return { kind: 'hall', left, right, inner: { bracket: x[1], index } };
}

export function membershipOf(answer: Answer, row: number): Membership {
  const { series } = answer;
  const element = series.element(row);
  if ('word' in element) return { kind: 'word' };
  if (typeof element.bracket === 'number') return { kind: 'generator' };
  const word = wordOf(series.foliage(row));
  if (series.basis === 'lyndon') return lyndonMembership(word);
  if (series.basis !== 'right-normed') return hallMembership(answer, row, element.bracket);
  const lyndon = lyndonWords(series.multiDegree(row)).find((candidate) => rightNormedWord(candidate) === word);
  if (lyndon === undefined) throw new Error(`Row ${row} comes from no Lyndon word.`);
  return { kind: 'right-normed', word, lyndon };
}

// Sentences here and in the derivation carry their mathematics between dollar signs.

type Of<Kind> = Extract<Membership, { kind: Kind }>;

const MOST_ROTATIONS = 4;

const HALL_ORDERS: Partial<Record<Series['basis'], string>> = {
  hall: 'by degree, then by the right factor, then by the left one',
  'hall-foliage': 'by degree, then alphabetically by their letters',
  'hall-count': 'by degree, then by the count of the first generator, then alphabetically by their letters',
};

function lyndon({ word, rotations, u, v }: Of<'lyndon'>, factors: readonly string[], type: Typesetter): string[] {
  const chain = [word, ...rotations.slice(0, MOST_ROTATIONS)].map((each) => type.spelled(each));
  if (rotations.length > MOST_ROTATIONS) chain.push('\\cdots');
  const [left, right] = [u, v].map((each) => type.spelled(each));
  return [
    `Its letters spell a Lyndon word, one that comes before all its rotations: $${chain.join(' < ')}$.`,
    `The longest proper suffix that is a Lyndon word too is $${right}$, so the standard factorisation is $${left} \\cdot ${right}$.`,
    `Bracketed by the same rule, these two words give the factors $${factors[0]}$ and $${factors[1]}$.`,
  ];
}

function hall({ left, right, inner }: Of<'hall'>, series: Series, type: Typesetter): string[] {
  const named = (name: string, { bracket, index }: Factor): string =>
    `$${name} = ${type.bracket(bracket)}$${index === undefined ? '' : ` (index ${index})`}`;
  const compared = inner?.index === undefined ? '' : `, since $${inner.index} \\le ${right.index ?? ''}$`;
  return [
    `It is $[u,v]$ for the Hall elements ${named('u', left)} and ${named('v', right)}. The indices order them ${HALL_ORDERS[series.basis] ?? 'as given'}.`,
    `The first Hall condition, $u > v$, holds since $${left.index ?? ''} > ${right.index ?? ''}$.`,
    inner
      ? `The second asks $u'' \\le v$ of the right factor ${named("u''", inner)} of $u$. It holds${compared}.`
      : 'The second asks nothing here, because $u$ is a generator.',
  ];
}

function rightNormed({ word, lyndon: source }: Of<'right-normed'>, index: number, type: Typesetter): string[] {
  const first = type.spelled(source[0]);
  const rule = source.includes(source[0], 1)
    ? `The rule cuts that word before each $${first}$, takes groups of pieces as new letters, and treats the shorter Lyndon word that they spell in the same way.`
    : `Its first letter $${first}$ occurs only once, so the rule just reverses the word.`;
  return [
    `Chibrikov’s rule $R$ makes one right-normed element of each Lyndon word. This one comes from $${type.spelled(source)}$, which has the index ${index} in the Lyndon basis too.`,
    rule,
    `That gives $R(${type.spelled(source)}) = ${type.spelled(word)}$, which is bracketed from the right.`,
  ];
}

function ofFreeElement(answer: Answer, row: number, type: Typesetter): string[] {
  const { series } = answer;
  const membership = membershipOf(answer, row);
  const element = series.element(row);
  switch (membership.kind) {
    case 'generator':
      return ['It is a generator, and every generator is a basis element.'];
    case 'word':
      if (series.foliage(row).length === 0) return ['It is the identity, the word without letters.'];
      return [
        'Every word is a basis element of the algebra of all products.',
        'Its coefficient is in general not that of the bracket with the same letters, because many brackets contribute to each word.',
      ];
    case 'lyndon': {
      const factors = 'bracket' in element && typeof element.bracket !== 'number' ? element.bracket : [];
      return lyndon(
        membership,
        factors.map((factor) => type.bracket(factor)),
        type,
      );
    }
    case 'hall':
      return hall(membership, series, type);
    case 'right-normed':
      return rightNormed(membership, basisRowsOf(answer).index(row), type);
  }
}

/** Why this very element is in the basis. */
export function reasonsFor(answer: Answer, row: number, type: Typesetter): string[] {
  const { series } = answer;
  if (answer.isEvaluated) {
    const element = series.element(row);
    const isCommutator = 'bracket' in element && typeof element.bracket !== 'number';
    return [
      isCommutator
        ? 'The relations cannot rewrite this commutator, so it stays.'
        : 'The relations turn each degree into a combination of words in normal order: here a generator, the identity or a product.',
    ];
  }
  if (answer.isRegrouped)
    return [
      'It is an element of the chosen form. It has a term for each power of the small parameter in its coefficient.',
    ];
  if (series.basis === 'compact') {
    return [
      'The compact form is in no basis. A search picked this term among the right-nested commutators of its letters, so that few are needed.',
    ];
  }
  const reasons = ofFreeElement(answer, row, type);
  if (!answer.reduction || series.degree(row) < 2) return reasons;
  return [...reasons, 'It survives the relations: they do not make it a combination of earlier basis elements.'];
}
