import type { Solution } from '../../solvers/diagonal-sdp/instance.ts';

export interface ReliabilityAnswer extends Solution {
  readonly problem: 'reliability';
  readonly glb: number;
  readonly alpha: number;
  readonly lambda2: number;
}
