import { range } from 'd3-array';
import type { RGBColor } from 'd3-color';
import { type ReactElement, useId } from 'react';
import { formatTick } from '../../plot/axis.ts';

interface ColourKeyProps {
  colourOf(value: number): RGBColor;
  /** Evenly spaced, from the top of the bar to its foot. */
  marks: readonly number[];
  left: number;
  height: number;
  textSize: number;
}

export function ColourKey({ colourOf, marks, left, height, textSize }: ColourKeyProps): ReactElement {
  const gradient = useId();
  const [high, low] = [marks[0], marks[marks.length - 1]];
  const breadth = 0.7 * textSize;
  return (
    <g transform={`translate(${left} 0)`}>
      <linearGradient id={gradient} x2={0} y2={1}>
        {range(9).map((k) => (
          <stop key={k} offset={k / 8} stopColor={colourOf(high + (k / 8) * (low - high)).formatHex()} />
        ))}
      </linearGradient>
      <rect width={breadth} height={height} fill={`url(#${gradient})`} stroke="var(--rule)" />
      {marks.map((mark, k) => (
        <text key={mark} className="soft" x={textSize} y={breadth + (k * (height - breadth)) / (marks.length - 1)}>
          {formatTick(Number(mark.toPrecision(2)))}
        </text>
      ))}
    </g>
  );
}
