import { scaleLinear } from 'd3-scale';
import { formatNumber, powerOfTen } from '../../words/numbers.ts';
import type { Area } from './area.ts';
import type { Room } from './Plot.tsx';
import { type Range, span } from './view.ts';

/** What an axis is to show. */
export interface Scale {
  readonly title: string;
  readonly range: Range;
  /** `powers`: the range and the values are exponents of ten. `counts`: only whole numbers are marked. */
  readonly kind?: 'powers' | 'counts';
  /** The title has mathematics between dollar signs. */
  readonly isMaths?: boolean;
}

/** An axis as it is laid out. */
export interface Axis extends Pick<Scale, 'title' | 'isMaths'> {
  readonly at: (value: number) => number;
  readonly ticks: readonly number[];
  readonly format?: (value: number) => string;
}

export interface Frame {
  readonly area: Area;
  readonly x: Axis;
  readonly y: Axis;
}

const MOST_TICKS: number = 12;
const SUFFIXES: readonly (readonly [number, string])[] = [
  [1e9, 'G'],
  [1e6, 'M'],
  [1e3, 'k'],
];

/** Short enough for an axis: 2.5M for 2,500,000. */
export function formatTick(value: number, digits: number = 6): string {
  const size = Math.abs(value);
  const [unit, suffix] = (size >= 1e4 && size < 1e12 && SUFFIXES.find(([least]) => size >= least)) || [1, ''];
  return formatNumber(value / unit, Math.min(digits, 15)).replace(' × ', '×') + suffix;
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

/** The height of a value on a scale of powers; what is smaller than the scale shows lies on its floor. */
export function powerOf(value: number, { range }: Scale): number {
  return value > 10 ** range[0] ? Math.log10(value) : range[0];
}

/** Lays a scale along an area's foot or side, with round ticks that suit its length. */
export function axisOf(scale: Scale, along: 'x' | 'y', { left, right, top, bottom }: Area, typeSize: number): Axis {
  const { range, kind } = scale;
  const fitting = along === 'x' ? (right - left) / (3.2 * typeSize) : (bottom - top) / (1.6 * typeSize);
  const step = roundStep(Math.max(span(range) / Math.max(2, Math.min(fitting, MOST_TICKS)), kind ? 1 : 0) || 1);
  // Ticks that lie close together, far from zero, need more digits to differ.
  const digits = Math.max(6, Math.ceil(Math.log10(Math.max(...range.map(Math.abs)) / step)) + 1);
  return {
    ...scale,
    at: scaleLinear(range, along === 'x' ? [left, right] : [bottom, top]),
    ticks: multiples(range, step),
    format: (value) => (kind === 'powers' ? (value === 0 ? '1' : powerOfTen(value)) : formatTick(value, digits)),
  };
}

/** What is left for the data once the axes have their labels. `top` is the height of the legend, if there is one. */
export function areaOf({ width, height, text }: Room, yLabels: readonly string[], top: number = 0.7 * text.size): Area {
  const widest = Math.max(text.size, text.widest(yLabels));
  return { left: widest + 2.1 * text.size, right: width - text.size, top, bottom: height - 2.9 * text.size };
}

/** A plot's area and both its axes, for `<Axes {...frame} room={room} />`. */
export function frameOf(room: Room, across: Scale, up: Scale, top?: number): Frame {
  const y = axisOf(up, 'y', areaOf(room, [], top), room.text.size);
  const area = areaOf(
    room,
    y.ticks.map((tick) => labelOf(y, tick)),
    top,
  );
  return { area, x: axisOf(across, 'x', area, room.text.size), y };
}

export function labelOf({ format = formatTick }: Axis, tick: number): string {
  return format(tick);
}
