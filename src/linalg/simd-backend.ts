import type { Backend } from './backend.ts';
import { constant, tokenOf } from './constant.ts';
import { instantiateKernels, type Kernels, type Pointer } from './kernels.ts';
import { type Matrix, rowOf, zeros } from './matrix.ts';
import { scaled } from './vector.ts';

/** Flags of the product kernel. */
const TRANSPOSE_A: number = 1;
const TRANSPOSE_B: number = 2;
/** Up to this many numbers, a loop copies faster than making a view does. */
const SHORT_COPY: number = 64;

/** What the kernel `reduce` leaves. */
interface Reduced {
  readonly matrix: Pointer;
  readonly form: Pointer;
  readonly scale: number;
}

/** Each operation copies its operands into the kernels' memory and its result out: O(n²) beside O(n³) of work. */
function simdBackend(kernels: Kernels): Backend {
  let view = new Float64Array(kernels.memory.buffer);
  // Growing the memory empties the views of it.
  const heap = (): Float64Array => {
    if (view.length === 0) view = new Float64Array(kernels.memory.buffer);
    return view;
  };

  const copyIn = (source: Float64Array, count: number): Pointer => {
    const pointer = kernels.doubles(count);
    heap().set(source.length === count ? source : source.subarray(0, count), pointer >>> 3);
    return pointer;
  };

  const copyOut = (pointer: Pointer, target: Float64Array, count: number): void => {
    const source = heap();
    const start = pointer >>> 3;
    if (count > SHORT_COPY) target.set(source.subarray(start, start + count));
    else for (let i = 0; i < count; i++) target[i] = source[start + i];
  };

  /** The constant matrix that lies at the bottom of the memory. */
  let kept: { token: symbol; count: number; pointer: Pointer } | undefined;

  /** Frees the memory for an operation whose largest operand is `large`. */
  const begin = (large: Matrix): void => {
    const count = large.rows * large.cols;
    const token = tokenOf(large);
    if (token && token !== kept?.token) {
      kernels.reset(0);
      kept = { token, count, pointer: copyIn(large.data, count) };
    }
    kernels.reset(kept?.count ?? 0);
  };

  /** For an operation that overwrites its matrix. A large one needs the room, and dwarfs the cost of a new copy. */
  const beginInPlace = ({ rows, cols }: Matrix): void => {
    if (kept && 2 * rows * cols > kept.count) kept = undefined;
    kernels.reset(kept?.count ?? 0);
  };

  const send = ({ rows, cols, data }: Matrix): Pointer => copyIn(data, rows * cols);
  const lend = (matrix: Matrix): Pointer => (kept && kept.token === tokenOf(matrix) ? kept.pointer : send(matrix));
  const receive = (pointer: Pointer, { rows, cols, data }: Matrix): void => copyOut(pointer, data, rows * cols);

  /** With a factor of 0 the matrix is not read, so it may hold anything. */
  const sendScaled = (matrix: Matrix, factor: number): Pointer => {
    const count = matrix.rows * matrix.cols;
    if (factor === 0) return kernels.zeroed(count);
    const pointer = send(matrix);
    if (factor !== 1) kernels.setScaled(pointer, factor, pointer, count);
    return pointer;
  };

  const sendReduced = (a: Matrix): Reduced => {
    beginInPlace(a);
    const matrix = send(a);
    const form = kernels.doubles(3 * a.rows);
    return { matrix, form, scale: kernels.reduce(matrix, a.rows, form) };
  };

  const receiveEigen = ({ matrix, form, scale }: Reduced, n: number, values: Float64Array, vectors?: Matrix): void => {
    const spectrum = kernels.doubles(n);
    kernels.eigenOfReduced(vectors ? matrix : 0, n, form, scale, spectrum);
    copyOut(spectrum, values, n);
    if (vectors) copyOut(matrix, vectors.data, n * n);
  };

  return {
    name: 'simd',
    eigen: (a, values, vectors) => receiveEigen(sendReduced(a), a.rows, values, vectors),
    reduce: (a) => {
      const n = a.rows;
      const { matrix, form: sent, scale } = sendReduced(a);
      const form = zeros(3, n);
      receive(matrix, a);
      receive(sent, form);
      const reflections = constant(a);
      return {
        diagonal: scaled(rowOf(form, 0), scale),
        off: scaled(rowOf(form, 1).subarray(0, n - 1), scale),
        eigen: (values, vectors) => {
          beginInPlace(a);
          receiveEigen({ matrix: vectors ? send(a) : 0, form: send(form), scale }, n, values, vectors);
        },
        turn: (rows, isInward) => {
          begin(reflections);
          const result = send(rows);
          const taus = copyIn(rowOf(form, 2), n);
          kernels.applyReflections(result, rows.rows, n, lend(reflections), taus, Number(isInward));
          receive(result, rows);
        },
      };
    },
    multiply: (a, transposeA, b, transposeB, alpha, beta, out) => {
      begin(a.data.length > b.data.length ? a : b);
      const left = lend(a);
      const right = b === a ? left : lend(b);
      const result = sendScaled(out, beta);
      const depth = transposeA ? a.rows : a.cols;
      const flags = (transposeA ? TRANSPOSE_A : 0) | (transposeB ? TRANSPOSE_B : 0);
      kernels.addMatrixProduct(result, out.cols, alpha, left, a.cols, right, b.cols, out.rows, out.cols, depth, flags);
      receive(result, out);
    },
    sumOuterProducts: (vectors, weights, beta, out) => {
      beginInPlace(out);
      const result = sendScaled(out, beta);
      kernels.addOuterProducts(result, out.rows, send(vectors), copyIn(weights, vectors.rows), vectors.rows);
      receive(result, out);
    },
    squaredMisfit: (squared, axes, rowSums, gradient) => {
      begin(squared);
      const sums = kernels.zeroed(squared.rows);
      const slopes = gradient ? sendScaled(gradient, 0) : 0;
      const value = kernels.squaredMisfit(lend(squared), squared.rows, send(axes), axes.rows, sums, slopes);
      copyOut(sums, rowSums, squared.rows);
      if (gradient) receive(slopes, gradient);
      return value;
    },
    cholesky: (a, factor) => {
      beginInPlace(a);
      const result = send(a);
      if (!kernels.cholesky(result, a.rows)) return false;
      if (factor) receive(result, factor);
      return true;
    },
    choleskyInverse: (factor, out) => {
      beginInPlace(factor);
      const result = kernels.doubles(out.rows * out.rows);
      kernels.choleskyInverse(send(factor), out.rows, result);
      receive(result, out);
    },
    triangularInverse: (factor, out) => {
      beginInPlace(factor);
      const result = send(factor);
      kernels.triangularInverse(result, out.rows);
      receive(result, out);
    },
  };
}

export function loadSimdBackend(): Backend | undefined {
  const kernels = instantiateKernels();
  return kernels && simdBackend(kernels);
}
