import { afterEach, expect, test } from 'vitest';
import { tabulate } from '../../../src/linalg/matrix.ts';
import { seededRandom } from '../../../src/linalg/random.ts';
import { finish } from '../../../src/optimize/finish.ts';
import { receiveResults, setPartnership, sharedTasks } from '../../../src/optimize/shared-tasks.ts';
import { groupTest } from '../../../src/problems/map/jobs.ts';
import { glbInterval } from '../../../src/problems/reliability/glb-interval.ts';
import { covariancesOf } from '../../../src/problems/reliability/held-out.ts';
import { startRun } from '../../../src/problems/run.ts';
import { inputOf, noisyDistances } from '../problems/edm/distances.ts';

afterEach(() => setPartnership(undefined));

const input = inputOf(noisyDistances(20, 3, 0.2, 1));
const { normal } = seededRandom(1);
const abilities = Array.from({ length: 60 }, normal);
const scores = tabulate(60, 4, (i) => abilities[i] + normal());
const column = {
  name: 'g',
  type: 'categorical',
  categories: ['a', 'b'],
  values: input.labels.map((_, i) => 'ab'[i % 2]),
};

function* solved(problem, options) {
  return { ...(yield* startRun(problem, input, options).steps), seconds: 0 };
}

const WORK = {
  'starts of an ordinal map': () => solved('map', { fit: 'ordinal', starts: 6 }),
  'starts in a fixed dimension': () => solved('edm', { dimension: 2, starts: 4 }),
  permutations: () => groupTest({ input, isSquared: true, column, options: {} }),
  'splits of scores': () => glbInterval({ covariances: covariancesOf(scores), scores }, 1),
  'splits of stand-ins': () => glbInterval({ covariances: covariancesOf(scores), people: 60 }, 1),
};

/** The leader's value and what it posted, when `results` arrive after so many of its steps. */
function lead(work, results, after) {
  const posted = [];
  setPartnership({ role: 'leader', patienceMilliseconds: 0, post: (own) => posted.push(...own) });
  const steps = work();
  for (let count = 0; ; count++) {
    if (count === after) receiveResults(results);
    const next = steps.next();
    if (next.done) return { value: next.value, posted, count };
  }
}

test.each(Object.entries(WORK))('a partner changes no digit of %s, whenever its results arrive', (_, work) => {
  const alone = finish(work());
  const results = [];
  setPartnership({ role: 'partner', post: (own) => results.push(...structuredClone(own)) });
  finish(work());
  expect(results[0].index).toBeGreaterThan(results.at(-1).index);

  const unaided = lead(work, [], 0);
  expect(unaided.value).toEqual(alone);
  for (const after of [0, unaided.count >> 1]) {
    const { value, posted } = lead(work, results, after);
    expect(value).toEqual(alone);
    expect(posted.length).toBeLessThan(unaided.posted.length);
  }
});

test('short work asks for no partner', () => {
  const posts = [];
  setPartnership({ role: 'leader', patienceMilliseconds: 60_000, post: (own) => posts.push(own) });
  const task = sharedTasks(
    3,
    function* (index) {
      yield;
      return index + 5;
    },
    () => undefined,
  );
  expect([finish(task(0)), finish(task(1)), posts]).toEqual([5, 6, []]);
});
