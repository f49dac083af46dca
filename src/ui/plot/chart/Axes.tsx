import type { ReactElement } from 'react';
import { formatNumber } from '../../../words/numbers.ts';
import type { Room } from './Plot.tsx';

export interface Area {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

export interface Axis {
  readonly title: string;
  readonly at: (value: number) => number;
  readonly ticks: readonly number[];
  readonly format?: (value: number) => string;
}

const SUFFIXES: readonly (readonly [number, string])[] = [
  [1e9, 'G'],
  [1e6, 'M'],
  [1e3, 'k'],
];

/** Short enough for an axis: 2.5M for 2,500,000. */
export function formatTick(value: number): string {
  const size = Math.abs(value);
  const [unit, suffix] = (size >= 1e4 && size < 1e12 && SUFFIXES.find(([least]) => size >= least)) || [1, ''];
  return formatNumber(value / unit, 6).replace(' × ', '×') + suffix;
}

/** What is left for the data once the axes have their labels. */
export function areaOf({ width, height, text }: Room, yLabels: readonly string[], top: number = 0.7 * text.size): Area {
  const widest = Math.max(text.size, ...yLabels.map(text.width));
  return { left: widest + 2.1 * text.size, right: width - text.size, top, bottom: height - 2.9 * text.size };
}

/** Ticks in order, less any whose label would touch the one before. */
function uncrowded(axis: Axis, roomFor: (label: string) => number): { at: number; label: string }[] {
  const kept: { at: number; label: string }[] = [];
  for (const value of axis.ticks) {
    const tick = { at: axis.at(value), label: (axis.format ?? formatTick)(value) };
    const isClear = kept.every(
      (other) => Math.abs(other.at - tick.at) >= (roomFor(other.label) + roomFor(tick.label)) / 2,
    );
    if (isClear) kept.push(tick);
  }
  return kept;
}

export function Axes({ area, x, y, room }: { area: Area; x: Axis; y?: Axis; room: Room }): ReactElement {
  const { left, right, top, bottom } = area;
  const { size, width } = room.text;
  const across = uncrowded(x, (label) => width(label) + size).filter(
    ({ at, label }) => at + width(label) / 2 <= room.width,
  );
  const up = y ? uncrowded(y, () => 1.3 * size) : [];
  const grid = [...across.map(({ at }) => `M${at} ${top}V${bottom}`), ...up.map(({ at }) => `M${left} ${at}H${right}`)];
  return (
    <g className="axes">
      <path className="grid-lines" d={grid.join('')} />
      <path className="axis-line" d={`M${left} ${top}V${bottom}H${right}`} />
      {across.map(({ at, label }) => (
        <text key={at} x={at} y={bottom + 1.25 * size} textAnchor="middle">
          {label}
        </text>
      ))}
      {up.map(({ at, label }) => (
        <text key={at} x={left - 0.45 * size} y={at + 0.32 * size} textAnchor="end">
          {label}
        </text>
      ))}
      <text className="axis-title" x={(left + right) / 2} y={bottom + 2.55 * size} textAnchor="middle">
        {x.title}
      </text>
      {y && (
        <text
          className="axis-title"
          transform={`translate(${size} ${(top + bottom) / 2}) rotate(-90)`}
          textAnchor="middle"
        >
          {y.title}
        </text>
      )}
    </g>
  );
}
