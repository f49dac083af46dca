import { sum } from 'd3-array';
import type { Area } from '../../plot/chart/Axes.tsx';
import { Occupancy, placesBeside } from '../../plot/chart/occupancy.ts';
import type { PlotText } from '../../plot/chart/text-width.ts';
import type { Spot } from './orientation.ts';

export interface PointLabel {
  readonly item: number;
  readonly text: string;
  readonly box: Area;
  readonly isLit: boolean;
  /** Whether it stands off, and so needs a line to its point. */
  readonly isFar: boolean;
}

interface LabelRequest {
  readonly spots: readonly Spot[];
  readonly labels: readonly string[];
  readonly namesAll: boolean;
  readonly lit: readonly number[];
  readonly radius: number;
  readonly area: Area;
  readonly text: PlotText;
}

/** More would hide the shape. Zooming in brings out the others. */
const MOST_LABELS: number = 70;
/** Measuring a label is the slow part, so in a crowd only so many are tried. */
const MOST_TRIES: number = 200;

export function nearestIn({ left, right, top, bottom }: Area, [x, y]: Spot): Spot {
  return [Math.max(left, Math.min(right, x)), Math.max(top, Math.min(bottom, y))];
}

/** A line that passed under another point would seem to belong to it. One that starts beside a point is excused. */
function passesNear([x, y]: Spot, [endX, endY]: Spot, spots: readonly Spot[], reach: number): boolean {
  const [across, down] = [endX - x, endY - y];
  return spots.some(([a, b]) => {
    const share = Math.min(1, ((a - x) * across + (b - y) * down) / (across ** 2 + down ** 2));
    return share > 0 && Math.hypot(x + share * across - a, y + share * down - b) < reach;
  });
}

/** Points with most neighbours have fewest places to choose from, so they choose first. */
function crowdedFirst(spots: readonly Spot[], reach: number): number[] {
  const crowds = spots.map(([x, y]) => sum(spots, ([a, b]) => Math.exp(-Math.hypot(a - x, b - y) / reach)));
  return [...spots.keys()].sort((a, b) => crowds[b] - crowds[a]);
}

/** Labels that cover neither each other nor a point. `sides` remembers each one's side, so that it does not jump. */
export function placePointLabels(
  { spots, labels, namesAll, lit, radius, area, text }: LabelRequest,
  sides: Map<number, number>,
): PointLabel[] {
  const occupancy = new Occupancy(area);
  for (const [x, y] of spots) occupancy.takeAround(x, y, radius - 1);
  const placed: PointLabel[] = [];
  let tries = 0;
  const litItems = new Set(lit.filter((item) => item < spots.length));
  const isSparse = spots.length <= MOST_LABELS;
  const gaps = (isSparse ? [0, 1, 2.2, 3.4] : [0]).map((lines) => radius + 3 + lines * text.size);
  const everyItem = isSparse ? crowdedFirst(spots, 2 * text.size) : spots.keys();
  for (const item of new Set([...litItems, ...(namesAll ? everyItem : [])])) {
    if (placed.length >= MOST_LABELS || tries >= MOST_TRIES) break;
    const [x, y] = spots[item];
    if (!occupancy.isInside({ left: x, right: x, top: y, bottom: y })) continue;
    tries++;
    const isLit = litItems.has(item);
    const shown = text.fitted(labels[item], (isLit ? 22 : 11) * text.size);
    const boxes = gaps.flatMap((gap) => placesBeside(x, y, text.width(shown) + 2, 0.95 * text.size, gap));
    const isFar = (side: number): boolean => side >= boxes.length / gaps.length;
    const order = [sides.get(item) ?? 0, ...boxes.keys()];
    const others = isSparse ? spots.toSpliced(item, 1) : [];
    const isClear = (side: number): boolean =>
      !isFar(side) || !passesNear([x, y], nearestIn(boxes[side], [x, y]), others, radius + 1);
    const free = order.find((side) => occupancy.isFree(boxes[side]) && isClear(side));
    const side =
      free ?? (isLit && litItems.size <= 3 ? order.find((side) => occupancy.isInside(boxes[side])) : undefined);
    if (side === undefined) continue;
    if (!isFar(side)) sides.set(item, side);
    occupancy.take(boxes[side]);
    placed.push({ item, text: shown, box: boxes[side], isLit, isFar: isFar(side) });
    if (isFar(side)) occupancy.takeLine([x, y], nearestIn(boxes[side], [x, y]));
  }
  return placed;
}
