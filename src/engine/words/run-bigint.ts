import { lanesOf, type Lanes } from '../lanes.ts';
import type { BlockShapes } from './block-shapes.ts';
import type { Program } from './program.ts';

/** Runs a program in plain BigInt arithmetic: the reference for `runModular`. Zero vectors come as undefined. */
export function runBigInt(program: Program, shapes: BlockShapes): (Lanes | undefined)[] {
  const vectors = program.run<bigint[]>(({ shape, terms }, valueOf) => {
    if (terms.length === 0) return [1n];
    const sum = new Array<bigint>(shape.size).fill(0n);
    for (const { factor, left, right } of terms) {
      const offsets = shapes.offsets(left.shape, right.shape);
      const suffixes = valueOf(right);
      valueOf(left).forEach((prefix, u) => {
        if (prefix === 0n) return;
        const scale = factor * prefix;
        for (let v = 0; v < suffixes.length; v++) sum[offsets[u] + v] += scale * suffixes[v];
      });
    }
    return sum;
  });
  return vectors.map(lanesOf);
}
