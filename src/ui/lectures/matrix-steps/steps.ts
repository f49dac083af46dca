import type { GuidedStep } from '../lecture.ts';
import type { State } from './state.ts';

/** Distances whose nearest Euclidean ones lie on a line, which von Neumann's method misses. */
export const INITIAL: State = {
  kind: 'distances',
  distances: [9, 1, 1, 5, 3, 2],
  correlations: [0.9, 0.9, -0.9, 0.5, 0.9, -0.9],
};

export const STEPS: readonly GuidedStep<State>[] = [
  {
    title: 'One table, two repairs',
    text: 'Four places have impossible distances. Both methods repair their squares $F$, and end apart in the shaded entries. Dykstra’s places lie on a line, and von Neumann’s do not.',
    formula: '\\min_{X \\text{ Euclidean}} \\|F - X\\|',
  },
  {
    title: 'No points fit',
    text: 'A to B is 9, yet by way of C it is only 2. A table of real points has an eigenvalue for each dimension, and none is negative. This one has $-14.26$.',
    formula: '\\operatorname{eig}\\bigl(-\\tfrac12 J X J\\bigr), \\quad J = I - \\tfrac1n ee^T',
    play: [0, 0],
  },
  {
    title: 'Clip the negative eigenvalue',
    text: 'That is the projection onto the cone, and now there are points. But each place has a distance from itself, in red. Dykstra keeps what was cut off as $Y$.',
    formula: 'X = P(F), \\quad Y = F - X',
    play: [0, 1],
  },
  {
    title: 'Reset the diagonal',
    text: 'The second projection writes zeros on the diagonal. That brings back a negative eigenvalue, but a smaller one. So far the two methods agree.',
    formula: 'x_{ii} \\leftarrow 0',
    play: [1, 2],
  },
  {
    title: 'Dykstra adds the correction back',
    text: 'Off the diagonal, that restores the data exactly: only the diagonal has moved. Von Neumann goes on from its own last matrix, and never sees $F$ again.',
    formula: 'X + Y = F + \\text{a diagonal}',
    play: [2, 2.5],
  },
  {
    title: 'Clip again, and they part',
    text: 'They now project different matrices. Dykstra cuts off more, keeps that as its new $Y$, and its second eigenvalue is the smaller.',
    formula: '\\begin{aligned} Z &= X + Y \\\\[-2pt] X &= P(Z), \\quad Y = Z - X \\end{aligned}',
    play: [2.5, 3],
  },
  {
    title: 'Run to the end',
    text: 'Von Neumann’s clipping dies away, and it stops at the first valid table. Dykstra’s goes on undiminished until the second dimension is gone, and ends nearer to $F$.',
    formula: '\\|F - X\\| = 36.76 \\text{ against } 37.02',
    play: [3, Infinity],
  },
  {
    title: 'Correlations take the same steps',
    text: 'Clip the eigenvalues of the matrix itself, and reset the diagonal to ones. The points are unit vectors, and each correlation is a cosine. Here the answers differ only in the second decimal.',
    formula: 'x_{ij} = \\cos \\angle (v_i, v_j)',
    state: { kind: 'correlations' },
    play: [0, Infinity],
  },
  {
    title: 'Free play',
    text: 'Edit a cell, or paste a matrix of 3 to 5 items. Find distances that need no repair.',
    state: { kind: 'distances' },
  },
];
