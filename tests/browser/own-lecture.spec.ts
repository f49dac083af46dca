import { readFile } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import AxeBuilder from '@axe-core/playwright';
import {
  button,
  centreOf,
  dragBetween,
  mark,
  openLecture,
  readout,
  saved,
  slider,
  stepTitle,
} from './support/figures.ts';
import { expect, test } from './support/test.ts';

test.use({ contextOptions: { reducedMotion: 'reduce' } });

const FIXTURE = 'tests/fixtures/lecture-v1.json';
const HOSTILE = '<img src=x onerror=alert(1)> $\\href{https://example.org}{x}$ $\\frac{1$ costs $5';

async function addStep(page, title, text) {
  await button(page, 'Share').click();
  await button(page, 'Add this as a step').click();
  await page.getByLabel('Title').fill(title);
  await page.getByLabel('Text').fill(text);
  await page.keyboard.press('Escape');
}

async function openFixture(page) {
  await page.locator('input[type=file]').setInputFiles(FIXTURE);
  await expect(page.locator('h1')).toHaveText('Week 3: projections');
}

test('three steps across two figures are written, sent as a link, and clicked through in a fresh browser', async ({
  page,
  browser,
}) => {
  await openLecture(page, 'two-sets');
  await slider(page, 'Start').press('Shift+ArrowRight');
  await addStep(page, 'My start', 'Nearest to $f$: $$\\min \\|x - f\\|$$');
  await openLecture(page, 'subspaces');
  await slider(page, 'Angle θ').fill('60');
  await addStep(page, 'At "60°"', HOSTILE);

  await page.goto('#/lectures');
  await page.getByRole('link', { name: 'My lecture 2 steps' }).click();
  await page.getByLabel('Title of the lecture').fill('Week "3" <b>');
  await page.getByRole('combobox', { name: 'Step' }).selectOption('2. Von Neumann stops too soon');
  await button(page, 'Add from the course').click();
  const step = (number) => page.getByRole('listitem', { name: `Step ${number}` });
  await step(3).getByLabel('On arrival').selectOption('ask');
  await step(3).getByLabel('Question').fill('Where does it stop?');
  await step(3).getByRole('button', { name: 'Move up' }).click();
  await expect(step(2).getByRole('button', { name: 'Move up' })).toBeFocused();
  await step(1).getByRole('button', { name: 'Remove this step' }).click();
  await button(page, 'Undo').click();
  await page.reload();
  await expect(step(2).getByLabel('Question')).toHaveValue('Where does it stop?');
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect(violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')).toEqual([]);
  await button(page, 'Share').click();
  const [link, embed] = await Promise.all(
    ['Link', 'Embed code'].map((name) => page.getByRole('textbox', { name }).inputValue()),
  );

  const fresh = await browser.newContext({ reducedMotion: 'reduce' });
  const room = await fresh.newPage();
  await room.goto(link);
  await expect(room.locator('h1')).toHaveText('Week "3" <b>');
  await button(room, 'Present').click();
  await expect(stepTitle(room)).toHaveText('1 My start');
  await expect(room.locator('.hall-caption .katex')).toHaveCount(2);
  await expect(readout(room, 'von Neumann')).toHaveText('(0.625, −0.625)');

  // The class is asked, and nothing gives the answer away.
  await room.keyboard.press('PageDown');
  await expect(room.locator('.hall-caption .prose').last()).toHaveText('Where does it stop?');
  await expect(room.locator('[data-mark="nearest"], [data-mark="point-von-neumann"], .hall-readouts')).toHaveCount(0);
  const start = await centreOf(mark(room, 'start'));
  await room.mouse.click(start.x - 80, start.y + 200);
  await room.getByRole('application').press('Enter');
  await room.keyboard.press('PageDown');
  await expect(readout(room, 'von Neumann')).toHaveText('(0.500, −0.500)');
  await expect(mark(room, 'guess')).toHaveCount(2);

  // The pen draws instead of dragging, and its ink goes with the step.
  await room.keyboard.press('d');
  await dragBetween(room, start, { x: start.x - 60, y: start.y + 40 });
  await expect(room.locator('.hall-ink path')).toHaveAttribute('d', /^M[^M]+L/);
  expect(await centreOf(mark(room, 'start'))).toEqual(start);
  await room.keyboard.press('l');
  await room.mouse.move(300, 200);
  expect((await centreOf(room.locator('.hall-pointer'))).x).toBeCloseTo(300, 0);

  await room.keyboard.press('PageDown');
  await expect(stepTitle(room)).toHaveText('3 At "60°"');
  await expect(readout(room, 'Measured rate')).toHaveText('0.2500');
  await expect(room.locator('html')).toHaveAttribute('data-presenting');
  await expect(room.locator('.hall-ink path')).toHaveAttribute('d', '');
  await expect(room.locator('.hall-caption')).toContainText('<img src=x onerror=alert(1)>');
  await expect(room.locator('.hall-caption')).toContainText('$\\frac{1$ costs $5');
  await expect(room.locator('.hall-caption :is(img, a)')).toHaveCount(0);
  await room.keyboard.press('PageUp');
  await expect(button(room, 'Run')).toBeVisible();
  await expect(mark(room, 'guess')).toHaveCount(0);

  await room.goto(link.slice(0, -30));
  await expect(room.getByRole('alert')).toContainText('This link is damaged');
  await fresh.close();

  const course = await page.context().newPage();
  await course.setContent(embed);
  await expect(course.locator('iframe')).toHaveAttribute('title', 'Week "3" <b>');
  await expect(course.frameLocator('iframe').locator('.hall-caption h2')).toHaveText('1 My start');
});

test('the single page opens a lecture file offline, and its workbench step leaves the user’s work alone', async ({
  page,
  context,
}) => {
  const single = pathToFileURL('dist/app/conelab.html').href;
  await context.setOffline(true);
  await page.goto(`${single}#/workbench`);
  const mine = '1 0.5 0.1\n0.5 1 0.2\n0.1 0.2 1';
  await page.getByRole('textbox', { name: 'Data' }).fill(mine);
  await expect(page.getByRole('status').first()).toContainText('Solved');
  await addStep(page, 'Mine', '');
  await page.getByRole('link', { name: 'Lectures' }).click();
  await expect(page.getByRole('link', { name: 'My lecture 1 step' })).toBeVisible();
  await openFixture(page);
  await page.keyboard.press('End');
  await expect(stepTitle(page)).toHaveText('5 On real numbers');
  await expect(page.locator('.hall-figure').getByRole('status').first()).toContainText('Solved');
  await expect(page.locator('.hall-figure')).toContainText('bonds');
  await page.reload();
  await expect(stepTitle(page)).toHaveText('5 On real numbers');
  await page.getByRole('link', { name: 'Workbench' }).click();
  await expect(page.getByRole('textbox', { name: 'Data' })).toHaveValue(mine);
});

test('a handout has a page a step, a saved file is the lecture, and damage loses nothing', async ({ page }) => {
  test.slow();
  const text = JSON.stringify(JSON.parse(await readFile(FIXTURE, 'utf8')));
  await page.goto('#/lectures');
  await openFixture(page);
  expect((await saved(page, 'Save as a file')).bytes.toString()).toBe(text);
  const handout = await saved(page, 'PDF handout');
  expect(handout.name).toBe('week-3-projections.pdf');
  expect(handout.bytes.toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(5);

  const [cut, spoilt] = [text.slice(0, 300), text.replace('"show":"overlaid"', '"show":7')];
  await page.evaluate(
    ([first, second]) => Object.assign(localStorage, { 'conelab-lecture:a': first, 'conelab-lecture:b': second }),
    [cut, spoilt],
  );
  await page.goto('#/lectures/talk?id=b');
  await page.reload();
  await expect(page.getByRole('alert')).toContainText('"show" is not valid');
  await expect(stepTitle(page)).toHaveText('1 Two discs');
  await page.keyboard.press('PageDown');
  await expect(mark(page, 'start')).toBeVisible();
  await page.goto('#/lectures');
  await expect(page.getByText('This saved lecture is damaged')).toBeVisible();
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'cut.json', mimeType: 'application/json', buffer: Buffer.from(cut) });
  await expect(page.getByText('“cut.json” is damaged')).toBeVisible();
  expect(await page.evaluate(() => [localStorage['conelab-lecture:a'], localStorage['conelab-lecture:b']])).toEqual([
    cut,
    spoilt,
  ]);
});
