import { cholesky, choleskyInverse, choleskySolve, type Eigen, multiply, symmetricEigen } from '../../linalg/dense.ts';
import { identity, type Matrix, rowOf, tabulate, zeros } from '../../linalg/matrix.ts';
import { addScaled, dot, scaled } from '../../linalg/vector.ts';
import type { Iterates } from '../../optimize/iterate.ts';
import { definiteStepFinder } from '../../optimize/longest-step.ts';
import type { MethodContext } from '../method.ts';
import { createConeEigen } from './cones.ts';
import { type Entries, entriesOf, gather, type Pair, productSystem, scatter } from './entries.ts';
import type { ConeMethod, ConePoint, FixedDiagonal } from './model.ts';
import { squaredWeights } from './projections.ts';

const TO_BOUNDARY: number = 0.9;
/** A step aims at no less than this share of the present μ, or the iterates would jam against the boundary. */
const LEAST_CENTRING: number = 0.05;
const HALVINGS: number = 5;
const MOST_STEPS: number = 100;

/** Its system has a row and a column for each known entry: up to 420 MB at this order. */
export const MOST_INTERIOR_ITEMS: number = 120;

/** The diagonal and the entries that are held or have a weight, each with 1/H²: 0 for those that must stay. */
function knownEntries(data: FixedDiagonal): { entries: Entries; slack: Float64Array } {
  const n = data.base.rows;
  const weights = squaredWeights(data);
  const pairs: Pair[] = [];
  for (let i = 0; i < n; i++) for (let j = 0; j < i; j++) if (weights[i * n + j] > 0) pairs.push([i, j]);
  const entries = entriesOf(pairs, n);
  return { entries, slack: Float64Array.from(entries.rows, (i, k) => 1 / weights[i * n + entries.columns[k]]) };
}

function product(a: Matrix, b: Matrix, transposeA: boolean = false, transposeB: boolean = false): Matrix {
  return multiply(a, b, zeros(transposeA ? a.cols : a.rows, transposeB ? b.rows : b.cols), { transposeA, transposeB });
}

/** Constraints that a face makes redundant, and rounding near the end, leave the system singular without a ridge. */
function factorise(system: Matrix, slack: Float64Array): boolean {
  const { rows: m, data } = system;
  const own = slack.map((value, k) => data[k * (m + 1)] + value);
  for (let ridge = 1e-15; ridge < 1e-5; ridge *= 30) {
    for (let k = 0; k < m; k++) data[k * (m + 1)] = (1 + ridge) * own[k];
    if (cholesky(system, system)) return true;
  }
  return false;
}

function* interiorPoint(data: FixedDiagonal, { counts }: MethodContext): Iterates<ConePoint> {
  const { base, cone } = data;
  const [n, d] = [base.rows, cone.dimension];
  const { entries, slack } = knownEntries(data);
  const given = gather(entries, base);
  // The matrices are held in an orthonormal basis of the cone's subspace.
  const basis = cone.decompose(identity(n), createConeEigen(cone, n)).vectors;
  const lifted = (a: Matrix): Matrix => product(basis, product(a, basis), true);
  const multiplierOf = (y: Float64Array): Matrix =>
    product(product(basis, scatter(entries, y, zeros(n))), basis, false, true);
  const stepInside = definiteStepFinder(d);
  const system = zeros(entries.count);
  const x = identity(d);
  // N ends no larger than the heaviest squared weight, and shrinks far more readily than it grows.
  const heaviest = slack.reduce((most, value) => (value > 0 ? Math.max(most, 1 / value) : most), 1);
  const y = slack.map((_, k) => (k < n ? heaviest : 0));

  const pointOf = (normal: Matrix): ConePoint => {
    const [own, dual] = [symmetricEigen(x), symmetricEigen(normal)];
    counts.eigendecompositions += 2;
    const images = product(own.vectors, normal);
    const balance = Math.max(1, (2 * dual.values[0]) / own.values[0]);
    // An eigenvalue that its partner in N has overtaken is on its way to zero.
    const values = own.values.map((value, k) =>
      value * balance < dot(rowOf(images, k), rowOf(own.vectors, k)) ? 0 : value,
    );
    const first = values.indexOf(0);
    if (first >= 0) values.fill(0, first);
    const lift = ({ values, vectors }: Eigen): Eigen => ({ values, vectors: product(vectors, basis) });
    return {
      projected: lift({ ...own, values }),
      removed: lift({ ...dual, values: scaled(dual.values, -1) }),
      source: scatter(entries, scaled(y, -1), zeros(n)),
    };
  };

  for (let step = 0; step < MOST_STEPS; step++) {
    const normal = multiplierOf(y);
    yield { point: pointOf(normal), phase: step === 0 ? 'start' : 'interior', line: step === 0 ? 0 : 2 };
    const inverse = zeros(d);
    if (!cholesky(normal, inverse)) break;
    choleskyInverse(inverse, inverse);
    if (!factorise(productSystem(entries, lifted(x), lifted(inverse), system), slack)) break;

    /** Newton's step towards (X + ΔX)(N + ΔN) = aim·N. */
    const towards = (aim: Matrix): { dx: Matrix; dy: Float64Array; dn: Matrix; length: number } => {
      const dy = gather(entries, lifted(aim)).map((entry, k) => entry - given[k] - slack[k] * y[k]);
      const dn = multiplierOf(choleskySolve(system, dy));
      const { data: moved } = product(product(x, dn), inverse);
      const part = (at: number): number => aim.data[at] - x.data[at] - moved[at];
      const dx = tabulate(d, d, (i, j) => (part(i * d + j) + part(j * d + i)) / 2);
      const limit = stepInside(x, dx, 1 / TO_BOUNDARY, HALVINGS);
      return { dx, dy, dn, length: TO_BOUNDARY * stepInside(normal, dn, limit, HALVINGS) };
    };
    const { dx, dn, length } = towards(zeros(d));
    const mean = dot(x.data, normal.data) / d;
    const aim = product(product(dx, dn), inverse);
    scaled(aim.data, -(length ** 2), aim.data);
    addScaled(aim.data, Math.max(LEAST_CENTRING, (1 - length) ** 2) * mean, inverse.data);
    const chosen = towards(aim);
    counts.lineSearches += 2;
    if (chosen.length < 1e-6) break;
    addScaled(x.data, chosen.length, chosen.dx.data);
    addScaled(y, chosen.length, chosen.dy);
  }
  return 'stalled';
}

export const interiorPointMethod: ConeMethod = {
  id: 'interior-point',
  name: 'Interior point',
  idea: 'Stay inside the cone, with the matrix $X$ and its multiplier $N$ both definite, and let their product shrink to zero. Each step solves one equation for every known entry, so it is costly, but many gaps do not slow it.',
  steps: [
    'Start from multiples of the identity for $X$ and $N$.',
    'Predict: solve $H^2 \\circ (X - A) = N$ and $XN = 0$ to first order.',
    'Correct towards $XN = \\mu I$, with $\\mu$ as small as the prediction allows, and step within the cone.',
  ],
  parameters: [],
  run: interiorPoint,
};
