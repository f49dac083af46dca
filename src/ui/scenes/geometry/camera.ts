import { clamp } from '../../plot/motion.ts';
import { combine, cross, inner, minus, ORIGIN, plus, UNIT_AXES, type Vec3 } from './space.ts';

/** What the viewer chooses. Angles are in degrees. */
export interface View {
  readonly azimuth: number;
  readonly elevation: number;
  readonly zoom: number;
  /** From the scene's own centre to the point in the middle of the view. */
  readonly pan: Vec3;
}

/** What the scene chooses. */
export interface Framing {
  readonly centre: Vec3;
  /** Half the width and half the height that stay in view at zoom 1, in the scene's units. */
  readonly reach: readonly [number, number];
  /** At azimuth and elevation 0: the directions right, away from the eye, and up. */
  readonly frame?: readonly [Vec3, Vec3, Vec3];
}

/** A parallel projection, so that all axes have one scale and parallel lines stay parallel. */
export interface Camera {
  readonly centre: Vec3;
  readonly right: Vec3;
  readonly up: Vec3;
  readonly towardsEye: Vec3;
  /** Pixels to a unit of the scene. */
  readonly scale: number;
  readonly width: number;
  readonly height: number;
}

export const ZOOM_RANGE: readonly [number, number] = [0.4, 40];

export function viewFrom(azimuth: number, elevation: number, zoom: number = 1, pan: Vec3 = ORIGIN): View {
  return { azimuth, elevation, zoom, pan };
}

export function validView({ azimuth, elevation, zoom, pan }: View): View {
  const turned = azimuth - 360 * Math.round(azimuth / 360);
  return { azimuth: turned, elevation: clamp(elevation, -90, 90), zoom: clamp(zoom, ...ZOOM_RANGE), pan };
}

export function cameraFor(framing: Framing, view: View, width: number, height: number): Camera {
  const { centre, reach, frame = UNIT_AXES } = framing;
  const [azimuth, elevation] = [view.azimuth, view.elevation].map((degrees) => (degrees * Math.PI) / 180);
  const level = Math.cos(elevation);
  const right = combine(frame, [Math.cos(azimuth), Math.sin(azimuth), 0]);
  const towardsEye = combine(frame, [level * Math.sin(azimuth), -level * Math.cos(azimuth), Math.sin(elevation)]);
  const scale = (view.zoom * Math.min(width / reach[0], height / reach[1])) / 2;
  return { centre: plus(centre, view.pan), right, up: cross(towardsEye, right), towardsEye, scale, width, height };
}

/** Pixels from the left, from the top, and towards the eye. */
export function onScreen({ centre, right, up, towardsEye, scale, width, height }: Camera, point: Vec3): Vec3 {
  const offset = minus(point, centre);
  return [
    width / 2 + scale * inner(offset, right),
    height / 2 - scale * inner(offset, up),
    scale * inner(offset, towardsEye),
  ];
}

/** The move in the scene that shows as this move on the screen; with `along`, the best one in that direction. */
export function moveFor({ right, up, towardsEye, scale }: Camera, [x, y, depth]: Vec3, along?: Vec3): Vec3 {
  const free = combine([right, up, towardsEye], [x / scale, -y / scale, depth / scale]);
  if (!along) return free;
  // A direction seen nearly end on would turn a pixel into a leap.
  const seen = Math.max(0.1, 1 - inner(along, towardsEye) ** 2);
  return combine([along], [inner(free, along) / seen]);
}
