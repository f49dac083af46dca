import type { Matrix } from '../../linalg/matrix.ts';
import type { Iterate, Iterates } from '../../optimize/iterate.ts';
import type { MethodContext } from '../../solvers/method.ts';
import { positiveAxes } from '../../solvers/nearest-in-cone/axes.ts';
import type { ConePoint } from '../../solvers/nearest-in-cone/model.ts';
import { newtonFrom } from '../../solvers/nearest-in-cone/newton.ts';
import { type EdmData, type EdmMethod, handOver } from './data.ts';
import { descentFrom } from './descent.ts';
import { type Forecast, forecast } from './forecast.ts';
import { free } from './parametrisations.ts';

/** The forecast takes the shift to be even, and falls short by about a third where it is not. */
const RANK_MARGIN: number = 1.55;
/** Above this share of the items, and above the least rank, BFGS costs more than the Newton steps that it saves. */
const HIGH_SHARE: number = 1 / 6;
const LEAST_HIGH_RANK: number = 12;
/** BFGS gets about the time of one dense Newton step, 1.1n/r steps of its own, within these limits. */
const STEPS_A_NEWTON_STEP: number = 1.1;
const [FEWEST_STEPS, MOST_STEPS]: readonly number[] = [20, 100];
/** An axis that the forecast would drop starts with this share of the level: an axis of zeros has no gradient. */
const SPARE_AXIS: number = 0.2;
const STEPS_A_PICTURE: number = 8;
/** Up to this many items, the bound at each picture is worth its eigendecomposition. */
const BOUNDED_UP_TO: number = 100;

function loweredAxes({ leading, level }: Forecast, rank: number): Matrix {
  const { values, vectors } = leading(rank);
  const lowered = values.map((value) => Math.max(value - level, Math.min(value, SPARE_AXIS * level)));
  return positiveAxes({ values: lowered, vectors }, rank);
}

function* warmUp(data: EdmData, start: Matrix, context: MethodContext): Generator<Iterate<ConePoint>, Matrix> {
  const { rows: rank, cols: n } = start;
  const isUnbounded = n > BOUNDED_UP_TO;
  let left = Math.max(FEWEST_STEPS, Math.min((STEPS_A_NEWTON_STEP * n) / rank, MOST_STEPS));
  let reached = start;
  for (const { axes, value, decrement } of descentFrom(data, free(start), context.counts)) {
    reached = axes;
    yield { point: { axes, isUnbounded }, phase: 'bfgs', line: 1, spacing: isUnbounded ? STEPS_A_PICTURE : 1 };
    if (--left <= 0 || decrement <= (context.settings.tolerance / 10) * value) break;
  }
  return reached;
}

function* run(data: EdmData, context: MethodContext): Iterates<ConePoint> {
  const n = data.base.rows;
  const expected = forecast(data.base, context.counts);
  const chosen = context.parameters.rank;
  const rank = Number(chosen ?? Math.ceil(RANK_MARGIN * expected.rank) + 2);
  const highRank = Math.min(Math.max(HIGH_SHARE * n, LEAST_HIGH_RANK), expected.reach);
  const isHigh = chosen === undefined && rank > highRank;
  const start = loweredAxes(expected, isHigh ? LEAST_HIGH_RANK : rank);
  yield { point: { axes: start, isUnbounded: n > BOUNDED_UP_TO }, phase: 'start', line: 0 };

  const shift = new Float64Array(n).fill(-expected.level);
  if (!isHigh) handOver(data, yield* warmUp(data, start, context), shift);
  const cause = isHigh ? `a rank near ${expected.rank} is too high for BFGS` : `BFGS is close, at rank ${start.rows}`;
  const first = { phase: 'newton', line: 2, event: `${cause}: Newton takes over` } as const;
  return yield* newtonFrom(data, shift, context, { first, line: 3 });
}

export const bfgsNewton: EdmMethod = {
  id: 'bfgs-newton',
  name: 'BFGS, then Newton',
  idea: 'The answer usually has a low rank, where a step of BFGS costs far less than an eigendecomposition. So let BFGS come close, and leave only the last digits and the proof to Newton’s method.',
  steps: [
    'Foretell the rank $r$ from the spectrum of classical scaling, and start from its leading axes.',
    'Lower $\\phi = \\|F - D\\|_F^2$ by BFGS over points in $\\mathbb{R}^r$, unless $r$ is high.',
    'Hand over $\\Delta e = (F - D)e$, and project: $X = P_M(-F + \\Delta)$.',
    'Take Newton’s steps on $\\Delta$ until $\\operatorname{diag} X = 0$.',
  ],
  parameters: [
    {
      key: 'rank',
      label: 'Rank',
      help: 'The most axes that BFGS moves; chosen from the data unless given. Newton’s method finds any that are missing.',
      type: 'integer',
      min: 1,
    },
  ],
  run,
};
