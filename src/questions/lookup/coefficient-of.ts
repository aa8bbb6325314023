import type { Expression } from '../../algebra/expression/tree.ts';
import { multiDegreeOf } from '../../algebra/multi-degree.ts';
import * as P from '../../algebra/scalars/polynomial.ts';
import type { Polynomial } from '../../algebra/scalars/polynomial.ts';
import { rational } from '../../algebra/scalars/rational.ts';
import { nonZeroRows, rowsOf, type Series } from '../../algebra/series.ts';
import { foliageOf, wordOf, type Bracket, type Element } from '../../algebra/word.ts';
import { listText } from '../../basics/english.ts';
import { InputError, type Diagnostic } from '../../basics/input-error.ts';
import { computeSeries } from '../../engine/jobs/series-job.ts';
import { plainNames } from '../../notation/spelling.ts';
import { MAX_DEGREE } from '../../settings/keys/job.ts';
import { readFormula } from '../../syntax/read.ts';
import { significant } from '../reading/rounding.ts';
import { freeLieAlgebra } from '../relations/free-algebras.ts';
import { basisRowsOf, type Answer } from '../solving/answer.ts';
import { rowOfBracket, rowOfWord, wordCoefficient } from './locate.ts';

const ELEMENT_KEY = 'coefficient_of';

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
function readElement(text: string, names: readonly string[]): { element: Element; expression?: Expression } {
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

export interface CoefficientLookup {
  readonly kind: 'bracket' | 'word';
  readonly element: Element;
  readonly degree: number;
  /** Absent if the element is zero, or a combination of several rows. */
  readonly coefficient?: Polynomial;
  /** Present if the element is a row of the series. */
  readonly row?: number;
  /** The element is the sum of `factor` times each row's element; `coefficient` is that row's in the series. */
  readonly rewritten?: readonly {
    readonly row: number;
    readonly factor: Polynomial;
    readonly coefficient: Polynomial;
  }[];
  readonly finding: LookupFinding;
}

type LookupFinding =
  | { readonly kind: 'multiplied-out' | 'no-term' | 'combination' }
  | { readonly kind: 'zero'; readonly underRelations: boolean }
  /** It is the basis element or the compact term with this index, or a multiple of it. */
  | { readonly kind: 'element' | 'multiple' | 'term' | 'multiple-of-term'; readonly index: number };

function refusal(kind: string, message: string, fixes?: Diagnostic['fixes']): InputError {
  return new InputError({ kind, key: ELEMENT_KEY, message, fixes });
}

function checkComputed({ series, caps = [], names }: Answer, letters: readonly number[]): void {
  const degree = letters.length;
  if (degree > series.maxDegree) {
    const message = `This has degree ${degree}, but the series is computed to degree ${series.maxDegree}.`;
    throw refusal('not-computed', message, [{ label: `Use degree ${degree}`, settings: { N: `${degree}` } }]);
  }
  const counts = multiDegreeOf(letters, names.length);
  const over = caps.findIndex((cap, generator) => counts[generator] > cap);
  if (over >= 0) {
    throw refusal(
      'not-computed',
      `This has degree ${counts[over]} in ${names[over].plain}, past the cap of ${caps[over]}.`,
    );
  }
}

function rowOf(series: Series, element: Element): number | undefined {
  const inWords = series.basis === 'words';
  if ('word' in element) return inWords ? rowOfWord(series, foliageOf(element)) : undefined;
  if (inWords) return typeof element.bracket === 'number' ? rowOfWord(series, [element.bracket]) : undefined;
  return rowOfBracket(series, element.bracket);
}

/** The compact form is in no basis, so a bracket has a coefficient only if it is a multiple of one of the terms. */
function asCompactTerm(series: Series, element: Element): Map<number, Polynomial> {
  const lie = freeLieAlgebra();
  const vector = lie.vectorOf(element);
  if (vector.size === 0) return new Map();
  const [[lead, size]] = vector;
  for (const row of rowsOf(series, foliageOf(element).length)) {
    const term = lie.vectorOf(series.element(row));
    const own = term.get(lead);
    const isMultiple =
      own &&
      term.size === vector.size &&
      [...term].every(([key, value]) => value * size === (vector.get(key) ?? 0n) * own);
    if (isMultiple) return new Map([[row, P.constant(rational(size, own))]]);
  }
  const message = 'This bracket is no term of the compact form. In a basis, it can be rewritten.';
  throw refusal('unsupported-combination', message, [{ label: 'Use the Lyndon basis', settings: { basis: 'lyndon' } }]);
}

/** The element as factors by row: the engine expands it, in its own block and those below. */
function inFreeBasis({ series, names }: Answer, element: Element, expression?: Expression): Map<number, Polynomial> {
  const own = rowOf(series, element);
  if (own !== undefined) return new Map([[own, P.ONE]]);
  if (!expression) return new Map();
  if (series.basis === 'compact') return asCompactTerm(series, element);
  if (series.basis === 'custom') throw refusal('unsupported-combination', 'This needs one of the built-in bases.');
  const letters = foliageOf(element);
  const caps = multiDegreeOf(letters, names.length);
  const expanded = computeSeries(
    { expression, generators: plainNames(names), basis: series.basis, caps },
    letters.length,
  );
  return new Map(
    [...nonZeroRows(expanded, letters.length)].map((row) => {
      const place = rowOf(series, expanded.element(row));
      if (place === undefined) throw new Error('A basis element is missing from the series.');
      return [place, expanded.coefficient(row)];
    }),
  );
}

function underRelations(answer: Answer, element: Element): Map<number, Polynomial> | undefined {
  const { series, reduction } = answer;
  if (!reduction) return undefined;
  if ('word' in element && series.basis !== 'words') {
    const message = 'Under relations a word has a coefficient only in the basis of words.';
    throw refusal('unsupported-combination', message, [{ label: 'Use words', settings: { basis: 'words' } }]);
  }
  if (series.basis === 'compact') return undefined;
  const rows = [...rowsOf(series, foliageOf(element).length)];
  if (rows.length === 0) return new Map();
  const byIndex = reduction.rewrite(element);
  const factors = rows.map((row) => [row, byIndex.get(basisRowsOf(answer).index(row)) ?? P.ZERO] as const);
  return new Map(factors.filter(([, factor]) => factor.length > 0));
}

/** Looks up a bracket or a word, typed in the shown names. Throws an InputError if there is no answer. */
export function coefficientOf(answer: Answer, text: string): CoefficientLookup {
  const { series } = answer;
  if (answer.isEvaluated)
    throw refusal(
      'unsupported-combination',
      'With a bracket table or other rules each degree is rewritten, so no bracket or word has a coefficient of its own.',
    );
  if (answer.isRegrouped)
    throw refusal(
      'unsupported-combination',
      'By powers of a scalar, a coefficient is cut off and spread over several degrees.',
      [{ label: 'Count letters', settings: { grade: '' } }],
    );
  const { element, expression } = readElement(text, plainNames(answer.names));
  const letters = foliageOf(element);
  checkComputed(answer, letters);
  const found = { kind: 'word' in element ? 'word' : 'bracket', element, degree: letters.length } as const;
  const reduced = underRelations(answer, element);
  if ('word' in element && series.basis !== 'words') {
    const samples = answer.samples.map((sample) => wordCoefficient(sample, element.word));
    return { ...found, coefficient: significant(samples, answer), finding: { kind: 'multiplied-out' } };
  }
  const factors = reduced ?? inFreeBasis(answer, element, expression);
  const rewritten = [...factors].map(([row, factor]) => ({ row, factor, coefficient: series.coefficient(row) }));
  if (rewritten.length === 0) {
    // The word itself need not vanish: a degree past the end of the series, or 0, just has no rows.
    return 'word' in element && series.nonZeroCount(letters.length) === 0
      ? { ...found, coefficient: P.ZERO, finding: { kind: 'no-term' } }
      : { ...found, rewritten, finding: { kind: 'zero', underRelations: reduced !== undefined } };
  }
  if (rewritten.length > 1) return { ...found, rewritten, finding: { kind: 'combination' } };
  const [{ row, factor, coefficient }] = rewritten;
  const index = basisRowsOf(answer).index(row);
  if (row === rowOf(series, element)) {
    return { ...found, row, coefficient, finding: { kind: series.basis === 'compact' ? 'term' : 'element', index } };
  }
  return {
    ...found,
    rewritten,
    coefficient: P.multiply(coefficient, P.invert(factor) ?? P.ONE),
    finding: { kind: series.basis === 'compact' ? 'multiple-of-term' : 'multiple', index },
  };
}
