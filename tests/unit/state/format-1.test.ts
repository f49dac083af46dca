import { expect, it } from 'vitest';
import { fromProjectText, fromStored, toProjectText } from '../../../src/state/storage/codec.ts';
import { read } from '../../../src/worker/jobs/read.ts';

const SERIES = 'Date,A,B\n202311,0.5,1.2\n202312,-0.3,0.4\n202401,1.1,-0.2\n202402,0.2,0.9\n202403,-0.8,-1.0';
const FORM =
  'Q1,age,Q2,Q3,pets\nAgree,23,Agree,Neutral,0\nNeutral,21,Agree,Agree,1\nAgree,29,Disagree,Agree,3\nDisagree,22,Neutral,Agree,1\nAgree,24,Agree,Disagree,2';
const FEATURES = '#OTU ID\tpond\tlake\no1\t44\t3\no2\t7\t10\no3\t43\t0\no4\t22\t5';
const BIOM = JSON.stringify({
  matrix_type: 'dense',
  rows: ['o1', 'o2', 'o3', 'o4'].map((id) => ({ id })),
  columns: [{ id: 'pond' }, { id: 'lake' }],
  data: [
    [44, 3],
    [7, 10],
    [43, 0],
    [22, 5],
  ],
});
const SPECIES = 'site,sp1,sp2,sp3\nA,3,0,1\nB,0,0,0\nC,1,5,2\nD,0,1,0\nE,2,2,9';

// Each problem, its columns and its first entry are what the release of format 1 gave.
it.each([
  [SERIES, {}, undefined, 'reliability', ['Date', 'A', 'B'], 2457.7],
  [SERIES, { columns: '2,3', reversed: '3' }, undefined, 'reliability', ['A', 'B'], 0.533],
  [FORM, {}, undefined, 'reliability', ['age', 'pets'], 9.7],
  [FORM, { columns: '2,1' }, 'correlation', 'correlation', ['pets', 'age'], 1],
  [FEATURES, {}, undefined, 'reliability', ['pond', 'lake'], 318],
  [FEATURES, {}, 'edm', 'edm', ['o1', 'o2', 'o3', 'o4'], 0],
  [BIOM, {}, undefined, 'reliability', ['pond', 'lake'], 318],
  [SPECIES, {}, undefined, 'reliability', ['sp1', 'sp2', 'sp3'], 1.7],
])('a project of format 1 poses the same problem (%#)', async (data, reading, asked, problem, labels, corner) => {
  const opened = fromStored(
    { format: 'conelab-project', version: 1, project: { data, reading, problem: asked } },
    'It',
  );
  const project = fromProjectText(toProjectText(opened), 'It');
  const { posed } = await read({ data, options: project.reading, problem: project.problem });
  expect([posed.problem, posed.input.labels]).toEqual([problem, labels]);
  expect(posed.input.matrix.data[0]).toBeCloseTo(corner, 9);
  expect(posed.reversed ?? []).toEqual(reading.reversed ? [1] : []);
});

it('keeps its metric, and is offered the guesses that it did not have', async () => {
  const project = fromStored(
    { format: 'conelab-project', version: 1, project: { data: FEATURES, problem: 'edm' } },
    'It',
  );
  const old = await read({ data: FEATURES, options: project.reading, problem: 'edm' });
  expect(old.posed.distance).toBe('Euclidean');
  const { posed } = await read({ data: FEATURES, options: old.posed.warnings[0].mend.reading, problem: 'edm' });
  expect([posed.input.labels, posed.distance]).toEqual([['pond', 'lake'], 'Bray–Curtis']);
});
