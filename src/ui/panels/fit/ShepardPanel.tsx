import { extent, max } from 'd3-array';
import type { ReactElement, ReactNode } from 'react';
import type { Fit, FittedPair } from '../../../problems/map/fit.ts';
import { formatStress } from '../../../problems/map/sentence.ts';
import { useLitItems } from '../../../state/selection.ts';
import { countOf } from '../../../words/numbers.ts';
import { Axes } from '../../plot/Axes.tsx';
import { frameOf } from '../../plot/axis.ts';
import { Plot, type Room } from '../../plot/Plot.tsx';
import { Panel } from '../Panel.tsx';

interface ShepardProps {
  fit: Fit;
  /** The map aims at a monotone function of the distances, and not at the distances themselves. */
  isOrdinal?: boolean;
}

function ShepardChart({ fit, isOrdinal, room }: ShepardProps & { room: Room }): ReactElement {
  const lit = useLitItems();
  const distrusted = fit.worstPairs.slice(0, fit.distrusted);
  // The worst pairs are the ones to see, and a sample would miss them.
  const pairs = fit.shepard.length < fit.knownCount ? [...fit.shepard, ...fit.worstPairs] : fit.shepard;
  const [least = 0, most = 1] = extent(pairs, (pair) => pair.given);
  const longest = max(pairs, (pair) => pair.fitted) || 1;
  const margin = 0.04 * (most - least || most || 1);
  const frame = frameOf(
    room,
    { title: 'given distance', range: [isOrdinal ? Math.max(0, least - margin) : 0, most + margin] },
    { title: 'on the map', range: [0, 1.04 * longest] },
  );
  const [x, y] = [frame.x.at, frame.y.at];
  const dots = (some: readonly FittedPair[]): string =>
    some.map(({ given, fitted }) => `M${x(given).toFixed(1)} ${y(fitted).toFixed(1)}h0`).join('');
  const steps = (): string =>
    pairs
      .toSorted((a, b) => a.given - b.given || a.target - b.target)
      .map(
        ({ given, target }, k) =>
          `${k > 0 ? 'H' : 'M'}${x(given).toFixed(1)}${k > 0 ? 'V' : ' '}${y(target).toFixed(1)}`,
      )
      .join('');
  const reach = Math.min(most, longest);
  const litPairs = pairs.filter(({ i, j }) =>
    lit.length === 1 ? i === lit[0] || j === lit[0] : lit.includes(i) && lit.includes(j),
  );
  return (
    <svg
      width={room.width}
      height={room.height}
      role="img"
      aria-label={`A Shepard diagram of ${countOf(fit.shepard.length, 'pair')}, with stress ${formatStress(fit.stress)}.`}
    >
      <Axes {...frame} room={room} />
      <g strokeLinecap="round">
        <path d={dots(pairs)} stroke="var(--blue)" strokeWidth={pairs.length > 600 ? 2 : 4} opacity={0.55} />
        <path d={dots(distrusted)} stroke="var(--vermilion)" strokeWidth={5.5} />
        <path d={dots(litPairs)} stroke="var(--highlight)" strokeWidth={7} data-screen-only />
      </g>
      {isOrdinal ? (
        <path
          className="monotone"
          d={steps()}
          fill="none"
          stroke="var(--ink)"
          strokeWidth={1.6}
          strokeLinejoin="round"
        />
      ) : (
        <path className="guide" d={`M${x(0)} ${y(0)}L${x(reach)} ${y(reach)}`} />
      )}
    </svg>
  );
}

export function ShepardPanel({ tools, ...chart }: ShepardProps & { tools?: ReactNode }): ReactElement {
  const { fit, isOrdinal } = chart;
  const caption = [
    fit.shepard.length < fit.knownCount
      ? `A sample of ${countOf(fit.shepard.length, 'pair')}.`
      : 'A dot for each pair.',
    isOrdinal ? 'The steps are the monotone fit.' : 'On the line it is drawn exactly.',
    fit.distrusted > 0 ? 'Orange ones are distrusted.' : '',
  ];
  return (
    <Panel name="Fit" tools={tools} caption={caption.join(' ')}>
      <Plot>{(room) => <ShepardChart {...chart} room={room} />}</Plot>
    </Panel>
  );
}
