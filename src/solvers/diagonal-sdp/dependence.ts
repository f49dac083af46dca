import { listed, quoted } from '../../words/phrases.ts';
import type { Warning } from '../../words/warning.ts';
import type { ProblemInput } from '../method.ts';
import type { DiagonalProof } from './certificate.ts';
import { type DiagonalData, NEARLY_DEPENDENT } from './data.ts';
import type { Reduction } from './reduction.ts';

/** An allowance above this share of the variances can keep the gap open. */
const LEAST_DOUBT: number = 1e-12;

function varyingHeld({ held }: Reduction, { matrix }: ProblemInput): number[] {
  return held.filter((i) => matrix.data[i * (matrix.rows + 1)] > 0);
}

function named(items: readonly number[], { labels }: ProblemInput): string {
  return listed(items.map((i) => quoted(labels[i])));
}

export function singularNote(reduction: Reduction, input: ProblemInput): string[] {
  const varying = varyingHeld(reduction, input);
  if (varying.length === 0) return [];
  if (reduction.free.length === 0) {
    return [
      'The matrix is singular and every item is a combination of the others, so no variance can be lowered. ' +
        'The likely cause is fewer people than items, a total score among the items, or a repaired matrix.',
    ];
  }
  return [
    `The matrix is singular: ${named(varying, input)} are combinations of one another, ` +
      'as duplicates are, so their variances cannot be lowered.',
  ];
}

/** Why a run stalled, if nearly dependent items are the cause. */
export function dependenceWarnings(
  reduction: Reduction,
  data: DiagonalData,
  { dual }: DiagonalProof,
  input: ProblemInput,
): Warning[] {
  const isUndecided = data.allowance(dual) > LEAST_DOUBT * data.trace;
  const near = reduction.free.filter(
    (_, k) => data.ceilings[k] < NEARLY_DEPENDENT * data.matrix.data[k * (data.n + 1)],
  );
  const items = isUndecided ? varyingHeld(reduction, input) : near;
  if (items.length === 0) return [];
  const effect = isUndecided ? 'the last digits of the data decide the answer' : 'rounding stops this method';
  const text = `${named(items, input)} are so nearly combinations of one another that ${effect}. Leave one of them out.`;
  return [{ id: 'nearly-dependent', text }];
}
