import { wordOf } from '../../../algebra/word.ts';
import { Layer } from '../layer.ts';
import { RowTable } from '../row-table.ts';
import { rightNormedWords } from './elements.ts';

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

    const layer = new Layer(words.blocks, start, words.size);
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
