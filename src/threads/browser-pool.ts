import { transfer, wrap, type Remote } from 'comlink';
import type { Limits } from '../questions/solving/limits.ts';
import { WorkerPool, type PoolApi, type PoolWorker } from './pool.ts';

/** The page starts and ends the pool's workers: in Firefox, `new Worker` inside a worker sometimes never returns. */
export interface Workforce {
  /** Starts a worker that serves on the port. Resolves when it has ended, with the cause if it died. */
  start(id: number, port: MessagePort): Promise<string | undefined>;
  stop(id: number): void;
}

/** All workers of a tab share its memory, and the rest is left to the finished degrees. */
const MEMORY_SHARE = 0.6;
/** Low, because the calling thread cannot hear Cancel in the middle of a task. */
const BREAK_EVEN_SECONDS = 0.1;

export function createBrowserPool(workforce: Remote<Workforce>, { bytes, threads }: Limits): WorkerPool {
  let spawned = 0;
  const spawn = (): PoolWorker => {
    const id = spawned++;
    const { port1, port2 } = new MessageChannel();
    const failure = workforce.start(id, transfer(port2, [port2])).then((cause) => Promise.reject(new Error(cause)));
    const terminate = (): void => {
      port1.close();
      void workforce.stop(id);
    };
    return { api: wrap<PoolApi>(port1), failure, terminate };
  };
  return new WorkerPool({
    spawn,
    size: threads,
    breakEvenSeconds: BREAK_EVEN_SECONDS,
    memoryBudget: MEMORY_SHARE * bytes,
  });
}
