import type { Word } from '../../../algebra/word.ts';
import { upload } from '../../kernel/heap.ts';
import { hasKernel, withKernel } from '../../kernel/instance.ts';
import { rightNormedWord } from './chibrikov.ts';

/** Words of one length, one after another and one byte a letter. */
export function packWords(words: readonly Word[]): Uint8Array {
  return new TextEncoder().encode(words.join(''));
}

export function unpackWords(letters: Uint8Array, length: number): Word[] {
  const text = new TextDecoder().decode(letters);
  return Array.from({ length: letters.length / length }, (_, k) => text.slice(k * length, (k + 1) * length));
}

/** `rightNormedWord` for packed words, in the kernel if there is one. */
export function rightNormedWords(lyndon: Uint8Array, length: number): Uint8Array {
  if (!hasKernel()) return packWords(unpackWords(lyndon, length).map(rightNormedWord));
  return withKernel((kernel) => {
    const address = kernel.rightNormedWords(upload(kernel, lyndon), lyndon.length / length, length) >>> 0;
    return new Uint8Array(kernel.memory.buffer, address, lyndon.length).slice();
  });
}
