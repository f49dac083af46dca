import './matrix.css';
import { max, range } from 'd3-array';
import type { RGBColor } from 'd3-color';
import { type PointerEvent, type ReactElement, useMemo } from 'react';
import { hover, toggleSelected, useLitItems } from '../../../state/selection.ts';
import { formatNumber } from '../../../words/numbers.ts';
import { layLegend } from '../../plot/Legend.tsx';
import { namedRows } from '../../plot/named-rows.ts';
import type { Room } from '../../plot/Plot.tsx';
import { useTheme } from '../../theme/theme.ts';
import { CellCanvas, CellPaths } from './CellCanvas.tsx';
import { borderOf, type CellMark, CellMarks, MarkSample } from './CellMarks.tsx';
import { CellNumbers } from './CellNumbers.tsx';
import { ColourKey } from './ColourKey.tsx';
import { type Cell, useCellSelection } from './cell-selection.ts';
import type { Entry } from './entries.ts';
import { layOutHeatMap } from './heat-layout.ts';
import { picking } from './picking.ts';
import { divergingRamp } from './ramp.ts';

interface HeatMapProps {
  labels: readonly string[];
  entry: Entry;
  /** The entries that fix the colour scale, so that it stays still while the playhead moves. */
  scaleEntry: Entry;
  /** Each gets a line in the legend. Memoise them. */
  marks?: readonly CellMark[];
  /** Whether its cells can be selected. */
  isPickable?: boolean;
  /** Of the numbers in the cells, where there is room. */
  decimals?: number;
  name: string;
  room: Room;
}

/** A larger matrix is shown by an even sample of its rows and columns. */
export const MOST_CELLS: number = 300;

function SelectedCells({ sample, cell }: { sample: readonly number[]; cell: number }): ReactElement | null {
  const selection = useCellSelection();
  if (!selection) return null;
  const [rows, columns] = [new Set(selection.rows), new Set(selection.columns)];
  const d = borderOf((i, j) => rows.has(i) && columns.has(j), sample, cell);
  return (
    <g data-screen-only fill="none" strokeLinecap="square">
      <path d={d} stroke="var(--surface)" strokeWidth={5} />
      <path d={d} stroke="var(--highlight)" strokeWidth={3} />
    </g>
  );
}

export function HeatMap(props: HeatMapProps): ReactElement {
  const { labels, entry, scaleEntry, marks, isPickable, decimals, name, room } = props;
  const { text } = room;
  const n = labels.length;
  const sample = useMemo(
    () => range(Math.min(n, MOST_CELLS)).map((k) => Math.floor((k * n) / Math.min(n, MOST_CELLS))),
    [n],
  );
  const [reach, hasNegatives] = useMemo(() => {
    const extreme = (sign: number): number => max(sample, (i) => max(sample, (j) => sign * scaleEntry(i, j))) ?? 0;
    return [Math.max(extreme(1), extreme(-1)) || 1, extreme(-1) > 0];
  }, [sample, scaleEntry]);

  const keys = (marks ?? []).map(({ label, shape }) => ({ label, mark: <MarkSample shape={shape} /> }));
  const { height } = layLegend(keys, room);
  // Where marks come and go, their line is kept free, so that the cells stay under the pointer.
  const legendHeight = keys.length > 0 || (isPickable && !room.print) ? Math.max(height, 2.05 * text.size) : 0;
  const layout = layOutHeatMap(labels, reach, { ...room, height: room.height - legendHeight });
  const { left, top, side, cell, nameWidth, columnNames } = layout;
  const indent = layLegend(keys, { ...room, width: room.width - left }).height === height ? left - 4 : 0;
  const { legend } = layLegend(keys, { ...room, width: room.width - indent });
  const isUpright = columnNames === 'upright';
  const middle = (k: number): number => (k + 0.5) * cell;

  const theme = useTheme();
  // biome-ignore lint/correctness/useExhaustiveDependencies: the ramp reads the theme's colours from the page
  const colourOf = useMemo(() => {
    const ramp = divergingRamp(room.resolve);
    return (value: number): RGBColor => ramp(value / reach);
  }, [theme, reach]);

  const lit = useLitItems()
    .filter((item) => item < n)
    .slice(0, 20);
  const cellAt = (event: PointerEvent<SVGSVGElement>): Cell => {
    const box = event.currentTarget.getBoundingClientRect();
    return [Math.floor((event.clientY - box.top - top) / cell), Math.floor((event.clientX - box.left - left) / cell)];
  };
  const pairAt = (event: PointerEvent<SVGSVGElement>): number[] =>
    cellAt(event).every((item) => item >= 0 && item < n) ? [...new Set(cellAt(event))] : [];
  const picks = isPickable && !room.print;
  const drawn = side / sample.length;
  const marked = useMemo(
    () => marks?.map((mark) => <CellMarks key={mark.label} mark={mark} sample={sample} cell={drawn} />),
    [marks, sample, drawn],
  );
  const classOf = (item: number): string => (lit.includes(item) ? 'names lit' : 'names soft');
  return (
    <>
      {!room.print && <CellCanvas {...{ sample, entry, colourOf, layout }} />}
      <svg
        width={room.width}
        height={room.height}
        role="img"
        aria-label={`A heat map of the ${n} by ${n} ${name}, with entries up to ${formatNumber(reach, 3)} in size.${picks ? ' Arrow keys select an entry, and with Shift a block.' : ''}`}
        onPointerMove={(event) => hover(pairAt(event))}
        onPointerLeave={() => hover()}
        onPointerDown={(event) => toggleSelected(pairAt(event))}
        {...(picks && picking(n, cellAt))}
      >
        <g transform={`translate(${left} ${top})`}>
          {room.print && <CellPaths {...{ sample, entry, colourOf, layout }} />}
          <rect className="axis-line" width={side} height={side} />
          {namedRows(n, cell, text.size, lit).map((i) => (
            <text key={i} className={classOf(i)} x={-5} y={middle(i) + 0.32 * text.size} textAnchor="end">
              {text.fitted(labels[i], nameWidth - 5)}
            </text>
          ))}
          {columnNames !== 'none' &&
            range(n).map((j) => (
              <text
                key={j}
                className={classOf(j)}
                textAnchor={isUpright ? 'middle' : 'start'}
                transform={
                  isUpright ? `translate(${middle(j)} -5)` : `translate(${middle(j) + 0.32 * text.size} -5) rotate(-90)`
                }
              >
                {text.fitted(labels[j], nameWidth - 5)}
              </text>
            ))}
          <g className="cells">
            {picks && <rect width={side} height={side} fill="transparent" />}
            <CellNumbers {...{ n, entry, colourOf, reach, decimals, cell, text }} />
            {marked}
          </g>
          <path
            fill="none"
            stroke="var(--highlight)"
            strokeWidth={1.5}
            d={lit.map((k) => `M0 ${k * cell}h${side}v${cell}H0zM${k * cell} 0v${side}h${cell}V0z`).join('')}
          />
          {picks && <SelectedCells sample={sample} cell={drawn} />}
          <ColourKey
            colourOf={colourOf}
            marks={hasNegatives ? [reach, 0, -reach] : [reach, 0]}
            left={side + 0.8 * text.size}
            height={Math.min(side, 11 * text.size)}
            textSize={text.size}
          />
        </g>
        <g transform={`translate(${indent} ${top + side + 0.4 * text.size})`}>{legend}</g>
      </svg>
    </>
  );
}
