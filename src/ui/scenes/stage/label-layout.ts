import { type Box, keptInside, movedAside, overlaps } from '../../plot/boxes.ts';

export interface LabelRequest {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly gap: number;
  /** The preferred side, in radians on the screen. */
  readonly angle: number;
  /** Stays on that side even over lines, since elsewhere it could be read as another point's. */
  readonly insists?: boolean;
  readonly optional: boolean;
}

/** A place that labels had better not cover, and how much that matters. */
export interface Obstacle {
  readonly x: number;
  readonly y: number;
  readonly cost: number;
}

const TURNS: readonly number[] = [0, 1, -1, 2, -2, 3, -3, 4].map((eighths) => (eighths * Math.PI) / 4);
/** A label that must be shown may move this many of its heights further out. */
const FURTHER: readonly number[] = [0, 0.7, 1.5];
const PADDING: number = 2;
/** At this cost a place is as bad as can be, and an optional label does not take it. */
const CROWDED: number = 8;

function covers({ x, y, halfWidth, halfHeight }: Box, point: { x: number; y: number }): boolean {
  return Math.abs(point.x - x) < halfWidth + PADDING && Math.abs(point.y - y) < halfHeight + PADDING;
}

/** A box for each label in turn, inside the screen and clear of those before it; none where there is no room. */
export function layOutLabels(
  requests: readonly LabelRequest[],
  obstacles: readonly Obstacle[],
  { width, height }: { width: number; height: number },
): (Box | undefined)[] {
  const placed: Box[] = [];
  const screen = { x: width / 2, y: height / 2, halfWidth: width / 2, halfHeight: height / 2 };
  return requests.map((request) => {
    if (!covers(screen, request)) return undefined;
    const centred = { x: request.x, y: request.y, halfWidth: request.width / 2, halfHeight: request.height / 2 };
    const range = request.width + request.gap + 3 * request.height;
    const near = obstacles.filter(({ x, y }) => Math.abs(x - request.x) < range && Math.abs(y - request.y) < range);
    let best: Box | undefined;
    let leastCost = Infinity;
    for (const further of request.optional ? [0] : FURTHER) {
      for (const turn of TURNS) {
        const angle = request.angle + turn;
        const wanted = movedAside(centred, [Math.cos(angle), Math.sin(angle)], request.gap + further * request.height);
        const box = keptInside(wanted, { x: [0, width], y: [0, height] });
        const spaced = { ...box, halfWidth: box.halfWidth + 2 * PADDING };
        if (placed.some((other) => overlaps(spaced, other))) continue;
        const shift = Math.hypot(box.x - wanted.x, box.y - wanted.y) / request.height;
        const hidden = near.reduce((sum, obstacle) => sum + (covers(box, obstacle) ? obstacle.cost : 0), 0);
        if (request.optional && hidden >= CROWDED) continue;
        const cost = Math.min(hidden, CROWDED) + (request.insists ? 5 : 0.5) * Math.abs(turn) + 5 * further + shift;
        if (cost < leastCost) [best, leastCost] = [box, cost];
      }
    }
    if (best) placed.push(best);
    return best;
  });
}
