import { crc32 } from 'node:zlib';
import sharp from 'sharp';
import { expect, it } from 'vitest';
import { PictureError, preparePicture } from './prepare.js';

const COLOURS = { r: [200, 40, 40], g: [40, 160, 60], b: [40, 60, 200], w: [240, 240, 240] };

/** A picture whose quarters have the named colours, in reading order. */
function quarters(names, width = 64, height = 32) {
  const pixels = Array.from({ length: width * height }, (_, at) => {
    const quarter = (at % width >= width / 2 ? 1 : 0) + (at >= (width * height) / 2 ? 2 : 0);
    return COLOURS[names[quarter]];
  });
  return sharp(Buffer.from(pixels.flat()), { raw: { width, height, channels: 3 } });
}

/** The colours of the stored pixels, read without regard to any profile or orientation. */
async function coloursOf(bytes) {
  const { data, info } = await sharp(bytes, { ignoreIcc: true }).raw().toBuffer({ resolveWithObject: true });
  const near = (at) => (name) => COLOURS[name].every((value, i) => Math.abs(value - data[at + i]) < 8);
  const offset = (x, y) => (((y * info.height) >> 2) * info.width + ((x * info.width) >> 2)) * info.channels;
  return [offset(1, 1), offset(3, 1), offset(1, 3), offset(3, 3)]
    .map((at) => Object.keys(COLOURS).find(near(at)) ?? '?')
    .join('');
}

const fullOf = async (picture) => (await preparePicture(await picture.toBuffer())).variants.at(-1);

function noise(width, height, pageHeight = undefined) {
  const pixels = Buffer.alloc(width * height * 3).map((_, at) => Math.imul(at * at, 2654435761) >>> 24);
  return sharp(pixels, { raw: { width, height, channels: 3, pageHeight } });
}

it.each(['rgbw', 'grwb', 'wbgr', 'bwrg', 'rbgw', 'gwrb', 'wgbr', 'brwg'].map((stored, i) => [i + 1, stored]))(
  'turns orientation %i upright',
  async (orientation, stored) => {
    const file = await quarters(stored).withMetadata({ orientation }).jpeg().toBuffer();
    const { width, height, variants } = await preparePicture(file);
    const size = orientation > 4 ? { width: 32, height: 64 } : { width: 64, height: 32 };
    expect({ width, height }).toEqual(size);
    expect(await sharp(variants[0].bytes).metadata()).toMatchObject(size);
    expect(await coloursOf(variants[0].bytes)).toBe('rgbw');
  },
);

it.each([
  ['jpeg', 'image/jpeg'],
  ['png', 'image/png'],
  ['gif', 'image/webp'],
  ['webp', 'image/webp'],
  ['avif', 'image/webp'],
  ['tiff', 'image/webp'],
])('reads %s, drops its metadata, and gives the same bytes each time', async (format, mediaType) => {
  const picture = quarters('rgbw')
    .withExif({ IFD0: { Artist: 'secret' }, IFD3: { GPSLatitude: '51/1 30/1 0/1' } })
    .withXmp('<x:xmpmeta xmlns:x="adobe:ns:meta/">secret</x:xmpmeta>')
    .toFormat(format);
  const full = await fullOf(picture);
  expect(full.mediaType).toBe(mediaType);
  expect(await coloursOf(full.bytes)).toBe('rgbw');
  expect(await sharp(full.bytes).metadata()).not.toHaveProperty('exif');
  expect(Buffer.from(full.bytes).includes('secret')).toBe(false);
  expect(await fullOf(picture)).toEqual(full);
});

it.each([
  ['Display P3', () => quarters('rgbw').withIccProfile('p3').png()],
  ['16-bit Display P3', () => quarters('rgbw').toColourspace('rgb16').withIccProfile('p3').png()],
  ['16-bit sRGB', () => quarters('rgbw').toColourspace('rgb16').png()],
])('keeps the colours of %s', async (_name, picture) => {
  expect(await coloursOf((await fullOf(picture())).bytes)).toBe('rgbw');
});

it('keeps transparency', async () => {
  const { bytes } = await fullOf(quarters('rgbw').ensureAlpha(0.5).png());
  expect((await sharp(bytes).stats()).isOpaque).toBe(false);
});

it('makes smaller variants, and never a larger one', async () => {
  const { variants } = await preparePicture(await noise(1200, 40).jpeg().toBuffer());
  expect(variants.map(({ width }) => width)).toEqual([480, 960, 1200]);
  for (const { width, bytes } of variants) expect((await sharp(bytes).metadata()).width).toBe(width);
});

it('keeps an animation moving in every variant', async () => {
  const timing = { delay: [100, 200, 300], loop: 2 };
  const { height, variants } = await preparePicture(await noise(900, 30, 10).gif(timing).toBuffer());
  expect(height).toBe(10);
  for (const { bytes } of variants)
    expect(await sharp(bytes).metadata()).toMatchObject({ pages: 3, ...timing });
});

it.each(['jpeg', 'png', 'gif', 'webp', 'avif', 'tiff'])('refuses half a %s', async (format) => {
  const file = await noise(64, 64).toFormat(format).toBuffer();
  await expect(preparePicture(file.subarray(0, file.length / 2))).rejects.toThrow(/damaged or incomplete/);
});

it.each([
  ['<?xml version="1.0"?>\n<svg xmlns="http://www.w3.org/2000/svg"/>', /^The SVG file has no drawing/],
  ['\0\0\0\x18ftypheic\0\0\0\0mif1heic', /^HEIC/],
  ['%PDF-1.7', /not a picture/],
  ['', /empty/],
])('refuses %j', async (content, message) => {
  const error = await preparePicture(Buffer.from(content, 'latin1')).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(PictureError);
  expect(error.message).toMatch(message);
});

it('refuses an animation whose last frame is cut short', async () => {
  const file = await noise(60, 120, 40).gif().toBuffer();
  await expect(preparePicture(file.subarray(0, -200))).rejects.toThrow(/damaged or incomplete/);
});

/** A PNG whose header claims another size. */
async function claiming(width, height, picture = noise(8, 8).png()) {
  const file = await picture.toBuffer();
  file.writeUInt32BE(width, 16);
  file.writeUInt32BE(height, 20);
  file.writeUInt32BE(crc32(file.subarray(12, 29)), 29);
  return file;
}

it.each([
  [20_000, 20_000, noise(8, 8).png(), /too large: 20000 × 20000 pixels/],
  [10_000, 10_000, noise(8, 8).png({ progressive: true }), /25 megapixels for an interlaced PNG/],
  [30_000, 3000, noise(8, 8).toColourspace('rgb16').png(), /21845 pixels across/],
])('refuses a pixel bomb of %i × %i by its header', async (width, height, picture, message) => {
  await expect(preparePicture(await claiming(width, height, picture))).rejects.toThrow(message);
});

it('refuses an animation of too many frames', async () => {
  const frame = '2c0000000001000100000202440100';
  const file = Buffer.from(`47494638396101000100800000000000ffffff${frame.repeat(3001)}3b`, 'hex');
  await expect(preparePicture(file)).rejects.toThrow(/limit is 3000 frames/);
});
