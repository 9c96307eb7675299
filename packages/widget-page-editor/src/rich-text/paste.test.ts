import { readFileSync } from 'node:fs';
import { describeWith, findChromium } from 'test-rig';
import { expect, it } from 'vitest';
import { useEditor } from './editor.fixture.js';

describeWith(findChromium(), 'pasting into the rich text editor', () => {
  const open = useEditor();

  it.each(['word', 'word-online', 'google-docs'])(
    'keeps the depth of a list pasted from %s',
    async (source) => {
      const clipboard = {
        'text/html': readFileSync(new URL(`fixtures/${source}.html`, import.meta.url), 'utf8'),
      };
      const list =
        '<ul><li>Fruit<ul><li><strong>Apples</strong><ol><li>Wash</li><li>Slice</li></ol></li></ul></li><li>Bread</li></ul>';
      for (const before of ['', '<p>Buy:</p>']) {
        const { paste, saved } = await open(before);
        await paste(clipboard);
        expect(await saved()).toBe(before + list);
      }
    },
  );

  it('pastes an address as a link, and no script', async () => {
    const { type, paste, raw } = await open();
    await paste({ 'text/html': '<a href="javascript:x()">a</a><img src="file:///b">' });
    await type('{Shift+Home}');
    expect(await raw()).toBe('<p>a</p>');
    await paste({ 'text/plain': 'https://example.org/' });
    expect(await raw()).toBe('<p><a href="https://example.org/">a</a></p>');
  });

  it.each([
    ['paste', ''],
    ['paste', '<meta charset="utf-8"><img src="/copied.png">'],
    ['drop', '<img src="/dragged.png">'],
  ])('leaves the %s of a picture file with %j to the page', async (how, html) => {
    const { offerPicture, raw } = await open('<p>a</p>');
    expect([await offerPicture(how, html), await raw()]).toEqual([true, '<p>a</p>']);
  });

  it('takes the text, when a word processor also offers a picture of it', async () => {
    const { offerPicture, raw } = await open();
    expect([await offerPicture('paste', '<p>a</p>'), await raw()]).toEqual([false, '<p>a</p>']);
  });
});
