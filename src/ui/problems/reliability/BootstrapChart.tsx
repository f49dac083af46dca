import { bin, extent, max } from 'd3-array';
import { scaleLinear } from 'd3-scale';
import type { ReactElement } from 'react';
import type { Bootstrap } from '../../../problems/reliability/bootstrap.ts';
import { countOf, formatFixed, formatPercent } from '../../../words/numbers.ts';
import { Axes } from '../../plot/Axes.tsx';
import { areaOf } from '../../plot/axis.ts';
import { layLegend } from '../../plot/Legend.tsx';
import type { Room } from '../../plot/Plot.tsx';

interface ChartProps {
  values: readonly number[];
  estimate: number;
  /** Present once all the resamples are in. */
  summary?: Bootstrap;
  room: Room;
}

export function BootstrapChart({ values, estimate, summary, room }: ChartProps): ReactElement {
  const intervalStyle = { stroke: 'var(--vermilion)', fill: 'var(--vermilion)', strokeWidth: 2 };
  const { legend, height } = layLegend(
    [
      { label: 'resamples', mark: <rect x={-5} y={-5} width={10} height={10} fill="var(--accent)" opacity={0.55} /> },
      { label: 'your sample', mark: <path d="M0-7V7" stroke="var(--ink)" strokeWidth={2} /> },
      ...(summary
        ? [
            {
              label: `corrected, ${formatPercent(summary.level)} interval`,
              mark: (
                <g {...intervalStyle}>
                  <path d="M-8 0H8" />
                  <circle r={2.5} />
                </g>
              ),
            },
          ]
        : []),
    ],
    room,
  );
  const area = { ...areaOf(room, [], height), left: room.text.size };
  const [low = 0, high = 1] = extent([...values, estimate, ...(summary?.interval ?? [])]);
  const margin = 0.06 * (high - low) || 0.01;
  const x = scaleLinear([low - margin, Math.min(1, high + margin)], [area.left, area.right]);
  const bins = bin()
    .domain([low - margin, high + margin])
    .thresholds(40)(values);
  const y = scaleLinear([0, max(bins, (counted) => counted.length) || 1], [area.bottom, area.top + 14]);
  const bars = bins.map(({ x0 = 0, x1 = 0, length }) => `M${x(x0) + 0.5} ${y(0)}V${y(length)}H${x(x1) - 0.5}V${y(0)}`);
  return (
    <svg
      width={room.width}
      height={room.height}
      role="img"
      aria-label={`A histogram of the glb in ${countOf(values.length, 'resample')}, against the sample’s ${formatFixed(estimate, 3)}.`}
    >
      <Axes {...{ area, room }} x={{ title: 'greatest lower bound', at: x, ticks: x.ticks(6) }} />
      <path d={bars.join('')} fill="var(--accent)" opacity={0.55} />
      <path d={`M${x(estimate)} ${area.top}V${area.bottom}`} stroke="var(--ink)" strokeWidth={2} />
      {summary && (
        <g {...intervalStyle}>
          <path d={`M${x(summary.interval[0])} ${area.top + 6}H${x(summary.interval[1])}`} />
          <circle cx={x(summary.corrected)} cy={area.top + 6} r={3} />
        </g>
      )}
      {legend}
    </svg>
  );
}
