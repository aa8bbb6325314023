import { proxy, wrap, type Remote } from 'comlink';
import type { Limits } from '../../questions/solving/limits.ts';
import type { Workforce } from '../../threads/browser-pool.ts';
import type { Update } from '../../threads/protocol.ts';
import type { SessionApi } from '../../threads/session-api.ts';

/** A tab whose heaps near 4 GB ends without an error, and a phone ends one that takes much less. */
const COMPUTER = { bytes: 2.5e9, shareOfMemory: 0.5, assumedGigabytes: 8, threads: 8 };
const HANDHELD = { bytes: 1e9, shareOfMemory: 0.25, assumedGigabytes: 2, threads: 4 };

/** What a job may take in this tab. */
export function tabLimits(): Limits {
  // An iPad calls itself a Macintosh, and only Chromium tells the device's memory.
  const device =
    /Mobi|Android/.test(navigator.userAgent) || matchMedia('(pointer: coarse)').matches ? HANDHELD : COMPUTER;
  const { deviceMemory = device.assumedGigabytes } = navigator as { deviceMemory?: number };
  return {
    bytes: Math.min(device.bytes, device.shareOfMemory * deviceMemory * 1e9),
    threads: Math.min(device.threads, navigator.hardwareConcurrency || 2),
  };
}

/** A script that could not be fetched gives a plain event. */
const causeOf = (event: ErrorEvent): string => event.message || 'its code could not be loaded';

/** The workers of one session's pool. They talk to the session's worker directly. */
class PoolWorkers implements Workforce {
  private readonly endings = new Map<number, () => void>();
  /** A request for a worker can still be on its way when the session ends. */
  private closed = false;

  start(id: number, port: MessagePort): Promise<string | undefined> {
    if (this.closed) return Promise.resolve(undefined);
    return new Promise((resolve) => {
      const worker = new Worker(new URL('../../threads/pool-worker.ts', import.meta.url), { type: 'module' });
      worker.onerror = (event) => resolve(`A worker has stopped (${causeOf(event)}).`);
      worker.postMessage(undefined, [port]);
      this.endings.set(id, () => {
        worker.terminate();
        resolve(undefined);
      });
    });
  }

  stop(id: number): void {
    this.endings.get(id)?.();
    this.endings.delete(id);
  }

  close(): void {
    this.closed = true;
    for (const id of this.endings.keys()) this.stop(id);
  }
}

/** One session's worker, from its start to its end. */
export class Connection {
  private readonly worker: Worker;
  private readonly api: Remote<SessionApi>;
  private readonly waiting = new Set<(value: undefined) => void>();
  private readonly pool = new PoolWorkers();
  private closed = false;

  constructor(worker: Worker, onUpdate: (update: Update) => void, onDeath: (cause: string) => void) {
    this.worker = worker;
    this.api = wrap<SessionApi>(worker);
    this.worker.onerror = (event) => {
      this.close();
      onDeath(causeOf(event));
    };
    void this.api.open(
      tabLimits(),
      proxy((update) => {
        if (!this.closed) onUpdate(update);
      }),
      proxy(this.pool),
    );
  }

  /** Gives undefined if the worker ends before it answers. */
  send<T>(call: (api: Remote<SessionApi>) => Promise<T>): Promise<T | undefined> {
    if (this.closed) return Promise.resolve(undefined);
    return new Promise((resolve, reject) => {
      this.waiting.add(resolve);
      void call(this.api)
        .then(resolve, reject)
        .finally(() => this.waiting.delete(resolve));
    });
  }

  close(): void {
    this.closed = true;
    this.worker.terminate();
    this.pool.close();
    for (const resolve of this.waiting) resolve(undefined);
  }
}
