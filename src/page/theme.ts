import { announce } from './copy.ts';
import { createStore } from './state/store.ts';

type Theme = 'system' | 'light' | 'dark';

const KEY = 'bch-explorer.theme';

/** A preference of this browser, and so no part of a link. */
export const themeStore = createStore<Theme>('system');

function show(theme: Theme): void {
  document.documentElement.dataset.theme = theme;
  themeStore.set(theme);
}

function storedTheme(): Theme {
  try {
    const stored = localStorage.getItem(KEY);
    return stored === 'light' || stored === 'dark' ? stored : 'system';
  } catch {
    return 'system';
  }
}

export function chooseTheme(theme: Theme): void {
  show(theme);
  try {
    localStorage.setItem(KEY, theme);
  } catch {
    announce('The browser did not store this choice, so it lasts until you leave the page.');
  }
}

/** Shows the stored theme, now and when another tab changes it. */
export function followTheme(): void {
  show(storedTheme());
  addEventListener('storage', ({ key }) => key === KEY && show(storedTheme()));
}
