import { InputError } from '../../basics/input-error.ts';
import type { Lanes } from '../coefficients.ts';
import { KERNEL_HEX } from './binary.generated.ts';

/** The functions are explained in assembly/. The addresses that they return come as signed 32-bit integers. */
export interface Kernel {
  readonly memory: WebAssembly.Memory;
  allocateBytes(bytes: number): number;
  mark(): number;
  release(marked: number): void;
  releaseAll(): void;
  narrowedWidth(): number;

  setPrimes(first: number, second: number): void;
  setFactor(isLeft: boolean, address: number, words: number, monomials: number, step: number, placeStep: number): void;
  addProduct(
    sum: number,
    sumStep: number,
    firstFactor: number,
    secondFactor: number,
    places: number,
    offsets: number,
    stride: number,
    outerIsLeft: boolean,
  ): void;
  reduceSum(sum: number, size: number): void;
  takeSum(vector: number, sum: number, size: number): number;
  setRemainders(passes: number, lanes: number, constants: number, weights: number): void;
  recoverBlock(
    vectors: number,
    monomials: number,
    step: number,
    size: number,
    counts: number,
    letterCount: number,
    length: number,
  ): number;

  beginLazard(
    order: number,
    generatorCount: number,
    degree: number,
    lanes: number,
    monomials: number,
    dimension: number,
  ): void;
  addGenerator(generator: number, count: number, place: number): void;
  layOut(): void;
  fillFromList(list: number, width: number): void;
  fillByRuns(endLetter: number, tableBits: number): void;
  solveLazard(): number;

  beginSums(count: number, lanes: number): number;
  addMultiples(
    sums: number,
    places: number,
    count: number,
    digits: number,
    width: number,
    factor: number,
    factorWidth: number,
  ): void;
  finishSums(sums: number, count: number): void;

  listLyndonRows(letterCount: number, degree: number, blockTables: number, firstRows: number): void;
  rightNormedWords(words: number, count: number, length: number): number;
  setMatrix(graph: number, letters: number): void;
  beginElimination(rowCount: number): void;
  reducePanel(): number;
  solveModulo(vector: number): void;
  combineRows(weights: number, sorted: number, rowCount: number): number;

  writeFraction(out: number, digits: number, width: number, denominator: number): number;
  writeLines(
    out: number,
    first: number,
    count: number,
    degree: number,
    withIndex: boolean,
    withDegree: boolean,
    lefts: number,
    rights: number,
    foliages: number,
    blocks: number,
    cursors: number,
  ): number;
}

/** What the kernel calls back; see assembly/host.ts. */
export interface Callbacks {
  writeCoefficient?: (word: number, cell: number) => boolean;
  takeRows?: (columns: number, stride: number, count: number) => void;
}

interface Instance {
  readonly kernel: Kernel;
  callbacks: Callbacks;
}

function compile(): WebAssembly.Module | null {
  if (typeof WebAssembly === 'undefined') return null;
  // The codes of 0 and of a are 48 and 97.
  const digitAt = (place: number): number => (KERNEL_HEX.charCodeAt(place) % 39) - 9;
  const bytes = new Uint8Array(KERNEL_HEX.length / 2);
  for (let k = 0; k < bytes.length; k++) bytes[k] = 16 * digitAt(2 * k) + digitAt(2 * k + 1);
  try {
    return new WebAssembly.Module(bytes);
  } catch (error) {
    // An engine without SIMD, or a content security policy, leaves the work to BigInt.
    if (error instanceof WebAssembly.CompileError) return null;
    throw error;
  }
}

let compiled: WebAssembly.Module | null | undefined;

/** Whether WebAssembly can run the kernel here. */
export function hasKernel(): boolean {
  if (compiled === undefined) compiled = compile();
  return compiled !== null;
}

/** `auto` takes whichever is quickest; tests force one to compare them. */
export type Arithmetic = 'auto' | 'bigint' | 'kernel';

function instantiate(): Instance {
  if (!hasKernel()) throw new Error('There is no kernel.');
  const host = {
    writeCoefficient: (word: number, cell: number) => instance.callbacks.writeCoefficient?.(word >>> 0, cell >>> 0),
    takeRows: (columns: number, stride: number, count: number) =>
      instance.callbacks.takeRows?.(columns >>> 0, stride, count),
  };
  const { exports } = new WebAssembly.Instance(compiled as WebAssembly.Module, { host });
  const instance: Instance = { kernel: exports as unknown as Kernel, callbacks: {} };
  return instance;
}

const idle: Instance[] = [];

/**
 * Lends an empty kernel for one synchronous call, whose result must hold no address and no view of its memory.
 * Whatever runs meanwhile, such as a caller's `onProgress`, borrows another kernel with a memory of its own.
 */
export function withKernel<Result>(use: (kernel: Kernel, callbacks: Callbacks) => Result): Result {
  const instance = idle.pop() ?? instantiate();
  try {
    instance.kernel.releaseAll();
    return use(instance.kernel, instance.callbacks);
  } finally {
    instance.callbacks = {};
    idle.push(instance);
  }
}

/** A kernel that is never lent, for one who keeps data in it from call to call. */
export function privateKernel(): Kernel {
  return instantiate().kernel;
}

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
