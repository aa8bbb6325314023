import { InputError } from '../basics/input-error.ts';

// Node ends a process whose heap is full, whatever memory is left. A tab's limit is below the size of its heap.

export const MORE_HEAP = 'NODE_OPTIONS=--max-old-space-size=MEGABYTES sets its size';

/** V8's limit includes the space for new objects and room for those that survive, and the program takes some. */
const RESERVED_BYTES = 90e6;
/** V8 gives up when its collections free too little, before the heap is full. */
const USABLE_SHARE = 0.85;
/** Any heap holds this much, so a short job is spared the time that asking takes. */
const SMALL_BYTES = 5e6;

interface NodeProcess {
  getBuiltinModule?(name: 'node:v8'): { getHeapStatistics(): Record<'heap_size_limit' | 'used_heap_size', number> };
}

const statistics = () =>
  (globalThis as { process?: NodeProcess }).process?.getBuiltinModule?.('node:v8').getHeapStatistics();

let room: number | undefined;

/** The bytes that this thread's heap has for a job. Infinity outside Node. */
export const heapRoom = (): number =>
  (room ??= USABLE_SHARE * Math.max((statistics()?.heap_size_limit ?? Infinity) - RESERVED_BYTES, 0));

/** Garbage included. Zero outside Node. */
export const heapInUse = (): number => statistics()?.used_heap_size ?? 0;

export const fitsHeap = (bytes: number): boolean => bytes <= SMALL_BYTES || bytes <= heapRoom();

export function heapIsFull(): InputError {
  const message = `The job does not fit in Node's heap; ${MORE_HEAP}. A lower degree needs less.`;
  return new InputError({ kind: 'too-large', key: 'N', message });
}
