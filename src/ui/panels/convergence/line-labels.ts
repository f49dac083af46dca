import type { Area } from '../../plot/chart/Axes.tsx';
import { Occupancy, placesBeside } from '../../plot/chart/occupancy.ts';
import type { PlotText } from '../../plot/chart/text-width.ts';

type Point = readonly [number, number];

/** Points about every 8 pixels along a line, from its end back to its start. */
function walkBack(line: readonly Point[]): Point[] {
  const walk: Point[] = line.slice(-1);
  for (const [x, y] of line.toReversed()) {
    for (;;) {
      const [lastX, lastY] = walk[walk.length - 1];
      const left = Math.hypot(x - lastX, y - lastY);
      if (!(left >= 8)) break;
      walk.push([lastX + (8 * (x - lastX)) / left, lastY + (8 * (y - lastY)) / left]);
    }
  }
  return walk;
}

/** A free place for each line's name, as near its end as can be; none where the plot is too crowded. */
export function placeLineLabels(
  lines: readonly { readonly name: string; readonly points: readonly Point[] }[],
  area: Area,
  text: PlotText,
): (Area | undefined)[] {
  const occupancy = new Occupancy(area);
  for (const { points } of lines)
    for (const [k, point] of points.entries()) occupancy.takeLine(points[k - 1] ?? point, point);
  return lines.map(({ name, points }) => {
    const places = walkBack(points).flatMap(([x, y]) => placesBeside(x, y, 1.05 * text.width(name), text.size, 8));
    const place = places.find((box) => occupancy.isFree(box));
    if (place) occupancy.take(place);
    return place;
  });
}
