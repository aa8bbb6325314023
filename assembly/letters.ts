// A letter is a basis element. Within one basis, (grade, key) orders elements as the Hall order does, so the kernel
// needs no table of the basis. Lyndon letters are kept in their order as they arise, and keys only sort the result.

import { get, put } from './arena';

export const LYNDON = 0;
export const CLASSICAL = 1;
export const BY_FOLIAGE = 2;
export const BY_COUNT = 3;

@unmanaged
export class Letter {
  /**
   * The foliage, aligned left. For the classical order, the place among all trees of its degree. For Lyndon words
   * that are too long for that, the generator or the addresses of both factors.
   */
  key: u64;
  /** The degree times 256, plus the count of generator 0 if the order heeds it. */
  grade: i32;
  count: i32;
  /** It is the parent's letter number `source`, bracketed `power` times with the parent's least letter. */
  source: i32;
  power: i32;
}

export const LETTER_BYTES: usize = 24;
export const MAX_DEGREE = 255;
const KEY_BITS = 64;

export let order = LYNDON;
/** 0 if keys are no foliages. */
export let bitsPerGenerator = 1;

/** By degree n: the trees whose left factors are at least as large as their right ones. */
const treeCounts = memory.data(8 * (KEY_BITS + 1), 8);
/** At (n, r): those among them whose right factor has a degree below r. */
const treesBefore = memory.data(8 * (KEY_BITS + 1) * KEY_BITS, 8);

export function setOrder(kind: i32, generatorCount: i32, degree: i32): void {
  order = kind;
  bitsPerGenerator = max(1, 32 - clz(generatorCount - 1));
  if (kind == CLASSICAL || degree * bitsPerGenerator > KEY_BITS) bitsPerGenerator = 0;
  store<u64>(treeCounts + 8, generatorCount);
  for (let n = 2; n <= degree && kind == CLASSICAL; n++) {
    let count: u64 = 0;
    for (let r = 1; 2 * r <= n; r++) {
      store<u64>(treesBefore + 8 * (n * KEY_BITS + r), count);
      count += load<u64>(treeCounts + 8 * r) * load<u64>(treeCounts + 8 * (n - r));
    }
    store<u64>(treeCounts + 8 * n, count);
  }
}

export function setKeyBits(bits: i32): void {
  bitsPerGenerator = bits;
}

export function letterAt(letters: usize, index: i32): Letter {
  return changetype<Letter>(letters + <usize>index * LETTER_BYTES);
}

export function copyLetter(to: Letter, from: Letter): void {
  to.key = from.key;
  to.grade = from.grade;
  to.count = from.count;
  to.source = from.source;
  to.power = from.power;
}

export function setGenerator(letter: Letter, generator: i32): void {
  letter.key = bitsPerGenerator == 0 ? <u64>generator : (<u64>generator) << (KEY_BITS - bitsPerGenerator);
  letter.grade = 256 + i32(order == BY_COUNT && generator == 0);
}

/** The factors must stay where they are while the bracket is in use. */
export function setBracket(bracket: Letter, left: Letter, right: Letter): void {
  const leftDegree = left.grade >> 8;
  const rightDegree = right.grade >> 8;
  if (order == CLASSICAL) {
    const before = load<u64>(treesBefore + 8 * ((leftDegree + rightDegree) * KEY_BITS + rightDegree));
    bracket.key = before + right.key * load<u64>(treeCounts + 8 * leftDegree) + left.key;
  } else if (bitsPerGenerator == 0) bracket.key = ((<u64>changetype<usize>(left)) << 32) | changetype<usize>(right);
  else bracket.key = left.key | (right.key >> (leftDegree * bitsPerGenerator));
  bracket.grade = left.grade + right.grade;
}

function precedes(a: Letter, b: Letter): bool {
  return a.grade != b.grade ? a.grade < b.grade : a.key < b.key;
}

/** Lyndon letters come in reversed lexicographic order, so the first is the least. */
export function indexOfLeast(letters: usize, count: i32): i32 {
  let least = 0;
  for (let index = 1; index < count && order != LYNDON; index++) {
    if (precedes(letterAt(letters, index), letterAt(letters, least))) least = index;
  }
  return least;
}

/** The letters as a block has them: the least, and then the others from the last to the first. */
export function arrange(to: usize, letters: usize, count: i32, least: i32): void {
  copyLetter(letterAt(to, 0), letterAt(letters, least));
  for (let index = count - 1, place = 1; index >= 0; index--) {
    if (index != least) copyLetter(letterAt(to, place++), letterAt(letters, index));
  }
}

/** By generator, how often it has come in the end of the word that `countEarlier` has read. */
const seen = memory.data(4 * 32, 4);
let seenLength: u64 = 0;
let arrangements: u64 = 0;

/** The share of a letter's foliage in a word's rank, as in `rankOf` of src/algebra/multi-degree.ts. */
function countEarlier(letter: Letter): u64 {
  if (letter.grade >> 8 > 1) {
    const ofRight = countEarlier(changetype<Letter>(<usize>letter.key));
    return ofRight + countEarlier(changetype<Letter>(<usize>(letter.key >> 32)));
  }
  const generator = <i32>letter.key;
  const count = get(seen, generator) + 1;
  put(seen, generator, count);
  let smaller: u64 = 0;
  for (let other = 0; other < generator; other++) smaller += get(seen, other);
  const earlier = (arrangements * smaller) / count;
  arrangements = (arrangements * ++seenLength) / count;
  return earlier;
}

/** Sorts the elements of one block as their rows are. */
export function rowKey(element: Letter): u64 {
  if (bitsPerGenerator > 0 || order != LYNDON) return element.key;
  memory.fill(seen, 0, 4 * 32);
  seenLength = 0;
  arrangements = 1;
  return countEarlier(element);
}
