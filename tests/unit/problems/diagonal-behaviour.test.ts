import { describe, expect, test } from 'vitest';
import { setDiagonal, zeros } from '../../../src/linalg/matrix.ts';
import { seededRandom } from '../../../src/linalg/random.ts';
import { dot } from '../../../src/linalg/vector.ts';
import { findProblem } from '../../../src/problems/registry.ts';
import { finishRun, solve, startRun } from '../../../src/problems/run.ts';
import { factorise, pairsOf, scaledProblem } from '../../../src/solvers/diagonal-sdp/sqp/factors.ts';
import { modelAt } from '../../../src/solvers/diagonal-sdp/sqp/model.ts';
import { lambdaOf } from '../../../src/solvers/diagonal-sdp/sqp/multipliers.ts';
import { leastGenericRank } from '../../../src/solvers/diagonal-sdp/sqp/ranks.ts';
import { covarianceOf, covarianceOfKind, factorScores, inputOf, mapped, parse, WOODHOUSE } from './covariances.ts';
import { expectProof } from './diagonal-proof.ts';

function record(problem, input, options) {
  const frames = [];
  return { ...finishRun(startRun(problem, input, options), (step) => frames.push(step.frame())), frames };
}

const PROBLEMS = ['least-distance', 'reliability'];
const TABLE_653 = inputOf(parse('2 1 2 -2; 1 4 3 2; 2 3 8 1; -2 2 1 10'));

describe('input', () => {
  test.each([
    ['1 0.9 -0.9; 0.9 1 0.9; -0.9 0.9 1', 'pairwise deletion'],
    ['1 0.5 0.87; 0.5 1 0.87; 0.87 0.87 1', 'rounding'],
    ['1 3; 3 1', 'a correlation of 3'],
    ['1 0; 0 -1', '"item 2" is negative'],
    ['0 1; 1 0', 'diagonal missing'],
  ])('%s is infeasible, with the cause', (text, cause) => {
    for (const problem of PROBLEMS) {
      const { status, notes, answer } = solve(problem, inputOf(parse(text)));
      expect(status).toBe('infeasible');
      expect(notes.join()).toContain(cause);
      expect(answer.diagonal[0]).toBeNaN();
    }
  });

  test('an infeasible matrix still has its α', () => {
    const { answer } = solve('reliability', inputOf(parse('1 0.9 -0.9; 0.9 1 0.9; -0.9 0.9 1')));
    expect(answer.glb).toBeNaN();
    expect(answer.alpha).toBeCloseTo((1.5 * 1.8) / 4.8, 12);
  });

  test('bad cells and targets are refused', () => {
    expect(() => solve('reliability', inputOf(parse('1 NaN; NaN 1')))).toThrow('item 1 and item 2 is missing');
    expect(() => solve('reliability', inputOf(parse('1 0.5; 0.2 1')))).toThrow('symmetric');
    expect(() => solve('least-distance', TABLE_653, { target: [1] })).toThrow('one number an item');
    expect(() => solve('least-distance', TABLE_653, { target: [1, Number.NaN, 1, 1] })).toThrow('Entry 2');
  });

  test('singular matrices are explained', () => {
    const notesOf = (text) => solve('reliability', inputOf(parse(text))).notes.join();
    expect(notesOf('2 2 1; 2 2 1; 1 1 2')).toContain('"item 1", "item 2" are combinations');
    expect(notesOf('0 0; 0 1')).toContain('"item 1" is constant');
    expect(notesOf('1 -1; -1 1')).toContain('total score has no variance');
    expect(solve('reliability', inputOf(zeros(3)))).toMatchObject({ status: 'solved', objective: 0 });
  });

  test.each([1e-3, 1e-5, 1e-6, 1e-13])('the default solves items that differ by noise of %d', (noise) => {
    const scores = factorScores(seededRandom(4), 50, 8);
    const input = inputOf(covarianceOf(mapped(scores, (x, i, j) => (j === 7 ? scores.data[8 * i] + noise * x : x))));
    for (const problem of PROBLEMS) expectProof(input, solve(problem, input));
  });

  test('a singular matrix printed to twelve digits is still solved', () => {
    const rounded = mapped(covarianceOf(factorScores(seededRandom(1), 6, 12)), (x) => Number(x.toPrecision(12)));
    expect(solve('reliability', inputOf(rounded))).toMatchObject({ status: 'solved', answer: { glb: 1, rank: 5 } });
  });
});

describe('the certificate', () => {
  test.each(PROBLEMS)('of %s brackets the optimum from any point and any multiplier', (id) => {
    const { input, [id]: expected } = WOODHOUSE[5];
    const problem = findProblem(id);
    const instance = problem.prepare(input, {}, problem.methods[0]);
    const random = seededRandom(1);
    for (let rows = 0; rows < 20; rows++) {
      const theta = Float64Array.from({ length: 8 }, () => random.normal());
      const factor = mapped(zeros(rows, 8), () => random.normal() / 10);
      const { objective, bound } = instance.certify({ theta, dualFactor: () => factor });
      expect(problem.maximise ? objective : bound).toBeLessThan(expected.objective);
      expect(problem.maximise ? bound : objective).toBeGreaterThan(expected.objective);
    }
  });
});

describe('projections', () => {
  test('without a correction for the bounds they stop short, where the thesis does', () => {
    const result = solve('least-distance', WOODHOUSE[11].input, { method: 'dykstra-uncorrected' });
    expect(result.status).toBe('feasible');
    expect(result.objective).toBeCloseTo(1253.6603, 4);
  });

  test.each([-30, 0, 14.9])("Glunt's method keeps τ = %d, which is below the optimum of 15", (tau) => {
    const { status, objective, notes, frames } = record('reliability', TABLE_653, {
      method: 'glunt',
      parameters: { tau },
    });
    expect([status, notes]).toEqual(['solved', []]);
    expect(objective).toBeCloseTo(9, 6);
    expect(frames.at(-1).details.tau).toBeCloseTo(tau, 10);
  });

  test.each([16, 23, 1000])("Glunt's method lowers τ = %d, and says so", (tau) => {
    for (const inner of ['warm', 'afresh']) {
      const { status, notes, frames } = record('reliability', TABLE_653, {
        method: 'glunt',
        parameters: { tau, inner },
      });
      expect(status).toBe('solved');
      expect(notes[0]).toContain('lowered');
      expect(frames.some(({ event }) => event?.includes('lowered'))).toBe(true);
    }
  });

  test('as published, long inner iterations reach the stopping rule of the thesis', () => {
    const options = { method: 'glunt', parameters: { tau: 100, inner: 'afresh' }, changeTolerance: 1e-5 };
    const { objective, iterations, frames } = record('reliability', WOODHOUSE[2].input, options);
    expect(objective).toBeCloseTo(305.4817, 3);
    expect(iterations).toBeGreaterThan(20 * frames.at(-1).details.outer);
  });
});

describe('SQP', () => {
  test('the first ranks are those of the thesis', () => {
    expect([4, 6, 8, 10, 12, 14, 16, 18, 20].map(leastGenericRank)).toEqual([2, 3, 5, 6, 8, 10, 11, 13, 15]);
  });

  test.each(PROBLEMS)('the derivatives of %s match finite differences', (id) => {
    const card = findProblem(id);
    const problem = scaledProblem(card.prepare(inputOf(covarianceOfKind('sample', 7, 1)), {}, card.methods[0]).data);
    const random = seededRandom(2);
    const factors = factorise(problem, { leading: [5, 0, 2, 3], trailing: [1, 6, 4] }, new Float64Array(4).fill(0.2));
    const multipliers = Float64Array.from(pairsOf(3), () => random.normal());
    const model = modelAt(problem, factors, lambdaOf(problem.data, factors, multipliers));
    const h = 1e-4;
    const direction = Float64Array.from({ length: 4 }, () => random.normal());
    const [ahead, behind] = [h, -h].map((length) => model.evaluate(direction.map((x) => length * x)));
    const slope = (of) => (of(ahead) - of(behind)) / (2 * h);
    const curvature = (of) => (of(ahead) - 2 * of(factors) + of(behind)) / h ** 2;

    expect(slope((point) => point.objective)).toBeCloseTo(dot(model.gradient, direction), 6);
    for (const [k, { row }] of model.penalties.entries()) {
      expect(slope((point) => point.constraints[k])).toBeCloseTo(dot(row, direction), 6);
      expect(curvature((point) => point.constraints[k])).toBeCloseTo(2 * model.bend(direction)[k], 5);
    }
    const outer = mapped(zeros(4), (_, i, j) => direction[i] * direction[j]);
    const lagrangian = (point) => point.objective + dot(multipliers, point.constraints);
    expect(curvature(lagrangian)).toBeCloseTo(dot(model.hessian.data, outer.data), 5);
  });

  const atRank = (problem, index, rank, tolerance = 1e-8) =>
    record(problem, WOODHOUSE[index].input, { method: 'sqp', tolerance, parameters: { rank, rankRule: 'fixed' } });

  test.each(PROBLEMS)('%s converges at second order at the right rank', (problem) => {
    const { status, frames } = atRank(problem, 6, 8, 1e-13);
    expect(status).toBe('solved');
    const gaps = frames.map(({ gap }) => gap).filter((gap) => gap < 1e-3);
    expect(gaps.length).toBeGreaterThan(1);
    for (let k = 1; k < gaps.length; k++) expect(gaps[k]).toBeLessThan(Math.max(100 * gaps[k - 1] ** 2, 1e-13));
  });

  test('a rank that is too low stops short, and one that is too high is slow', () => {
    const low = atRank('reliability', 6, 6);
    expect(low.status).toBe('local-minimum');
    expect(low.frames.at(-1).details.d2Norm).toBeGreaterThan(1);
    expect(low.notes[0]).toContain('D₂ does not vanish at rank 6');
    expect(atRank('reliability', 6, 9).iterations).toBeGreaterThan(2 * atRank('reliability', 6, 8).iterations);
  });

  test.each([0, 3, 9, 50])('the search finds the rank from %d, and gives the reason for each change', (rank) => {
    const { status, answer, frames } = record('reliability', WOODHOUSE[6].input, {
      method: 'sqp',
      parameters: { rank },
    });
    expect([status, answer.rank]).toEqual(['solved', 8]);
    const changes = frames.filter((frame, k) => k > 0 && frame.rank !== frames[k - 1].rank);
    expect(changes.length).toBeGreaterThan(0);
    for (const change of changes) expect(change.event).toContain(`on to rank ${change.rank}`);
  });

  test('it finds a semidefinite multiplier where there are more equations than unknowns', () => {
    const loadings = Array.from({ length: 12 }, (_, i) => 0.3 + 0.05 * i);
    const matrix = mapped(zeros(12), (_, i, j) => loadings[i] * loadings[j]);
    setDiagonal(matrix, new Float64Array(12).fill(1));
    const result = solve('reliability', inputOf(matrix), { method: 'sqp' });
    expectProof({ matrix }, result);
    expect(result.answer.rank).toBe(1);
  });

  test('the hybrids announce each hand-over', () => {
    for (const method of ['projection-sqp', 'sqp-projection']) {
      const { frames } = record('least-distance', WOODHOUSE[8].input, { method });
      const switches = frames.filter((frame, k) => k > 1 && frame.phase !== frames[k - 1].phase);
      expect(switches.length).toBeGreaterThan(0);
      for (const { event } of switches) expect(event).toMatch(/rank/);
    }
  });
});
