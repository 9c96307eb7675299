import sharp from 'sharp';
import { expect, it, onTestFinished, vi } from 'vitest';
import { storePicture } from './images.js';

const jpeg = (side) =>
  sharp({ create: { width: side, height: side, channels: 3, background: 'red' } })
    .jpeg()
    .toBuffer();

it('answers 503 to a flood of large pictures, and prepares a small one meanwhile', async () => {
  const [large, small] = [await jpeg(4000), await jpeg(8)];
  let release;
  const held = new Promise((resolve) => {
    release = resolve;
  });
  const encode = vi.spyOn(sharp.prototype, 'toBuffer').mockImplementation(async function () {
    if (this.options.width > 8) await held;
    return { data: new Uint8Array(1), info: { format: 'jpeg' } };
  });
  onTestFinished(() => encode.mockRestore());

  const flood = Array.from({ length: 10 }, () =>
    storePicture(large).then(
      () => 200,
      ({ status }) => status,
    ),
  );
  expect(await Promise.race(flood)).toBe(503);
  expect(encode).toHaveBeenCalledTimes(1);
  expect(await storePicture(small)).toMatchObject({ width: 8 });
  release();
  expect((await Promise.all(flood)).filter((status) => status === 200)).toHaveLength(9);
});
