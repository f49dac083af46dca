import { expect, test } from './support/test.ts';
import { button, dataBox, drop, enter, panel, settled, spots } from './support/workbench.ts';

test('a feature table that is dropped on the page maps its samples', async ({ page }) => {
  const samples = ['gut1', 'gut2', 'gut3', 'palm1', 'palm2', 'palm3', 'tongue1'];
  const rows = Array.from({ length: 40 }, (_, i) => [
    `f${i}`,
    ...samples.map((_, j) => ((i * i + 3 * j + i * j) % 11 < 6 ? '0.0' : `${(i * 7 + j * j) % 90}.0`)),
  ]);
  const text = [
    '# Constructed from biom file',
    ...[['#OTU ID', ...samples], ...rows].map((row) => row.join('\t')),
  ].join('\n');
  await page.goto('#/workbench');
  await drop(page, 'feature-table.tsv', text);
  await settled(page, /^(?:Solved|Local|Best)/);
  await expect(page.getByLabel('Metric')).toHaveValue('bray-curtis');
  expect(await spots(page)).toHaveLength(7);
  await expect(panel(page, 'Embedding')).toContainText('tongue1');

  await button(page, 'Roles…').click();
  await page.getByLabel('Role of tongue1').selectOption('unused');
  await expect(page.getByText(/6 × 40 counts/)).toBeVisible();
  await button(page, 'Text').click();
  await expect.poll(async () => (await spots(page)).length).toBe(6);
});

test('a column of groups colours the map', async ({ page }) => {
  await enter(page, 'site,soil,x,y\nA,sand,0,0\nB,sand,1,0.5\nC,peat,4,3\nD,peat,5,2\nE,sand,0.5,2');
  await expect(panel(page, 'Embedding')).toContainText(/peat.*sand/);
});

test('answers in words are coded in view, and a code, a cell and a role can be undone and redone', async ({ page }) => {
  const words = ['Never', 'Rarely', 'Sometimes', 'Often', 'Always'];
  const rows = [
    [0, 1, 0],
    [1, 1, 2],
    [2, 3, 2],
    [3, 2, 4],
    [4, 4, 3],
    [3, 4, 4],
  ];
  const text = [
    'Q1,Q2,Q3,town,hours',
    ...rows.map((row, i) => [...row.map((k) => words[k]), i % 2 ? 'Ayr' : 'Bath', 1 + (i % 4)].join()),
  ].join('\n');
  await enter(page, text);
  await button(page, 'Roles and coding…').click();
  const cell = (name) => page.getByRole('textbox', { name, exact: true });
  await page.getByLabel('Role of hours').selectOption('group');
  await panel(page, 'Coding').getByLabel('Never').fill('0');
  await expect(cell('1, Q1')).toHaveValue('0');

  await cell('2, Q3').click();
  await page.keyboard.type('2');
  await expect(dataBox(page)).toHaveValue(/\n2,2,2,"Ayr","2"\n/);
  await expect(page.getByLabel('Role of hours')).toHaveValue('group');
  await page.keyboard.press('Control+z');
  await expect(cell('2, Q3')).toHaveValue('3');
  await expect(cell('2, Q3')).toBeFocused();
  await expect(dataBox(page)).toHaveValue(text);
  await page.keyboard.press('Control+z');
  await expect(cell('1, Q1')).toHaveValue('1');
  await page.keyboard.press('Control+z');
  await expect(page.getByLabel('Role of hours')).toHaveValue('value');
  for (let step = 0; step < 3; step++) await page.keyboard.press('Control+Shift+z');
  await expect(cell('2, Q3')).toHaveValue('2');
  await expect(cell('1, Q1')).toHaveValue('0');
});
