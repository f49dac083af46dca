import { apart, cross, heading, minus, type Point, plus, times } from '../../optimize/plane-points.ts';
import { type Area, areaAbout, holds, nearestIn } from './area.ts';
import { clamp } from './motion.ts';
import { COSTS, type Occupancy } from './occupancy.ts';
import type { PlotText, TextStyle } from './typeset.ts';

/** A text that names something in a plot. Places and lengths are in pixels. */
export interface Label extends TextStyle {
  /** The drawn text carries it as `data-mark`. */
  readonly id?: string;
  readonly text: string;
  readonly colour?: string;
  readonly opacity?: number;
  /** The points that it may stand by, best first: one for a dot, many for a line. */
  readonly anchors: readonly Point[];
  /** The clear space between the point and the text. */
  readonly gap: number;
  /** In degrees, best first; `COMPASS` unless given. */
  readonly sides?: readonly number[];
  /** Keeps its side even over lines, since elsewhere it could be read as another point's. */
  readonly insists?: boolean;
  /** Sits on its point when there is room, as the name of a region does. */
  readonly isCentred?: boolean;
  /** Never stands off at the end of a leader line. */
  readonly staysClose?: boolean;
  /** Left out rather than cover a line or a dot. No label ever covers another. */
  readonly isOptional?: boolean;
  /** A convex region that it names, and would mislead outside. */
  readonly within?: readonly Point[];
}

export interface PlacedLabel<Wanted extends Label = Label> {
  readonly label: Wanted;
  readonly box: Area;
  readonly side?: number;
  /** From near its point to its edge, when it had to stand off. */
  readonly leader?: readonly [Point, Point];
}

/** The tidiest sides first. */
export const COMPASS: readonly number[] = [0, 180, 90, 270, 45, 135, 315, 225, 15, 165, 345, 195, 75, 105, 285, 255];
const TURNS: readonly number[] = [0, 22, -22, 45, -45, 68, -68, 90, -90, 112, -112, 135, -135, 158, -158, 180];
/** How much further off than its gap a label may stand, in ems. Beyond the second, a leader joins it to its point. */
const FURTHER: readonly number[] = [0, 0.5, 1.3, 2.2, 3.4];

/** Every side, starting from this one. */
export const sidesFrom = (side: number): number[] => TURNS.map((turn) => side + turn);

/** Whether the point is on the same side of every edge. */
function encloses(polygon: readonly Point[], point: Point): boolean {
  const sides = polygon.map((from, k) => cross(minus(polygon[(k + 1) % polygon.length], from), minus(point, from)));
  return sides.every((side) => side >= -1e-6) || sides.every((side) => side <= 1e-6);
}

function place<Wanted extends Label>(label: Wanted, taken: Occupancy, text: PlotText): PlacedLabel<Wanted> | undefined {
  const { anchors, gap, sides = COMPASS, insists, isCentred, staysClose, isOptional, within } = label;
  const { left, right, top, bottom } = taken.area;
  const em = text.size * (label.size ?? 1);
  const [across, down] = [text.width(label.text, label) / 2 + 0.1 * em, 0.5 * em];
  const room = { left: left + across + 3, right: right - across - 3, top: top + down + 3, bottom: bottom - down - 3 };
  let best: PlacedLabel<Wanted> | undefined;
  let least = Infinity;

  const consider = (wanted: Point, price: number, side?: number, anchor?: Point): void => {
    const centre = nearestIn(room, wanted);
    const box = areaAbout(centre, across, down);
    let cost = price + apart(centre, wanted) / em + taken.costOf(box, isOptional ? COSTS.line : least - price);
    if (cost >= least || (within && !encloses(within, centre))) return;
    let leader: PlacedLabel['leader'];
    if (anchor) {
      const end = nearestIn(box, anchor);
      const out = (length: number): Point =>
        plus(anchor, times(length / (apart(anchor, end) || 1), minus(end, anchor)));
      // A line that passed under another point would seem to belong to it.
      if (taken.isBlocked(out(gap + 2), end)) cost += isOptional ? Infinity : COSTS.line;
      leader = [out(0.6 * gap), end];
    }
    if (cost < least) [least, best] = [cost, { label, box, side, leader }];
  };

  for (const [rank, anchor] of anchors.filter((point) => holds(taken.area, point)).entries()) {
    if (rank >= least) break;
    if (isCentred) consider(anchor, rank);
    for (const [ring, further] of FURTHER.slice(0, staysClose ? 2 : undefined).entries()) {
      for (const [turn, side] of sides.entries()) {
        const price = rank + (isCentred ? 0.6 : 0) + further + turn * (insists ? 1 : 0.06);
        if (price >= least) break;
        const [x, y] = heading(-side);
        const reach = gap + further * em;
        const aside: Point = [reach * x + clamp(2 * x, -1, 1) * across, reach * y + clamp(2 * y, -1, 1) * down];
        consider(plus(anchor, aside), price, side, ring > 1 && !isCentred ? anchor : undefined);
      }
    }
  }
  return best;
}

/** Gives each label in turn the cheapest place near its point, until `most` are placed. Those with none are left out. */
export function placeLabels<Wanted extends Label>(
  labels: Iterable<Wanted>,
  taken: Occupancy,
  text: PlotText,
  most: number = Infinity,
): PlacedLabel<Wanted>[] {
  const placed: PlacedLabel<Wanted>[] = [];
  for (const label of labels) {
    if (placed.length >= most) break;
    const found = label.text && place(label, taken, text);
    if (!found) continue;
    placed.push(found);
    taken.takeLabel(found.box);
    if (found.leader) taken.takeLine(found.leader, COSTS.label);
  }
  return placed;
}

/** Anchors for the name of a line: about every 8 pixels, from its end back to its start. */
export function alongLine(line: readonly Point[]): Point[] {
  const walk = line.slice(-1);
  for (const point of line.toReversed()) {
    for (let last = walk[walk.length - 1]; apart(point, last) >= 8; last = walk[walk.length - 1]) {
      walk.push(plus(last, times(8 / apart(point, last), minus(point, last))));
    }
  }
  return walk;
}
