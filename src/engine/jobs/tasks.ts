import { totalOf } from '../../algebra/multi-degree.ts';
import type { LieBasis } from '../bases/tables.ts';
import type { Block } from '../coefficients.ts';
import { toCoordinates, type WordBlock } from '../coordinates/coordinates.ts';
import { expandIntoWords, planIn, type Expansion } from '../words/expand.ts';
import { isLieBlock } from '../words/lie-test.ts';
import { MultiDegreeShapes } from '../words/shapes.ts';

/** A piece of a job that needs nothing but itself, so that any worker can take it. */
export type Task =
  | { readonly kind: 'trial'; readonly expansion: Expansion }
  | { readonly kind: 'words'; readonly expansion: Expansion; readonly testLie: boolean }
  | { readonly kind: 'coordinates'; readonly basis: LieBasis; readonly blocks: readonly WordBlock[] };

export interface TaskResult {
  readonly blocks: readonly Block[];
  /** The lowest degree whose words were tested and are no Lie element. */
  readonly notLieAt?: number;
}

export interface RunOptions {
  readonly bytes: number;
  readonly signal?: AbortSignal;
  readonly onFraction: (fraction: number) => void;
}

/** Runs tasks elsewhere, starting them in the order in which they are given. */
export interface TaskRunner {
  /** Less work than this is better done in the calling thread. */
  readonly breakEvenSeconds: number;
  run(task: Task, options: RunOptions): Promise<TaskResult>;
  /** Whether smaller tasks can run beside one of this size. */
  leavesRoom?(bytes: number): boolean;
}

export function runTask(task: Task, onFraction?: (fraction: number) => void): TaskResult {
  if (task.kind === 'coordinates') {
    const blocks = task.blocks.flatMap(
      (block, done) =>
        toCoordinates(task.basis, block, 'auto', (fraction) => onFraction?.((done + fraction) / task.blocks.length)) ??
        [],
    );
    return { blocks };
  }
  if (task.kind === 'trial') {
    planIn(new MultiDegreeShapes(task.expansion.caps), task.expansion);
    return { blocks: [] };
  }
  const blocks = expandIntoWords(task.expansion, 'auto', onFraction);
  blocks.sort((a, b) => totalOf(a.multiDegree) - totalOf(b.multiDegree));
  const failing = task.testLie ? blocks.find((block) => !isLieBlock(block)) : undefined;
  return { blocks, notLieAt: failing && totalOf(failing.multiDegree) };
}
