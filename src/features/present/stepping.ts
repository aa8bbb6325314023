import { announce } from '../../page/copy.ts';
import { jobStore } from '../../page/state/job.ts';
import { replaceSettings, setSettings, settingsStore } from '../../page/state/settings.ts';
import { viewStepsStore } from '../../page/state/steps.ts';
import { MAX_DEGREE } from '../../settings/keys/job.ts';
import { readSettings } from '../../settings/settings.ts';
import { lectureOn, slidePairs } from './lecture.ts';

// A clicker's two buttons go through what does not fit the screen, then a view's steps, then a lecture's slides.

const settings = () => settingsStore.get().settings;

/** Whether the stage shows the series itself, and no other view of it. */
const showsSeries = (): boolean => document.querySelector('.slide-view') === null;

/** Order conditions are one more step, after the last degree. */
const last = (): number =>
  Math.min(MAX_DEGREE, settings().N + Number(Boolean(jobStore.get().result?.verdict?.conditions.length)));
const revealed = (): number => Math.min(settings().present ?? 0, last());

function reveal(degree: number, N = settings().N): void {
  setSettings({ present: degree, N, row: undefined }, { gradual: true });
}

export const hideAll = (): void => reveal(0);
export const revealAll = (): void => reveal(settings().N);

/** Whether the job waits for a yes, was refused or was cancelled. */
function isHeldUp(): boolean {
  const { ending } = jobStore.get();
  return ending !== undefined && ending.phase !== 'done';
}

/** It never runs ahead of a job that is held up. */
export function changeDegree(by: 1 | -1): void {
  const degree = settings().N + by;
  if (degree >= 1 && degree <= MAX_DEGREE && !(by > 0 && isHeldUp())) reveal(degree, degree);
}

/** A screenful overlaps the one before by the rest, unless a block can start it. */
const SCREENFUL = 0.85;
const BLOCKS = '.chart, .derivation-step > *, .conditions dd';

const scroller = (): HTMLElement | null =>
  document.querySelector('.stage .grid') ?? document.querySelector('.stage .slide-scroll');

function turnPage(by: 1 | -1): boolean {
  const frame = scroller();
  if (!frame) return false;
  const { scrollTop, clientHeight, scrollHeight } = frame;
  // What is left may be a margin.
  if ((by > 0 ? scrollHeight - clientHeight - scrollTop : scrollTop) < 0.03 * clientHeight) return false;
  const { top, bottom } = frame.getBoundingClientRect();
  const cut = [...frame.querySelectorAll(BLOCKS)]
    .map((block) => block.getBoundingClientRect())
    .find((box) => box.bottom > bottom);

  const toBlock = by > 0 && cut ? cut.top - top : 0;
  frame.scrollBy({ top: toBlock > clientHeight / 4 ? toBlock : by * SCREENFUL * clientHeight });
  return true;
}

function takeStep(by: 1 | -1): boolean {
  if (showsSeries()) {
    const on = lectureOn(settings());
    const first = on ? Math.min(readSettings(slidePairs(on.lecture, on.number)).settings.present ?? 1, last()) : 0;
    const degree = revealed() + by;
    if (by > 0 ? degree > last() : degree < first) return false;
    reveal(degree);
    return true;
  }
  const steps = viewStepsStore.get();
  if (!steps || steps.step + by < 1 || steps.step + by > steps.count) return false;
  steps.goTo(steps.step + by);
  scroller()?.scrollTo({ top: 0 });
  return true;
}

export function turnSlide(by: 1 | -1, atEnd = false): boolean {
  const on = lectureOn(settings());
  if (!on || on.number + by < 1 || on.number + by > on.lecture.slides.length) return false;
  // The colours are the hall's, and so stay.
  const theme = settingsStore.get().pairs.filter(([key]) => key === 'present_theme');
  replaceSettings([...theme, ...slidePairs(on.lecture, on.number + by, atEnd)]);
  return true;
}

/** A view that is on its way does not know its steps yet, and a click must not skip them. */
const isLoading = (): boolean =>
  document.querySelector('.slide-view:empty, .slide-view [aria-busy="true"]') !== null && !isHeldUp();

export function next(): void {
  if (isLoading() || turnPage(1) || takeStep(1) || turnSlide(1)) return;
  announce(
    lectureOn(settings())
      ? 'The lecture ends here.'
      : `That is all, up to degree ${settings().N}. The key + adds a degree.`,
  );
}

/** A step back from a degree that could not be had lowers N again. */
export function previous(): void {
  if (isHeldUp() && !lectureOn(settings()) && revealed() >= settings().N && settings().N > 1) changeDegree(-1);
  else if (!isLoading() && !turnPage(-1) && !takeStep(-1)) turnSlide(-1, true);
}
