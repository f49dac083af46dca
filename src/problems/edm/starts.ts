import { leadingEigenpairs } from '../../linalg/leading-eigenpairs.ts';
import { type Matrix, tabulate, zeros } from '../../linalg/matrix.ts';
import type { Random } from '../../linalg/random.ts';
import type { MethodContext, Parameter } from '../../solvers/method.ts';
import { positiveAxes } from '../../solvers/nearest-in-cone/axes.ts';
import type { EdmData } from './data.ts';

export const START: Parameter = {
  key: 'start',
  label: 'Start',
  help: 'The first coordinates. The spectral start takes inner products about the first item, classical scaling about the centroid.',
  type: 'choice',
  choices: [
    { value: 'classical', label: 'Classical scaling' },
    { value: 'spectral', label: 'Spectral' },
    { value: 'unit', label: 'Unit vectors' },
    { value: 'random', label: 'Random' },
  ],
  initial: 'classical',
};

export const SEED: Parameter = {
  key: 'seed',
  label: 'Seed',
  help: 'Fixes the random start and each new random axis.',
  type: 'integer',
  min: 0,
  initial: 1,
};

/** Schoenberg's matrix aᵢⱼ = ½(f₁ᵢ + f₁ⱼ − fᵢⱼ), from `base` = −F/2. Its first row and column are zero. */
export function schoenbergMatrix({ rows: n, data }: Matrix): Matrix {
  return tabulate(n, n, (i, j) => data[i * n + j] - (data[i] + data[j]));
}

/** The spread of a coordinate that would change the distances by about as much as they now miss. */
function misfitSpread({ misfit }: EdmData, axes: Matrix): number {
  return Math.sqrt(Math.sqrt(misfit(axes, new Float64Array(axes.cols))) / axes.cols);
}

/** Adds short random axes up to `rank`. An axis of zeros would have no gradient, and stay zero. */
export function withRank(data: EdmData, axes: Matrix, rank: number, random: Random): Matrix {
  if (axes.rows === rank) return axes;
  const spread = misfitSpread(data, axes) / 10;
  const wider = zeros(rank, axes.cols);
  wider.data.set(axes.data);
  for (let at = axes.data.length; at < wider.data.length; at++) wider.data[at] = spread * random.normal();
  return wider;
}

/** Moves each point very slightly. Descent keeps any symmetry of its start, and could end on a saddle. */
export function shaken(data: EdmData, axes: Matrix, random: Random): Matrix {
  const spread = misfitSpread(data, axes) / 1000;
  return { ...axes, data: axes.data.map((entry) => entry + spread * random.normal()) };
}

export function startingAxes(data: EdmData, rank: number, random: Random, context: MethodContext): Matrix {
  const { base, size } = data;
  const n = base.rows;
  const { start } = context.parameters;
  if (start === 'unit') return tabulate(rank, n, (axis, item) => (item === axis + 1 ? 1 : 0));
  if (start === 'random') return tabulate(rank, n, () => Math.sqrt(size / (n * rank)) * random.normal());
  context.counts.eigendecompositions++;
  const eigen =
    start === 'spectral'
      ? leadingEigenpairs(schoenbergMatrix(base), rank)
      : leadingEigenpairs(base, rank, { isCentred: true });
  return withRank(data, positiveAxes(eigen, rank), rank, random);
}
