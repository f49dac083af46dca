import { max, range } from 'd3-array';
import { lab, type RGBColor } from 'd3-color';
import { type PointerEvent, type ReactElement, useMemo } from 'react';
import { hover, toggleSelected, useLitItems } from '../../../state/selection.ts';
import { formatFixed, formatNumber } from '../../../words/numbers.ts';
import { namedRows } from '../../plot/named-rows.ts';
import type { Room } from '../../plot/Plot.tsx';
import { useTheme } from '../../theme/theme.ts';
import { CellCanvas, CellPaths } from './CellCanvas.tsx';
import { ColourKey } from './ColourKey.tsx';
import type { Entry } from './entries.ts';
import { layOutHeatMap } from './heat-layout.ts';
import { divergingRamp } from './ramp.ts';

interface HeatMapProps {
  labels: readonly string[];
  entry: Entry;
  /** The entries that fix the colour scale, so that it stays still while the playhead moves. */
  scaleEntry: Entry;
  /** Pairs to outline. */
  outlined: readonly (readonly [number, number])[];
  name: string;
  room: Room;
}

/** A larger matrix is shown by an even sample of its rows and columns. */
export const MOST_CELLS: number = 300;

export function HeatMap({ labels, entry, scaleEntry, outlined, name, room }: HeatMapProps): ReactElement {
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

  const layout = layOutHeatMap(labels, reach, room);
  const { left, top, side, cell, nameWidth, columnNames } = layout;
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
  const pairAt = (event: PointerEvent<SVGSVGElement>): number[] => {
    const box = event.currentTarget.getBoundingClientRect();
    const pair = [event.clientY - box.top - top, event.clientX - box.left - left].map((pixel) =>
      Math.floor(pixel / cell),
    );
    return pair.every((item) => item >= 0 && item < n) ? [...new Set(pair)] : [];
  };
  const decimals = Math.max(0, 2 - Math.floor(Math.log10(reach * 1.001)) - (reach < 1 ? 1 : 0));
  const showsNumbers = decimals < 6 && cell > text.width(formatFixed(-reach, decimals)) + 3;
  const classOf = (item: number): string => (lit.includes(item) ? 'lit' : 'soft');
  return (
    <>
      {!room.print && <CellCanvas {...{ sample, entry, colourOf, layout }} />}
      <svg
        width={room.width}
        height={room.height}
        role="img"
        aria-label={`A heat map of the ${n} by ${n} ${name}, with entries up to ${formatNumber(reach, 3)} in size.`}
        onPointerMove={(event) => hover(pairAt(event))}
        onPointerLeave={() => hover()}
        onPointerDown={(event) => toggleSelected(pairAt(event))}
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
          {showsNumbers &&
            range(n * n).map((at) => {
              const [i, j] = [Math.floor(at / n), at % n];
              const value = entry(i, j);
              return (
                <text
                  key={at}
                  x={middle(j)}
                  y={middle(i) + 0.32 * text.size}
                  textAnchor="middle"
                  fill={lab(colourOf(value)).l < 55 ? '#fff' : '#111'}
                >
                  {formatFixed(value, decimals)}
                </text>
              );
            })}
          <path
            fill="none"
            stroke="var(--ink)"
            strokeWidth={1.5}
            d={outlined
              .flatMap(([i, j]) => [
                [i, j],
                [j, i],
              ])
              .map(([i, j]) => `M${j * cell} ${i * cell}h${cell}v${cell}h${-cell}z`)
              .join('')}
          />
          <path
            fill="none"
            stroke="var(--highlight)"
            strokeWidth={1.5}
            d={lit.map((k) => `M0 ${k * cell}h${side}v${cell}H0zM${k * cell} 0v${side}h${cell}V0z`).join('')}
          />
          <ColourKey
            colourOf={colourOf}
            marks={hasNegatives ? [reach, 0, -reach] : [reach, 0]}
            left={side + 0.8 * text.size}
            height={Math.min(side, 11 * text.size)}
            textSize={text.size}
          />
        </g>
      </svg>
    </>
  );
}
