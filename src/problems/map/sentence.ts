import { countOf, formatFixed, formatNumber, formatPercent } from '../../words/numbers.ts';
import { inWords } from '../../words/phrases.ts';
import type { Posed } from '../problem.ts';
import type { MapAnswer, Shares } from './answer.ts';
import type { FitId } from './fits.ts';
import { formatP, type GroupTest } from './groups/test-groups.ts';

const PROCEDURES: Readonly<Record<FitId, string>> = {
  metric: 'metric multidimensional scaling',
  ordinal: 'non-metric multidimensional scaling',
  robust: 'robust multidimensional scaling with an ℓ₁ loss',
  classical: 'principal coordinates analysis',
};
const OPTIMISERS: Readonly<Record<string, string>> = { lbfgs: 'L-BFGS', smacof: 'SMACOF' };

/** "20 samples" for a table of counts. */
export function itemsOf({ input, holdsCounts }: Posed): string {
  return countOf(input.labels.length, holdsCounts ? 'sample' : 'item');
}

export function formatStress(stress: number): string {
  return formatFixed(stress, 3);
}

/** "37.4% and 22.3% of the sum of the positive eigenvalues". */
export function sharesPhrase({ ofAll, ofPositive }: Shares): string {
  const shares = inWords(Array.from(ofPositive ?? ofAll, (share) => formatPercent(share)));
  return `${shares} of the sum of ${ofPositive ? 'the positive' : 'all'} eigenvalues`;
}

export function startsPhrase({ starts }: MapAnswer): string | undefined {
  return starts && starts.tried > 1 ? `reached from ${starts.reached} of ${starts.tried} starts` : undefined;
}

function outcomeOf(answer: MapAnswer): string {
  const { fitId, fit, shares, method } = answer;
  if (shares) return ` (PCoA); the ${shares.ofAll.length > 1 ? 'axes hold' : 'axis holds'} ${sharesPhrase(shares)}`;
  const details = [
    `${fitId === 'ordinal' ? 'NMDS; Kruskal’s stress' : 'stress'} = ${formatStress(fit.stress)}`,
    `${OPTIMISERS[method]}, ${startsPhrase(answer) ?? 'from classical scaling'}`,
    ...(fit.distrusted > 0 ? [`${countOf(fit.distrusted, 'pair')} flagged as outlying`] : []),
  ];
  return ` (${details.join('; ')})`;
}

export function groupSentence(test: GroupTest): string {
  const { by, names, sizes, rSquared, f, p, dispersionF, dispersionP, permutations } = test;
  const freedom = `F(${names.length - 1}, ${sizes.reduce((total, size) => total + size) - names.length})`;
  return (
    `Groups by ${by} were compared by PERMANOVA (R² = ${formatFixed(rSquared)}, pseudo-${freedom} = ${formatFixed(f)}, ` +
    `p = ${formatP(p)}; ${formatNumber(permutations)} permutations) and for dispersion about their centroids ` +
    `(${freedom} = ${formatFixed(dispersionF)}, p = ${formatP(dispersionP)}).`
  );
}

/** For a paper's methods. The page passes the groups that it has tested since the solve. */
export function sentenceOf(answer: MapAnswer, posed: Posed, groups: GroupTest | undefined = answer.groups): string {
  const { fitId, coordinates, fit } = answer;
  const { rows: n, cols: dimension } = coordinates;
  const pairs = (n * (n - 1)) / 2;
  const source = posed.distance ? `${posed.distance} distances` : 'distances';
  const asides = [
    ...(fit.knownCount < pairs ? [`${formatNumber(fit.knownCount)} of ${countOf(pairs, 'pair')}`] : []),
    ...(posed.input.weights ? ['weighted'] : []),
  ];
  const aside = asides.length > 0 ? ` (${asides.join(', ')})` : '';
  const map = `The ${source} between ${itemsOf(posed)}${aside} were mapped in ${countOf(dimension, 'dimension')} by ${PROCEDURES[fitId]}${outcomeOf(answer)}.`;
  return groups ? `${map} ${groupSentence(groups)}` : map;
}
