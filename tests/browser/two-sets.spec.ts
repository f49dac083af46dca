import {
  button,
  centreOf,
  dragBetween,
  mark,
  openLecture,
  pixelsOf,
  readout,
  slider,
  stepTitle,
} from './support/figures.ts';
import { expect, test } from './support/test.ts';

const START = [1, 1.5];

test('opens on Example 2.2.4, drawn at equal scales', async ({ page }) => {
  await openLecture(page, 'two-sets');
  await expect(readout(page, 'von Neumann')).toHaveText('(0.500, −0.500)');
  await expect(readout(page, 'Dykstra')).toHaveText('(0.000, 0.000)');
  await expect(mark(page, 'length-dykstra')).toHaveText('1.803');
  await expect(mark(page, 'length-von-neumann')).toHaveText('2.062');
  const [expected, drawn] = [(await pixelsOf(page, START))(0.5, -0.5), await centreOf(mark(page, 'point-von-neumann'))];
  expect(Math.hypot(drawn.x - expected.x, drawn.y - expected.y)).toBeLessThan(1);
});

test('the start and the sets move by mouse and by keyboard', async ({ page }) => {
  await openLecture(page, 'two-sets');
  const at = await pixelsOf(page, START);
  await dragBetween(page, at(1, 1.5), at(1.5, 0.5));
  await expect(readout(page, 'von Neumann')).toHaveText('(0.750, −0.750)');
  await expect(readout(page, 'Dykstra')).toHaveText('(0.500, −0.500)');

  await dragBetween(page, at(-0.8, 0), at(-0.8, -0.5));
  await expect(readout(page, 'von Neumann')).toHaveText('(1.000, −1.000)');

  await slider(page, 'Start').press('Shift+ArrowLeft');
  await expect(readout(page, 'von Neumann')).toHaveText('(0.875, −0.875)');
  await expect(stepTitle(page)).toContainText('Two methods');
});

test('a finger drags the start, and does not scroll the page', async ({ browser, baseURL }) => {
  const page = await browser.newPage({
    baseURL,
    viewport: { width: 390, height: 640 },
    hasTouch: true,
    isMobile: true,
  });
  await openLecture(page, 'two-sets');
  await slider(page, 'Start').press('Shift+ArrowDown');
  const at = await pixelsOf(page, [1, 1.25]);
  const devtools = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) => devtools.send('Input.dispatchTouchEvent', { type, touchPoints });
  await touch('touchStart', at(1, 1.25));
  for (const share of [0.3, 0.6, 1]) await touch('touchMove', at(1 + 0.5 * share, 1.25 + 0.25 * share));
  await touch('touchEnd');
  await expect(readout(page, 'von Neumann')).toHaveText('(0.750, −0.750)');
  expect(await page.evaluate(() => scrollY)).toBe(0);
  await page.close();
});

test('the guide plays each move: add, project, keep', async ({ page }) => {
  await openLecture(page, 'two-sets?step=3');
  await expect(readout(page, 'Dykstra')).toHaveText('(0.500, −0.500)');
  await button(page, 'Next').click();
  await expect(readout(page, 'Dykstra')).toHaveText('(0.500, 0.000)');
  await button(page, 'Next').click();
  await expect(readout(page, 'Dykstra')).toHaveText('(0.250, −0.250)');
  for (const [time, words] of [
    ['2.25', 'add the correction'],
    ['2.5', 'project onto'],
    ['2.875', 'keep the new'],
  ]) {
    await slider(page, 'Time').fill(time);
    await expect(slider(page, 'Time')).toHaveAttribute('aria-valuetext', new RegExp(`cycle 2: ${words}`));
  }
  const [expected, drawn] = [(await pixelsOf(page, START))(0.5, 1), await centreOf(mark(page, 'shifted'))];
  expect(Math.hypot(drawn.x - expected.x, drawn.y - expected.y)).toBeLessThan(1);
});

test('the map colours the starts from which von Neumann misses, and follows the order', async ({ page }) => {
  await openLecture(page, 'two-sets?step=7');
  const at = await pixelsOf(page, START);
  const bandsOver = (x, y) =>
    mark(page, 'error-map').evaluate(
      (map, pixel) => {
        const point = new DOMPoint(pixel.x, pixel.y).matrixTransform(map.getScreenCTM().inverse());
        return [...map.children].filter((band) => band.isPointInFill(point)).length;
      },
      at(x, y),
    );
  // From (1, 1.5) it misses by 0.707, which is above four of the levels.
  await expect.poll(() => bandsOver(1, 1.5)).toBe(4);
  expect(await bandsOver(-0.5, 1.5)).toBe(0);
  await page.getByLabel('Swap order').check();
  await expect(readout(page, 'von Neumann')).toHaveText('(−0.250, 0.000)');
  await expect.poll(() => bandsOver(1, 1.5)).toBe(2);
});

test('with each kind of set added, Dykstra ends at the nearest point', async ({ page }) => {
  await openLecture(page, 'two-sets');
  for (const kind of ['half-plane', 'line', 'disc', 'box', 'ellipse', 'polygon']) {
    await page.getByLabel('Add a set').selectOption(kind);
    await expect(mark(page, 'edge-K3')).toBeAttached();
    const nearest = await readout(page, 'Nearest point').innerText();
    expect(nearest).toMatch(/^\(.*\)$/);
    await expect(readout(page, 'Dykstra')).toHaveText(nearest);
    await button(page, `Remove K3 ${kind}`).click();
    await expect(mark(page, 'edge-K3')).toHaveCount(0);
  }
});

test('sets that do not meet show their gap, and the methods can stand side by side', async ({ page }) => {
  await openLecture(page, 'two-sets?step=9');
  await expect(readout(page, 'Nearest point')).toHaveText('none');
  await expect(mark(page, 'name-gap')).toHaveText('gap 0.755');
  await slider(page, 'Resize K2').press('Shift+ArrowRight');
  await expect(mark(page, 'name-gap')).toHaveText('gap 1.005');
  await button(page, 'Side by side').click();
  await expect(mark(page, 'name-gap')).toHaveCount(2);
});
