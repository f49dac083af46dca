import { axis, BODY, coneMarks, INK, NORMAL, OUTLINE, planeMarks, rightAngle, SOFT_INK } from '../../scenes/drawing.ts';
import { aboutAxis, coneNormal, wholeCone } from '../../scenes/geometry/round-cone.ts';
import {
  confined,
  length,
  minus,
  ORIGIN,
  plus,
  separation,
  times,
  UNIT_AXES,
  unit,
  type Vec3,
} from '../../scenes/geometry/space.ts';

import { arrow, handle, label, line, type Mark, type Scene } from '../../scenes/marks.ts';
import type { FigureProps } from '../lecture.ts';
import { type Trail, trailMarks } from '../spatial/trails.ts';
import { DISTANCE_CONE, ENTRY_RANGE, type State } from './model.ts';

/** Each axis has the colour of its side of the triangle. */
export const SIDE_COLOURS: readonly string[] = ['var(--indigo)', 'var(--ochre)', 'var(--green)'];

/** The cone is drawn as far as the plane where the three entries have this sum. */
const SUM: number = 5.6;
const UP: Vec3 = DISTANCE_CONE.frame[2];
const AXIS_NAMES: readonly string[] = ['$d_12$', '$d_13$', '$d_23$'];
const COINCIDING: readonly string[] = ['$p_1$ = $p_2$', '$p_1$ = $p_3$', '$p_2$ = $p_3$'];

const BACKDROP: readonly Mark[] = [
  ...coneMarks(DISTANCE_CONE, wholeCone(SUM / Math.sqrt(3))),

  ...UNIT_AXES.flatMap((direction, i) => {
    const touching = times(minus([1, 1, 1], direction), SUM / 2);
    return [
      ...axis(ORIGIN, times(direction, 4.2), AXIS_NAMES[i], SIDE_COLOURS[i]),
      line([ORIGIN, touching], { ...OUTLINE, width: 1.1 }),
      label(touching, COINCIDING[i], { colour: BODY, size: 0.85, towards: UP, gap: 6 }),
    ];
  }),
];

function normalMarks(start: Vec3, nearest: Vec3): Mark[] {
  const gap = separation(start, nearest);
  if (gap < 1e-6 || length(nearest) < 1e-6) return [];
  const outward = coneNormal(DISTANCE_CONE, aboutAxis(DISTANCE_CONE, nearest).angle);
  const tip = plus(nearest, outward, Math.max(1.5, gap + 0.5));
  return [
    ...planeMarks(nearest, outward, nearest, 1, SOFT_INK),
    arrow(nearest, tip, { colour: NORMAL, width: 2.4, behind: 0.7 }),
    rightAngle(nearest, unit(nearest), outward, 0.16),
    label(tip, 'normal cone', { colour: NORMAL, bold: true, towards: outward }),
  ];
}

export function sceneOf({
  state: { entries, showsNormal },
  model,
  time,
  isAsking,
  update,
}: FigureProps<State, Trail>): Scene {
  const marks = [
    ...BACKDROP,
    ...(showsNormal && !isAsking ? normalMarks(entries, model.end) : []),
    ...trailMarks([model], time),
    label(entries, '$F$', { bold: true, size: 1.15, gap: 15, towards: times(UP, -1) }),
    handle('Squared distances F', entries, INK, (to) => update({ entries: confined(to, ...ENTRY_RANGE) })),
  ];
  return { centre: times(UP, 1.8), reach: [3.7, 2.4], frame: DISTANCE_CONE.frame, marks };
}
