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

/** `1 name`, `2 names`. */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
