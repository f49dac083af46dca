import { type ReactElement, useId, useMemo } from 'react';
import { Axes } from './Axes.tsx';
import { axisOf, type Scale } from './axis.ts';
import { Maths } from './Labels.tsx';
import { Marks } from './Marks.tsx';
import type { Mark } from './marks.ts';
import { Pane } from './Pane.tsx';
import type { Room } from './Plot.tsx';
import { plotText } from './typeset.ts';
import { viewOf } from './view.ts';

interface ChartProps {
  x: Scale;
  /** Its title heads the chart. */
  y: Scale;
  marks: readonly Mark[];
}

function Drawing({ room, x, y, marks }: ChartProps & { room: Room }): ReactElement {
  const type = room.text.size;
  const small = useMemo(() => plotText(0.8 * room.text.size, room.text.family), [room.text]);
  const clip = useId();
  // The margins are fixed, so that stacked charts line up.
  const [left, right, top] = [3.1 * type, room.width - 1.2 * type, 2.3 * type];
  const area = { left, right, top, bottom: room.height - (x.title ? 2.7 : 1.6) * type };
  const margin = 0.5 * type;
  return (
    <>
      <Axes
        area={area}
        room={{ ...room, text: small }}
        x={axisOf({ ...x, isMaths: true }, 'x', area, small.size)}
        y={axisOf({ ...y, title: '' }, 'y', area, small.size)}
      />
      <text x={0.8 * type} y={1.35 * type} fill="var(--ink)">
        <Maths text={y.title} size={0.92 * type} />
      </text>
      <clipPath id={clip}>
        <rect
          x={left - margin}
          y={top - margin}
          width={right - left + 2 * margin}
          height={area.bottom - top + 1.8 * margin}
        />
      </clipPath>
      <g clipPath={`url(#${clip})`}>
        <Marks marks={marks} view={viewOf(room, { x: x.range, y: y.range }, area)} />
      </g>
    </>
  );
}

/** A lecture's marks between two axes. Both titles may hold mathematics. */
export function Chart(props: ChartProps): ReactElement {
  return <Pane name={props.y.title.replaceAll(/[$_^{}]/g, '')}>{(room) => <Drawing {...props} room={room} />}</Pane>;
}
