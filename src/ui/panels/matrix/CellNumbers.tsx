import { range } from 'd3-array';
import { lab, type RGBColor } from 'd3-color';
import type { ReactElement } from 'react';
import { formatFixed } from '../../../words/numbers.ts';
import { BASELINE, type PlotText } from '../../plot/typeset.ts';
import type { Entry } from './entries.ts';

interface CellNumbersProps {
  n: number;
  entry: Entry;
  colourOf(value: number): RGBColor;
  /** The largest size of an entry. */
  reach: number;
  /** Shown if there is room, and else as many as `reach` calls for. */
  decimals?: number;
  cell: number;
  text: PlotText;
}

/** Numbers may shrink to this share of the plot's type before they are left out. */
const SMALLEST: number = 0.72;
const MARGIN: number = 4;

export function CellNumbers({
  n,
  entry,
  colourOf,
  reach,
  decimals,
  cell,
  text,
}: CellNumbersProps): ReactElement | null {
  const usual = Math.max(0, 2 - Math.floor(Math.log10(reach * 1.001)) - (reach < 1 ? 1 : 0));
  const full =
    (places: number) =>
    (value: number): string =>
      formatFixed(value, places);
  const short = (value: number): string =>
    formatFixed(value, usual)
      .replace(/^(−?)0\./, '$1.')
      .replace(/^(−?1)\.0+$/, '$1');
  const forms = [
    ...(decimals === undefined ? [] : [full(decimals)]),
    ...(usual < 6 ? [full(usual)] : []),
    ...(usual < 6 && reach <= 1 ? [short] : []),
  ];
  const scaleOf = (format: (value: number) => string): number => (cell - MARGIN) / text.width(format(-0.99 * reach));
  const format = forms.find((form) => scaleOf(form) >= (form === forms.at(-1) ? SMALLEST : 0.9));
  if (!format) return null;
  const size = text.size * Math.min(1, scaleOf(format));
  return (
    <g fontSize={size} textAnchor="middle">
      {range(n * n).map((at) => {
        const [i, j] = [Math.floor(at / n), at % n];
        const value = entry(i, j);
        const fill = lab(colourOf(value)).l < 55 ? '#fff' : '#111';
        return (
          <text key={at} x={(j + 0.5) * cell} y={(i + 0.5) * cell + BASELINE * size} fill={fill}>
            {format(value)}
          </text>
        );
      })}
    </g>
  );
}
