import { multiply, sumOuterProducts } from '../../../linalg/dense.ts';
import { type Matrix, rowOf, tabulate, transposed, zeros } from '../../../linalg/matrix.ts';
import { addScaled, maxAbs, sum } from '../../../linalg/vector.ts';
import { boundTerm, type LocalModel } from '../../../optimize/l1-sqp.ts';
import type { Term } from '../../../optimize/qp/active-set.ts';
import { gramOf, pick, withScaledColumns } from '../blocks.ts';
import { type DiagonalData, descentOf } from '../data.ts';
import { type Factors, factorise, lowerTriangle, pairsOf, type Scaled, thetaOf } from './factors.ts';

/** Λ ⪰ 0 gives |λᵢⱼ| ≤ √(λᵢᵢλⱼⱼ), so any factor above 1 makes the penalty exact at the right rank. */
const PENALTY_MARGIN: number = 1.1;
const BOUND_PENALTY: number = 5;
/** An item that the objective hardly sees must still be made feasible. */
const LEAST_WEIGHT: number = 1e-4;
/** The share of itself that the first pivot, and the last, may lose in one step, to first order. */
const FIRST_PIVOT_SHARE: number = 0.6;
const LAST_PIVOT_SHARE: number = 0.8;

/** Minus the gradient of the objective in the variables u, on all the items. */
export function scaledDescent(data: DiagonalData, shares: Float64Array): Float64Array {
  return descentOf(data, thetaOf(data, shares)).map((descent, i) => descent * data.ceilings[i]);
}

/** The size to expect of each λᵢᵢ, which equals the descent at the solution. */
export function weightsOf(data: DiagonalData, { shares, trailing }: Factors): Float64Array {
  const own = pick(scaledDescent(data, shares), trailing).map(Math.abs);
  const units = pick(data.ceilings, trailing).map((ceiling) => ceiling ** (1 + data.curvature));
  const typical = Math.max(Number.EPSILON, sum(own) / sum(units));
  const floor = LEAST_WEIGHT * maxAbs(own);
  return own.map((weight, i) => Math.max(weight, typical * units[i], floor));
}

/** ∂tᵢⱼ/∂uₛ = −vₛᵢvₛⱼ. Off the diagonal tᵢⱼ must vanish; on it, it is a trailing u and must not be negative. */
function penaltiesOf({ regression, constraints }: Factors, weights: Float64Array): Term[] {
  const columns = transposed(regression);
  return pairsOf(weights.length).map(([i, j], pair) => {
    const other = rowOf(columns, j);
    const row = rowOf(columns, i).map((entry, s) => -entry * other[s]);
    const sigma = 2 * PENALTY_MARGIN * Math.sqrt(weights[i] * weights[j]);
    const slopes = i === j ? [-BOUND_PENALTY * weights[i], 0] : [-sigma, sigma];
    return { row, offset: constraints[pair], slopeBelow: slopes[0], slopeAbove: slopes[1] };
  });
}

/** The bounds u ≥ 0 come first. Pivot s of D₁ loses the share Σₜ (L⁻¹)ₛₜ² δₜ of itself. */
function safeguardsOf({ inverseFactor }: Factors, variables: Float64Array): Term[] {
  const r = variables.length;
  const bounds = Array.from(variables, (value, s) => boundTerm(r, s, -1, value));
  const pivots = Array.from(variables, (_, s) => ({
    row: rowOf(inverseFactor, s).map((entry) => entry * entry),
    offset: -FIRST_PIVOT_SHARE - ((LAST_PIVOT_SHARE - FIRST_PIVOT_SHARE) * (s + 1)) / r,
    slopeBelow: 0,
    slopeAbove: Infinity,
  }));
  return [...bounds, ...pivots];
}

/** W = ∇²f + 2 A₁₁⁻¹ ∘ VΛVᵀ, where ∇²f includes the eliminated variables' share. */
function hessianOf(data: DiagonalData, factors: Factors, lambda: Matrix, trailingRows: Matrix): Matrix {
  const { leading, trailing, regression, inverseFactor } = factors;
  const [r, k] = [leading.length, trailing.length];
  const hessian = multiply(multiply(regression, lambda, zeros(r, k)), regression, zeros(r), { transposeB: true });
  const inverse = gramOf(inverseFactor);
  for (let e = 0; e < r * r; e++) hessian.data[e] *= 2 * inverse.data[e];
  const curvatures = data.ceilings.map((ceiling) => data.curvature * ceiling ** 2);
  for (const [s, item] of leading.entries()) hessian.data[s * (r + 1)] += curvatures[item];
  return sumOuterProducts(trailingRows, pick(curvatures, trailing), hessian, 1);
}

/** The reduced problem about these factors, with exact first and second derivatives. */
export function modelAt(problem: Scaled, factors: Factors, lambda: Matrix): LocalModel<Factors> {
  const { data, matrix } = problem;
  const { leading, trailing, shares, regression, inverseFactor } = factors;
  const [r, k] = [leading.length, trailing.length];
  const variables = pick(shares, leading);
  const descent = scaledDescent(data, shares);
  const trailingRows = tabulate(k, r, (i, s) => -(regression.data[s * k + i] ** 2));
  const gradient = pick(descent, leading).map((value) => -value);
  for (const [i, item] of trailing.entries()) addScaled(gradient, -descent[item], rowOf(trailingRows, i));
  const weights = weightsOf(data, factors);
  const sizes = descent.map((value, i) => Math.abs(value) * matrix.data[i * (r + k + 1)]);

  return {
    point: factors,
    gradient,
    hessian: hessianOf(data, factors, lambda, trailingRows),
    penalties: penaltiesOf(factors, weights),
    safeguards: safeguardsOf(factors, variables),
    noise: 4 * (k + 1) * Number.EPSILON * sum(sizes) + Number.MIN_VALUE,
    bend: (step) => {
      const moved = multiply(withScaledColumns(inverseFactor, step), regression, zeros(r, k));
      return lowerTriangle(gramOf(moved)).map((value) => -value);
    },
    evaluate: (step) =>
      factorise(
        problem,
        factors,
        variables.map((value, s) => Math.max(0, value + step[s])),
      ),
  };
}
