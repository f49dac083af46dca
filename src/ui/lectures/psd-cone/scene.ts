import {
  axes,
  BODY,
  coneMarks,
  GUIDE,
  INK,
  NORMAL,
  OUTLINE,
  planeMarks,
  RULING,
  rightAngle,
  SECOND,
} from '../../scenes/drawing.ts';
import {
  coneArc,
  coneSection,
  coneSurface,
  PSD_CONE,
  psdEntries,
  type RoundCone,
  roundCone,
  wholeCone,
} from '../../scenes/geometry/round-cone.ts';
import {
  between,
  circle,
  confined,
  inner,
  length,
  minus,
  ORIGIN,
  plus,
  separation,
  times,
  unit,
  type Vec3,
} from '../../scenes/geometry/space.ts';
import { closed, polygon } from '../../scenes/geometry/surface.ts';
import { arrow, dot, handle, label, line, type Mark, type Scene, sheet } from '../../scenes/marks.ts';
import type { FigureProps } from '../lecture.ts';
import { trailMarks } from '../spatial/trails.ts';
import { directionTest, isCut, LARGEST_ENTRY, type Model, type State } from './model.ts';

type Props = FigureProps<State, Model>;

const HEIGHT: number = 2.7;
const UP: Vec3 = PSD_CONE.frame[2];
const CENTRE: Vec3 = times(UP, 1.4);
const BACKDROP: readonly Mark[] = [
  ...coneMarks(PSD_CONE, wholeCone(HEIGHT)),
  ...axes(['$x$', '$y$', '√2 $z$'], [4.3, 4.3, 2.2]),
];

const POLAR: RoundCone = roundCone(times(UP, -1), 1, PSD_CONE.frame[0]);
const POLAR_HEIGHT: number = 1.9;
const POLAR_MARKS: readonly Mark[] = [
  sheet(coneSurface(POLAR, wholeCone(POLAR_HEIGHT)), NORMAL, 0.11, { silhouette: { ...OUTLINE, colour: NORMAL } }),
  line(coneArc(POLAR, POLAR_HEIGHT, [0, 2 * Math.PI]), { ...OUTLINE, colour: NORMAL }),
  line(coneArc(POLAR, POLAR_HEIGHT / 2, [0, 2 * Math.PI]), { ...RULING, colour: NORMAL }),
];

const kept = (point: Vec3): Vec3 => confined(point, -LARGEST_ENTRY, LARGEST_ENTRY);

function projectionMarks({ model: { start, nearest, rank, inward }, state, time }: Props): Mark[] {
  if (rank === 2 || time === 0) return [];
  const gap = separation(start, nearest);
  const reached = between(start, nearest, time);
  const isSquare = rank === 1 && time === 1 && gap > 0.3;
  const pen = state.topic === 'projection' ? { colour: INK, width: 2, behind: 0.8 } : GUIDE;
  return [
    ...(rank === 1
      ? [line([ORIGIN, times(unit(nearest), Math.max(Math.SQRT2 * HEIGHT, length(nearest)))], OUTLINE)]
      : []),
    line([start, reached], pen),
    ...(isSquare ? [rightAngle(nearest, unit(nearest), times(inward, -1), 0.17)] : []),
    dot(reached, BODY, 6),
    label(reached, time === 1 ? '$P$($A$)' : '', { colour: BODY, bold: true, towards: inward, gap: 12 }),
  ];
}

function normalMarks({ model: { start, nearest, rank, inward } }: Props): Mark[] {
  const name = (at: Vec3, text: string): Mark =>
    label(at, text, { colour: NORMAL, bold: true, towards: times(UP, -1) });
  if (rank === 2) return [name(start, 'normal cone: 0 alone')];
  if (rank === 0) return [...POLAR_MARKS, name(times(UP, -1.25 * POLAR_HEIGHT), 'normal cone')];
  const tip = plus(nearest, inward, -Math.max(1.9, separation(start, nearest) + 0.5));
  return [arrow(nearest, tip, { colour: NORMAL, width: 2.8, behind: 0.7 }), name(tip, 'normal cone')];
}

function directionMarks({ model, state: { direction }, update }: Props): Mark[] {
  const { nearest, inward, rank } = model;
  const isFeasible = directionTest(model, direction) >= 0;
  const colour = isFeasible ? 'var(--good)' : 'var(--bad)';
  const tip = plus(nearest, direction);
  const beyond = plus(tip, unit(direction), 0.16);
  return [
    ...(rank === 1 ? planeMarks(nearest, inward, nearest, 1.25, SECOND) : []),
    ...(rank === 1 ? [line([tip, plus(tip, inward, -directionTest(model, direction))], GUIDE)] : []),
    ...(rank === 1
      ? [
          label(plus(nearest, unit(nearest), -1.25), 'tangent plane', {
            colour: SECOND,
            towards: times(UP, -1),
            gap: 26,
          }),
        ]
      : []),
    arrow(nearest, tip, { colour, width: 2.8, behind: 0.85, dash: isFeasible ? [] : [5, 3] }),
    label(beyond, isFeasible ? '$S$ is feasible' : '$S$ is not feasible', { colour, bold: true, towards: direction }),
    handle('Direction S', beyond, colour, (to) => {
      const pulled = minus(to, nearest);
      update({ direction: kept(times(unit(pulled), Math.max(0.3, length(pulled) - 0.16))) });
    }),
  ];
}

function cutMarks({ state: { cut, topic }, model, time, update }: Props): Mark[] {
  const normal = unit(cut.normal);
  const section = coneSection(PSD_CONE, HEIGHT, cut.through, normal);
  const tip = plus(cut.through, normal, 1.1);
  const middle = plus(CENTRE, normal, inner(minus(cut.through, CENTRE), normal));
  const half = 1.7 + 0.7 * Math.abs(inner(normal, UP));
  const rim = circle(middle, normal, 0.95 * half).filter((_, i) => i % 9 === 4);
  const hatching = rim.map((at) => arrow(at, plus(at, normal, 0.35), { colour: SECOND, width: 1, behind: 0.5 }));
  return [
    ...planeMarks(middle, normal, PSD_CONE.frame[0], half, SECOND),
    ...(topic === 'half-space' ? hatching : []),
    sheet(polygon(section), SECOND, 0.16),
    line(closed(section), { colour: SECOND, width: 2, behind: 0.7 }),
    line([cut.through, tip], { colour: SECOND, width: 1.6, behind: 0.8 }),
    ...trailMarks(model.trails, time),
    label(tip, '$N$', { colour: SECOND, towards: normal, gap: 15 }),
    handle('Position of the cut', cut.through, SECOND, (to) => update({ cut: { ...cut, through: kept(to) } }), normal),
    handle('Tilt of the cut', tip, SECOND, (to) => {
      if (separation(to, cut.through) > 0.1) update({ cut: { ...cut, normal: unit(minus(to, cut.through)) } });
    }),
  ];
}

export function sceneOf(props: Props): Scene {
  const { state, model, isAsking, update } = props;
  const marks = [
    ...BACKDROP,
    ...(isCut(state) ? cutMarks(props) : projectionMarks(props)),
    ...(state.topic === 'normal' && !isAsking ? normalMarks(props) : []),
    ...(state.topic === 'directions' && !isAsking ? directionMarks(props) : []),
    label(model.start, '$A$', { bold: true, size: 1.15, gap: 15, towards: UP }),
    handle('Matrix A', model.start, INK, (to) => update({ entries: kept(psdEntries(to)) })),
  ];
  return { centre: CENTRE, reach: [3.2, 2.5], frame: PSD_CONE.frame, marks };
}
