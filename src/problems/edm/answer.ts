import type { Matrix } from '../../linalg/matrix.ts';

export interface EdmAnswer {
  readonly problem: 'edm';
  /** The embedding dimension. */
  readonly rank: number;
  readonly squaredDistances: Matrix;
  /** One row an item, centred, on all `rank` principal axes. */
  readonly coordinates: Matrix;
}
