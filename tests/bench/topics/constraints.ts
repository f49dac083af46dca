import { copyOf, tabulate } from '../../../src/linalg/matrix.ts';
import { seededRandom } from '../../../src/linalg/random.ts';
import { solve } from '../../../src/problems/run.ts';
import { inputOf, MATRICES } from '../support/inputs.ts';
import { duration, figure, printTable, printTargets } from '../support/report.ts';
import { median, timed } from '../support/timing.ts';

const N = 500;
const BLOCK = 50;

/** The usual invalid matrix, but that its first block holds the correlations of a real sample. */
function withValidBlock() {
  const matrix = copyOf(MATRICES.correlation(N));
  const { data } = MATRICES.reliability(BLOCK);
  for (let i = 0; i < BLOCK; i++) {
    for (let j = 0; j < BLOCK; j++) {
      matrix.data[i * N + j] = data[i * BLOCK + j] / Math.sqrt(data[i * (BLOCK + 1)] * data[j * (BLOCK + 1)]);
    }
  }
  return matrix;
}

function symmetricDraws(draw: (uniform: number) => number) {
  const { uniform } = seededRandom(1);
  const { data } = tabulate(N, N, () => draw(uniform()));
  return tabulate(N, N, (i, j) => data[Math.max(i, j) * N + Math.min(i, j)]);
}

export function run() {
  const input = inputOf(withValidBlock());
  const gaps = symmetricDraws((u) => (u < 0.05 ? Number.NaN : 0));
  const cases = [
    { name: 'plain', input },
    { name: `a held block of ${BLOCK}`, input, options: { hold: [`1-${BLOCK}`] }, atMost: 3 },
    { name: 'weights from 0.2 to 5', input: { ...input, weights: symmetricDraws((u) => 0.2 * 25 ** u) }, atMost: 15 },
    { name: '5% missing', input: inputOf({ ...gaps, data: gaps.data.map((gap, at) => gap + input.matrix.data[at]) }) },
    { name: 'valid at 3 decimals', input, options: { decimals: 3 } },
  ];
  // Round by round, so that a change in the machine's load falls on all alike.
  const rounds = [0, 1, 2].map(() => cases.map((each) => timed(() => solve('correlation', each.input, each.options))));
  const rows = cases.map(({ name, atMost }, k) => {
    const { value } = rounds[0][k];
    if (value.status !== 'solved') throw new Error(`${name}: ${value.status}`);
    const seconds = median(rounds.map((round) => round[k].seconds));
    return {
      name,
      atMost,
      value,
      seconds,
      measured: median(rounds.map((round) => round[k].seconds / round[0].seconds)),
    };
  });
  printTable(
    `Constrained correlations at n = ${N}`,
    ['problem', 'method', 'time', 'eigendecompositions', '÷ plain'],
    rows.map(({ name, value, seconds, measured }) => [
      name,
      value.method,
      duration(seconds),
      value.counts.eigendecompositions,
      figure(measured),
    ]),
  );
  printTargets(
    'Targets for constrained correlations',
    rows.flatMap(({ name, measured, atMost }) => (atMost ? [{ name: `${name} ÷ plain`, measured, atMost }] : [])),
  );
}
