import { inflateSync } from 'node:zlib';
import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { test } from './support/test.ts';
import { button, drop, enter, openView, paste, saved, settled } from './support/workbench.ts';

const TOWNS = ',Αθήνα,Łódź,<img src=x>,d\nΑθήνα,0,3,4,9\nŁódź,3,0,5,4\n<img src=x>,4,5,0,3\nd,9,4,3,0';

/** What a PDF writes, read back through its fonts' own maps from glyphs to characters. */
function writingOf(pdf) {
  const streams = [...pdf.toString('latin1').matchAll(/stream\n(.*?)\nendstream/gs)].map(([, stream]) =>
    stream.startsWith('x') ? inflateSync(Buffer.from(stream, 'latin1')).toString('latin1') : stream,
  );
  const pairs = streams
    .filter((stream) => stream.includes('beginbfchar'))
    .join('')
    .matchAll(/<(\w{4})><(\w{4})>/g);
  const characters = new Map(
    [...pairs].map(([, glyph, code]) => [glyph, String.fromCharCode(Number.parseInt(code, 16))]),
  );
  return [...streams[0].matchAll(/<(\w+)> Tj/g)].map(([, glyphs]) =>
    glyphs.replace(/.{4}/g, (glyph) => characters.get(glyph)),
  );
}

test('a pasted matrix is a saved PDF in three actions, as vectors in an embedded font', async ({ page }) => {
  const scripts = [];
  page.on('request', (request) => scripts.push(request.url()));
  await page.goto('#/workbench');
  await expect(page.getByRole('textbox', { name: 'Data', exact: true })).toBeVisible();
  await paste(page, TOWNS);
  await expect(page.getByRole('status')).toHaveText(/^Solved|minimum/i);
  await button(page, 'Save Embedding as a figure').click();
  await expect(page.getByRole('dialog').getByRole('img')).toBeVisible();
  expect(scripts.filter((address) => /\/pdf-/.test(address))).toEqual([]);
  const pdf = await saved(page, button(page, 'Save as PDF'));
  expect(scripts.filter((address) => /\/pdf-/.test(address))).toHaveLength(1);

  const source = pdf.toString('latin1');
  expect(Number(/MediaBox \[0 0 ([\d.]+)/.exec(source)[1])).toBeCloseTo((140 * 72) / 25.4, 1);
  expect(source).toContain('/FontFile2');
  expect(source).not.toMatch(/\/Subtype \/(Image|Type1)/);
  expect(writingOf(pdf)).toEqual(
    expect.arrayContaining(['Αθήνα', 'Łódź', '<img src=x>', expect.stringMatching(/^−\d/)]),
  );
});

test.describe('in the dark theme', () => {
  test.use({ colorScheme: 'dark' });

  test('the dialog sets a figure’s size, type, colours, titles and labels', async ({ page }) => {
    await enter(page, TOWNS);
    await settled(page);
    await openView(page, 'Methods');
    await settled(page);
    const opener = button(page, 'Save Embedding as a figure');
    await opener.click();
    const dialog = page.getByRole('dialog');
    const svg = async () => String(await saved(page, button(page, 'Save as SVG')));

    await dialog.getByLabel('Width, mm').fill('85');
    await dialog.getByLabel('PNG, dpi').fill('300');
    const first = await saved(page, button(page, 'Save as PNG'));
    const resolution = first.readUInt32BE(first.indexOf('pHYs') + 4);
    expect([first.readUInt32BE(16), resolution]).toEqual([1004, 11811]);
    expect(first.equals(await saved(page, button(page, 'Save as PNG')))).toBe(true);

    const plain = await svg();
    expect(plain).toMatch(/^<svg[^>]* width="85mm" height="6\d.*?<rect[^>]* fill="rgb\(255, 255, 255\)"/s);
    const scale = 85 / Number(/viewBox="0 0 (\d+)/.exec(plain)[1]);
    expect((Number(/font-size="([\d.]+)px"/.exec(plain)[1]) * scale * 72) / 25.4).toBeCloseTo(8, 1);
    expect(plain).toContain('&lt;img src=x&gt;');
    expect(plain).not.toMatch(/<img|var\(--|Dykstra/);

    await dialog.getByLabel('Typeface').selectOption('sans');
    await dialog.getByLabel('Palette').selectOption('greys');
    await dialog.getByLabel('Labels').selectOption('chosen');
    await dialog.getByRole('checkbox', { name: 'Łódź' }).check();
    await dialog.getByRole('checkbox', { name: /rings and tails/ }).check();
    await dialog.getByLabel('Title', { exact: true }).fill('Four towns');
    await dialog.getByLabel('x axis').fill('East, in $ and km');
    const chosen = await svg();
    for (const word of ['Source Sans 3', 'Łódź', 'Dykstra', 'Four towns', 'East, in $ and km'])
      expect(chosen).toContain(word);
    expect(chosen).not.toMatch(/Αθήνα|axis 1|Source Serif/);
    expect(chosen.match(/rgba?\(\d+, \d+, \d+/g).filter((colour) => new Set(colour.match(/\d+/g)).size > 1)).toEqual(
      [],
    );
    expect((await new AxeBuilder({ page }).include('.figure-dialog').analyze()).violations).toEqual([]);

    await page.keyboard.press('Escape');
    await expect(opener).toBeFocused();
    await button(page, 'Save Cone as a figure').click();
    const cone = await svg();
    expect([cone.includes('<image'), cone.split('<path').length > 30]).toEqual([false, true]);
  });
});

test('the menu says whose numbers a table holds, and gives them to a spreadsheet or a document', async ({
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto('#/workbench');
  const project = { data: TOWNS, view: { map: 'classical', mode: 'result' } };
  await drop(page, 'towns.conelab.json', JSON.stringify({ format: 'conelab-project', version: 1, project }));
  await settled(page);
  await button(page, 'Export').click();
  const menu = page.getByRole('dialog');
  await expect(menu).toContainText('Classical scaling');
  await expect(menu.getByLabel('Decimals')).toHaveValue('all');
  expect((await saved(page, button(page, 'Excel'))).toString('latin1')).toContain('xl/worksheets/sheet1.xml');

  await menu.getByLabel('Table').selectOption('Per-item table');
  await expect(menu).toContainText('proved answer, by Newton');
  await button(page, 'For a spreadsheet or a document').click();
  await expect(page.getByText(/^Copied\. Paste/)).toBeVisible();
  const [plain, rich] = await page.evaluate(async () => {
    const [item] = await navigator.clipboard.read();
    return Promise.all(['text/plain', 'text/html'].map(async (type) => (await item.getType(type)).text()));
  });
  expect(plain).toMatch(/^item\trms change\tlargest change\nΑθήνα\t\d\.\d{3}\t-?\d\.\d{3}\n/);
  expect(rich).toMatch(/<table.*>Łódź<\/td>/s);
  expect(rich).not.toContain('<img');

  await button(page, 'As PDF, SVG or PNG…').click();
  await page.getByLabel('Width, mm').fill('85');
  await page.keyboard.press('Escape');
  await expect(button(page, 'Export')).toBeFocused();
});
