import type { Matrix } from '../../linalg/matrix.ts';
import type { Pair } from '../../solvers/nearest-in-cone/entries.ts';
import type { SolveOptions } from '../problem.ts';
import type { Range } from './completion/gaps.ts';
import type { ChangeSizes, Diagnosis } from './diagnosis.ts';
import type { Conflict } from './held/conflict.ts';
import type { Rounding } from './rounding.ts';

/** How the entries without weight were filled. */
export interface Filling {
  /** Those that other optimal answers may fill differently. */
  readonly open: readonly Pair[];
  /** Whether they have the greatest determinant, or where that is zero the greatest product of the eigenvalues that are not. */
  readonly isCentred: boolean;
}

export interface CorrelationAnswer {
  readonly problem: 'correlation';
  readonly rank: number;
  /** The input, where the held entries conflict. */
  readonly matrix: Matrix;
  /** With the input, these pose the problem again, as rounding must. */
  readonly options: SolveOptions;
  readonly isProved: boolean;
  /** Counts of pairs. */
  readonly held: number;
  readonly filled: number;
  readonly isWeighted: boolean;
  readonly diagnosis?: Diagnosis;
  readonly changes?: ChangeSizes;
  readonly filling?: Filling;
  readonly conflict?: Conflict;
  /** These three answer the options `decimals` and `range`. */
  readonly rounding?: Rounding;
  readonly covarianceRounding?: Rounding;
  readonly range?: Range;
}

/** The answer as the page draws, describes and exports it: rounded, where that was asked for and is valid. */
export function deliveredOf(answer: CorrelationAnswer): Pick<CorrelationAnswer, 'matrix' | 'changes'> {
  return answer.rounding && 'matrix' in answer.rounding ? answer.rounding : answer;
}
