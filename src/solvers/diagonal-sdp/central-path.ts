import { cholesky, choleskyInverse, choleskySolve, multiply } from '../../linalg/dense.ts';
import { diagonalOf, type Matrix, transposed, zeros } from '../../linalg/matrix.ts';
import { addScaled, dot, scaled } from '../../linalg/vector.ts';
import { definiteStepFinder, longestPositiveStep } from '../../optimize/longest-step.ts';
import { type DiagonalData, descentOf } from './data.ts';
import { frameFor } from './frame.ts';

/** θ, S = G − diag θ, and the multipliers Y of S ⪰ 0 and π of θ ≥ 0; or a change in them. */
export interface PrimalDual {
  readonly theta: Float64Array;
  readonly slack: Matrix;
  readonly dual: Matrix;
  readonly pi: Float64Array;
}

export interface Lengths {
  readonly primal: number;
  readonly dual: number;
}

/** A strictly interior point, and Newton's equations for SY = μI, θ∘π = μe and diag Y − π = c − κθ. */
export interface CentralPath {
  readonly theta: Float64Array;
  dualFactor(): Matrix;
  /** The mean product of slack and multiplier, now or after a step. */
  mu(direction?: PrimalDual, lengths?: Lengths): number;
  /** Factors the equations at the present point. False when rounding has overtaken them. */
  linearise(): boolean;
  /** Newton's direction for μ = 0. */
  predictor(): PrimalDual;
  /** Newton's direction for this μ, with the second-order terms of the predictor. */
  corrector(mu: number, predictor: PrimalDual): PrimalDual;
  /** This share of the way to the boundary, or a full step if that is shorter. */
  lengths(direction: PrimalDual, share: number, halvings: number): Lengths;
  advance(direction: PrimalDual, lengths: Lengths): void;
}

/** Relative shifts of the Schur matrix's diagonal, tried in turn: it is nearly singular at a degenerate solution. */
const SHIFTS: readonly number[] = [0, 1e-14, 1e-12, 1e-10, 1e-8];

function emptyPrimalDual(n: number): PrimalDual {
  return { theta: new Float64Array(n), slack: zeros(n), dual: zeros(n), pi: new Float64Array(n) };
}

export function centralPath(data: DiagonalData): CentralPath {
  const { n, curvature, ceilings, pull } = data;
  const frame = frameFor(data);
  const longestDefiniteStep = definiteStepFinder(n);
  const [now, first, second] = [emptyPrimalDual(n), emptyPrimalDual(n), emptyPrimalDual(n)];
  const { theta, slack, dual, pi } = now;
  const [factor, slackInverse, schur, schurFactor, work] = [zeros(n), zeros(n), zeros(n), zeros(n), zeros(n)];
  let inverseInItems = slackInverse;

  const setSlack = (): void => {
    slack.data.set(frame.constant.data);
    frame.subtract(theta, slack);
  };

  // Start halfway to the boundary, on the central path but for the equation on diag Y.
  const towardsCeilings = frame.subtract(ceilings, zeros(n));
  scaled(ceilings, longestDefiniteStep(frame.constant, towardsCeilings, 1, 1) / 2, theta);
  setSlack();
  cholesky(slack, factor);
  const precisions = diagonalOf(frame.inItems(choleskyInverse(factor, slackInverse)));
  const startMu = Math.max(...precisions.map((p, i) => (Math.abs(pull[i]) + curvature * theta[i]) / p));
  scaled(slackInverse.data, startMu, dual.data);
  for (let i = 0; i < n; i++) pi[i] = startMu / theta[i];

  const direction = (mu: number, predictor: PrimalDual | undefined, out: PrimalDual): PrimalDual => {
    const centring = theta.map((value, i) => (mu - (predictor ? predictor.theta[i] * predictor.pi[i] : 0)) / value);
    out.theta.set(descentOf(data, theta));
    for (let i = 0; i < n; i++) out.theta[i] += centring[i] - mu * inverseInItems.data[i * (n + 1)];
    work.data.fill(0);
    if (predictor) {
      const change = frame.inItems(predictor.dual).data;
      for (let i = 0; i < n; i++) {
        let total = 0;
        for (let j = 0; j < n; j++) total += inverseInItems.data[i * n + j] * change[i * n + j] * predictor.theta[j];
        out.theta[i] -= total;
      }
      frame.addProduct(predictor.theta, predictor.dual, work);
    }
    choleskySolve(schurFactor, out.theta);
    for (let i = 0; i < n; i++) out.pi[i] = centring[i] - pi[i] - (pi[i] * out.theta[i]) / theta[i];
    out.slack.data.fill(0);
    frame.subtract(out.theta, out.slack);
    frame.addProduct(out.theta, dual, work);
    const { data: change } = multiply(slackInverse, work, out.dual);
    for (let i = 0; i < n; i++) {
      for (let j = 0; j <= i; j++) {
        const k = i * n + j;
        change[k] = change[j * n + i] = (change[k] + change[j * n + i]) / 2 + mu * slackInverse.data[k] - dual.data[k];
      }
    }
    return out;
  };

  return {
    theta,
    dualFactor: () => (cholesky(dual, factor) ? frame.timesBasis(transposed(factor)) : zeros(0, n)),
    mu: (change, lengths) => {
      const product = (a: PrimalDual, b: PrimalDual): number => dot(a.slack.data, b.dual.data) + dot(a.theta, b.pi);
      if (!change || !lengths) return product(now, now) / (2 * n);
      const moved = product(change, now) + lengths.dual * product(change, change);
      return (product(now, now) + lengths.dual * product(now, change) + lengths.primal * moved) / (2 * n);
    },
    linearise: () => {
      if (!cholesky(slack, factor)) return false;
      inverseInItems = frame.inItems(choleskyInverse(factor, slackInverse));
      const dualInItems = frame.inItems(dual);
      for (let k = 0; k < n * n; k++) schur.data[k] = inverseInItems.data[k] * dualInItems.data[k];
      const diagonal = diagonalOf(schur).map((entry, i) => entry + curvature + pi[i] / theta[i]);
      return SHIFTS.some((shift) => {
        for (let i = 0; i < n; i++) schur.data[i * (n + 1)] = diagonal[i] * (1 + shift);
        return cholesky(schur, schurFactor);
      });
    },
    predictor: () => direction(0, undefined, first),
    corrector: (mu, predictor) => direction(mu, predictor, second),
    lengths: (change, share, halvings) => {
      const primalLimit = longestPositiveStep(theta, change.theta, 1 / share);
      const primal = share * longestDefiniteStep(slack, change.slack, primalLimit, halvings);
      // With curvature the dual equation holds θ too, and only equal steps reduce its residual.
      const dualLimit = longestPositiveStep(pi, change.pi, (curvature ? primal : 1) / share);
      const dualLength = share * longestDefiniteStep(dual, change.dual, dualLimit, halvings);
      return { primal: curvature ? dualLength : primal, dual: dualLength };
    },
    advance: (change, lengths) => {
      addScaled(theta, lengths.primal, change.theta);
      setSlack();
      addScaled(dual.data, lengths.dual, change.dual.data);
      addScaled(pi, lengths.dual, change.pi);
    },
  };
}
