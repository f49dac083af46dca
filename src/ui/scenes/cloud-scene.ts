import { clamp } from '../plot/motion.ts';
import type { Naming } from '../plot/print.ts';
import { methodStyle } from '../theme/method-style.ts';
import { axis, GUIDE, INK } from './drawing.ts';
import { type Camera, onScreen } from './geometry/camera.ts';
import { circle, ORIGIN, pointsOf, times, UNIT_AXES, type Vec3 } from './geometry/space.ts';
import { dot, line, type Mark, type Pen, type Scene } from './marks.ts';

export interface CloudLayer {
  readonly method: string;
  /** Three coordinates an item. */
  readonly positions: Float64Array;
}

export interface Cloud {
  readonly count: number;
  readonly labels: readonly string[];
  /** Otherwise only highlighted items are named. */
  readonly namesAll: boolean;
  /** On paper, where nothing is highlighted. */
  readonly naming?: Naming;
  /** One an item; otherwise all are discs in the colour of the first layer's method. */
  readonly styles?: readonly { readonly colour: string; readonly symbol: number }[];
  readonly groups?: readonly unknown[];
  /** Of a ball about the origin that holds the points. */
  readonly radius: number;
  readonly axisNames: readonly string[];
  readonly links?: readonly { from: number; to: number; colour: string; dashed?: boolean }[];
  readonly highlighted: readonly number[];
}

/** Stems to the plane of the first two axes show height, until they would be a thicket. */
const MOST_STEMS: number = 60;
const PICK_RADIUS: number = 14;
const FLOOR: Pen = { colour: 'var(--rule-strong)', width: 0.8, opacity: 0.45 };

function floorMarks(radius: number, names: readonly string[]): Mark[] {
  const lengths = [1.08 * radius, 1.08 * radius, 0.85 * radius];
  return [
    ...[1 / 3, 2 / 3, 1].map((share) => line(circle(ORIGIN, UNIT_AXES[2], share * radius), FLOOR)),
    ...UNIT_AXES.flatMap((direction, i) => [
      line([times(direction, -lengths[i] / 1.08), ORIGIN], FLOOR),
      ...axis(ORIGIN, times(direction, lengths[i]), names[i]),
    ]),
  ].map((mark) => (mark.kind === 'label' ? { ...mark, verbatim: true } : mark));
}

export function cloudScene(cloud: Cloud, layers: readonly CloudLayer[]): Scene {
  const { count, labels, styles, naming, links = [], highlighted } = cloud;
  const radius = cloud.radius > 0 ? cloud.radius : 1;
  const [main, ...others] = layers;
  const points = main ? pointsOf(main.positions).slice(0, count) : [];
  const colourOf = (item: number): string => styles?.[item].colour ?? methodStyle(main.method).colour;
  const size = clamp(11 / count ** 0.25, 1.8, 5);
  const lit = highlighted.filter((item) => item in points);
  const stem = ([x, y, z]: Vec3, pen: Pen): Mark =>
    line(
      [
        [x, y, z],
        [x, y, 0],
      ],
      pen,
    );
  const marks: Mark[] = [
    ...floorMarks(radius, cloud.axisNames),
    ...(count > MOST_STEMS ? [] : points.map((point) => stem(point, { ...FLOOR, opacity: 0.8 }))),
    ...links
      .filter(({ from, to }) => from in points && to in points)
      .map(({ from, to, colour, dashed }) =>
        line([points[from], points[to]], { colour, width: 1.5, opacity: 0.75, dash: dashed ? [5, 4] : [] }),
      ),
    ...others.flatMap(({ method, positions }) =>
      pointsOf(positions).map((at) =>
        dot(at, methodStyle(method).colour, 1.6 * size, { shape: 'ring', opacity: 0.6, recedes: true }),
      ),
    ),
    ...points.map((at, item) => dot(at, colourOf(item), size, { recedes: true, symbol: styles?.[item].symbol })),
    ...(naming ? [] : lit).flatMap((item) => [
      stem(points[item], { ...GUIDE, colour: INK }),
      dot(points[item], 'var(--highlight)', size + 5, { shape: 'ring' }),
      dot(points[item], colourOf(item), size + 0.5, { symbol: styles?.[item].symbol }),
    ]),
  ];
  const items = { points, names: labels, groups: cloud.groups, lit, naming, namesAll: cloud.namesAll, radius: size };
  return { centre: ORIGIN, reach: [1.2 * radius, 1.02 * radius], marks, items };
}

/** The item drawn nearest to a pixel, if any is close. */
export function itemAt(positions: Float64Array, camera: Camera, [x, y]: readonly [number, number]): number | undefined {
  let nearest: number | undefined;
  let least = PICK_RADIUS;
  for (const [item, point] of pointsOf(positions).entries()) {
    const [left, top] = onScreen(camera, point);
    const away = Math.hypot(left - x, top - y);
    if (away < least) [nearest, least] = [item, away];
  }
  return nearest;
}
