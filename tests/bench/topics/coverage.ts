import { readFileSync } from 'node:fs';
import { completeRows } from '../../../src/formats/convert/to-covariances.ts';
import { fromRows, type Matrix, tabulate } from '../../../src/linalg/matrix.ts';
import { seededRandom, taskRandom } from '../../../src/linalg/random.ts';
import { sum } from '../../../src/linalg/vector.ts';
import { finish } from '../../../src/optimize/finish.ts';
import { greatestLowerBound, sumsOf } from '../../../src/problems/reliability/coefficients.ts';
import { solveErrors } from '../../../src/problems/reliability/glb.ts';
import { centred, correctedGlb, covariancesOf, errorShares } from '../../../src/problems/reliability/held-out.ts';
import { block, indices } from '../../../src/solvers/diagonal-sdp/blocks.ts';
import { printTable, printTargets } from '../support/report.ts';

const SAMPLES = 400;
const POPULATION = 100_000;
/** Half of the people give the lowest of five answers, and 4% the highest. */
const SKEWED = [0, 0.6, 1.1, 1.7];
const EVEN = [-1.5, -0.5, 0.5, 1.5];

/** People are drawn from these with replacement, so the glb of their covariances is the truth. */
function population(items: number, loadingsOf: (item: number) => number[], thresholds?: number[]) {
  const random = seededRandom(items);
  const loadings = indices(items).map(loadingsOf);
  const factors = tabulate(POPULATION, loadings[0].length, random.normal);
  const errors = loadings.map((row) => Math.sqrt(1 - row.reduce((total, x) => total + x * x, 0)));
  return tabulate(POPULATION, items, (i, j) => {
    const score = loadings[j].reduce(
      (total, x, k) => total + x * factors.data[i * factors.cols + k],
      errors[j] * random.normal(),
    );
    return thresholds ? thresholds.filter((threshold) => score > threshold).length : score;
  });
}

function personality(first: number, items: number, reversed: number[]) {
  const lines = readFileSync('src/examples/data/personality.csv', 'utf8').trim().split('\n').slice(1);
  const answers = lines.map((line) => line.split(',').slice(first, first + items));
  return completeRows(
    fromRows(answers.map((row) => row.map((x, j) => (reversed.includes(j) ? -1 : 1) * Number(x || 'NA')))),
  );
}

const rising = (item: number) => [0.4 + (0.4 * item) / 7];
const grouped = (general: number, own: number, groups: number) => (item: number) => [
  general,
  ...indices(groups).map((group) => (item % groups === group ? own : 0)),
];

const DESIGNS: [string, () => Matrix, number[]][] = [
  ['8 normal items, 1 factor', () => population(8, rising), [30, 100, 400]],
  ['8 skewed items, 1 factor', () => population(8, rising, SKEWED), [50, 200]],
  ['3 even items, 1 factor', () => population(3, (item) => [0.5 + 0.1 * item], EVEN), [30, 200]],
  ['12 skewed items, 1 + 3 factors', () => population(12, grouped(0.5, 0.45, 3), SKEWED), [60, 150, 500]],
  ['20 even items, 1 + 4 factors', () => population(20, grouped(0.4, 0.4, 4), EVEN), [50, 300]],
  ['personality E1–E5', () => personality(10, 5, [0, 1]), [50, 400]],
  ['personality N1–O5', () => personality(15, 10, [6, 9]), [100, 400]],
];

function simulate(people: Matrix, size: number, truth: number) {
  const trials = indices(SAMPLES).map((sample) => {
    const random = taskRandom(size, sample);
    const drawn = indices(size).map(() => Math.floor(random.uniform() * people.rows));
    const shares = finish(errorShares(block(people, drawn, indices(people.cols)), sample));
    const { estimate, interval } = correctedGlb(shares);
    // The plain recipe: the held-out estimate, with the standard error of one half.
    const reach = 1.96 * Math.SQRT2 * shares.standardError;
    const plain = [-reach, reach].map((step) => Math.min(1, Math.max(0, 1 - shares.heldOut + step)));
    return { shares, estimate, interval, plain };
  });
  const mean = (of: (trial: (typeof trials)[number]) => number) => sum(Float64Array.from(trials, of)) / SAMPLES;
  const judge = (key: 'interval' | 'plain') => ({
    coverage: 100 * mean((trial) => Number(trial[key][0] <= truth && truth <= trial[key][1])),
    width: mean((trial) => trial[key][1] - trial[key][0]),
  });
  const biases = [
    mean(({ shares }) => 1 - shares.fitted),
    mean(({ shares }) => 1 - shares.heldOut),
    mean(({ estimate }) => estimate),
  ];
  return { biases: biases.map((value) => value - truth), ours: judge('interval'), plain: judge('plain') };
}

export function run() {
  const results = DESIGNS.flatMap(([name, make, sizes]) => {
    const people = make();
    const covariances = covariancesOf(centred(people));
    const truth = greatestLowerBound(
      sumsOf(covariances),
      sum(solveErrors(covariances)?.theta ?? Float64Array.of(Number.NaN)),
    );
    return sizes.map((size) => ({ name, size, truth, ...simulate(people, size, truth) }));
  });
  printTable(
    `The glb's 95% interval, in ${SAMPLES} samples a row`,
    [
      'population',
      'N',
      'glb',
      'bias: sample',
      'held out',
      'corrected',
      'covers, %',
      'width',
      'plain covers, %',
      'plain width',
    ],
    results.map(({ name, size, truth, biases, ours, plain }) => [
      name,
      size,
      truth.toFixed(3),
      ...biases.map((bias) => `${bias < 0 ? '−' : '+'}${Math.abs(bias).toFixed(3)}`),
      ...[ours, plain].flatMap(({ coverage, width }) => [coverage.toFixed(1), width.toFixed(3)]),
    ]),
  );
  const average = (values: number[]) => sum(Float64Array.from(values)) / values.length;
  const coverages = results.map(({ ours }) => ours.coverage);
  printTargets('Over all the rows', [
    { name: 'mean coverage, %', measured: average(coverages), atLeast: 95 },
    { name: 'least coverage, % (95 less three standard errors)', measured: Math.min(...coverages), atLeast: 91.7 },
    {
      name: 'width over the plain width',
      measured: average(results.map(({ ours, plain }) => ours.width / plain.width)),
      atMost: 1,
    },
  ]);
}
