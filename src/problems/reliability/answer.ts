import type { Solution } from '../../solvers/diagonal-sdp/instance.ts';
import type { ScaleFigures } from './figures.ts';
import type { FactorFit } from './omega.ts';

export interface ReliabilityAnswer extends Solution {
  readonly problem: 'reliability';
  readonly glb: number;
  readonly alpha: number;
  readonly lambda2: number;
  readonly standardisedAlpha: number;
  readonly factor?: FactorFit;
  /** How many people the user says that a matrix came from. */
  readonly people?: number;
  /** For a script: the figures of the whole, and of each scale if it asked for them. */
  readonly whole?: ScaleFigures;
  readonly scales?: readonly ScaleFigures[];
}
