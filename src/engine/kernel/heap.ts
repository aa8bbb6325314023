import { InputError } from '../../messages/input-error.ts';
import type { Lanes } from '../lanes.ts';
import type { Kernel } from './instance.ts';

/** What the kernel's 32-bit addresses can reach, less a margin. */
export const KERNEL_BYTES = 4.1e9;

/** Reserves memory in the kernel. Views of that memory do not survive it. */
export function allocate(kernel: Kernel, bytes: number): number {
  try {
    return kernel.allocateBytes(bytes) >>> 0;
  } catch (error) {
    if (!(error instanceof WebAssembly.RuntimeError)) throw error;
    throw new InputError({
      kind: 'too-large',
      key: 'N',
      message: 'This degree does not fit in memory. Choose a lower one.',
    });
  }
}

/** Copies an array into the kernel and returns its address. */
export function upload(kernel: Kernel, array: ArrayBufferView): number {
  const address = allocate(kernel, array.byteLength);
  new Uint8Array(kernel.memory.buffer, address).set(new Uint8Array(array.buffer, array.byteOffset, array.byteLength));
  return address;
}

/** Copies out the digits that the kernel has just narrowed. Undefined if all are zero. */
export function downloadLanes(kernel: Kernel, address: number, count: number): Lanes | undefined {
  const width = kernel.narrowedWidth();
  if (width === 0) return undefined;
  return { width, digits: new Float64Array(kernel.memory.buffer, address >>> 0, count * width).slice() };
}
