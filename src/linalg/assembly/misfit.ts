import { addProduct, laneSum } from './lanes';
import { Doubles, doubles } from './memory';
import { addMatrixProduct, PLAIN, TRANSPOSE_A, TRANSPOSE_B } from './product';

/** A square of residuals of this order stays in the second-level cache between the products that make and use it. */
const SQUARE: i32 = 128;

/** Turns `row` from −2pᵢ·pⱼ into fᵢⱼ − ‖pᵢ − pⱼ‖², adds these to `sums`, and returns their sum and sum of squares. */
function toResiduals(row: Doubles, given: Doubles, own: f64, others: Doubles, sums: Doubles, count: i32): v128 {
  const ownTwice = f64x2.splat(own);
  let total = f64x2.splat(0);
  let squares = total;
  let j = 0;
  for (; j + 1 < count; j += 2) {
    const known = given.pair(j);
    const fitted = f64x2.add(f64x2.add(ownTwice, others.pair(j)), row.pair(j));
    const residual = v128.and(f64x2.sub(known, fitted), f64x2.ge(known, f64x2.splat(0)));
    row.setPair(j, residual);
    sums.setPair(j, f64x2.add(sums.pair(j), residual));
    total = f64x2.add(total, residual);
    squares = addProduct(squares, residual, residual);
  }
  let last: f64 = 0;
  if (j < count) {
    last = given[j] >= 0 ? given[j] - (own + others[j] + row[j]) : 0;
    row[j] = last;
    sums[j] += last;
  }
  return f64x2(laneSum(total) + last, laneSum(squares) + last * last);
}

/** The kernel of `squaredMisfit` in dense.ts. It forms no n×n matrix, and visits each pair once. */
export function squaredMisfit(f: Doubles, n: i32, axes: Doubles, rank: i32, sums: Doubles, gradient: Doubles): f64 {
  const wantsGradient = changetype<usize>(gradient) !== 0;
  const square = doubles(SQUARE * SQUARE);
  const own = doubles(n);
  own.clear(n);
  for (let k = 0; k < rank; k++) for (let i = 0; i < n; i++) own[i] += axes[k * n + i] * axes[k * n + i];
  let value: f64 = 0;
  for (let top = 0; top < n; top += SQUARE) {
    const rows = min(SQUARE, n - top);
    for (let left = 0; left <= top; left += SQUARE) {
      const cols = min(SQUARE, n - left);
      square.clear(rows * SQUARE);
      addMatrixProduct(square, SQUARE, -2, axes.from(top), n, axes.from(left), n, rows, cols, rank, TRANSPOSE_A);
      for (let i = top; i < top + rows; i++) {
        const row = square.from((i - top) * SQUARE);
        const count = min(cols, i - left);
        const totals = toResiduals(row, f.from(i * n + left), own[i], own.from(left), sums.from(left), count);
        if (count < cols) row.from(count).clear(cols - count);
        sums[i] += f64x2.extract_lane(totals, 0);
        value += f64x2.extract_lane(totals, 1);
      }
      if (!wantsGradient) continue;
      addMatrixProduct(gradient.from(left), n, 8, axes.from(top), n, square, SQUARE, rank, cols, rows, PLAIN);
      addMatrixProduct(gradient.from(top), n, 8, axes.from(left), n, square, SQUARE, rank, rows, cols, TRANSPOSE_B);
    }
  }
  if (wantsGradient) {
    for (let k = 0; k < rank; k++) for (let i = 0; i < n; i++) gradient[k * n + i] -= 8 * sums[i] * axes[k * n + i];
  }
  return 2 * value;
}
