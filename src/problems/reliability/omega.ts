import { leadingEigenpairs } from '../../linalg/leading-eigenpairs.ts';
import { diagonalOf, type Matrix, rowOf } from '../../linalg/matrix.ts';
import { addMatrixTimes } from '../../linalg/matrix-vector.ts';
import { addScaled, distance, dot, scaled, sum } from '../../linalg/vector.ts';
import { block, congruence, indices, pick } from '../../solvers/diagonal-sdp/blocks.ts';

/** One common factor, fitted by maximum likelihood. */
export interface FactorFit {
  /** McDonald's ω. */
  readonly omega: number;
  /** Each item's correlation with the factor; NaN for a constant item. */
  readonly loadings: Float64Array;
  /** The items whose error variance fell to its floor. */
  readonly heywood: readonly number[];
}

/** λλᵀ + diag ψ for the correlations, with minus twice its log-likelihood per person, but for a constant. */
interface Model {
  readonly lambda: Float64Array;
  readonly psi: Float64Array;
  readonly discrepancy: number;
}

export const FEWEST_FACTOR_ITEMS: number = 3;
/** The floor of an error variance, as a share of the item's. It is that of R's factanal. */
const LEAST_UNIQUENESS: number = 0.005;
const SETTLED: number = 1e-9;
/** Each sweep costs n², so this is over 20,000 sweeps for 200 items and 1,000 for 1,000. */
const MOST_WORK: number = 1e9;
const MOST_SWEEPS: number = 100_000;
/** Items of several traits give the likelihood a peak for each, so a short test is fitted from several components. */
const STARTS: number = 5;
const MOST_ITEMS_FOR_STARTS: number = 100;

function times(matrix: Matrix, x: Float64Array): Float64Array {
  const image = new Float64Array(x.length);
  addMatrixTimes(image, 1, matrix, x);
  return image;
}

/** The best λ for ψ lies along the leading eigenvector of RΨ⁻¹. One power step moves `direction` towards it. */
function stepLoadings(correlations: Matrix, psi: Float64Array, direction: Float64Array): Float64Array {
  const weigh = (x: Float64Array): Float64Array => x.map((entry, i) => entry / psi[i]);
  const image = times(correlations, weigh(direction));
  scaled(image, 1 / Math.sqrt(dot(image, weigh(image))), direction);
  const weighed = weigh(direction);
  const excess = dot(weighed, times(correlations, weighed)) - 1;
  return scaled(direction, excess > SETTLED ? Math.sqrt(excess) : 0);
}

/** Gives each ψᵢ in turn its best value, through Σ⁻¹ = Ψ⁻¹ − uuᵀ / (1 + λᵀu) with u = Ψ⁻¹λ. Returns the discrepancy. */
function stepUniquenesses(correlations: Matrix, lambda: Float64Array, psi: Float64Array): number {
  const u = lambda.map((loading, i) => loading / psi[i]);
  const image = times(correlations, u);
  let [scale, square] = [1 + dot(lambda, u), dot(u, image)];
  for (let i = 0; i < psi.length; i++) {
    const share = u[i] / scale;
    const expected = 1 / psi[i] - share * u[i];
    const observed = 1 / psi[i] ** 2 - (2 * share * image[i]) / psi[i] + share ** 2 * square;
    psi[i] = Math.max(LEAST_UNIQUENESS, psi[i] + (observed - expected) / expected ** 2);
    const change = lambda[i] / psi[i] - u[i];
    square += change * (2 * image[i] + change);
    scale += change * lambda[i];
    addScaled(image, change, rowOf(correlations, i));
  }
  return psi.reduce((total, value) => total + Math.log(value) + 1 / value, Math.log(scale) - square / scale);
}

/** Alternates the two steps, neither of which lowers the likelihood. Nothing if they do not settle. */
function climb(correlations: Matrix, component: Float64Array, variance: number): Model | undefined {
  const direction = component.slice();
  const psi = component.map((entry) => Math.max(LEAST_UNIQUENESS, 1 - Math.max(0, variance - 1) * entry ** 2));
  let before: Float64Array = component;
  for (let sweep = 0; sweep < Math.min(MOST_SWEEPS, MOST_WORK / psi.length ** 2); sweep++) {
    const lambda = stepLoadings(correlations, psi, direction);
    const discrepancy = stepUniquenesses(correlations, lambda, psi);
    if (Number.isNaN(discrepancy)) return undefined;
    if (distance(lambda, before) <= SETTLED) return { lambda, psi, discrepancy };
    before = lambda;
  }
  return undefined;
}

function bestModel(correlations: Matrix): Model | undefined {
  const { values, vectors } = leadingEigenpairs(correlations, correlations.rows <= MOST_ITEMS_FOR_STARTS ? STARTS : 1);
  let best: Model | undefined;
  for (const [k, value] of values.entries()) {
    const model = k === 0 || value > 1 ? climb(correlations, rowOf(vectors, k), value) : undefined;
    if (model && model.discrepancy < (best?.discrepancy ?? Infinity) - SETTLED) best = model;
  }
  return best;
}

export function varyingItems(covariances: Matrix): number[] {
  return indices(covariances.rows).filter((i) => covariances.data[i * (covariances.rows + 1)] > 0);
}

/** ω = (Σλ)² / ((Σλ)² + Σψ) in the units of semidefinite covariances. Nothing for too few items, or no settled fit. */
export function fitFactor(covariances: Matrix): FactorFit | undefined {
  const items = varyingItems(covariances);
  if (items.length < FEWEST_FACTOR_ITEMS) return undefined;
  const spreads = pick(diagonalOf(covariances), items).map(Math.sqrt);
  const model = bestModel(
    congruence(
      block(covariances, items),
      spreads.map((spread) => 1 / spread),
    ),
  );
  if (!model) return undefined;
  const { lambda, psi } = model;
  const common = dot(lambda, spreads);
  const error = sum(psi.map((share, k) => share * spreads[k] ** 2));
  const loadings = new Float64Array(covariances.rows).fill(Number.NaN);
  for (const [k, item] of items.entries()) loadings[item] = common < 0 ? 0 - lambda[k] : lambda[k];
  const heywood = items.filter((_, k) => psi[k] === LEAST_UNIQUENESS);
  return { omega: common ** 2 / (common ** 2 + error), loadings, heywood };
}
