import { createStore } from './store.ts';

/** Long enough to find the next key. */
const PAUSE_MILLISECONDS = 1000;

interface Typing {
  /** While it is set, input counts as unfinished, and not as wrong. */
  readonly active: boolean;
  /** Enters a text that has been held back. */
  readonly held?: () => void;
}

export const typingStore = createStore<Typing>({ active: false });

let timer: number | undefined;

export function noteKeystroke(held?: () => void): void {
  clearTimeout(timer);
  timer = window.setTimeout(finishTyping, PAUSE_MILLISECONDS);
  typingStore.set({ active: true, held });
}

/** Ends the wait, and drops what was held back: something else has taken its place. */
export function dropTyping(): void {
  clearTimeout(timer);
  if (typingStore.get().active) typingStore.set({ active: false });
}

function finishTyping(): void {
  typingStore.get().held?.();
  dropTyping();
}

addEventListener('focusout', finishTyping);
addEventListener('keydown', ({ key, shiftKey }) => key === 'Enter' && !shiftKey && finishTyping());
addEventListener('popstate', dropTyping);
