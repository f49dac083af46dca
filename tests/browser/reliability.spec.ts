import { readFileSync } from 'node:fs';
import { expect, test } from './support/test.ts';
import { button, enter, openExample, openTab, panel, settled, verdict } from './support/workbench.ts';

const WOODHOUSE = readFileSync('src/examples/data/woodhouse.csv', 'utf8')
  .trim()
  .split('\n')
  .map((line) => line.split(','));
const csvOf = (rows) => rows.map((row) => row.join(',')).join('\n');
const firstSix = WOODHOUSE.map((row) => row.slice(0, 6));

test('scores give the glb with its warning, and items are chosen by ticking', async ({ page }) => {
  await enter(page, csvOf(firstSix));
  await settled(page, /greatest lower bound on reliability is 0\.868/);
  await expect(page.getByText(/biased upward in small samples/)).toBeVisible();
  const items = panel(page, 'Items');
  const row = items.getByRole('row', { name: /T3/ });
  await expect(row.getByRole('cell').nth(2)).toHaveText(/^0\.\d{3}$/);
  const withoutIt = await row.getByRole('cell').nth(2).textContent();
  await items.getByRole('checkbox', { name: 'T3', exact: true }).uncheck();
  await expect(verdict(page)).toContainText(`reliability is ${withoutIt}`);
  await items.getByRole('checkbox', { name: 'T4', exact: true }).uncheck();
  await expect(verdict(page)).toContainText('reliability is 0.633');
  await expect(panel(page, 'Item variances').locator('.values text')).toHaveCount(4);
});

test('an item worded the other way is flagged, and reversed only on request', async ({ page }) => {
  await enter(page, csvOf(firstSix.map((row, i) => (i === 0 ? row : row.with(2, 100 - row[2])))));
  await settled(page);
  const items = panel(page, 'Items');
  await expect(items.getByRole('row', { name: /T3/ })).toContainText('⚑ −0.');
  await expect(verdict(page)).not.toContainText('0.868');
  await items.getByRole('checkbox', { name: 'Reverse T3' }).check();
  await expect(verdict(page)).toContainText('reliability is 0.868');
  await expect(items).not.toContainText('⚑');
});

test('missing scores are deleted listwise or pairwise, with the number of people', async ({ page }) => {
  await enter(page, csvOf(firstSix.map((row, i) => (i >= 1 && i <= 5 ? row.with(i, 'NA') : row))));
  await settled(page);
  await expect(page.getByText('59 people')).toBeVisible();
  await panel(page, 'Items').getByLabel('Missing scores').selectOption('pairwise');
  await expect(page.getByText('62 people')).toBeVisible();
});

test('the bootstrap can be cancelled, and its seed fixes its result', async ({ page }) => {
  await enter(page, csvOf(firstSix));
  await settled(page);
  const bootstrap = await openTab(page, 'Bootstrap');
  const resample = async (times) => {
    await bootstrap.getByLabel('Times').fill(times);
    await button(bootstrap, 'Resample').click();
  };
  const finding = bootstrap.getByText(/^Bias 0\.0\d\d; corrected glb 0\.8\d\d; 95% interval/);
  await resample('100');
  const first = await finding.textContent();
  await resample('1e5');
  await expect(bootstrap).toContainText(/\d+ of 100000/);
  await button(bootstrap, 'Cancel').click();
  await resample('100');
  await expect(finding).toHaveText(first);
});

test('an indefinite matrix is infeasible, and one click repairs it', async ({ page }) => {
  await enter(page, '4 3.6 -1.8\n3.6 4 1.8\n-1.8 1.8 1');
  await expect(verdict(page)).toHaveText(/^Infeasible/);
  await expect(page.getByText(/pairwise/)).toBeVisible();
  await button(page, 'Repair with the nearest correlation matrix').click();
  await settled(page);
});

test('the diagonal moves to its bound, and follows a target', async ({ page }) => {
  await openExample(page, 'example-5-2-4');
  await (await openTab(page, 'Race')).getByRole('button', { name: /SQP/ }).click();
  const values = panel(page, 'Diagonal').locator('.values text');
  await expect(values).toHaveText(['2', '2.651', '4.121', '6.354']);
  await button(page, 'First step').click();
  await expect(values.last()).not.toHaveText('6.354');
  await button(page, 'Last step').click();
  await page.getByLabel('Target a').fill('2, 4, 8, 9.5');
  await expect(values).toHaveText(['2', '4', '8', '9.5']);
});

test('SQP and Glunt runs show their own measures', async ({ page }) => {
  await openExample(page, 'ability');
  const convergence = panel(page, 'Convergence');
  for (const [measure, method] of [
    ['Trust radius', 'sqp'],
    ['Defect ∥D₂∥', 'sqp'],
    ['Outer steps', 'glunt'],
    ['Inner steps', 'glunt'],
  ]) {
    await convergence.getByLabel('Measure').selectOption(measure);
    await expect(convergence.locator('[data-method]')).toHaveAttribute('data-method', method);
  }
});
