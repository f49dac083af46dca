import type { ReactElement } from 'react';
import type { Area } from './area.ts';
import { type Axis, labelOf } from './axis.ts';
import { Maths } from './Labels.tsx';
import type { Room } from './Plot.tsx';
import { retitled, titleMark } from './print.ts';
import { BASELINE } from './typeset.ts';

interface Tick {
  readonly at: number;
  readonly label: string;
}

/** Labels that do not touch. Of evenly spaced ticks every second or third is kept, counted from zero; of others, the first. */
function uncrowded(axis: Axis, roomFor: (label: string) => number): Tick[] {
  const ticks = axis.ticks.map((value) => ({ at: axis.at(value), label: labelOf(axis, value) }));
  const areApart = (a: Tick, b: Tick): boolean => Math.abs(a.at - b.at) >= (roomFor(a.label) + roomFor(b.label)) / 2;
  const gaps = ticks.slice(1).map(({ at }, k) => at - ticks[k].at);
  if (gaps.every((gap) => Math.abs(gap - gaps[0]) < 0.01)) {
    const needed = Math.max(0, ...ticks.map(({ label }) => roomFor(label)));
    const stride = Math.ceil(needed / Math.abs(gaps[0])) || 1;
    return ticks.filter((_, k) => (k - Math.max(0, axis.ticks.indexOf(0))) % stride === 0);
  }
  const kept: Tick[] = [];
  for (const tick of ticks) if (kept.every((other) => areApart(other, tick))) kept.push(tick);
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
  const titled = ({ title, isMaths }: Axis, of: string, length: number, transform: string): ReactElement => (
    <text {...titleMark(title, of)} transform={transform} textAnchor="middle">
      {isMaths ? <Maths text={title} size={size} /> : room.text.fitted(retitled(title, room.print), length)}
    </text>
  );
  const [middleX, middleY] = [(left + right) / 2, (top + bottom) / 2];
  return (
    <g className="axes" fontSize={size}>
      <path
        className="grid-lines"
        d={gridPath(
          area,
          x.ticks.map((tick) => x.at(tick)),
          y?.ticks.map((tick) => y.at(tick)) ?? [],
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
      {titled(x, 'x axis', 2 * (room.width - middleX), `translate(${middleX} ${bottom + 2.55 * size})`)}
      {y &&
        titled(y, 'y axis', 2 * Math.min(middleY, room.height - middleY), `translate(${size} ${middleY}) rotate(-90)`)}
    </g>
  );
}
