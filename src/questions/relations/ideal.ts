import { addMultiple, combination, Echelon, TAG, type Vector } from '../../algebra/echelon.ts';
import { multiDegreeOf, withinCaps } from '../../algebra/multi-degree.ts';
import * as P from '../../algebra/scalars/polynomial.ts';
import type { Polynomial } from '../../algebra/scalars/polynomial.ts';
import { listedSeries, type BasisRows, type ListedTerm, type Series } from '../../algebra/series.ts';
import {
  foldBracket,
  foliageOf,
  lettersOf,
  multipliedOut,
  standardSuffix,
  wordOf,
  type Element,
  type Word,
} from '../../algebra/word.ts';
import type { JobSpec } from '../../engine/jobs/job-spec.ts';
import { capsOf } from '../../engine/jobs/strategy.ts';
import { asPart, type Steps } from './steps.ts';

type Terms = ReadonlyMap<Word, bigint>;

const single = (word: Word): Vector => new Map([[word, 1n]]);
const letterVector = (generator: number): Vector => single(wordOf([generator]));

function bilinear(left: Terms, right: Terms, product: (u: Word, v: Word) => Terms): Vector {
  const result: Vector = new Map();
  for (const [u, a] of left) for (const [v, b] of right) addMultiple(result, a * b, product(u, v));
  return result;
}

/** A free algebra whose basis is keyed by words. */
interface FreeAlgebra {
  vectorOf(element: Element): Vector;
  /** The products with one generator that an ideal must hold along with the vector. */
  multiples(vector: Terms, generator: number): Vector[];
}

function freeAssociativeAlgebra(): FreeAlgebra {
  const product = (u: Word, v: Word): Vector => single(u + v);
  return {
    vectorOf: (element) => new Map(multipliedOut(element).terms),
    multiples(vector, generator) {
      const letter = letterVector(generator);
      return [bilinear(letter, vector, product), bilinear(vector, letter, product)];
    },
  };
}

/** In the Lyndon basis, where brackets are sparse. */
export function freeLieAlgebra(): FreeAlgebra {
  const known = new Map<string, Terms>();
  function rewrite(u: Word, v: Word): Terms {
    if (u === v) return new Map();
    if (u > v) return addMultiple(new Map(), -1n, commutator(v, u));
    const y = standardSuffix(u);
    if (u.length === 1 || y >= v) return single(u + v);
    // [[x,y],v] = [x,[y,v]] + [[x,v],y]
    const x = u.slice(0, -y.length);
    const first = bilinear(single(x), commutator(y, v), commutator);
    return addMultiple(first, 1n, bilinear(commutator(x, v), single(y), commutator));
  }
  function commutator(u: Word, v: Word): Terms {
    const key = `${u},${v}`;
    const terms = known.get(key) ?? rewrite(u, v);
    known.set(key, terms);
    return terms;
  }
  return {
    vectorOf: (element) =>
      'word' in element
        ? single(element.word)
        : foldBracket(element.bracket, letterVector, (x, y) => bilinear(x, y, commutator)),
    multiples: (vector, generator) => [bilinear(letterVector(generator), vector, commutator)],
  };
}

/** A combination of brackets of one degree that is assumed to vanish. */
export interface HomogeneousRelation {
  readonly degree: number;
  readonly terms: readonly { readonly element: Element; readonly coefficient: bigint }[];
}

/** The ideal that homogeneous relations generate, degree by degree. */
export class Ideal {
  readonly algebra: FreeAlgebra;
  private readonly relations: readonly HomogeneousRelation[];
  private readonly caps: readonly number[];
  private readonly bases: Vector[][] = [[]];

  /** One cap for each generator. Where it is finite, every relation has a single degree in that generator. */
  constructor(algebra: FreeAlgebra, relations: readonly HomogeneousRelation[], caps: readonly number[]) {
    this.algebra = algebra;
    this.relations = relations;
    this.caps = caps;
  }

  private isKept(vector: Vector): boolean {
    const [word = ''] = vector.keys();
    return withinCaps(multiDegreeOf(lettersOf(word), this.caps.length), this.caps);
  }

  private vectorOf({ terms }: HomogeneousRelation): Vector {
    const vector: Vector = new Map();
    for (const { element, coefficient } of terms) addMultiple(vector, coefficient, this.algebra.vectorOf(element));
    return vector;
  }

  /** Spanned by the relations of this degree and the multiples of the degree before, which must be done. */
  *part(degree: number): Steps<Echelon> {
    const echelon = new Echelon();
    const below = degree > 0 ? this.bases[degree - 1] : [];
    for (const generator of this.caps.keys()) {
      for (const [place, vector] of below.entries()) {
        for (const multiple of this.algebra.multiples(vector, generator)) {
          if (this.isKept(multiple)) echelon.insert(multiple);
        }
        yield (generator + place / below.length) / this.caps.length;
      }
    }
    for (const relation of this.relations.filter((each) => each.degree === degree)) {
      const vector = this.vectorOf(relation);
      if (this.isKept(vector)) echelon.insert(vector);
    }
    this.bases[degree] = echelon.vectors;
    return echelon;
  }
}

/** Keeps the earliest rows that are independent modulo an ideal, and moves the other coefficients onto them. */
export class Reduction {
  /** The basis of the free series that it reduces. */
  readonly freeBasis: Series['basis'];
  private readonly generatorCount: number;
  private readonly ideal: Ideal;
  private readonly byDegree: ListedTerm[][] = [];
  /** By degree: the ideal, and the surviving elements tagged with their indices. */
  private readonly echelons: Echelon[] = [];
  /** The rows of the free series that survive. */
  private readonly indices: number[] = [];

  constructor(relations: readonly HomogeneousRelation[], spec: JobSpec, freeBasis: Series['basis']) {
    this.freeBasis = freeBasis;
    this.generatorCount = spec.generators.length;
    const algebra = freeBasis === 'words' ? freeAssociativeAlgebra() : freeLieAlgebra();
    this.ideal = new Ideal(algebra, relations, capsOf(spec));
  }

  *extend(free: Series): Steps<void> {
    for (let degree = this.byDegree.length; degree <= free.maxDegree; degree++) {
      this.byDegree[degree] = yield* this.termsOf(free, degree);
    }
  }

  /** Degrees past the finished ones get no rows: ask for them only where the series is proven to end. */
  series(maxDegree: number): Series {
    const byDegree = Array.from({ length: maxDegree + 1 }, (_, degree) => this.byDegree.at(degree) ?? []);
    return listedSeries(this.freeBasis, this.generatorCount, byDegree);
  }

  /** Degrees are asked for in order, from 0; one that was broken off may be asked again. */
  private *termsOf(free: Series, degree: number): Steps<ListedTerm[]> {
    const echelon = yield* asPart(this.ideal.part(degree), 0, 2);
    const survivors = new Map<number, Polynomial>();
    const { start, end } = free.rowsOfDegree(degree);
    for (let row = start; row < end; row++) {
      const vector = this.ideal.algebra.vectorOf(free.element(row)).set(`${TAG}${row}`, 1n);
      const coefficient = free.coefficient(row);
      if (echelon.insert(vector)) survivors.set(row, coefficient);
      else if (coefficient.length > 0) {
        for (const [survivor, factor] of combination(vector, `${TAG}${row}`)) {
          survivors.set(survivor, P.add(survivors.get(survivor) ?? P.ZERO, P.multiply(factor, coefficient)));
        }
      }
      yield (1 + (row - start) / (end - start)) / 2;
    }
    this.echelons[degree] = echelon;
    for (const row of survivors.keys()) this.indices.push(row);
    return [...survivors].map(([row, coefficient]) => ({ element: free.element(row), coefficient }));
  }

  basisRows(free: BasisRows): BasisRows {
    const index = (row: number): number => this.indices[row];
    return {
      index,
      leftFactor: (row) => free.leftFactor(index(row)),
      rightFactor: (row) => free.rightFactor(index(row)),
    };
  }

  /** An element of a finished degree as a combination of the rows with these indices. */
  rewrite(element: Element): Map<number, Polynomial> {
    const vector = this.ideal.algebra.vectorOf(element).set(TAG, 1n);
    this.echelons[foliageOf(element).length].reduce(vector);
    return combination(vector, TAG);
  }
}
