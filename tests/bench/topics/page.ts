import { writeFileSync } from 'node:fs';
import { noisyDistancesText } from '../../browser/support/large-data.ts';
import { withApp } from '../support/app.ts';
import { duration, printTable, printTargets } from '../support/report.ts';
import { median } from '../support/timing.ts';

const N = 2000;
const VISITS = 3;
/** A buffer would be decoded by a long script of the driver's own. */
const FILE = 'node_modules/.cache/bench/distances.csv';

/** Runs in the page. The browser reports scripts only in frames of over 50 ms, so a zero means none that long. */
function watch() {
  const seen = { longestScript: 0, pictures: 0 };
  // The frame in which the empty page loaded may still be reported after this.
  const start = performance.now();
  new PerformanceObserver((frames) => {
    for (const { duration, startTime } of frames.getEntries().flatMap((frame) => frame.scripts))
      if (startTime >= start) seen.longestScript = Math.max(seen.longestScript, duration);
  }).observe({ type: 'long-animation-frame' });
  let drawn: string | undefined;
  new MutationObserver(() => {
    const seconds = (performance.now() - start) / 1000;
    const status = document.querySelector('.verdict [role=status]')?.textContent ?? '';
    if (status.startsWith('Solving')) seen.read ??= seconds;
    if (status.startsWith('Solved')) seen.solved ??= seconds;
    const points = document.querySelector('.points path')?.getAttribute('d') ?? undefined;
    if (points === drawn) return;
    drawn = points;
    seen.drawn ??= seconds;
    seen.pictures++;
  }).observe(document.body, { childList: true, characterData: true, subtree: true, attributeFilter: ['d'] });
  window.seen = seen;
}

async function visit(page) {
  await page.getByRole('textbox', { name: 'Data' }).waitFor();
  await page.evaluate(watch);
  await page.locator('input[type=file]').setInputFiles(FILE);
  await page.waitForFunction(() => window.seen.solved, undefined, { polling: 500, timeout: 300_000 });
  await page.getByText(/stress = \d/).waitFor();
  const seen = await page.evaluate(() => window.seen);
  await page.close();
  return { ...seen, firstPicture: seen.drawn - seen.read, proof: seen.solved - seen.read };
}

export function run() {
  writeFileSync(FILE, noisyDistancesText(N));
  return withApp(async (open) => {
    const visits = [];
    while (visits.length < VISITS) visits.push(await visit(await open('workbench')));
    printTable(
      `The page at n = ${N}, from the end of reading`,
      ['first picture', 'pictures', 'proof', 'longest script'],
      visits.map((seen) => [
        duration(seen.firstPicture),
        seen.pictures,
        duration(seen.proof),
        duration(seen.longestScript / 1000),
      ]),
    );
    const typical = (quantity) => median(visits.map((seen) => seen[quantity]));
    printTargets(`Targets for the page: the median of ${VISITS} visits`, [
      { name: 'seconds to the first picture', measured: typical('firstPicture'), atMost: 0.5 },
      { name: 'pictures before the proof', measured: typical('pictures'), atLeast: 3 },
      { name: 'longest main-thread script, ms', measured: typical('longestScript'), atMost: 100 },
    ]);
  });
}
