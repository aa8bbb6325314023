import type { Polynomial } from '../../algebra/scalars/polynomial.ts';
import { listedSeries, type BasisRows, type BasisSeries, type ListedTerm, type Series } from '../../algebra/series.ts';
import type { Element } from '../../algebra/word.ts';

/** Long work in short steps, between which a caller may pause or stop. Each yields the fraction that is done. */
export type Steps<Result> = Generator<number, Result>;

export function finish<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** The steps as one of `count` equal parts of a larger work, after `done` others. */
export function* asPart<Result>(steps: Steps<Result>, done: number, count: number): Steps<Result> {
  let step = steps.next();
  for (; !step.done; step = steps.next()) yield (done + step.value) / count;
  return step.value;
}

/** Carries a series of the free algebra into an algebra with relations, and keeps the finished degrees. */
export abstract class Reduction {
  /** The basis of the free series that it reduces. */
  readonly freeBasis: Series['basis'];
  private readonly basis: Series['basis'];
  private readonly generatorCount: number;
  private readonly byDegree: ListedTerm[][] = [];

  constructor(freeBasis: Series['basis'], basis: Series['basis'], generatorCount: number) {
    this.freeBasis = freeBasis;
    this.basis = basis;
    this.generatorCount = generatorCount;
  }

  /** Degrees are asked for in order, from 0; one that was broken off may be asked again. */
  protected abstract termsOf(free: BasisSeries, degree: number): Steps<ListedTerm[]>;

  /** Only if the terms are rows of the free series. */
  basisRows?(free: BasisRows): BasisRows;

  /** An element of a finished degree as a combination of the rows with these indices, if its degree fixes them. */
  rewrite?(element: Element): Map<number, Polynomial>;

  *extend(free: BasisSeries): Steps<void> {
    for (let degree = this.byDegree.length; degree <= free.maxDegree; degree++) {
      this.byDegree[degree] = yield* this.termsOf(free, degree);
    }
  }

  /** Degrees past the finished ones get no rows: ask for them only where the series is proven to end. */
  series(maxDegree: number): Series {
    const byDegree = Array.from({ length: maxDegree + 1 }, (_, degree) => this.byDegree.at(degree) ?? []);
    return listedSeries(this.basis, this.generatorCount, byDegree);
  }
}
