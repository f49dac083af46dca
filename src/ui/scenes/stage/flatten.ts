import { clamp } from '../../plot/motion.ts';
import { type Camera, onScreen } from '../geometry/camera.ts';
import { between, type Vec3 } from '../geometry/space.ts';
import { silhouette } from '../geometry/surface.ts';
import { type DotMark, dot, type LineMark, type Mark, type Pen } from '../marks.ts';

/** A line on the screen, in pixels. */
export interface Stroke {
  readonly points: readonly Vec3[];
  readonly pen: Pen;
  /** Cut square at its ends, where it meets another stroke or an arrowhead. */
  readonly butt: boolean;
}

/** A dot or an arrowhead on the screen, in pixels. */
export interface Spot {
  readonly at: Vec3;
  readonly radius: number;
  readonly colour: string;
  readonly opacity: number;
  readonly shape: NonNullable<DotMark['shape']> | 'head' | 'halo';
  readonly symbol?: number;
  /** Where an arrowhead points, in radians. */
  readonly angle?: number;
  /** How far it is mixed with the background. */
  readonly haze?: number;
}

export interface Flat {
  readonly strokes: Stroke[];
  readonly spots: Spot[];
}

const HANDLE_RADIUS: number = 12;

function addLine(mark: LineMark, camera: Camera, weight: number, { strokes, spots }: Flat): void {
  const points = mark.points.map((point) => onScreen(camera, point));
  if (mark.arrow) {
    const [from, tip] = points.slice(-2);
    const span = Math.hypot(tip[0] - from[0], tip[1] - from[1]);
    const radius = Math.min(weight * (5 + 2.6 * mark.width), 0.7 * span);
    if (!(span > 1)) return;
    const angle = Math.atan2(tip[1] - from[1], tip[0] - from[0]);
    spots.push({ at: tip, radius, colour: mark.colour, opacity: mark.opacity ?? 1, shape: 'head', angle });
    points[points.length - 1] = between(tip, from, (0.75 * radius) / span);
  }
  strokes.push({ points, pen: mark, butt: mark.arrow ?? false });
}

function spotOf(mark: DotMark, camera: Camera, weight: number): Spot {
  const at = onScreen(camera, mark.at);
  const nearness = mark.recedes ? clamp((2 * at[2]) / Math.min(camera.width, camera.height), -1, 1) : 0;
  const radius = weight * mark.radius * (1 + 0.25 * nearness);
  const haze = mark.recedes ? 0.25 * (1 - nearness) ** 1.3 : 0;
  return {
    at,
    radius,
    colour: mark.colour,
    opacity: mark.opacity ?? 1,
    shape: mark.shape ?? 'disc',
    symbol: mark.symbol,
    haze,
  };
}

/** The lines and dots of a scene as the camera sees them, in painting order. */
export function flatten(marks: readonly Mark[], camera: Camera, weight: number): Flat {
  const flat: Flat = { strokes: [], spots: [] };
  const receding: Spot[] = [];
  const handles: Spot[] = [];
  for (const mark of marks) {
    if (mark.kind === 'line') addLine(mark, camera, weight, flat);
    else if (mark.kind === 'dot') (mark.recedes ? receding : flat.spots).push(spotOf(mark, camera, weight));
    else if (mark.kind === 'handle') {
      const core = spotOf(dot(mark.at, mark.colour, 5.5), camera, weight);
      handles.push({ ...core, shape: 'halo', radius: weight * HANDLE_RADIUS }, core);
    } else if (mark.kind === 'surface' && mark.silhouette) {
      for (const segment of silhouette(mark.surface, camera.towardsEye)) {
        flat.strokes.push({ points: segment.map((end) => onScreen(camera, end)), pen: mark.silhouette, butt: true });
      }
    }
  }
  // A ring is opaque, and would hide the point that it goes round.
  receding.sort((a, b) => Number(b.shape === 'ring') - Number(a.shape === 'ring') || a.at[2] - b.at[2]);
  return { strokes: flat.strokes, spots: [...receding, ...flat.spots, ...handles] };
}
