import type { Matrix } from '../../linalg/matrix.ts';
import type { Warning } from '../../words/warning.ts';
import type { MetadataColumn } from '../core/reading.ts';
import type { MissingRule } from './to-covariances.ts';

/** A reading as the symmetric matrix that a solver sees, with what was done on the way. */
export interface Converted {
  readonly input: { readonly matrix: Matrix; readonly labels: readonly string[]; readonly weights?: Matrix };
  readonly notes: readonly string[];
  readonly warnings?: readonly Warning[];
  /** The columns of the reading that were kept, counted from 0. */
  readonly items: number[];
  /** The kept columns of a table of scores, reversed where asked. */
  readonly scores?: Matrix;
  readonly people?: number;
  readonly missing?: MissingRule;
  /** The reading's groups, in the order of the input's items. */
  readonly groups?: readonly MetadataColumn[];
  /** The name of the metric between the rows of a table: "Bray–Curtis". */
  readonly distance?: string;
  /** Places among the kept columns. */
  readonly reversed?: readonly number[];
}
