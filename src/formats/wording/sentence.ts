import type { Fix } from '../../messages/input-error.ts';

/** Who reads it: the page has labels and buttons, where the command, its files and the library have keys. */
export type Front = 'page' | 'command';

/** A note or a finding in words, with the other readings that it offers. */
export interface Sentence {
  readonly text: string;
  readonly offers?: readonly Fix[];
}
