import type { ReactElement } from 'react';

export type Covers = (i: number, j: number) => boolean;

/** Some cells, and what they have in common. Marks differ in shape, so that they need no colour. */
export interface CellMark {
  readonly label: string;
  readonly shape: 'border' | 'dashes' | 'bar' | 'up' | 'down';
  readonly covers: Covers;
}

/** The edges between the cells that are covered and those that are not. */
export function borderOf(covers: Covers, sample: readonly number[], cell: number): string {
  const isIn = (i: number, j: number): boolean =>
    Math.min(i, j) >= 0 && Math.max(i, j) < sample.length && covers(sample[i], sample[j]);
  let path = '';
  for (let i = 0; i <= sample.length; i++) {
    for (let j = 0; j <= sample.length; j++) {
      if (isIn(i, j) !== isIn(i - 1, j)) path += `M${j * cell} ${i * cell}h${cell}`;
      if (isIn(i, j) !== isIn(i, j - 1)) path += `M${j * cell} ${i * cell}v${cell}`;
    }
  }
  return path;
}

/** What a shape draws in the cell whose corner is (x, y). */
function glyphOf(shape: CellMark['shape'], x: number, y: number, cell: number): string {
  const inset = Math.min(3, cell / 20);
  const inner = cell - 2 * inset;
  const size = Math.min(8, Math.max(cell / 5, Math.min(inner, 4)));
  switch (shape) {
    case 'border':
      return `M${x} ${y}h${size}l${-size} ${size}z`;
    case 'dashes':
      return `M${x + inset} ${y + inset}h${inner}v${inner}h${-inner}z`;
    case 'bar': {
      const [width, height] = [Math.max(0.45 * cell, Math.min(cell, 8)), Math.min(2, cell / 6)];
      return `M${x + (cell - width) / 2} ${y + Math.min(cell - inset - height, cell / 2 + 10)}h${width}v${height - 1}h${-width}z`;
    }
    case 'up':
      return `M${x + cell - inset} ${y + inset + size}h${-size}l${size / 2} ${-size}z`;
    case 'down':
      return `M${x + cell - inset} ${y + inset}h${-size}l${size / 2} ${size}z`;
  }
}

/** In cells smaller than this, a held block keeps only its border. */
const LEAST_CORNERED: number = 12;

interface CellMarksProps {
  mark: Omit<CellMark, 'label'>;
  sample: readonly number[];
  cell: number;
}

export function CellMarks({ mark: { shape, covers }, sample, cell }: CellMarksProps): ReactElement {
  let glyphs = '';
  for (const [i, row] of shape !== 'border' || cell >= LEAST_CORNERED ? sample.entries() : []) {
    for (const [j, column] of sample.entries())
      if (covers(row, column)) glyphs += glyphOf(shape, j * cell, i * cell, cell);
  }
  const width = Math.min(1, cell / 8);
  return (
    <g stroke="var(--ink)" strokeLinecap="square" fill="none">
      {shape === 'border' && <path d={borderOf(covers, sample, cell)} strokeWidth={Math.max(0.7, 1.6 * width)} />}
      <path
        d={glyphs}
        strokeWidth={width}
        strokeLinecap="butt"
        strokeDasharray={shape === 'dashes' ? `${3 * width} ${2.5 * width}` : undefined}
        fill={
          { border: 'var(--ink)', up: 'var(--ink)', down: 'var(--surface)', dashes: 'none', bar: 'var(--ink)' }[shape]
        }
      />
    </g>
  );
}

/** The cell in which each shape is drawn for a legend, and the point of that cell that is its middle. */
const SAMPLES: Readonly<Record<CellMark['shape'], readonly [cell: number, x: number, y: number]>> = {
  border: [12, 6, 6],
  dashes: [14, 7, 7],
  bar: [26, 13, 21],
  up: [40, 34, 6],
  down: [40, 34, 6],
};

export function MarkSample({ shape }: Pick<CellMark, 'shape'>): ReactElement {
  const [cell, x, y] = SAMPLES[shape];
  return (
    <g transform={`translate(${-x} ${-y})`}>
      <CellMarks mark={{ shape, covers: () => true }} sample={[0]} cell={cell} />
    </g>
  );
}
