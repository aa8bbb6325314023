import type { Cost, Task, TaskResult } from './tasks.ts';

export interface PlannedTask extends Cost {
  readonly task: Task;
}

/** Independent tasks, largest first, and the stretch of a degree's progress that they fill. */
export interface Step {
  readonly degree: number;
  readonly tasks: readonly PlannedTask[];
  readonly from: number;
  readonly to: number;
}

/** Work that hands out its steps and gets their results, so that it can run with or without threads. */
export type Work<Result = void> = Generator<Step, Result, readonly TaskResult[]>;
