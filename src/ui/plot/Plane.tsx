import { type ReactElement, type ReactNode, useMemo } from 'react';
import { formatNumber } from '../../words/numbers.ts';
import { gridPath } from './Axes.tsx';
import { multiples, roundStep } from './axis.ts';
import { Marks } from './Marks.tsx';
import type { Mark } from './marks.ts';
import { Pane } from './Pane.tsx';
import type { Room } from './Plot.tsx';
import type { Label } from './place-labels.ts';
import { type Extent, equalView, span, type View } from './view.ts';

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

const TICK: Omit<Label, 'text' | 'anchors'> = {
  size: 0.74,
  colour: 'var(--ink-soft)',
  gap: 0,
  sides: [],
  isCentred: true,
  // A line through a number would read as its sign.
  isOptional: true,
};

/** Grid lines, with their numbers along the bottom and left edges, out of the action's way. */
function gridOf({ extent, area, width, height, text, toPixel }: View): { lines: string; axes: string; ticks: Label[] } {
  const type = text.size;
  const step = roundStep((3.2 * type * span(extent.x)) / width);
  const [across, up] = [extent.x, extent.y].map((range, axis) =>
    multiples(range, step).map((value) => ({ text: formatNumber(value), at: toPixel([value, value])[axis] })),
  );
  const ticks = [
    ...across
      .filter(({ at }) => at > 2.6 * type && at < width - type)
      .map(({ text, at }): Label => ({ ...TICK, text, anchors: [[at, height - 0.7 * type]] })),
    ...up
      .filter(({ at }) => at > 1.2 * type && at < height - 1.6 * type)
      .map(({ text, at }): Label => ({ ...TICK, text, anchors: [[0, at - 0.55 * type]] })),
  ];
  const [x, y] = toPixel([0, 0]);
  return {
    lines: gridPath(
      area,
      across.map(({ at }) => at),
      up.map(({ at }) => at),
    ),
    axes: gridPath(area, [x], [y]),
    ticks,
  };
}

function Drawing({ room, extent, marks, backdrop, isBare }: PlaneProps & { room: Room }): ReactElement {
  const view = useMemo(() => equalView(room, extent), [room, extent]);
  const { lines, axes, ticks } = useMemo(() => gridOf(view), [view]);
  return (
    <>
      <path d={lines} stroke="var(--grid)" />
      <path d={axes} stroke="var(--rule)" />
      {backdrop?.(view)}
      <Marks marks={marks(view)} lesser={isBare ? [] : ticks} view={view} />
    </>
  );
}

/** Geometry on a grid, at equal scales. */
export function Plane(props: PlaneProps): ReactElement {
  return <Pane name={props.name}>{(room) => <Drawing {...props} room={room} />}</Pane>;
}
