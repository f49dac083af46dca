import { test as base, expect } from '@playwright/test';

const isLocal = (url) => !/^(https?|wss?):/.test(url) || new URL(url).hostname === '127.0.0.1';

/** Playwright's test, failing on any console error, uncaught exception or outside request. */
export const test = base.extend({
  faults: [
    async ({ context }, use) => {
      const faults = [];
      context.on('console', (message) => message.type() === 'error' && faults.push(`console: ${message.text()}`));
      context.on('weberror', (error) => faults.push(`uncaught: ${error.error().message}`));
      context.on('request', (request) => isLocal(request.url()) || faults.push(`outside request: ${request.url()}`));
      await use(faults);
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],
});

/** A plot learns of its new box a frame late, so pixels are read only once every drawing fits its box. */
export function laidOut(page) {
  return page.waitForFunction(() =>
    [...document.querySelectorAll('.plot > svg:not([aria-hidden])')].every(
      ({ width, height, parentElement: box }) =>
        width.baseVal.value === box.clientWidth && height.baseVal.value === box.clientHeight,
    ),
  );
}

export { expect };
