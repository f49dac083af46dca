import { type ReactElement, type ReactNode, useMemo } from 'react';
import { formatNumber } from '../../words/numbers.ts';
import { type Box, overlaps } from './boxes.ts';
import { Marks } from './Marks.tsx';
import type { Mark } from './marks.ts';
import { Pane } from './Pane.tsx';
import { placeLabels } from './place-labels.ts';
import { Text, textWidth } from './Text.tsx';
import { type Extent, equalView, multiples, pathData, roundStep, type Sheet, span, type View } from './view.ts';

interface PlaneProps {
  /** For screen readers. */
  name: string;
  /** Always in sight; a box of another shape shows more. Keep it the same object from one drawing to the next. */
  extent: Extent;
  marks(view: View): readonly Mark[];
  /** Drawn under the marks. */
  backdrop?(view: View): ReactNode;
  /** Leaves the grid without its numbers. */
  isBare?: boolean;
}

interface Tick extends Box {
  readonly id: string;
  readonly text: string;
}

const TICK_SIZE: number = 0.74;

/** Grid lines, with their numbers along the bottom and left edges, out of the action's way. */
function gridOf(view: View): { lines: string; axes: string; ticks: Tick[] } {
  const { extent, width, height, type, toPixel } = view;
  const step = roundStep((3.2 * type * span(extent.x)) / width);
  const upright = (x: number): string => pathData([toPixel([x, extent.y[0]]), toPixel([x, extent.y[1]])]);
  const level = (y: number): string => pathData([toPixel([extent.x[0], y]), toPixel([extent.x[1], y])]);
  const [xs, ys] = [multiples(extent.x, step), multiples(extent.y, step)];
  const tick = (axis: 'x' | 'y', value: number): Tick => {
    const text = formatNumber(value);
    const halfWidth = (TICK_SIZE * type * textWidth(text)) / 2;
    const [x, y] = toPixel([value, value]);
    const place = axis === 'x' ? { x, y: height - 0.7 * type } : { x: halfWidth + 0.4 * type, y };
    return { id: axis + text, text, ...place, halfWidth, halfHeight: 0.4 * type };
  };
  const ticks = [
    ...xs.map((x) => tick('x', x)).filter(({ x }) => x > 2.6 * type && x < width - type),
    ...ys.map((y) => tick('y', y)).filter(({ y }) => y > type && y < height - 1.6 * type),
  ];
  return { lines: [...xs.map(upright), ...ys.map(level)].join(''), axes: upright(0) + level(0), ticks };
}

function Drawing({ sheet, extent, marks, backdrop, isBare }: PlaneProps & { sheet: Sheet }): ReactElement {
  const view = useMemo(() => equalView(sheet, extent), [sheet, extent]);
  const { lines, axes, ticks } = useMemo(() => gridOf(view), [view]);
  const drawn = marks(view);
  const labels = placeLabels(drawn, view);
  const clearTicks = isBare ? [] : ticks.filter((tick) => !labels.some((label) => overlaps(tick, label)));
  return (
    <>
      <path d={lines} stroke="var(--grid)" />
      <path d={axes} stroke="var(--rule)" />
      {backdrop?.(view)}
      <Marks marks={drawn} labels={labels} view={view} />
      <g className="figure-label" fill="var(--ink-soft)">
        {clearTicks.map(({ id, text, x, y }) => (
          <Text key={id} {...{ text, x, y }} fontSize={TICK_SIZE * view.type} />
        ))}
      </g>
    </>
  );
}

/** Geometry on a grid, at equal scales. */
export function Plane(props: PlaneProps): ReactElement {
  return <Pane name={props.name}>{(sheet) => <Drawing {...props} sheet={sheet} />}</Pane>;
}
