import { addScaled, distance, dot, norm, scaled } from '../../linalg/vector.ts';
import { conjugateGradients } from '../../optimize/conjugate-gradients.ts';
import { douglasRachford } from '../../optimize/douglas-rachford.ts';
import type { Counts, Iterate, Iterates } from '../../optimize/iterate.ts';
import { type LinePoint, wolfeSearch } from '../../optimize/line-search.ts';
import type { MethodContext } from '../method.ts';
import { createConeEigen } from './cones.ts';
import type { ConeMethod, ConePoint, FixedDiagonal } from './model.ts';
import { penalisedFunction } from './penalised.ts';
import { coneProjection, pullToData } from './projections.ts';

/** Weights are scaled to a geometric mean of one, which this penalty suits while the multiplier is small. */
const LEAST_SWEEP_PENALTY: number = 1.5;
/** Beyond that, sweeps do best with about this many times the multiplier's size over the matrix's. */
const BALANCE: number = 1.5;
const RELAXATION: number = 1.8;
/** Sweeps go on while so many of them halve the residual. */
const SWEEPS: number = 10;
/** The penalty grows by this factor whenever an update of the multiplier gains less than it. */
const GROWTH: number = 5;
const LARGEST_PENALTY: number = 1e9;
const MAX_PRODUCTS: number = 1000;
const FORCING: number = 0.05;
const MOST_INNER_STEPS: number = 20;
/** Updates of the multiplier without a new least residual. */
const PATIENCE: number = 20;

interface State {
  /** Its fixed entries are exact. */
  readonly x: Float64Array;
  /** N/σ */
  readonly multiplier: Float64Array;
  readonly penalty: number;
}

function* sweep(data: FixedDiagonal, counts: Counts): Generator<Iterate<ConePoint>, State, void> {
  const { base, cone, unit } = data;
  const projected = createConeEigen(cone, base.rows);
  const stepsFrom = (start: Float64Array, penalty: number): ReturnType<typeof douglasRachford> =>
    douglasRachford(start, [coneProjection(data, projected), pullToData(data, penalty)], RELAXATION);
  let penalty = LEAST_SWEEP_PENALTY;
  let steps = stepsFrom(base.data, penalty);
  for (let step = 0, earlier = Infinity; ; step++) {
    const { point, shadow, partner } = steps.next().value;
    counts.eigendecompositions++;
    const residual = distance(shadow, partner);
    yield {
      point: { projected, source: { ...base, data: point } },
      phase: step === 0 ? 'start' : 'projection',
      line: Math.min(step, 1),
      change: unit * residual,
      spacing: Math.ceil(base.rows / 100),
      details: { penalty },
    };
    if (step % SWEEPS !== SWEEPS / 2) continue;
    const multiplier = shadow.map((entry, at) => entry - point[at]);
    const growth = (BALANCE * norm(multiplier)) / norm(shadow);
    if (growth > BALANCE && penalty < LARGEST_PENALTY) {
      penalty *= growth;
      steps = stepsFrom(
        shadow.map((entry, at) => entry - multiplier[at] / growth),
        penalty,
      );
      earlier = Infinity;
    } else if (residual < earlier / 2) earlier = residual;
    else return { x: partner, multiplier, penalty };
  }
}

function* newtonSteps(data: FixedDiagonal, state: State, counts: Counts): Iterates<ConePoint> {
  const { x, multiplier } = state;
  const { at, hessian } = penalisedFunction(data, counts);
  const trial = new Float64Array(x.length);
  let event: string | undefined = 'the sweeps have slowed: Newton steps take over';
  let [penalty, previous, least] = [state.penalty, Infinity, Infinity];
  for (let idle = 0; idle < PATIENCE; idle++) {
    let here = at(x, multiplier, penalty);
    const noise = 16 * Number.EPSILON * norm(here.source.data);
    let [isSettled, residual] = [false, Infinity];
    for (let inner = 0; inner < MOST_INNER_STEPS && !isSettled; inner++) {
      const { value, rounding, gradient, eigen } = here;
      // Missing entries may have no curvature at all.
      const ridge = Math.max(Math.min(1, norm(gradient)) / 100, Number.EPSILON * penalty);
      const system = hessian(eigen, penalty, ridge);
      const { solution, products } = conjugateGradients(system, scaled(gradient, -1), FORCING, MAX_PRODUCTS);
      const along = (step: number): LinePoint => {
        trial.set(x);
        addScaled(trial, step, solution);
        here = at(trial, multiplier, penalty);
        return { step, value: here.value, slope: dot(here.gradient, solution) };
      };
      counts.lineSearches++;
      const hasMoved = wolfeSearch(along, { step: 0, value, slope: dot(gradient, solution) }, rounding) !== undefined;
      if (hasMoved) x.set(trial);
      else here = at(x, multiplier, penalty);
      residual = distance(here.normal, multiplier);
      const point = { projected: here.eigen, source: here.source };
      yield { point, phase: 'newton', line: 2, event, change: data.unit * residual, details: { products, penalty } };
      event = undefined;
      isSettled = !hasMoved || norm(here.gradient) <= Math.max((Math.sqrt(penalty) * residual) / 5, penalty * noise);
    }
    // Too large a penalty makes a narrow valley for Newton's steps, and magnifies the rounding in N.
    const isTooLarge = !isSettled || residual < 8 * noise;
    const isTooSmall = residual * GROWTH > previous && penalty < LARGEST_PENALTY;
    const growth = isTooLarge ? GROWTH ** -2 : isTooSmall ? GROWTH : 1;
    scaled(here.normal, 1 / growth, multiplier);
    penalty *= growth;
    previous = residual;
    if (residual < 0.9 * least) [least, idle] = [residual, -1];
  }
  return 'stalled';
}

function* augmentedLagrangian(data: FixedDiagonal, { counts }: MethodContext): Iterates<ConePoint> {
  return yield* newtonSteps(data, yield* sweep(data, counts), counts);
}

export const augmentedLagrangianMethod: ConeMethod = {
  id: 'augmented-lagrangian',
  name: 'Augmented Lagrangian',
  idea: 'Keep the fixed entries exact, and charge for leaving the cone through a multiplier $N$ and a penalty $\\sigma$. Cheap sweeps (ADMM) lower this cost while they gain fast, and Newton steps finish where they would crawl.',
  steps: [
    'Start from $X = A$ and $N = 0$. The cost is $L = \\frac12\\|H \\circ (A - X)\\|^2 + \\frac1{2\\sigma}\\|P_+(N - \\sigma X)\\|^2$.',
    'Sweep: fit each entry of $X$ by itself, project onto the cone, and update $N$. Repeat while ten sweeps halve the residual.',
    'Then minimise $L$ by Newton steps, set $N \\leftarrow P_+(N - \\sigma X)$, and raise $\\sigma$ if that gained little.',
  ],
  parameters: [],
  slowAbove: 800,
  run: augmentedLagrangian,
};
