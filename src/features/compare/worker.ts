import type { BasisChoice } from '../../algebra/basis-names.ts';
import { InputError } from '../../basics/input-error.ts';
import { LONGEST_LATEX } from '../../notation/latex.ts';
import type { Answer } from '../../questions/solving/answer.ts';
import { prepare } from '../../questions/solving/question.ts';
import { Solver } from '../../questions/solving/solver.ts';
import type { Context } from '../../threads/protocol.ts';
import { terms, type Term } from '../formula/worker.ts';

/** Several bases start together, so each gets a share of what a job may take unasked. */
const QUICK_SECONDS = 1;
export type Column =
  | { readonly state: 'done'; readonly dimension: number; readonly nonZero: number; readonly terms: readonly Term[] }
  | { readonly state: 'long'; readonly seconds: number }
  | { readonly state: 'unavailable'; readonly reason: string }
  | { readonly state: 'cancelled' };

export interface ColumnRequest {
  readonly basis: BasisChoice;
  readonly degree: number;
  /** How many terms are wanted as LaTeX. */
  readonly count: number;
  /** The user has agreed to wait. */
  readonly confirmed: boolean;
}

const running = new Map<BasisChoice, AbortController>();
/** One basis at a time, since each may take all the memory that is free. */
let queue: Promise<unknown> = Promise.resolve();

function columnOf(context: Context, answer: Answer, { basis, degree, count }: ColumnRequest): Column {
  const { series } = answer;
  if (series.basis !== basis) {
    const reason = series.basis === 'words' ? 'The expression is no Lie element.' : 'A bracket table needs no basis.';
    return { state: 'unavailable', reason };
  }
  // The samples are in a basis, even if the series is compact.
  const { start, end } = answer.samples[0].rowsOfDegree(degree);
  const first = terms({ ...context, answer }, degree, { count, characters: LONGEST_LATEX });
  const fitting = first.filter(({ latex }, place) => place < first.length - 1 || latex.length < LONGEST_LATEX);
  return { state: 'done', dimension: end - start, nonZero: series.nonZeroCount(degree), terms: fitting };
}

/** One degree in one basis. It takes the place of an earlier request for that basis. */
export async function column(context: Context, request: ColumnRequest): Promise<Column> {
  const { answer, settings, limits, runner } = context;
  const { basis, degree, confirmed } = request;
  running.get(basis)?.abort();
  if (basis === answer.series.basis && degree <= answer.series.maxDegree) return columnOf(context, answer, request);
  const controller = new AbortController();
  const { signal } = controller;
  running.set(basis, controller);
  try {
    // The page's own result stays in memory meanwhile.
    const question = prepare({ ...settings, basis, N: degree }, { ...limits, bytes: limits.bytes / 2 });
    const { seconds } = question.estimate;
    if (seconds > QUICK_SECONDS && !confirmed) return { state: 'long', seconds };
    const solving = queue.then(async () => {
      signal.throwIfAborted();
      let last = answer;
      for await (const next of new Solver(runner).solve(question, { signal })) last = next;
      return columnOf(context, last, request);
    });
    queue = solving.catch(() => undefined);
    return await solving;
  } catch (error) {
    if (signal.aborted) return { state: 'cancelled' };
    if (error instanceof InputError) return { state: 'unavailable', reason: error.message };
    throw error;
  }
}

export function cancel(_: Context, basis: BasisChoice): null {
  running.get(basis)?.abort();
  return null;
}
