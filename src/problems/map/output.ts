import type { Matrix } from '../../linalg/matrix.ts';
import type { Output } from '../problem.ts';
import {
  changeTable,
  difference,
  figureTable,
  forReading,
  fromColumns,
  itemTable,
  offer,
  type ResultTable,
  squareTable,
} from '../result-tables.ts';
import type { MapAnswer, Shares } from './answer.ts';
import { withoutPairs } from './data.ts';
import { FITS, type FitId } from './fits.ts';
import type { GroupTest } from './groups/test-groups.ts';
import { distancesBetween } from './instance.ts';
import { sentenceOf } from './sentence.ts';
import { distrustedPairs, pairName } from './warnings.ts';

function axisNames(count: number, fit: FitId): string[] {
  return Array.from({ length: count }, (_, k) => `${FITS[fit].axisWord} ${k + 1}`);
}

function sharesTable({ eigenvalues, ofAll, ofPositive }: Shares): ResultTable {
  const columns = {
    eigenvalue: eigenvalues,
    ...(ofPositive && { 'share of positive': ofPositive }),
    'share of all': ofAll,
  };
  return forReading(
    offer('eigenvalues', 'Eigenvalues and shares', () =>
      fromColumns('axis', axisNames(ofAll.length, 'classical'), columns),
    ),
  );
}

export function groupTable({ rSquared, f, p, dispersionF, dispersionP, permutations }: GroupTest): ResultTable {
  const figures = {
    'R²': rSquared,
    'pseudo-F': f,
    p,
    'dispersion F': dispersionF,
    'dispersion p': dispersionP,
    permutations,
  };
  return forReading(offer('groups', 'Tests of the groups', () => figureTable(figures)));
}

function distrustedTable(answer: MapAnswer, labels: readonly string[]): ResultTable {
  const pairs = distrustedPairs(answer);
  const names = pairs.map((pair) => pairName(pair, labels));
  const columns = { given: pairs.map(({ given }) => given), 'on the map': pairs.map(({ fitted }) => fitted) };
  return forReading(offer('distrusted', 'Distrusted pairs', () => fromColumns('pair', names, columns)));
}

export const output: Output<MapAnswer> = {
  fields(answer, posed): object {
    const { fitId, coordinates, starts = { tried: 1, reached: 1 }, shares, groups, leftOut } = answer;
    const { labels, matrix } = posed.input;
    const distrusted = distrustedPairs(answer).map(({ i, j, given, fitted }) => ({
      pair: [labels[i], labels[j]],
      given,
      fitted,
    }));
    return {
      fit: fitId,
      coordinates,
      ...(shares
        ? {
            eigenvalues: shares.eigenvalues,
            shares: shares.ofAll,
            ...(shares.ofPositive && { sharesOfPositive: shares.ofPositive }),
          }
        : { starts }),
      ...(fitId === 'robust' && { distrusted }),
      ...(groups && {
        groups: {
          rSquared: groups.rSquared,
          f: groups.f,
          p: groups.p,
          dispersionF: groups.dispersionF,
          dispersionP: groups.dispersionP,
        },
      }),
      sentence: sentenceOf(answer, posed),
      input: withoutPairs(matrix, leftOut),
    };
  },
  matrix: ({ coordinates }) => distancesBetween(coordinates),
  tables(answer, { input: { matrix, labels } }): ResultTable[] {
    const { coordinates, fit, shares, groups } = answer;
    const solved = (): Matrix => distancesBetween(coordinates);
    return [
      offer('coordinates', 'Coordinates on all axes', () => ({
        labels: axisNames(coordinates.cols, answer.fitId),
        rowLabels: labels,
        values: coordinates,
      })),
      squareTable('result', 'Distances on the map', labels, solved),
      changeTable(labels, () => difference(solved(), matrix)),
      itemTable(labels, () => ({ 'rms error': fit.itemErrors, 'share of the misfit': fit.itemShares })),
      ...(shares ? [sharesTable(shares)] : []),
      ...(fit.distrusted > 0 ? [distrustedTable(answer, labels)] : []),
      ...(groups ? [groupTable(groups)] : []),
    ];
  },
};
