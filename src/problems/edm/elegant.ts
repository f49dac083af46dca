import { type Eigen, sumOuterProducts } from '../../linalg/dense.ts';
import { rowsOf, zeros } from '../../linalg/matrix.ts';
import { addScaled, distance } from '../../linalg/vector.ts';
import type { Iterates } from '../../optimize/iterate.ts';
import { countAbove } from '../../optimize/psd-projection.ts';
import type { MethodContext } from '../../solvers/method.ts';
import { createConeEigen } from '../../solvers/nearest-in-cone/cones.ts';
import type { ConePoint } from '../../solvers/nearest-in-cone/model.ts';
import type { EdmData, EdmMethod } from './data.ts';
import { gramToLaplacian } from './misfit.ts';

/** A Gram matrix B, with φ and L(R) there. */
interface State {
  readonly gram: Float64Array;
  readonly laplacian: Float64Array;
  readonly projected: Eigen;
  value: number;
}

/** φ must fall by this multiple of the squared step. Without it, B can swing to and fro for ever while φ creeps down. */
const SUFFICIENT_FALL: number = 0.1;

function* run({ base, cone, squared, scale }: EdmData, { counts, parameters }: MethodContext): Iterates<ConePoint> {
  const n = base.rows;
  const moved = zeros(n);
  const rowSums = new Float64Array(n);
  let [current, trial]: State[] = [0, 1].map(() => ({
    gram: new Float64Array(n * n),
    laplacian: new Float64Array(n * n),
    projected: createConeEigen(cone, n),
    value: Infinity,
  }));
  const projectInto = (state: State): void => {
    const { values, vectors } = cone.decompose(moved, state.projected);
    counts.eigendecompositions++;
    const rank = countAbove(values);
    sumOuterProducts(rowsOf(vectors, 0, rank), values.subarray(0, rank), { ...base, data: state.gram });
    state.laplacian.set(state.gram);
    state.value = gramToLaplacian(squared, { ...base, data: state.laplacian }, rowSums);
  };

  moved.data.set(base.data);
  projectInto(current);
  yield { point: { projected: current.projected }, phase: 'start', line: 0 };

  for (let alpha = Number(parameters.alpha); ; ) {
    moved.data.set(current.gram);
    addScaled(moved.data, alpha / 2, current.laplacian);
    projectInto(trial);
    const step = distance(trial.gram, current.gram);
    // With α ≤ 1/n, φ is sure to fall, and only rounding could say otherwise.
    const hasFallen = alpha * n <= 1 || current.value - trial.value >= (SUFFICIENT_FALL * step ** 2) / alpha;
    if (hasFallen) [current, trial] = [trial, current];
    else alpha /= 2;
    const outcome = hasFallen
      ? { line: 2, change: scale * step, spacing: Math.ceil(n / 10) }
      : { line: 3, event: `the misfit did not fall enough: α halves to ${Number(alpha.toPrecision(3))}` };
    yield { point: { projected: current.projected }, phase: 'gradient', details: { alpha }, ...outcome };
    if (step === 0) return 'stalled';
  }
}

export const elegant: EdmMethod = {
  id: 'elegant',
  name: 'Elegant',
  idea: "Takane's method moves the Gram matrix downhill on the misfit, then cuts off its negative eigenvalues. Every iterate is Euclidean, but the safe step shrinks as the number of items grows.",
  steps: [
    'Start from classical scaling: $B = P_+(-\\tfrac12 JFJ)$.',
    'Find the residual $R = F - D(B)$ and $L = \\operatorname{Diag}(Re) - R$.',
    'Step and project: $B \\leftarrow P_+(B + \\tfrac\\alpha2 L)$.',
    'If $\\|R\\|_F$ did not fall enough, go back and halve $\\alpha$.',
  ],
  parameters: [
    {
      key: 'alpha',
      label: 'First step α',
      help: 'It halves whenever the misfit fails to fall.',
      type: 'number',
      min: 0.001,
      max: 1,
      initial: 0.5,
    },
  ],
  slowAbove: 400,
  run,
};
