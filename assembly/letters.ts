// A letter is a basis element. Within one basis, (grade, key) orders elements as the Hall order does,
// so the kernel needs no table of the basis.

export const LYNDON = 0;
export const CLASSICAL = 1;
export const BY_FOLIAGE = 2;
export const BY_COUNT = 3;

@unmanaged
export class Letter {
  /** The foliage, aligned left; for the classical order, the place among all trees of its degree. */
  key: u64;
  /** The degree times 256, plus the count of generator 0 if the order heeds it. */
  grade: i32;
  count: i32;
  /** It is the parent's letter number `source`, bracketed `power` times with the parent's least letter. */
  source: i32;
  power: i32;
}

export const LETTER_BYTES: usize = 24;
export const MAX_DEGREE = 64;

export let order = LYNDON;
let bitsPerGenerator = 1;

/** By degree n: the trees whose left factors are at least as large as their right ones. */
const treeCounts = memory.data(8 * (MAX_DEGREE + 1), 8);
/** At (n, r): those among them whose right factor has a degree below r. */
const treesBefore = memory.data(8 * (MAX_DEGREE + 1) * MAX_DEGREE, 8);

export function setOrder(kind: i32, generatorCount: i32, degree: i32): void {
  order = kind;
  bitsPerGenerator = max(1, 32 - clz(generatorCount - 1));
  store<u64>(treeCounts + 8, generatorCount);
  for (let n = 2; n <= degree && kind == CLASSICAL; n++) {
    let count: u64 = 0;
    for (let r = 1; 2 * r <= n; r++) {
      store<u64>(treesBefore + 8 * (n * MAX_DEGREE + r), count);
      count += load<u64>(treeCounts + 8 * r) * load<u64>(treeCounts + 8 * (n - r));
    }
    store<u64>(treeCounts + 8 * n, count);
  }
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
  letter.key = order == CLASSICAL ? <u64>generator : (<u64>generator) << (64 - bitsPerGenerator);
  letter.grade = 256 + i32(order == BY_COUNT && generator == 0);
}

export function setBracket(bracket: Letter, left: Letter, right: Letter): void {
  const leftDegree = left.grade >> 8;
  const rightDegree = right.grade >> 8;
  if (order == CLASSICAL) {
    const before = load<u64>(treesBefore + 8 * ((leftDegree + rightDegree) * MAX_DEGREE + rightDegree));
    bracket.key = before + right.key * load<u64>(treeCounts + 8 * leftDegree) + left.key;
  } else bracket.key = left.key | (right.key >> (leftDegree * bitsPerGenerator));
  bracket.grade = left.grade + right.grade;
}

function precedes(a: Letter, b: Letter): bool {
  // Padding keeps the lexicographic order of Lyndon words, because no longer one ends in generator 0.
  if (order == LYNDON) return a.key > b.key;
  return a.grade != b.grade ? a.grade < b.grade : a.key < b.key;
}

export function indexOfLeast(letters: usize, count: i32): i32 {
  let least = 0;
  for (let index = 1; index < count; index++) {
    if (precedes(letterAt(letters, index), letterAt(letters, least))) least = index;
  }
  return least;
}
