import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { EXAMPLES } from '../../../src/examples/catalogue.ts';
import { exampleProject, newProject } from '../../../src/state/project.ts';
import { currentProject, replaceProject } from '../../../src/state/project-store.ts';
import { fromProjectText, toProjectText } from '../../../src/state/storage/codec.ts';
import { acceptanceOf, applyMend, setAccepted } from '../../../src/state/warnings.ts';
import { distinctNames } from '../../../src/ui/panels/distinct-names.ts';

test('new data opens on Result; the thesis’s examples and work stored without a view open on Methods', () => {
  const stored = fromProjectText(toProjectText(newProject({ data: '0' })), 'It');
  expect(stored.view.mode).toBe('result');
  const old = fromProjectText(readFileSync('tests/fixtures/project-v1.conelab.json', 'utf8'), 'It');
  expect(old.view.mode).toBe('methods');
  const ofThesis = EXAMPLES.filter(({ credit }) => credit.includes('thesis'));
  expect(new Set(ofThesis.map((example) => exampleProject(example).view.mode))).toEqual(new Set(['methods']));
});

test('a mend changes and clears options, and acceptance is of one cause only', () => {
  replaceProject(newProject({ data: '0', reading: { reversed: '2' } }));
  applyMend({ label: 'Mend', reading: { columns: '1-3', reversed: '' }, settings: { dimension: 3 } });
  expect([currentProject().reading, currentProject().settings]).toEqual([{ columns: '1-3' }, { dimension: 3 }]);
  const [age, year] = ['age', 'year'].map((name) => ({ id: 'unlike', text: name, mend: { label: 'Leave it out' } }));
  setAccepted(age, true);
  const { accepted } = fromProjectText(toProjectText(currentProject()), 'It');
  expect([age, year].map((warning) => accepted.includes(acceptanceOf(warning)))).toEqual([true, false]);
  setAccepted(age, false);
  expect(currentProject().accepted).toEqual([]);
});

test('names that would be cut to the same text keep what tells them apart', () => {
  const cut = (name) => (name.length > 10 ? `${name.slice(0, 9)}…` : name);
  expect(distinctNames(['How often do you run', 'How often do you read', 'Age', 'Satisfaction'], cut)).toEqual([
    '…run',
    '…read',
    'Age',
    'Satisfact…',
  ]);
  expect(distinctNames(['questionnaire1', 'questionnaire2'], cut)).toEqual(['…1', '…2']);
});
