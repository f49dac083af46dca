import { multiply } from '../../linalg/dense.ts';
import { type Matrix, rowsOf, zeros } from '../../linalg/matrix.ts';
import { dot } from '../../linalg/vector.ts';
import type { Iterates } from '../../optimize/iterate.ts';
import type { MethodContext } from '../../solvers/method.ts';
import { roundingLevel } from '../../solvers/nearest-in-cone/certificate.ts';
import { createConeEigen } from '../../solvers/nearest-in-cone/cones.ts';
import type { ConePoint } from '../../solvers/nearest-in-cone/model.ts';
import { formatNumber } from '../../words/numbers.ts';
import type { EdmData, EdmMethod } from './data.ts';

function* runLingoes({ base, cone, scale }: EdmData, { counts, note }: MethodContext): Iterates<ConePoint> {
  const { values, vectors } = cone.decompose(base, createConeEigen(cone, base.rows));
  counts.eigendecompositions++;
  yield { point: { projected: { values, vectors } }, phase: 'start', line: 0 };
  const depth = Math.max(0, -(values.at(-1) ?? 0));
  note(`Lingoes's constant is ${formatNumber(depth * scale, 7)}: twice that was added to each squared distance.`);
  yield {
    point: { projected: { values: values.map((value) => value + depth), vectors } },
    phase: 'projection',
    line: 2,
  };
  return 'feasible';
}

function* runCailliez(data: EdmData, { counts, note }: MethodContext): Iterates<ConePoint> {
  const { base, cone, squared, scale } = data;
  const n = base.rows;
  const plain: Matrix = { ...squared, data: squared.data.map(Math.sqrt) };
  const moved = zeros(n);
  const projected = createConeEigen(cone, n);
  for (let added = 0; ; ) {
    for (let at = 0; at < n * n; at++) moved.data[at] = at % (n + 1) === 0 ? 0 : -((plain.data[at] + added) ** 2) / 2;
    const { values, vectors } = cone.decompose(moved, projected);
    counts.eigendecompositions++;
    yield { point: { projected }, ...(added === 0 ? { phase: 'start', line: 0 } : { phase: 'newton', line: 2 }) };
    const depth = -(values.at(-1) ?? 0);
    if (depth <= (1 + added) ** 2 * roundingLevel(data)) {
      note(`Cailliez's constant is ${formatNumber(added * Math.sqrt(scale), 7)}: it was added to each distance.`);
      return 'feasible';
    }
    // Along the least eigenvector v, a further t gives vᵀBv = −depth + slope·t + t²/2.
    const least = rowsOf(vectors, vectors.rows - 1, vectors.rows);
    const slope = added - dot(least.data, multiply(least, plain, zeros(1, n)).data);
    const root = Math.sqrt(slope ** 2 + 2 * depth);
    added += slope > 0 ? (2 * depth) / (slope + root) : root - slope;
  }
}

export const lingoes: EdmMethod = {
  id: 'lingoes',
  name: 'Lingoes',
  idea: 'Add the same constant to every squared distance, just enough to make them Euclidean. It is a usual repair, and moves the data much farther than is needed.',
  steps: [
    'Decompose $B = -\\tfrac12 JFJ = U\\Lambda U^T$.',
    'Take $c = -\\lambda_{\\min}$.',
    'Add $2c$ to each squared distance, which adds $c$ to each eigenvalue.',
  ],
  parameters: [],
  run: runLingoes,
};

export const cailliez: EdmMethod = {
  id: 'cailliez',
  name: 'Cailliez',
  idea: 'Add the same constant to every distance, just enough to make them Euclidean. It is a usual repair, and moves the long distances most when they are squared.',
  steps: [
    'Start from $c = 0$. Let $B(c)$ be the Gram matrix of the distances $\\delta_{ij} + c$.',
    'Find its least eigenvalue and the eigenvector $v$. Stop if it is not negative.',
    'Raise $c$ to the root of the quadratic $v^TB(c)v = 0$.',
  ],
  parameters: [],
  slowAbove: 2500,
  run: runCailliez,
};
