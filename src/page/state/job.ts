import type { Progress } from '../../engine/jobs/job-spec.ts';
import type { Reading } from '../../questions/reading/reading.ts';
import { jobKeys } from '../../settings/keys/job.ts';
import type { Ending, Request, Result, Update } from '../../threads/protocol.ts';
import { Connection } from './connection.ts';
import { settingsStore } from './settings.ts';
import { createStore, useStore } from './store.ts';
import { typingStore } from './typing.ts';

export interface JobState {
  /** The number of the latest request. */
  readonly ticket: number;
  /** How the latest request ended; undefined while it runs. */
  readonly ending?: Ending;
  readonly progress?: Progress;
  /** The running request has given no news for a long time. */
  readonly silent?: boolean;
  /** The last settings that could be read. */
  readonly reading?: Reading;
  /** The last good result. It answers the latest request if it has its `ticket`. */
  readonly result?: Result;
}

/** How long a worker that ignores a message is given at least, before it is replaced. */
const PATIENCE_MILLISECONDS = 1500;
/** A long step and a worker that is lost look alike, so after this long the user is told and decides. */
const SILENCE_MILLISECONDS = 20_000;

export const jobStore = createStore<JobState>({ ticket: 0 });

let startWorker: () => Worker;
let connection: Connection | undefined;
let watchdog: number | undefined;
let silence: number | undefined;
/** Whether the worker has a request that has not ended. */
let busy = false;
/** What the finished degrees have cost, and would cost again in a new worker. */
let invested = { jobKey: '', milliseconds: 0 };

function change(changes: Partial<JobState>): void {
  const job = { ...jobStore.get(), silent: false, ...changes };
  clearTimeout(silence);
  if (!job.ending && !job.silent) silence = window.setTimeout(() => change({ silent: true }), SILENCE_MILLISECONDS);
  jobStore.set(job);
}

export function useJob<Part>(pick: (job: JobState) => Part): Part {
  return useStore(jobStore, pick);
}

export function useResult(): Result | undefined {
  return useJob((job) => job.result);
}

export function currentConnection(): Connection | undefined {
  return connection;
}

function receive({ ticket, reading, progress, result, ending }: Update): void {
  const job = jobStore.get();
  if (result) {
    const earlier = invested.jobKey === result.jobKey ? invested.milliseconds : 0;
    invested = { jobKey: result.jobKey, milliseconds: Math.max(earlier, result.milliseconds) };
  }
  // Updates come in order, so a result is never older than the one shown, and it is the one that the worker holds.
  if (ticket !== job.ticket) {
    if (result) change({ result });
    return;
  }
  if (reading ?? ending) clearTimeout(watchdog);
  if (ending) busy = false;
  change({
    reading: reading ?? job.reading,
    progress: progress ?? job.progress,
    result: result ?? job.result,
    ending: job.ending ?? ending,
  });
}

function dropWorker(): void {
  clearTimeout(watchdog);
  connection?.close();
  connection = undefined;
  busy = false;
  invested = { jobKey: '', milliseconds: 0 };
}

function reportDeath(cause: string): void {
  dropWorker();
  const message = `The worker that computes has stopped (${cause}). A new one takes over from here.`;
  change({ ending: { phase: 'failed', diagnostic: { kind: 'fault', message } } });
}

/** A worker deep in one long step hears no message. It is worth waiting for as long as its results took. */
function replaceIfStuck(then: () => void): void {
  clearTimeout(watchdog);
  if (!busy) return;
  watchdog = window.setTimeout(
    () => {
      dropWorker();
      then();
    },
    Math.max(PATIENCE_MILLISECONDS, invested.milliseconds),
  );
}

function ask(options: Pick<Request, 'confirmed' | 'until'>): void {
  const { settings, problems } = settingsStore.get();
  const ticket = jobStore.get().ticket + 1;
  const diagnostic = problems.find(({ kind, key = '' }) => kind === 'bad-value' && Object.hasOwn(jobKeys, key));
  change({ ticket, progress: undefined, ending: diagnostic && { phase: 'failed', diagnostic } });
  if (diagnostic) {
    clearTimeout(watchdog);
    void connection?.send((api) => api.cancel());
    return;
  }
  replaceIfStuck(() => ask(options));
  busy = true;
  connection ??= new Connection(startWorker(), receive, reportDeath);
  void connection.send((api) => api.ask({ ticket, settings, ...options }));
}

/** Starts or resumes the job, however long it is. */
export function startJob(): void {
  ask({ confirmed: true });
}

/** Asks again after a failure. */
export function retryJob(): void {
  ask({ confirmed: false });
}

export function cancelJob(): void {
  const { ticket } = jobStore.get();
  change({ ending: { phase: 'cancelled' } });
  void connection?.send((api) => api.cancel());
  replaceIfStuck(() => {
    const { result } = jobStore.get();
    if (result?.ticket === ticket) ask({ confirmed: true, until: result.doneDegree });
  });
}

/** Asks now, and whenever a setting of the job changes. `start` gives a new worker for the session. */
export function followSettings(start: () => Worker): void {
  startWorker = start;
  let asked: string | undefined;
  const follow = (): void => {
    const question = JSON.stringify(settingsStore.get().pairs.filter(([key]) => Object.hasOwn(jobKeys, key)));
    if (question === asked) return;
    asked = question;
    ask({ confirmed: false });
  };
  settingsStore.subscribe(follow);
  follow();
}

/** What the component of a tab gets. */
export interface ViewProps {
  readonly result: Result;
}

/** Why the result on screen does not answer the input; undefined if it does. Nothing of it is then copied or saved. */
export function whyOutdated({ ticket, ending, result }: JobState): string | undefined {
  if (result?.ticket === ticket) return undefined;
  return ending?.phase === 'failed' && ending.diagnostic.kind !== 'fault'
    ? 'The input has an error, and the result on screen is that of an earlier input.'
    : 'The input is not computed yet, and the result on screen is that of an earlier input.';
}

/** Whether the result on screen is that of an earlier input, and no other is on its way. */
export function useIsBehind(): boolean {
  const isHeld = useStore(typingStore, ({ held }) => held !== undefined);
  return useJob((job) => job.ending !== undefined && job.result?.ticket !== job.ticket) || isHeld;
}
