import { describe, expect, it } from 'vitest';
import { toRows } from '../../../../src/linalg/matrix.ts';
import { seededRandom } from '../../../../src/linalg/random.ts';
import type { CorrelationAnswer } from '../../../../src/problems/correlation/answer.ts';
import { maskOf, parseSelection, selectionText, without } from '../../../../src/problems/correlation/selections.ts';
import { finishRun, solve, startRun } from '../../../../src/problems/run.ts';
import {
  type Case,
  distanceOf,
  faultOf,
  holds,
  inputOf,
  isDefinite,
  mirrored,
  optionsOf,
  plantedCase,
  randomCase,
  table,
} from './cases.ts';

const ALL = ['newton', 'dykstra', 'anderson', 'douglas-rachford', 'augmented-lagrangian', 'interior-point'];
const seeds = (count: number) => Array.from({ length: count }, (_, seed) => seed);
const isWeighted = ({ weights, values }: Case) => weights !== undefined || values.flat().some(Number.isNaN);

function run(problem: Case, method?: string) {
  const result = solve('correlation', inputOf(problem), { ...optionsOf(problem), method, maxIterations: 5000 });
  return { ...result, answer: result.answer as CorrelationAnswer };
}

/** The returned matrix is feasible, and at the distance that was proved. */
function expectSolved(problem: Case, method?: string, result = run(problem, method)) {
  expect([result.status, faultOf(problem, result.answer.matrix)], method).toEqual(['solved', undefined]);
  const measured = distanceOf(problem, toRows(result.answer.matrix));
  expect(Math.abs(measured - result.objective)).toBeLessThanOrEqual(1e-12 * measured);
  return result;
}

/** For valid X, ⟨W, X⟩ ≥ floor. The witness reads only held entries, and gives less. */
function expectRefuted(problem: Case) {
  const { status, answer, notes } = run(problem);
  expect(status).toBe('infeasible');
  const { items, pairs, witness, margin } = answer.conflict;
  const w = toRows(witness);
  const isNamed = (i: number, j: number) => i === j || pairs.some((pair) => pair.includes(i) && pair.includes(j));
  expect(pairs.every(([i, j]) => holds(problem, i, j))).toBe(true);
  expect(isDefinite(w, 1e-14) && items.every((i, a) => items.every((j, b) => isNamed(i, j) || w[a][b] === 0))).toBe(
    true,
  );
  expect(w.reduce((trace, row, a) => trace + row[a], 0)).toBeCloseTo(1, 12);
  const product = table(items.length, (a, b) => w[a][b] && w[a][b] * problem.values[items[a]][items[b]])
    .flat()
    .reduce((a, b) => a + b);
  expect(product).toBeLessThan(problem.floor);
  expect(product - problem.floor).toBeCloseTo(margin, 12);
  return { items, pairs, cause: notes.at(-1) };
}

/** Equal entries, but for those named. */
function withEntries(n: number, rest: number, entries: Record<string, number>, blocks?: number[][], floor = 0): Case {
  const values = mirrored(n, (i, j) => entries[`${j}${i}`] ?? rest);
  return { values, floor, blocks: blocks ?? Object.keys(entries).map((pair) => [...pair].map(Number)) };
}

it.each(ALL)('%s proves a repair with a floor and nothing else', (method) => {
  const { answer } = expectSolved(withEntries(4, 0.9, { '03': -0.6 }, [], 0.05), method);
  expect(answer.diagnosis.leastEigenvalue).toBeCloseTo(
    run(withEntries(4, 0.9, { '03': -0.6 }, [], 0.05)).answer.diagnosis.leastEigenvalue,
    12,
  );
});

it('takes interior steps for a nearly valid matrix with many gaps, and needs few of them', () => {
  const { uniform, normal } = seededRandom(1);
  const angles = seeds(40).map(normal);
  const values = mirrored(40, (i, j) =>
    uniform() < 0.4 ? Number.NaN : Math.cos(angles[i] - angles[j]) + 1e-4 * normal(),
  );
  const { method, iterations } = expectSolved({ values, blocks: [], floor: 0 });
  expect(method).toBe('interior-point');
  expect(iterations).toBeLessThan(40);
  expect(() => run({ values: mirrored(121, () => 0), blocks: [], floor: 0 }, 'interior-point')).toThrow(
    'up to 120 items',
  );
});

it('brackets a planted optimum at every step of every method, with feasible points all the way', () => {
  const met = new Set();
  for (const problem of seeds(24).map(plantedCase)) {
    const optimum = distanceOf(problem, problem.answer);
    const mild = !problem.weights || Math.max(...problem.weights.flat()) < 6;
    for (const method of isWeighted(problem) ? ALL.slice(mild ? 3 : 4) : ALL) {
      const faults = [];
      const result = finishRun(startRun('correlation', inputOf(problem), { ...optionsOf(problem), method }), (step) => {
        if (step.frame().bound > optimum * (1 + 1e-11) + 1e-14) faults.push('bound');
        if (step.iteration < 8) faults.push(faultOf(problem, step.matrix()) ?? []);
      });
      expect([result.status, faults.flat()], method).toEqual(['solved', []]);
      expect(result.objective).toBeCloseTo(optimum, 8);
      met.add(`${method} ${problem.blocks.length > 0}`);
    }
  }
  expect(met.size).toBe(2 * ALL.length);
});

it('ends any mixture of demands as solved, or as infeasible with a witness', () => {
  const outcomes = seeds(150).map((seed) => {
    const problem = randomCase(seed);
    const result = run(problem);
    if (result.status === 'infeasible') expectRefuted(problem);
    else expectSolved(problem, undefined, result);
    return result.status;
  });
  expect(outcomes.filter((status) => status === 'infeasible').length).toBeGreaterThan(10);
  expect(outcomes.filter((status) => status === 'solved').length).toBeGreaterThan(100);
});

describe.each(ALL)('%s, where the held entries are singular', (method) => {
  it.each([1, -1])('merges two items that are held at %d', (sign) => {
    const { answer, notes } = expectSolved(
      withEntries(3, 0, { '01': sign, '02': 0.6, '12': 0.2 * sign }, [[0, 1]]),
      method,
    );
    expect(answer.matrix.data[2]).toBeCloseTo(0.4, 7);
    expect(notes.join()).toContain('v1, v2 linearly dependent');
  });

  it('keeps three items at 120°, whose correlations with any other must sum to zero', () => {
    const { objective } = expectSolved(withEntries(4, 0.3, { '01': -0.5, '02': -0.5, '12': -0.5 }), method);
    expect(objective).toBeCloseTo(0.3 * Math.sqrt(6), 7);
  });

  it('finds the dependence in a ring of pairs, no block of which is singular', () => {
    // The angles add up exactly, so the four lie in a plane and the chords are cos 2α = 0.28 and cos 90°.
    const { answer } = expectSolved(withEntries(4, 0.5, { '01': 0.8, '12': 0.8, '23': 0.6, '03': -0.6 }), method);
    expect(answer.matrix.data[2]).toBeCloseTo(0.28, 5);
    expect(answer.matrix.data[7]).toBeCloseTo(0, 5);
  });

  it('meets a floor that a held pair touches', () => {
    expectSolved(withEntries(4, 0.7, { '01': 0.9, '02': 0.2 }, [[0, 1]], 0.1), method);
  });
});

it.each([1e-4, 1e-7])('proves a held block that is within %d of singular', (room) => {
  const problem = withEntries(5, 0.3, { '01': room - 0.5, '02': room - 0.5, '12': room - 0.5 });
  for (const method of ['newton', 'augmented-lagrangian']) expectSolved(problem, method);
});

it('ends with a valid matrix and the cause where a block is too near to singular to prove', () => {
  const problem = withEntries(5, 0.3, { '01': 1e-11 - 0.5, '02': 1e-11 - 0.5, '12': 1e-11 - 0.5 });
  const nearest = expectSolved(problem, 'newton').objective;
  const { status, answer, bound, gap, warnings } = run(problem, 'augmented-lagrangian');
  expect([status, faultOf(problem, answer.matrix), warnings[0].id]).toEqual(['stalled', undefined, 'nearly-singular']);
  expect(bound <= nearest && gap < 1e-4).toBe(true);
});

describe('a conflict names few entries', () => {
  it('the bad triangle in a large block', () => {
    const { items, cause } = expectRefuted(withEntries(10, 0.1, { '25': 0.9, '28': -0.9, '58': 0.9 }, [seeds(10)]));
    expect(items).toEqual([2, 5, 8]);
    expect(cause).toBe(
      'The 3 held entries among v3, v6, v9 contradict each other: any matrix with them has an eigenvalue of −0.8 or less.',
    );
  });

  it('the bad ring among other pairs', () => {
    const ring = { '01': 0.9, '12': 0.9, '23': 0.9, '03': -0.2 };
    const { pairs } = expectRefuted(withEntries(7, 0, { ...ring, '34': 0.5, '45': 0.5, '15': 0.3, '56': 0.9 }));
    expect(pairs.map((pair) => pair.join('')).sort()).toEqual(Object.keys(ring).sort());
  });

  it('a ring that two perfect correlations close', () => {
    expect(expectRefuted(withEntries(4, 0, { '01': 1, '12': 0.5, '23': 1, '03': 0.4 })).pairs).toHaveLength(4);
  });

  it('one entry beyond ±1, or beyond the floor', () => {
    expect(expectRefuted(withEntries(4, 0, { '12': 1.01 }, [seeds(4)])).items).toEqual([1, 2]);
    expect(expectRefuted(withEntries(4, 0, { '12': 0.95 }, [seeds(4)], 0.1)).cause).toContain(
      '0.05 or less, below the floor of 0.1',
    );
  });
});

it('lets von Neumann keep the held entries too, short of the nearest matrix', () => {
  const problem = withEntries(4, 0.9, { '01': 0.5, '02': -0.9, '13': -0.3 }, [[0, 1]]);
  const { status, answer, objective } = run(problem, 'von-neumann');
  expect([status, faultOf(problem, answer.matrix)]).toEqual(['feasible', undefined]);
  expect(objective).toBeGreaterThan(run(problem).objective * 1.0001);
});

it('gives the same matrix for weights in any unit, and for trust as for its matrix of weights', () => {
  const problem = withEntries(4, 0.9, { '02': -0.9 }, []);
  const trusted = solve('correlation', inputOf(problem), { trust: ['1-4=7', 'v1/2-3=5', '1/4=0.2'] });
  for (const unit of [1e-9, 1, 1e9]) {
    const weights = mirrored(4, (i, j) => unit * (j > 0 ? 7 : i < 3 ? 5 : 0.2));
    expect(expectSolved({ ...problem, weights }).objective / unit).toBeCloseTo(trusted.objective, 7);
  }
});

it.each([
  [{ floor: 1 }, 'below 1'],
  [{ hold: ['1-9'] }, 'no column 9'],
  [{ trust: ['1-2'] }, 'is no trust'],
  [{ trust: ['1-2=1e9'] }, 'ratio above'],
  [{ trust: ['1-2=2'], method: 'dykstra' }, 'takes no weights'],
  [{ decimals: 2.5 }, 'whole number'],
  [{ range: '1,2' }, 'names none'],
])('refuses %j', (options, message) => {
  expect(() => solve('correlation', inputOf(withEntries(3, 0.2, {})), options)).toThrow(message);
});

it('reads labels with slashes, and takes entries out of a selection', () => {
  const input = { ...inputOf(withEntries(5, 0, {})), labels: ['EUR/USD', 'b', 'c', 'USD/JPY', 'e'] };
  expect(parseSelection('EUR/USD/USD/JPY,e', input)).toEqual({ rows: [0], columns: [3, 4] });
  for (const [whole, part] of [
    ['1-5', '2/4'],
    ['1-4', '2-3'],
    ['1-2/2-5', '2/1,5'],
    ['1-3', '1-4'],
    ['1-2', '4-5'],
  ]) {
    const [a, b] = [whole, part].map((text) => parseSelection(text, input));
    const pieces = without(a, b).map((piece) => parseSelection(selectionText(piece, input), input));
    const cut = maskOf([b], 5);
    expect(maskOf(pieces, 5)).toEqual(maskOf([a], 5).map((bit, at) => bit & (1 - cut[at])));
    expect(pieces.length).toBeLessThanOrEqual(3);
  }
});
