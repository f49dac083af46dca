import { countOf, formatNumber } from '../../words/numbers.ts';
import { listed } from '../../words/phrases.ts';
import type { Warning } from '../../words/warning.ts';
import type { MapAnswer } from './answer.ts';
import type { Fit, FittedPair } from './fit.ts';
import { pairText } from './leave-out.ts';

/** An ordinal stress below this is suspect. */
const NEAR_ZERO: number = 0.01;
/** A pair has collapsed if it is drawn at under this share of its size. So many of the pairs make a map degenerate. */
const COLLAPSED: number = 0.1;
const COLLAPSED_SHARE: number = 0.1;
/** Order alone does not fix the places of up to so many items for each dimension (Kruskal and Wish). */
const ITEMS_PER_DIMENSION: number = 4;

function whyDegenerate({ stress, shepard }: Fit, n: number, dimension: number): string | undefined {
  if (stress >= NEAR_ZERO) return undefined;
  const isFaithful = shepard.every(({ given, fitted }) => Math.abs(fitted - given) <= COLLAPSED * given);
  if (isFaithful) return undefined;
  if (new Set(shepard.map(({ given }) => given)).size <= 2)
    return 'the distances take too few values to order the pairs';
  const collapsed = shepard.filter(({ given, fitted }) => fitted < COLLAPSED * given);
  if (collapsed.length >= COLLAPSED_SHARE * shepard.length) {
    return 'items that differ have collapsed onto each other, as they do when a group or an outlier is far from all the rest';
  }
  if (n > ITEMS_PER_DIMENSION * dimension) return undefined;
  return `${countOf(n, 'item')} are too few for their order to fix a map in ${countOf(dimension, 'dimension')}`;
}

function degenerateWarnings({ fitId, fit, coordinates }: MapAnswer): Warning[] {
  const why = fitId === 'ordinal' && whyDegenerate(fit, coordinates.rows, coordinates.cols);
  if (!why) return [];
  const text = `This ordinal map is degenerate, and its stress near 0 is no sign of a good one: ${why}. A metric fit keeps the sizes of the distances.`;
  return [{ id: 'degenerate-map', text, mend: { label: 'Use metric MDS', settings: { fit: 'metric' } } }];
}

export function pairName({ i, j }: Pick<FittedPair, 'i' | 'j'>, labels: readonly string[]): string {
  return `${labels[i]}–${labels[j]}`;
}

function dominantWarnings({ fitId, fit, leftOut }: MapAnswer, labels: readonly string[]): Warning[] {
  if (fitId === 'robust' || !fit.isDominated) return [];
  const [worst] = fit.worstPairs;
  const name = pairName(worst, labels);
  const text =
    `One pair dominates the misfit: ${name} is given as ${formatNumber(worst.given)}, and is ` +
    `${formatNumber(worst.fitted, 3)} on the map. If it is a typo, leave it out or use the robust fit.`;
  const leaveOut = [...leftOut, [worst.i, worst.j] as const].map((pair) => pairText(pair, labels));
  return [{ id: 'dominant-pair', text, mend: { label: `Leave out ${name}`, settings: { leaveOut } } }];
}

export function mapWarnings(answer: MapAnswer, labels: readonly string[]): Warning[] {
  const degenerate = degenerateWarnings(answer);
  return degenerate.length > 0 ? degenerate : dominantWarnings(answer, labels);
}

export function distrustedPairs({ fit }: MapAnswer): readonly FittedPair[] {
  return fit.worstPairs.slice(0, fit.distrusted);
}

export function distrustedNames(answer: MapAnswer, labels: readonly string[]): string {
  return listed(distrustedPairs(answer).map((pair) => pairName(pair, labels)));
}
