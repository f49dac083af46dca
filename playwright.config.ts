import { defineConfig } from '@playwright/test';
import { chromiumFlags, findChromium } from './tests/browser/support/chromium.ts';

const port = Number(process.env.CONELAB_TEST_PORT ?? 4317);

export default defineConfig({
  testDir: 'tests/browser',
  // These only catch a hang: a shared machine can run three times as slowly as usual.
  timeout: 300_000,
  expect: { timeout: 60_000 },
  workers: 1,
  forbidOnly: true,
  reporter: 'list',
  use: {
    baseURL: `http://127.0.0.1:${port}/`,
    viewport: { width: 1366, height: 768 },
    serviceWorkers: 'block',
    launchOptions: { executablePath: findChromium(), args: chromiumFlags },
  },
  webServer: { command: `node dist/node/cli.js serve --port ${port}`, port },
});
