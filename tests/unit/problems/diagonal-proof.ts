import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { expect } from 'vitest';
import { diagonalOf, toRows } from '../../../src/linalg/matrix.ts';
import { dot, norm, sum } from '../../../src/linalg/vector.ts';
import { mapped } from './covariances.ts';

function leastStandardEigenvalue(matrix, diagonal) {
  const scales = diagonal.map((entry) => (entry > 0 ? 1 / Math.sqrt(entry) : 1));
  const standard = new Matrix(toRows(mapped(matrix, (entry, i, j) => entry * (scales[i] * scales[j]))));
  return Math.min(...new EigenvalueDecomposition(standard, { assumeSymmetric: true }).realEigenvalues);
}

export function expectFeasible(matrix, x, rounding = 1e-12) {
  const v = diagonalOf(matrix);
  for (const [i, value] of x.entries()) expect(value).toBeLessThanOrEqual(v[i]);
  const slack = mapped(matrix, (entry, i, j) => (i === j ? x[i] : entry));
  expect(leastStandardEigenvalue(slack, v)).toBeGreaterThan(-rounding);
}

const SHIFT = 2 ** 200;
const whole = (x) => BigInt(Math.trunc(x * SHIFT));

/** ⟨A, B⟩ in whole numbers, rounded once. */
export function exactProduct(a, b) {
  return Number(a.data.reduce((total, x, k) => total + whole(x) * whole(b.data[k]), 0n)) / SHIFT ** 2;
}

/** Whether F − diag θ is positive definite, by Bareiss's elimination in whole numbers. */
export function isExactlyDefinite(matrix, theta) {
  const a = toRows(matrix).map((row, i) => row.map((x, j) => whole(x) - (i === j ? whole(theta[i]) : 0n)));
  for (let k = 0, last = 1n; k < a.length; last = a[k][k], k++) {
    if (a[k][k] <= 0n) return false;
    for (let i = k + 1; i < a.length; i++) {
      for (let j = k + 1; j < a.length; j++) a[i][j] = (a[i][j] * a[k][k] - a[i][k] * a[k][j]) / last;
    }
  }
  return true;
}

/** Checks a result's proof from its answer alone, with none of the solver's code. */
export function expectProof({ matrix }, { answer, objective, status }, target = []) {
  expect(status).toBe('solved');
  const { diagonal: x, dual } = answer;
  const [v, y] = [diagonalOf(matrix), diagonalOf(dual)];
  expectFeasible(matrix, x);
  expect(leastStandardEigenvalue(dual, y)).toBeGreaterThan(-1e-12);

  const product = dot(matrix.data, dual.data);
  const rounding = 1e-15 * sum(dual.data.map((entry, k) => Math.abs(entry * matrix.data[k])));
  if (answer.problem === 'reliability') {
    expect(Math.min(...y)).toBeGreaterThan(1 - 1e-9);
    expect(Math.abs(sum(v) - sum(x) - objective)).toBeLessThanOrEqual(1e-13 * sum(v));
    expect(product - objective).toBeLessThanOrEqual(1.01e-8 * Math.max(objective, 1e-3 * sum(v)) + rounding);
    return;
  }
  const a = v.map((_, i) => target[i] ?? 0);
  const best = a.map((aim, i) => Math.min(v[i], aim + y[i]));
  const square = sum(best.map((value, i) => (value - a[i]) ** 2 + 2 * y[i] * (v[i] - value))) - 2 * product;
  expect(Math.abs(norm(x.map((value, i) => value - a[i])) - objective)).toBeLessThanOrEqual(1e-13 * norm(v));
  const bound = Math.sqrt(Math.max(0, square + 2 * rounding));
  expect(objective - bound).toBeLessThanOrEqual(1.01e-8 * Math.max(objective, 1e-3 * norm(v)));
}
