import { expect, laidOut, test } from './support/test.ts';
import { button, dataBox, enter, panel, settled, stored, verdict } from './support/workbench.ts';

const WITH_GAPS = `,Shares,Credit,Property,Bonds,Oil,Gold
Shares,1,0.85,0.7,-0.6,0.4,0.1
Credit,0.85,1,0.5,0.4,,0.1
Property,0.7,0.5,1,0.3,0.2,
Bonds,-0.6,0.4,0.3,1,-0.2,0.3
Oil,0.4,,0.2,-0.2,1,0.2
Gold,0.1,0.1,,0.3,0.2,1`;

async function cellAt(page, n, i, j) {
  await laidOut(page);
  const box = await panel(page, 'Matrix').locator('.cells > rect').boundingBox();
  return [box.x + ((j + 0.5) * box.width) / n, box.y + ((i + 0.5) * box.height) / n] as const;
}

test('a matrix with gaps and a held block is copied at three decimals, and is valid when pasted back', async ({
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto('#/workbench');
  await page.evaluate((text) => navigator.clipboard.writeText(text), WITH_GAPS);
  await dataBox(page).press('Control+V');
  await settled(page, /with 2 gaps filled/);
  await page.mouse.move(...(await cellAt(page, 6, 0, 0)));
  await page.mouse.down();
  await page.mouse.move(...(await cellAt(page, 6, 2, 2)));
  await page.mouse.up();
  await button(page, 'Hold').click();
  await settled(page, /outside its held entries/);
  await expect(panel(page, 'Matrix').locator('.legend')).toHaveText('heldfilled inmoved most');
  await expect(panel(page, 'For your paper')).toContainText('with 3 entries held fixed');

  await button(page, 'Export').click();
  await page.getByRole('dialog').getByLabel('Decimals').selectOption('3');
  await button(page, 'For a spreadsheet or a document').click();
  await expect(page.getByText(/^Copied/)).toBeVisible();
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  const rows = copied
    .trim()
    .split(/\r?\n/)
    .slice(1)
    .map((line) => line.split('\t').slice(1));
  expect([rows[0][1], rows[0][2], rows[1][2]]).toEqual(['0.850', '0.700', '0.500']);
  expect(rows.flat().filter((cell) => /^-?[01]\.\d{3}$/.test(cell))).toHaveLength(36);

  await page.keyboard.press('Escape');
  for (const keys of ['Control+A', 'Control+V']) await dataBox(page).press(keys);
  await settled(page, /already a valid correlation matrix/);
});

test('entries are chosen by keyboard and by name, a conflict is mended, and all of it is kept', async ({ page }) => {
  await enter(page, ',A,B,C,D\nA,1,0.9,0.9,\nB,0.9,1,-0.2,\nC,0.9,-0.2,1,\nD,,,,1');
  await settled(page);
  await page.getByRole('application').focus();
  for (const key of ['ArrowRight', 'ArrowRight', 'ArrowRight', 'ArrowRight']) await page.keyboard.press(key);
  await expect(panel(page, 'Matrix')).toContainText(/A – D: missing.*anywhere from −1\.000 to 1\.000/);
  for (const key of ['ArrowLeft', 'Shift+ArrowLeft']) await page.keyboard.press(key);
  await button(page, 'Trust less').press('Enter');
  await settled(page, /least weighted change/);

  await button(page, 'More…').click();
  await page.getByLabel('Items', { exact: true }).fill('A-C');
  await button(page.getByRole('dialog'), 'Hold').click();
  await page.keyboard.press('Escape');
  await expect(verdict(page)).toHaveText(/^Infeasible/);
  await expect(panel(page, 'The entries that conflict').locator('tbody tr')).toHaveCount(3);
  await button(page, 'Release B – C').click();
  await page.getByLabel('Decimals').selectOption('2');
  // 0.9 and 0.9 leave B and C no less than 0.62, which is singular.
  const change = panel(page, 'Changes').locator('tbody tr').first();
  await expect(change).toContainText('B – C−0.2000.630');
  await stored(page, 'decimals');
  await page.reload();
  await expect(change).toContainText('B – C−0.2000.630');
  await expect(page.getByRole('list', { name: 'In force' })).toContainText('Held: A with');
});
