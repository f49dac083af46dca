import { leastIndex } from 'd3-array';
import { type MouseEvent, type ReactElement, useId, useRef } from 'react';
import type { Matrix } from '../../../linalg/matrix.ts';
import type { View } from '../../../state/project.ts';
import { hover, toggleSelected, useLitItems } from '../../../state/selection.ts';
import { Axes } from '../../plot/Axes.tsx';
import { areaOf, formatTick, multiples } from '../../plot/axis.ts';
import { placeItemLabels } from '../../plot/item-labels.ts';
import { drawLabels } from '../../plot/Labels.tsx';
import { layLegend } from '../../plot/Legend.tsx';
import { Occupancy } from '../../plot/occupancy.ts';
import type { Room } from '../../plot/Plot.tsx';
import { useDrawing } from '../use-playhead.ts';
import { drawFlat } from './draw-flat.ts';
import { equalScales } from './equal-scales.ts';
import { groupShapes } from './group-shapes.ts';
import { oriented, type Spot } from './orientation.ts';
import type { EmbeddingPicture } from './picture.ts';
import { useZoom } from './use-zoom.ts';

const PICK_PIXELS: number = 16;
/** Above this many items, lines back to where each began would be a thicket. */
const MOST_TRAILS: number = 150;

export function FlatEmbedding({
  picture,
  view,
  room,
}: {
  picture: EmbeddingPicture;
  view: View;
  room: Room;
}): ReactElement {
  const { text } = room;
  const { legend, height } = layLegend(picture.legend, room);
  const final = oriented(picture.framing, view);
  const framing = [...final, ...groupShapes(final, picture.groups, view.outline).flatMap(({ corners }) => corners)];
  const margin = 2.4 * text.size;
  const roughY = equalScales(framing, areaOf(room, [], height), margin, [1, 0, 0])[1];
  // The margin does not follow the zoom, or the map would shift as tick labels lengthen.
  const area = areaOf(room, [...roughY.ticks(6).map((tick) => formatTick(tick)), '−0.000'], height);
  const [x, y] = equalScales(framing, area, margin, view.zoom);
  // One spacing for both axes makes the grid square, which shows that the scales are equal.
  const [first, second] = y.ticks(6);
  const across = multiples([x.invert(area.left), x.invert(area.right)], second - first);

  const svg = useRef<SVGSVGElement>(null);
  const marks = useRef<SVGGElement>(null);
  const names = useRef<SVGGElement>(null);
  const drawn = useRef<readonly Spot[]>([]);
  const sides = useRef(new Map<number, number>());
  const lit = useLitItems();
  const count = picture.labels.length;
  const radius = Math.round((count > 600 ? 0.8 : count > 100 ? 1.1 : 1.4) * text.size) / 4;
  useZoom(svg, area, view.zoom);
  useDrawing((iteration) => {
    if (!marks.current || !names.current) return;
    const inPixels = (points: Matrix): Spot[] => oriented(points, view).map(([a, b]) => [x(a), y(b)]);
    const layers = picture.layersAt(iteration).map(({ method, points }) => ({ method, spots: inPixels(points) }));
    const starts = view.mode === 'result' || count > MOST_TRAILS ? [] : inPixels(picture.layersAt(0)[0].points);
    const { spots } = layers[0];
    const { groups, namesAll } = picture;
    const items = {
      spots,
      names: picture.labels,
      groups,
      lit,
      namesAll,
      naming: room.print?.naming,
      radius: radius + 0.5,
    };
    const shapes = groupShapes(spots, groups, view.outline);
    const taken = new Occupancy(area);
    if (view.centroids) for (const { centroid } of shapes) taken.takeDot(centroid, radius + 3);
    const labels = placeItemLabels(items, taken, text, sides.current);
    drawFlat(marks.current, { layers, starts, shapes, showsCentroids: view.centroids, lit, radius }, picture);
    drawLabels(names.current, labels, text.size);
    drawn.current = spots;
  });

  const itemsAt = (event: MouseEvent<SVGSVGElement>): number[] => {
    const { left, top } = event.currentTarget.getBoundingClientRect();
    const away = ([a, b]: Spot): number => Math.hypot(a + left - event.clientX, b + top - event.clientY);
    const nearest = leastIndex(drawn.current, away) ?? -1;
    return nearest >= 0 && away(drawn.current[nearest]) <= PICK_PIXELS ? [nearest] : [];
  };
  const clip = useId();
  const titles =
    view.rotation === 0 ? picture.axisNames : [`${picture.axisNames.join(' and ')}, turned by ${view.rotation}°`, ''];
  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents: the search box and the tables select items by keyboard
    <svg
      ref={svg}
      width={room.width}
      height={room.height}
      className="pannable"
      role="img"
      aria-label={picture.summary}
      onPointerMove={(event) => hover(itemsAt(event))}
      onPointerLeave={() => hover()}
      onClick={(event) => toggleSelected(itemsAt(event))}
    >
      <clipPath id={clip}>
        <rect x={area.left} y={area.top} width={area.right - area.left} height={Math.max(0, area.bottom - area.top)} />
      </clipPath>
      <Axes
        {...{ area, room }}
        x={{ title: titles[0], at: x, ticks: across }}
        y={{ title: titles[1], at: y, ticks: y.ticks(6) }}
      />
      <g ref={marks} clipPath={`url(#${clip})`}>
        <g className="outlines" strokeWidth={1.2} strokeLinejoin="round" strokeOpacity={0.8} fillOpacity={0.07} />
        <path className="trails working" strokeWidth={1.5} strokeLinecap="round" opacity={0.35} />
        <g className="links" strokeWidth={1.6} opacity={0.75} />
        <g className="others working" fill="none" strokeWidth={1.1} />
        <path className="lit-mark" />
        <g className="points" stroke="var(--surface)" strokeWidth={0.7} />
        <g ref={names} />
        <g className="centroids" strokeWidth={2} />
      </g>
      {legend}
    </svg>
  );
}
