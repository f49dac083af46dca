import type { Page } from '@playwright/test';
import { withApp } from '../support/app.ts';
import { printTargets, type Target } from '../support/report.ts';

const MOVES = 30;
const LIMIT_MILLISECONDS = 8;

const DRAGS = [
  ['two-sets', 'Start', 'two half-planes'],
  ['two-sets?step=7', 'Start', 'over the error map'],
  ['two-sets?step=8', 'Move K2', 'curved sets, side by side'],
  ['two-sets?step=9', 'Move K2', 'disjoint sets, where Dykstra runs 400 cycles'],
  ['subspaces', 'Turn K2', 'the angle'],
  ['matrix-steps', 'Time', 'the timeline'],
  ['dual-ascent?step=10', 'Start', 'three methods, with the proof'],
  ['dual-ascent?step=9', 'Multipliers', 'the first prices'],
  ['reflections', 'Start', 'two lines'],
  ['reflections?step=6', 'Move K1', 'disjoint sets, where it runs 300 steps'],
  ['reflections?step=10', 'Move K2', 'an ellipse, over both maps'],
  ['moving-hyperplane', 'Move K', 'the ellipse'],
  ['hybrid', 'Time', 'the timeline'],
  ['missing-correction', 'Time', 'the timeline'],
];

/** The main thread's processor time in scripts, for each move of a drag round a circle, after one round to warm up. */
async function millisecondsPerMove(page: Page, handle: string) {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  const scriptSeconds = async () => {
    const { metrics } = await devtools.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'ScriptDuration').value;
  };
  await page.locator('.figure-pane svg').first().waitFor();
  const { x, y, width, height } = await page.getByRole('slider', { name: handle, exact: true }).first().boundingBox();
  const drawing = () => page.locator('.hall-figure').innerHTML();
  const round = async () => {
    for (let move = 1; move <= MOVES; move++) {
      const angle = (2 * Math.PI * move) / MOVES;
      await page.mouse.move(x + width / 2 + 45 * (Math.cos(angle) - 1), y + height / 2 + 45 * Math.sin(angle));
      await page.evaluate(() => new Promise(requestAnimationFrame));
    }
  };
  const before = await drawing();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 - 30, y + height / 2);
  await page.evaluate(() => new Promise(requestAnimationFrame));
  if ((await drawing()) === before) throw new Error(`Dragging "${handle}" changed nothing.`);
  await round();
  const start = await scriptSeconds();
  await round();
  return (1000 * ((await scriptSeconds()) - start)) / MOVES;
}

export function run() {
  return withApp(async (open, version) => {
    const targets: Target[] = [];
    for (const [address, handle, what] of DRAGS) {
      const page = await open(`lectures/${address}`);
      const measured = await millisecondsPerMove(page, handle);
      targets.push({ name: `\`${address.split('?')[0]}\`: ${what}`, measured, atMost: LIMIT_MILLISECONDS });
      await page.close();
    }
    printTargets(`Script time for each move of a drag, in ms (Chromium ${version})`, targets);
  });
}
