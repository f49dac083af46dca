import { randomSquaredDistances } from '../../../src/examples/random-distances.ts';
import type { Matrix } from '../../../src/linalg/matrix.ts';
import { solve } from '../../../src/problems/run.ts';
import { inputOf, MATRICES } from '../support/inputs.ts';
import { duration, figure, printTable } from '../support/report.ts';
import { secondsPerCall, timed } from '../support/timing.ts';

const SIZES = [20, 50, 100, 200, 500];
const HYBRIDS = ['projection-bfgs', 'bfgs-projection'];
const METHODS = ['dykstra', 'bfgs-translated', ...HYBRIDS, 'newton', 'bfgs-newton'];
/** BFGS alone grows its rank one axis at a time, which takes minutes above this. */
const BFGS_UP_TO = 100;
const INPUTS: Record<string, (n: number) => Matrix> = {
  'random distances': (n) => randomSquaredDistances(n, 1),
  'a noisy cube': MATRICES.edm,
};

function measure(method: string, matrix: Matrix) {
  if (method === 'bfgs-translated' && matrix.rows > BFGS_UP_TO) return { cell: '', seconds: Infinity };
  const work = () => solve('edm', inputOf(matrix), { method });
  const { value, seconds: once } = timed(work);
  const seconds = once > 0.5 ? once : secondsPerCall(work);
  const { eigendecompositions, lineSearches } = value.counts;
  const status = value.status === 'solved' ? '' : `, ${value.status}`;
  return { cell: `${duration(seconds)} (${eigendecompositions} / ${lineSearches}${status})`, seconds };
}

/** The thesis finds that each hybrid needs far less work than either of its parents. */
export function run() {
  for (const [name, make] of Object.entries(INPUTS)) {
    const rows = SIZES.map((n) => {
      const matrix = make(n);
      const of = Object.fromEntries(METHODS.map((method) => [method, measure(method, matrix)]));
      const hybrid = Math.min(...HYBRIDS.map((method) => of[method].seconds));
      const gains = [of.dykstra.seconds / hybrid, of.newton.seconds / of['bfgs-newton'].seconds];
      return [n, ...METHODS.map((method) => of[method].cell), ...gains.map(figure)];
    });
    printTable(
      `Hybrids on ${name}: time (eigendecompositions / line searches)`,
      ['n', ...METHODS.map((method) => `\`${method}\``), 'Dykstra ÷ its faster hybrid', 'Newton ÷ `bfgs-newton`'],
      rows,
    );
  }
}
