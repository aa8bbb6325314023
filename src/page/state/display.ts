import { termCount } from '../../algebra/counts.ts';
import { wholeLeft } from '../../formats/labels.ts';
import type { DisplayStyle } from '../../formats/latex/terms.ts';
import { DEFAULT_SETTINGS, type Settings } from '../../settings/settings.ts';
import type { Result } from '../../threads/protocol.ts';
import { settingsStore, type SettingsState } from './settings.ts';
import { useStore } from './store.ts';

export const SHOWN_DIGITS = 6;

/** One equation is for a series that a glance takes in; polynomials take more room than fractions. */
const SHORT_SERIES = { numeric: 24, symbolic: 12 };

/** An equation is typeset whole, so a longer one is not offered. */
const MOST_TERMS_IN_EQUATION = 300;

export const fitsOneEquation = (result: Result): boolean =>
  !result.product && termCount(result.degrees) <= MOST_TERMS_IN_EQUATION;

export const shownDigits = ({ settings }: { settings: Settings }): number => settings.latex_digits ?? SHOWN_DIGITS;

/** The left side that the page chooses by itself. A difference is read by its degrees. */
export function usualLeft(result: Result): Settings['latex_left'] {
  const { symbolic, formula, doneDegree, maxDegree } = result;
  // Rules give the same generators in degree after degree, which one sum of numbers would leave uncollected.
  const repeats = result.isEvaluated && !symbolic && !result.isWhole;
  const most = formula.right || repeats || doneDegree < maxDegree ? 0 : SHORT_SERIES[symbolic ? 'symbolic' : 'numeric'];
  return fitsOneEquation(result) && termCount(result.degrees) <= most ? wholeLeft(result) : 'degrees';
}

/** The settings, with the page's way of setting this result for each `latex_` setting that the address leaves open. */
export function exportSettings({ pairs, settings }: SettingsState, result: Result): Settings {
  const isGiven = (name: string): boolean => pairs.some(([key]) => key === name);
  const latex_left = isGiven('latex_left') ? settings.latex_left : usualLeft(result);
  const running: Partial<Settings> =
    latex_left === 'degrees' || result.product
      ? {}
      : { latex_factor: true, latex_lines: 'filled', latex_remainder: result.isWhole ? 'none' : 'dots' };
  const open = Object.entries(running).filter(([name]) => !isGiven(name));
  const latex_digits = result.exact ? settings.latex_digits : shownDigits({ settings });
  return { ...settings, ...Object.fromEntries(open), latex_left, latex_digits };
}

/** What the formula on screen follows, and so its copy too. It shows all degrees, and lists those of a long series. */
export function screenSettings(state: SettingsState, result: Result): Settings {
  const pairs = fitsOneEquation(result) ? state.pairs : state.pairs.filter(([key]) => key !== 'latex_left');
  return { ...exportSettings({ ...state, pairs }, result), latex_degrees: DEFAULT_SETTINGS.latex_degrees };
}

export function useDisplayStyle(result: Result | undefined): DisplayStyle {
  const state = useStore(settingsStore);
  const { latex_left, latex_factor, latex_remainder, latex_brackets, latex_fraction } = result
    ? screenSettings(state, result)
    : state.settings;
  return { latex_left, latex_factor, latex_remainder, latex_brackets, latex_fraction };
}
