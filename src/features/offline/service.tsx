import { useState } from 'react';
import { Button } from '../../page/controls.tsx';
import { announce } from '../../page/copy.ts';
import { jobStore } from '../../page/state/job.ts';
import { createStore, useStore } from '../../page/state/store.ts';

/** Storing the whole app waits this long after the first job has ended, or at most LATEST after the start. */
const PAUSE_MILLISECONDS = 1500;
const LATEST_MILLISECONDS = 10_000;

export type OfflineState = 'unavailable' | 'storing' | 'ready' | 'update';

export const offlineStore = createStore<OfflineState>('unavailable');

let registration: ServiceWorkerRegistration | undefined;

/** Every open tab of this copy of the app holds this lock, so they can be counted. */
const tabLock = (): string => `bch-explorer ${new URL('.', location.href).pathname}`;

function report(): void {
  const { installing, waiting, active } = registration ?? {};
  for (const worker of [installing, waiting, active]) worker?.addEventListener('statechange', report);
  if (active?.state === 'activated') offlineStore.set(waiting ? 'update' : 'ready');
  else offlineStore.set((installing ?? waiting ?? active) ? 'storing' : 'unavailable');
}

async function register(): Promise<void> {
  // Without a network, the registration of an earlier visit still serves.
  registration = await navigator.serviceWorker
    .register('./sw.js')
    .catch(() => navigator.serviceWorker.getRegistration());
  registration?.addEventListener('updatefound', report);
  report();
}

/** Has the browser store the app, once the first formula is out of the way. */
export function keepOffline(): void {
  if (!import.meta.env.PROD || !('serviceWorker' in navigator)) return;
  const unavailable = (): void => offlineStore.set('unavailable');
  navigator.locks.request(tabLock(), { mode: 'shared' }, () => new Promise(() => undefined)).catch(unavailable);
  offlineStore.set('storing');
  new Promise((resolve) => {
    setTimeout(resolve, LATEST_MILLISECONDS);
    const stop = jobStore.subscribe(() => {
      if (!jobStore.get().ending) return;
      stop();
      setTimeout(resolve, PAUSE_MILLISECONDS);
    });
  })
    .then(register)
    .catch(unavailable);
}

/** The new version deletes the files of the old, so it is let in only if no other tab may still need them. */
async function applyUpdate(): Promise<void> {
  const { held = [] } = await navigator.locks.query();
  if (held.filter(({ name }) => name === tabLock()).length > 1) {
    announce('Close the other tabs of BCH Explorer first: they still use this version.');
    return;
  }
  const waiting = registration?.waiting;
  if (!waiting) {
    location.reload();
    return;
  }
  waiting.addEventListener('statechange', () => waiting.state === 'activated' && location.reload());
  waiting.postMessage({ type: 'SKIP_WAITING' });
}

export function UpdateNotice() {
  const waiting = useStore(offlineStore, (state) => state === 'update');
  const [putOff, setPutOff] = useState(false);
  if (!waiting || putOff) return null;
  return (
    <div className="notice update-notice">
      <div className="row">
        <p>A new version of BCH Explorer is ready.</p>
        <Button onClick={() => void applyUpdate()}>Update and reload</Button>
        <Button tone="quiet" onClick={() => setPutOff(true)}>
          Later
        </Button>
      </div>
    </div>
  );
}
