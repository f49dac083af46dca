import type { ReactElement } from 'react';
import { Exhibit } from '../spatial/Exhibit.tsx';
import { SIDE_COLOURS } from './scene.ts';
import type { Triangle } from './triangle.ts';

export const SHAPE_NAMES: Readonly<Record<Triangle['shape'], string>> = {
  proper: 'a triangle',
  flat: 'a flat triangle',
  broken: 'a broken triangle',
  imaginary: 'a negative square',
};

const WIDTH: number = 200;
const BASELINE: number = 112;
/** Rods that would lie on each other are drawn this far apart. */
const LAYER: number = 6;

export function TriangleView({ triangle: { sides, shape, ends } }: { triangle: Triangle }): ReactElement {
  const xs = [0, sides[0], ends[0][0], ends[1][0]];
  const [least, most] = [Math.min(...xs), Math.max(...xs)];
  const scale = Math.min(150, 184 / (most - least), 86 / ends[0][1]);
  const at = (x: number, y: number, lift: number = 0): [number, number] => [
    WIDTH / 2 + scale * (x - (least + most) / 2),
    BASELINE - Math.max(scale * y, lift),
  ];
  const overshoots = ends.some(([x]) => x < -1e-3 || x > sides[0] + 1e-3);
  const lifts = shape === 'proper' ? [0, 0] : [LAYER, overshoots ? 2 * LAYER : LAYER];
  const [first, second] = [at(0, 0), at(sides[0], 0)];
  const tips = ends.map(([x, y], i) => at(x, y, lifts[i]));
  const hinges = [at(0, 0, lifts[0]), at(sides[0], 0, lifts[1])];
  const rods = [
    [first, second],
    [hinges[0], tips[0]],
    [hinges[1], tips[1]],
  ];
  const isApart = shape === 'broken' || shape === 'imaginary';
  const corners = [
    { name: '1', at: first, dx: -5, dy: 22 },
    { name: '2', at: second, dx: 5, dy: 22 },
    ...(isApart ? tips : tips.slice(1)).map((tip) => ({ name: '3', at: tip, dx: 0, dy: -10 })),
  ].map((corner, key) => ({ ...corner, key }));
  return (
    <Exhibit caption={SHAPE_NAMES[shape]}>
      <svg viewBox={`0 0 ${WIDTH} 140`} role="img" aria-label={SHAPE_NAMES[shape]}>
        {shape === 'proper' && (
          <polygon points={[first, second, tips[0]].join(' ')} fill="var(--teal)" opacity={0.14} />
        )}
        {isApart && <polyline points={tips.join(' ')} stroke="var(--bad)" strokeWidth={2} strokeDasharray="2 3" />}
        {SIDE_COLOURS.map((colour, i) => (
          <polyline key={colour} points={rods[i].join(' ')} stroke={colour} strokeWidth={4} strokeLinecap="round" />
        ))}
        {corners.map(({ name, at: [x, y], dx, dy, key }) => (
          <g key={key} fill={name === '3' && isApart ? 'var(--bad)' : 'var(--ink)'}>
            <circle cx={x} cy={y} r={4.2} stroke="var(--surface)" />
            <text x={x + dx} y={y + dy}>
              {name}
            </text>
          </g>
        ))}
      </svg>
    </Exhibit>
  );
}
