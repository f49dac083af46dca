import type { ReactElement } from 'react';
import { bracketed, coefficient, nameOf } from '../../../problems/reliability/apa.ts';
import type { Interval } from '../../../problems/reliability/coefficients.ts';
import type { ScaleFigures } from '../../../problems/reliability/figures.ts';
import { distinctNames } from '../../panels/distinct-names.ts';
import { Axes } from '../../plot/Axes.tsx';
import { areaOf, axisOf } from '../../plot/axis.ts';
import { layLegend } from '../../plot/Legend.tsx';
import type { Room } from '../../plot/Plot.tsx';

interface Series {
  readonly label: string;
  readonly colour: string;
  /** About the origin. */
  readonly shape: string;
  of(scale: ScaleFigures): { value?: number; interval?: Interval };
}

const SERIES: readonly Series[] = [
  {
    label: 'α',
    colour: 'var(--blue)',
    shape: 'M-3.5 0a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0-7 0',
    of: ({ alpha, alphaInterval }) => ({ value: alpha, interval: alphaInterval }),
  },
  { label: 'ω', colour: 'var(--vermilion)', shape: 'M0-4L4 0L0 4L-4 0z', of: ({ omega }) => ({ value: omega }) },
  {
    label: 'corrected glb',
    colour: 'var(--green)',
    shape: 'M-3.2-3.2h6.4v6.4h-6.4z',
    of: ({ corrected }) => ({ value: corrected?.estimate, interval: corrected?.interval }),
  },
];

/** A forest plot: each scale's coefficients, with their intervals. */
export function ScalesChart(props: { scales: readonly ScaleFigures[]; chosen?: string; room: Room }): ReactElement {
  const { scales, chosen, room } = props;
  const { text } = room;
  const series = SERIES.filter(({ of }) => scales.some((scale) => Number.isFinite(of(scale).value)));
  const { legend, height } = layLegend(
    series.map(({ label, colour, shape }) => ({ label, mark: <path d={shape} fill={colour} /> })),
    room,
  );
  const labels = scales.map(nameOf);
  const left = Math.min(0.3 * room.width, text.widest(labels)) + 1.4 * text.size;
  const names = distinctNames(labels, (label) => text.fitted(label, left - text.size));
  const area = { ...areaOf(room, [], height), left };
  const ends = scales.flatMap((scale) => series.flatMap(({ of }) => of(scale).interval ?? of(scale).value ?? []));
  const least = Math.floor(10 * Math.max(-1, Math.min(0.6, ...ends.filter(Number.isFinite)) - 0.01)) / 10;
  const x = axisOf({ title: 'reliability, with 95% intervals', range: [least, 1] }, 'x', area, text.size);
  const at = (value: number): number => x.at(Math.max(least, value));
  const rowHeight = (area.bottom - area.top) / scales.length;
  const step = Math.min(0.24 * rowHeight, text.size);
  const told = scales.map(
    ({ alpha, alphaInterval }, i) =>
      `${labels[i]}: α ${coefficient(alpha)} ${alphaInterval ? bracketed(alphaInterval) : ''}`,
  );
  return (
    <svg
      width={room.width}
      height={room.height}
      role="img"
      aria-label={`Each scale’s coefficients. ${told.join('; ')}.`}
    >
      {scales.map(
        ({ name }, i) =>
          name === chosen && (
            <rect
              key={name}
              data-screen-only
              x={0}
              y={area.top + i * rowHeight}
              width={area.right}
              height={rowHeight}
              fill="var(--accent-wash)"
            />
          ),
      )}
      <Axes {...{ area, x, room }} />
      {scales.map((scale, i) => (
        <g key={scale.name} transform={`translate(0 ${area.top + (i + 0.5) * rowHeight})`}>
          {i > 0 && <path d={`M${left} ${-rowHeight / 2}H${area.right}`} stroke="var(--grid)" />}
          <text x={left - 0.5 * text.size} y={0.32 * text.size} textAnchor="end">
            {names[i]}
          </text>
          {series.map(({ label, colour, shape, of }, k) => {
            const { value = Number.NaN, interval } = of(scale);
            const y = (k - (series.length - 1) / 2) * step;
            return (
              value >= least && (
                <g key={label} fill={colour}>
                  {interval && (
                    <path d={`M${at(interval[0])} ${y}H${at(interval[1])}`} stroke={colour} strokeWidth={1.5} />
                  )}
                  <path d={shape} transform={`translate(${at(value)} ${y})`} />
                </g>
              )
            );
          })}
        </g>
      ))}
      {legend}
    </svg>
  );
}
