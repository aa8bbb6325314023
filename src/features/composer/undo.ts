import { isKeystroke, setSettingTexts, settingsStore } from '../../page/state/settings.ts';
import { createStore } from '../../page/state/store.ts';
import { recorded, stepped, type History } from './history.ts';

/** The settings that the composer changes. */
const COMPOSED = ['expression', 'scalars', 'order', 'generators'] as const;
type Composed = Readonly<Partial<Record<(typeof COMPOSED)[number], string>>>;

function present(): Composed {
  const texts = new Map(settingsStore.get().pairs);
  return Object.fromEntries(COMPOSED.map((name) => [name, texts.get(name)]));
}

/** It starts when the composer is first opened, and takes in every change from then on, wherever it is made. */
export const historyStore = createStore<History<Composed>>({ states: [present()], place: 0 });

let ownChange: { readonly run?: string } | undefined;

settingsStore.subscribe(() => {
  const history = historyStore.get();
  const [before, after] = [history.states[history.place], present()];
  const changed = COMPOSED.filter((name) => before[name] !== after[name]);
  if (changed.length === 0) return;
  const isTyping = changed.length === 1 && isKeystroke(before[changed[0]] ?? '', after[changed[0]] ?? '');
  historyStore.set(recorded(history, after, ownChange ? ownChange.run : isTyping ? changed[0] : undefined));
});

/** Changes with the same `run` are undone together. */
export function compose(changes: Composed, run?: string): void {
  ownChange = { run };
  setSettingTexts(changes, { gradual: run !== undefined && run === historyStore.get().run });
  ownChange = undefined;
}

export function travel(step: -1 | 1): void {
  const history = stepped(historyStore.get(), step);
  if (!history) return;
  historyStore.set(history);
  setSettingTexts(history.states[history.place]);
}
