import { expect, it } from 'vitest';
import { createPage } from '../../site.fixture.js';
import { exportMarkdown, SourceDocument } from '../../transfer/index.js';
import { preparePicture } from '../prepare.js';
import { diagram, restless, svg } from './drawings.fixture.js';

async function read(source) {
  const { width, height, variants } = await preparePicture(Buffer.from(source));
  return { size: [width, height], markup: Buffer.from(variants[0].bytes).toString() };
}

it.each([
  ['viewBox="0,0,640,480"', 640, 480],
  ['width="100%" height="100%" viewBox="-5 -5 30.4 2e1"', 30, 20],
  ['width="210mm" height="1in" viewBox="0 0 1 1"', 794, 96],
  ['width="12pt" height="2em"', 16, 32],
  ['height="50" viewBox="0 0 4 1"', 200, 50],
  ['style="stroke-width: 9px; width: 80px" viewBox="0 0 4 1"', 80, 20],
  ['width="-1" viewBox="0 0 0 0"', 300, 150],
  ['viewBox="0 0 6e6 3e6"', 30_000, 15_000],
])('%s is %d × %d', async (attributes, ...size) => {
  expect((await read(svg('<g/>', attributes))).size).toEqual(size);
});

it('reads the same drawing however it was saved, and again from its own output', async () => {
  const plain = svg('<text>é</text>');
  const utf16 = Buffer.from(`\ufeff<?xml version="1.0" encoding="UTF-16"?>${plain}`, 'utf16le');
  const expected = await read(plain);
  for (const source of [
    `\ufeff\n<?xml version="1.0"?>${plain}`,
    utf16,
    Buffer.from(utf16).swap16(),
    Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?>${plain}`, 'latin1'),
    `<!--${'licence '.repeat(9000)}--><!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd">${plain}`,
    plain.replace(/ xmlns\S+/g, ''),
    expected.markup,
  ])
    expect(await read(source)).toEqual(expected);
});

it("keeps neither an editor's data nor an address outside", async () => {
  expect((await read(diagram)).markup).not.toMatch(/ann/i);
  expect((await read(restless('/outside'))).markup.match(/\/outside\/\w+/g)).toEqual(['/outside/set']);
});

const tenOf = (text) => text.repeat(10);
const levels = (each) => Array.from({ length: 9 }, (_, at) => each(at + 1, at)).join('');

it.each([
  [
    /more than plain text/,
    `<!DOCTYPE svg [${levels((n, m) => `<!ENTITY a${n} "${tenOf(`&a${m};`)}">`)}]>${svg('&a9;')}`,
  ],
  [/more than plain text/, `<!DOCTYPE svg [<!ENTITY a SYSTEM "other.txt">]>${svg('&a;')}`],
  [/expand to over/, `<!DOCTYPE svg [<!ENTITY a "${'a'.repeat(9000)}">]>${svg('&a;'.repeat(9000))}`],
  [/draws over/, svg(levels((n, m) => `<g id="a${n}">${tenOf(`<use href="#a${m}"/>`)}</g>`))],
  [/over 300000 parts/, svg(`<style>url(a)${';'.repeat(400_000)}</style>`)],
  [/nests over/, svg('<g>'.repeat(9000))],
  [/damaged at line 2: undefined entity/, svg('\n&nbsp;')],
  [/damaged at line 1: unclosed tag/, svg('<g/>').slice(0, -6)],
  [/Save it as UTF-8/, Buffer.from(svg('é'), 'latin1')],
  [/not a picture of a known type/, `<html>${svg('')}</html>`],
])('refuses case %# with %s', async (message, source) => {
  await expect(read(source)).rejects.toThrow(message);
});

it('is imported from a document that embeds it, and exported again', async () => {
  const embedded = (source) => `data:image/svg+xml;base64,${Buffer.from(source).toString('base64')}`;
  const [given, clean] = [restless('/outside'), (await read(restless('/outside'))).markup].map(embedded);
  const markdown = (url) =>
    `# Home\n\n![A](${url})\n\nIn ![B](${url}) text\n\n\`\`\`\n![C](${given})\n\`\`\`\n`;
  const { page } = await createPage();
  await page.edit((root) => new SourceDocument(markdown(given), 'markdown').applyTo(root));
  expect(await exportMarkdown(await page.open())).toBe(markdown(clean));
});
