import { formatFixed } from '../../../words/numbers.ts';
import { BODY, body, boxEdges, GUIDE, INK, OUTLINE, RULING, SECOND, SOFT_INK } from '../../scenes/drawing.ts';
import { cameraFor, type Framing } from '../../scenes/geometry/camera.ts';
import { ELLIPTOPE_CORNERS, elliptopeSlice, elliptopeSurface } from '../../scenes/geometry/elliptope.ts';
import {
  confined,
  minus,
  ORIGIN,
  plus,
  sample,
  separation,
  times,
  unit,
  type Vec3,
} from '../../scenes/geometry/space.ts';
import { dot, handle, label, line, type Mark, type Scene } from '../../scenes/marks.ts';
import { methodStyle } from '../../theme/method-style.ts';
import type { FigureProps } from '../lecture.ts';
import { trailMarks } from '../spatial/trails.ts';
import { LARGEST_ENTRY, type Model, type State, thirdRange } from './model.ts';

/** Each axis is named and numbered along one edge of the cube: its two ends, and the way out from it. */
const SCALES: readonly { name: string; at(t: number): Vec3; towards: Vec3 }[] = [
  { name: '$r_12$', at: (t) => [t, 1, -1], towards: [0, 1, -1] },
  { name: '$r_13$', at: (t) => [-1, t, -1], towards: [-1, 0, -1] },
  { name: '$r_23$', at: (t) => [-1, -1, t], towards: [0, -1, 0] },
];

const FRAMING: Framing = { centre: ORIGIN, reach: [1.7, 1.68] };

const BACKDROP: readonly Mark[] = [
  body(elliptopeSurface()),
  ...boxEdges([-1, -1, -1], [1, 1, 1], { colour: SOFT_INK, width: 0.8, opacity: 0.55, behind: 0.4 }),
  ...[0, 1, 2].flatMap((entry) => [
    ...sample(-0.75, 0.75, 6, (value) =>
      line(elliptopeSlice(entry, value), { ...RULING, opacity: entry === 2 ? 0.45 : 0.2 }),
    ),
    ...[-1, 1].map((value) => line(elliptopeSlice(entry, value).slice(0, 37), OUTLINE)),
  ]),
  ...ELLIPTOPE_CORNERS.map((corner) => dot(corner, BODY, 3.5)),
  ...SCALES.flatMap(({ name, at, towards }) => [
    label(at(0), name, { colour: SOFT_INK, towards, size: 1.1 }),
    label(at(-0.88), '−1', { colour: SOFT_INK, towards, size: 0.8, gap: 5, optional: true }),
    label(at(0.88), '1', { colour: SOFT_INK, towards, size: 0.8, gap: 5, optional: true }),
  ]),
];

function rangeMarks(entries: Vec3): Mark[] {
  const at = (z: number): Vec3 => [entries[0], entries[1], z];
  const ends = thirdRange(entries)?.map(at);
  if (!ends) return [];
  return [
    line([at(-1), at(1)], GUIDE),
    line(ends, { colour: SECOND, width: 3.5 }),
    ...ends.map((end) => dot(end, SECOND, 3.5)),
    label(at(entries[0] * entries[1]), 'possible $r_23$', { colour: SECOND, bold: true }),
  ];
}

/** The sphere's outline as the camera sees it, its radius to the answer, and the height of each method's end. */
function sphereMarks({ entries, view }: State, { trails }: Model): Mark[] {
  const [{ end: nearest }] = trails;
  const radius = separation(entries, nearest);
  if (radius < 0.05) return [];
  const { right, up } = cameraFor(FRAMING, view, 1, 1);
  const outline = sample(0, 2 * Math.PI, 180, (angle) =>
    plus(plus(entries, right, radius * Math.cos(angle)), up, radius * Math.sin(angle)),
  );
  const inward = minus(nearest, entries);
  return [
    line(outline, { colour: SECOND, width: 1.8, behind: 0.8 }),
    line([entries, nearest], GUIDE),
    label(plus(entries, unit(plus(inward, up, 0.25 * radius)), radius), 'sphere about $A$', {
      colour: SECOND,
      towards: times(inward, -1),
    }),
    ...trails.map(({ method, end }) =>
      label(end, `$r_23$ = ${formatFixed(end[2])}`, { colour: methodStyle(method).colour, towards: inward, gap: 14 }),
    ),
    label(plus(nearest, up, 0.33), 'valid matrices', { colour: BODY, towards: inward }),
  ];
}

export function sceneOf({ state, model, time, isAsking, update }: FigureProps<State, Model>): Scene {
  const { entries, showsRange, showsSphere } = state;
  const marks = [
    label(entries, '$A$', { bold: true, size: 1.15, gap: 15, towards: entries }),
    ...BACKDROP,
    ...(showsRange ? rangeMarks(entries) : []),
    ...trailMarks(model.trails, time),
    ...(showsSphere && !isAsking ? sphereMarks(state, model) : []),
    handle('Matrix A', entries, INK, (to) => update({ entries: confined(to, -LARGEST_ENTRY, LARGEST_ENTRY) })),
  ];
  return { ...FRAMING, marks };
}
