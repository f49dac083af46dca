import AxeBuilder from '@axe-core/playwright';
import { dragFrom, grip, inkCount, inkOf, middleOf, openFigure, sceneLabel } from './support/scenes.ts';
import { expect, test } from './support/test.ts';

test.use({ reducedMotion: 'reduce', viewport: { width: 1100, height: 640 } });

const apart = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
const movedBy = (locator, from) => expect.poll(async () => apart(await middleOf(locator), from));
const settle = (page) =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));

/** Counts the draw calls, and the buffers and programs that exist. */
function watchGraphics() {
  const seen = { draws: 0, objects: 0, contexts: new Set() };
  window.seen = seen;
  const changes = {
    drawElementsInstanced: ['draws', 1],
    createBuffer: ['objects', 1],
    createProgram: ['objects', 1],
    deleteBuffer: ['objects', -1],
    deleteProgram: ['objects', -1],
  };
  for (const [name, [count, change]] of Object.entries(changes)) {
    const original = WebGL2RenderingContext.prototype[name];
    WebGL2RenderingContext.prototype[name] = function (...parameters) {
      seen[count] += change;
      seen.contexts.add(this);
      return original.apply(this, parameters);
    };
  }
}

test('the view turns by mouse and keyboard, and the address brings it back', async ({ page }) => {
  await openFigure(page, 'psd-cone', 2);
  const matrix = grip(page, 'Matrix A');
  const home = await middleOf(matrix);
  await dragFrom(page, { x: 120, y: 200 }, -90, 20);
  await movedBy(matrix, home).toBeGreaterThan(30);
  const stateInAddress = () => Buffer.from(page.url().split('state=')[1] ?? '', 'base64url').toString();
  await expect.poll(stateInAddress).toContain('"azimuth":144,"elevation":22');
  await settle(page);
  const turned = await middleOf(matrix);
  await page.reload();
  await movedBy(matrix, turned).toBeLessThan(1);

  await page.locator('.stage canvas').press('ArrowLeft');
  await movedBy(matrix, turned).toBeGreaterThan(5);
  await expect(page.getByRole('heading', { name: 'Projection clips eigenvalues' })).toBeVisible();
  await page.keyboard.press('0');
  await movedBy(matrix, turned).toBeLessThan(1);
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect(violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')).toEqual([]);
});

test.describe('on a phone', () => {
  test.use({ hasTouch: true, viewport: { width: 390, height: 844 } });

  test('a finger drags a handle and turns the view', async ({ page, context }) => {
    await openFigure(page, 'psd-cone', 2);
    const session = await context.newCDPSession(page);
    const swipe = async ({ x, y }, across, down) => {
      for (const share of [0, 0.5, 1]) {
        const touchPoints = [{ x: x + share * across, y: y + share * down }];
        await session.send('Input.dispatchTouchEvent', { type: share ? 'touchMove' : 'touchStart', touchPoints });
      }
      await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    };
    const matrix = grip(page, 'Matrix A');
    const { x, y } = await middleOf(matrix);
    await swipe({ x, y }, -10, -60);
    await movedBy(matrix, { x: x - 10, y: y - 60 }).toBeLessThan(1.5);
    await swipe({ x: 200, y }, -120, 0);
    await movedBy(matrix, { x: x - 10, y: y - 60 }).toBeGreaterThan(30);
  });
});

test('the scene follows the theme, and comes back after its context is lost', async ({ page }) => {
  await openFigure(page, 'psd-cone', 3);
  await inkCount(page, 'purple').toBeGreaterThan(100);
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await inkCount(page, 'purple').toBeGreaterThan(100);

  const { count } = await inkOf(page, 'purple');
  const loss = await page
    .locator('.stage canvas')
    .evaluateHandle((canvas) => canvas.getContext('webgl2').getExtension('WEBGL_lose_context'));
  await loss.evaluate((extension) => extension.loseContext());
  await expect(page.getByRole('note')).toContainText('taken the graphics card');
  await loss.evaluate((extension) => extension.restoreContext());
  await expect(sceneLabel(page, 'normal cone')).toBeVisible();
  await inkCount(page, 'purple').toBe(count);
});

test('a scene rests when idle, does not grow as it is dragged, and frees everything on leaving', async ({ page }) => {
  await page.addInitScript(watchGraphics);
  await openFigure(page, 'psd-cone', 6);
  const seen = (count) => page.evaluate((count) => window.seen[count], count);
  await page.evaluate(() => document.fonts.ready);
  // A late font or layout may still ask for a frame, but a scene that never rests would never pass.
  await expect(async () => {
    const before = await seen('draws');
    await page.waitForTimeout(400);
    await settle(page);
    expect(await seen('draws')).toBe(before);
  }).toPass({ timeout: 30_000 });
  const [draws, objects] = [await seen('draws'), await seen('objects')];
  expect(Math.min(draws, objects)).toBeGreaterThan(0);

  await dragFrom(page, await middleOf(grip(page, 'Tilt of the cut')), 8, 0);
  await settle(page);
  expect(await seen('draws')).toBeGreaterThan(draws);
  expect(await seen('objects')).toBe(objects);

  await page.getByRole('link', { name: 'Lectures', exact: true }).click();
  await expect.poll(() => seen('objects')).toBe(0);
  expect(await page.evaluate(() => [...window.seen.contexts].map((context) => context.isContextLost()))).toEqual([
    true,
  ]);
});

test('without WebGL a figure says why, and its numbers and controls still work', async ({ page }) => {
  await page.addInitScript(() => {
    const original = HTMLCanvasElement.prototype.getContext;
    HTMLCanvasElement.prototype.getContext = function (kind, options) {
      return kind.startsWith('webgl') ? null : original.call(this, kind, options);
    };
  });
  await page.goto('#/lectures/distance-cone');
  await expect(page.getByRole('note')).toContainText('needs WebGL 2');
  await page.getByRole('slider', { name: 'Side 2–3, squared' }).fill('0');
  await expect(page.getByRole('img', { name: 'a broken triangle' })).toBeVisible();
});
