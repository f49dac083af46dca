import { describe, expect, it } from 'vitest';
import { randomSquaredDistances } from '../../../../src/examples/random-distances.ts';
import { copyOf, diagonalOf, toRows, transposed, zeros } from '../../../../src/linalg/matrix.ts';
import { seededRandom } from '../../../../src/linalg/random.ts';
import { distance, dot, norm } from '../../../../src/linalg/vector.ts';
import { dykstra } from '../../../../src/optimize/alternating.ts';
import { edmData, handOver } from '../../../../src/problems/edm/data.ts';
import { misfitFunction } from '../../../../src/problems/edm/descent.ts';
import { free, rotated, translated } from '../../../../src/problems/edm/parametrisations.ts';
import { edm } from '../../../../src/problems/edm/problem.ts';
import { createConeEigen, semidefiniteCone } from '../../../../src/solvers/nearest-in-cone/cones.ts';
import { dualFunction } from '../../../../src/solvers/nearest-in-cone/dual.ts';
import { diagonalDykstra } from '../../../../src/solvers/nearest-in-cone/dykstra.ts';
import { dualJacobian } from '../../../../src/solvers/nearest-in-cone/jacobian.ts';
import { coneProjection, diagonalProjection } from '../../../../src/solvers/nearest-in-cone/projections.ts';
import {
  EXAMPLE_432,
  EXAMPLE_442,
  framesOf,
  noisyDistances,
  parse,
  randomPoints,
  solveEdm,
  squaredBetween,
} from './distances.ts';

const STEP = 1e-6;
const nudged = (x: Float64Array, i: number, by: number) => x.map((value, k) => (k === i ? value + by : value));

describe('derivatives against finite differences', () => {
  describe.each([
    ['free', free, (r: number) => 9 * r],
    ['translated', translated, (r: number) => 8 * r],
    ['rotated', rotated, (r: number) => 8 * r - (r * (r - 1)) / 2],
  ])('%s points', (_, parametrisation, count) => {
    it.each([1, 3, 5])('at rank %i', (rank) => {
      const squared = randomSquaredDistances(9, rank);
      squared.data[2] = squared.data[18] = Number.NaN;
      const points = randomPoints(9, rank, 7);
      const placement = parametrisation(transposed(points));
      expect(placement.variables.length).toBe(count(rank));
      expect(distance(squaredBetween(transposed(placement.axes)).data, squaredBetween(points).data)).toBeLessThan(
        1e-12,
      );

      const x = Float64Array.from(placement.variables, (at) => placement.axes.data[at]);
      const { evaluate } = misfitFunction(edmData(squared), placement);
      const [gradient, unused] = [x.slice(), x.slice()];
      evaluate(x, gradient);
      const estimate = x.map(
        (_, i) => (evaluate(nudged(x, i, STEP), unused) - evaluate(nudged(x, i, -STEP), unused)) / (2 * STEP),
      );
      expect(distance(gradient, estimate)).toBeLessThan(1e-7 * norm(gradient));
    });
  });

  describe.each(['centred', 'semidefinite'])('the dual function on the %s cone', (kind) => {
    it.each([-1, 0.3, 9])('with the shift near %d', (level) => {
      const n = 10;
      const centred = edmData(randomSquaredDistances(n, 3));
      const data = kind === 'centred' ? centred : { ...centred, cone: semidefiniteCone(n) };
      const random = seededRandom(1);
      const shift = Float64Array.from({ length: n }, () => level / 2 + 0.1 * random.normal());
      const at = (point: Float64Array) => dualFunction(data)(point);
      const { gradient, eigen } = at(shift);
      const jacobian = dualJacobian(data.cone.dimension, n)(eigen);
      for (let i = 0; i < n; i++) {
        const [above, below] = [at(nudged(shift, i, STEP)), at(nudged(shift, i, -STEP))];
        expect((above.value - below.value) / (2 * STEP)).toBeCloseTo(gradient[i], 6);
        const column = new Float64Array(n);
        jacobian.apply(nudged(new Float64Array(n), i, 1), column);
        expect(
          distance(
            column,
            above.gradient.map((g, k) => (g - below.gradient[k]) / (2 * STEP)),
          ),
        ).toBeLessThan(1e-6);
        expect(jacobian.diagonal[i]).toBeCloseTo(column[i], 10);
      }
    });
  });
});

it("Dykstra's method on the diagonal equals the general one, step by step", () => {
  const data = edmData(randomSquaredDistances(8, 4));
  const eigen = createConeEigen(data.cone, 8);
  const general = dykstra(data.base.data, [coneProjection(data, eigen), diagonalProjection(data)]);
  const diagonal = diagonalDykstra(dualFunction(data), new Float64Array(8));
  for (let cycle = 0; cycle < 25; cycle++) {
    const { shifted, point } = general.next().value;
    const dual = diagonal.next().value;
    expect(distance(diagonalOf({ ...data.base, data: shifted }), dual.shift)).toBeLessThan(1e-12);
    expect(distance(diagonalOf({ ...data.base, data: point }), dual.gradient)).toBeLessThan(1e-12);
    expect(distance(eigen.values, dual.eigen.values)).toBeLessThan(1e-12);
    general.next();
  }
});

it('rotates the points of example 3.4.5', () => {
  const [first, second, third] = toRows(transposed(rotated(parse('2 6 4; 3 5 4; 2 4 5')).axes));
  expect([first, second.slice(1)]).toEqual([
    [0, 0, 0],
    [0, 0],
  ]);
  expect([second[0], ...third].map((x) => Number(Math.abs(x).toFixed(3)))).toEqual([4.899, 3.266, 1.826, 0]);
});

it('hands the optimal points over to a shift at which the projection has a zero diagonal', () => {
  const data = edmData(copyOf(EXAMPLE_432));
  const axes = transposed(solveEdm(data.squared, { tolerance: 1e-13 }).coordinates);
  const shift = new Float64Array(4);
  handOver(data, axes, shift);
  expect(norm(shift)).toBeGreaterThan(0.01);
  expect(norm(dualFunction(data)(shift).gradient)).toBeLessThan(1e-7);
});

describe('work', () => {
  it.each([1, 2, 3])('Newton needs a handful of eigendecompositions (seed %i)', (seed) => {
    for (const matrix of [randomSquaredDistances(60, seed), noisyDistances(60, 3, 0.05, seed)]) {
      const { status, counts } = solveEdm(matrix);
      expect(status).toBe('solved');
      expect(counts.eigendecompositions).toBeLessThanOrEqual(7);
    }
  });

  it.each(['projection-bfgs', 'bfgs-projection'])('%s needs far less than either parent', (method) => {
    const countsOf = (id: string) => solveEdm(randomSquaredDistances(30, 1), { method: id }).counts;
    const hybrid = countsOf(method);
    expect(hybrid.eigendecompositions).toBeLessThan(countsOf('dykstra').eigendecompositions / 2);
    expect(hybrid.lineSearches).toBeLessThan(countsOf('bfgs-translated').lineSearches / 3);
  });

  it("stops by the thesis's rule on request, at the same answer", () => {
    for (const method of ['dykstra', 'bfgs-translated', 'projection-bfgs', 'bfgs-projection']) {
      const result = solveEdm(EXAMPLE_442, { method, changeTolerance: 1e-5 });
      expect(result.objective).toBeCloseTo(1.1547005384, 7);
      expect(result.iterations).toBeLessThan(150);
    }
  });
});

describe('ranks and starts', () => {
  it.each(['classical', 'spectral', 'unit', 'random'])('every BFGS method solves from the %s start', (start) => {
    const matrix = randomSquaredDistances(9, 6);
    const { objective, rank } = solveEdm(matrix);
    for (const method of ['bfgs-free', 'bfgs-translated', 'bfgs-rotated', 'bfgs-projection']) {
      for (const first of [1, 20]) {
        const result = solveEdm(matrix, { method, parameters: { start, rank: first } });
        expect([result.status, result.rank]).toEqual(['solved', rank]);
        expect(result.objective / objective).toBeCloseTo(1, 7);
      }
    }
  });

  it.each([1, 2, 3, 4])('sheds the spare axes of exactly Euclidean data (seed %i)', (seed) => {
    const matrix = squaredBetween(randomPoints(9, 3, seed));
    for (const method of ['bfgs-free', 'bfgs-translated', 'bfgs-rotated', 'bfgs-projection']) {
      const result = solveEdm(matrix, { method, parameters: { start: 'random', rank: 8 } });
      expect([method, result.status, result.rank]).toEqual([method, 'solved', 3]);
    }
  });

  it('says why it switches', () => {
    const events = (...given: Parameters<typeof framesOf>) => framesOf(...given).flatMap(({ event }) => event ?? []);
    expect(events(EXAMPLE_432, { method: 'projection-bfgs' })).toEqual(['rank 2 for 2 steps: BFGS takes over']);
    expect(events(EXAMPLE_442, { method: 'bfgs-projection', parameters: { rank: 2 } })).toEqual([
      'rank 2 is not proved optimal: one projection',
      'the projection has rank 3: BFGS takes over',
    ]);
  });

  it.each(['projection-bfgs', 'bfgs-projection', 'bfgs-free'])(
    '%s never returns to a rank, even when it cannot finish',
    (method) => {
      const frames = framesOf(randomSquaredDistances(8, 2), { method, tolerance: 1e-300 });
      const sizes = frames.flatMap(({ details }) => details?.variables ?? []);
      expect(sizes.length).toBeGreaterThan(5);
      expect(sizes).toEqual(sizes.toSorted((a, b) => a - b));
      expect(frames.at(-1)?.iteration).toBeLessThan(1000);
    },
  );
});

describe('pictures', () => {
  it.each(edm.methods)('$id lights lines of its card, and draws its own feasible point', ({ id, steps }) => {
    const frames = framesOf(EXAMPLE_432, { method: id });
    for (const { line, coordinates = zeros(0), objective, rank, cone } of frames) {
      expect(steps[line]).toBeDefined();
      expect(coordinates.cols).toBe(rank);
      expect(distance(squaredBetween(coordinates).data, EXAMPLE_432.data)).toBeCloseTo(objective, 9);
      const [x, y, z] = cone.slice(-3);
      expect(Math.min(x, y, x * y - z * z)).toBeGreaterThan(-1e-10);
    }
  });

  it('starts from classical scaling, with eigenvalues that are sums of squares', () => {
    const [{ spectrum, coordinates = zeros(0), objective }] = framesOf(EXAMPLE_432);
    expect(objective).toBeCloseTo(solveEdm(EXAMPLE_432, { method: 'classical' }).objective, 12);
    const axis = Float64Array.from(toRows(transposed(coordinates))[0]);
    expect(dot(axis, axis)).toBeCloseTo(spectrum[0], 10);
    expect(spectrum.at(-1)).toBeLessThan(0);
  });

  it('shows the cone exactly for three points', () => {
    for (const { cone, spectrum } of framesOf(parse('0 1 16; 1 0 4; 16 4 0'), { method: 'dykstra' })) {
      expect(cone[0] + cone[1]).toBeCloseTo(spectrum[0] + spectrum[1], 10);
      expect(cone[0] * cone[1] - cone[2] ** 2).toBeCloseTo(spectrum[0] * spectrum[1], 10);
      expect(cone[3] * cone[4] - cone[5] ** 2).toBeCloseTo(0, 10);
    }
  });
});
