import { readFileSync } from 'node:fs';
import { noisyDistancesText } from './support/large-data.ts';
import { expect, test } from './support/test.ts';
import {
  apart,
  button,
  drop,
  enter,
  openTab,
  openView,
  panel,
  ROADS,
  saved,
  settled,
  spots,
} from './support/workbench.ts';

const dropExample = (page, name) => drop(page, name, readFileSync(`src/examples/data/${name}`));
const LOCAL = /^Local minimum/;

test('counts and then their sites give an NMDS map, its groups and a sentence', async ({ page }) => {
  await page.goto('#/workbench');
  await dropExample(page, 'dune.csv');
  await settled(page, LOCAL);
  const [map, meaning] = [panel(page, 'Embedding'), panel(page, 'What it means')];
  await expect(page.getByLabel('Kind of map')).toHaveValue('ordinal');
  await expect(meaning).toContainText('Stress of this 2-D map 0.118');
  await expect(panel(page, 'Fit').locator('.monotone')).toBeVisible();

  await dropExample(page, 'dune-sites.csv');
  await expect(map.locator('.outlines path')).toHaveCount(4);
  await expect(map).toContainText('95% ellipse');
  await expect(panel(page, 'Groups')).toContainText('R² = 0.34');
  await expect(panel(page, 'For your paper')).toContainText(/Bray–Curtis.*NMDS.*0\.118.*of 50 starts.*R² = 0\.34/);
  await button(page, 'Colour').click();
  await page.getByLabel('Colour by').selectOption('Use');
  await button(page, 'Hulls').click();
  await page.keyboard.press('Escape');
  await expect(map.locator('.outlines path')).toHaveCount(3);
  await expect(map).not.toContainText('95% ellipse');

  const dimensions = await openTab(page, 'Dimensions');
  await expect(dimensions.getByRole('img')).toHaveAccessibleName(/1: 0\.2\d\d, 2: 0\.118, 3: 0\.0\d\d/);
  await page.getByLabel('Kind of map').selectOption('classical');
  await expect(map).toContainText('PCo 1 (37.4%)');
});

test('3-D adds an axis and 2-D takes it away, and the legend keys exactly what is drawn', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.goto('#/workbench?example=dune');
  await settled(page, LOCAL);
  const [map, meaning] = [panel(page, 'Embedding'), panel(page, 'What it means')];
  await button(map, '3-D').click();
  await expect(meaning).toContainText('Stress of this 3-D map 0.072');
  await button(page, 'Save Embedding as a figure').click();
  const svg = String(await saved(page, button(page, 'Save as SVG')));
  await page.keyboard.press('Escape');
  // A symbol is known by its path's commands, whatever its size.
  const marks = await page.evaluate((text) => {
    const paths = new DOMParser().parseFromString(text, 'image/svg+xml').querySelectorAll('path');
    return [...paths].map((path) => `${path.getAttribute('fill')} ${path.getAttribute('d')?.replace(/[^a-z]/gi, '')}`);
  }, svg);
  const keys = await map
    .locator('.legend path')
    .evaluateAll((paths) =>
      paths.map((path) => `${getComputedStyle(path).fill} ${path.getAttribute('d').replace(/[^a-z]/gi, '')}`),
    );
  // Each group's sites, and its key.
  expect(keys.map((key) => marks.filter((mark) => mark === key).length - 1)).toEqual([3, 5, 6, 6]);

  await button(map, '2-D').click();
  await expect(meaning).toContainText('Stress of this 2-D map 0.118');
  await button(page, 'Colour').click();
  await page.getByLabel('Colour by').selectOption('Moisture');
  await page.keyboard.press('Escape');
  await expect(map.locator('.legend text')).toHaveText(['Moisture:', '1', '2', '4', '5']);

  await page.getByRole('textbox', { name: 'Dimension' }).fill('3');
  await page.keyboard.press('Enter');
  await expect(meaning).toContainText('3-D map 0.072');
  await button(map, '2-D').click();
  await button(page, 'Export').click();
  await expect(page.getByRole('combobox', { name: 'Table' })).toContainText('Coordinates on 2 axes of this 3-D map');
});

test('a typo is found, left out, kept so over a reload, and put back', async ({ page }) => {
  await page.goto('#/workbench?example=road-typo');
  await settled(page, LOCAL);
  const meaning = panel(page, 'What it means');
  await expect(panel(page, 'Fit').locator('tbody tr').first()).toContainText('Lyons – Paris⚑ 4,711');
  await button(page, 'Leave out Lyons – Paris').click();
  await expect(meaning).toContainText(/map 0\.0\d\d/);
  await page.keyboard.press('ControlOrMeta+z');
  await expect(meaning).toContainText(/map 0\.[1-9]\d\d/);

  await page.getByLabel('Kind of map').selectOption('metric');
  await button(page, 'Leave out Lyons–Paris').click();
  await expect(meaning).toContainText('0.072');
  await page.reload();
  await expect(meaning).toContainText('0.072');
  await button(page, 'Put back Lyons,Paris').click();
  await expect(panel(page, 'Verdict')).toContainText('One pair dominates');
});

test('weights change the map, and wrong ones are refused with their cause', async ({ page }) => {
  await enter(page, ',a,b,c\na,0,1,5\nb,1,0,2\nc,5,2,0');
  await page.getByLabel('Kind of map').selectOption('metric');
  await button(page, 'More…').click();
  const file = page.getByRole('dialog').locator('input[type=file]');
  const open = (text) => file.setInputFiles({ name: 'w.csv', mimeType: 'text/csv', buffer: Buffer.from(text) });
  await open('1,1\n1,1');
  await expect(page.getByRole('status')).toContainText('The weights are 2 × 2, but the data have 3 items');
  await open('0,1e6,1\n1e6,0,1e6\n1,1e6,0');
  await settled(page, LOCAL);
  const [a, b, c] = await spots(page);
  expect(apart(b, c) / apart(a, b)).toBeCloseTo(2, 1);
});

test('work stored with a classical map still solves the nearest matrix, and draws that map', async ({ page }) => {
  await page.goto('#/workbench');
  const project = { data: ROADS, view: { map: 'classical' } };
  await drop(page, 'old.conelab.json', JSON.stringify({ format: 'conelab-project', version: 1, project }));
  await settled(page, /^Solved: changing the squared distances/);
  await expect(panel(page, 'Embedding')).toContainText(/Classical scaling.*Stress 0\.090/);
  await page.getByLabel('Kind of map').selectOption('nearest');
  await expect(panel(page, 'Embedding')).toContainText('principal axes');
});

test('over a thousand items are drawn before the first step, and named once there is an answer', async ({ page }) => {
  await page.addInitScript(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (...message) {
      if (message[0].job === 'race') window.startRace = () => postMessage.apply(this, message);
      else postMessage.apply(this, message);
    };
  });
  await page.goto('#/workbench');
  const file = { name: 'cube.csv', mimeType: 'text/csv', buffer: Buffer.from(noisyDistancesText(1001)) };
  await page.locator('input[type=file]').setInputFiles(file);
  const map = panel(page, 'Embedding');
  await expect(map.locator('.points path')).toHaveAttribute('d', /^(M[^M]+){1001}$/);
  await expect(map).toContainText('A rough first map.');
  await expect(map.locator('.labels text')).toHaveCount(0);
  await openView(page, 'Methods');
  await expect(page.getByText('The first picture comes with the first step.')).toBeVisible();
  await openView(page, 'Result');
  await page.waitForFunction(() => window.startRace);
  await page.evaluate(() => window.startRace());
  await settled(page, /^Solved: 1,001 items/);
  await expect(map.locator('.labels text').first()).toBeVisible();
});
