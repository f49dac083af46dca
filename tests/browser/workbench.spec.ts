import { noisyDistancesText } from './support/large-data.ts';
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
  paste,
  ROADS,
  settled,
  spots,
  timeline,
  verdict,
} from './support/workbench.ts';

const CITIES = ROADS.split('\n')[0].replaceAll('"', '').split(',').slice(1);

test('pasted road distances become a labelled map of Europe, with proof', async ({ page }) => {
  await enter(page, ROADS);
  await settled(page, /^Solved: 21 items are mapped/);
  const drawn = await spots(page);
  const [athens, lisbon, stockholm] = ['Athens', 'Lisbon', 'Stockholm'].map((city) => drawn[CITIES.indexOf(city)]);
  expect([athens[0] > lisbon[0], athens[1] > stockholm[1]]).toEqual([true, true]);
  const pixelsPerKm = [apart(athens, lisbon) / 4532, apart(athens, stockholm) / 3927, apart(lisbon, stockholm) / 3231];
  expect(Math.min(...pixelsPerKm)).toBeGreaterThan(0.07);
  expect(Math.max(...pixelsPerKm) / Math.min(...pixelsPerKm)).toBeLessThan(1.08);

  const labels = panel(page, 'Embedding').locator('.labels text');
  expect((await labels.allTextContents()).sort()).toEqual(CITIES.toSorted());
  const box = await labels.getByText('Stockholm').boundingBox();
  expect(apart([box.x + box.width / 2, box.y + box.height / 2], stockholm)).toBeLessThan(box.width);

  await button(page, 'See the proof').click();
  await expect(page.getByRole('row', { name: /Dual bound/ })).toContainText('7,075,993.9');
  await page.keyboard.press('Escape');
  await openView(page, 'Methods');
  await expect(verdict(page)).toHaveText(/by 7\.4% makes them Euclidean, in 6 dimensions/);
  await expect(panel(page, 'Convergence').locator('[data-mark^="name-"]')).toHaveText([
    'Newton',
    'Dykstra',
    'von Neumann',
  ]);
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(768);
});

test('the timeline steps, scrubs and plays, and the map never flips on the way', async ({ page }) => {
  await openExample(page, 'european-roads', 'Methods');
  const final = await spots(page);
  await page.keyboard.press('Home');
  await expect(timeline(page)).toHaveValue('0');
  for (let step = 1; step <= 3; step++) {
    const moves = (await spots(page)).map((spot, i) => apart(spot, final[i]));
    expect(Math.max(...moves)).toBeLessThan(40);
    if (step === 1) expect(Math.max(...moves)).toBeGreaterThan(5);
    await page.keyboard.press('ArrowRight');
    await expect(timeline(page)).toHaveValue(String(step));
  }
  await page.keyboard.press('ArrowLeft');
  await expect(await openTab(page, 'Matrix')).toContainText('Newton at step 2');
  await button(page, 'Show the details').click();
  await timeline(page).fill('40');
  await page.keyboard.press('Space');
  await expect(button(page, 'Pause')).toBeVisible();
  await expect(button(page, 'Play')).toBeVisible();
  expect(await spots(page)).toEqual(final);
});

test('the map flips, turns, zooms, changes axes and finds an item', async ({ page }) => {
  await openExample(page, 'us-flights', 'Methods');
  const span = async () => {
    const drawn = await spots(page);
    return [drawn[6][0] - drawn[7][0], drawn[6][1] - drawn[7][1]];
  };
  const [across] = await span();
  await button(page, 'View').click();
  await page.getByLabel('Flip left and right').click();
  expect((await span())[0] / across).toBeCloseTo(-1, 2);
  await page.getByRole('slider', { name: 'Zoom' }).fill('1');
  expect((await span())[0] / across).toBeCloseTo(-2, 2);
  await button(page, 'Reset the view').click();
  for (const turn of [
    () => page.getByRole('slider', { name: 'Rotate' }).fill('90'),
    () => page.getByLabel('Across').selectOption('axis 2'),
  ]) {
    await turn();
    const [x, y] = await span();
    expect(Math.abs(y)).toBeGreaterThan(2 * Math.abs(x));
    await button(page, 'Reset the view').click();
  }
  await page.keyboard.press('Escape');
  await page.getByLabel('Find an item').fill('miami');
  await expect(panel(page, 'Embedding').locator('.labels text[font-weight="600"]')).toHaveText('Miami');
  await expect((await openTab(page, 'Matrix')).locator('text.lit').first()).toHaveText('Miami');
});

test('the switch between plain and squared distances changes the problem', async ({ page }) => {
  await enter(page, '0 1 4\n1 0 1\n4 1 0');
  await settled(page, /no map can match/);
  await page.getByLabel('Read as').selectOption('squared-distances');
  await settled(page, /are Euclidean, in 1 dimension\./);
});

for (const [fault, text, message] of [
  ['a word', '0,3,4,2\n3,0,5,2\n4,5,0,four\n2,2,4,0', /(line|row) 3.*four/i],
  ['a ragged row', '0,3,4,2\n3,0,5\n4,5,0,1\n2,2,1,0', /(line|row) 2/i],
  ['a negative distance', '0 -3 4\n-3 0 5\n4 5 0', /negative/],
  ['blank text', ' \n ', /empty/],
]) {
  test(`${fault} is named, and the text stays in the box`, async ({ page }) => {
    await enter(page, text);
    await expect(verdict(page)).toHaveText(message);
    await expect(dataBox(page)).toHaveValue(text);
  });
}

test('a long solve shows progress, can be scrubbed, paused and cancelled, and gives way to a new paste', async ({
  page,
}) => {
  await page.goto('#/workbench');
  await dataBox(page).focus();
  await paste(page, noisyDistancesText(400));
  await settled(page);
  await openView(page, 'Methods');
  await page.getByRole('checkbox', { name: 'Dykstra' }).check();
  await page.getByRole('checkbox', { name: 'Newton', checked: true }).click();
  await expect(panel(page, 'Convergence').locator('[data-mark^="name-"]')).toHaveText(['Dykstra']);
  await expect(page.getByText(/Dykstra: step [1-9]\d/)).toBeVisible();
  await button(page, 'Pause solve').press('Enter');
  await expect(verdict(page)).toHaveText(/^Paused/);
  await timeline(page).fill('3');
  await button(page, 'Cancel').press('Enter');
  await expect(verdict(page)).toHaveText(/^Cancelled: Dykstra was stopped after \d+ steps/);
  await expect(button(page, 'Solve again')).toBeFocused();
  await expect(timeline(page)).toHaveValue('3');
  expect(await spots(page)).toHaveLength(400);

  await button(page, 'Solve again').click();
  await expect(verdict(page)).toHaveText(/^Solving/);
  await dataBox(page).fill('0 3 4\n3 0 5\n4 5 0');
  await settled(page, /are Euclidean, in 2 dimensions/);
  expect(await spots(page)).toHaveLength(3);
});

test('a crashed worker is reported and started again on the same input', async ({ page }) => {
  await page.addInitScript(() => {
    const post = Worker.prototype.postMessage;
    let hasCrashed = false;
    Worker.prototype.postMessage = function (command) {
      if (command.job !== 'race' || hasCrashed) return post.call(this, command);
      hasCrashed = true;
      // The worker's own handler throws on this.
      return post.call(this, null);
    };
  });
  await enter(page, ROADS);
  await expect(page.getByText(/The solver crashed .* and was started again/)).toBeVisible();
  await settled(page);
  await expect(dataBox(page)).toHaveValue(ROADS);
});

test('the molecule is drawn in 3-D and the cone beside it, and without noise it is Euclidean', async ({ page }) => {
  await openExample(page, 'molecule');
  await expect(panel(page, 'Embedding').getByText('N1', { exact: true })).toBeVisible();
  const cone = panel(page, 'Cone');
  await expect(cone).toContainText('2×2 shadow of the 35×35 matrices');
  await expect(cone.getByText('Dykstra', { exact: true })).toBeVisible();
  await page.getByRole('slider', { name: 'Noise' }).fill('0');
  await settled(page, /are Euclidean, in 3 dimensions/);
});
