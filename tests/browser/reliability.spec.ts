import { readFileSync } from 'node:fs';
import { expect, test } from './support/test.ts';
import { button, drop, enter, openExample, openTab, panel, settled, verdict } from './support/workbench.ts';

const WOODHOUSE = readFileSync('src/examples/data/woodhouse.csv', 'utf8')
  .trim()
  .split('\n')
  .map((line) => line.split(','));
const csvOf = (rows) => rows.map((row) => row.join(',')).join('\n');
const firstSix = WOODHOUSE.map((row) => row.slice(0, 6));
const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());
const tick = (page, name) => panel(page, 'Items').getByRole('checkbox', { name, exact: true });
const sentence = (page) => panel(page, 'For your paper');

test('a dropped questionnaire is a copied sentence for one scale in four actions', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto('#/workbench');
  await drop(page, 'personality.csv', readFileSync('src/examples/data/personality.csv'));
  const scales = panel(page, 'Scales');
  await expect(scales.getByRole('row', { name: /^Scale C/ })).toContainText(/⚑ C4, C5.*−\.20/);
  await expect(button(page, 'Accept')).toHaveCount(1);
  await button(scales, 'Scale C').click();
  await button(page, 'Reverse C4, C5').click();
  await expect(sentence(page)).toContainText('C4 and C5 reverse-scored');
  await button(page, 'Copy the sentence').click();
  await expect
    .poll(() => clipboard(page))
    .toMatch(/scale C .*N = 490 .*α = \.72, 95% CI \[\.68, \.76\].*ω = \.73.*corrected.*95% CI/);
  await expect(tick(page, 'C1')).toBeInViewport();
  await expect(panel(page, 'Items').getByRole('columnheader', { name: 'Loading' })).toBeInViewport();

  await button(page, 'Use no items').click();
  await tick(page, 'N1').check();
  await tick(page, 'N4').click({ modifiers: ['Shift'] });
  await button(page, 'Save as a scale…').click();
  await page.getByLabel('Name for these 4 items').fill('Worry');
  await page.keyboard.press('Enter');
  await expect(sentence(page)).toContainText('scale Worry (4 items');
  await button(scales, 'Remove scale N').click();
  await button(scales, 'Report all scales').click();
  await button(page, 'Reverse A1, E1, E2, O2, O5').click();
  await expect(sentence(page)).toContainText('A1, C4, C5, E1, E2, O2, and O5');
  await expect(async () => {
    await page.reload();
    await expect(sentence(page)).toContainText(/5 scales .*A1, C4, C5, E1, E2, O2, and O5.*\(Worry\)/, {
      timeout: 40_000,
    });
  }).toPass();
  await button(page, 'Table, LaTeX…').click();
  await button(page, 'Copy the table as LaTeX').click();
  await expect.poll(() => clipboard(page)).toContain('C & 5 & 490 & .72 &');
});

test('scores give the corrected glb, and items are chosen and reversed by ticking', async ({ page }) => {
  await enter(page, csvOf(firstSix.map((row, i) => (i === 0 ? row : row.with(2, 100 - row[2])))));
  await settled(page);
  const row = panel(page, 'Items').getByRole('row', { name: /T3/ });
  await expect(row).toContainText('⚑');
  const meaning = panel(page, 'What it means');
  await expect(meaning).toContainText(/own \.[0-7]\d/);
  await tick(page, 'Reverse T3').check();
  await expect(meaning).toContainText(/corrected \.8\d95% interval.*own \.87 is biased upward/);
  await expect(verdict(page)).toHaveText('Solved: the least reliability that these 6 items can have is found.');
  await expect(row).not.toContainText('⚑');
  await expect(row.getByRole('cell').last()).toHaveText(/^\.\d{3}$/);
  const withoutIt = await row.getByRole('cell').last().textContent();
  await tick(page, 'T3').uncheck();
  await expect(meaning).toContainText(`own ${Number(withoutIt).toFixed(2).slice(1)}`);
  await tick(page, 'T4').uncheck();
  await expect(meaning).toContainText('own .63');
  await expect(panel(page, 'Item variances').locator('.values text')).toHaveCount(4);
});

test('a Heywood case stands beside ω, and leaves the verdict alone', async ({ page }) => {
  await openExample(page, 'woodhouse', 'Result');
  await expect(panel(page, 'What it means')).toContainText(/ω\.96\*.*leaves T1 no error variance/);
  await expect(button(page, 'Accept')).toHaveCount(0);
});

test('a project stored on the bootstrap tab opens on the interval, which a matrix gets from its people', async ({
  page,
}) => {
  const stored = JSON.parse(readFileSync('tests/fixtures/project-v1.conelab.json', 'utf8'));
  const project = { data: '4 2 1\n2 3 1.5\n1 1.5 2', problem: 'reliability', view: { tab: 'bootstrap' } };
  await page.goto('#/workbench');
  await drop(page, 'old.conelab.json', JSON.stringify({ ...stored, project }));
  const interval = panel(page, 'Interval');
  await expect(interval).toContainText('needs the number of people');
  await page.getByRole('textbox', { name: 'People' }).fill('20');
  await expect(interval).toContainText('too few people');
  await page.getByRole('textbox', { name: 'People' }).fill('200');
  await expect(interval).toContainText(/95% interval \.\d\d to \.\d\d, for normal scores/);
});

test('an indefinite matrix is infeasible, and one click repairs it', async ({ page }) => {
  await enter(page, '4 3.6 -1.8\n3.6 4 1.8\n-1.8 1.8 1');
  await expect(verdict(page)).toHaveText(/^Infeasible/);
  await expect(page.getByText(/pairwise/)).toBeVisible();
  await expect(sentence(page)).toContainText('α = .67');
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
