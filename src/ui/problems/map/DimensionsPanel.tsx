import { max, min, range, sum } from 'd3-array';
import { type ReactElement, useMemo } from 'react';
import type { MapAnswer, Shares } from '../../../problems/map/answer.ts';
import { formatStress } from '../../../problems/map/sentence.ts';
import type { ProblemInput } from '../../../solvers/method.ts';
import type { RunRecord } from '../../../state/session.ts';
import { useJob } from '../../../state/use-job.ts';
import { formatFixed } from '../../../words/numbers.ts';
import { Panel } from '../../panels/Panel.tsx';
import { Axes } from '../../plot/Axes.tsx';
import { frameOf } from '../../plot/axis.ts';
import { Plot, type Room } from '../../plot/Plot.tsx';

interface ScreeProps {
  titles: readonly [across: string, up: string];
  /** One for each dimension from 1, undefined until it is known. */
  values: readonly (number | undefined)[];
  isChosen(dimension: number): boolean;
  format(value: number): string;
}

const MOST_DIMENSIONS: number = 6;
const MOST_AXES: number = 8;

function ScreeChart({ titles, values, isChosen, format, room }: ScreeProps & { room: Room }): ReactElement {
  const known = values.flatMap((value, k) => (value === undefined ? [] : { dimension: k + 1, value }));
  const [low, high] = [Math.min(0, min(known, ({ value }) => value) ?? 0), max(known, ({ value }) => value) || 1];
  const frame = frameOf(
    room,
    { title: titles[0], range: [0.6, values.length + 0.8], kind: 'counts' },
    { title: titles[1], range: [low, high + 0.2 * (high - low)] },
  );
  const [x, y] = [frame.x.at, frame.y.at];
  const said = known.map(({ dimension, value }) => `${dimension}: ${format(value)}`).join(', ');
  return (
    <svg width={room.width} height={room.height} role="img" aria-label={`${titles[1]} against ${titles[0]}. ${said}.`}>
      <Axes {...frame} room={room} />
      <polyline
        className="series"
        stroke="var(--blue)"
        points={known.map(({ dimension, value }) => `${x(dimension)},${y(value)}`).join(' ')}
      />
      {known.map(({ dimension, value }) => (
        <g key={dimension} transform={`translate(${x(dimension)} ${y(value)})`}>
          <circle
            r={4}
            stroke="var(--blue)"
            strokeWidth={1.6}
            fill={isChosen(dimension) ? 'var(--blue)' : 'var(--surface)'}
          />
          <text x={2} y={-8} fontWeight={isChosen(dimension) ? 600 : undefined}>
            {format(value)}
          </text>
        </g>
      ))}
    </svg>
  );
}

export function SharesPanel({ shares: { eigenvalues, ofAll, ofPositive } }: { shares: Shares }): ReactElement {
  const total = ofPositive ? sum(eigenvalues, (value) => Math.max(0, value)) : eigenvalues[0] / ofAll[0];
  const chart: ScreeProps = {
    titles: ['axis', 'share (%)'],
    values: Array.from(eigenvalues.subarray(0, MOST_AXES), (value) => (100 * value) / (total || 1)),
    isChosen: (axis) => axis <= ofAll.length,
    format: (value) => formatFixed(value, 1),
  };
  return (
    <Panel
      name="Dimensions"
      caption={`Each eigenvalue as a share of the sum of ${ofPositive ? 'the positive ones' : 'all'}.`}
    >
      <Plot>{(room) => <ScreeChart {...chart} room={room} />}</Plot>
    </Panel>
  );
}

export function DimensionsPanel({
  input,
  lead: { options },
  answer,
}: {
  input: ProblemInput;
  lead: RunRecord;
  answer: MapAnswer;
}): ReactElement {
  const { rows: n, cols: own } = answer.coordinates;
  const count = Math.max(own, Math.min(MOST_DIMENSIONS, n - 1));
  const request = useMemo(
    () => ({
      input,
      options,
      dimensions: range(1, Math.min(MOST_DIMENSIONS, count) + 1).filter((dimension) => dimension !== own),
    }),
    [input, options, count, own],
  );
  const { updates, isRunning, failure } = useJob('stressByDimension', request);
  const chart: ScreeProps = {
    titles: ['dimensions', 'stress'],
    values: range(1, count + 1).map((k) =>
      k === own ? answer.fit.stress : updates.find(({ dimension }) => dimension === k)?.stress,
    ),
    isChosen: (dimension) => dimension === own,
    format: formatStress,
  };
  const advice = isRunning
    ? 'Fitting the other dimensions…'
    : 'Choose the dimension after which the stress falls little.';
  return (
    <Panel name="Dimensions" caption={failure?.message ?? advice}>
      <Plot>{(room) => <ScreeChart {...chart} room={room} />}</Plot>
    </Panel>
  );
}
