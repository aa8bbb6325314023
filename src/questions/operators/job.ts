import type { BasisChoice } from '../../algebra/basis-names.ts';
import type { Expression } from '../../algebra/expression/tree.ts';
import { powerOf, type Monomial } from '../../algebra/scalars/monomial.ts';
import * as P from '../../algebra/scalars/polynomial.ts';
import { listedSeries, type ListedTerm, type Series } from '../../algebra/series.ts';
import { foliageOf, wordOf, type Element, type Word } from '../../algebra/word.ts';
import { countText } from '../../basics/english.ts';
import { InputError } from '../../basics/input-error.ts';
import type { Samples } from '../reading/rounding.ts';
import { OperatorAlgebra, Overgrown, type Operator, type Rules } from './algebra.ts';
import { inCommutators } from './commutators.ts';
import { GradedAlgebra, type Graded } from './graded.ts';
import { wordOfLetter } from './letters.ts';

export interface OperatorRules {
  readonly rules: Rules;
  /** The generators by number. */
  readonly names: readonly string[];
  /** A `table` has a row for each generator in each degree. The others list their terms. */
  readonly form: 'table' | 'words' | 'commutators';
}

/** What to evaluate under rules. */
export interface OperatorSpec extends OperatorRules {
  /** In the generators, and in letters that stand for words. */
  readonly expression: Expression;
  /** It only names a result without products, which is the same in every basis. */
  readonly basis: BasisChoice;
  /** By generator number. */
  readonly caps?: readonly number[];
  /** No higher power of this scalar is needed. */
  readonly highest?: readonly [symbol: string, power: number];
  readonly lastDegree?: number;
}

const elementOf = (word: Word): Element => (word.length === 1 ? { bracket: word.charCodeAt(0) } : { word });

export function listing(algebra: OperatorAlgebra, { form }: OperatorRules): (operator: Operator) => ListedTerm[] {
  if (form === 'commutators') return inCommutators(algebra);
  return (operator) =>
    [...algebra.termsOf(operator)].map(([word, coefficient]) => ({ element: elementOf(word), coefficient }));
}

/** In products of two terms; a million take about a quarter of a second. */
const MOST_WORK = 4e7;
/** From here on, the work so far is taken to show what is to come. */
const TELLING_WORK = 1e6;
const ROW_WORK = 10;

/** A capped generator carries a scalar of its own, whose power outlives the rewriting. */
const tallyOf = (generator: number): string => `#${generator}`;

class Evaluation {
  readonly algebra: OperatorAlgebra;
  private readonly value: Graded;
  private readonly keeps: (monomial: Monomial) => boolean;
  private readonly tallies: ReadonlyMap<string, P.Polynomial>;
  private readonly list: (operator: Operator) => ListedTerm[];

  constructor(spec: OperatorSpec) {
    const { rules, names, expression, caps = [], highest } = spec;
    const capped = caps.flatMap((cap, generator) => (cap < Infinity ? [[tallyOf(generator), cap] as const] : []));
    const limits = highest ? [...capped, highest] : capped;
    this.tallies = new Map(capped.map(([symbol]) => [symbol, P.ONE]));
    this.keeps = (monomial) => limits.every(([symbol, most]) => powerOf(monomial, symbol) <= most);
    const algebra = (this.algebra = new OperatorAlgebra(rules, MOST_WORK, this.keeps));
    const { valueOf } = new GradedAlgebra(algebra).values((name) => {
      const tally = tallyOf(names.indexOf(name));
      return algebra.fromTerms([[wordOfLetter(name, names), this.tallies.has(tally) ? P.symbol(tally) : P.ONE]]);
    });
    this.value = valueOf(expression);
    this.list = listing(algebra, spec);
  }

  termsOf(degree: number): ListedTerm[] {
    const part = this.value(degree);
    this.algebra.spend(ROW_WORK * part.terms.size);
    if (this.tallies.size === 0) return this.list(part);
    const kept = (value: P.Polynomial) => value.filter(({ monomial }) => this.keeps(monomial));
    return this.list(part).map((term) => ({
      ...term,
      coefficient: P.substitute(kept(term.coefficient), this.tallies),
    }));
  }
}

export function outgrown(what: string, reached = 0): InputError {
  const advice = reached > 0 ? `Degree ${reached} is within reach.` : 'Use lower powers, or fewer generators.';
  return new InputError({
    kind: 'too-large',
    key: reached > 0 ? 'N' : 'expression',
    message: `In normal order, ${what}. ${advice}`,
    fixes: reached > 0 ? [{ label: `Use degree ${reached}`, settings: { N: `${reached}` } }] : [],
  });
}

/** Evaluates an expression in the algebra of its rules, degree by degree, together with its nudged copies. */
export class OperatorJob {
  private readonly spec: OperatorSpec;
  private readonly evaluations: readonly Evaluation[];
  /** By degree and sample. All samples have the same rows. */
  private readonly rows: ListedTerm[][][] = [];
  private readonly work: number[] = [];
  /** The rows of each degree of a table. */
  private readonly standing: readonly Word[];

  constructor(specs: Samples<OperatorSpec>) {
    const { rules, names, form } = (this.spec = specs[0]);
    this.evaluations = specs.map((spec) => new Evaluation(spec));
    const hasIdentity = [...rules.values()].some((value) => value.has(''));
    this.standing =
      form === 'table' ? [...names.map((_, number) => wordOf([number])), ...(hasIdentity ? [''] : [])] : [];
  }

  /**
   * The series up to `degree`, in a job that goes on to `maxDegree`.
   * @param shown the degree that the user would ask for to get this many letters
   */
  seriesTo(degree: number, maxDegree: number, shown = (letters: number) => letters): Samples<Series> {
    for (let next = this.rows.length; next <= degree; next++) {
      const refuse = (why: string): InputError => {
        const most = Math.max(0, ...this.rows.map(([terms]) => terms.length));
        const grown =
          next > 1
            ? `the terms grow too fast: one degree has ${countText(most)} already, and ${why}`
            : 'this has too many terms';
        return outgrown(grown, shown(next - 1));
      };
      if (this.projectedWork(maxDegree) > MOST_WORK) throw refuse('at that rate the last is out of reach');
      try {
        this.rows.push(this.rowsOf(next));
      } catch (error) {
        throw error instanceof Overgrown ? refuse('the next takes too much work') : error;
      }
      this.work.push(this.evaluations[0].algebra.work);
    }
    const byDegree = this.rows.slice(0, degree + 1);
    const hasProducts = byDegree.some(([terms]) =>
      terms.some(({ element }) => 'word' in element && element.word !== ''),
    );
    const basis = hasProducts ? 'words' : this.spec.form === 'commutators' ? 'lyndon' : this.spec.basis;
    return this.evaluations.map((_, k) =>
      listedSeries(
        basis,
        this.spec.names.length,
        byDegree.map((samples) => samples[k]),
      ),
    );
  }

  /** As a power of the degree, which errs on the low side for growth that is exponential. */
  private projectedWork(maxDegree: number): number {
    const { work } = this;
    const last = work.length - 1;
    if (last < 3 || work[last] < TELLING_WORK) return 0;
    const power = Math.log(work[last] / work[last - 2]) / Math.log(last / (last - 2));
    return work[last] * (Math.min(maxDegree, this.spec.lastDegree ?? Infinity) / last) ** power;
  }

  private rowsOf(degree: number): ListedTerm[][] {
    if (degree > (this.spec.lastDegree ?? Infinity)) return this.evaluations.map(() => []);
    const keyOf = (element: Element): string => ('word' in element ? 'w' : 'b') + wordOf(foliageOf(element));
    const samples = this.evaluations.map(
      (each) => new Map(each.termsOf(degree).map((term) => [keyOf(term.element), term])),
    );
    const standing = (degree > 0 ? this.standing : []).map(elementOf);
    const found = samples.flatMap((terms) =>
      [...terms.values()].flatMap(({ element, coefficient }) => (coefficient.length > 0 ? element : [])),
    );
    const place = (element: Element): string => {
      const letters = foliageOf(element);
      return letters.length === 0 ? '\uffff' : wordOf([letters.length, ...letters]);
    };
    const elements = [
      ...new Map([...standing, ...found].map((element) => [keyOf(element), [place(element), element] as const])),
    ];
    elements.sort(([, [a]], [, [b]]) => (a < b ? -1 : Number(a > b)));
    return samples.map((terms) =>
      elements.map(([key, [, element]]) => terms.get(key) ?? { element, coefficient: P.ZERO }),
    );
  }
}
