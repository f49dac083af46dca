import { type Random, seededRandom } from '../../linalg/random.ts';

export type Edge = readonly [number, number];

/** Ranks are exact in arithmetic modulo a prime. This one's square fits a double. */
const PRIME: number = 67_108_859;

const reduced = (x: number): number => x - PRIME * Math.floor(x / PRIME);
const anyResidue = (random: Random): number => Math.floor(random.uniform() * PRIME);

function inverseOf(value: number): number {
  let result = 1;
  for (let power = value, bits = PRIME - 2; bits > 0; bits >>= 1, power = reduced(power * power)) {
    if (bits & 1) result = reduced(result * power);
  }
  return result;
}

/** The rank of the rows, which are overwritten, and a random vector that is orthogonal to them all. */
function eliminate(rows: readonly Float64Array[], random: Random): { rank: number; kernel: Float64Array } {
  const pivots: { row: Float64Array; at: number }[] = [];
  for (const row of rows) {
    for (const { row: pivot, at } of pivots) {
      const factor = row[at];
      if (factor !== 0) for (let k = at; k < row.length; k++) row[k] = reduced(row[k] - factor * pivot[k]);
    }
    const at = row.findIndex((x) => x !== 0);
    if (at < 0) continue;
    const inverse = inverseOf(row[at]);
    pivots.push({ row: row.map((x) => reduced(x * inverse)), at });
  }
  const kernel = rows[0].map(() => anyResidue(random));
  for (const { row, at } of pivots.toReversed()) {
    kernel[at] = reduced(kernel[at] - row.reduce((total, x, k) => reduced(total + x * kernel[k]), 0));
  }
  return { rank: pivots.length, kernel };
}

/**
 * What bars of fixed length along the edges allow n > dimension + 1 points in general position to do. They flex if the
 * rigidity matrix lacks rank. They have one shape just if a random equilibrium stress has a matrix of rank
 * n − dimension − 1 (Connelly; Gortler, Healy and Thurston).
 */
export function genericRigidity(n: number, edges: readonly Edge[], dimension: number): 'flexes' | 'folds' | 'unique' {
  const random = seededRandom(1);
  const points = Array.from({ length: n * dimension }, () => anyResidue(random));
  const forces = points.map(() => new Float64Array(edges.length));
  for (const [edge, [i, j]] of edges.entries()) {
    for (let k = 0; k < dimension; k++) {
      const [a, b] = [i * dimension + k, j * dimension + k];
      forces[a][edge] = reduced(points[a] - points[b]);
      forces[b][edge] = reduced(points[b] - points[a]);
    }
  }
  const { rank, kernel: stress } = eliminate(forces, random);
  if (rank < n * dimension - (dimension * (dimension + 1)) / 2) return 'flexes';

  const matrix = Array.from({ length: n }, () => new Float64Array(n));
  for (const [edge, [i, j]] of edges.entries()) {
    matrix[i][j] = matrix[j][i] = reduced(-stress[edge]);
    for (const end of [i, j]) matrix[end][end] = reduced(matrix[end][end] + stress[edge]);
  }
  return eliminate(matrix, random).rank < n - dimension - 1 ? 'folds' : 'unique';
}
