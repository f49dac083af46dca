import { WOODHOUSE_SCORES, WOODHOUSE_SUBSETS } from '../../../src/examples/woodhouse.ts';
import { readText } from '../../../src/formats/read.ts';
import { pose } from '../../../src/problems/pose.ts';
import type { ProblemId } from '../../../src/problems/problem.ts';
import { solve } from '../../../src/problems/run.ts';
import { printTargets } from '../support/report.ts';

/** The thesis's totals of QP solves on its twelve problems (tables 5.5.2 and 7.4.3). */
const PUBLISHED: [ProblemId, string, number][] = [
  ['least-distance', 'sqp', 286],
  ['least-distance', 'projection-sqp', 163],
  ['reliability', 'sqp', 298],
  ['reliability', 'projection-sqp', 242],
  ['reliability', 'sqp-projection', 181],
];

function qpSolves(problem: ProblemId, method: string, columns: string) {
  const { input } = pose(readText(WOODHOUSE_SCORES), problem, { columns });
  const { status, counts } = solve(problem, input, { method });
  if (status !== 'solved') throw new Error(`${problem} by ${method} on subtests ${columns} ended as ${status}.`);
  return counts.qpSolves;
}

export function run() {
  printTargets(
    'QP solves on the twelve Woodhouse problems',
    PUBLISHED.map(([problem, method, published]) => ({
      name: `\`${problem}\` by \`${method}\` (the thesis: ${published})`,
      measured: WOODHOUSE_SUBSETS.reduce((total, columns) => total + qpSolves(problem, method, columns), 0),
      atMost: 1.5 * published,
    })),
  );
}
