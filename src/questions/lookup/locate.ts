import { keyOf, multiDegreeOf } from '../../algebra/multi-degree.ts';
import { greatest } from '../../algebra/scalars/integer.ts';
import * as P from '../../algebra/scalars/polynomial.ts';
import type { Polynomial } from '../../algebra/scalars/polynomial.ts';
import * as Q from '../../algebra/scalars/rational.ts';
import { rowsOf, type Series } from '../../algebra/series.ts';
import {
  elementKey,
  foliageOf,
  lettersOf,
  timesInBracket,
  wordOf,
  type Bracket,
  type Word,
} from '../../algebra/word.ts';

/** The row with this foliage; in every basis, no two rows share one. */
export function rowOfWord(series: Series, word: readonly number[]): number | undefined {
  let { start, end } = series.rowsOfDegree(word.length);
  if (start < end && (series.basis === 'words' || series.basis === 'lyndon')) {
    // These rows are in lexicographic order.
    start = greatest(start, end - 1, (row) => wordOf(series.foliage(row)) <= wordOf(word));
    end = start + 1;
  }
  const wanted = keyOf(multiDegreeOf(word, series.generatorCount));
  const inBlock = new Map<readonly number[], boolean>();
  for (let row = start; row < end; row++) {
    const counts = series.multiDegree(row);
    if (!inBlock.has(counts)) inBlock.set(counts, keyOf(counts) === wanted);
    if (inBlock.get(counts) && wordOf(series.foliage(row)) === wordOf(word)) return row;
  }
  return undefined;
}

/** The row of exactly this bracket, if it is a basis element. */
export function rowOfBracket(series: Series, bracket: Bracket): number | undefined {
  const row = rowOfWord(series, foliageOf({ bracket }));
  return row !== undefined && elementKey(series.element(row)) === elementKey({ bracket }) ? row : undefined;
}

/** The coefficient of a word in a series of brackets, multiplied out. */
export function wordCoefficient(series: Series, word: Word): Polynomial {
  const wanted = multiDegreeOf(lettersOf(word), series.generatorCount);
  let total = P.ZERO;
  for (const row of rowsOf(series, word.length)) {
    if (series.isZero(row) || series.multiDegree(row).some((count, generator) => count !== wanted[generator])) continue;
    const element = series.element(row);
    const times = 'bracket' in element ? timesInBracket(element.bracket, word) : 0n;
    if (times !== 0n) total = P.add(total, P.scale(series.coefficient(row), Q.rational(times)));
  }
  return total;
}
