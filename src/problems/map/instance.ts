import { type Matrix, transposed } from '../../linalg/matrix.ts';
import { scaled, sum } from '../../linalg/vector.ts';
import { type Certificate, relativeGap } from '../../optimize/iterate.ts';
import { countAbove } from '../../optimize/psd-projection.ts';
import { type Instance, LEADING_AXES, type MethodCard, type Picture, type ProblemInput } from '../../solvers/method.ts';
import { axisSquares, coordinatesOf, principalAxes } from '../../solvers/nearest-in-cone/axes.ts';
import { uniquenessWarnings } from '../../solvers/points/uniqueness.ts';
import { countOf } from '../../words/numbers.ts';
import type { Warning } from '../../words/warning.ts';
import { squaredDistancesOf } from '../edm/misfit.ts';
import type { SolveOptions } from '../problem.ts';
import type { MapAnswer, Shares } from './answer.ts';
import { leftOutOf, type MapData, type MapPoint, mapData } from './data.ts';
import { measureFit } from './fit.ts';
import { chosenGroups } from './groups/choose.ts';
import { mapWarnings } from './warnings.ts';

/** No stress is below 0, which is the only bound: just an exact fit is proved. */
export type MapProof = Certificate & MapPoint;

/** An axis below this share of the first is rounding. */
const NO_LENGTH: number = 1e-14;

export function distancesBetween(coordinates: Matrix): Matrix {
  const squared = squaredDistancesOf(transposed(coordinates));
  return { ...squared, data: squared.data.map(Math.sqrt) };
}

function sharesOf({ values, trace }: NonNullable<MapPoint['spectrum']>, data: MapData): Shares {
  const own = Float64Array.from({ length: data.dimension }, (_, k) => Math.max(0, values[k] ?? 0));
  const isWhole = values.length === data.distances.rows - 1;
  return {
    eigenvalues: scaled(values, data.pairs.scale ** 2),
    ofAll: scaled(own, 1 / (trace || 1)),
    ofPositive: isWhole ? scaled(own, 1 / (sum(values.filter((value) => value > 0)) || 1)) : undefined,
  };
}

/** On principal axes. An ordinal map has no size of its own, and is given that of the data: Σwd² = Σwδ². */
function presented({ fit, pairs: { list, squares } }: MapData, axes: Matrix): Matrix {
  const principal = principalAxes(axes);
  if (fit !== 'ordinal') return principal;
  const own = list.stress(principal, 0, Infinity, new Float64Array(axes.data.length));
  scaled(principal.data, Math.sqrt(squares / (own || 1)), principal.data);
  return principal;
}

function certifier(data: MapData): (point: MapPoint) => MapProof {
  const gradient = new Float64Array(data.dimension * data.distances.rows);
  const known = new WeakMap<Matrix, Certificate & { axes: Matrix }>();
  return (point) => {
    let proof = known.get(point.axes);
    if (!proof) {
      const axes = presented(data, point.axes);
      const objective = Math.sqrt(data.stress(axes, gradient).value);
      const merit = data.loss === data.stress ? undefined : data.loss(axes, gradient).value;
      proof = { axes, objective, merit, bound: 0, gap: relativeGap(objective, 0, 1) };
      known.set(point.axes, proof);
    }
    return { ...point, ...proof };
  };
}

function notesOn({ labels: { length: n }, weights }: ProblemInput): string[] {
  const cells = weights?.data.reduce((count, weight, at) => count + Number(weight === 0 && at % (n + 1) > 0), 0);
  return cells ? [`${countOf(cells / 2, 'pair has', 'pairs have')} a weight of 0, and no part in the fit.`] : [];
}

export function mapInstance(
  input: ProblemInput,
  options: SolveOptions,
  method: MethodCard,
): Instance<MapData, MapPoint, MapProof, MapAnswer> {
  const data = mapData(input, options);
  const { scale } = data.pairs;
  const leftOut = leftOutOf(options, input.labels);
  // Bad groups are refused now, and not after the solve.
  chosenGroups(input, options);
  const rankOf = (squares: Float64Array): number => countAbove(squares, NO_LENGTH * squares[0]);

  return {
    data,
    notes: notesOn(input),
    dimension: data.dimension,
    certify: certifier(data),
    picture(_, { axes }): Picture {
      const squares = axisSquares(axes);
      const none = new Float64Array(0);
      const coordinates = coordinatesOf(axes, scale, LEADING_AXES);
      return { rank: rankOf(squares), spectrum: scaled(squares, scale ** 2), diagonal: none, cone: none, coordinates };
    },
    matrix: ({ axes }) => distancesBetween(coordinatesOf(axes, scale)),
    answer: (proof) => ({
      problem: 'map',
      fitId: data.fit,
      method: method.id,
      rank: rankOf(axisSquares(proof.axes)),
      coordinates: coordinatesOf(proof.axes, scale),
      fit: measureFit(data, proof.axes),
      leftOut,
      starts: proof.tally,
      shares: proof.spectrum && sharesOf(proof.spectrum, data),
    }),
    warnings(proof, status, answer): Warning[] {
      if (status !== 'solved' && status !== 'local-minimum' && status !== 'feasible') return [];
      return [
        ...mapWarnings(answer, input.labels),
        ...(!data.isComplete ? uniquenessWarnings(data.distances, proof.axes, data.dimension, input.labels) : []),
      ];
    },
  };
}
