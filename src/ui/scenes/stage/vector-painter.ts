import { groups, range } from 'd3-array';
import { select } from 'd3-selection';
import { symbolPath } from '../../plot/symbols.ts';
import { pathData } from '../../plot/view.ts';
import { type Camera, onScreen } from '../geometry/camera.ts';
import { between, inner, plus, unit, type Vec3 } from '../geometry/space.ts';
import type { SurfaceMark } from '../marks.ts';
import type { Flat, Spot, Stroke } from './flatten.ts';
import type { Palette } from './palette.ts';

type Attributes = Readonly<Record<string, string | number | undefined>>;
type Triangle = readonly Vec3[];

/** A wash has so many shades. Triangles of one shade share a path, so that no seams show among them. */
const SHADES: number = 24;
/** A line is tested for being hidden in pieces of this many pixels. */
const PIECE: number = 4;
/** A line this near to a surface, in pixels, lies on it rather than behind it. */
const LIFT: number = 3;

const lineOf = (points: readonly Vec3[]): string => pathData(points.map(([x, y]) => [x, y]));
const turn = (a: Vec3, b: Vec3, c: Vec3): number => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);

/** Each triangle on the screen, with its share of the wash's opacity, as the surface shader has it. */
function facetsOf({ surface }: SurfaceMark, camera: Camera): { corners: Triangle; shade: number; isBack: boolean }[] {
  const points = surface.points.map((point) => onScreen(camera, point));
  return range(0, surface.triangles.length, 3).map((first) => {
    const [a, b, c] = surface.triangles.slice(first, first + 3);
    const normal = unit(plus(plus(surface.normals[a], surface.normals[b]), surface.normals[c]));
    const [x, y, z] = [camera.right, camera.up, camera.towardsEye].map((axis) => inner(normal, axis));
    const lit = z < 0 ? 0.6 : Math.max(0, -0.55 * x + 0.35 * y + 0.76 * z);
    const shade = Math.round(SHADES * (1.3 - lit + 0.6 * (1 - Math.abs(z)) ** 2)) / SHADES;
    return { corners: [points[a], points[b], points[c]], shade, isBack: z < 0 };
  });
}

function isBehind(point: Vec3, [a, b, c]: Triangle): boolean {
  const whole = turn(a, b, c);
  const [u, v] = [turn(point, b, c) / whole, turn(a, point, c) / whole];
  return u >= 0 && v >= 0 && u + v <= 1 && u * a[2] + v * b[2] + (1 - u - v) * c[2] > point[2] + LIFT;
}

/** A line as its stretches in sight and its stretches behind a solid. */
function strokeParts({ points, pen, butt }: Stroke, solids: readonly Triangle[], weight: number): Attributes[] {
  const stretches: { isHidden: boolean; points: Vec3[] }[] = [];
  for (const [k, to] of points.slice(1).entries()) {
    const length = solids.length > 0 ? Math.hypot(to[0] - points[k][0], to[1] - points[k][1]) : 0;
    const pieces = Math.min(200, Math.ceil(length / PIECE)) || 1;
    for (let piece = 0; piece < pieces; piece++) {
      const [start, middle, end] = [0, 0.5, 1].map((part) => between(points[k], to, (piece + part) / pieces));
      const isHidden = solids.some((triangle) => isBehind(middle, triangle));
      if (stretches.at(-1)?.isHidden !== isHidden) stretches.push({ isHidden, points: [start] });
      stretches.at(-1)?.points.push(end);
    }
  }
  return stretches.map(({ isHidden, points: stretch }) => ({
    d: lineOf(stretch),
    fill: 'none',
    stroke: pen.colour,
    'stroke-width': weight * pen.width,
    'stroke-opacity': (pen.opacity ?? 1) * (isHidden ? (pen.behind ?? 1) : 1),
    'stroke-dasharray': pen.dash?.map((length) => length * weight * Math.max(1, pen.width / 2)).join(' '),
    'stroke-linecap': butt || pen.dash?.length ? 'butt' : 'round',
    'stroke-linejoin': 'round',
  }));
}

function spotPart({ at, radius: r, angle = 0, colour, opacity, shape, symbol = 0 }: Spot): Attributes {
  const place = { transform: `translate(${at[0]} ${at[1]}) rotate(${(180 * angle) / Math.PI})`, opacity };
  if (shape === 'head')
    return { ...place, d: `M0 0l${-r} ${0.35 * r}L${-0.8 * r} 0L${-r} ${-0.35 * r}z`, fill: colour };
  if (shape === 'ring')
    return { ...place, d: symbolPath(0, 0.82 * r), fill: 'var(--surface)', stroke: colour, 'stroke-width': 0.36 * r };
  const d = shape === 'diamond' ? `M0 ${-1.27 * r}L${1.27 * r} 0L0 ${1.27 * r}L${-1.27 * r} 0z` : symbolPath(symbol, r);
  return { ...place, d, fill: colour, stroke: 'var(--surface)', 'stroke-width': 0.7 };
}

/** Paints what `Painter` paints, as SVG paths, for paper. It is too slow for a scene that moves. */
export function paintVectors(
  group: SVGElement,
  surfaces: readonly SurfaceMark[],
  flat: Flat,
  camera: Camera,
  { weight }: Palette,
): void {
  const washes = surfaces.map((mark) => ({ mark, facets: facetsOf(mark, camera) }));
  const solids = washes.flatMap(({ mark, facets }) => (mark.solid ? facets.map(({ corners }) => corners) : []));
  const parts: Attributes[] = [
    ...washes.flatMap(({ mark, facets }) =>
      groups(facets, ({ shade, isBack }) => (isBack ? -shade : shade)).map(([shade, alike]) => ({
        d: alike.map(({ corners }) => `${lineOf(corners)}z`).join(''),
        fill: mark.colour,
        'fill-opacity': (mark.opacity ?? 1) * Math.abs(shade),
      })),
    ),
    ...flat.strokes.flatMap((stroke) => strokeParts(stroke, solids, weight)),
    ...flat.spots.filter(({ shape }) => shape !== 'halo').map(spotPart),
  ];
  group.replaceChildren();
  for (const part of parts) {
    const path = select(group).append('path');
    for (const [name, value] of Object.entries(part)) path.attr(name, value ?? null);
  }
}
