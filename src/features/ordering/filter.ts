import { InputError } from '../../basics/input-error.ts';
import { plainNames } from '../../notation/spelling.ts';
import type { Answer } from '../../questions/solving/answer.ts';
import type { TableView } from '../../settings/table-rows.ts';

type Test<T> = (value: T) => boolean;

function refuse(key: keyof TableView, message: string): never {
  throw new InputError({ kind: 'bad-filter', key, message });
}

/** `3`, `3-5`, `7-` or `*`. */
function readRange(text: string): Test<number> | undefined {
  if (text === '*') return () => true;
  const match = /^(\d+)(-?)(\d*)$/.exec(text);
  if (!match) return undefined;
  const [, from, dash, to] = match;
  const [least, most] = [Number(from), dash === '' ? Number(from) : to === '' ? Infinity : Number(to)];
  return least <= most ? (value) => value >= least && value <= most : undefined;
}

function partsOf(text: string): string[] {
  return text
    .replace(/\s*[-–]\s*/g, '-')
    .split(/[\s,()]+/)
    .filter((part) => part !== '');
}

function readDegrees(text: string): Test<number> {
  const ranges = partsOf(text).map(
    (part) => readRange(part) ?? refuse('filter_degree', `"${part}" is no degree or range. Write 5, or 3,7-9.`),
  );
  return (degree) => ranges.length === 0 || ranges.some((holds) => holds(degree));
}

function readMultiDegree(text: string, names: readonly string[]): Test<readonly number[]> | undefined {
  const parts = partsOf(text);
  if (parts.length === 0) return undefined;
  const advice = `A multi-degree takes a number, a range or * for each of ${names.join(', ')}`;
  if (parts.length !== names.length) refuse('filter_multi_degree', `${advice}, separated by commas.`);
  const ranges = parts.map((part) => readRange(part) ?? refuse('filter_multi_degree', `${advice}, not "${part}".`));
  return (multiDegree) => ranges.every((holds, k) => holds(multiDegree[k]));
}

const ANY_LETTER = -1;

function readFoliage(text: string, names: readonly string[]): Test<readonly number[]> | undefined {
  const pattern = text.trim();
  if (pattern === '') return undefined;
  const [atStart, atEnd] = [pattern.startsWith('^'), pattern.endsWith('$')];
  const spellings = ['?', ...names].sort((a, b) => b.length - a.length);
  const letters: number[] = [];
  for (let rest = pattern.replace(/^\^|\$$/g, '').trim(); rest !== '';) {
    const spelling = spellings.find((name) => rest.startsWith(name));
    if (spelling === undefined) {
      refuse('filter_foliage', `A foliage is made of ${names.join(', ')} and ? for any of them, not "${rest}".`);
    }
    letters.push(spelling === '?' ? ANY_LETTER : names.indexOf(spelling));
    rest = rest.slice(spelling.length).trimStart();
  }
  return (foliage) => {
    const last = foliage.length - letters.length;
    for (let at = atEnd ? Math.max(0, last) : 0; at <= (atStart ? Math.min(0, last) : last); at++) {
      if (letters.every((letter, k) => letter === ANY_LETTER || letter === foliage[at + k])) return true;
    }
    return false;
  };
}

/** The rows that pass every filter, ascending. Filters spell generators as the table shows them. */
export function filterRows({ series, names }: Answer, view: TableView): Uint32Array {
  const degreePasses = readDegrees(view.filter_degree);
  const multiDegreePasses = readMultiDegree(view.filter_multi_degree, plainNames(names));
  const foliagePasses = readFoliage(view.filter_foliage, plainNames(names));
  const rows = new Uint32Array(series.dimension);
  let count = 0;
  for (let degree = 0; degree <= series.maxDegree; degree++) {
    if (!degreePasses(degree)) continue;
    const { start, end } = series.rowsOfDegree(degree);
    for (let row = start; row < end; row++) {
      if (view.filter_nonzero && series.isZero(row)) continue;
      if (multiDegreePasses && !multiDegreePasses(series.multiDegree(row))) continue;
      if (foliagePasses && !foliagePasses(series.foliage(row))) continue;
      rows[count++] = row;
    }
  }
  return rows.subarray(0, count);
}
