import { expect, test } from 'vitest';
import { EXAMPLES, exampleText, findExample } from '../../../src/examples/catalogue.ts';
import { distance } from '../../../src/linalg/vector.ts';
import { solve } from '../../../src/problems/run.ts';
import { matrices } from '../../../src/worker/jobs/matrices.ts';
import { race } from '../../../src/worker/jobs/race.ts';
import { read } from '../../../src/worker/jobs/read.ts';

async function prepare(example, noise) {
  return (await read({ data: exampleText(example, noise), options: example.reading, problem: example.problem })).posed;
}

test.each(EXAMPLES)('the example $id is solved by each of its methods', async (example) => {
  const { problem, input, hasMissing } = await prepare(example);
  expect(problem).toBe(example.problem);
  for (const method of example.methods ?? [undefined]) {
    const unproved =
      ['von-neumann', 'dykstra-uncorrected'].includes(method) && example.id !== 'example-3-6-1'
        ? 'feasible'
        : (problem === 'map' || (problem === 'edm' && hasMissing)) && 'local-minimum';
    expect(solve(problem, input, { ...example.settings, method }).status, method).toBe(unproved || 'solved');
  }
});

test('the molecule is three-dimensional until noise is added, and its bonds have chemical lengths', async () => {
  const molecule = findExample('molecule');
  const { input } = await prepare(molecule, 0);
  expect(solve('edm', input).answer.rank).toBe(3);
  expect(solve('edm', (await prepare(molecule, 10)).input).answer.rank).toBeGreaterThan(3);
  for (const [i, j] of molecule.bonds) {
    expect(Math.abs(Math.sqrt(input.matrix.data[i * input.labels.length + j]) - 1.38)).toBeLessThan(0.2);
  }
});

test.each(['dykstra', 'von-neumann', 'bfgs-projection'])(
  'a matrix rebuilt for a step of %s has that frame’s objective',
  async (method) => {
    const { problem, input } = await prepare(findExample('european-roads'));
    const options = { method };
    const updates = [...race({ problem, input, entrants: [options] }, { isCancelled: () => false })];
    const { frame } = updates.find((update) => update?.frame?.iteration === 4);
    const work = matrices({ problem, input, options, iterations: [4] });
    let next = work.next();
    while (!next.done) next = work.next();
    expect(distance(next.value.get(4).data, input.matrix.data) / frame.objective).toBeCloseTo(1, 10);
  },
);
