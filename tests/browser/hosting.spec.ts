import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { utils, write } from '@e965/xlsx';
import { expect, test } from './support/test.ts';
import { button, dataBox, drop, openTab, openView, panel, ROADS, saved, settled, spots } from './support/workbench.ts';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

/** A static host with the app under /course/lab/. `rewrite` may change a file, or withhold it. */
async function host(rewrite = (_, body) => body) {
  const server = createServer((request, response) => {
    const name = request.url.match(/^\/course\/lab\/([\w./-]*)$/)?.[1].replace(/^$/, 'index.html');
    const body = name && existsSync(`dist/app/${name}`) && rewrite(name, readFileSync(`dist/app/${name}`));
    response.writeHead(body ? 200 : 404, {
      'content-type': TYPES[extname(name ?? '')] ?? 'font/woff2',
      'cache-control': 'no-store',
    });
    response.end(body || undefined);
  });
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  const stop = () => {
    server.close();
    server.closeAllConnections();
  };
  return { address: `http://127.0.0.1:${server.address().port}/course/lab/`, stop };
}

const isStored = (page) => page.waitForFunction(() => navigator.serviceWorker.controller !== null);

async function doesTheMainJob(page) {
  await dataBox(page).fill(ROADS);
  await settled(page, /^Solved/);
  expect(await spots(page)).toHaveLength(21);
  await openView(page, 'Methods');
  await expect((await openTab(page, 'Steps')).locator('.katex').first()).toBeVisible();
  await expect(panel(page, 'Cone').getByText('Dykstra', { exact: true })).toBeVisible();
  const fonts = await page.evaluate(async () =>
    [...(await document.fonts.ready)]
      .filter((font) => font.status === 'loaded')
      .map((font) => font.family)
      .join(),
  );
  expect(fonts).toMatch(/Source Serif.*KaTeX|KaTeX.*Source Serif/);
}

test.describe('with a service worker', () => {
  test.use({ serviceWorkers: 'allow' });

  test('after one visit under a sub-path, the app works with its host gone', async ({ page, context }) => {
    const { address, stop } = await host();
    await page.goto(address);
    await isStored(page);
    stop();
    const later = await context.newPage();
    await later.goto(`${address}#/workbench`);
    await doesTheMainJob(later);
  });

  test('an update leaves an open tab working, and its work in place', async ({ page }) => {
    let isUpdated = false;
    // The next version has another name, and none of the files that the open tab has yet to load.
    const { address, stop } = await host((name, body) => {
      if (!isUpdated) return body;
      if (name === 'sw.js') return String(body).replace(/\(self, "\w+", .*\);\n$/, '(self, "next", ["./"]);');
      return !name.startsWith('assets/') && body;
    });
    await page.goto(`${address}#/workbench`);
    await isStored(page);
    await dataBox(page).fill('0 3 4\n3 0 5\n4 5 0');
    isUpdated = true;
    await page.evaluate(async () => {
      const changed = new Promise((done) => navigator.serviceWorker.addEventListener('controllerchange', done));
      await (await navigator.serviceWorker.ready).update();
      await changed;
    });
    await expect(dataBox(page)).toHaveValue(/^0 3 4/);
    await doesTheMainJob(page);
    await page.reload();
    await expect(dataBox(page)).toHaveValue(ROADS);
    stop();
  });
});

test('the single file runs from disk, and asks for nothing else', async ({ page }) => {
  const address = pathToFileURL(resolve('dist/app/conelab.html')).href;
  const asked = [];
  page.on('request', (request) => /^(blob|data):/.test(request.url()) || asked.push(request.url()));
  await page.goto(`${address}#/workbench`);
  await doesTheMainJob(page);
  await button(panel(page, 'Cone'), 'Save Cone as a figure').click();
  expect(String(await saved(page, button(page, 'Save as PDF')))).toContain('/FontFile2');
  expect((await saved(page, button(page, 'Save as PNG'))).length).toBeGreaterThan(20_000);
  await page.keyboard.press('Escape');
  const book = utils.book_new(
    utils.aoa_to_sheet([
      [0, 7],
      [7, 0],
    ]),
    'Distances',
  );
  await drop(page, 'book.xlsx', write(book, { type: 'buffer', bookType: 'xlsx' }));
  await settled(page, /are Euclidean, in 1 dimension/);
  expect(asked).toEqual([address]);
});

test('neither the site nor the single file may ask another origin for anything', async ({ page, faults }) => {
  let requests = 0;
  const { address, stop } = await host((_, body) => ++requests && body);
  for (const own of ['#/', pathToFileURL(resolve('dist/app/conelab.html')).href]) {
    await page.goto(own);
    const attempts = (other) => {
      const image = Object.assign(new Image(), { src: `${other}icon.svg` });
      return Promise.allSettled([fetch(other, { mode: 'no-cors' }), image.decode(), import(`${other}sw.js`)]);
    };
    await page.evaluate(attempts, address);
  }
  stop();
  expect(requests).toBe(0);
  expect(faults.splice(0).join()).toContain('Content Security Policy');
});

test('the gallery is usable after at most 200 kB of gzipped script', async ({ page }) => {
  const scripts = [];
  // The solvers only draw thumbnails here, so they are held back to show that the gallery works without them.
  const heldBack = [];
  await page.route('**/*.js', (route) => {
    const { pathname } = new URL(route.request().url());
    if (pathname.startsWith('/assets/main-')) return heldBack.push(route);
    scripts.push(pathname);
    return route.continue();
  });
  await page.goto('#/');
  await expect(page.getByText('drag me')).toBeVisible();
  const figure = page.locator('.opening-figure');
  const before = await figure.innerHTML();
  await figure.getByRole('slider').first().press('ArrowLeft');
  await expect.poll(() => figure.innerHTML()).not.toBe(before);
  const texts = scripts.map((path) => readFileSync(`dist/app${path}`, 'utf8'));
  expect(texts.length).toBeGreaterThan(0);
  expect(texts.reduce((sum, text) => sum + gzipSync(text).length, 0)).toBeLessThan(200_000);
  expect(texts.some((text) => /WebGLRenderer|KaTeX parse error|SheetJS|VideoEncoder/.test(text))).toBe(false);

  await page.getByRole('link', { name: /European roads/ }).scrollIntoViewIfNeeded();
  await expect.poll(() => heldBack.length).toBe(1);
  await heldBack[0].continue();
  await page.unrouteAll();
  await expect(page.locator('.example-cards svg:has(g)')).toHaveCount(20);
  await page.getByRole('link', { name: /European roads/ }).click();
  await settled(page, /^Solved/);
});
