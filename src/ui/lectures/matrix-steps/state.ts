import { type ZodType, z } from 'zod';
import { type Matrix, tabulate } from '../../../linalg/matrix.ts';
import { type Cone, centredCone, semidefiniteCone } from '../../../solvers/nearest-in-cone/cones.ts';

export type Kind = 'distances' | 'correlations';

/** Each kind keeps its own cells: the triangle below the diagonal, row after row. */
export interface State extends Readonly<Record<Kind, readonly number[]>> {
  readonly kind: Kind;
}

/** How the cells of one kind become a problem. */
export interface Posing {
  readonly problem: 'edm' | 'correlation';
  readonly range: readonly [least: number, most: number];
  readonly diagonal: number;
  /** What the cells of a new item hold. */
  readonly filler: number;
  /** The methods see the matrix times this. */
  readonly factor: number;
  coneOf(n: number): Cone;
  /** From a cell to the matrix's entry, and back. */
  entryOf(cell: number): number;
  cellOf(entry: number): number;
}

export const POSINGS: Readonly<Record<Kind, Posing>> = {
  distances: {
    problem: 'edm',
    range: [0, 1e6],
    diagonal: 0,
    filler: 3,
    factor: -1 / 2,
    coneOf: centredCone,
    entryOf: (distance) => distance ** 2,
    cellOf: Math.sqrt,
  },
  correlations: {
    problem: 'correlation',
    range: [-2, 2],
    diagonal: 1,
    filler: 0,
    factor: 1,
    coneOf: semidefiniteCone,
    entryOf: (correlation) => correlation,
    cellOf: (correlation) => correlation,
  },
};

export const NAMES: string = 'ABCDE';
export const SIZES: readonly number[] = [3, 4, 5];

/** The place among the cells of the entry in this row and an earlier column. */
export const cellAt = (row: number, column: number): number => (row * (row - 1)) / 2 + column;
export const sizeOf = (cells: readonly number[]): number => (1 + Math.sqrt(1 + 8 * cells.length)) / 2;

export function matrixOf(kind: Kind, cells: readonly number[]): Matrix {
  const { diagonal, entryOf } = POSINGS[kind];
  const n = sizeOf(cells);
  return tabulate(n, n, (i, j) => (i === j ? diagonal : entryOf(cells[cellAt(Math.max(i, j), Math.min(i, j))])));
}

function cellsSchema({ range: [least, most] }: Posing): ZodType<number[]> {
  return z.array(z.number().min(least).max(most)).refine((cells) => SIZES.includes(sizeOf(cells)));
}

export const schema: ZodType<State> = z.object({
  kind: z.enum(['distances', 'correlations']),
  distances: cellsSchema(POSINGS.distances),
  correlations: cellsSchema(POSINGS.correlations),
});
