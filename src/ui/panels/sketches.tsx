import { extent, max, range } from 'd3-array';
import type { ReactElement } from 'react';
import type { Example } from '../../examples/catalogue.ts';
import type { Matrix } from '../../linalg/matrix.ts';
import { onAxes, withSteadySigns } from './embedding/axes.ts';
import { oriented } from './embedding/orientation.ts';

/** The box of a gallery card's picture. */
const [WIDTH, HEIGHT, MARGIN]: readonly number[] = [240, 132, 16];
/** So few points make a shape only when they are joined. */
const JOINED_UP_TO: number = 6;

/** Each point's two nearest neighbours, which is enough to suggest a network. */
function neighbourPairs({ rows: n, data }: Matrix): [number, number][] {
  return range(n).flatMap((i) => {
    const others = range(n)
      .filter((j) => j !== i)
      .sort((a, b) => data[i * n + a] - data[i * n + b]);
    return others.slice(0, n <= JOINED_UP_TO ? n : 2).map((j): [number, number] => [i, j]);
  });
}

export function MapSketch({
  example,
  coordinates,
  distances,
}: {
  example: Example;
  coordinates: Matrix;
  distances: Matrix;
}): ReactElement {
  const points = oriented(withSteadySigns(onAxes(coordinates, [0, 1]), undefined), {
    flipped: false,
    rotation: 0,
  });
  const [[left = 0, right = 0], [low = 0, high = 0]] = [0, 1].map((axis) => extent(points, (point) => point[axis]));
  const scale = Math.min((WIDTH - 2 * MARGIN) / (right - left), (HEIGHT - 2 * MARGIN) / (high - low));
  const spots = points.map(([x, y]) => [
    WIDTH / 2 + scale * (x - (left + right) / 2),
    HEIGHT / 2 - scale * (y - (low + high) / 2),
  ]);
  const pairs = example.bonds ?? neighbourPairs(distances);
  return (
    <g stroke="var(--blue)" strokeLinecap="round">
      <path d={pairs.map(([i, j]) => `M${spots[i]}L${spots[j]}`).join('')} opacity={0.4} strokeWidth={1.2} />
      <path d={spots.map((spot) => `M${spot}h0`).join('')} strokeWidth={spots.length > JOINED_UP_TO ? 5.5 : 8} />
    </g>
  );
}

export function BarSketch({
  values,
  bounds,
  colour,
}: {
  values: Float64Array;
  bounds: Float64Array;
  colour: string;
}): ReactElement {
  const pitch = Math.min(30, (WIDTH - 2 * MARGIN) / values.length);
  const scale = (HEIGHT - 2 * MARGIN) / (max(bounds) ?? 1);
  const bars = (heights: Float64Array): string =>
    Array.from(
      heights,
      (height, i) => `M${WIDTH / 2 + (i + 0.5 - values.length / 2) * pitch} ${HEIGHT - MARGIN}v${-scale * height}`,
    ).join('');
  return (
    <g strokeWidth={0.68 * pitch}>
      <path d={bars(bounds)} stroke="var(--rule-strong)" opacity={0.4} />
      <path d={bars(values)} stroke={colour} opacity={0.85} />
    </g>
  );
}

export function CellSketch({ matrix: { rows: n, data } }: { matrix: Matrix }): ReactElement {
  const cell = (HEIGHT - 2 * MARGIN) / n;
  return (
    <g transform={`translate(${(WIDTH - n * cell) / 2} ${MARGIN})`}>
      {range(n * n).map((at) => (
        <rect
          key={at}
          x={(at % n) * cell}
          y={Math.floor(at / n) * cell}
          width={cell - 1}
          height={cell - 1}
          fill={data[at] > 0 ? 'var(--blue)' : 'var(--vermilion)'}
          opacity={Math.abs(data[at])}
        />
      ))}
    </g>
  );
}
