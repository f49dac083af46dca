import { backend } from './choose-backend.ts';
import { instantiateKernels, type Kernels, type Pointer } from './kernels.ts';
import { type Matrix, rowsOf } from './matrix.ts';

export interface PairShape {
  readonly items: number;
  readonly count: number;
  /** The most axes that the points will have. */
  readonly dimension: number;
  readonly isWeighted: boolean;
}

/** Pairs of items, and the passes over all of them. Its owner fills the arrays. Points come as one row an axis. */
export interface PairList {
  /** Each is `packed(i, j)`. */
  readonly pairs: Uint32Array;
  readonly targets: Float64Array;
  readonly weights?: Float64Array;
  /** Writes the distance between the points of each pair into an array of its own, and returns that. */
  lengths(axes: Matrix): Float64Array;
  /**
   * Σ w·ρ(length − factor·target), where ρ(r) is r² within ±cap and goes on straight beyond (Huber's loss).
   * It writes half of the gradient, laid out like `axes`.
   */
  stress(axes: Matrix, factor: number, cap: number, gradient: Float64Array): number;
  /** out ← block · F, where the symmetric F holds min(target, cap)² at the pairs, and 0 elsewhere. */
  timesSquares(block: Matrix, cap: number, out: Matrix): Matrix;
}

export const packed = (i: number, j: number): number => i | (j << 16);
export const firstOf = (pair: number): number => pair & 0xffff;
export const secondOf = (pair: number): number => pair >>> 16;

/** Fewer pairs do not repay an instance of the kernels. */
const FEWEST_FOR_SIMD: number = 1000;
/** Pairs a call. An engine optimises a kernel only between calls, so one long first call would crawl. */
const STRETCH: number = 1 << 15;
/** The rows that the kernel of `timesSquares` takes at once. */
const BLOCK_ROWS: number = 4;

function lengthOf({ cols: n, data }: Matrix, pair: number): number {
  let total = 0;
  for (let at = 0; at < data.length; at += n) total += (data[at + firstOf(pair)] - data[at + secondOf(pair)]) ** 2;
  return Math.sqrt(total);
}

function plainList({ count, isWeighted }: PairShape): PairList {
  const pairs = new Uint32Array(count);
  const [targets, lengths] = [new Float64Array(count), new Float64Array(count)];
  const weights = isWeighted ? new Float64Array(count) : undefined;
  return {
    pairs,
    targets,
    weights,
    lengths(axes): Float64Array {
      for (let p = 0; p < count; p++) lengths[p] = lengthOf(axes, pairs[p]);
      return lengths;
    },
    stress(axes, factor, cap, gradient): number {
      const { cols: n, data } = axes;
      let total = 0;
      gradient.fill(0);
      for (let p = 0; p < count; p++) {
        const length = lengthOf(axes, pairs[p]);
        const residual = length - factor * targets[p];
        const held = Math.max(-cap, Math.min(residual, cap));
        const weighted = weights ? weights[p] * held : held;
        total += weighted * (2 * residual - held);
        const pull = length > 0 ? weighted / length : 0;
        for (let i = firstOf(pairs[p]), j = secondOf(pairs[p]); i < data.length; i += n, j += n) {
          const force = pull * (data[i] - data[j]);
          gradient[i] += force;
          gradient[j] -= force;
        }
      }
      return total;
    },
    timesSquares({ cols: n, data }, cap, out): Matrix {
      out.data.fill(0);
      for (let p = 0; p < count; p++) {
        const square = Math.min(targets[p], cap) ** 2;
        for (let i = firstOf(pairs[p]), j = secondOf(pairs[p]); i < data.length; i += n, j += n) {
          out.data[i] += square * data[j];
          out.data[j] += square * data[i];
        }
      }
      return out;
    },
  };
}

/** The arrays live in the memory of the list's own kernels. It is all taken at once, since growing would empty them. */
function simdList(kernels: Kernels, { items: n, count, dimension, isWeighted }: PairShape): PairList {
  const even = (size: number): number => size + (size % 2);
  kernels.reset(0);
  // The memory is new, so the pair that pads an odd count is item 0 with itself, at a target of 0.
  const [pairs, targets, lengths] = [even(count) / 2, even(count), even(count)].map((size) => kernels.doubles(size));
  const weights = isWeighted ? kernels.doubles(even(count)) : 0;
  const room = n * Math.max(even(dimension), BLOCK_ROWS);
  const [points, forces] = [0, 1].map(() => kernels.doubles(room));
  const view = (pointer: number, size: number): Float64Array => new Float64Array(kernels.memory.buffer, pointer, size);
  const [pointView, forceView] = [view(points, room), view(forces, room)];

  const send = ({ rows, data }: Matrix, width: number = even(rows)): number => {
    for (let i = 0; i < n; i++)
      for (let k = 0; k < width; k++) pointView[i * width + k] = k < rows ? data[k * n + i] : 0;
    forceView.fill(0);
    return width;
  };
  const receive = (rows: number, width: number, out: Float64Array): void => {
    for (let k = 0; k < rows; k++) for (let i = 0; i < n; i++) out[k * n + i] = forceView[i * width + k];
  };
  /** `pass` gets some pairs, and the offset in bytes of their numbers. */
  const inStretches = (pass: (some: Pointer, size: number, offset: number) => void): void => {
    for (let p = 0; p < count; p += STRETCH) pass(pairs + 4 * p, Math.min(STRETCH, count - p), 8 * p);
  };
  return {
    pairs: new Uint32Array(kernels.memory.buffer, pairs, count),
    targets: view(targets, count),
    weights: isWeighted ? view(weights, count) : undefined,
    lengths(axes): Float64Array {
      const width = send(axes);
      inStretches((some, size, at) => kernels.pairLengths(points, width, some, size, lengths + at));
      return view(lengths, count);
    },
    stress(axes, factor, cap, gradient): number {
      const width = send(axes);
      let total = 0;
      inStretches((some, size, at) => {
        total += kernels.pairStress(
          points,
          width,
          some,
          size,
          targets + at,
          weights && weights + at,
          factor,
          cap,
          forces,
        );
      });
      receive(axes.rows, width, gradient);
      return total;
    },
    timesSquares(block, cap, out): Matrix {
      for (let first = 0; first < block.rows; first += BLOCK_ROWS) {
        const part = rowsOf(block, first, Math.min(block.rows, first + BLOCK_ROWS));
        send(part, BLOCK_ROWS);
        inStretches((some, size, at) => kernels.pairSquaresTimes(points, some, size, targets + at, cap, forces));
        receive(part.rows, BLOCK_ROWS, out.data.subarray(first * n));
      }
      return out;
    },
  };
}

export function pairList(shape: PairShape): PairList {
  const kernels = shape.count >= FEWEST_FOR_SIMD && backend().name === 'simd' && instantiateKernels();
  return kernels ? simdList(kernels, shape) : plainList(shape);
}
