import { upload, withKernel } from '../kernel/instance.ts';
import { degreeDimension } from './counts.ts';
import { MultiDegreeList, generatorLayer, Layer, RowTable } from './row-table.ts';

/** The Lyndon basis without caps, listed by the kernel: the tuned counterpart of `SortedHallRows`. */
export class LyndonRows extends RowTable {
  /** By degree: the block after one more letter, at block·(number of generators) + letter. */
  private readonly longerBlocks: Int32Array[] = [];

  protected build(degree: number, start: number): Layer {
    const { caps } = this;
    const size = degreeDimension(degree, caps.length);
    const layer =
      degree === 1
        ? generatorLayer([...caps.keys()], caps, start)
        : new Layer(new MultiDegreeList(degree, caps), start, size);
    this.longerBlocks[degree - 1] = Int32Array.from(
      this.layer(degree - 1).multiDegrees.all.flatMap((counts) =>
        counts.map((count, letter) => layer.multiDegrees.numberOf(counts.with(letter, count + 1))),
      ),
    );
    if (degree === 1 || size === 0) return layer;

    let filled = 0;
    withKernel((kernel, callbacks) => {
      callbacks.takeRows = (columns, stride, count) => {
        [layer.left, layer.right, layer.block].forEach((column, k) =>
          column.set(new Uint32Array(kernel.memory.buffer, columns + 4 * k * stride, count), filled),
        );
        filled += count;
      };
      const tables = Uint32Array.from(this.longerBlocks, (table) => upload(kernel, table));
      const firstRows = Uint32Array.from(this.longerBlocks, (_, below) => this.layer(below).start);
      kernel.listLyndonRows(caps.length, degree, upload(kernel, tables), upload(kernel, firstRows));
    });
    return layer;
  }
}
