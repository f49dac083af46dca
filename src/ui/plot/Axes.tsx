import type { ReactElement } from 'react';
import type { Area } from './area.ts';
import { type Axis, labelOf } from './axis.ts';
import { Maths } from './Labels.tsx';
import type { Room } from './Plot.tsx';
import { BASELINE } from './typeset.ts';

/** Ticks in order, less any whose label would touch the one before. */
function uncrowded(axis: Axis, roomFor: (label: string) => number): { at: number; label: string }[] {
  const kept: { at: number; label: string }[] = [];
  for (const value of axis.ticks) {
    const tick = { at: axis.at(value), label: labelOf(axis, value) };
    const isClear = kept.every(
      (other) => Math.abs(other.at - tick.at) >= (roomFor(other.label) + roomFor(tick.label)) / 2,
    );
    if (isClear) kept.push(tick);
  }
  return kept;
}

/** Lines across an area at these pixels. */
export function gridPath({ left, right, top, bottom }: Area, across: readonly number[], up: readonly number[]): string {
  return [...across.map((x) => `M${x} ${top}V${bottom}`), ...up.map((y) => `M${left} ${y}H${right}`)].join('');
}

export function Axes({ area, x, y, room }: { area: Area; x: Axis; y?: Axis; room: Room }): ReactElement {
  const { left, right, top, bottom } = area;
  const { size, width } = room.text;
  const across = uncrowded(x, (label) => width(label) + size).filter(
    ({ at, label }) => at + width(label) / 2 <= room.width,
  );
  const up = y ? uncrowded(y, () => 1.3 * size) : [];
  const titled = ({ title, isMaths }: Axis, transform: string): ReactElement => (
    <text className="axis-title" transform={transform} textAnchor="middle">
      {isMaths ? <Maths text={title} size={size} /> : title}
    </text>
  );
  return (
    <g className="axes" fontSize={size}>
      <path
        className="grid-lines"
        d={gridPath(
          area,
          across.map(({ at }) => at),
          up.map(({ at }) => at),
        )}
      />
      <path className="axis-line" d={`M${left} ${top}V${bottom}H${right}`} />
      {across.map(({ at, label }) => (
        <text key={at} x={at} y={bottom + 1.25 * size} textAnchor="middle">
          {label}
        </text>
      ))}
      {up.map(({ at, label }) => (
        <text key={at} x={left - 0.45 * size} y={at + BASELINE * size} textAnchor="end">
          {label}
        </text>
      ))}
      {titled(x, `translate(${(left + right) / 2} ${bottom + 2.55 * size})`)}
      {y && titled(y, `translate(${size} ${(top + bottom) / 2}) rotate(-90)`)}
    </g>
  );
}
