import type { ReactElement } from 'react';
import { along, apart, minus, type Point, plus, times } from '../../optimize/plane-points.ts';
import type { AreaMark, DotMark, LineMark } from './marks.ts';
import { pathData, thinned, type View } from './view.ts';

const INK: string = 'var(--ink)';

export function Area({ mark, view }: { mark: AreaMark; view: View }): ReactElement {
  const { id, points, colour = INK, opacity = 0.08 } = mark;
  return <path data-mark={id} d={pathData(points.map(view.toPixel))} fill={colour} fillOpacity={opacity} />;
}

export function Line({ mark, view }: { mark: LineMark; view: View }): ReactElement {
  const { id, points, colour = INK, width = 1.4, dash = [], opacity, beads } = mark;
  const isDotted = dash[0] < 1;
  const stretch = view.line * Math.max(1, width / 2);
  return (
    <g data-mark={id} stroke={colour} opacity={opacity}>
      <path
        d={pathData(thinned(points, view, 0.5))}
        strokeWidth={width * view.line}
        strokeDasharray={dash.map((length) => length * stretch).join(' ') || undefined}
        strokeLinecap={dash.length === 0 || isDotted ? 'round' : 'butt'}
      />
      {beads && (
        <path
          d={thinned(points, view, 4 * view.line)
            .map((pixel) => `${pathData([pixel])}h.01`)
            .join('')}
          strokeWidth={(width + 3.4) * view.line}
          strokeLinecap="round"
        />
      )}
    </g>
  );
}

/** From the first point to the last. It stops just short, clear of a dot there; its head shrinks with it. */
export function Arrow({ mark, view }: { mark: LineMark; view: View }): ReactElement | null {
  const { id, points, colour = INK, width = 1.8, opacity } = mark;
  const [from, end] = [points[0], points[points.length - 1]].map(view.toPixel);
  if (apart(from, end) < 1) return null;
  const tip = along(end, from, Math.min(0.08, (5 * view.line) / apart(from, end)));
  const length = apart(from, tip);
  const back = times(Math.min(0.7, ((7 + 3.4 * width) * view.line) / length), minus(from, tip));
  const wing = (side: number): Point => plus(plus(tip, back), times(0.36 * side, [-back[1], back[0]]));
  const neck = plus(tip, times(0.78, back));
  return (
    <g data-mark={id} opacity={opacity}>
      <path d={pathData([from, neck])} stroke={colour} strokeWidth={width * view.line} strokeLinecap="round" />
      <path d={`${pathData([tip, wing(1), neck, wing(-1)])}Z`} fill={colour} />
    </g>
  );
}

export function Dot({ mark, view }: { mark: DotMark; view: View }): ReactElement {
  const { kind, id, at, colour = INK, opacity } = mark;
  const [x, y] = view.toPixel(at);
  const radius = (mark.radius ?? (kind === 'ring' ? 9 : 5.5)) * view.line;
  const paint =
    kind === 'ring' ? { stroke: colour, strokeWidth: 1.6 * view.line } : { fill: colour, stroke: 'var(--surface)' };
  return (
    <rect
      data-mark={id}
      {...{ x: x - radius, y: y - radius, width: 2 * radius, height: 2 * radius, opacity }}
      rx={kind === 'square' ? 1 : radius}
      strokeWidth={view.line}
      {...paint}
    />
  );
}
