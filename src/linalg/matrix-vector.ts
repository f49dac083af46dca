import type { Matrix } from './matrix.ts';

// These read each entry once, so copying the matrix to the SIMD kernels would cost as much as the work itself.
// Four rows at a time share the loads of the vector and give the processor independent sums.

/** y ← y + alpha · a x */
export function addMatrixTimes(y: Float64Array, alpha: number, { rows, cols, data }: Matrix, x: Float64Array): void {
  let i = 0;
  for (; i + 3 < rows; i += 4) {
    let sum0 = 0;
    let sum1 = 0;
    let sum2 = 0;
    let sum3 = 0;
    for (let j = 0, at = i * cols; j < cols; j++, at++) {
      const entry = x[j];
      sum0 += data[at] * entry;
      sum1 += data[at + cols] * entry;
      sum2 += data[at + 2 * cols] * entry;
      sum3 += data[at + 3 * cols] * entry;
    }
    y[i] += alpha * sum0;
    y[i + 1] += alpha * sum1;
    y[i + 2] += alpha * sum2;
    y[i + 3] += alpha * sum3;
  }
  for (; i < rows; i++) {
    let total = 0;
    for (let j = 0; j < cols; j++) total += data[i * cols + j] * x[j];
    y[i] += alpha * total;
  }
}

/** y ← y + alpha · aᵀx */
export function addTransposeTimes(y: Float64Array, alpha: number, { rows, cols, data }: Matrix, x: Float64Array): void {
  let i = 0;
  for (; i + 3 < rows; i += 4) {
    const x0 = alpha * x[i];
    const x1 = alpha * x[i + 1];
    const x2 = alpha * x[i + 2];
    const x3 = alpha * x[i + 3];
    for (let j = 0, at = i * cols; j < cols; j++, at++) {
      y[j] += x0 * data[at] + x1 * data[at + cols] + (x2 * data[at + 2 * cols] + x3 * data[at + 3 * cols]);
    }
  }
  for (; i < rows; i++) {
    const factor = alpha * x[i];
    for (let j = 0; j < cols; j++) y[j] += factor * data[i * cols + j];
  }
}

/** out ← out + the column sums of the entrywise product of a and b. */
export function addColumnProducts({ rows, cols, data: a }: Matrix, { data: b }: Matrix, out: Float64Array): void {
  for (let k = 0; k < rows; k++) for (let i = 0; i < cols; i++) out[i] += a[k * cols + i] * b[k * cols + i];
}
