import type { Expression } from '../algebra/expression/tree.ts';
import type { Polynomial } from '../algebra/scalars/polynomial.ts';
import type { Series } from '../algebra/series.ts';
import type { JobSpec } from '../engine/jobs/job-spec.ts';
import type { Grading } from './grading/grading.ts';
import type { OperatorSpec } from './operators/job.ts';
import type { Reading } from './reading/reading.ts';
import type { Relations } from './relations/relations.ts';

/** One job of the engine, and the ideal that its series then goes through; or one evaluation under rules. */
export interface Run {
  readonly reading: Reading;
  readonly spec: JobSpec;
  /** The formula's sides, in the letters of `spec`. */
  readonly sides: readonly Expression[];
  readonly relations?: Relations;
  /** Under rules, this is computed in the engine's place. */
  readonly operators?: OperatorSpec & {
    readonly hasWordLetters: boolean;
    /** Whether it is a Lie series under a bracket table. */
    readonly isLinear: boolean;
  };
  /** Absent if the degree counts letters, or if that comes to the same. */
  readonly grading?: Grading;
  /** A constant term that is kept out of the job, so that the rest can stand in a Lie basis. */
  readonly constant?: Polynomial;
  /** Under the relations the series is proven to have no term of more letters, so the job may stop there. */
  readonly lastDegree?: number;
  /** Whether that may hold of the series alone, and not of all brackets of the generators. */
  readonly hasLongerBrackets?: boolean;
}

/** The most letters that the job computes for a degree. */
export function computedDegree(
  { lastDegree = Infinity, grading, operators, hasLongerBrackets }: Run,
  degree: number,
): number {
  return Math.min(grading?.letters[degree] ?? degree, operators || hasLongerBrackets ? Infinity : lastDegree);
}

/** The number of letters above which the run's series is proven to have no term. */
export function provenEnd({ lastDegree, relations, spec }: Run, series: Series): number | undefined {
  if (lastDegree !== undefined) return lastDegree;
  if (relations?.kind !== 'ideal' || !spec.knownLie) return undefined;
  for (let degree = 2; degree <= series.maxDegree; degree++) {
    const { start, end } = series.rowsOfDegree(degree);
    if (start === end) return degree - 1;
  }
  return undefined;
}
