import type { Cost } from './costs.ts';
import type { Progress } from './job-spec.ts';
import { runTask, type Task, type TaskResult, type TaskRunner } from './tasks.ts';

export interface CostedTask extends Cost {
  readonly task: Task;
}

/** Independent tasks, largest first, and the stretch of a degree's progress that they fill. */
export interface Step {
  readonly degree: number;
  readonly tasks: readonly CostedTask[];
  readonly from: number;
  readonly to: number;
}

/** Work that hands out its steps and gets their results, so that it can run with or without threads. */
export type Work<Result = void> = Generator<Step, Result, readonly TaskResult[]>;

export interface JobOptions {
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

/** Once workers run, a step of this share of the break-even time is worth sending too. */
const EARLY_SHARE = 0.5;
/** How long the calling thread computes before it lets messages in, such as the one that cancels. */
const PAUSE_MILLISECONDS = 25;

function secondsOf({ tasks }: Step): number {
  return tasks.reduce((sum, task) => sum + task.seconds, 0);
}

/** Returns the function through which each task reports how far it is. */
function progressOf(step: Step, onProgress: JobOptions['onProgress']): (task: number, fraction: number) => void {
  const total = secondsOf(step);
  const fractions = step.tasks.map(() => 0);
  let done = 0;
  return (task, fraction) => {
    if (fraction < fractions[task]) return;
    done += ((fraction - fractions[task]) * step.tasks[task].seconds) / total;
    fractions[task] = fraction;
    onProgress?.({ degree: step.degree, fraction: Math.min(1, step.from + (step.to - step.from) * done) });
  };
}

function runHere(step: Step, index: number, report: (task: number, fraction: number) => void): TaskResult {
  const result = runTask(step.tasks[index].task, (fraction) => report(index, fraction));
  report(index, 1);
  return result;
}

export function runStepNow(step: Step, onProgress: JobOptions['onProgress']): TaskResult[] {
  const report = progressOf(step, onProgress);
  return step.tasks.map((_, index) => runHere(step, index, report));
}

/** Returns a function that gives the event loop a turn when one is due, and throws once the signal is aborted. */
export function periodicPause(signal: AbortSignal | undefined): () => Promise<void> {
  let lastPause = performance.now();
  return async () => {
    if (performance.now() - lastPause > PAUSE_MILLISECONDS) {
      await new Promise((resolve) => setTimeout(resolve, 0));
      lastPause = performance.now();
    }
    signal?.throwIfAborted();
  };
}

/** Runs the steps of one stretch of a job, in the calling thread or with a runner. */
export class StepRunner {
  readonly pause: () => Promise<void>;
  private readonly runner: TaskRunner | undefined;
  private readonly onProgress: (progress: Progress) => void;
  private readonly stopper = new AbortController();
  private readonly signal: AbortSignal | undefined;
  private readonly abort = (): void => this.stopper.abort(this.signal?.reason);
  /** The degree whose progress is reported. */
  private degree = 0;
  private readonly early = new Map<number, Promise<TaskResult[]>>();

  constructor(runner: TaskRunner | undefined, { signal, onProgress }: JobOptions) {
    this.runner = runner;
    this.pause = periodicPause(signal);
    this.onProgress = (progress) => {
      if (progress.degree === this.degree) onProgress?.(progress);
    };
    this.signal = signal;
    signal?.addEventListener('abort', this.abort);
  }

  /** Hands over the steps of later degrees now, so that they are computed while the earlier ones are read. */
  startEarly(steps: readonly Step[]): void {
    const { runner } = this;
    if (!runner || steps.reduce((sum, step) => sum + secondsOf(step), 0) < runner.breakEvenSeconds) return;
    for (const step of steps) {
      if (secondsOf(step) < EARLY_SHARE * runner.breakEvenSeconds) continue;
      const results = this.handOver(step, runner);
      // A failure is thrown when its degree is reached.
      results.catch(() => undefined);
      this.early.set(step.degree, results);
    }
  }

  async run(step: Step): Promise<TaskResult[]> {
    this.degree = step.degree;
    const early = this.early.get(step.degree);
    this.early.delete(step.degree);
    if (early) return early;
    if (this.runner && secondsOf(step) >= this.runner.breakEvenSeconds) return this.handOver(step, this.runner);
    const report = progressOf(step, this.onProgress);
    const results: TaskResult[] = [];
    for (let index = 0; index < step.tasks.length; index++) {
      await this.pause();
      results.push(runHere(step, index, report));
    }
    return results;
  }

  /** Ends the tasks that are still under way. */
  stop(): void {
    this.signal?.removeEventListener('abort', this.abort);
    this.abort();
  }

  private handOver(step: Step, runner: TaskRunner): Promise<TaskResult[]> {
    const report = progressOf(step, this.onProgress);
    return Promise.all(
      step.tasks.map(async ({ task, bytes }, index) => {
        const onFraction = (fraction: number): void => report(index, fraction);
        const result = await runner.run(task, { bytes, signal: this.stopper.signal, onFraction });
        report(index, 1);
        return result;
      }),
    );
  }
}
