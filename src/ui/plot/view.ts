import { apart, type Point } from '../../optimize/plane-points.ts';
import type { Area } from './area.ts';
import type { Room } from './Plot.tsx';

export type Range = readonly [least: number, most: number];

export interface Extent {
  readonly x: Range;
  readonly y: Range;
}

export interface View extends Room {
  /** What is in sight, in the figure's own coordinates. */
  readonly extent: Extent;
  /** The pixels that labels must keep within. */
  readonly area: Area;
  toPixel(point: Point): Point;
  fromPixel(pixel: Point): Point;
}

export const span = ([least, most]: Range): number => most - least;
export const middle = ([least, most]: Range): number => (least + most) / 2;

/** Maps an extent onto a rectangle of pixels, with y upwards. */
export function viewOf(room: Room, extent: Extent, area: Area): View {
  const { left, right, top, bottom } = area;
  const [scaleX, scaleY] = [(right - left) / span(extent.x), (bottom - top) / span(extent.y)];
  return {
    ...room,
    extent,
    area,
    toPixel: ([x, y]) => [left + (x - extent.x[0]) * scaleX, bottom - (y - extent.y[0]) * scaleY],
    fromPixel: ([x, y]) => [extent.x[0] + (x - left) / scaleX, extent.y[0] + (bottom - y) / scaleY],
  };
}

/** Fills the room at equal scales, with all of `least` in sight. */
export function equalView(room: Room, least: Extent): View {
  const scale = Math.min(room.width / span(least.x), room.height / span(least.y));
  const widened = (range: Range, pixels: number): Range => [
    middle(range) - pixels / scale / 2,
    middle(range) + pixels / scale / 2,
  ];
  const extent = { x: widened(least.x, room.width), y: widened(least.y, room.height) };
  return viewOf(room, extent, { left: 0, right: room.width, top: 0, bottom: room.height });
}

/** A line's pixels, without those too close together to tell apart. */
export function thinned(points: readonly Point[], view: View, least: number): Point[] {
  const kept: Point[] = [];
  for (const [index, point] of points.entries()) {
    const pixel = view.toPixel(point);
    if (index === 0 || index === points.length - 1 || apart(pixel, kept[kept.length - 1]) >= least) kept.push(pixel);
  }
  return kept;
}

export function pathData(pixels: readonly Point[]): string {
  return pixels
    .map(([x, y], i) => `${i === 0 ? 'M' : 'L'}${Math.round(10 * x) / 10} ${Math.round(10 * y) / 10}`)
    .join('');
}
