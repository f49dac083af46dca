import { fromRows, toRows } from '../../../../src/linalg/matrix.ts';
import { seededRandom } from '../../../../src/linalg/random.ts';

export type Rows = number[][];

export const table = (n: number, entry: (i: number, j: number) => number): Rows =>
  Array.from({ length: n }, (_, i) => Array.from({ length: n }, (_, j) => entry(i, j)));

export function mirrored(n: number, entry: (i: number, j: number) => number, diagonal = 1) {
  const lower = table(n, (i, j) => (j < i ? entry(i, j) : diagonal));
  return table(n, (i, j) => lower[Math.max(i, j)][Math.min(i, j)]);
}

const inner = (a: number[], b: number[]) => a.reduce((total, x, k) => total + x * b[k], 0);
const unit = (a: number[]) => a.map((x) => x / Math.hypot(...a));

export interface Case {
  values: Rows;
  weights?: Rows;
  /** Blocks of items, counted from 0. */
  blocks: number[][];
  floor: number;
}

export const inputOf = ({ values, weights }: Pick<Case, 'values' | 'weights'>) => ({
  matrix: fromRows(values),
  labels: values.map((_, i) => `v${i + 1}`),
  weights: weights && fromRows(weights),
});

export const optionsOf = ({ blocks, floor }: Case) => ({
  hold: blocks.map((block) => block.map((i) => i + 1).join(',')),
  floor,
});

export const holds = ({ blocks, values }: Case, i: number, j: number) =>
  !Number.isNaN(values[i][j]) && blocks.some((block) => block.includes(i) && block.includes(j));

/** Cholesky's test, written out so that it shares nothing with the solver. */
export function isDefinite(rows: Rows, shift = 0) {
  const l = rows.map((row) => [...row]);
  for (let i = 0; i < l.length; i++) {
    for (let j = 0; j <= i; j++) {
      const rest = l[i][j] + (i === j ? shift : 0) - inner(l[i].slice(0, j), l[j]);
      if (i === j && !(rest > 0)) return false;
      l[i][j] = i === j ? Math.sqrt(rest) : rest / l[j][j];
    }
  }
  return true;
}

export const distanceOf = ({ values, weights }: Case, x: Rows) =>
  Math.sqrt(
    table(x.length, (i, j) => ((weights?.[i][j] ?? 1) * (values[i][j] - x[i][j] || 0)) ** 2)
      .flat()
      .reduce((a, b) => a + b),
  );

/** Why a matrix is not feasible, if it is not. */
export function faultOf(problem: Case, matrix: { rows: number; cols: number; data: Float64Array }) {
  const x = toRows(matrix);
  if (!x.every((row, i) => row[i] === 1 && row.every((entry, j) => entry === x[j][i]))) return 'shape';
  if (x.some((row, i) => row.some((entry, j) => holds(problem, i, j) && entry !== problem.values[i][j]))) return 'held';
  return isDefinite(x, 1e-12 - problem.floor) ? undefined : 'eigenvalue';
}

function tools(seed: number) {
  const { uniform, normal } = seededRandom(seed);
  const pick = <T>(choices: T[]) => choices[Math.floor(uniform() * choices.length)];
  const some = (n: number, count: number) =>
    Array.from({ length: n }, (_, i) => [uniform(), i])
      .sort((a, b) => a[0] - b[0])
      .slice(0, count)
      .map(([, i]) => i);
  const blocksOf = (n: number) =>
    pick([
      () => [],
      () => [some(n, pick([2, 3, n >> 1]))],
      () => [some(n, 3), some(n, 4), some(n, 3)],
      () => Array.from({ length: n }, () => some(n, 2)),
      () => some(n, 5).map((i, k, ring) => [i, ring[(k + 1) % ring.length]]),
    ])().filter((block) => block.length > 1);
  const weightsOf = (n: number) => {
    const spread = pick([1, 1, 5, 100]);
    return spread === 1 ? undefined : mirrored(n, () => spread ** (2 * uniform() - 1));
  };
  return { uniform, normal, pick, some, blocksOf, weightsOf };
}

/** Any mixture of demands on a noisy matrix of any rank. Its held entries may be singular, or conflict. */
export function randomCase(seed: number, sizes = [4, 5, 7, 12]): Case {
  const { uniform, normal, pick, blocksOf, weightsOf } = tools(seed);
  const n = pick(sizes);
  const rank = pick([2, 3, n, 3 * n]);
  const vectors = Array.from({ length: n }, () => unit(Array.from({ length: rank }, normal)));
  if (uniform() < 0.15) vectors[1] = vectors[0].map((x) => -x);
  const blocks = blocksOf(n);
  const [noise, missing, heldAreTrue] = [pick([0, 1e-5, 0.05, 0.5]), pick([0, 0, 0.1, 0.4]), uniform() < 0.75];
  const values = mirrored(n, (i, j) => {
    const truth = Math.max(-1, Math.min(1, inner(vectors[i], vectors[j])));
    if (heldAreTrue && blocks.some((block) => block.includes(i) && block.includes(j))) return truth;
    return uniform() < missing ? Number.NaN : truth + noise * normal();
  });
  return { values, weights: weightsOf(n), blocks, floor: pick([0, 0, 0, 1e-6, 0.05]) };
}

/**
 * A case made from its answer X and a multiplier N = zzᵀ with (X − floor·I)z = 0. These meet the conditions for an
 * optimum when A = X − N/H² at the free entries, and N is zero at the missing ones.
 */
export function plantedCase(seed: number) {
  const { uniform, normal, pick, blocksOf, weightsOf } = tools(seed);
  const n = pick([6, 8, 12]);
  const floor = pick([0, 0.1]);
  const vectors = Array.from({ length: n }, () => unit(Array.from({ length: 2 * n }, normal)));
  const z = vectors.map((_, i) => (i > 0 && i < n - 2 ? normal() / 3 : 0));
  const combined = vectors[0].map((_, k) =>
    inner(
      z,
      vectors.map((vector) => vector[k]),
    ),
  );
  vectors[0] = unit(combined);
  z[0] = -Math.hypot(...combined);
  const answer = mirrored(n, (i, j) => (1 - floor) * inner(vectors[i], vectors[j]));
  const problem = { values: answer, weights: weightsOf(n), blocks: blocksOf(n), floor };
  const missing = pick([0, 0.4]);
  const values = mirrored(n, (i, j) => {
    if (holds(problem, i, j)) return answer[i][j];
    if (z[i] * z[j] === 0 && uniform() < missing) return Number.NaN;
    return answer[i][j] - (0.01 * z[i] * z[j]) / (problem.weights?.[i][j] ?? 1) ** 2;
  });
  return { ...problem, values, answer };
}
