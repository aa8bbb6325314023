import { InputError } from '../basics/input-error.ts';
import { diagnose } from '../threads/protocol.ts';
import { jobStore, whyOutdated } from './state/job.ts';
import { createStore } from './state/store.ts';

const SHOWN_MILLISECONDS = 4000;

export const toastStore = createStore('');
let timer: number | undefined;

/** Shows a sentence for a moment, and has a screen reader say it. */
export function announce(sentence: string): void {
  clearTimeout(timer);
  toastStore.set(sentence);
  timer = window.setTimeout(() => toastStore.set(''), SHOWN_MILLISECONDS);
}

/** A text that the clipboard refused, to be offered for copying by hand. */
export const refusedCopyStore = createStore<string | undefined>(undefined);

async function toClipboard(text: Promise<string>): Promise<void> {
  try {
    // Safari allows the write only during the click, so the clipboard is handed the promise.
    const blob = text.then((value) => new Blob([value], { type: 'text/plain' }));
    blob.catch(() => undefined);
    await navigator.clipboard.write([new ClipboardItem({ 'text/plain': blob })]);
  } catch {
    await navigator.clipboard.writeText(await text);
  }
}

/**
 * Copies and says so: "LaTeX copied." for `what` = "LaTeX". Call it straight from the click, with the promise of
 * `callWorker` if the text has yet to be written. A promise stands for a part of the result, and is refused while
 * that is outdated.
 */
export async function copy(what: string, source: string | Promise<string | undefined>): Promise<void> {
  const outdated = typeof source === 'string' ? undefined : whyOutdated(jobStore.get());
  const text = Promise.resolve(source).then((value) => {
    if (value !== undefined && outdated === undefined) return value;
    throw new InputError({ kind: 'stale', message: outdated ?? 'The result has changed meanwhile.' });
  });
  const [written, copied] = await Promise.allSettled([text, toClipboard(text)]);
  if (written.status === 'rejected') announce(`Nothing was copied. ${diagnose(written.reason).message}`);
  else if (copied.status === 'rejected') refusedCopyStore.set(written.value);
  else announce(`${what} copied.`);
}

/** The browser may start reading the file well after the click. */
const KEPT_MILLISECONDS = 60_000;

export function download(blob: Blob, name: string): void {
  const link = Object.assign(document.createElement('a'), { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEPT_MILLISECONDS);
}
