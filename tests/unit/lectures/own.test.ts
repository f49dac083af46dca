import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fromLectureText, looksLikeLecture, newStep, toLectureText } from '../../../src/state/own-lectures/stored.ts';
import { fromStored } from '../../../src/state/storage/codec.ts';
import { packedText, unpackedText } from '../../../src/state/storage/link.ts';
import { piecesOf } from '../../../src/ui/controls/tex-pieces.ts';
import { COURSE, LECTURES } from '../../../src/ui/lectures/catalogue.ts';
import { placeAtStep } from '../../../src/ui/lectures/hall/address.ts';
import { copyOfStep, readStep, stepAsItStands } from '../../../src/ui/lectures/own/steps.ts';
import { schema } from '../../../src/ui/lectures/two-sets/state.ts';
import { INITIAL, STEPS } from '../../../src/ui/lectures/two-sets/steps.ts';

const FROZEN = readFileSync('tests/fixtures/lecture-v1.json', 'utf8');
const twoSets = { version: 1, schema, initial: INITIAL, steps: STEPS };
const read = (text) => fromLectureText(text, 'It');

test('a lecture of format 1 opens whole, and comes back from a link unchanged', () => {
  const lecture = read(FROZEN);
  expect(looksLikeLecture(FROZEN)).toBe(true);
  expect(lecture).toEqual(JSON.parse(FROZEN).lecture);
  expect(read(unpackedText(packedText(toLectureText(lecture))))).toEqual(lecture);
  expect(readStep(lecture.steps[1], twoSets)).toMatchObject({
    question: 'Where will von Neumann end?',
    play: [0, Infinity],
    state: { show: 'von-neumann', start: [1.2, 1.5] },
  });
  expect(fromStored(lecture.steps[4].state, 'It').problem).toBe('correlation');
});

test.each([
  [FROZEN.slice(0, 500), 'cut short'],
  [FROZEN.replace('"version": 1', '"version": 2'), 'newer conelab (format 2'],
  [FROZEN.replace('"Your guess"', '7'), '"title" of step 2 is not valid'],
  [FROZEN.replace('"steps"', '"stops"'), '"steps" is not valid'],
  ['[]', 'does not hold a conelab lecture'],
])('damage is refused with its place: %#', (text, cause) => expect(() => read(text)).toThrow(cause));

test('a step that cannot be shown says why, and is stored again as it was', () => {
  const step = { ...read(FROZEN).steps[0], later: 'kept' };
  expect(readStep({ ...step, figure: 'no-such' }, undefined)).toContain('no figure called “no-such”');
  expect(readStep({ ...step, version: 2 }, twoSets)).toContain('newer conelab');
  const spoilt = { ...step, state: { ...step.state, start: 'here' } };
  expect(readStep(spoilt, twoSets)).toContain('"start" is not valid');
  expect(read(toLectureText({ title: '', steps: [spoilt] })).steps).toEqual([spoilt]);
});

test('a copy of one of our steps shows the same place, and a changed figure drops our words', () => {
  for (const step of STEPS.keys()) {
    const copy = readStep(newStep(JSON.parse(JSON.stringify(copyOfStep('two-sets', twoSets, step)))), twoSets);
    expect(placeAtStep({ ...twoSets, steps: [copy] }, 0)).toEqual({ ...placeAtStep(twoSets, step), step: 0 });
    expect(copy.play).toEqual(STEPS[step].play);
  }
  const place = placeAtStep(twoSets, 3);
  expect(stepAsItStands('two-sets', twoSets, place).text).toContain(STEPS[3].formula);
  const moved = stepAsItStands('two-sets', twoSets, { ...place, time: 2.5 });
  expect([moved.text, readStep(moved, twoSets).play]).toEqual(['', [2.5, 2.5]]);
});

test.each([
  ['so $x$, and', ['so ', ['x,'], ' and']],
  ['a\n$$x$$\nb \\(y\\) \\[z\\]', ['a', ['x', true], 'b ', ['y'], ['z', true]]],
  ['$5 or $6', ['$5 or $6']],
  ['\\$x\\$ and $a\\$b$', ['$', 'x', '$', ' and ', ['a\\$b']]],
  ['one $ alone', ['one $ alone']],
])('TeX is told from prose: %s', (text, wanted) => {
  const pieces = piecesOf(text).filter(({ source }) => source);
  expect(
    pieces.map(({ source, tex, isBlock }) => (tex === undefined ? source : isBlock ? [tex, true] : [tex])),
  ).toEqual(wanted);
});

test('a figure of the course assumes only earlier ones', () => {
  const ids = COURSE.flatMap(({ lectures }) => lectures.map(({ id }) => id));
  for (const [place, { follows }] of LECTURES.entries())
    expect(ids.slice(0, place)).toEqual(expect.arrayContaining(follows));
});
