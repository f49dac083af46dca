import { degreesOf, type Point } from '../../../optimize/plane-points.ts';
import { placeItemLabels } from '../../plot/item-labels.ts';
import { COSTS, Occupancy } from '../../plot/occupancy.ts';
import { type Label, type PlacedLabel, placeLabels, sidesFrom } from '../../plot/place-labels.ts';
import { type Camera, onScreen } from '../geometry/camera.ts';
import { inner, type Vec3 } from '../geometry/space.ts';
import type { LabelMark, Scene } from '../marks.ts';
import type { Flat } from './flatten.ts';
import type { Palette } from './palette.ts';

const flat = ([x, y]: Vec3): Point => [x, y];

/** Rulings and other faint marks may be written over, and thin lines at a pinch. */
function occupancyOf({ strokes, spots }: Flat, { width, height }: Camera): Occupancy {
  const taken = new Occupancy({ left: 0, right: width, top: 0, bottom: height });
  for (const { points, pen } of strokes) {
    const strength = pen.width * (pen.opacity ?? 1);
    if (strength >= 0.7) taken.takeLine(points.map(flat), Math.min(COSTS.line, 1.5 * strength));
  }
  for (const { at, radius, opacity, shape } of spots) {
    if (shape !== 'head' && shape !== 'halo') taken.takeDot(flat(at), radius, COSTS.line * opacity);
  }
  return taken;
}

function labelOf(mark: LabelMark, camera: Camera, weight: number): Label {
  const { text, colour, size, towards, bold, gap = 9 } = mark;
  return {
    ...{ text, colour, size, isMaths: !mark.verbatim, weight: bold ? 600 : undefined },
    anchors: [flat(onScreen(camera, mark.at))],
    gap: gap * weight,
    sides: sidesFrom(towards ? degreesOf([inner(towards, camera.right), inner(towards, camera.up)]) : 0),
    insists: bold && towards !== undefined,
    isOptional: mark.optional,
    staysClose: mark.optional,
  };
}

/** A scene's own labels, and then its items'. `sides` is as for `placeItemLabels`. */
export function placeSceneLabels(
  { marks, items }: Scene,
  drawn: Flat,
  camera: Camera,
  { text, weight }: Palette,
  sides: Map<number, number>,
): { labels: readonly PlacedLabel[]; unnamed?: number } {
  const taken = occupancyOf(drawn, camera);
  const labels = marks.filter((mark) => mark.kind === 'label').map((mark) => labelOf(mark, camera, weight));
  const placed = placeLabels(labels, taken, text);
  if (!items) return { labels: placed };
  const spots = items.points.map((point) => flat(onScreen(camera, point)));
  const named = placeItemLabels({ ...items, spots, radius: weight * items.radius }, taken, text, sides);
  return { ...named, labels: [...placed, ...named.labels] };
}
