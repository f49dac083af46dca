import { along, apart, degreesOf, minus, type Point } from '../../../optimize/plane-points.ts';
import { DOTTED, type Mark, methodLine, pathUntil } from '../../plot/marks.ts';
import { clamp, ease } from '../../plot/motion.ts';
import type { View } from '../../plot/view.ts';
import { methodStyle } from '../../theme/method-style.ts';
import type { FigureProps, Scene } from '../lecture.ts';
import { groundMarks, SET_COLOURS, startMarks } from '../two-sets/scene-marks.ts';
import type { MethodId, Model, State } from './model.ts';

/** Later steps are drawn thin, or a long run would be a blot. */
const BOLD_STEPS: number = 30;
export const CROSSINGS: readonly { name: string; colour: string }[] = [
  { name: 'A', colour: 'var(--blue)' },
  { name: 'B', colour: 'var(--ochre)' },
];

/** The step under way, and the progress of its three acts: two reflections and the move. */
function actsOf({ model: { reflections }, state, time }: Scene<State, Model>): { index: number; acts: number[] } {
  const index = clamp(Math.ceil(time) - 1, 0, Math.max(0, reflections.length - 2));
  const acts = [0, 1, 2].map((act) => ease(3 * (time - index) - act));
  return { index, acts: state.hasMirrors ? acts : [0, 0, Math.min(1, time - index)] };
}

/** The points of Douglas–Rachford's method so far, or their shadows. */
export function spiralUntil(scene: Scene<State, Model>, part: 'point' | 'shadow'): Point[] {
  const { index, acts } = actsOf(scene);
  return pathUntil(
    scene.model.reflections.map((step) => step[part]),
    index + acts[2],
  );
}

export function zigzagUntil({ model, time }: Scene<State, Model>): Point[] {
  return pathUntil(model.zigzag, 2 * time);
}

function pathMarks(method: MethodId, points: readonly Point[], bold: number, text: string): Mark[] {
  const [at, { colour }] = [points[points.length - 1], methodStyle(method)];
  return [
    methodLine(method, points.slice(0, bold + 1), { beads: true, width: 2.3 }),
    methodLine(method, points.slice(bold), { id: `tail-${method}`, width: 1, opacity: 0.7 }),
    { kind: method === 'von-neumann' ? 'square' : 'dot', id: `point-${method}`, at, colour },
    // Near the start the two paths are apart; at the end they are not.
    {
      kind: 'label',
      id: `name-${method}`,
      at: points[Math.min(points.length - 1, method === 'von-neumann' ? 1 : 3)],
      text,
      colour,
      side: method === 'von-neumann' ? -45 : 130,
      size: 1.05,
    },
  ];
}

function mirrorMarks(scene: Scene<State, Model>): Mark[] {
  const { index, acts } = actsOf(scene);
  const { point, reflected, partner } = scene.model.reflections[index];
  const stops = [point, reflected, along(reflected, partner, 2)];
  const marks = ['$R_1z$', '$R_2R_1z$'].flatMap((text, set): Mark[] => {
    const [from, colour] = [stops[set], SET_COLOURS[set]];
    const at = along(from, stops[set + 1], acts[set]);
    if (acts[set] === 0) return [];
    return [
      { kind: 'arrow', id: `mirror-${set + 1}`, points: [from, at], colour, width: 2 },
      { kind: 'dot', id: `image-${set + 1}`, at, colour, radius: 4 },
      { kind: 'label', id: `name-image-${set + 1}`, at, text, colour, side: degreesOf(minus(at, from)), size: 1.05 },
    ];
  });
  return acts[1] < 1
    ? marks
    : [{ kind: 'line', id: 'chord', points: [point, stops[2]], dash: DOTTED, width: 2 }, ...marks];
}

function spiralMarks(scene: Scene<State, Model>): Mark[] {
  const [points, shadows] = [spiralUntil(scene, 'point'), spiralUntil(scene, 'shadow')];
  const [head, shadow] = [points[points.length - 1], shadows[shadows.length - 1]];
  const { colour } = methodStyle('douglas-rachford');
  // Over a map, the colours are what matters.
  const bold = scene.state.hasMap && scene.model.crossings ? 4 : BOLD_STEPS;
  const cast = shadows.slice(0, Math.min(bold, shadows.length - 1)).flatMap((at, k): Mark[] => [
    { kind: 'line', id: `drop-${k}`, points: [points[k], at], colour, width: 0.8, opacity: 0.45 },
    { kind: 'ring', id: `shadow-${k}`, at, colour, radius: 3 },
  ]);
  // Once the point has met its shadow, the name goes to the earlier shadow that lies furthest out.
  const named =
    apart(head, shadow) > 0.02
      ? shadow
      : shadows.slice(4).reduce((far, at) => (apart(at, shadow) > apart(far, shadow) ? at : far), shadow);
  return [
    ...cast,
    ...(scene.state.hasMirrors ? mirrorMarks(scene) : []),
    { kind: 'line', id: 'drop', points: [head, shadow], colour, dash: DOTTED, width: 2 },
    ...pathMarks('douglas-rachford', points, bold, scene.state.hasMirrors ? 'half-way' : 'Douglas–Rachford'),
    { kind: 'ring', id: 'shadow', at: shadow, colour, radius: 7.5 },
    { kind: 'label', id: 'name-shadow', at: named, text: 'shadow', colour, side: -130 },
  ];
}

function answerMarks({ nearest, crossings = [] }: Model, { sets }: State): Mark[] {
  // Two lines have one common point, and "nearest" would say nothing.
  if (nearest && sets.some(({ kind }) => kind !== 'line')) {
    return [
      { kind: 'ring', id: 'nearest', at: nearest, radius: 11.5 },
      { kind: 'label', id: 'name-nearest', at: nearest, text: 'nearest point', side: 110, size: 0.92 },
    ];
  }
  return crossings.flatMap((at, k): Mark[] => [
    { kind: 'ring', id: `crossing-${k}`, at, colour: CROSSINGS[k].colour, radius: 11.5 },
    {
      kind: 'label',
      id: `name-crossing-${k}`,
      at,
      text: CROSSINGS[k].name,
      colour: CROSSINGS[k].colour,
      side: 135 - 90 * k,
      size: 1.1,
    },
  ]);
}

export function sceneMarks(props: FigureProps<State, Model>, methods: readonly MethodId[], view: View): Mark[] {
  const { state, model, time, isAsking, update } = props;
  const { shapes, names } = groundMarks(state, view, update);
  const paths = methods.flatMap((method) =>
    method === 'von-neumann' ? pathMarks(method, zigzagUntil(props), BOLD_STEPS, 'projections') : spiralMarks(props),
  );
  return [
    ...shapes.filter(({ id }) => !model.crossings || id !== 'wash-K1'),
    ...(time > 0 ? paths : []),
    ...(isAsking && !model.crossings ? [] : answerMarks(model, state)),
    ...startMarks(state.start, state.hasMirrors && time <= 1 ? 'start $z$' : 'start', (start) => update({ start })),
    ...names,
  ];
}
