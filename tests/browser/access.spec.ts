import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './support/test.ts';
import { openExample, openView, verdict } from './support/workbench.ts';

async function expectNoSeriousFinding(page, within = 'body') {
  const { violations } = await new AxeBuilder({ page }).include(within).analyze();
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect
    .soft(serious.flatMap(({ id, nodes }) => nodes.slice(0, 3).map(({ target }) => `${id}: ${target}`)))
    .toEqual([]);
}

for (const colorScheme of ['light', 'dark']) {
  test(`the gallery, the tables and the workbench pass axe in the ${colorScheme} theme`, async ({ page }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    for (const address of ['#/', '#/workbench', '#/tables']) {
      await page.goto(address);
      await expect(page.getByRole('heading', { level: 2 }).first()).toBeVisible();
      await expectNoSeriousFinding(page);
    }
    for (const [example, tabs] of [
      ['us-flights', ['Matrix', 'Fit', 'Is it Euclidean?', 'Race', 'Steps']],
      ['personality', ['Interval']],
      ['portfolio', []],
    ]) {
      await openExample(page, example, 'Result');
      await expectNoSeriousFinding(page);
      await openView(page, 'Methods');
      await expectNoSeriousFinding(page);
      for (const name of tabs) {
        await page.getByRole('tab', { name }).click();
        await expect(page.getByRole('region', { name })).toBeVisible();
        await expectNoSeriousFinding(page, '.detail-tabs');
      }
    }
  });
}

test('no screen is wider than a phone', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  for (const address of ['#/workbench?example=european-roads', '#/workbench?example=harman', '#/tables/7.4.2', '#/']) {
    await page.goto(address);
    if (address !== '#/') await expect(verdict(page)).toHaveText(/^(Solved|Computed)/);
    expect(await page.evaluate(() => document.documentElement.scrollWidth), address).toBe(390);
  }
});
