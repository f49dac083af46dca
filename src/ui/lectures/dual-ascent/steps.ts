import type { GuidedStep } from '../lecture.ts';
import type { State } from './model.ts';

export const INITIAL: State = {
  angle: 50,
  start: [0.4, 1.05],
  multipliers: [0, 0],
  methods: ['dykstra'],
  hasProof: false,
};

export const STEPS: readonly GuidedStep<State>[] = [
  {
    title: 'One method, two pictures',
    text: 'On the left, Dykstra’s method zigzags to the nearest point of two half-planes $a_i \\cdot x \\le 0$. On the right, the very same moves climb a hill. The hill is where the proof comes from.',
    formula: '\\min \\tfrac12 \\|x - f\\|^2 : \\ a_i \\cdot x \\le 0',
  },
  {
    title: 'Put a price on each constraint',
    text: 'Charge $\\lambda_i \\ge 0$ for each unit outside a set, and let $x$ go anywhere. The cheapest point is $x(\\lambda)$, and its cost $g$ cannot exceed that of a feasible point. Drag the black dot on the right.',
    formula:
      '\\begin{aligned} g(\\lambda) &= \\min_x \\tfrac12 \\|x - f\\|^2 + \\textstyle\\sum \\lambda_i\\, a_i \\cdot x \\\\[-2pt] x(\\lambda) &= f - \\lambda_1 a_1 - \\lambda_2 a_2 \\end{aligned}',
    state: { multipliers: [1, 0.4] },
    play: [0, 0],
  },
  {
    title: 'A projection climbs along one axis',
    text: 'The slope of $g$ along $\\lambda_1$ is how far $x$ lies outside $K_1$. So the highest point on that line, where it touches a contour, puts $x$ on the edge. The correction is $\\lambda_1 a_1$.',
    formula: '\\partial g / \\partial \\lambda_i = a_i \\cdot x(\\lambda)',
    state: { multipliers: [0, 0] },
    play: [0, 1],
  },
  {
    title: 'Dykstra’s method is coordinate ascent',
    text: 'Each set in turn chooses its best price, given the other’s. The zigzag is a staircase, and it is slow for the same reason: a narrow wedge makes a narrow ridge.',
    formula: '\\lambda_i \\leftarrow \\max(0,\\ \\lambda_i + a_i \\cdot x)',
    play: [1, Infinity],
  },
  {
    title: 'Two values trap the answer',
    text: 'Slide $x$ down into both sets: the answer is no further from $f$ than that. And $g$ says that nothing feasible is inside the inner circle. The answer lies in the ring between.',
    formula:
      '\\underbrace{g(\\lambda)}_{\\text{dual}} \\le \\tfrac12 \\|x^* - f\\|^2 \\le \\underbrace{\\tfrac12 \\|x_{\\text{feasible}} - f\\|^2}_{\\text{primal}}',
    state: { hasProof: true },
    play: [0, 3],
  },
  {
    title: 'The gap is the proof',
    text: 'The ring closes. Anyone can check the two values without trusting the method that found them. “Solved”, in the workbench, means that this gap is below the tolerance.',
    formula: '\\text{gap} = \\text{primal} - \\text{dual} \\to 0',
    play: [3, Infinity],
  },
  {
    title: 'A price can fall back to zero',
    text: 'Here $K_1$ pushes first, and proves not to be needed. Dykstra’s method takes the push back, and $\\lambda_1$ returns to 0. Von Neumann’s method can never take one back.',
    formula: '\\lambda_i \\,(a_i \\cdot x^*) = 0',
    state: { angle: 130, start: [-0.85, 1], hasProof: false },
    play: [0, Infinity],
  },
  {
    title: 'Anderson follows the ridge',
    text: 'Successive cycles point the same way. Anderson’s method mixes the last few so that their errors cancel, and keeps the mixture only if $g$ rises. It is at the top in three steps.',
    formula: '\\lambda \\leftarrow \\textstyle\\sum c_k \\operatorname{cycle}(\\lambda^{(k)}), \\quad \\sum c_k = 1',
    state: { angle: INITIAL.angle, start: INITIAL.start, multipliers: [1.6, 0], methods: ['dykstra', 'anderson'] },
    play: [0, Infinity],
  },
  {
    title: 'Newton uses the curvature',
    text: 'Newton’s method goes to the top of a quadratic model of $g$. This $g$ is quadratic, so one step is enough. For a matrix it is not, and Newton’s method takes a handful.',
    formula: '\\lambda \\leftarrow \\lambda - (\\nabla^2 g)^{-1}\\, \\nabla g',
    state: { methods: ['dykstra', 'anderson', 'newton'] },
    play: [0, Infinity],
  },
  {
    title: 'Free play',
    text: 'Drag $f$ or the first prices, and narrow the wedge. At what angle is one cycle enough?',
    state: { hasProof: true },
  },
];
