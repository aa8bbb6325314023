import { useEffect, useEffectEvent, useRef, useState } from 'react';
import { InputError, type Diagnostic } from '../../basics/input-error.ts';
import { diagnose, type Context, type Features, type Outcome, type Result } from '../../threads/protocol.ts';
import { shownDigits } from './display.ts';
import { currentConnection, useResult } from './job.ts';
import { settingsStore } from './settings.ts';
import { useStore } from './store.ts';

type Feature = keyof Features;
type Call<F extends Feature> = keyof Features[F] & string;
type Arguments<T> = T extends (context: Context, ...rest: infer Rest) => unknown ? Rest : never;
type Value<T> = T extends (...all: never[]) => infer Returned ? Awaited<Returned> : never;

/** How many calls have been made and answered so far. */
export const traffic = { sent: 0, answered: 0 };

/**
 * Calls a function of a feature's `worker.ts` on a result. Gives undefined if that result has been replaced meanwhile;
 * throws an InputError with the worker's diagnostic.
 */
export async function callWorker<F extends Feature, C extends Call<F>>(
  result: Result,
  feature: F,
  call: C,
  ...rest: Arguments<Features[F][C]>
): Promise<Value<Features[F][C]> | undefined> {
  traffic.sent++;
  try {
    const outcome = await currentConnection()?.send<Outcome<unknown>>((api) =>
      api.call({ id: result.id, digits: shownDigits(settingsStore.get()) }, feature, call, ...rest),
    );
    if (outcome && 'diagnostic' in outcome) throw new InputError(outcome.diagnostic);
    return outcome && 'value' in outcome ? (outcome.value as Value<Features[F][C]>) : undefined;
  } finally {
    traffic.answered++;
  }
}

interface Query<T> {
  /** The last value that came. It stays while the next is on its way, and after a fault. */
  readonly value?: T;
  /** The result that `value` is about. */
  readonly result?: Result;
  readonly diagnostic?: Diagnostic;
  readonly pending: boolean;
}

/**
 * The value of a call on the current result, kept up to date. The arguments are compared as JSON; undefined pauses.
 * One call is out at a time, so that scrolling and typing never pile up work.
 */
export function useWorkerQuery<F extends Feature, C extends Call<F>>(
  feature: F,
  call: C,
  rest: Arguments<Features[F][C]> | undefined,
): Query<Value<Features[F][C]>> {
  const result = useResult();
  const digits = useStore(settingsStore, shownDigits);
  const key = result && rest && JSON.stringify([result.id, result.exact || digits, feature, call, rest]);
  const [state, setState] = useState<Omit<Query<Value<Features[F][C]>>, 'pending'> & { key?: string }>({});
  const out = useRef(false);

  const send = useEffectEvent(async () => {
    if (!result || !rest || out.current) return;
    out.current = true;
    let news: typeof state;
    try {
      const value = await callWorker(result, feature, call, ...rest);
      news = value === undefined ? {} : { value, result, diagnostic: undefined };
    } catch (error) {
      news = { diagnostic: diagnose(error) };
    }
    out.current = false;
    setState((earlier) => ({ ...earlier, ...news, key }));
  });
  useEffect(() => {
    if (key !== state.key) void send();
  }, [key, state]);

  return { ...state, pending: key !== undefined && key !== state.key };
}
