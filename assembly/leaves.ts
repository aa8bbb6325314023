import { allocate } from './arena';
import { cellBytes, copyCell, narrow, numberBytes, writeDigits } from './cells';

// The coordinates found so far, each as a key followed by a cell.
let leaves: usize = 0;
export let leafCount = 0;
let capacity = 0;

function leafAt(array: usize, index: i32): usize {
  return array + <usize>index * (8 + cellBytes);
}

/** Enough for their digits too, which take one more word for each number. */
function leavesBytes(): u64 {
  return <u64>capacity * (cellBytes + 8 * (cellBytes / numberBytes));
}

export function expectLeaves(count: i32): void {
  leafCount = 0;
  capacity = count;
  leaves = allocate(leavesBytes());
}

export function addLeaf(key: u64, cell: usize): void {
  if (leafCount == capacity) unreachable();
  const leaf = leafAt(leaves, leafCount++);
  store<u64>(leaf, key);
  copyCell(leaf + 8, cell);
}

/** Takes the last leaf away again, and returns where it is. */
export function takeLeaf(): usize {
  return leafAt(leaves, --leafCount);
}

const bucketStarts = memory.data(4 * 256, 4);

/** A radix sort by key, one byte at a time. Returns the array that it leaves spare. */
function sortLeaves(): usize {
  let varying: u64 = 0;
  for (let index = 1; index < leafCount; index++) varying |= load<u64>(leafAt(leaves, index)) ^ load<u64>(leaves);
  let sorted = allocate(leavesBytes());
  for (let byte: usize = 0; byte < 8; byte++) {
    if (((varying >> (byte << 3)) & 255) == 0) continue;
    memory.fill(bucketStarts, 0, 4 * 256);
    for (let index = 0; index < leafCount; index++) {
      const bucket = bucketStarts + 4 * load<u8>(leafAt(leaves, index) + byte);
      store<i32>(bucket, load<i32>(bucket) + 1);
    }
    for (let bucket = bucketStarts, start = 0; bucket < bucketStarts + 4 * 256; bucket += 4) {
      const size = load<i32>(bucket);
      store<i32>(bucket, start);
      start += size;
    }
    for (let index = 0; index < leafCount; index++) {
      const leaf = leafAt(leaves, index);
      const bucket = bucketStarts + 4 * load<u8>(leaf + byte);
      const place = leafAt(sorted, load<i32>(bucket));
      store<i32>(bucket, load<i32>(bucket) + 1);
      store<u64>(place, load<u64>(leaf));
      copyCell(place + 8, leaf + 8);
    }
    const spare = leaves;
    leaves = sorted;
    sorted = spare;
  }
  return sorted;
}

/** The coordinates in row order, as narrowed digits. Traps unless all that were expected came. */
export function sortedDigits(): usize {
  if (leafCount != capacity) unreachable();
  const digits = sortLeaves();
  let to = digits;
  for (let index = 0; index < leafCount; index++) {
    const cell = leafAt(leaves, index) + 8;
    for (let number = cell; number < cell + cellBytes; number += numberBytes, to += numberBytes + 8)
      writeDigits(to, number);
  }
  narrow(digits, leafCount * <i32>(cellBytes / numberBytes));
  return digits;
}
