import { useRef, type PointerEvent } from 'react';
import type { BasisChoice } from '../../algebra/basis-names.ts';
import { BASIS_OPTIONS } from '../../page/fields/basis-field.tsx';
import { setSettings, settingsStore } from '../../page/state/settings.ts';
import { enterFullScreen, leaveFullScreen } from './full-screen.ts';
import { changeDegree, hideAll, next, previous, revealAll, turnSlide } from './stepping.ts';

const settings = () => settingsStore.get().settings;
const chooseBasis = (basis: BasisChoice): void => setSettings({ basis, row: undefined });
const toggleColours = (): void => setSettings({ colour: !settings().colour });

/** A hall often wants the opposite of what the laptop is set to. */
function toggleTheme(): void {
  const stage = document.querySelector('.stage');
  const isDark = stage !== null && getComputedStyle(stage).backgroundColor === 'rgb(0, 0, 0)';
  setSettings({ present_theme: isDark ? 'light' : 'dark' });
}

/** Chooses the first term of the newest degree that has one, or closes the chosen one. */
function toggleInspector(): void {
  const openers = [...document.querySelectorAll<HTMLElement>('.stage .terms > .term:first-child')];
  if (settings().row === undefined) openers.at(-1)?.click();
  else setSettings({ row: undefined });
}

/** One step out: from a chosen term to the slide, from the slide to the page. */
export function stepOut(): void {
  if (settings().row === undefined) leave();
  else setSettings({ row: undefined });
}

export function leave(): void {
  setSettings({ present: undefined, row: undefined });
}

let leftOnPurpose = false;

function toggleFullScreen(): void {
  leftOnPurpose = Boolean(document.fullscreenElement);
  if (leftOnPurpose) leaveFullScreen();
  else enterFullScreen();
}

/** In full screen the browser keeps Escape to itself, so its effect stands in for the key. */
export function onFullScreenChange(): void {
  if (!document.fullscreenElement && !leftOnPurpose) stepOut();
  leftOnPurpose = false;
}

interface Command {
  readonly label: string;
  /** As they are printed on a keyboard. */
  readonly caps: readonly string[];
  /** As `KeyboardEvent.key` spells them, in lower case. */
  readonly keys: readonly string[];
  readonly run: () => void;
}

const byLetter = (letter: string, label: string, run: () => void): Command => ({
  label,
  caps: [letter],
  keys: [letter.toLowerCase()],
  run,
});

/** Each basis goes by its initial, but C colours the generators. */
export const BASIS_COMMANDS = BASIS_OPTIONS.filter(({ rare }) => !rare).map(({ value, label }) => ({
  ...byLetter(value === 'compact' ? 'M' : label[0], label, () => chooseBasis(value)),
  basis: value,
}));

/** Clickers send Page Up and Page Down, or arrows. */
export const COMMANDS: readonly Command[] = [
  {
    label: 'Next',
    caps: ['→', 'Space', 'Page Down'],
    keys: ['arrowright', 'arrowdown', ' ', 'pagedown'],
    run: next,
  },
  {
    label: 'Previous',
    caps: ['←', 'Page Up'],
    keys: ['arrowleft', 'arrowup', 'backspace', 'pageup'],
    run: previous,
  },
  { label: 'Hide all degrees', caps: ['Home'], keys: ['home'], run: hideAll },
  { label: 'Reveal all degrees', caps: ['End'], keys: ['end'], run: revealAll },
  { label: 'One degree more', caps: ['+'], keys: ['+', '='], run: () => changeDegree(1) },
  { label: 'One degree less', caps: ['−'], keys: ['-'], run: () => changeDegree(-1) },
  byLetter('N', 'Next slide of a lecture', () => turnSlide(1)),
  byLetter('P', 'Previous slide of a lecture', () => turnSlide(-1)),
  byLetter('I', 'Look inside a term', toggleInspector),
  byLetter('C', 'Colour the generators', toggleColours),
  byLetter('T', 'Light or dark', toggleTheme),
  byLetter('F', 'Full screen', toggleFullScreen),
  ...BASIS_COMMANDS,
];

const LEAST_PIXELS = 48;

/** Handlers for a finger or pen that is drawn sideways. */
export function useSwipe(onLeft: () => void, onRight: () => void) {
  const start = useRef({ x: 0, y: 0 });
  return {
    onPointerDown({ clientX, clientY }: PointerEvent): void {
      start.current = { x: clientX, y: clientY };
    },
    onPointerUp({ clientX, clientY, pointerType }: PointerEvent): void {
      const [across, down] = [clientX - start.current.x, clientY - start.current.y];
      if (pointerType === 'mouse' || Math.abs(across) < Math.max(LEAST_PIXELS, Math.abs(down))) return;
      if (across < 0) onLeft();
      else onRight();
    },
  };
}
