/** The states that undo and redo move through. */
export interface History<T> {
  readonly states: readonly T[];
  /** The place of the present state. */
  readonly place: number;
  /** The run of small changes, such as the typing in one field, that made the present state. */
  readonly run?: string;
}

const MOST_STATES = 200;

/** Adds a state and drops those that were undone. A change that continues a run takes the place of the last. */
export function recorded<T>(history: History<T>, state: T, run?: string): History<T> {
  const continues = run !== undefined && run === history.run;
  const states = [...history.states.slice(0, history.place + (continues ? 0 : 1)), state].slice(-MOST_STATES);
  return { states, place: states.length - 1, run };
}

/** One step back or forward, if there is one. */
export function stepped<T>({ states, place }: History<T>, step: -1 | 1): History<T> | undefined {
  return place + step >= 0 && place + step < states.length ? { states, place: place + step } : undefined;
}
