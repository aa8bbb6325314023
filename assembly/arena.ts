// One stack of raw memory: a block frees all that it and its children took by resetting the top.

let top: usize = 0;

export function mark(): usize {
  return top;
}

export function release(marked: usize): void {
  top = marked;
}

export function releaseAll(): void {
  top = (__heap_base + 15) & ~15;
}

/** Growing costs the host a garbage collection, and untouched pages cost nothing, so it takes 16 MB to spare. */
function grow(pages: i32): bool {
  return memory.grow(pages + 256) >= 0 || memory.grow(pages) >= 0;
}

/** Traps when the memory cannot grow. */
export function allocate(bytes: u64): usize {
  const start = top;
  const end = <u64>start + ((bytes + 15) & ~15);
  const missing = <i64>((end + 0xffff) >> 16) - memory.size();
  if (missing > 0 && (end >> 32 != 0 || !grow(<i32>missing))) unreachable();
  top = <usize>end;
  return start;
}

export function allocateZeros(bytes: u64): usize {
  const start = allocate(bytes);
  memory.fill(start, 0, <usize>bytes);
  return start;
}

/** For the host, whose numbers are doubles. */
export function allocateBytes(bytes: f64): usize {
  return allocate(<u64>bytes);
}

export function get(array: usize, index: i32): i32 {
  return load<i32>(array + ((<usize>index) << 2));
}

export function put(array: usize, index: i32, value: i32): void {
  store<i32>(array + ((<usize>index) << 2), value);
}

/** The multiplier of Fibonacci hashing. */
export const GOLDEN_RATIO: u64 = ((<u64>0x9e3779b9) << 32) | 0x7f4a7c15;
