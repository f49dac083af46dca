import { readFile } from 'node:fs/promises';
import type { Locator, Page } from '@playwright/test';
import { laidOut } from './test.ts';

export async function openLecture(page: Page, address: string) {
  await page.goto(`#/lectures/${address}`);
  await page.locator('.hall-figure :is(svg, canvas)').first().waitFor();
}

/** The value beside a readout's label. */
export const readout = (page: Page, label: string | RegExp) =>
  page
    .locator('.hall-readouts > div')
    .filter({ has: page.locator('dt', { hasText: label }) })
    .locator('dd')
    .first();

export const mark = (page: Page, id: string) => page.locator(`[data-mark="${id}"]`);
export const slider = (page: Page, name: string) => page.getByRole('slider', { name, exact: true });
export const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
export const stepTitle = (page: Page) => page.locator('.hall-caption h2');

export async function centreOf(element: Locator) {
  await laidOut(element.page());
  const { x, y, width, height } = await element.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

export async function dragBetween(page: Page, from: { x: number; y: number }, to: { x: number; y: number }) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 4 });
  await page.mouse.up();
}

/** From the figure's coordinates to the window's, given a start that is drawn at `start` and a ring at the origin. */
export async function pixelsOf(page: Page, start: readonly number[]) {
  const [origin, drawn] = [await centreOf(mark(page, 'nearest')), await centreOf(mark(page, 'start'))];
  const scale = (drawn.x - origin.x) / start[0];
  return (x: number, y: number) => ({ x: origin.x + scale * x, y: origin.y - scale * y });
}

/** Saves from the Share menu. */
export async function saved(page: Page, format: string) {
  await button(page, 'Share').click();
  const [download] = await Promise.all([page.waitForEvent('download', { timeout: 0 }), button(page, format).click()]);
  await page.keyboard.press('Escape');
  return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
}
