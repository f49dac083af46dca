import { along, apart, degreesOf, minus, type Point, times } from '../../../optimize/plane-points.ts';
import { DOTTED, type Mark, methodLine, pathUntil } from '../../plot/marks.ts';
import { clamp } from '../../plot/motion.ts';
import { arc } from '../../plot/outlines.ts';
import type { View } from '../../plot/view.ts';
import { methodStyle } from '../../theme/method-style.ts';
import type { FigureProps, Scene } from '../lecture.ts';
import { groundMarks, SET_COLOURS, startMarks } from '../two-sets/scene-marks.ts';
import { type Climbs, METHOD_NAMES, type MethodId, STRIDES, type State, topOf } from './model.ts';
import { dualValue, feasibleBelow, normalsOf, primalOf, setsOf } from './wedge.ts';

export const [LOWER, UPPER]: readonly string[] = ['var(--teal)', 'var(--brown)'];
export const LARGEST_MULTIPLIER: number = 100;

/** A method's multipliers so far. */
export function climbUntil({ model, time }: Scene<State, Climbs>, method: MethodId): Point[] {
  return pathUntil(model[method], time / STRIDES[method]);
}

/** Those of the first method on show, whose values are read out. */
export function multipliersNow(scene: Scene<State, Climbs>): Point {
  return climbUntil(scene, scene.state.methods[0]).at(-1) ?? scene.state.multipliers;
}

function pathMarks(scene: Scene<State, Climbs>, place: (multipliers: Point) => Point): Mark[] {
  return scene.state.methods.flatMap((method): Mark[] => {
    const points = climbUntil(scene, method).map(place);
    const { colour } = methodStyle(method);
    return [
      methodLine(method, points, { beads: true, width: 2.2 }),
      { kind: 'dot', id: `point-${method}`, at: points[points.length - 1], colour },
    ];
  });
}

/** λ₁a₁ and λ₂a₂, head to tail from x(λ) to the start. */
function correctionMarks(state: State, multipliers: Point): Mark[] {
  const corner = minus(state.start, times(multipliers[0], normalsOf(state)[0]));
  const legs = [
    [corner, state.start],
    [primalOf(state, multipliers), corner],
  ];
  return legs.flatMap(([from, to], set): Mark[] => {
    if (apart(from, to) < 0.05) return [];
    const [at, colour, text] = [along(from, to, 0.5), SET_COLOURS[set], `$λ_${set + 1}a_${set + 1}$`];
    return [
      { kind: 'arrow', id: `correction-${set + 1}`, points: [from, to], colour, width: 2.2 },
      { kind: 'label', id: `name-correction-${set + 1}`, at, text, colour, side: degreesOf(minus(to, from)) + 90 },
    ];
  });
}

/** No feasible point lies inside the inner circle, and one lies on the outer. */
function proofMarks(state: State, multipliers: Point): Mark[] {
  const point = primalOf(state, multipliers);
  const feasible = feasibleBelow(state, point);
  const inner = arc(state.start, Math.sqrt(2 * Math.max(0, dualValue(state, multipliers))), 0, 360);
  const outer = arc(state.start, apart(feasible, state.start), 0, 360);
  return [
    { kind: 'area', id: 'gap', points: [...outer, ...inner.toReversed()], opacity: 0.07 },
    { kind: 'line', id: 'lower', points: inner, colour: LOWER },
    { kind: 'line', id: 'upper', points: outer, colour: UPPER },
    { kind: 'line', id: 'drop', points: [point, feasible], colour: UPPER, dash: DOTTED, width: 2 },
    { kind: 'square', id: 'feasible', at: feasible, colour: UPPER, radius: 4.5 },
    { kind: 'label', id: 'name-feasible', at: feasible, text: 'feasible', colour: UPPER, side: -30, size: 0.92 },
  ];
}

export function primalMarks(props: FigureProps<State, Climbs>, view: View): Mark[] {
  const { state, update } = props;
  const multipliers = multipliersNow(props);
  const { shapes, names } = groundMarks({ sets: setsOf(state), start: state.start }, view);
  const { colour } = methodStyle(state.methods[0]);
  return [
    ...shapes,
    ...(state.hasProof
      ? proofMarks(state, multipliers)
      : state.methods.length === 1
        ? correctionMarks(state, multipliers)
        : []),
    ...pathMarks(props, (each) => primalOf(state, each)),
    ...startMarks(state.start, '$f$', (start) => update({ start })),
    {
      kind: 'label',
      id: 'name-primal',
      at: primalOf(state, multipliers),
      text: '$x(λ)$',
      colour,
      side: 200,
      size: 1.1,
    },
    ...names,
  ];
}

/** On its own first move, a method's name is clear of the others at the top. */
function nameOfClimb(scene: Scene<State, Climbs>, method: MethodId): Mark[] {
  const points = climbUntil(scene, method);
  const [from, to] = points.slice(Math.min(method === 'anderson' ? 1 : 0, Math.max(0, points.length - 2)));
  if (!to) return [];
  const at = along(from, to, 0.5);
  const side = degreesOf(minus(to, from)) + (method === 'dykstra' ? -90 : 90);
  return [
    { kind: 'label', id: `name-${method}`, at, text: METHOD_NAMES[method], colour: methodStyle(method).colour, side },
  ];
}

export function dualMarks(props: FigureProps<State, Climbs>, { extent }: View): Mark[] {
  const { state, model, isAsking, update } = props;
  const ends: Point[] = [
    [0.94 * extent.x[1], 0],
    [0, 0.94 * extent.y[1]],
  ];
  const axes = ends.flatMap((at, set): Mark[] => [
    { kind: 'arrow', id: `axis-${set + 1}`, points: [[0, 0], at], colour: SET_COLOURS[set], width: 1.2 },
    {
      kind: 'label',
      id: `name-axis-${set + 1}`,
      at,
      text: `$λ_${set + 1}$`,
      colour: SET_COLOURS[set],
      side: set === 0 ? 110 : -20,
      size: 1.15,
    },
  ]);
  const top: Mark[] = [
    { kind: 'ring', id: 'top', at: topOf(model), radius: 10.5 },
    { kind: 'label', id: 'name-top', at: topOf(model), text: 'top', size: 0.92 },
  ];
  const move = (to: Point): void =>
    update({ multipliers: [clamp(to[0], 0, LARGEST_MULTIPLIER), clamp(to[1], 0, LARGEST_MULTIPLIER)] });
  return [
    ...axes,
    ...pathMarks(props, (each) => each),
    ...(isAsking ? [] : top),
    ...state.methods.flatMap((method) => nameOfClimb(props, method)),
    { kind: 'handle', id: 'multipliers', name: 'Multipliers', at: state.multipliers, onMove: move },
  ];
}
