import binary from 'virtual:kernels';

/** A byte address in the kernels' memory. */
export type Pointer = number;

/** The exports of assembly/index.ts. */
export interface Kernels {
  readonly memory: WebAssembly.Memory;
  reset(kept: number): void;
  doubles(count: number): Pointer;
  zeroed(count: number): Pointer;
  setScaled(y: Pointer, factor: number, x: Pointer, count: number): void;
  addMatrixProduct(
    c: Pointer,
    strideC: number,
    alpha: number,
    a: Pointer,
    strideA: number,
    b: Pointer,
    strideB: number,
    rows: number,
    cols: number,
    depth: number,
    flags: number,
  ): void;
  addOuterProducts(out: Pointer, n: number, vectors: Pointer, weights: Pointer, count: number): void;
  reduce(a: Pointer, n: number, form: Pointer): number;
  eigenOfReduced(a: Pointer, n: number, form: Pointer, scale: number, values: Pointer): void;
  applyReflections(vectors: Pointer, rows: number, n: number, a: Pointer, taus: Pointer, isInward: number): void;
  squaredMisfit(f: Pointer, n: number, axes: Pointer, rank: number, sums: Pointer, gradient: Pointer): number;
  cholesky(a: Pointer, n: number): number;
  choleskyInverse(l: Pointer, n: number, out: Pointer): void;
  triangularInverse(l: Pointer, n: number): void;
  pairLengths(points: Pointer, width: number, pairs: Pointer, count: number, lengths: Pointer): void;
  pairSquaresTimes(points: Pointer, pairs: Pointer, count: number, targets: Pointer, cap: number, sums: Pointer): void;
  pairStress(
    points: Pointer,
    width: number,
    pairs: Pointer,
    count: number,
    targets: Pointer,
    weights: Pointer,
    factor: number,
    cap: number,
    gradient: Pointer,
  ): number;
}

/** An AssemblyScript string is UTF-16, after its length in bytes. */
function readString({ buffer }: WebAssembly.Memory, text: Pointer): string {
  const bytes = new DataView(buffer).getUint32(text - 4, true);
  return String.fromCharCode(...new Uint16Array(buffer, text, bytes / 2));
}

/** Nothing where WebAssembly is absent, lacks SIMD, or is forbidden by the page's content security policy. */
export function instantiateKernels(): Kernels | undefined {
  const text = atob(binary);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  try {
    const abort = (message: Pointer): never => {
      throw new RangeError(readString(kernels.memory, message));
    };
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(bytes), { env: { abort } });
    const kernels = exports as unknown as Kernels;
    return kernels;
  } catch {
    return undefined;
  }
}
