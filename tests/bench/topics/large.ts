import { solve } from '../../../src/problems/run.ts';
import { brayCurtisDistances, inputOf, MATRICES } from '../support/inputs.ts';
import { duration, figure, printTable, printTargets, type Target } from '../support/report.ts';
import { mlMatrixEigenSeconds, timed } from '../support/timing.ts';

function brayCurtis(n: number) {
  const distances = brayCurtisDistances(n);
  return { ...distances, data: distances.data.map((distance) => distance ** 2) };
}

/** With the most that the hybrid may take, in ml-matrix eigendecompositions of order 500. */
const JOBS = [
  { name: 'a noisy cube', make: MATRICES.edm, n: 1000, limit: 1.7 },
  { name: 'a noisy cube', make: MATRICES.edm, n: 2000, limit: 10 },
  { name: 'Bray–Curtis', make: brayCurtis, n: 1000 },
];

/** `bfgs-newton` against Newton's method alone, where the answer's rank is low and where it is high. */
export function run() {
  const unit = mlMatrixEigenSeconds(500);
  solve('edm', inputOf(MATRICES.edm(300)));
  const targets: Target[] = [];
  const rows = JOBS.map(({ name, make, n, limit }) => {
    const input = inputOf(make(n));
    const runs = ['bfgs-newton', 'newton'].map((method) => timed(() => solve('edm', input, { method })));
    if (runs.some(({ value }) => value.status !== 'solved')) throw new Error(`${name} at n = ${n} was not solved.`);
    const [hybrid, newton] = runs;
    const job = `${name} at n = ${n}`;
    if (limit)
      targets.push({
        name: `${job}, in ml-matrix eigendecompositions`,
        measured: hybrid.seconds / unit,
        atMost: limit,
      });
    targets.push({ name: `${job}, hybrid ÷ Newton`, measured: hybrid.seconds / newton.seconds, atMost: 1.2 });
    const cells = runs.flatMap(({ value, seconds }) => [duration(seconds), value.counts.eigendecompositions]);
    return [name, n, hybrid.value.answer.rank, ...cells, figure(newton.seconds / hybrid.seconds)];
  });
  printTable(
    'Large distance problems',
    ['data', 'n', 'rank', '`bfgs-newton`', 'eigendecompositions', '`newton`', 'eigendecompositions', 'speed-up'],
    rows,
  );
  printTargets('Targets for large distance problems', targets);
}
