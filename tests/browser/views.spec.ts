import { readFileSync } from 'node:fs';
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
  verdict,
  viewButton,
} from './support/workbench.ts';

const WOODHOUSE = readFileSync('src/examples/data/woodhouse.csv', 'utf8');
const question = (page, name) => page.getByRole('radio', { name });
const cellsOf = (csv) =>
  String(csv)
    .trim()
    .split(/\r?\n/)
    .slice(1)
    .map((line) => line.split(',').slice(1).map(Number));

test('own data opens on Result: a question, its options, a moving picture and a sentence', async ({
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await openExample(page, 'example-5-2-3');
  await expect(viewButton(page, 'Methods')).toHaveAttribute('aria-pressed', 'true');
  await page.evaluate(() => {
    window.drawings = new Set();
    new MutationObserver(() => window.drawings.add(document.querySelector('.result .points')?.innerHTML)).observe(
      document.body,
      { subtree: true, attributeFilter: ['transform'] },
    );
  });
  await dataBox(page).fill(ROADS);
  await settled(page, /21 items/);
  expect(await page.evaluate(() => window.drawings.size)).toBeGreaterThan(2);
  await expect(question(page, 'A map')).toBeChecked();
  await expect(question(page, 'A test’s reliability')).toBeDisabled();
  await expect(page.locator('main')).not.toContainText(/Newton|Dykstra|Gap/);
  await expect(page.locator('.others path, .trails[d^=M]')).toHaveCount(0);
  await button(page, 'Copy the sentence').click();
  await expect(page.getByText('The sentence is copied.')).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    await page.locator('blockquote').textContent(),
  );

  await dataBox(page).fill(WOODHOUSE);
  await expect(question(page, 'A test’s reliability')).toBeChecked();
  await question(page, 'A map').check();
  await expect.poll(async () => (await spots(page)).length).toBe(64);
  await question(page, 'A valid correlation matrix').check();
  await settled(page, /already a valid/);
});

test('Methods has the picture, the cone and every raced line in sight together', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await openExample(page, 'example-4-3-2');
  await button(page, 'Race all').click();
  const count = await page.getByRole('group', { name: 'Methods', exact: true }).getByRole('checkbox').count();
  const convergence = panel(page, 'Convergence');
  await expect(convergence.locator('[data-mark^="name-"]')).toHaveCount(count);
  await expect(convergence.locator('.legend text')).toHaveCount(count);
  await page.getByRole('checkbox', { name: 'Elegant' }).hover();
  await expect(convergence.locator('[data-method]:not([opacity])')).toHaveAttribute('data-method', 'elegant');
  await openTab(page, 'Race');
  for (const name of ['Embedding', 'Cone', 'Convergence', 'Race', 'Timeline'])
    await expect(panel(page, name)).toBeInViewport({ ratio: 0.99 });
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(768);
  await expect(page.getByRole('checkbox').last()).toBeInViewport({ ratio: 0.99 });
  await expect(panel(page, 'Embedding')).toContainText(`the other ${count - 1} methods`);

  await page.setViewportSize({ width: 1024, height: 768 });
  for (const name of ['Embedding', 'Cone', 'Convergence', 'Race', 'Timeline'])
    await expect(panel(page, name)).toBeInViewport({ ratio: 0.99 });
});

test('the exported coordinates are the drawn ones, and the stress shown is theirs', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await openExample(page, 'european-roads', 'Result');
  const exported = async (heading = '') => {
    await button(page, 'Export').click();
    const file = await saved(page, button(page, 'CSV'));
    expect(String(file).split('\n')[0]).toContain(heading);
    const points = cellsOf(file);
    await page.keyboard.press('Escape');
    // With one positive scale and y upwards, no mirror image or turn could pass.
    const drawn = await spots(page);
    const scale = apart(drawn[0], drawn[19]) / apart(points[0], points[19]);
    const place = ([x, y]) => [drawn[0][0] + scale * (x - points[0][0]), drawn[0][1] - scale * (y - points[0][1])];
    expect(Math.max(...points.map((point, i) => apart(place(point), drawn[i])))).toBeLessThan(0.5);
    return points;
  };
  const changeView = async (change) => {
    await button(page, 'View').click();
    await change();
    await page.keyboard.press('Escape');
  };
  await exported();
  await changeView(async () => {
    await page.getByLabel('Flip left and right').check();
    await page.getByRole('slider', { name: 'Rotate' }).fill('35');
    await page.getByLabel('Up', { exact: true }).selectOption('axis 3');
  });
  const points = await exported();
  const pairs = cellsOf(ROADS).flatMap((row, i) => row.map((given, j) => [given, apart(points[i], points[j])]));
  const total = (of) => pairs.reduce((sum, pair) => sum + of(...pair) ** 2, 0);
  const stress = Math.sqrt(total((given, fitted) => given - fitted) / total((given) => given));
  await expect(panel(page, 'What it means')).toContainText(stress.toFixed(3));

  await openView(page, 'Methods');
  await button(page, 'First step').click();
  expect(await exported()).not.toEqual(points);

  await dataBox(page).fill(readFileSync('src/examples/data/dune.csv', 'utf8'));
  await expect(page.getByLabel('Metric', { exact: true })).toHaveValue('bray-curtis');
  await openView(page, 'Result');
  for (const [kind, words, axisWord] of [
    ['classical', /^Computed: 20/, 'PCo'],
    ['ordinal', /^Local minimum: 20/, 'NMDS'],
    ['nearest', /^Solved: 20/, 'axis'],
  ]) {
    await page.getByLabel('Kind of map').selectOption(kind);
    await settled(page, words);
    await exported(`"${axisWord} 1","${axisWord} 2"`);
  }
});

test('a warning takes the green from the verdict until its button mends it or it is accepted', async ({ page }) => {
  await enter(page, 'Q1,Q2,Q3\n1,5,1\n2,4,3\n3,4,3\n4,2,3\n5,1,5\n4,1,4');
  const warnings = page.getByRole('list', { name: 'Warnings' }).getByRole('listitem');
  const status = verdict(page).locator('strong');
  await settled(page);
  await expect(warnings).toHaveText([/Q2/]);
  await expect(status).toHaveClass('warn');
  const doubted = await page.locator('blockquote').textContent();

  await button(warnings, 'Accept').press('Enter');
  await expect(status).toHaveClass('good');
  await expect(verdict(page)).toBeFocused();
  await button(page, 'Share').click();
  const link = await page.getByLabel('Link').inputValue();
  await page.keyboard.press('Escape');
  await dataBox(page).fill(ROADS);
  await page.goto(link);
  await button(page, 'Warn again').click();

  await button(warnings, 'Reverse Q2').click();
  await expect(warnings).toHaveCount(0);
  await expect(status).toHaveClass('good');
  await expect(page.locator('blockquote')).not.toHaveText(doubted);
});

test('on a phone the question comes before the charts, and every bar is named', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await openExample(page, 'harman');
  const bars = panel(page, 'Item variances');
  await expect(question(page, 'A test’s reliability')).toBeInViewport();
  await expect(verdict(page)).toBeInViewport();
  expect((await question(page, 'A map').boundingBox()).y).toBeLessThan((await bars.boundingBox()).y);
  await expect(bars.locator('.names text')).toHaveCount(24);
  expect(new Set(await bars.locator('.names text').allTextContents()).size).toBe(24);
});
