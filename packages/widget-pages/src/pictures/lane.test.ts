import { expect, it } from 'vitest';
import { BusyError, Lane } from './lane.js';

it('runs a few jobs at once and in order, also after one has failed', async () => {
  const lane = new Lane({ running: 2, waiting: 9, waitingBytes: 9 });
  const started = [];
  let [running, most] = [0, 0];
  const job = (n) => async () => {
    started.push(n);
    most = Math.max(most, ++running);
    await new Promise(setImmediate);
    running--;
    if (n < 2) throw new Error('Damaged.');
  };
  await Promise.allSettled([0, 1, 2, 3, 4].map((n) => lane.run(job(n), 1)));
  await lane.run(job(5), 1);
  expect([started, most]).toEqual([[0, 1, 2, 3, 4, 5], 2]);
});

it('refuses a job beyond the count or the bytes of its queue, unless that is patient', async () => {
  const lane = new Lane({ running: 1, waiting: 2, waitingBytes: 10 });
  const jobs = [[99], [6], [6], [1], [1], [99, true]].map(([bytes, patient]) =>
    lane.run(async () => 'done', bytes, patient).catch((error) => error instanceof BusyError && 'busy'),
  );
  expect(await Promise.all(jobs)).toEqual(['done', 'done', 'busy', 'done', 'busy', 'done']);
});
