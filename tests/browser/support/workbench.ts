import { readFileSync } from 'node:fs';
import { expect, laidOut } from './test.ts';

export const ROADS = readFileSync('src/examples/data/european-roads.csv', 'utf8');

export const dataBox = (page) => page.getByRole('textbox', { name: 'Data', exact: true });
export const verdict = (page) => page.getByRole('status');
export const panel = (page, name) => page.getByRole('region', { name, exact: true });
export const button = (scope, name) => scope.getByRole('button', { name, exact: true });
export const timeline = (page) => page.getByRole('slider', { name: 'Step' });

export async function openTab(page, name) {
  await page.getByRole('tab', { name }).click();
  return panel(page, name);
}

/** Waits until every method has ended and the opening animation has played. */
export async function settled(page, words = /^Solved/) {
  await expect(verdict(page)).toHaveText(words);
  await expect(page.getByRole('progressbar')).toHaveCount(0);
  await expect(page.locator('.board[data-playing=false], .sheet')).toBeVisible();
  await laidOut(page);
}

export const viewButton = (page, name) => button(page.getByRole('group', { name: 'Workbench view' }), name);

export function openView(page, name) {
  return viewButton(page, name).click();
}

export async function enter(page, text) {
  await page.goto('#/workbench');
  await dataBox(page).fill(text);
}

export async function openExample(page, id, view) {
  await page.goto(`#/workbench?example=${id}`);
  await settled(page);
  if (!view) return;
  await openView(page, view);
  await settled(page);
}

/** A paste as the browser delivers it, to the focused element. */
export function paste(page, text) {
  return page.evaluate((pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', pasted);
    document.activeElement.dispatchEvent(
      new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
    );
  }, text);
}

export async function drop(page, name, contents) {
  const dataTransfer = await page.evaluateHandle(
    ([fileName, bytes]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(bytes)], fileName));
      return transfer;
    },
    [name, [...Buffer.from(contents)]],
  );
  // As a browser does, it drops only where the drag is taken up: a page that has just loaded may not listen yet.
  await page.waitForFunction(
    (transfer) => !dispatchEvent(new DragEvent('dragover', { dataTransfer: transfer, cancelable: true })),
    dataTransfer,
  );
  await page.dispatchEvent('main', 'drop', { dataTransfer });
}

/** The contents of the file that a click saves. */
export async function saved(page, control) {
  const [download] = await Promise.all([page.waitForEvent('download'), control.click()]);
  return readFileSync(await download.path());
}

/** Where each item is drawn on the flat map, in pixels. */
export async function spots(page) {
  const points = panel(page, 'Embedding').locator('.points path');
  await points.first().waitFor({ state: 'attached' });
  await laidOut(page);
  return points.evaluateAll((marks) =>
    marks.map((mark) => mark.getBoundingClientRect()).map((box) => [box.x + box.width / 2, box.y + box.height / 2]),
  );
}

export const apart = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);

/** Resolves once saved work in the browser's database holds the text. */
export function stored(page, text) {
  const everything = () =>
    page.evaluate(
      () =>
        new Promise((resolve) => {
          indexedDB.open('conelab').onsuccess = ({ target }) => {
            target.result.transaction('work').objectStore('work').getAll().onsuccess = (all) =>
              resolve(JSON.stringify(all.target.result));
          };
        }),
    );
  return expect.poll(everything).toContain(text);
}
