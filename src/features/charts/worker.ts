import type { Count } from '../../algebra/counts.ts';
import { bitLength } from '../../algebra/scalars/integer.ts';
import { squaredNorm } from '../../algebra/scalars/polynomial.ts';
import * as Q from '../../algebra/scalars/rational.ts';
import type { Series } from '../../algebra/series.ts';
import { cached } from '../../basics/caching.ts';
import { letMessagesIn } from '../../threads/let-messages-in.ts';
import type { Context } from '../../threads/protocol.ts';

/** Decimal logarithms of the non-zero coefficients' sizes. The sizes themselves can lie outside the range of a double. */
export interface Sizes {
  readonly degree: number;
  readonly smallest: number;
  readonly mean: number;
  readonly largest: number;
}

export interface Cell extends Count {
  readonly x: number;
  readonly y: number;
}

interface Survey {
  readonly sizes: Sizes[];
  readonly blocks: Map<readonly number[], { rows: number; nonZero: number }>;
}

/** With symbols, the size is the Euclidean norm of the polynomial's numbers, as for sorting the table. */
function logSize(series: Series, row: number): number {
  const size = series.symbolic ? 0 : Math.abs(series.approximate(row));
  if (size > 1e-300 && size < 1e300) return Math.log10(size);
  const square = squaredNorm(series.coefficient(row));
  const shift = bitLength(square.numerator) - bitLength(square.denominator);
  return (Math.log10(Q.toNumber(Q.multiply(square, Q.power(Q.rational(2), -shift)))) + shift * Math.log10(2)) / 2;
}

async function survey(series: Series): Promise<Survey> {
  const { sizes, blocks }: Survey = { sizes: [], blocks: new Map() };
  const rowsPerPause = series.symbolic ? 200 : 50_000;
  for (let degree = 0; degree <= series.maxDegree; degree++) {
    const { start, end } = series.rowsOfDegree(degree);
    let [smallest, largest, total, count] = [Infinity, -Infinity, 0, 0];
    for (let row = start; row < end; row++) {
      if ((row + 1) % rowsPerPause === 0) await letMessagesIn();
      const multiDegree = series.multiDegree(row);
      let block = blocks.get(multiDegree);
      if (!block) blocks.set(multiDegree, (block = { rows: 0, nonZero: 0 }));
      block.rows++;
      if (series.isZero(row)) continue;
      const size = logSize(series, row);
      smallest = Math.min(smallest, size);
      largest = Math.max(largest, size);
      total += size;
      count++;
      block.nonZero++;
    }
    if (count > 0) sizes.push({ degree, smallest, mean: total / count, largest });
  }
  return { sizes, blocks };
}

const surveyOf = cached(survey);

/**
 * The sizes by degree, and the rows by their degrees in two generators, summed over all others. A series is read once.
 * The generators are given by number, and a number that no generator has gives the degree 0.
 */
export async function figures({ answer: { series } }: Context, across: number, up: number) {
  const { sizes, blocks } = await surveyOf(series);
  const cells = new Map<string, Cell>();
  for (const [multiDegree, count] of blocks) {
    const [x, y] = [multiDegree.at(across) ?? 0, multiDegree.at(up) ?? 0];
    const { rows = 0, nonZero = 0 } = cells.get(`${x},${y}`) ?? {};
    cells.set(`${x},${y}`, { x, y, rows: rows + count.rows, nonZero: nonZero + count.nonZero });
  }
  return { sizes, across, up, cells: [...cells.values()].sort((a, b) => a.y - b.y || a.x - b.x) };
}
