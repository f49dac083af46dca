import type { Eigen } from '../../linalg/dense.ts';
import type { Matrix } from '../../linalg/matrix.ts';
import { countAbove } from '../../optimize/psd-projection.ts';
import type { Repair } from './repair.ts';

/** How bad the input was, with its gaps filled as in the answer. */
export interface Diagnosis {
  readonly leastEigenvalue: number;
  /** How many eigenvalues lay below the floor. */
  readonly below: number;
  /** Each item's share of the shortfall of those eigenvalues, by its squared entries in their eigenvectors. */
  readonly blame: Float64Array;
}

/** From the eigenpairs of the input less the floor. An eigenvalue within `rounding` of zero is not below it. */
export function diagnose({ values, vectors }: Eigen, floor: number, rounding: number): Diagnosis {
  const n = values.length;
  const first = countAbove(values, -rounding);
  const shortfall = values.subarray(first).reduce((total, value) => total + value, 0);
  const blame = new Float64Array(n);
  for (let k = first; k < n; k++)
    for (let i = 0; i < n; i++) blame[i] += (values[k] / shortfall) * vectors.data[k * n + i] ** 2;
  const least = Math.abs(values[n - 1]) > rounding ? values[n - 1] : 0;
  return { leastEigenvalue: least + floor, below: n - first, blame };
}

/** The items with the largest shares, the worst first. */
export function mostToBlame({ blame }: Diagnosis, count: number): number[] {
  const ranked = Array.from(blame.keys()).sort((a, b) => blame[b] - blame[a]);
  return ranked.slice(0, count).filter((item) => blame[item] > blame[ranked[0]] / 10);
}

export interface ChangeSizes {
  /** The greatest change of a given entry, without its sign. */
  readonly largest: number;
  /** The root mean square, over the given entries that were free to move. */
  readonly typical: number;
}

export function changeSizes({ given: { rows: n, data: given }, held }: Repair, { data: result }: Matrix): ChangeSizes {
  let [largest, squares, count] = [0, 0, -held.length];
  for (let i = 1; i < n; i++) {
    for (let at = i * n; at < i * n + i; at++) {
      const size = Math.abs(result[at] - given[at]);
      if (Number.isNaN(size)) continue;
      if (size > largest) largest = size;
      squares += size * size;
      count++;
    }
  }
  return { largest, typical: Math.sqrt(squares / Math.max(count, 1)) };
}
