import { button, centreOf, dragBetween, mark, openLecture, pixelsOf, readout, slider } from './support/figures.ts';
import { expect, test } from './support/test.ts';

test.use({ contextOptions: { reducedMotion: 'reduce' } });

test('subspaces: the paths coincide, and the measured rate is cos²θ', async ({ page }) => {
  await openLecture(page, 'subspaces');
  await expect(readout(page, 'Measured rate')).toHaveText('0.7500');
  await dragBetween(
    page,
    await centreOf(mark(page, 'turn')),
    (await pixelsOf(page, [3.6, 2.7]))(1.5, 1.5 * Math.sqrt(3)),
  );
  await expect(readout(page, 'Measured rate')).toHaveText('0.2500');
  await expect(readout(page, 'differ by')).toHaveText('0.000000');
  await page.keyboard.press('PageDown');
  await page.keyboard.press('PageDown');
  await expect(readout(page, 'Measured rate')).toHaveText('0.9698');
  await slider(page, 'Angle θ').fill('90');
  await expect(readout(page, 'Measured rate')).toHaveText('exact at once');
});

test('moving hyperplane: linear on a smooth set, finite at a corner, and stopped by a high τ', async ({ page }) => {
  await openLecture(page, 'moving-hyperplane?step=2');
  await expect(readout(page, 'Glunt')).toHaveText('1.038451');
  await expect(readout(page, 'Convergence')).toHaveText('linear, rate 0.69');
  await expect(readout(page, 'predict')).toHaveText('0.69');
  await button(page, 'Next').click();
  await expect(readout(page, 'Convergence')).toHaveText('linear, rate 0.46');
  await expect(readout(page, 'predict')).toHaveText('0.46');
  await button(page, 'Next').click();
  await expect(readout(page, 'Glunt')).toHaveText('0.800000');
  await expect(slider(page, 'Time')).toHaveAttribute('aria-valuetext', 'exact after 4 iterations');

  await dragBetween(page, await centreOf(mark(page, 'level')), await centreOf(mark(page, 'move-K')));
  await expect(slider(page, 'Level τ')).toHaveValue('2.6');
  await expect(readout(page, 'Glunt')).toHaveText('2.600000');
  await expect(readout(page, 'Convergence')).toHaveText('to the wrong point');
});

test('hybrid: it beats projection, and BFGS depends on its rank', async ({ page }) => {
  const steps = async (name) => Number.parseInt(await readout(page, name).innerText(), 10);
  await openLecture(page, 'hybrid');
  await expect(readout(page, 'BFGS at rank 5')).toHaveText('stuck');
  await expect(mark(page, 'name-right-rank')).toHaveText('the answer has rank 6');
  const hybrid = await steps('Hybrid');
  expect(2 * hybrid).toBeLessThan(await steps('Projection'));

  await slider(page, 'Rank for BFGS').fill('6');
  const right = await steps('BFGS at rank 6');
  const handle = await centreOf(mark(page, 'rank'));
  await dragBetween(page, handle, { x: handle.x, y: handle.y - 200 });
  expect(await steps('BFGS at rank 12')).toBeGreaterThan(1.4 * right);

  await slider(page, 'Steady steps s').fill('30');
  await expect.poll(() => steps('Hybrid')).toBeGreaterThan(hybrid + 10);
  await button(page, 'Step 2: Projection finds the rank, then crawls').click();
  await slider(page, 'Time').fill('10');
  await expect(page.locator('.hall-readouts .note')).toHaveText(['rank 6']);

  await button(page, 'Step 11: Few steps, but dear ones').click();
  await expect(page.locator('.hybrid-work')).toContainText('quadratic programs');
  await expect(page.getByRole('row', { name: /SQP at rank 9/ })).toContainText(/ m?s$/);
  // A link of the first release knows nothing of SQP.
  await openLecture(page, `hybrid?step=7&v=1&state=${btoa('{"rank":4,"s":3,"shown":2}')}`);
  await expect(page.locator('.hall-caption h2')).toHaveText('7 Free play');
  await expect(readout(page, 'BFGS at rank 4')).toHaveText('stuck');
});

test('missing correction: 1253.66 against 1252.81, and no difference on twelve subtests', async ({ page }) => {
  await openLecture(page, 'missing-correction');
  await expect(readout(page, 'One missing')).toHaveText('1253.66');
  await expect(readout(page, 'Every correction')).toHaveText('1252.81');
  await expect(mark(page, 'name-dykstra-uncorrected')).toHaveText('One missing: 1253.66');
  await slider(page, 'Subtests').fill('18');
  await expect(readout(page, 'One missing')).toHaveText('1108.53');
  await expect(readout(page, 'Every correction')).toHaveText('1108.42');
  await button(page, 'Step 4: The fault can hide').click();
  await expect(readout(page, 'One missing')).toHaveText('800.08');
  await expect(readout(page, 'Every correction')).toHaveText('800.08');
});

test('a matrix is edited and pasted, prices are dragged, and a map follows its sets', async ({ page }) => {
  await openLecture(page, 'matrix-steps');
  await expect(readout(page, 'Between the two')).toHaveText('1.59');
  await expect(page.getByRole('region', { name: 'Dykstra' })).toContainText('in 1 dimension');
  await page.getByLabel('A with B').fill('-2');
  await expect(page.getByRole('alert')).toContainText('A with B must be a number from 0');
  await page.getByLabel('A with B').evaluate((cell) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', '1\t0.9\t0.9\n0.9\t1\t-0.6\n0.9\t-0.6\t1');
    cell.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  });
  await expect(readout(page, 'Dykstra')).toHaveText('0.7473');
  await page.getByLabel('B with C').fill('0.7');
  await expect(readout(page, 'Dykstra')).toHaveText('0.0000');

  await openLecture(page, 'dual-ascent?step=2');
  const before = await centreOf(mark(page, 'point-dykstra').first());
  await slider(page, 'Multipliers').press('Shift+ArrowUp');
  await expect(readout(page, 'Prices')).toHaveText('(1.000, 0.650)');
  expect((await centreOf(mark(page, 'point-dykstra').first())).x).toBeGreaterThan(before.x + 20);

  await openLecture(page, 'reflections?step=9');
  const caught = () => mark(page, 'map-von-neumann').locator('path').last().getAttribute('d');
  await expect(mark(page, 'map-von-neumann')).toHaveAttribute('aria-busy', 'false');
  expect(await caught()).toBe('');
  for (let press = 0; press < 3; press++) await slider(page, 'Move K2').first().press('Shift+ArrowUp');
  await expect.poll(caught).not.toBe('');
});
