import { totalOf, wordCount } from '../../algebra/multi-degree.ts';
import { MultiDegreeList, generatorLayer, Layer, RowTable } from './row-table.ts';

/** All words in lexicographic order, each as its first letter and the rest. */
export class WordRows extends RowTable {
  protected build(degree: number, start: number): Layer {
    if (degree === 1) return generatorLayer([...this.caps.keys()], this.caps, start);
    const multiDegrees = new MultiDegreeList(degree, this.caps);
    const layer = new Layer(multiDegrees, start, totalOf(multiDegrees.all.map(wordCount)));
    const [letters, rests] = [this.layer(1), this.layer(degree - 1)];
    const products = multiDegrees.productTable(letters.multiDegrees, rests.multiDegrees);
    let filled = 0;
    for (let letter = 0; letter < letters.size; letter++) {
      const row = letters.block[letter] * rests.multiDegrees.all.length;
      for (let rest = 0; rest < rests.size; rest++) {
        const block = products[row + rests.block[rest]];
        if (block >= 0) layer.set(filled++, letters.start + letter, rests.start + rest, block);
      }
    }
    return layer;
  }
}
