import { formatTick } from '../../plot/axis.ts';
import type { Room } from '../../plot/Plot.tsx';

/** Where a heat map's square stands among its names and its key, in pixels. */
export interface HeatLayout {
  readonly left: number;
  readonly top: number;
  readonly side: number;
  readonly cell: number;
  readonly nameWidth: number;
  readonly columnNames: 'upright' | 'turned' | 'none';
}

export function layOutHeatMap(labels: readonly string[], reach: number, room: Room): HeatLayout {
  const { text } = room;
  const n = labels.length;
  const keyWidth = 2.2 * text.size + text.width(formatTick(-Number(reach.toPrecision(2))));
  const nameWidth = Math.min(7.5 * text.size, text.widest(labels)) + 6;
  const sideWith = (above: number): number => Math.min(room.width - nameWidth - keyWidth, room.height - above);
  const isUpright = nameWidth < sideWith(1.4 * text.size) / n;
  const headHeight = isUpright ? 1.4 * text.size : nameWidth + 4;
  const namesColumns = sideWith(headHeight) / n >= 1.05 * text.size;
  const top = namesColumns ? headHeight : 0.5 * text.size;
  const side = Math.min(sideWith(top + 0.5 * text.size), 7 * text.size * n);
  const left = nameWidth + Math.max(0, (room.width - nameWidth - keyWidth - side) / 2);
  const columnNames = namesColumns ? (isUpright ? 'upright' : 'turned') : 'none';
  return { left, top, side, cell: side / n, nameWidth, columnNames };
}
