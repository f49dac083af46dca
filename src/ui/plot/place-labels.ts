import { apart, cross, heading, minus, type Point } from '../../optimize/plane-points.ts';
import { type Box, crosses, keptInside, movedAside, overlaps } from './boxes.ts';
import type { LabelMark, Mark } from './marks.ts';
import { textWidth } from './Text.tsx';
import type { View } from './view.ts';

export interface PlacedLabel extends Box {
  readonly mark: LabelMark;
  readonly fontSize: number;
  /** From near its point to its edge, when it had to stand far off. */
  readonly leader?: readonly Point[];
}

/** From the point to the label's edge, in ems. Beyond the second, a leader joins them. */
const GAPS: readonly number[] = [0.6, 1.1, 2.2, 3.6];
const TURNS: readonly number[] = [0, 22, -22, 45, -45, 68, -68, 90, -90, 112, -112, 135, -135, 158, -158, 180];
const COSTS: Readonly<Record<'turn' | 'gap' | 'line' | 'box', number>> = { turn: 1 / 120, gap: 1, line: 5, box: 30 };

/** A line's pixels, without those too close together to tell apart. */
export function thinned(points: readonly Point[], view: View, least: number): Point[] {
  const kept: Point[] = [];
  for (const [index, point] of points.entries()) {
    const pixel = view.toPixel(point);
    if (index === 0 || index === points.length - 1 || apart(pixel, kept[kept.length - 1]) >= least) kept.push(pixel);
  }
  return kept;
}

/** Whether the point is on the same side of every edge. */
function encloses(polygon: readonly Point[], point: Point): boolean {
  const sides = polygon.map((from, k) => cross(minus(polygon[(k + 1) % polygon.length], from), minus(point, from)));
  return sides.every((side) => side >= -1e-6) || sides.every((side) => side <= 1e-6);
}

function place(mark: LabelMark, view: View, lines: readonly Point[][], boxes: readonly Box[]): PlacedLabel | undefined {
  const { room, type } = view;
  const fontSize = type * (mark.size ?? 1);
  const [halfWidth, halfHeight] = [(fontSize * textWidth(mark.text)) / 2 + 0.2 * fontSize, 0.6 * fontSize];
  const [atX, atY] = view.toPixel(mark.at);
  const centred = { x: atX, y: atY, halfWidth, halfHeight };
  const anchor = { x: atX, y: atY, halfWidth: 0, halfHeight: 0 };
  const region = mark.within?.map(view.toPixel);
  let best: PlacedLabel | undefined;
  let leastCost = Infinity;

  const consider = (wanted: Box, price: number, leader?: Point[]): void => {
    const box = keptInside(wanted, room);
    let cost = price + (Math.abs(box.x - wanted.x) + Math.abs(box.y - wanted.y)) / type;
    for (const other of boxes) {
      if (overlaps(box, other)) cost += COSTS.box;
      else if (leader && crosses(other, leader[0], leader[1]) && !overlaps(other, anchor)) cost += COSTS.line;
    }
    for (const line of lines) {
      if (cost < leastCost && line.some((to, i) => i > 0 && crosses(box, line[i - 1], to))) cost += COSTS.line;
    }
    if (cost >= leastCost || (region && !encloses(region, [box.x, box.y]))) return;
    leastCost = cost;
    best = { ...box, mark, fontSize, leader };
  };

  if (mark.isCentred) consider(centred, 0);
  for (const [ring, gap] of GAPS.entries()) {
    for (const turn of TURNS) {
      const price = COSTS.gap * gap + COSTS.turn * Math.abs(turn);
      if (price >= leastCost) break;
      const [right, up] = heading((mark.side ?? 45) + turn);
      const out = (ems: number): Point => [atX + right * ems * type, atY - up * ems * type];
      const leader = ring > 1 && !mark.isCentred ? [out(0.6), out(gap - 0.1)] : undefined;
      consider(movedAside(centred, [right, -up], gap * type), price, leader);
    }
  }
  return best;
}

function isInSight(view: View, point: Point): boolean {
  const [x, y] = view.toPixel(point);
  return x > view.room.x[0] - 1 && x < view.room.x[1] + 1 && y > view.room.y[0] - 1 && y < view.room.y[1] + 1;
}

/** Gives each label in turn the nearest place round its point that is clear of lines, dots and earlier labels. */
export function placeLabels(marks: readonly Mark[], view: View): PlacedLabel[] {
  const lines: Point[][] = [];
  const boxes: Box[] = [];
  for (const mark of marks) {
    if (mark.kind === 'line' || mark.kind === 'arrow') lines.push(thinned(mark.points, view, 10));
    else if ('at' in mark && mark.kind !== 'label') {
      const [x, y] = view.toPixel(mark.at);
      const half = (mark.kind === 'handle' || mark.kind === 'ring' ? 0.55 : 0.3) * view.type;
      boxes.push({ x, y, halfWidth: half, halfHeight: half });
    }
  }
  return marks.flatMap((mark) => {
    if (mark.kind !== 'label' || !isInSight(view, mark.at)) return [];
    const label = place(mark, view, lines, boxes);
    if (!label) return [];
    boxes.push(label);
    if (label.leader) lines.push([...label.leader]);
    return [label];
  });
}
