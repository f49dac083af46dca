import { type RefObject, useMemo } from 'react';
import type { Point } from '../../optimize/plane-points.ts';
import { type Size, useSize } from '../controls/use-size.ts';

export type Range = readonly [least: number, most: number];

export interface Extent {
  readonly x: Range;
  readonly y: Range;
}

/** The box that a figure draws in, and the sizes that the page asks for. */
export interface Sheet extends Size {
  /** Of labels, in pixels. */
  readonly type: number;
  /** The factor on line widths. */
  readonly line: number;
}

export interface View extends Sheet {
  /** What is in sight, in the figure's own coordinates. */
  readonly extent: Extent;
  /** The pixels that labels must keep within. */
  readonly room: Extent;
  toPixel(point: Point): Point;
  fromPixel(pixel: Point): Point;
}

/** Nothing until the element is laid out. Presenter mode changes its size, and the variables are then read again. */
export function useSheet(ref: RefObject<HTMLElement | null>): Sheet | undefined {
  const size = useSize(ref);
  return useMemo(() => {
    if (!ref.current || size.width === 0 || size.height === 0) return undefined;
    const style = getComputedStyle(ref.current);
    return { ...size, type: Number.parseFloat(style.fontSize), line: Number(style.getPropertyValue('--figure-line')) };
  }, [ref, size]);
}

export const span = ([least, most]: Range): number => most - least;
export const middle = ([least, most]: Range): number => (least + most) / 2;

/** Maps an extent onto a rectangle of pixels, with y upwards. */
export function viewOf(sheet: Sheet, extent: Extent, room: Extent): View {
  const [scaleX, scaleY] = [span(room.x) / span(extent.x), span(room.y) / span(extent.y)];
  return {
    ...sheet,
    extent,
    room,
    toPixel: ([x, y]) => [room.x[0] + (x - extent.x[0]) * scaleX, room.y[1] - (y - extent.y[0]) * scaleY],
    fromPixel: ([x, y]) => [extent.x[0] + (x - room.x[0]) / scaleX, extent.y[0] + (room.y[1] - y) / scaleY],
  };
}

/** Fills the sheet at equal scales, with all of `least` in sight. */
export function equalView(sheet: Sheet, least: Extent): View {
  const scale = Math.min(sheet.width / span(least.x), sheet.height / span(least.y));
  const widened = (range: Range, pixels: number): Range => [
    middle(range) - pixels / scale / 2,
    middle(range) + pixels / scale / 2,
  ];
  const extent = { x: widened(least.x, sheet.width), y: widened(least.y, sheet.height) };
  return viewOf(sheet, extent, { x: [0, sheet.width], y: [0, sheet.height] });
}

/** The multiples of `step` in a range. */
export function multiples([least, most]: Range, step: number): number[] {
  const first = Math.ceil(least / step - 1e-9);
  return Array.from({ length: Math.floor(most / step + 1e-9) - first + 1 }, (_, i) => (first + i) * step + 0);
}

/** The least of 1, 2 or 5 times a power of ten that is no smaller than this. */
export function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
}

export function pathData(pixels: readonly Point[]): string {
  return pixels
    .map(([x, y], i) => `${i === 0 ? 'M' : 'L'}${Math.round(10 * x) / 10} ${Math.round(10 * y) / 10}`)
    .join('');
}
