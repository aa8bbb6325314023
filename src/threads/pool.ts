import { proxy, releaseProxy, transfer, type Remote } from 'comlink';
import { InputError, type Diagnostic } from '../basics/input-error.ts';
import { runTask, type RunOptions, type Task, type TaskResult, type TaskRunner } from '../engine/jobs/tasks.ts';

const REPORT_MILLISECONDS = 50;

/** What a worker of the pool offers through comlink. */
export const poolApi = {
  /** The answer shows that this thread has started and listens. */
  ping: (): void => undefined,
  run(task: Task, onFraction: (fraction: number) => void): TaskResult | { diagnostic: Diagnostic } {
    let lastReport = performance.now();
    const report = (fraction: number): void => {
      if (performance.now() - lastReport < REPORT_MILLISECONDS) return;
      lastReport = performance.now();
      onFraction(fraction);
    };
    try {
      const result = runTask(task, report);
      const buffers = result.blocks.map(({ numerators }) => numerators.digits.buffer);
      return transfer(result, buffers);
    } catch (error) {
      // A thrown error would lose its diagnostic on the way.
      if (error instanceof InputError) return { diagnostic: error.diagnostic };
      throw error;
    } finally {
      (onFraction as Remote<typeof onFraction>)[releaseProxy]();
    }
  },
};

export type PoolApi = typeof poolApi;

/** A thread that serves `poolApi`. */
export interface PoolWorker {
  readonly api: Remote<PoolApi>;
  /** Rejects if the thread dies. */
  readonly failure: Promise<never>;
  terminate(): void;
}

interface PoolOptions {
  readonly spawn: () => PoolWorker;
  readonly size: number;
  readonly breakEvenSeconds: number;
  /** Tasks start while their bytes together stay within this; one task always may. */
  readonly memoryBudget: number;
}

/** WebAssembly memory never shrinks, so a worker that needed this much is replaced, unless its next task needs half of that. */
const RETIRING_BYTES = 150e6;
/** A worker that does not answer is replaced once. The second gets longer, in case the network is slow. */
const PATIENCE_SECONDS = [10, 40];

/** Stateless workers, started on demand. An abort terminates those at work on its tasks. */
export class WorkerPool implements TaskRunner {
  readonly breakEvenSeconds: number;
  private readonly options: PoolOptions;
  private readonly idle: PoolWorker[] = [];
  /** The most that a task of each worker has needed. */
  private readonly peaks = new WeakMap<PoolWorker, number>();
  private readonly waiting: { readonly bytes: number; readonly start: () => void }[] = [];
  /** For each task that has its turn, how to stop it. */
  private readonly running = new Set<{ readonly bytes: number; readonly stop: (reason: unknown) => void }>();

  constructor(options: PoolOptions) {
    this.options = options;
    this.breakEvenSeconds = options.breakEvenSeconds;
  }

  leavesRoom(bytes: number): boolean {
    return this.options.size > 1 && 1.5 * bytes <= this.options.memoryBudget;
  }

  async run(task: Task, options: RunOptions): Promise<TaskResult> {
    for (const [attempt, patience] of PATIENCE_SECONDS.entries()) {
      const result = await new Promise<TaskResult | undefined>((resolve, reject) => {
        const start = (): void => void this.start(task, options, patience).then(resolve, reject);
        this.waiting[attempt === 0 ? 'push' : 'unshift']({ bytes: options.bytes, start });
        this.admit();
      });
      if (result) return result;
    }
    throw new Error('A worker did not start, and neither did the one that replaced it.');
  }

  /** Ends all workers. Tasks that were not finished are rejected or dropped. */
  close(): void {
    this.waiting.length = 0;
    for (const { stop } of this.running) stop(new Error('The pool of workers was closed.'));
    for (const worker of this.idle.splice(0)) worker.terminate();
  }

  private admit(): void {
    while (this.waiting.length > 0 && this.running.size < this.options.size) {
      const used = [...this.running].reduce((sum, { bytes }) => sum + bytes, 0);
      const next = this.waiting.findIndex(({ bytes }) => used === 0 || used + bytes <= this.options.memoryBudget);
      if (next < 0) return;
      this.waiting.splice(next, 1)[0].start();
    }
  }

  private retire(nextBytes = 0): void {
    for (const worker of this.idle.splice(0)) {
      if ((this.peaks.get(worker) ?? 0) < Math.max(RETIRING_BYTES, 2 * nextBytes)) this.idle.push(worker);
      else worker.terminate();
    }
  }

  /** Undefined if the worker gives no sign of life within `patience` seconds. */
  private async start(
    task: Task,
    { bytes, signal, onFraction }: RunOptions,
    patience: number,
  ): Promise<TaskResult | undefined> {
    signal?.throwIfAborted();
    this.retire(bytes);
    const worker = this.idle.pop() ?? this.options.spawn();
    const turn: { bytes: number; stop: (reason: unknown) => void } = { bytes, stop: () => undefined };
    const stopped = new Promise<never>((_, reject) => (turn.stop = reject));
    const abort = (): void => turn.stop(signal?.reason);
    this.running.add(turn);
    signal?.addEventListener('abort', abort);
    let reusable = false;
    // Ticks are counted, not the time: while this thread is busy or asleep, it cannot hear the answer.
    let ticker: ReturnType<typeof setInterval> | undefined;
    const silence = new Promise<undefined>((resolve) => {
      ticker = setInterval(() => --patience === 0 && resolve(undefined), 1000);
    });
    try {
      void worker.api.ping().then(() => clearInterval(ticker));
      const outcome = await Promise.race([worker.api.run(task, proxy(onFraction)), worker.failure, stopped, silence]);
      if (!outcome) return undefined;
      if ('diagnostic' in outcome) throw new InputError(outcome.diagnostic);
      reusable = true;
      this.peaks.set(worker, Math.max(bytes, this.peaks.get(worker) ?? 0));
      return outcome;
    } finally {
      clearInterval(ticker);
      signal?.removeEventListener('abort', abort);
      if (reusable) this.idle.push(worker);
      else worker.terminate();
      this.running.delete(turn);
      this.admit();
      this.retire();
    }
  }
}
