import type { GuidedStep } from '../lecture.ts';
import type { State } from './model.ts';

export const INITIAL: State = { fast: 'BFGS', rank: 5, s: 8, shown: 3, against: 'steps' };

export const STEPS: readonly GuidedStep<State>[] = [
  {
    title: 'Three ways to one answer',
    text: 'Road distances between 21 European cities fit no set of points exactly. Three methods seek the nearest squared distances $D$ that do, given those of the roads, $F$. The answer’s rank is not known beforehand.',
    formula: '\\min_{D \\text{ Euclidean}} \\|F - D\\|',
  },
  {
    title: 'Projection finds the rank, then crawls',
    text: 'Dykstra’s method has the right rank within ten steps. After that it gains digits at one slow, steady rate, and each step is an eigendecomposition.',
    formula: '\\text{error}_{k+1} \\approx c \\cdot \\text{error}_k',
    state: { shown: 1 },
    play: [0, Infinity],
  },
  {
    title: 'BFGS is fast at the right rank',
    text: 'Told that the rank is 6, BFGS moves points in six dimensions, with no constraint left. It learns the curvature, and needs far fewer steps.',
    formula: '\\min_{p_i \\in \\mathbb{R}^r} \\sum_{ij} \\bigl(f_{ij} - \\|p_i - p_j\\|^2\\bigr)^2',
    state: { shown: 2, rank: 6 },
    play: [0, Infinity],
  },
  {
    title: 'Too low a rank is stuck',
    text: 'In five dimensions it settles on the best that it can find there, which is not the answer.',
    formula: 'r < r^*',
    state: { rank: 5 },
  },
  {
    title: 'Too high a rank is slow',
    text: 'At rank 11 it takes more steps than at rank 6, each with more variables. The spare dimensions must first shrink to nothing, which is the drop in the lower chart.',
    formula: 'r\\,(n - 1) \\text{ variables}',
    state: { rank: 11 },
  },
  {
    title: 'The hybrid takes both',
    text: 'Project until the rank has held for $s$ steps, then hand the points to BFGS. If the rank proves too low, one more projection corrects it.',
    formula: 'r_k = r_{k-1} = \\dots = r_{k-s}',
    state: { shown: 3 },
    play: [0, Infinity],
  },
  {
    title: 'Free play',
    text: 'Here any $s$ up to about ten does equally well, and a larger one wastes projections. But steps differ in cost, as the next step shows.',
    state: { rank: 5, s: 2 },
    isFreePlay: true,
  },
  {
    title: 'Count work, not steps',
    text: 'A projection costs an eigendecomposition. A step of BFGS costs a line search, which grows more slowly with $n$. On 21 cities both are quick, and the clock is noisy.',
    formula: 'O(n^3) \\text{ against } O(n^2 r)',
    state: { rank: 6, s: 8, against: 'time' },
  },
  {
    title: 'The same story with SQP',
    text: 'Now find the most error variance that 12 of Woodhouse’s subtests can hold. Projection has the rank early, and needs hundreds of steps. Told that rank, SQP needs fewer than twenty.',
    formula: '\\max \\textstyle\\sum \\theta_i : \\ F - \\operatorname{diag}\\theta \\succeq 0,\\ \\theta \\ge 0',
    state: { fast: 'SQP', rank: 9, s: 20, shown: 2, against: 'steps' },
    play: [0, Infinity],
  },
  {
    title: 'SQP needs the rank too',
    text: 'One rank too low, and it is stuck; one too high, and it is stuck again. The hybrid is told nothing: it projects until the rank holds still, and hands over.',
    state: { rank: 8, shown: 3 },
    play: [0, Infinity],
  },
  {
    title: 'Few steps, but dear ones',
    text: 'Each step of SQP solves a quadratic program. The hybrid’s projections bring it close, so it solves fewer of them than SQP does even at the right rank.',
    state: { rank: 9, against: 'time' },
  },
  {
    title: 'Free play with both',
    text: 'Change the rank, the patience $s$ and the fast method. Does the winner by steps also win by the clock?',
    state: { against: 'steps' },
  },
];
