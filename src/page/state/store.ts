import { useSyncExternalStore } from 'react';

/** One value that components and plain code share. */
interface Store<T> {
  readonly get: () => T;
  readonly set: (value: T) => void;
  readonly subscribe: (listener: () => void) => () => void;
}

export function createStore<T>(initial: T): Store<T> {
  let current = initial;
  const listeners = new Set<() => void>();
  return {
    get: () => current,
    set(value) {
      current = value;
      for (const listener of listeners) listener();
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}

/** Renders again when the value changes, or the picked part of it. `pick` must not make a new object. */
export function useStore<T, Part = T>(store: Store<T>, pick = (value: T) => value as unknown as Part): Part {
  return useSyncExternalStore(store.subscribe, () => pick(store.get()));
}
