import { countOf, formatFixed } from '../../words/numbers.ts';
import type { Figure, Words } from '../problem.ts';
import type { MapAnswer } from './answer.ts';
import { FITS } from './fits.ts';
import { formatP, type GroupTest, groupFinding } from './groups/test-groups.ts';
import { itemsOf, sentenceOf, sharesPhrase, startsPhrase } from './sentence.ts';
import { distrustedNames } from './warnings.ts';

function groupFigures(test: GroupTest): Figure[] {
  return [
    ['PERMANOVA', `R² ${formatFixed(test.rSquared, 3)}, F ${formatFixed(test.f)}, p ${formatP(test.p)}`],
    ['dispersion', `F ${formatFixed(test.dispersionF)}, p ${formatP(test.dispersionP)}. ${groupFinding(test)}`],
  ];
}

export const words: Words<MapAnswer> = {
  label: 'Map',
  objective: 'Stress',
  finding({ status, answer }, posed): string | undefined {
    const { fitId, coordinates, rank } = answer;
    const items = itemsOf(posed);
    const dimensions = countOf(coordinates.cols, 'dimension');
    if (status === 'solved') {
      const what = fitId === 'ordinal' ? 'the order of the distances' : 'the distances';
      return `${items} are mapped in ${countOf(rank, 'dimension')}, and keep ${what} exactly.`;
    }
    if (status === 'feasible' && answer.shares) return `${items} are mapped on their leading principal coordinates.`;
    return status === 'local-minimum' ? `${items} are mapped with the best fit found in ${dimensions}.` : undefined;
  },
  figures({ answer }, posed): Figure[] {
    const { fitId, coordinates, shares, fit, groups } = answer;
    const figures: (Figure | false | undefined)[] = [
      [
        'fit',
        [`${FITS[fitId].name} in ${countOf(coordinates.cols, 'dimension')}`, startsPhrase(answer) ?? []]
          .flat()
          .join(', '),
      ],
      shares && ['shares', sharesPhrase(shares)],
      fit.distrusted > 0 && [
        'distrusted',
        `${countOf(fit.distrusted, 'pair')}: ${distrustedNames(answer, posed.input.labels)}`,
      ],
      ...(groups ? groupFigures(groups) : []),
      ['sentence', sentenceOf(answer, posed)],
    ];
    return figures.filter((figure) => !!figure);
  },
};
