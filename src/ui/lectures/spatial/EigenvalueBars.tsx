import type { ReactElement } from 'react';
import { symmetricEigenvalues } from '../../../linalg/dense.ts';
import type { Matrix } from '../../../linalg/matrix.ts';
import { formatFixed } from '../../../words/numbers.ts';
import { Exhibit } from './Exhibit.tsx';

interface EigenvalueBarsProps {
  matrix: Matrix;
  /** Where it started: its eigenvalues stay in outline, and set the scale. */
  start: Matrix;
  /** Where that was, for the key: "at the start". */
  startName: string;
  /** The scale covers at least this. */
  range: readonly [number, number];
}

const WIDTH: number = 200;
const HEIGHT: number = 170;
const MARGIN: number = 28;
/** Below this an eigenvalue shows as negative at two decimals. */
const NEGATIVE: number = -0.005;

export function EigenvalueBars({ matrix, start, startName, range }: EigenvalueBarsProps): ReactElement {
  const [values, before] = [matrix, start].map((each) => [...symmetricEigenvalues(each)]);
  const all = [...range, ...values, ...before];
  const [least, most] = [Math.min(...all), Math.max(...all)];
  const y = (value: number): number => MARGIN + ((most - value) / (most - least)) * (HEIGHT - 2 * MARGIN);
  const bars = values.map((value, i) => ({ value, was: before[i], x: (WIDTH * (i + 0.5)) / values.length }));
  const hasMoved = bars.some(({ value, was }) => Math.abs(value - was) > -NEGATIVE);
  const bar = (x: number, value: number): string => `M${x - 17} ${y(0)}V${y(value)}h34V${y(0)}`;
  return (
    <Exhibit caption="its eigenvalues">
      <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`} role="img" aria-label={values.map((v) => formatFixed(v)).join(', ')}>
        {bars.map(({ value, was, x }) => (
          <g key={x} color={value < NEGATIVE ? 'var(--bad)' : 'var(--teal)'}>
            <path d={bar(x, was)} fill="none" stroke="var(--ink-soft)" strokeDasharray="2 3" />
            <path d={bar(x, value)} fill="currentColor" fillOpacity={0.3} stroke="currentColor" strokeWidth={1.3} />
            <text
              x={x}
              y={value < NEGATIVE ? y(0) - 6 : y(value) - 6}
              fill="currentColor"
              stroke="var(--surface)"
              strokeWidth={5}
              paintOrder="stroke"
            >
              {formatFixed(value)}
            </text>
          </g>
        ))}
        <path d={`M0 ${y(0)}H${WIDTH}`} stroke="var(--ink)" />
        {hasMoved && (
          <text x={WIDTH / 2} y={HEIGHT - 4} fill="var(--ink-soft)" fontSize="0.9em">{`dotted: ${startName}`}</text>
        )}
      </svg>
    </Exhibit>
  );
}
