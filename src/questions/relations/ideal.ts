import { multiDegreeOf, withinCaps } from '../../algebra/multi-degree.ts';
import * as P from '../../algebra/scalars/polynomial.ts';
import type { Polynomial } from '../../algebra/scalars/polynomial.ts';
import * as Q from '../../algebra/scalars/rational.ts';
import type { BasisRows, ListedTerm, Series } from '../../algebra/series.ts';
import { foliageOf, lettersOf, type Element } from '../../algebra/word.ts';
import type { JobSpec } from '../../engine/jobs/job-spec.ts';
import { addMultiple, Echelon, TAG, type Vector } from './echelon.ts';
import { freeAssociativeAlgebra, freeLieAlgebra, type FreeAlgebra } from './free-algebra.ts';
import { Reduction, type Steps } from './reduction.ts';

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

export const capsOf = (spec: JobSpec): readonly number[] => spec.caps ?? spec.generators.map(() => Infinity);

/** Reads own·element + sum of c·survivor = 0, as elimination left it in the tags. */
function combination(tags: Vector, ownTag: string): Map<number, Polynomial> {
  const own = tags.get(ownTag) ?? 1n;
  const others = [...tags].filter(([tag]) => tag !== ownTag);
  return new Map(others.map(([tag, value]) => [Number(tag.slice(TAG.length)), P.constant(Q.rational(-value, own))]));
}

/** Keeps the earliest rows that are independent modulo an ideal, and moves the other coefficients onto them. */
export class IdealReduction extends Reduction {
  private readonly ideal: Ideal;
  /** By degree: the ideal, and the surviving elements tagged with their indices. */
  private readonly echelons: Echelon[] = [];
  /** The rows of the free series that survive. */
  private readonly indices: number[] = [];

  constructor(relations: readonly HomogeneousRelation[], spec: JobSpec, freeBasis: Series['basis']) {
    super(freeBasis, freeBasis, spec.generators.length);
    const algebra = freeBasis === 'words' ? freeAssociativeAlgebra() : freeLieAlgebra();
    this.ideal = new Ideal(algebra, relations, capsOf(spec));
  }

  protected *termsOf(free: Series, degree: number): Steps<ListedTerm[]> {
    const building = this.ideal.part(degree);
    let step = building.next();
    for (; !step.done; step = building.next()) yield step.value / 2;
    const echelon = step.value;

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

  override basisRows(free: BasisRows): BasisRows {
    const index = (row: number): number => this.indices[row];
    return {
      index,
      leftFactor: (row) => free.leftFactor(index(row)),
      rightFactor: (row) => free.rightFactor(index(row)),
    };
  }

  override rewrite(element: Element): Map<number, Polynomial> {
    const vector = this.ideal.algebra.vectorOf(element).set(TAG, 1n);
    this.echelons[foliageOf(element).length].reduce(vector);
    return combination(vector, TAG);
  }
}
