import { expect, it, onTestFinished, vi } from 'vitest';
import { times } from '../client.fixture.js';
import { pace } from './pace.js';

it('starts long work in a turn of its own', async () => {
  const real = performance.now.bind(performance);
  let worked = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => real() + worked);
  onTestFinished(() => clock.mockRestore());
  const events: string[] = [];
  await Promise.all(
    times(3, async () => {
      await pace();
      worked += 11;
      events.push('work');
      setImmediate(() => events.push('turn'));
    }),
  );
  expect(events.slice(0, 5)).toEqual(['work', 'turn', 'work', 'turn', 'work']);
});
