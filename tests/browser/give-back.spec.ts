import { readFileSync } from 'node:fs';
import { noisyDistancesText } from './support/large-data.ts';
import { expect, test } from './support/test.ts';
import {
  button,
  dataBox,
  drop,
  enter,
  openExample,
  openTab,
  panel,
  paste,
  ROADS,
  saved,
  settled,
  spots,
  stored,
  timeline,
  verdict,
} from './support/workbench.ts';

const PROJECT = readFileSync('tests/fixtures/project-v1.conelab.json', 'utf8');
const LINK = readFileSync('tests/fixtures/project-v1.link.txt', 'utf8').trim();
const TRIANGLE = ',a,b,c\na,0,3,4\nb,3,0,5\nc,4,5,0';

test('a paste or a drop on any screen opens the workbench', async ({ page }) => {
  await page.goto('#/lectures');
  await expect(page.getByRole('heading', { level: 1 })).toBeVisible();
  await paste(page, TRIANGLE);
  await settled(page, /are Euclidean, in 2 dimensions/);
  await page.goto('#/');
  await drop(page, 'towns.csv', Buffer.from(';Köln;Zürich\r\nKöln;0;2,5\r\nZürich;2,5;0\r\n', 'latin1'));
  await settled(page, /in 1 dimension/);
  await expect(panel(page, 'Embedding').getByText('Zürich')).toBeVisible();
});

test('real asymmetry is marked in the grid and settled by a choice', async ({ page }) => {
  await enter(page, ',Ayr,Bath,Cork\nAyr,0,3,40\nBath,3,0,5\nCork,4,5,0');
  await expect(verdict(page)).toContainText(/Ayr.*Cork|Cork.*Ayr/);
  await expect(page.locator('.cell.doubted').first()).toHaveValue(/^40?$/);
  await expect(page.locator('.remedies').getByRole('button')).toHaveCount(3);
  await button(page, 'lower triangle').click();
  await settled(page, /are Euclidean/);
});

test('a marked cell is mended where it is shown, and the edit can be undone', async ({ page }) => {
  await enter(page, ',Ayr,Bath,Cork\nAyr,0,30,400\nBath,30,0,50\nCork,40,50,0');
  await page.locator('.remedies .cell.doubted').first().click();
  await page.keyboard.type('40', { delay: 250 });
  await page.keyboard.press('Enter');
  await settled(page, /are Euclidean, in 2 dimensions/);
  await button(page, 'Undo').click();
  await expect(dataBox(page)).toHaveValue(/Ayr,0,30,400/);
});

test('text typed into the gallery waits until it is finished', async ({ page }) => {
  await page.goto('#/');
  await dataBox(page).pressSequentially('0 3\n3 0');
  await expect(dataBox(page)).toBeFocused();
  await button(page, 'Solve').click();
  await settled(page, /in 1 dimension/);
});

test('a table about the items on the map colours it, and other data on them replaces it', async ({ page }) => {
  await enter(page, TRIANGLE);
  await settled(page);
  await drop(page, 'sites.csv', 'site,code,soil\na,xq,clay\nb,xr,sand\nc,xs,clay');
  await expect(panel(page, 'Embedding').getByText('soil:')).toBeVisible();
  await drop(page, 'line.csv', ',a,b,c\na,0,1,2\nb,1,0,1\nc,2,1,0');
  await settled(page, /in 1 dimension/);
  // At once, since the note would also pass by itself.
  expect(await page.getByText(/describes the items/).count()).toBe(0);
});

test('a second table colours the map, and unmatched labels are listed', async ({ page }) => {
  await enter(page, TRIANGLE);
  await settled(page);
  await button(page, 'Colour').click();
  await page
    .getByRole('dialog')
    .locator('input[type=file]')
    .setInputFiles({
      name: 'groups.csv',
      mimeType: 'text/csv',
      buffer: Buffer.from('id,group,age\nb,old,80\na,young,5\nzed,old,70'),
    });
  await expect(page.getByRole('dialog')).toContainText(/Not in the table: c.*Not in the data: zed/);
  const embedding = panel(page, 'Embedding');
  await expect(embedding.locator('.legend')).toContainText(/old.*young|young.*old/);
  const looks = (name) =>
    embedding
      .locator('.points path')
      .evaluateAll((marks, attribute) => new Set(marks.map((mark) => mark.getAttribute(attribute))).size, name);
  expect([await looks('fill'), await looks('d')]).toEqual([3, 3]);
  await page.getByLabel('Colour by').selectOption('age');
  await expect(embedding.locator('.legend')).toContainText(/5.*80/);
});

test('results are saved and copied in the user’s units', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await enter(page, TRIANGLE);
  await settled(page);
  await button(page, 'Export').click();
  await page.getByLabel('Table').selectOption('Fitted distances');
  expect(JSON.parse(await saved(page, button(page, 'JSON'))).values[1][2]).toBeCloseTo(5, 12);
  await button(page, 'NumPy').click();
  await expect(page.getByText('Copied as NumPy.')).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain('np.array(');
  await page.getByLabel('Table').selectOption('Iteration history');
  expect(String(await saved(page, button(page, 'CSV')))).toMatch(/^"iteration","seconds","objective","bound","gap"/);
});

test('a link restores data, settings and view in another browser', async ({ page, browser }) => {
  await openExample(page, 'european-roads', 'Methods');
  await page.getByRole('checkbox', { name: 'Elegant' }).check();
  await button(page, 'View').click();
  await page.getByRole('slider', { name: 'Rotate' }).fill('40');
  await page.keyboard.press('Escape');
  await expect(await openTab(page, 'Race')).toContainText(/Elegant\s*solved/);
  await timeline(page).fill('2');
  await button(page, 'Share').click();
  const other = await browser.newPage();
  await other.goto(await page.getByLabel('Link').inputValue());
  await settled(other);
  await expect(panel(other, 'Race')).toContainText('Elegant');
  await expect(timeline(other)).toHaveValue('2');
  expect(await spots(other)).toEqual(await spots(page));
  await other.close();
});

test('data too large for a link travels as a project file', async ({ page }) => {
  await enter(page, noisyDistancesText(130));
  await settled(page);
  await button(page, 'Share').click();
  await expect(page.getByText(/too large for a link/)).toBeVisible();
  const file = await saved(page, button(page, 'Save project file'));
  await page.keyboard.press('Escape');
  await dataBox(page).fill(TRIANGLE);
  await drop(page, 'work.conelab.json', file);
  await expect.poll(async () => (await spots(page)).length).toBe(130);
});

test('a version 1 link opens, and damaged or newer work leaves it alone', async ({ page }) => {
  await page.goto(`#/workbench?p=${LINK}`);
  await settled(page);
  await expect(timeline(page)).toHaveValue('3');
  await page.goto(`#/workbench?p=${LINK.slice(0, -20)}`);
  await expect(page.getByText(/This link is damaged.*unchanged/)).toBeVisible();
  await drop(page, 'later.conelab.json', PROJECT.replace('"version": 1', '"version": 9'));
  await expect(page.getByText(/comes from a newer conelab.*unchanged/)).toBeVisible();
  await expect(dataBox(page)).toHaveValue(JSON.parse(PROJECT).project.data);
});

test('a reload loses neither the work nor what it replaced, and two tabs keep their own', async ({ page, context }) => {
  await enter(page, ROADS);
  await dataBox(page).fill(TRIANGLE);
  await stored(page, 'b,3,0,5');
  const other = await context.newPage();
  await other.goto('#/workbench');
  await expect(dataBox(other)).toHaveValue(TRIANGLE);
  await dataBox(other).fill('0 77\n77 0');
  await stored(other, '77 0');
  await page.reload();
  await expect(dataBox(page)).toHaveValue(TRIANGLE);
  await button(page, 'Undo').click();
  await expect(dataBox(page)).toHaveValue(ROADS);
});

test('a duplicated tab saves its own work, and work that crashed a tab is only offered', async ({ page, context }) => {
  await enter(page, TRIANGLE);
  await stored(page, 'b,3,0,5');
  // A window that a page opens is given a copy of its session's storage, as a duplicated tab is.
  const [copy] = await Promise.all([context.waitForEvent('page'), page.evaluate(() => void open(location.href))]);
  await expect(dataBox(copy)).toHaveValue(TRIANGLE);
  await dataBox(copy).fill('0 77\n77 0');
  await stored(copy, '77 0');
  await page.reload();
  await expect(dataBox(page)).toHaveValue(TRIANGLE);
  await copy.close({ runBeforeUnload: true });

  await dataBox(page).fill('0 88\n88 0');
  await stored(page, '88 0');
  const session = await context.newCDPSession(page);
  session.send('Page.crash').catch(() => undefined);
  await page.waitForEvent('crash');
  const next = await context.newPage();
  await next.goto('#/workbench');
  await expect(next.getByText(/a tab that crashed/)).toBeVisible();
  await expect(dataBox(next)).toHaveValue('');
  await button(next, 'Open it').click();
  await stored(next, '88 0');
  await expect(dataBox(next)).toHaveValue('0 88\n88 0');
});

test('without a clipboard, the text is offered', async ({ page }) => {
  await page.addInitScript(() => delete Navigator.prototype.clipboard);
  await enter(page, TRIANGLE);
  await button(page, 'Share').click();
  await button(page, 'Copy link').click();
  await expect(page.getByRole('textbox', { name: 'Text to copy' })).toHaveValue(/#\/workbench\?p=/);
  await expect(page.getByRole('textbox', { name: 'Text to copy' })).toBeFocused();
});

test('a file of several megabytes is still there after a reload', async ({ page }) => {
  await page.goto('#/workbench');
  const buffer = Buffer.from(noisyDistancesText(520));
  await page.locator('input[type=file]').setInputFiles({ name: 'large.csv', mimeType: 'text/csv', buffer });
  await settled(page);
  const before = await verdict(page).textContent();
  await stored(page, 'large.csv');
  await page.reload();
  await settled(page);
  await expect(verdict(page)).toHaveText(before);
  await expect(dataBox(page)).toHaveAttribute('placeholder', /large\.csv \(2\.\d+ MB\)/);
});

for (const [state, sabotage] of [
  [
    'blocked',
    () => {
      IDBFactory.prototype.open = () => {
        throw new DOMException('No.', 'SecurityError');
      };
    },
  ],
  [
    'full',
    () => {
      IDBObjectStore.prototype.put = () => {
        throw new DOMException('No.', 'QuotaExceededError');
      };
    },
  ],
]) {
  test(`${state} storage is reported, and the work goes on`, async ({ page }) => {
    await page.addInitScript(sabotage);
    await enter(page, TRIANGLE);
    await expect(page.getByText(`The browser’s storage is ${state}`)).toBeVisible();
    await settled(page);
  });
}
