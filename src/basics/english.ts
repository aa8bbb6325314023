import { distance } from 'fastest-levenshtein';

const sortedLetters = (word: string): string => word.split('').sort().join('');

/** The candidate that `typed` is most likely a slip for, if any is near. */
export function nearest(typed: string, candidates: readonly string[]): string | undefined {
  const word = typed.trim().toLowerCase();
  let best: string | undefined;
  let bestCost = Infinity;
  for (const candidate of candidates) {
    const known = candidate.toLowerCase();
    const edits = distance(word, known);
    // Exchanged letters are one slip, though they take two edits.
    const cost = edits === 2 && sortedLetters(word) === sortedLetters(known) ? 1 : edits;
    if (cost < bestCost && cost < known.length / 2) [best, bestCost] = [candidate, cost];
  }
  return best;
}

/** A sentence to append to a message, with its leading space, or nothing. */
export function suggestion(typed: string, candidates: readonly string[]): string {
  const candidate = nearest(typed, candidates);
  return candidate === undefined ? '' : ` Did you mean ${candidate}?`;
}

/** `A`, `A and B`, `A, B and C`. */
export function listText(items: readonly string[]): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} and ${items[items.length - 1]}`;
}

/** `111,013` */
export function countText(count: number): string {
  return count.toLocaleString('en');
}

/** `1 row`, `14 rows` */
export function countOf(count: number, noun: string): string {
  return `${countText(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** `3 ms`, `1.5 s`, `12 min` */
export function durationText(seconds: number): string {
  if (seconds < 0.9995) return `${Math.round(seconds * 1000)}\u00a0ms`;
  const [size, unit] = seconds < 99.5 ? [1, 's'] : seconds < 5970 ? [60, 'min'] : [3600, 'h'];
  return `${countText(Number((seconds / size).toPrecision(2)))}\u00a0${unit}`;
}
