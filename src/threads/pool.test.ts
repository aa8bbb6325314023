import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { InputError } from '../basics/input-error.ts';
import { WorkerPool } from './pool.ts';

/** A pool of pretend workers whose tasks, here just names, end when the test says so. */
function setUp(size, memoryBudget, mute = 0) {
  const running = new Map();
  const workers = [];
  const spawn = () => {
    const worker = { terminated: false, terminate: () => (worker.terminated = true) };
    worker.failure = new Promise((_, reject) => (worker.die = reject));
    const ping = () => new Promise((answer) => workers.indexOf(worker) >= mute && answer());
    worker.api = { ping, run: (name) => new Promise((finish) => running.set(name, finish)) };
    workers.push(worker);
    return worker;
  };
  const pool = new WorkerPool({ spawn, size, memoryBudget });
  const run = (name, bytes = 1, signal = undefined) => pool.run(name, { bytes, signal, onFraction: () => {} });
  return { pool, run, running, workers };
}

describe('the pool', () => {
  it('runs no more at once than its size and its memory allow, and reuses workers', async () => {
    const { run, running, workers } = setUp(2, 10);
    const results = [run('huge', 50), run('large', 8), run('medium', 5), run('small', 2)];
    expect([...running.keys()]).toEqual(['huge']);
    running.get('huge')({ blocks: [] });
    await results[0];
    expect([...running.keys()]).toEqual(['huge', 'large', 'small']);
    expect(workers).toHaveLength(2);
  });

  it('terminates the workers of an aborted job, drops its waiting tasks and serves the next', async () => {
    const { run, running, workers } = setUp(1, 10);
    const controller = new AbortController();
    const stale = ['first', 'second', 'third'].map((name) => run(name, 1, controller.signal));
    controller.abort(new Error('cancelled'));
    void run('fresh');
    expect((await Promise.allSettled(stale)).map(({ reason }) => reason.message)).toEqual(
      new Array(3).fill('cancelled'),
    );
    expect([...running.keys()]).toEqual(['first', 'fresh']);
    expect(workers.map((worker) => worker.terminated)).toEqual([true, false]);
  });

  it('keeps a worker with much memory only for a task that needs about as much', async () => {
    const { run, running, workers } = setUp(1, 1e10);
    const results = [run('first', 900e6), run('alike', 600e6), run('third', 400e6)];
    for (const [place, name] of ['first', 'alike', 'third'].entries()) {
      expect(workers).toHaveLength(place < 2 ? 1 : 2);
      running.get(name)({ blocks: [] });
      await results[place];
    }
    expect(workers.map((worker) => worker.terminated)).toEqual([true, true]);
  });

  it('reports a worker that dies and replaces it', async () => {
    const { run, running, workers } = setUp(1, 10);
    const [doomed, next] = [run('doomed'), run('next')];
    workers[0].die(new Error('out of memory'));
    await expect(doomed).rejects.toThrow('out of memory');
    running.get('next')({ blocks: [] });
    expect(await next).toEqual({ blocks: [] });
    expect(workers).toHaveLength(2);
  });

  it('replaces a worker that never starts, and lets one that has started take its time', async () => {
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    const { run, running, workers } = setUp(1, 10, 1);
    const result = run('slow');
    await vi.advanceTimersByTimeAsync(3_600_000);
    expect(workers.map((worker) => worker.terminated)).toEqual([true, false]);
    running.get('slow')({ blocks: [] });
    expect(await result).toEqual({ blocks: [] });
  });

  it('gives up with a word when no worker starts, however many tasks wait', async () => {
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    const { run } = setUp(1, 10, Infinity);
    const failures = [];
    for (let task = 0; task < 100; task++) run(task).catch(({ message }) => failures.push(message));
    await vi.advanceTimersByTimeAsync(100_000);
    expect(failures[0]).toContain('did not start');
  });

  it('turns a diagnostic back into an InputError', async () => {
    const { run, running } = setUp(1, 10);
    const result = run('bad');
    running.get('bad')({ diagnostic: { kind: 'too-large', message: 'Too large.' } });
    await expect(result).rejects.toThrow(InputError);
  });
});
