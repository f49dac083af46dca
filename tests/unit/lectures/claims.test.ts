import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../../src/linalg/random.ts';
import { distance } from '../../../src/linalg/vector.ts';
import { nearestCommonPoint } from '../../../src/optimize/plane-nearest.ts';
import { apart, degreesOf, lengthOf, pointOf } from '../../../src/optimize/plane-points.ts';
import { projectionOnto } from '../../../src/optimize/plane-sets.ts';
import { finishRun, solve, startRun } from '../../../src/problems/run.ts';
import { climbsOf, topOf } from '../../../src/ui/lectures/dual-ascent/model.ts';
import * as dualSteps from '../../../src/ui/lectures/dual-ascent/steps.ts';
import { contourOf, dualValue, primalOf, primalValue, setsOf } from '../../../src/ui/lectures/dual-ascent/wedge.ts';
import * as elliptope from '../../../src/ui/lectures/elliptope/model.ts';
import { requestOf } from '../../../src/ui/lectures/hybrid/model.ts';
import * as hybridSteps from '../../../src/ui/lectures/hybrid/steps.ts';
import { stateAtStep } from '../../../src/ui/lectures/lecture.ts';
import { readCells } from '../../../src/ui/lectures/matrix-steps/cells.ts';
import * as matrix from '../../../src/ui/lectures/matrix-steps/model.ts';
import { momentOf } from '../../../src/ui/lectures/matrix-steps/moment.ts';
import * as matrixSteps from '../../../src/ui/lectures/matrix-steps/steps.ts';
import { crossingsOf, ontoEdge } from '../../../src/ui/lectures/reflections/curve.ts';
import * as reflections from '../../../src/ui/lectures/reflections/model.ts';
import * as reflectionSteps from '../../../src/ui/lectures/reflections/steps.ts';
import { outlineOf } from '../../../src/ui/plot/outlines.ts';

const random = seededRandom(17);
const within = (least, most) => least + (most - least) * random.uniform();
/** Steps count from 1, as on the page. */
const stateOf = ({ INITIAL, STEPS }, step) => stateAtStep({ initial: INITIAL, steps: STEPS }, step - 1);

describe('matrix-steps', () => {
  const model = matrix.modelOf('distances', matrixSteps.INITIAL.distances);
  const at = (time) => ['dykstra', 'von-neumann'].map((method) => momentOf(model, method, time));
  const eigenvalues = (time) => at(time).map(({ entries }) => [...model.eigenvaluesOf(entries)]);
  const offDiagonal = (entries) => entries.filter((_, place) => place % 5 > 0);

  test('the first cycle is shared: it clips, spoils the diagonal, and resets it', () => {
    expect(eigenvalues(0)[0][2]).toBeCloseTo(-14.26, 2);
    expect(eigenvalues(1)[0][2]).toBeCloseTo(0, 10);
    expect([0, 5, 10, 15].map((place) => Math.abs(at(1)[0].entries[place]) > 1)).toEqual([true, true, true, true]);
    expect(eigenvalues(2)[0][2]).toBeLessThan(-1);
    expect(eigenvalues(2)[0][2]).toBeGreaterThan(-14);
    expect(at(2)[0].entries).toEqual(at(2)[1].entries);
  });

  test('the matrix and its correction always add up to the data off the diagonal', () => {
    expect(distance(offDiagonal(at(2.5)[0].entries), offDiagonal(model.data.data))).toBeLessThan(1e-10);
    for (const time of [0.7, 1.5, 2.2, 3, 9.6, Infinity]) {
      const [{ entries, correction }] = at(Math.min(time, matrix.lengthOf(model)));
      const total = entries.map((entry, place) => entry + correction[place]);
      expect(distance(offDiagonal(total), offDiagonal(model.data.data))).toBeLessThan(1e-10);
    }
  });

  test('Dykstra clips more, and ends on a line and nearer', () => {
    expect(at(3)[0].cycle.eigenvalues[2]).toBeLessThan(at(3)[1].cycle.eigenvalues[2] - 10);
    expect(eigenvalues(3)[0][1]).toBeLessThan(eigenvalues(3)[1][1] - 0.3);
    const ends = at(matrix.lengthOf(model));
    expect(ends.map(({ cycle }) => cycle.rank)).toEqual([1, 2]);
    expect(ends[0].cycle.eigenvalues[2]).toBeLessThan(-14.26);
    expect(ends[1].cycle.eigenvalues[2]).toBeCloseTo(0, 4);
    expect(ends.map(({ entries }) => distance(entries, model.data.data).toFixed(2))).toEqual(['36.76', '37.02']);
    const [a, b] = ends[1].cycle.points;
    expect(apart(a, b) ** 2).toBeCloseTo(ends[1].entries[1], 4);
  });

  test.each([
    ['distances', 'edm', 0, 9],
    ['correlations', 'correlation', -1, 1],
  ])('on any %s Dykstra ends where the workbench does', (kind, problem, least, most) => {
    for (const count of [3, 6, 10]) {
      const { data, dykstra } = matrix.modelOf(
        kind,
        Array.from({ length: count }, () => within(least, most)),
      );
      const { objective } = solve(problem, { matrix: data, labels: [...'ABCDE'].slice(0, data.rows) });
      expect(distance(dykstra.cycles.at(-1).reset, data.data)).toBeCloseTo(objective, 3);
    }
  });

  test('on the correlations the answers differ in the second decimal', () => {
    const { dykstra, 'von-neumann': plain } = matrix.modelOf('correlations', matrixSteps.INITIAL.correlations);
    const gaps = dykstra.cycles.at(-1).reset.map((entry, place) => Math.abs(entry - plain.cycles.at(-1).reset[place]));
    expect(Math.max(...gaps)).toBeGreaterThan(0.01);
    expect(Math.max(...gaps)).toBeLessThan(0.05);
  });

  test('a pasted matrix is read by its kind, or refused with the cause', () => {
    expect(readCells('0 3 4\n3 0 9\n4 9 0')).toMatchObject({ kind: 'distances', cells: [3, 4, 9] });
    const labelled = readCells(',x,y,z\nx,1,0.9,0.8\ny,0.9,1,-0.5\nz,0.8,-0.5,1');
    expect(labelled).toMatchObject({ kind: 'correlations', cells: [0.9, 0.8, -0.5] });
    expect(labelled.remarks).toContain('A to C are x, y, z.');
    expect(() => readCells('0 1\n1 0')).toThrow('3 to 5 items, not 2');
    expect(() => readCells('0 3 4\n3 0 NA\n4 NA 0')).toThrow('B with C');
  });
});

describe('dual-ascent', () => {
  const climbsAt = (step) => climbsOf(stateOf(dualSteps, step), stateOf(dualSteps, step).multipliers);

  test('every method climbs to the nearest point, and the two values trap it all the way', () => {
    for (let trial = 0; trial < 60; trial++) {
      const wedge = { angle: within(25, 155), start: [within(-1.5, 1.5), within(-1, 1.5)] };
      const climbs = climbsOf(wedge, [within(0, 2), within(0, 2)]);
      const nearest = nearestCommonPoint(wedge.start, setsOf(wedge).map(projectionOnto));
      const least = apart(nearest, wedge.start) ** 2 / 2;
      for (const climb of Object.values(climbs)) {
        expect(apart(primalOf(wedge, climb.at(-1)), nearest)).toBeLessThan(2e-4);
        const values = climb.map((multipliers) => dualValue(wedge, multipliers));
        expect(values.every((value, k) => value <= least + 1e-9 && value >= (values[k - 1] ?? value) - 1e-12)).toBe(
          true,
        );
        expect(Math.min(...climb.map((multipliers) => primalValue(wedge, multipliers)))).toBeGreaterThan(least - 1e-9);
      }
      expect(primalValue(wedge, topOf(climbs)) - dualValue(wedge, topOf(climbs))).toBeCloseTo(0, 9);
      expect(
        climbs.dykstra
          .slice(1)
          .every((next, k) => Math.abs(next[1 - (k % 2)] - climbs.dykstra[k][1 - (k % 2)]) < 1e-12),
      ).toBe(true);
      const heights = outlineOf(contourOf(wedge, 0.5)).map((multipliers) => dualValue(wedge, multipliers));
      expect(Math.max(...heights) - Math.min(...heights)).toBeLessThan(1e-9);
    }
  });

  test('a price rises and returns to zero', () => {
    const { dykstra } = climbsAt(7);
    expect(dykstra[1][0]).toBeGreaterThan(0.4);
    expect(dykstra.at(-1)[0]).toBeCloseTo(0, 12);
  });

  test('Anderson takes three steps, Newton one, and Dykstra one cycle at a right angle', () => {
    const { dykstra, anderson, newton } = climbsAt(9);
    expect([anderson.length - 1, newton.length - 1]).toEqual([3, 1]);
    expect(dykstra.length).toBeGreaterThan(20);
    expect(climbsOf({ ...dualSteps.INITIAL, angle: 90 }, [0, 0]).dykstra).toHaveLength(3);
  });
});

describe('reflections', () => {
  const modelAt = (step, change = {}) => reflections.modelOf({ ...stateOf(reflectionSteps, step), ...change });
  const shadowOf = (model) => model.reflections.at(-1).shadow;

  test('between lines a step turns by θ and shrinks by cos θ, and projections need half the steps', () => {
    const {
      reflections: [first, second],
      arrivals,
    } = modelAt(3);
    expect(degreesOf(second.point) - degreesOf(first.point)).toBeCloseTo(30, 3);
    expect(lengthOf(second.point) / lengthOf(first.point)).toBeCloseTo(Math.cos(Math.PI / 6), 5);
    expect(arrivals['von-neumann'] / arrivals['douglas-rachford']).toBeCloseTo(0.5, 1);
  });

  test('it finds a common point, with the pull the nearest, and between disjoint sets the gap', () => {
    expect(modelAt(4).arrivals['douglas-rachford']).toBe(2);
    expect(apart(shadowOf(modelAt(4)), [0.5, -0.5])).toBeLessThan(1e-12);
    expect(apart(shadowOf(modelAt(5)), [0, 0])).toBeLessThan(1e-3);
    expect(modelAt(5).reflections.at(-1).point[1]).toBeGreaterThan(0.4);
    const [before, last] = modelAt(6).reflections.slice(-2);
    expect(apart(before.point, last.point)).toBeCloseTo(0.25, 4);
    expect(apart(last.shadow, [0.3, 0.15])).toBeLessThan(1e-3);
  });

  test('on a circle the axis is a trap, and each side goes to its own crossing', () => {
    const { crossings, zigzag } = modelAt(7);
    for (const end of [shadowOf(modelAt(7)), zigzag.at(-1)]) expect(apart(end, crossings[1])).toBeLessThan(1e-3);
    expect(modelAt(8).arrivals['von-neumann']).toBeUndefined();
    expect(Math.abs(modelAt(8).reflections[12].point[0])).toBeLessThan(1e-9);
    expect(
      modelAt(8)
        .zigzag.slice(-2)
        .map(([, y]) => y),
    ).toEqual([expect.closeTo(1, 12), expect.closeTo(0.5, 12)]);
    const { maps } = reflections.groundOf(stateOf(reflectionSteps, 9));
    for (let trial = 0; trial < 100; trial++) {
      const start = [within(-2, 2), within(-2, 2)];
      for (const method of ['douglas-rachford', 'von-neumann']) {
        expect(apart(reflections.arrivalOf(method, start, maps), crossings[Number(start[0] > 0)])).toBeLessThan(1e-3);
      }
    }
  });

  test('on the ellipse projections arrive, and reflections settle into a cycle', () => {
    const { arrivals, reflections: steps } = modelAt(10);
    expect(arrivals['von-neumann']).toBeLessThan(50);
    expect(arrivals['douglas-rachford']).toBeUndefined();
    const returns = steps.slice(-7, -1).map(({ point }) => apart(point, steps.at(-1).point));
    expect(Math.min(...returns)).toBeLessThan(1e-3);
  });

  test('the projection onto an edge is its nearest point, from inside too', () => {
    for (let trial = 0; trial < 60; trial++) {
      const oval = {
        kind: 'ellipse',
        at: [0, 0],
        radii: [within(0.1, 2), within(0.1, 2)],
        angle: trial < 10 ? 0 : within(-180, 180),
      };
      const [point, foot] = [[trial === 0 ? 0 : within(-1, 1), trial < 10 ? 0 : within(-1, 1)], new Float64Array(2)];
      ontoEdge(oval)(Float64Array.from(point), foot);
      expect(apart(point, pointOf(foot))).toBeLessThan(
        Math.min(...outlineOf(oval).map((at) => apart(at, point))) + 1e-9,
      );
      const crossings = crossingsOf(oval, { kind: 'line', at: [0, 0], angle: degreesOf(pointOf(foot)) });
      expect(apart(crossings[1], pointOf(foot))).toBeLessThan(1e-9);
    }
  });
});

test('hybrid: what the steps say of SQP and of the work', () => {
  const raceAt = (step, change = {}) => {
    const { problem, input, entrants } = requestOf({ ...stateOf(hybridSteps, step), ...change });
    return entrants.map((options) => finishRun(startRun(problem, input, options)));
  };
  expect(raceAt(5)[1].iterations).toBeGreaterThan(raceAt(3)[1].iterations);
  const [projection, sqp, hybrid] = raceAt(11);
  expect([projection, sqp, hybrid].map(({ status, answer }) => [status, answer.rank])).toEqual(
    Array(3).fill(['solved', 9]),
  );
  expect(projection.iterations).toBeGreaterThan(200);
  expect(sqp.iterations).toBeLessThan(20);
  expect(hybrid.counts.qpSolves).toBeLessThan(sqp.counts.qpSolves);
  for (const rank of [8, 10]) expect(raceAt(10, { rank })[1].gap).toBeGreaterThan(1e-3);
});

test('elliptope: the methods end 0.009 apart from near, and plainly apart from far', () => {
  const endsFrom = (entries) => elliptope.modelOf(entries).trails.map(({ end }) => end);
  expect(elliptope.matrixDistance(...endsFrom([0.9, 0.9, -0.6]))).toBeCloseTo(0.009, 3);
  expect(endsFrom([2, 2, -0.4]).map((end) => end[2].toFixed(2))).toEqual(['0.33', '0.43']);
});
