import AxeBuilder from '@axe-core/playwright';
import { button, mark, openLecture, readout, saved, slider, stepTitle } from './support/figures.ts';
import { expect, test } from './support/test.ts';

test.use({ contextOptions: { reducedMotion: 'reduce' } });

test('the index has thirteen lectures with pictures, and names an unknown one', async ({ page }) => {
  await page.goto('#/lectures/no-such');
  await expect(page.getByRole('alert')).toContainText('no lecture called “no-such”');
  await expect(page.locator('.cards a:has(svg path)')).toHaveCount(13);
  await page.getByRole('link', { name: /The angle sets the pace/ }).click();
  await expect(readout(page, 'Measured rate')).toHaveText('0.7500');
});

test('presenting enlarges type and lines, and a clicker steps through', async ({ page }) => {
  await openLecture(page, 'two-sets');
  const size = async (part, name) => Number(await page.locator(part).first().getAttribute(name));
  const [type, line] = [
    await size('[data-mark="name-start"]', 'font-size'),
    await size('[data-mark="path-dykstra"] path', 'stroke-width'),
  ];
  await button(page, 'Present').click();
  await expect(page.locator('.masthead')).toBeHidden();
  await expect.poll(() => size('[data-mark="name-start"]', 'font-size')).toBeGreaterThan(1.2 * type);
  expect(await size('[data-mark="path-dykstra"] path', 'stroke-width')).toBeGreaterThan(1.3 * line);

  for (const [key, step] of [
    ['Space', 2],
    ['PageDown', 3],
    ['ArrowRight', 4],
    ['PageUp', 3],
    ['ArrowLeft', 2],
    ['End', 10],
    ['Home', 1],
  ]) {
    await page.keyboard.press(key);
    await expect(stepTitle(page)).toHaveText(new RegExp(`^${step} `));
  }
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog', { name: 'Keys' })).toContainText('Page Down');
  await page.keyboard.press('Escape');
  await expect(page.locator('.masthead')).toBeHidden();
  await page.keyboard.press('Escape');
  await expect(page.locator('.masthead')).toBeVisible();
});

test('with reduced motion a step arrives finished, and the keys move one projection', async ({ page }) => {
  await openLecture(page, 'two-sets?step=2');
  await page.keyboard.press('PageDown');
  expect(await slider(page, 'Time').inputValue()).toBe('2');
  await page.keyboard.press('.');
  await expect(readout(page, 'Dykstra')).toHaveText('(0.500, 0.000)');
  await page.keyboard.press(',');
  await expect(readout(page, 'Dykstra')).toHaveText('(0.500, −0.500)');
});

test('the address holds the step, the sets, the start and the time', async ({ page, context }) => {
  await openLecture(page, 'two-sets?step=5');
  await slider(page, 'Start').press('Shift+ArrowRight');
  await page.getByLabel('Add a set').selectOption('disc');
  await slider(page, 'Time').fill('4.5');
  await expect(page).toHaveURL(/step=5&t=4\.5&v=1&state=/);
  const copy = await context.newPage();
  await copy.goto(page.url());
  await expect(stepTitle(copy)).toHaveText(await stepTitle(page).innerText());
  // Labels are reused as they come and go, so the order of their attributes depends on the figure's past.
  const drawing = (of) =>
    of
      .locator('.hall-figure :not(clipPath, [clip-path])')
      .evaluateAll((all) =>
        all.map((part) =>
          [part.textContent, ...[...part.attributes].map(({ name, value }) => `${name}=${value}`).sort()].join(),
        ),
      );
  await expect.poll(() => drawing(copy)).toEqual(await drawing(page));

  await copy.goto(page.url().slice(0, -20));
  await expect(copy.getByRole('alert')).toContainText('damaged');
  await expect(readout(copy, 'Dykstra')).toHaveText('(0.250, −0.250)');
  await copy.goto(page.url().replace('v=1', 'v=2'));
  await expect(copy.getByRole('alert')).toContainText('newer version');
});

test('the embed code shows the figure as it stands, without the app’s frame', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await openLecture(page, 'subspaces');
  await slider(page, 'Angle θ').fill('60');
  await button(page, 'Share').click();
  await button(page, 'Copy embed code').click();
  await expect(page.getByText('The embed code is copied.')).toBeVisible();
  const code = await page.evaluate(() => navigator.clipboard.readText());
  const course = await context.newPage();
  await course.setContent(code);
  const frame = course.frameLocator('iframe');
  await expect(frame.locator('.hall-readouts dd').first()).toHaveText('0.2500');
  await expect(frame.locator('.masthead, .hall-neighbours')).toHaveCount(0);
});

test('an SVG stands alone with its labels as text, and a PNG shows the same picture', async ({ page }) => {
  await openLecture(page, 'two-sets?step=7');
  const svg = (await saved(page, 'SVG')).bytes.toString();
  expect(svg).not.toMatch(/var\(--|foreignObject|class=/);
  expect(svg).toMatch(/@font-face\{[^}]*src:url\(data:/);
  const texts = await page.evaluate((source) => {
    const picture = new DOMParser().parseFromString(source, 'image/svg+xml');
    return [...picture.querySelectorAll('text')].map((text) => text.textContent);
  }, svg);
  expect(texts).toEqual(expect.arrayContaining(['Dykstra', 'von Neumann', '1.803', 'From here von Neumann misses by']));

  const [box, point] = [
    await page.locator('.hall-figure').boundingBox(),
    await mark(page, 'point-von-neumann').boundingBox(),
  ];
  const place = [2 * (point.x + point.width / 2 - box.x), 2 * (point.y + point.height / 2 - box.y)];
  const pixel = await page.evaluate(
    async ([bytes, [x, y]]) => {
      const image = await createImageBitmap(new Blob([Uint8Array.from(atob(bytes), (letter) => letter.charCodeAt(0))]));
      const canvas = new OffscreenCanvas(image.width, image.height).getContext('2d');
      canvas.drawImage(image, 0, 0);
      return `rgb(${canvas.getImageData(x, y, 1, 1).data.slice(0, 3).join(', ')})`;
    },
    [(await saved(page, 'PNG')).bytes.toString('base64'), place],
  );
  await expect(mark(page, 'point-von-neumann')).toHaveCSS('fill', pixel);
});

test('a GIF and a video hold the whole animation, and leave the figure where it was', async ({ page }) => {
  test.slow();
  await openLecture(page, 'moving-hyperplane?step=4');
  for (let press = 0; press < 6; press++) await slider(page, 'Start').press('Shift+ArrowLeft');
  await slider(page, 'Level τ').fill('-3');
  await slider(page, 'Time').fill('1');
  const seconds = Number(await slider(page, 'Time').getAttribute('max')) / 1.3;

  const frames = await page.evaluate(
    async (bytes) => {
      const decoder = new ImageDecoder({
        type: 'image/gif',
        data: Uint8Array.from(atob(bytes), (letter) => letter.charCodeAt(0)),
      });
      await Promise.all([decoder.tracks.ready, decoder.completed]);
      return decoder.tracks.selectedTrack.frameCount;
    },
    (await saved(page, 'GIF')).bytes.toString('base64'),
  );
  expect(Math.abs(frames - 12.5 * seconds)).toBeLessThan(4);

  const { name, bytes } = await saved(page, 'Video');
  expect(name).toMatch(/^moving-hyperplane\.(mp4|webm)$/);
  const duration = await page.evaluate(async (encoded) => {
    const video = document.createElement('video');
    video.src = URL.createObjectURL(new Blob([Uint8Array.from(atob(encoded), (letter) => letter.charCodeAt(0))]));
    await new Promise((onloadeddata, onerror) => Object.assign(video, { onloadeddata, onerror }));
    return video.duration;
  }, bytes.toString('base64'));
  expect(Math.abs(duration - (seconds + 1.6))).toBeLessThan(0.3);
  await expect(slider(page, 'Time')).toHaveValue('1');
});

for (const colorScheme of ['light', 'dark']) {
  test(`the flat lectures have no serious accessibility fault in the ${colorScheme} theme`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    for (const id of [
      'two-sets?step=7',
      'subspaces',
      'moving-hyperplane',
      'hybrid',
      'missing-correction',
      'matrix-steps',
      'dual-ascent?step=10',
    ]) {
      await page.goto('about:blank');
      await openLecture(page, id);
      const { violations } = await new AxeBuilder({ page }).analyze();
      expect(violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')).toEqual([]);
    }
  });
}

test('a clicker goes on to the next figure without leaving presenter mode', async ({ page }) => {
  await openLecture(page, 'two-sets?step=10');
  await button(page, 'Present').click();
  await page.keyboard.press('PageDown');
  await expect(stepTitle(page)).toContainText('On subspaces the methods coincide');
  await expect(page.locator('html')).toHaveAttribute('data-presenting');
  await page.goto('#/lectures');
  await expect(page.locator('html')).not.toHaveAttribute('data-presenting');
});
