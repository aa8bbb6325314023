import { countsByMultiDegree, type MultiDegreeCount } from '../../algebra/counts.ts';
import { toText } from '../../algebra/scalars/rational.ts';
import type { StageTimes } from '../../engine/jobs/job-spec.ts';
import { goldbergRows } from '../../formats/text/goldberg.ts';
import type { Context } from '../../threads/protocol.ts';

interface Statistics {
  /** None for approximate coefficients. */
  readonly denominator?: string;
  readonly times: StageTimes;
  /** In the highest finished degree. */
  readonly byMultiDegree: readonly MultiDegreeCount[];
}

export function figures({ answer: { series, exact }, times }: Context): Statistics {
  const denominator = exact ? `${series.commonDenominator()}` : undefined;
  return { denominator, times, byMultiDegree: countsByMultiDegree(series) };
}

/** The first `count` rows of Goldberg's table up to the degree asked for, and whether it has more. */
export function goldberg(
  { answer }: Context,
  count: number,
): { rows: { runs: string; word: string; coefficient: string }[]; more: boolean } {
  const rows = [];
  for (const { runs, coefficient } of goldbergRows(answer.maxDegree)) {
    if (rows.length === count) return { rows, more: true };
    const word = runs.map((run, place) => 'AB'.charAt(place % 2).repeat(run)).join('');
    rows.push({ runs: runs.join(', '), word, coefficient: toText(coefficient) });
  }
  return { rows, more: false };
}
