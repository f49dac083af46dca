import { labelOf } from '../../solvers/checks.ts';
import type { ProblemInput } from '../../solvers/method.ts';
import { axisSquares } from '../../solvers/nearest-in-cone/axes.ts';
import { countOf, formatNumber } from '../../words/numbers.ts';
import { listed } from '../../words/phrases.ts';
import type { Warning } from '../../words/warning.ts';
import type { CorrelationAnswer } from './answer.ts';
import { type HeldGroup, involvedItems } from './held/analysis.ts';
import type { Conflict } from './held/conflict.ts';
import { isBlock } from './held/graph.ts';

export function conflictWords(conflict: Conflict, input: ProblemInput, floor: number): string {
  const { items, pairs, margin } = conflict;
  const name = (item: number): string => labelOf(input, item);
  const least = `an eigenvalue of ${formatNumber(margin + floor, 3)} or less`;
  const evidence = floor > 0 ? `${least}, below the floor of ${formatNumber(floor)}` : least;
  if (pairs.length === 1) {
    return `The held entry for ${items.map(name).join(' and ')} cannot stay: any matrix with it has ${evidence}.`;
  }
  const which = isBlock(conflict)
    ? `among ${listed(items.map(name))}`
    : `for ${listed(pairs.map((pair) => pair.map(name).join('–')))}`;
  return `The ${countOf(pairs.length, 'held entry', 'held entries')} ${which} contradict each other: any matrix with them has ${evidence}.`;
}

export function singularNotes(groups: readonly HeldGroup[], input: ProblemInput, floor: number): string[] {
  const bound = groups.flatMap(({ items, nulls }) => involvedItems(nulls).map((place) => items[place]));
  if (bound.length === 0) return [];
  const names = listed(bound.map((item) => labelOf(input, item)));
  return [
    floor > 0
      ? `The held entries among ${names} have an eigenvalue at the floor, so the result has one too.`
      : `The held entries make ${names} linearly dependent, so every valid result is singular.`,
  ];
}

/** Below this, the multiplier that would prove an answer can be too large for the arithmetic. */
const NEARLY_SINGULAR: number = 1e-7;

/** Why a run may have stalled. */
export function nearlySingularWarnings(groups: readonly HeldGroup[], input: ProblemInput): Warning[] {
  const tight = groups.find(({ anchor }) => axisSquares(anchor).some((square) => square < NEARLY_SINGULAR));
  if (!tight) return [];
  const names = listed(tight.items.map((item) => labelOf(input, item)));
  const text = `The held entries among ${names} are almost singular, but not quite, so the gap could not be closed. The result is valid and keeps them. If they were rounded from a singular matrix, give all their digits.`;
  return [{ id: 'nearly-singular', text }];
}

export function warningsOf(answer: CorrelationAnswer): Warning[] {
  const { options, isProved, filling, rounding, covarianceRounding, range } = answer;
  const warnings: Warning[] = [];
  // Of covariances, it is their own units that were asked to be rounded.
  const asked = covarianceRounding ?? rounding;
  if (asked && 'fault' in asked) warnings.push({ id: 'rounding', text: asked.fault });
  else if (rounding && 'fault' in rounding)
    warnings.push({ id: 'rounding', text: `${rounding.fault} The covariances have one.` });
  if (options.decimals !== undefined && !isProved) {
    warnings.push({ id: 'rounding', text: 'The result is not proved to be the nearest, and was not rounded.' });
  }
  if (filling && !filling.isCentred) {
    warnings.push({
      id: 'filling',
      text: 'The missing entries have valid values, but the search for those of greatest determinant did not finish.',
    });
  }
  if (range && !range.isWhole) {
    warnings.push({ id: 'range', text: 'The search for the range did not finish, so the true range may be wider.' });
  }
  return warnings;
}
