import { availableParallelism, totalmem } from 'node:os';
import { Worker } from 'node:worker_threads';
import { wrap } from 'comlink';
import nodeEndpoint from 'comlink/dist/umd/node-adapter.js';
import { heapIsFull } from '../engine/node-heap.ts';
import { WorkerPool, type PoolApi, type PoolWorker } from '../threads/pool.ts';

const MAX_WORKERS = 16;
/** A thread takes some 60 ms to start, and then has to warm up. */
const BREAK_EVEN_SECONDS = 0.25;
/** The rest of the machine's memory is left to the finished degrees. */
const MEMORY_SHARE = 0.3;

function spawn(): PoolWorker {
  // The build puts this file beside the command.
  const worker = new Worker(new URL(/* @vite-ignore */ './pool-worker.cjs', import.meta.url));
  const failure = new Promise<never>((_, reject) => {
    worker.once('error', (error: NodeJS.ErrnoException) =>
      reject(error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? heapIsFull() : error),
    );
    worker.once('messageerror', reject);
    worker.once('exit', (status) => reject(new Error(`A worker ended with the status ${status}.`)));
  });
  return { api: wrap<PoolApi>(nodeEndpoint(worker)), failure, terminate: () => void worker.terminate() };
}

/** Its workers keep the process alive until it is closed. */
export function createNodePool(): WorkerPool {
  const size = Math.min(availableParallelism(), MAX_WORKERS);
  return new WorkerPool({ spawn, size, breakEvenSeconds: BREAK_EVEN_SECONDS, memoryBudget: MEMORY_SHARE * totalmem() });
}
