import { beforeEach, expect, test } from 'vitest';
import { newProject } from '../../../src/state/project.ts';
import {
  changeReading,
  currentProject,
  editText,
  redo,
  setReadingOption,
  undo,
  updateProject,
  useProject,
} from '../../../src/state/project-store.ts';

const TRIANGLE = '0 3 4\n3 0 5\n4 5 0';

beforeEach(() => useProject.setState({ project: newProject({ data: '' }), replaced: [], undone: [] }));

test('a choice made before pasting holds for the paste', () => {
  setReadingOption('kind', 'squared-distances');
  editText(TRIANGLE);
  expect(currentProject().reading).toEqual({ kind: 'squared-distances' });
});

test('typing keeps the settings, and a burst of it is one step to undo and redo', () => {
  editText(TRIANGLE);
  updateProject({ methods: ['elegant'] });
  editText(TRIANGLE.replace('5', '55'));
  expect(currentProject().methods).toEqual(['elegant']);
  editText(TRIANGLE.replace('5', '555'));
  const { edition } = useProject.getState();
  expect([undo(), currentProject().data, undo()]).toEqual([true, TRIANGLE, false]);
  expect([redo(), currentProject().data, redo()]).toEqual([true, TRIANGLE.replace('5', '555'), false]);
  expect(useProject.getState().edition).toBe(edition);
});

test('a new change ends redoing, and many changes of options do not push data out of the history', () => {
  editText(TRIANGLE);
  editText('1,0.5\n0.5,1');
  for (let k = 0; k < 50; k++) changeReading({ columns: String(k) });
  undo();
  changeReading({ columns: '' });
  expect([currentProject().reading, redo()]).toEqual([{}, false]);
  while (undo());
  expect(currentProject().data).toBe(TRIANGLE);
});

test('new data starts afresh, and undo brings back the old with its settings', () => {
  editText(TRIANGLE);
  setReadingOption('kind', 'squared-distances');
  const before = currentProject();
  editText('1,0.5\n0.5,1');
  expect(currentProject().reading).toEqual({});
  undo();
  expect(currentProject()).toBe(before);
});

test('clearing the box can be undone', () => {
  editText(TRIANGLE);
  editText('');
  undo();
  expect(currentProject().data).toBe(TRIANGLE);
});
