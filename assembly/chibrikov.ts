import { allocate, get, mark, put, release } from './arena';

function isSmaller(a: usize, aLength: i32, b: usize, bLength: i32): bool {
  for (let k = 0; k < aLength && k < bLength; k++) {
    if (load<u8>(a + k) != load<u8>(b + k)) return load<u8>(a + k) < load<u8>(b + k);
  }
  return aLength < bLength;
}

/** R(w), step for step as in src/engine/bases/chibrikov.ts. A letter is a byte. */
function rightNormedWord(out: usize, word: usize, length: i32): void {
  const a = load<u8>(word);
  let period = 1;
  while (period < length && load<u8>(word + period) != a) period++;
  if (period == length) {
    for (let k = 0; k < length; k++) store<u8>(out + k, load<u8>(word + length - 1 - k));
    return;
  }

  // The new letters are stretches of the word. One that starts with a ends where it stops repeating a·v.
  const marked = mark();
  const starts = allocate(4 * (length + 1));
  let count = 0;
  for (let at = 0; at < length; at++) {
    put(starts, count++, at);
    if (load<u8>(word + at) != a) continue;
    for (let phase = 0; load<u8>(word + at) == load<u8>(word + phase); at++)
      phase = phase + 1 == period ? 0 : phase + 1;
  }
  put(starts, count, length);

  const ranks = allocate(3 * count);
  const byRank = ranks + count;
  const shorter = byRank + count;
  for (let k = 0; k < count; k++) {
    const start = get(starts, k);
    let rank = 0;
    for (let other = 0; other < count; other++) {
      const from = get(starts, other);
      rank += i32(isSmaller(word + from, get(starts, other + 1) - from, word + start, get(starts, k + 1) - start));
    }
    store<u8>(ranks + k, rank);
    store<u8>(byRank + rank, k);
  }
  rightNormedWord(shorter, ranks, count);

  for (let k = 0; k < count; k++) {
    const letter = <i32>load<u8>(byRank + load<u8>(shorter + k));
    const from = get(starts, letter) + (k == count - 1 ? period : 0);
    for (let at = from; at < get(starts, letter + 1); at++) store<u8>(out++, load<u8>(word + at));
  }
  for (let at = period - 1; at >= 0; at--) store<u8>(out++, load<u8>(word + at));
  release(marked);
}

/** For `count` Lyndon words of one length, one after another. Returns where the results are. */
export function rightNormedWords(words: usize, count: i32, length: i32): usize {
  const out = allocate(<u64>count * length);
  for (let k = 0; k < count; k++) rightNormedWord(out + k * length, words + k * length, length);
  return out;
}
