import { expect, it } from 'vitest';
import { seededRandom } from '../../../src/linalg/random.ts';
import { anderson } from '../../../src/optimize/anderson.ts';
import { douglasRachford } from '../../../src/optimize/douglas-rachford.ts';
import { solve } from '../../../src/problems/run.ts';
import { framesOf, inputOf, symmetric } from './edm/distances.ts';

const { uniform } = seededRandom(7);
const CASES = [
  ['correlation', symmetric(15, () => 2 * uniform() - 1, 1)],
  ['edm', symmetric(15, () => (1000 * uniform()) ** 2)],
] as const;

it.each(CASES)('Anderson without a history is Dykstra, and with one takes far less work: %s', (problem, matrix) => {
  const objectives = (options) => framesOf(matrix, options, problem).map(({ objective }) => objective);
  expect(objectives({ method: 'anderson', parameters: { history: 0 } })).toEqual(objectives({ method: 'dykstra' }));
  const plain = solve(problem, inputOf(matrix), { method: 'dykstra' });
  for (const history of [2, 20]) {
    const { status, objective, counts } = solve(problem, inputOf(matrix), {
      method: 'anderson',
      parameters: { history },
    });
    expect([status, objective / plain.objective]).toEqual(['solved', expect.closeTo(1, 7)]);
    expect(counts.eigendecompositions).toBeLessThanOrEqual(0.6 * plain.counts.eigendecompositions);
  }
});

it.each(CASES)('Douglas–Rachford finds the nearest matrix whatever its parameters: %s', (problem, matrix) => {
  const nearest = solve(problem, inputOf(matrix)).objective;
  for (const parameters of [{}, { penalty: 0.3, relaxation: 1 }, { penalty: 20, relaxation: 1.9 }]) {
    const { status, objective } = solve(problem, inputOf(matrix), { method: 'douglas-rachford', parameters });
    expect([status, objective / nearest]).toEqual(['solved', expect.closeTo(1, 7)]);
  }
});

it('the safeguard keeps Anderson descending where its secants overshoot', () => {
  // Far out √(1 + x²) is nearly straight, so a secant step flies past the minimum.
  const sampleAt = ([x]: Float64Array) => ({
    value: Math.hypot(1, x),
    rounding: 1e-15,
    gradient: Float64Array.of(x / Math.hypot(1, x)),
  });
  const steps = anderson(sampleAt, Float64Array.of(10), 2);
  const taken = Array.from({ length: 25 }, () => steps.next().value);
  expect(taken.every(({ sample }, k) => k === 0 || sample.value <= taken[k - 1].sample.value)).toBe(true);
  expect(taken[2].depth).toBe(0);
  expect(taken.some(({ depth }) => depth > 0)).toBe(true);
  expect(taken.at(-1).sample.value).toBe(1);
});

it('Douglas–Rachford spirals into the crossing of two lines, by their angle at each step', () => {
  const line =
    (angle: number) =>
    ([x, y]: Float64Array, out: Float64Array) =>
      out.set([Math.cos(angle), Math.sin(angle)].map((part) => part * (x * Math.cos(angle) + y * Math.sin(angle))));
  const steps = douglasRachford(Float64Array.of(1, 0), [line(0), line(0.3)]);
  for (let k = 0; k < 8; k++) {
    const [x, y] = steps.next().value.point;
    expect([Math.hypot(x, y), Math.atan2(y, x)]).toEqual([
      expect.closeTo(Math.cos(0.3) ** k, 12),
      expect.closeTo(0.3 * k, 12),
    ]);
  }
});
