import { type ReactElement, useId } from 'react';
import { formatNumber } from '../../words/numbers.ts';
import { Marks } from './Marks.tsx';
import type { Mark } from './marks.ts';
import { Pane } from './Pane.tsx';
import { placeLabels } from './place-labels.ts';
import { Text } from './Text.tsx';
import { multiples, pathData, type Range, roundStep, type Sheet, span, viewOf } from './view.ts';

export interface Axis {
  readonly title: string;
  readonly range: Range;
  /** `powers`: the range and the marks give exponents of ten. `counts`: only whole numbers are marked. */
  readonly scale?: 'powers' | 'counts';
}

interface ChartProps {
  x: Axis;
  /** Its title heads the chart. */
  y: Axis;
  marks: readonly Mark[];
}

function ticksOf({ range, scale }: Axis, count: number): { value: number; text: string }[] {
  const step = roundStep(Math.max(span(range) / Math.max(count, 2), scale ? 1 : 0));
  const power = (value: number): string => (value === 0 ? '1' : `$10^{${formatNumber(value)}}$`);
  return multiples(range, step).map((value) => ({
    value,
    text: scale === 'powers' ? power(value) : formatNumber(value, 7),
  }));
}

function Drawing({ sheet, x, y, marks }: ChartProps & { sheet: Sheet }): ReactElement {
  const { width, height, type } = sheet;
  const clip = useId();
  const [left, right, top, bottom] = [
    3.1 * type,
    width - 1.2 * type,
    2.3 * type,
    height - (x.title ? 2.7 : 1.6) * type,
  ];
  const view = viewOf(sheet, { x: x.range, y: y.range }, { x: [left, right], y: [top, bottom] });
  const across = ticksOf(x, (right - left) / (2.8 * type)).map((tick) => ({
    ...tick,
    at: view.toPixel([tick.value, 0])[0],
  }));
  const up = ticksOf(y, (bottom - top) / (1.25 * type)).map((tick) => ({
    ...tick,
    at: view.toPixel([0, tick.value])[1],
  }));
  const [small, margin] = [0.78 * type, 0.5 * type];
  return (
    <>
      <path d={up.map(({ at }) => `M${left} ${at}H${right}`).join('')} stroke="var(--grid)" />
      <path
        d={
          pathData([
            [left, bottom],
            [right, bottom],
          ]) + across.map(({ at }) => `M${at} ${bottom}v4`).join('')
        }
        stroke="var(--rule-strong)"
      />
      <g fill="var(--ink-soft)">
        {across.map(({ text, at }) => (
          <Text key={text} text={text} x={at} y={bottom + 0.85 * type} fontSize={small} />
        ))}
        {up.map(({ text, at }) => (
          <Text key={text} text={text} x={left - margin} y={at} fontSize={small} textAnchor="end" />
        ))}
        <Text text={x.title} x={(left + right) / 2} y={bottom + 1.9 * type} fontSize={0.85 * type} />
      </g>
      <Text text={y.title} x={0.8 * type} y={1.05 * type} fontSize={0.92 * type} textAnchor="start" fill="var(--ink)" />
      <clipPath id={clip}>
        <rect
          x={left - margin}
          y={top - margin}
          width={right - left + 2 * margin}
          height={bottom - top + 1.8 * margin}
        />
      </clipPath>
      <g clipPath={`url(#${clip})`}>
        <Marks marks={marks} labels={placeLabels(marks, view)} view={view} />
      </g>
    </>
  );
}

export function Chart(props: ChartProps): ReactElement {
  return <Pane name={props.y.title.replaceAll(/[$_^{}]/g, '')}>{(sheet) => <Drawing {...props} sheet={sheet} />}</Pane>;
}

/** The height of a value on an axis of powers; what is smaller than the axis shows lies on its floor. */
export function powerOf(value: number, { range }: Axis): number {
  return value > 10 ** range[0] ? Math.log10(value) : range[0];
}
