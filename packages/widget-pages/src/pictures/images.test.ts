import sharp from 'sharp';
import { expect, it, onTestFinished, vi } from 'vitest';
import { Picture } from '../index.js';
import { createPage } from '../site.fixture.js';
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

it('takes from a script a picture that is too costly as an upload', async () => {
  const frame = '2c0000000001000100000202440100';
  const gif = Buffer.from(`47494638396101000100800000000000ffffff${frame.repeat(3001)}3b`, 'hex');
  const picture = new Picture();
  await picture.setImage(gif);
  const { post } = await createPage([picture]);
  const form = new FormData();
  form.set('file', new Blob([gif]));
  expect([picture.width, (await post(`/_${picture.key}/_ajax/save`, form)).status]).toEqual([1, 422]);
});
