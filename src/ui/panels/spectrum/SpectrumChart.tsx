import { scaleSqrt } from 'd3-scale';
import type { ReactElement } from 'react';
import { countOf, formatNumber } from '../../../words/numbers.ts';
import { Axes } from '../../plot/Axes.tsx';
import { areaOf, axisOf, formatTick } from '../../plot/axis.ts';
import { circlePath, type LegendEntry, layLegend, ringStyle } from '../../plot/Legend.tsx';
import type { Room } from '../../plot/Plot.tsx';

interface SpectrumChartProps {
  spectrum: Float64Array;
  colour: string;
  /** A line after so many eigenvalues, and its label. */
  divide: { readonly count: number; readonly label: string };
  /** Further spectra that the scale must hold, so that it stays still while the playhead moves. */
  framing?: readonly Float64Array[];
  /** Other methods' spectra, drawn as rings. */
  others?: readonly { readonly method: string; readonly spectrum: Float64Array }[];
  entries?: readonly LegendEntry[];
  room: Room;
}

/** Round values that spread evenly on a square-root scale, zero first so that it is always kept. */
function rootTicks(low: number, high: number): number[] {
  const round = (value: number): number => {
    const unit = 10 ** Math.floor(Math.log10(Math.abs(value)));
    return Math.trunc(value / unit) * unit;
  };
  const marks = [high, low, 0.45 * high, 0.12 * high, 0.25 * low].filter((value) => value !== 0).map(round);
  return [0, ...marks];
}

export function SpectrumChart({
  spectrum,
  colour,
  divide,
  framing = [],
  others = [],
  entries = [],
  room,
}: SpectrumChartProps): ReactElement {
  const shown = [spectrum, ...framing, ...others.map((other) => other.spectrum)];
  const low = Math.min(0, ...shown.map((values) => values.at(-1) ?? 0));
  const high = Math.max(0, ...shown.map((values) => values[0] ?? 0)) || 1;
  const { legend, height } = layLegend(entries, room);
  const marks = rootTicks(low, high);
  const area = areaOf(
    room,
    marks.map((mark) => formatTick(mark)),
    height,
  );
  const count = Math.max(1, spectrum.length);
  const across = axisOf(
    { title: 'eigenvalues, largest first', range: [0.4, count + 0.6], kind: 'counts' },
    'x',
    area,
    room.text.size,
  );
  const x = across.at;
  const y = scaleSqrt([low, high], [area.bottom - 4, area.top]);
  const thickness = Math.max(1, Math.min(28, 0.7 * (x(1) - x(0))));
  const bars = (keep: (value: number) => boolean): string =>
    Array.from(spectrum, (value, k) => (keep(value) ? `M${x(k + 1)} ${y(0)}V${y(value)}` : '')).join('');
  const trace = (values: Float64Array): string =>
    Array.from(values, (value, k) =>
      count > 60 ? `${k ? 'L' : 'M'}${x(k + 1)} ${y(value)}` : circlePath(x(k + 1), y(value), 3),
    ).join('');
  const divideAt = x(divide.count + 0.5);
  const isLabelRight = divideAt < area.right - room.text.width(divide.label) - 10;
  const summary = `${countOf(spectrum.length, 'eigenvalue')} from ${formatNumber(spectrum[0] ?? 0)} down to ${formatNumber(spectrum.at(-1) ?? 0)}; ${divide.label}.`;
  return (
    <svg width={room.width} height={room.height} role="img" aria-label={summary}>
      <Axes {...{ area, room }} x={across} y={{ title: 'value (root scale)', at: y, ticks: marks }} />
      <path className="positive" d={bars((value) => value > 0)} stroke={colour} strokeWidth={thickness} opacity={0.8} />
      <path
        className="negative"
        d={bars((value) => value < 0)}
        stroke="var(--bad)"
        strokeWidth={thickness}
        opacity={0.6}
      />
      <path className="axis-line" d={`M${area.left} ${y(0)}H${area.right}`} />
      {others.map((other) => (
        <path key={other.method} d={trace(other.spectrum)} {...ringStyle(other.method)} />
      ))}
      <path className="guide" d={`M${divideAt} ${area.top}V${area.bottom}`} />
      <text
        className="halo"
        x={divideAt + (isLabelRight ? 5 : -5)}
        y={area.top + room.text.size}
        textAnchor={isLabelRight ? 'start' : 'end'}
      >
        {divide.label}
      </text>
      {legend}
    </svg>
  );
}
