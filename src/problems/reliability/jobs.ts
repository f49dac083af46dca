import { writeTable } from '../../formats/write/write.ts';
import type { Matrix } from '../../linalg/matrix.ts';
import type { ProblemInput } from '../../solvers/method.ts';
import { type Bootstrap, type BootstrapOptions, type BootstrapProgress, bootstrapGlb } from './bootstrap.ts';
import { analyseItems, type ItemAnalysis } from './item-analysis.ts';
import { repairCovariances } from './repair.ts';

export { glbIfDropped } from './item-analysis.ts';

export async function items(covariances: Matrix): Promise<ItemAnalysis> {
  return analyseItems(covariances);
}

export function bootstrap({
  scores,
  ...options
}: BootstrapOptions & { scores: Matrix }): Generator<BootstrapProgress | undefined, Bootstrap> {
  return bootstrapGlb(scores, options);
}

/** The repaired covariances as CSV, to stand as new data. */
export async function repair(input: ProblemInput): Promise<{ text: string; notes: readonly string[] }> {
  const { matrix: values, notes } = repairCovariances(input);
  return { text: writeTable({ id: 'repaired', labels: input.labels, rowLabels: input.labels, values }, 'csv'), notes };
}
