import { type Matrix, rowOf, tabulate, zeros } from '../../linalg/matrix.ts';
import { sum } from '../../linalg/vector.ts';
import { InputError } from '../../words/input-error.ts';
import { checkItems } from '../core/limits.ts';
import { type ValueOf, wordsFor } from '../core/options.ts';
import type { Selection } from '../meaning/columns.ts';

type Conversion = ValueOf<'conversion'>;
type Metric = ValueOf<'metric'>;

export const DEFAULT_CONVERSION: Conversion = 'gram';
export const DEFAULT_METRIC: Metric = 'euclidean';
/** The metrics for abundances. */
export const COUNT_METRICS: readonly Metric[] = ['bray-curtis', 'jaccard', 'hellinger'];
const EARTH_RADIUS_KM: number = 6371.0088;

function symmetricOf(n: number, entry: (i: number, j: number) => number): Matrix {
  const matrix = zeros(n);
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < i; j++) matrix.data[i * n + j] = matrix.data[j * n + i] = entry(i, j);
  }
  return matrix;
}

export function squaredDistancesOfSimilarities({ values, labels }: Selection, conversion: Conversion): Matrix {
  const { rows: n, data } = values;
  const largest = data.reduce((most, s) => (Number.isNaN(s) ? most : Math.max(s, most)), -Infinity);
  const self = (i: number): number => (Number.isNaN(data[i * n + i]) ? largest : data[i * n + i]);
  const convert: (s: number, i: number, j: number) => number = {
    gram: (s: number, i: number, j: number) => self(i) + self(j) - 2 * s,
    'one-minus': (s: number) => 1 - s,
    'max-minus': (s: number) => largest - s,
    'sqrt-one-minus': (s: number) => 1 - s,
    'negative-log': (s: number) => (s > 0 ? Math.log(largest / s) : Infinity),
  }[conversion];
  const isSquared = conversion === 'gram' || conversion === 'sqrt-one-minus';
  return symmetricOf(n, (i, j) => {
    const s = data[i * n + j];
    if (Number.isNaN(s)) return s;
    const converted = convert(s, i, j);
    if (converted < -1e-12 * Math.abs(largest) || converted === Infinity) {
      throw new InputError(
        `The similarity of ${labels[i]} and ${labels[j]} is ${s}, for which ${wordsFor('conversion', conversion)} is not a distance. Choose another conversion.`,
        { row: i + 1, column: j + 1 },
      );
    }
    return isSquared ? Math.max(converted, 0) : converted ** 2;
  });
}

function squaredEuclidean(p: Float64Array, q: Float64Array): number {
  let sum = 0;
  for (let k = 0; k < p.length; k++) sum += (p[k] - q[k]) ** 2;
  return sum;
}

function manhattan(p: Float64Array, q: Float64Array): number {
  let sum = 0;
  for (let k = 0; k < p.length; k++) sum += Math.abs(p[k] - q[k]);
  return sum;
}

function brayCurtis(p: Float64Array, q: Float64Array): number {
  let [apart, total] = [0, 0];
  for (let k = 0; k < p.length; k++) {
    apart += Math.abs(p[k] - q[k]);
    total += p[k] + q[k];
  }
  return apart / (total || 1);
}

/** Of what is present in either row, the share that is not in both. */
function jaccard(p: Float64Array, q: Float64Array): number {
  let [either, both] = [0, 0];
  for (let k = 0; k < p.length; k++) {
    if (p[k] > 0 || q[k] > 0) either++;
    if (p[k] > 0 && q[k] > 0) both++;
  }
  return (either - both) / (either || 1);
}

/** The samples in which nothing was counted. */
export function emptyRows(counts: Matrix): number[] {
  return Array.from({ length: counts.rows }, (_, i) => i).filter((i) => rowOf(counts, i).every((x) => x === 0));
}

function rootsOfShares(counts: Matrix): Matrix {
  const totals = Float64Array.from({ length: counts.rows }, (_, i) => sum(rowOf(counts, i)) || 1);
  return tabulate(counts.rows, counts.cols, (i, j) => Math.sqrt(counts.data[i * counts.cols + j] / totals[i]));
}

function greatCircle(p: Float64Array, q: Float64Array): number {
  const radians = Math.PI / 180;
  const haversine = (degrees: number): number => Math.sin((degrees * radians) / 2) ** 2;
  const h = haversine(p[0] - q[0]) + Math.cos(p[0] * radians) * Math.cos(q[0] * radians) * haversine(p[1] - q[1]);
  return 2 * EARTH_RADIUS_KM * Math.asin(Math.sqrt(Math.min(h, 1)));
}

function standardised({ rows, cols, data }: Matrix): Matrix {
  const deviations = Array.from({ length: cols }, (_, j) => {
    const column = Float64Array.from({ length: rows }, (_, i) => data[i * cols + j]);
    const mean = column.reduce((sum, x) => sum + x, 0) / rows;
    return Math.sqrt(column.reduce((sum, x) => sum + (x - mean) ** 2, 0) / (rows - 1));
  });
  return tabulate(rows, cols, (i, j) => data[i * cols + j] / (deviations[j] || 1));
}

function onUnitSphere({ values, rowLabels }: Selection): Matrix {
  const lengths = rowLabels.map((_, i) => Math.hypot(...rowOf(values, i)));
  const origin = lengths.indexOf(0);
  if (origin >= 0) {
    throw new InputError(`Point ${rowLabels[origin]} is all zero, so it has no cosine distance.`, { row: origin + 1 });
  }
  return tabulate(values.rows, values.cols, (i, j) => values.data[i * values.cols + j] / lengths[i]);
}

function refuseCoordinate({ values, labels, rowLabels }: Selection, at: number, fault: string): void {
  if (at < 0) return;
  const [i, j] = [Math.floor(at / values.cols), at % values.cols];
  throw new InputError(`Coordinate ${labels[j]} of point ${rowLabels[i]} ${fault}.`, { row: i + 1, column: j + 1 });
}

function latitudeFirst(points: Selection): Matrix {
  const { values, labels } = points;
  if (values.cols !== 2) {
    throw new InputError(`Great circles need two columns, latitude and longitude; there are ${values.cols}.`);
  }
  const latitude = /^(lon|lng|x$)/i.test(labels[0]) ? 1 : 0;
  const beyondPole = values.data.findIndex((x, at) => at % 2 === latitude && Math.abs(x) > 90);
  refuseCoordinate(points, beyondPole, 'is not a latitude between −90 and 90');
  return tabulate(values.rows, 2, (i, j) => values.data[2 * i + (j ^ latitude)]);
}

export function squaredDistancesOfPoints(points: Selection, metric: Metric): Matrix {
  const { values } = points;
  checkItems(values.rows);
  refuseCoordinate(points, values.data.findIndex(Number.isNaN), 'is missing');
  if (COUNT_METRICS.includes(metric)) {
    const negative = values.data.findIndex((x) => x < 0);
    refuseCoordinate(points, negative, `is negative, and ${wordsFor('metric', metric)} needs abundances`);
  }
  const between = (matrix: Matrix, squared: (p: Float64Array, q: Float64Array) => number): Matrix => {
    const rows = points.rowLabels.map((_, i) => rowOf(matrix, i));
    return symmetricOf(rows.length, (i, j) => squared(rows[i], rows[j]));
  };
  switch (metric) {
    case 'euclidean':
      return between(values, squaredEuclidean);
    case 'standardised':
      return between(standardised(values), squaredEuclidean);
    case 'manhattan':
      return between(values, (p, q) => manhattan(p, q) ** 2);
    case 'chebyshev':
      return between(values, (p, q) => p.reduce((most, x, k) => Math.max(most, Math.abs(x - q[k])), 0) ** 2);
    case 'cosine':
      return between(onUnitSphere(points), (p, q) => (squaredEuclidean(p, q) / 2) ** 2);
    case 'bray-curtis':
      return between(values, (p, q) => brayCurtis(p, q) ** 2);
    case 'jaccard':
      return between(values, (p, q) => jaccard(p, q) ** 2);
    case 'hellinger':
      return between(rootsOfShares(values), squaredEuclidean);
    case 'great-circle':
      return between(latitudeFirst(points), (p, q) => greatCircle(p, q) ** 2);
  }
}
