import { InputError, type Diagnostic } from '../messages/input-error.ts';
import type { jobKeys } from './keys/job.ts';

export type JobKey = keyof typeof jobKeys;

/** What the page calls the settings of a job. */
export const LABELS: Readonly<Record<JobKey, string>> = {
  expression: 'Expression',
  N: 'Degree',
  basis: 'Basis',
  generators: 'Names',
  order: 'Order',
  scalars: 'Scalars',
  values: 'Values',
  cap: 'Cap',
  zassenhaus: 'Zassenhaus',
  assume: 'Relations',
  tolerance: 'Tolerance',
  rounded: 'Rounded decimals',
};

/** A setting within a sentence: its key for the command, its label for the page. */
export function settingName(key: JobKey, front: 'page' | 'command'): string {
  return front === 'page' ? `“${LABELS[key]}”` : key;
}

/** A refusal whose message names the setting at fault. */
export function settingError(
  kind: string,
  key: JobKey,
  word: (name: string, front: 'page' | 'command') => string,
  span?: Diagnostic['span'],
): InputError {
  const [message, pageMessage] = [word(key, 'command'), word(settingName(key, 'page'), 'page')];
  return new InputError({ kind, key, message, pageMessage, ...(span && { span }) });
}
