import type { PlaneSet } from '../../../optimize/plane-sets.ts';
import type { GuidedStep } from '../lecture.ts';
import { INITIAL as HALF_PLANES } from '../two-sets/steps.ts';
import type { State } from './model.ts';

export const INITIAL: State = {
  sets: [
    { kind: 'line', at: [-1.9, 0], angle: 0 },
    { kind: 'line', at: [-1.5, -0.866025], angle: 30 },
  ],
  start: [1.3, 0.45],
  isHollow: false,
  isPulled: false,
  show: 'both',
  hasMirrors: false,
  hasMap: false,
};

export const CIRCLE_AND_LINE: readonly PlaneSet[] = [
  { kind: 'disc', at: [0, 0], radius: 1 },
  { kind: 'line', at: [-1.45, 0.5], angle: 0 },
];

export const STEPS: readonly GuidedStep<State>[] = [
  {
    title: 'A spiral and a zigzag',
    text: 'Both methods seek a point of two sets, and use the same two projections. One stops at each set and zigzags. Douglas and Rachford’s goes through each set, and spirals.',
    formula: '\\text{find } x \\in K_1 \\cap K_2',
  },
  {
    title: 'Reflect, reflect, go half-way',
    text: 'A reflection goes to the nearest point of a set and as far again. Reflect in $K_1$, then in $K_2$, and move half-way to where that lands.',
    formula: '\\begin{aligned} R_i &= 2P_i - I \\\\[-2pt] z &\\leftarrow \\tfrac12 (z + R_2 R_1 z) \\end{aligned}',
    state: { show: 'douglas-rachford', hasMirrors: true },
    play: [0, 1],
  },
  {
    title: 'Watch the shadow',
    text: 'Each step turns $z$ by the angle $\\theta$ between the lines, and shrinks it by $\\cos\\theta$. The answer is read from its shadow on $K_1$, which swings past and comes back. Projections shrink by $\\cos^2\\theta$, and need half the steps.',
    formula: 'x = P_1 z',
    state: { hasMirrors: false },
    play: [1, Infinity],
  },
  {
    title: 'A common point, not the nearest',
    text: 'These are the half-planes of the first figure. Two steps reach a point of both, and there it rests. Like plain projections, it has forgotten the start.',
    formula: 'x = (0.5, -0.5)',
    state: { sets: HALF_PLANES.sets, start: HALF_PLANES.start },
    play: [0, Infinity],
  },
  {
    title: 'Pull towards the start',
    text: 'Let the second map go half-way to the start $f$ before it projects. Now $z$ settles outside the sets, and its shadow is the nearest point. The workbench runs this form.',
    formula: 'P_2\\, x \\ \\text{ becomes } \\ P_2 \\bigl(\\tfrac12 (x + f)\\bigr)',
    state: { isPulled: true },
    play: [0, Infinity],
  },
  {
    title: 'Sets that do not meet',
    text: 'Without the pull and with no common point, $z$ marches off by the gap at every step. Its shadow still settles, where $K_1$ comes closest to $K_2$.',
    formula: '\\|z_{k+1} - z_k\\| \\to \\text{gap}',
    state: {
      isPulled: false,
      start: [-1.3, -1],
      sets: [
        { kind: 'disc', at: [0.3, -0.55], radius: 0.7 },
        { kind: 'half-plane', at: [-1.5, 0.4], angle: 180 },
      ],
    },
    play: [0, Infinity],
  },
  {
    title: 'A circle and a line',
    text: 'A circle without its inside is not convex, and the guarantees are gone. There are two answers, A and B. From this start both methods find B.',
    formula: 'P_1 z = z / \\|z\\|',
    state: { sets: CIRCLE_AND_LINE, isHollow: true, show: 'both', start: [0.3, 1.55] },
    play: [0, Infinity],
  },
  {
    title: 'Projections can get stuck',
    text: 'From straight above the centre they hop for ever between two points that are each other’s projection. Reflections leave this axis only by a rounding error. Drag the start aside, and both escape.',
    formula: 'P_2 P_1 x = x, \\quad x \\notin K_1',
    state: { show: 'von-neumann', start: [0, 1.55] },
    play: [0, 4],
  },
  {
    title: 'Where each start ends',
    text: 'Every start is coloured by its end. For both methods the axis divides the plane: all to its left go to A, and all to its right to B. Only the axis itself is a trap.',
    state: { show: 'both', hasMap: true, start: [-0.25, -1.2] },
  },
  {
    title: 'Squash the circle',
    text: 'On an ellipse the two maps part. Projections still arrive. Reflections are caught from whole regions, in grey, and go round a few points for ever.',
    state: {
      start: [-0.2, 0.7],
      sets: [
        { kind: 'ellipse', at: [0, 0], radii: [1.2, 0.4], angle: 0 },
        { kind: 'line', at: [-1.4, -0.509558], angle: 20 },
      ],
    },
  },
  {
    title: 'Free play',
    text: 'Drag the start, a set by its edge, or the diamonds that shape it. Move the line until it misses.',
    state: { show: 'douglas-rachford' },
  },
];
