import { distance, dot, norm, scaled, sum } from '../../linalg/vector.ts';
import type { Iterate, Iterates } from '../../optimize/iterate.ts';
import { type Hyperplane, movingHyperplane } from '../../optimize/moving-hyperplane.ts';
import { congruence, withScaledColumns } from '../../solvers/diagonal-sdp/blocks.ts';
import { type Cycle, correctionsFor, dualFactorOf, dykstraCycles } from '../../solvers/diagonal-sdp/cycles.ts';
import {
  atBounds,
  type DiagonalData,
  type DiagonalMethod,
  type DiagonalPoint,
  type WarmStart,
} from '../../solvers/diagonal-sdp/data.ts';
import type { Projector } from '../../solvers/diagonal-sdp/sqp/hybrid.ts';
import type { MethodContext, Parameter } from '../../solvers/method.ts';

/** The default hyperplane lies this share of Σ ceilings below a level that no feasible point can pass. */
const CLEARANCE: number = 0.05;
/** The hyperplane meets the set, or all but does, if an outer step ends within this share of Σ ceilings of it. */
const TOUCHING: number = 1e-4;
/** An inner iteration may stop when its residual is this share of how far it has moved. */
const INEXACT: number = 0.25;
const SETTLED: number = Number.EPSILON;
const ACCURATE: number = 1e-11;
/** Beyond this ratio of ceilings the plain metric needs huge corrections, and each item is measured by its own. */
const EVEN: number = 20;

/** The method works on yᵢ = −θᵢ / wᵢ, so that wᵀy = Σx − Σv. */
function weightsOf({ ceilings }: DiagonalData, isPublished: boolean): Float64Array {
  return isPublished || Math.max(...ceilings) <= EVEN * Math.min(...ceilings) ? ceilings.map(() => 1) : ceilings;
}

/** One iterate an inner cycle, from the given matrix or from the point and multipliers of another method. */
function* gluntSteps(data: DiagonalData, context: MethodContext, from?: WarmStart): Iterates<DiagonalPoint> {
  const { counts, parameters, settings, note } = context;
  const { unit, trace } = data;
  const isAfresh = parameters.inner === 'afresh';
  const weights = weightsOf(data, isAfresh);
  const roots = weights.map(Math.sqrt);
  const reciprocals = roots.map((root) => 1 / root);
  const matrix = congruence(data.matrix, reciprocals);
  const size = norm(matrix.data);
  const reach = sum(data.ceilings);
  const safeLevel = -(1 + CLEARANCE) * reach;
  const level = parameters.tau === undefined ? safeLevel : Number(parameters.tau) / unit - trace;
  const plane: Hyperplane = { normal: weights, level };
  const tau = (): number => (plane.level + trace) * unit;

  const latest = from ? from.theta.map((theta, i) => -theta / weights[i]) : new Float64Array(data.n);
  // Another method's point need not be feasible, and may lie beyond the hyperplane. Every step must be down to it.
  if (dot(weights, latest) <= safeLevel)
    for (const [i, ceiling] of data.ceilings.entries()) latest[i] = Math.max(latest[i], -ceiling / weights[i]);
  // Corrections are proportional to the length of the step to the hyperplane, so they are kept per unit of it.
  let perStride = from && correctionsFor(congruence(from.dual, roots), weights);
  let outer = 0;
  let event: string | undefined;

  const pointOf = (cycle: Cycle, stride: number): DiagonalPoint => ({
    theta: cycle.theta.map((theta, i) => theta * weights[i]),
    rank: cycle.rank,
    projected: () => ({ values: cycle.eigen.values, vectors: withScaledColumns(cycle.eigen.vectors, roots) }),
    dualFactor: () => withScaledColumns(dualFactorOf(cycle), scaled(reciprocals, 1 / Math.sqrt(stride))),
  });

  const lowerIfTouching = (value: number): void => {
    if (plane.level <= safeLevel || value - plane.level > TOUCHING * reach) return;
    const tooHigh = tau().toPrecision(6);
    plane.level = safeLevel;
    event = `τ = ${tooHigh} is not below the least Σx: lowered to ${tau().toPrecision(6)}`;
    note(`${event}.`);
  };

  let isSettled = false;
  function* project(onPlane: Float64Array, out: Float64Array): Generator<Iterate<DiagonalPoint>, void, void> {
    outer++;
    const stride = (dot(weights, latest) - plane.level) / dot(weights, weights);
    const corrections = perStride?.map((correction) => scaled(correction, stride));
    const cycles = dykstraCycles(matrix, scaled(onPlane, -1), counts, { corrections });
    for (let inner = 1; ; inner++) {
      const cycle = cycles.next().value;
      const moved = distance(scaled(cycle.theta, -1, out), latest);
      const height = dot(weights, out) - plane.level;
      const accurate = settings.changeTolerance === undefined ? ACCURATE * size : settings.changeTolerance / unit;
      const allowed = isAfresh ? accurate : INEXACT * Math.min(moved, height / norm(weights));
      const isLast = cycle.residual <= Math.max(allowed, SETTLED * size);
      const change = isLast ? unit * Math.abs(dot(weights, out) - dot(weights, latest)) : undefined;
      const details = { outer, inner, tau: tau() };
      yield { point: pointOf(cycle, stride), phase: 'projection', line: inner === 1 ? 1 : 2, event, change, details };
      event = undefined;
      if (!isLast) continue;
      perStride = isAfresh ? undefined : cycle.corrections.map((correction) => scaled(correction, 1 / stride));
      isSettled = moved <= SETTLED * size;
      latest.set(out);
      return;
    }
  }

  lowerIfTouching(dot(weights, latest));
  for (const step of movingHyperplane(latest, plane, project)) {
    if ('phase' in step) yield step;
    else {
      lowerIfTouching(step.value);
      if (isSettled && event === undefined) break;
    }
  }
  return 'stalled';
}

const TAU: Parameter = {
  key: 'tau',
  label: 'Hyperplane τ',
  help: 'Must lie below the least $\\sum x_i$; one that does not is lowered. Chosen from the data if left empty.',
  type: 'number',
};

export const gluntProjector: Projector = {
  name: "Glunt's method",
  parameters: [TAU],
  start: atBounds,
  steps: gluntSteps,
};

export const glunt: DiagonalMethod = {
  id: 'glunt',
  name: 'Glunt',
  idea:
    'Put a hyperplane $\\sum x_i = \\tau$ below the feasible set and project back and forth between the two. ' +
    'The feasible point nearest to the hyperplane is the one with the least $\\sum x_i$.',
  steps: [
    'Start at $x = v$, and choose $\\tau$ below the least $\\sum x_i$.',
    'Outer step: move onto the hyperplane, $a = x + (\\tau - \\sum x_i)\\, e / n$.',
    "Inner steps: find the feasible $x$ nearest to $a$ by Dykstra's method.",
    'If $\\sum x_i$ has come down to $\\tau$, the hyperplane cuts the set: lower it. Repeat.',
  ],
  parameters: [
    TAU,
    {
      key: 'inner',
      label: 'Inner iteration',
      help: 'The published method starts each one afresh, runs it to the end, and never rescales the items.',
      type: 'choice',
      choices: [
        { value: 'warm', label: 'Keep the corrections' },
        { value: 'afresh', label: 'Start afresh' },
      ],
      initial: 'warm',
    },
  ],
  slowAbove: 200,
  *run(data: DiagonalData, context: MethodContext): Iterates<DiagonalPoint> {
    yield { point: atBounds(data), phase: 'start', line: 0 };
    return yield* gluntSteps(data, context);
  },
};
