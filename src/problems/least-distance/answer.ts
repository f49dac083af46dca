import type { Solution } from '../../solvers/diagonal-sdp/instance.ts';

export interface LeastDistanceAnswer extends Omit<Solution, 'theta'> {
  readonly problem: 'least-distance';
}
