import { expect, test, vi } from 'vitest';
import { InputError } from '../../../src/words/input-error.ts';
import { hostJobs } from '../../../src/worker/host.ts';

function start(job) {
  const reports = [];
  const send = hostJobs({ job }, (report) => reports.push(report));
  send({ type: 'start', job: 'job', request: undefined });
  const ending = () => vi.waitUntil(() => reports.find((report) => report.type !== 'updates'), { timeout: 20_000 });
  return { send, ending, reports };
}

function* counting(_, control) {
  let count = 0;
  while (!control.isCancelled()) yield ++count % 1000 === 1 ? count : undefined;
  return count;
}

test('an endless job streams updates, and a cancel ends it with what it has', async () => {
  const { send, ending, reports } = start(counting);
  send({ type: 'cancel' });
  expect((await ending()).value).toBeGreaterThan(0);
  expect(reports[0].updates[0]).toBe(1);
});

test('a paused job does nothing until it resumes', async () => {
  const { send, ending, reports } = start(counting);
  send({ type: 'pause' });
  const before = reports.length;
  await new Promise((resolve) => setTimeout(resolve, 150));
  expect(reports).toHaveLength(before);
  send({ type: 'resume' });
  await vi.waitUntil(() => reports.length > before, { timeout: 20_000 });
  send({ type: 'pause' });
  send({ type: 'abort' });
  expect(await ending()).toEqual({ type: 'aborted' });
});

test.each([
  [new InputError('Bad cell.', { row: 2 }), { cause: 'refusal', message: 'Bad cell.', place: { row: 2 } }],
  [new RangeError('No memory'), { cause: 'crash', message: 'No memory' }],
])('%s is reported as plain data', async (error, failure) => {
  expect(await start(() => Promise.reject(error)).ending()).toEqual({ type: 'failed', failure });
});
