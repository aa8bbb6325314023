import { wordOf, type Word } from '../../algebra/word.ts';
import { hasKernel, upload, withKernel } from '../kernel/instance.ts';
import { rightNormedWord } from './chibrikov.ts';
import { Layer, RowTable } from './row-table.ts';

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

/** Row i is R(w) for the i-th Lyndon word w. Its factors are its first letter and the rest, which is a row too. */
export class RightNormedRows extends RowTable {
  private readonly lyndon: RowTable;
  /** The row of [generator, r] at r·(number of generators) + generator, or 0 if that is no row. */
  private brackets = new Uint32Array(0);

  constructor(lyndon: RowTable) {
    super(lyndon.caps);
    this.lyndon = lyndon;
  }

  protected build(degree: number, start: number): Layer {
    const words = this.lyndon.layer(degree);
    if (degree === 1) return words;
    const alphabet = [...this.caps.keys()];
    const letters = rightNormedWords(this.lyndon.spell(words, 0, words.size, wordOf(alphabet)), degree);
    const rowOfGenerator = alphabet.map((generator) => this.layer(1).left.indexOf(generator));
    const brackets = new Uint32Array(start * alphabet.length);
    brackets.set(this.brackets);
    this.brackets = brackets;

    const layer = new Layer(words.multiDegrees, start, words.size);
    for (let index = 0, first = 0; index < words.size; index++, first += degree) {
      let rest = rowOfGenerator[letters[first + degree - 1]];
      for (let at = first + degree - 2; at > first; at--) {
        rest = brackets[rest * alphabet.length + letters[at]];
        if (rest === 0) throw new Error(`The right factor of row ${start + index} is no basis element.`);
      }
      brackets[rest * alphabet.length + letters[first]] = start + index;
      layer.set(index, rowOfGenerator[letters[first]], rest, words.block[index]);
    }
    return layer;
  }
}
