import { max, sort } from 'd3-array';
import { formatNumber } from '../../words/numbers.ts';
import { axes, BODY, coneMarks, INK, methodPen, SOFT_INK } from './drawing.ts';
import type { Framing } from './geometry/camera.ts';
import {
  aboutAxis,
  coneNormal,
  conePoint,
  magnified,
  PSD_CONE,
  pieceNear,
  psdPoint,
  wholeCone,
} from './geometry/round-cone.ts';
import { boundingBall, combine, length, minus, ORIGIN, plus, pointsOf, times, type Vec3 } from './geometry/space.ts';
import { dot, label, line, type Mark, type Scene } from './marks.ts';

export interface ConePath {
  readonly method: string;
  readonly name: string;
  /** Entries (x, y, z) of matrices [x z; z y], at any scale. */
  readonly points: Float64Array;
}

/** All that does not change as the paths are played. */
export interface ConeLayout extends Framing {
  readonly backdrop: readonly Mark[];
  readonly paths: readonly { method: string; name: string; points: readonly Vec3[] }[];
  /** How much larger the paths are drawn than with the whole cone in view. */
  readonly magnification: number;
}

/** Below this share of the matrices' size, a path is rounding error. */
const SMALLEST_PATH: number = 1e-9;
const MOST_DOTS: number = 40;
/** Further paths are named only where there is room. */
const NAMED_PATHS: number = 3;
const SMALL_TYPE: number = 0.87;
/** Paths that are so many times smaller than the matrices are lost on the whole cone. */
const TOO_SMALL: number = 4;
/** A path that strays so many times further than the median one may leave a close-up. */
const STRAY: number = 3;

type ConeFrame = NonNullable<Framing['frame']>;

/** The cone's frame, turned so that the given angle about its axis lies to the right, where the boundary is seen edge on. */
function frameWithRight(angle: number): ConeFrame {
  const [cosine, sine] = [Math.cos(angle), Math.sin(angle)];
  const { frame } = PSD_CONE;
  return [combine(frame, [cosine, sine]), combine(frame, [-sine, cosine]), frame[2]];
}

/** The paths that a close-up must hold: the first, and those that keep about as near to its end as most do. */
function withoutStrays(paths: readonly Vec3[][]): Vec3[][] {
  const end = paths[0]?.at(-1) ?? ORIGIN;
  const reaches = paths.map((points) => max(points, (point) => length(minus(point, end))) ?? 0);
  const usual = sort(reaches)[Math.floor(paths.length / 2)];
  return paths.filter((_, i) => i === 0 || usual === 0 || reaches[i] <= STRAY * usual);
}

/** The whole cone in small, to the left of a close-up, with a ring where the paths are. `spot` is at most 1 long. */
function inset(frame: ConeFrame, spot: Vec3, magnification: number): Mark[] {
  const apex = combine(frame, [-3.2, -0.7, -0.3]);
  const scale = 0.8;
  return [
    ...coneMarks({ ...PSD_CONE, apex }, wholeCone(0.95 * scale), 12, 2),
    dot(plus(apex, spot, scale), INK, 6, { shape: 'ring' }),
    label(apex, `the ring is enlarged ${formatNumber(magnification, 2)}×`, {
      colour: SOFT_INK,
      size: SMALL_TYPE,
      towards: times(frame[2], -1),
    }),
  ];
}

/**
 * Scales the paths so that they and the cone fill the view. `isClose` shows the boundary near them instead;
 * unless it is given, that is done where they would otherwise be too small to follow.
 */
export function coneLayout(given: readonly ConePath[], isClose?: boolean): ConeLayout {
  const raw = given.map(({ points }) =>
    pointsOf(points)
      .map(psdPoint)
      .filter((point) => point.every(Number.isFinite)),
  );
  const all = raw.flat();
  const size = all.reduce((most, point) => Math.max(most, length(point)), 0) || 1;
  const ball = boundingBall(withoutStrays(raw).flat());
  const frame = frameWithRight(aboutAxis(PSD_CONE, ball.centre).angle);
  const placed = (centre: Vec3, unit: number): ConeLayout['paths'] =>
    given.map((path, i) => ({ ...path, points: raw[i].map((point) => times(minus(point, centre), 1 / unit)) }));

  if (isClose ?? (ball.radius > SMALLEST_PATH * size && size > TOO_SMALL * ball.radius)) {
    const unit = Math.max(ball.radius, SMALLEST_PATH * size);
    const cone = magnified(PSD_CONE, ball.centre, unit);
    const piece = pieceNear(cone, ORIGIN, 1.5);
    const { angle } = aboutAxis(cone, ORIGIN);
    const onBoundary = conePoint(cone, 0.35 * piece.heights[0] + 0.65 * piece.heights[1], angle);
    const isNearApex = piece.heights[0] === 0;
    // The paths keep within 1 of the centre, so the name stands just beyond them where the cone has room.
    const inward = times(coneNormal(cone, angle), -1);
    const inside = label(isNearApex ? plus(onBoundary, inward, 0.45) : times(inward, 1.1), 'inside the cone', {
      colour: BODY,
      towards: times(frame[0], -1),
      size: SMALL_TYPE,
      optional: true,
    });
    // Near the apex the close-up is the whole cone already.
    const small = isNearApex ? [] : inset(frame, times(ball.centre, 1 / size), size / unit);
    const wall = line(
      piece.heights.map((height) => conePoint(cone, height, angle)),
      { colour: BODY, width: 2 },
    );
    const backdrop = [...coneMarks(cone, piece, 12, 8), wall, ...small, inside];
    const paths = placed(ball.centre, unit);
    return {
      centre: times(frame[0], small.length > 0 ? -1.35 : 0),
      reach: [2.9, 1.15],
      frame,
      backdrop,
      paths,
      magnification: size / unit,
    };
  }
  const height = 0.95;
  const lowest = all.reduce((least, point) => Math.min(least, aboutAxis(PSD_CONE, point).height / size), 0);
  const names = axes(['$x$', '$y$', '√2 $z$'], [1.5, 1.5, 0.8]);
  return {
    centre: times(PSD_CONE.frame[2], (1.2 + lowest - 0.15) / 2),
    reach: [1.25, (1.2 - lowest + 0.15) / 2 + 0.12],
    frame,
    backdrop: [...coneMarks(PSD_CONE, wholeCone(height)), ...names],
    paths: placed(ORIGIN, size),
    magnification: 1,
  };
}

/** `counts` says how many points of each path are reached; the rest are faint. A spotlit path is drawn alone. */
export function coneScene(layout: ConeLayout, counts: readonly number[], spotlight?: string): Scene {
  const isSpotlit = layout.paths.some(({ method }) => method === spotlight);
  const drawn = layout.paths.flatMap(({ method, name, points }, i): Mark[] => {
    const pen = methodPen(method, 1.4);
    const reached = points.slice(0, Math.max(1, counts[i] ?? points.length));
    const head = reached.at(-1);
    if (!head || (isSpotlit && method !== spotlight)) return [];
    return [
      line(points.slice(reached.length - 1), { ...pen, width: 1.2, opacity: 0.3 }),
      line(reached, pen),
      ...reached.slice(1, MOST_DOTS).map((at) => dot(at, pen.colour, 1.7)),
      // Later heads are smaller, so that all show where methods end at one point.
      dot(head, pen.colour, Math.max(2.5, 6 - 2 * i)),
      label(head, name, {
        colour: pen.colour,
        size: SMALL_TYPE,
        bold: true,
        verbatim: true,
        optional: i >= NAMED_PATHS && !isSpotlit,
      }),
    ];
  });
  const start = layout.paths[0]?.points.at(0);
  const marked = start ? [dot(start, INK, 4, { shape: 'ring' }), label(start, 'start', { size: SMALL_TYPE })] : [];
  return { ...layout, marks: [...layout.backdrop, ...drawn, ...marked] };
}
