import { writeTable } from '../../formats/write/write.ts';
import type { Matrix } from '../../linalg/matrix.ts';
import {
  type Bootstrap,
  type BootstrapOptions,
  type BootstrapProgress,
  bootstrapGlb,
} from '../../problems/reliability/bootstrap.ts';
import { analyseItems, type ItemAnalysis } from '../../problems/reliability/item-analysis.ts';
import { repairCovariances } from '../../problems/reliability/repair.ts';
import type { ProblemInput } from '../../solvers/method.ts';
import type { Work } from '../protocol.ts';

export async function items(covariances: Matrix): Promise<ItemAnalysis> {
  return analyseItems(covariances);
}

export function bootstrap({
  scores,
  ...options
}: BootstrapOptions & { scores: Matrix }): Work<BootstrapProgress, Bootstrap> {
  return bootstrapGlb(scores, options);
}

/** The repaired covariances as CSV, to stand as new data. */
export async function repair(input: ProblemInput): Promise<{ text: string; notes: readonly string[] }> {
  const { matrix: values, notes } = repairCovariances(input);
  return { text: writeTable({ id: 'repaired', labels: input.labels, rowLabels: input.labels, values }, 'csv'), notes };
}
