import { describe, expect, test } from 'vitest';
import { apart, minus, plus } from '../../../src/optimize/plane-points.ts';
import { runGlunt } from '../../../src/ui/lectures/moving-hyperplane/model.ts';
import { endOf, runRace, visitsOf, vonNeumannError } from '../../../src/ui/lectures/two-sets/model.ts';
import { INITIAL } from '../../../src/ui/lectures/two-sets/steps.ts';

const disc = (x) => ({ kind: 'disc', at: [x, 0], radius: 1 });

describe('two sets', () => {
  test('Example 2.2.4: von Neumann stops after one cycle, and Dykstra reaches the origin', () => {
    const race = runRace(INITIAL);
    expect(race['von-neumann'].moves).toHaveLength(2);
    expect(apart(endOf(race['von-neumann']), [0.5, -0.5])).toBeLessThan(1e-12);
    expect(apart(endOf(race.dykstra), [0, 0])).toBeLessThan(1e-5);
    expect(apart(race.nearest, [0, 0])).toBeLessThan(1e-12);
    expect(vonNeumannError(INITIAL.start, visitsOf(INITIAL).projections)).toBeCloseTo(Math.SQRT1_2, 10);
  });

  test('the point and the corrections add up to the start', () => {
    const last = runRace(INITIAL).dykstra.moves.slice(-2);
    const total = last.reduce((sum, { shifted, point }) => plus(sum, minus(shifted, point)), last[1].point);
    expect(apart(total, INITIAL.start)).toBeLessThan(1e-12);
  });

  test('Dykstra is followed through cycles in which its point stands still', () => {
    const sets = [
      { kind: 'box', at: [0, 0], radii: [1, 1] },
      { kind: 'line', at: [0, 1], angle: -45 },
    ];
    const { dykstra } = runRace({ sets, start: [-10, 1.4], isReversed: false });
    expect(apart(dykstra.points[2], dykstra.points[4])).toBeLessThan(1e-12);
    expect(apart(endOf(dykstra), [0, 1])).toBeLessThan(1e-5);
  });

  test('discs apart show their gap, and Dykstra’s slow approach is not called settled', () => {
    const race = runRace({ sets: [disc(-1.5), disc(1.25)], start: [0, 2], isReversed: false });
    expect(race.nearest).toBeUndefined();
    expect(apart(...race.gap)).toBeCloseTo(0.75, 9);
    expect(race.dykstra.hasSettled).toBe(false);
  });
});

test.each([-0.5, -3])('Glunt’s rate on a circle with τ = %d is R / (R + d)', (level) => {
  const set = { kind: 'ellipse', at: [1, 1], radii: [1, 1], angle: 0 };
  const { path, lowest, least, ending } = runGlunt({ set, start: [3, -1], level });
  expect([ending, least]).toEqual(['linear', expect.closeTo(2 - Math.SQRT2, 12)]);
  expect(apart(path.at(-1), lowest) / apart(path.at(-3), lowest)).toBeCloseTo(
    1 / (1 + (least - level) / Math.SQRT2),
    6,
  );
});
