import type { Matrix } from '../../linalg/matrix.ts';

export interface CorrelationAnswer {
  readonly problem: 'correlation';
  readonly rank: number;
  readonly matrix: Matrix;
}
