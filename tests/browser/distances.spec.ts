import { expect, test } from './support/test.ts';
import {
  apart,
  button,
  dataBox,
  enter,
  openExample,
  openTab,
  openView,
  panel,
  ROADS,
  saved,
  settled,
  spots,
} from './support/workbench.ts';

const cellsOf = (csv) =>
  String(csv)
    .trim()
    .split(/\r?\n/)
    .slice(1)
    .map((line) => line.split(',').slice(1).map(Number));

test('a race shades phases, gives the reason for a switch, and sorts its table', async ({ page }) => {
  await openExample(page, 'example-4-3-2');
  const race = await openTab(page, 'Race');
  await expect(race.getByRole('row', { name: /von Neumann/ })).toContainText(/feasible.*5\.486872/);
  await expect(race.getByRole('row', { name: /Dykstra/ })).toContainText(/solved.*5\.481398/);
  await button(race, 'Objective').click();
  await race.getByRole('button', { name: /Objective/ }).click();
  await expect(race.locator('tbody tr').first()).toContainText('von Neumann');

  const convergence = panel(page, 'Convergence');
  await expect(convergence).toContainText(/rank 2 for 2 steps: BFGS takes over/);
  await expect(convergence.locator('.phases text').last()).toHaveText('BFGS');
  await convergence.getByLabel('Measure').selectOption('Rank');
  await expect(convergence.getByRole('img')).toHaveAccessibleName(/Rank against steps\. Dykstra ends at 2 /);
});

test('a method’s card lights the current step and takes parameters', async ({ page }) => {
  await openExample(page, 'example-4-3-2');
  const card = await openTab(page, 'Steps');
  await card.getByLabel('Method').selectOption('projection-bfgs');
  await expect(card.locator('[aria-current]')).toContainText('BFGS');
  await button(page, 'First step').click();
  await expect(card.getByRole('listitem').first()).toHaveAttribute('aria-current', 'step');
  await button(page, 'Last step').click();
  await button(card, 'Parameters…').click();
  await page.getByLabel('Steady steps').fill('0');
  await expect(page.getByRole('alert')).toHaveText('It must be at least 1.');
  await page.getByLabel('Steady steps').fill('4');
  await expect(panel(page, 'Convergence')).toContainText('for 4 steps');
});

test('each map has its own stress, and the stress shown is that of the exported coordinates', async ({ page }) => {
  await openExample(page, 'european-roads');
  const fit = panel(page, 'What it means');
  await expect(fit).toContainText(/map 0\.\d+/);
  const ofNearest = await fit.getByRole('heading').textContent();
  await page.getByLabel('Kind of map').selectOption('metric');
  await settled(page, /^Local minimum/);
  await expect(fit.getByRole('heading')).not.toHaveText(ofNearest);
  await button(page, 'View').click();
  await page.getByLabel('Draw the worst pairs').check();
  await page.keyboard.press('Escape');
  await expect(panel(page, 'Embedding').locator('.links path')).toHaveCount(6);
  await button(page, 'Export').click();
  const points = cellsOf(await saved(page, button(page, 'CSV')));
  const pairs = cellsOf(ROADS).flatMap((row, i) => row.map((given, j) => [given, apart(points[i], points[j])]));
  const total = (of) => pairs.reduce((sum, pair) => sum + of(...pair) ** 2, 0);
  const stress = Math.sqrt(total((given, fitted) => given - fitted) / total((given) => given));
  await expect(fit).toContainText(`Stress of this 2-D map ${stress.toFixed(3)}`);
});

test('the Euclidean tests name the worst triangle', async ({ page }) => {
  await enter(page, ',a,b,c\na,0,1,5\nb,1,0,2\nc,5,2,0');
  await settled(page);
  await openView(page, 'Methods');
  const tests = await openTab(page, 'Is it Euclidean?');
  await expect(tests.getByRole('cell', { name: 'fails' })).toHaveCount(4);
  await expect(tests.getByRole('row', { name: /a – b – c/ })).toHaveText(/53$/);
});

test('a missing pair is filled in and marked', async ({ page }) => {
  await enter(page, ',a,b,c,d,e\na,0,6,NA,8,5\nb,6,0,8,10,5\nc,NA,8,0,6,5\nd,8,10,6,0,5\ne,5,5,5,5,0');
  await settled(page, /^(Solved|Local minimum)/);
  await expect(panel(page, 'Embedding')).toContainText('missing, filled in');
  const [a, b, c] = await spots(page);
  expect(apart(a, c) / apart(a, b)).toBeCloseTo(10 / 6, 2);
  await openView(page, 'Methods');
  await expect(page.getByRole('checkbox', { name: /Dykstra/ })).toBeDisabled();
});

test('a fixed dimension is reported as a local minimum', async ({ page }) => {
  await openExample(page, 'european-roads', 'Methods');
  await page.getByRole('textbox', { name: 'Dimension' }).fill('2');
  await settled(page, /^Local minimum: the best fit found in 2 dimensions misses by 8\.3%/);
});

test('an edited cell is mirrored and solved again, and the edit can be undone', async ({ page }) => {
  const text = '0 3 9\n3 0 5\n9 5 0';
  await enter(page, text);
  await settled(page, /no map can match/);
  await button(page, 'Cells').click();
  await page.getByLabel('1, 3').click();
  await page.keyboard.type('4');
  await settled(page, /are Euclidean, in 2 dimensions/);
  await expect(page.getByLabel('3, 1')).toHaveValue('4');
  await button(page, 'Undo').click();
  await button(page, 'Text').click();
  await expect(dataBox(page)).toHaveValue(text);
});

test('an invalid correlation matrix is repaired, with the entries that moved most', async ({ page }) => {
  await openExample(page, 'portfolio');
  await expect(panel(page, 'Changes').locator('tbody tr').first()).toContainText(/Shares – Bonds−0\.600−0\.391/);
  await button(page, 'Export').click();
  const repaired = await saved(page, button(page, 'CSV'));
  expect(cellsOf(repaired).map((row, i) => row[i])).toEqual(Array(8).fill(1));
  await page.keyboard.press('Escape');
  await dataBox(page).fill(String(repaired));
  await settled(page, /already a valid correlation matrix/);
});

test('the spectrum of the data is that of classical scaling', async ({ page }) => {
  await openExample(page, 'european-roads', 'Methods');
  await openTab(page, 'Spectrum');
  await button(page, 'Show the data’s').click();
  await expect(panel(page, 'Spectrum').getByRole('img')).toHaveAccessibleName(
    '20 eigenvalues from 19,538,377 down to −2,251,844; 11 positive.',
  );
});

test('text that is no number leaves a cell as it was, and Enter and Escape work as in a spreadsheet', async ({
  page,
}) => {
  await enter(page, ',a,b,c\na,0,30,40\nb,30,0,50\nc,40,50,0');
  await button(page, 'Cells').click();
  const [cell, mirror] = ['b, a', 'a, b'].map((name) => page.getByRole('textbox', { name, exact: true }));
  await cell.click();
  await page.keyboard.type('3');
  await expect(mirror).toHaveValue('3');
  await page.keyboard.type(',5');
  await page.keyboard.press('Enter');
  await expect(page.getByText(/“3,5” is not a number/)).toBeVisible();
  await expect(mirror).toHaveValue('30');
  await expect(page.getByRole('textbox', { name: 'c, a', exact: true })).toBeFocused();
  await cell.click();
  await page.keyboard.type('7');
  await expect(mirror).toHaveValue('7');
  await page.keyboard.press('Escape');
  await expect(mirror).toHaveValue('30');
});
