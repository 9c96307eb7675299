import sharp from 'sharp';
import { describeWith, findChromium } from 'test-rig';
import { expect, it } from 'vitest';
import { FileWidget, Picture, setFields } from '../index.js';
import { diagram, restless, svg } from '../pictures/svg/drawings.fixture.js';
import { heading, listen, section } from '../site.fixture.js';
import { edit, eventually, save, toolOf, violations, withBrowser } from './browser.fixture.js';
import { caretAfter, editPage, statusIs, TEXT, widgetsOf } from './writing.fixture.js';

/** Each file is a name, its contents or their length, and perhaps a type. A drop lands at the end of the target's words. */
function bring(target, kind, ...files) {
  const send = (element, [type, described]) => {
    const data = new DataTransfer();
    for (const [name, contents, type] of described)
      data.items.add(
        new File([typeof contents === 'number' ? new Uint8Array(contents) : contents], name, { type }),
      );
    const { right, top, height } = element.getBoundingClientRect();
    const init = { bubbles: true, cancelable: true, clientX: right - 2, clientY: top + height / 2 };
    element.dispatchEvent(
      type === 'drop'
        ? new DragEvent(type, { ...init, dataTransfer: data })
        : new ClipboardEvent(type, { ...init, clipboardData: data }),
    );
  };
  return target.evaluate(send, [kind, files]);
}

const DRAWING = ['d.svg', svg('<rect width="9" height="9"/>'), 'image/svg+xml'];
const TOO_LARGE = ['huge.bin', 25 * 1024 * 1024 + 1];

/** The words of each link to a file in the published page, and what it leads to. */
async function filesIn({ text, get }) {
  const links = [...(await text()).matchAll(/<a href="\/wiki\/home([^"]*\/file\/[^"]+)"[^>]*>([^<]*)/g)];
  return Promise.all(links.map(async ([, path, words]) => `${words}: ${await (await get(path)).text()}`));
}

async function publish(tab) {
  await tab.keyboard.press('Control+s');
  await statusIs(tab, 'Published');
}

describeWith(findChromium(), 'files', () => {
  const start = withBrowser();

  it('become links in a page that is being written, and go along with their text', async () => {
    const served = await start([section('<p>One</p><p>Two</p>'), heading('Last')]);
    const { tab, outline } = served;
    await editPage(tab);
    let allow;
    const mayUpload = new Promise((resolve) => (allow = resolve));
    await tab.route('**/_ajax/save', (route) => mayUpload.then(() => route.continue()));
    const files = [['план & 1.pdf', 'A'], ['empty.txt', ''], TOO_LARGE, ['b.html', 'B'], DRAWING];
    await bring(tab.locator(`${TEXT} p`, { hasText: 'Two' }), 'drop', ...files);
    await tab.getByText(/empty.txt was left out. The file is empty. huge.bin .* the limit is/).waitFor();
    await tab.keyboard.type('typed on');
    await caretAfter(tab, 'Last');
    await bring(tab.locator(TEXT), 'paste', ['same-bytes.txt', 'A']);
    await statusIs(tab, 'Draft saved');
    allow();
    await publish(tab);
    const all = ['план &amp; 1.pdf: A', 'b.html: B', 'same-bytes.txt: A'];
    expect(await outline()).toEqual([
      'One\nTwo план & 1.pdf b.html',
      '',
      'typed on',
      'Last',
      'same-bytes.txt',
    ]);
    expect(await filesIn(served)).toEqual(all);

    await caretAfter(tab, 'One');
    await tab.keyboard.type('\n## Middle');
    await caretAfter(tab, 'same-bytes');
    await tab.keyboard.press('Home');
    await tab.keyboard.type('## ');
    await publish(tab);
    expect(await widgetsOf(served.page)).toEqual(
      expect.arrayContaining(['Heading Middle', 'Heading same-bytes.txt']),
    );
    expect(await filesIn(served)).toEqual(all);
  });

  it('come back with a redo, even after their draft has been published without them', async () => {
    const served = await start([section('<p>One</p>')]);
    const { tab } = served;
    await editPage(tab);
    await caretAfter(tab, 'One');
    await tab.keyboard.type(' two');
    await bring(tab.locator(TEXT), 'paste', ['a.txt', 'A']);
    await tab.locator(`${TEXT} p a[href*="/file/"]`).waitFor();
    await tab.keyboard.press('Control+z');
    await publish(tab);
    expect(await widgetsOf(served.page)).toEqual(['Section <p>One two</p>']);
    await tab.keyboard.press('Control+Shift+z');
    await publish(tab);
    expect([await served.outline(), await filesIn(served)]).toEqual([['One two a.txt'], ['a.txt: A']]);
  });

  it("become links in one text's editor, are sent with its save, and are missed aloud after a reload", async () => {
    const text = section('<p>One</p>');
    const served = await start([text]);
    const { tab } = served;
    const editor = await edit(tab, text);
    await bring(editor.locator('.ProseMirror p'), 'drop', ['lost.txt', 'L']);
    tab.on('dialog', (dialog) => dialog.accept());
    await tab.reload();
    await editor.getByText('A file could not be kept').waitFor();
    await bring(editor.locator('.ProseMirror p'), 'drop', ['a.zip', 'A'], TOO_LARGE, DRAWING, ['b', 'B']);
    await eventually(served.outline, ['One', '']);
    await save(editor);
    expect(await served.outline()).toEqual(['One lost.txt a.zip b', '']);
    expect(await filesIn(served)).toEqual(['a.zip: A', 'b: B']);
  });

  it('become File widgets when dropped on the page, and from the / menu', async () => {
    const top = heading('Top');
    const served = await start([top]);
    const { tab } = served;
    await toolOf(tab, top, /^Edit /).waitFor();
    await bring(tab.locator('.pw-widget h2'), 'drop', ['a.txt', 'A']);
    await tab.locator('.pw-file-card a').waitFor();
    await tab.locator('.pw-editor').waitFor({ state: 'detached' });
    expect(await violations(tab, '.pw-file')).toEqual([]);
    await editPage(tab);
    await caretAfter(tab, 'Top');
    await tab.keyboard.type('\n/file\n');
    const file = { name: 'b.txt', mimeType: 'text/plain', buffer: Buffer.from('B') };
    await tab.locator('.pw-editor [type="file"]').setInputFiles(file);
    await save(tab.locator('.pw-editor'));
    await publish(tab);
    expect(await filesIn(served)).toEqual(['b.txt: B', 'a.txt: A']);
  });

  it('do not run as the site, and a drawing neither runs nor fetches, even without its headers', async () => {
    const asked = [];
    const copies = new Map();
    const { origin } = new URL(
      await listen(({ url }) => {
        const { pathname } = new URL(url);
        if (pathname.startsWith('/outside')) asked.push(pathname);
        return new Response(copies.get(pathname), { headers: { 'content-type': 'image/svg+xml' } });
      }),
    );
    const [hostile, drawn] = [new Picture(), new Picture()];
    await hostile.setImage(Buffer.from(restless(`${origin}/outside`)));
    await drawn.setImage(Buffer.from(diagram));
    const script = await setFields(new FileWidget(), { file: new File(['window.hasRun = true'], 'a.js') });
    const { tab, url, page } = await start([hostile, drawn, script]);
    const [src, scriptUrl] = await tab.evaluate(() => [
      document.querySelector('figure img').src,
      document.querySelector('.pw-file-card a').href,
    ]);
    // The refusals that follow are console errors, so they get a tab that nobody watches.
    const bare = await tab
      .context()
      .browser()
      .newPage({ viewport: { width: 240, height: 80 } });
    await bare.goto(url);
    await expect(bare.addScriptTag({ url: scriptUrl })).rejects.toThrow();

    copies.set('/raw', restless(`${origin}/outside`)).set('/clean', await page.read(hostile.images[0].file));
    const open = async (address) => {
      await bare.goto(address);
      await bare.mouse.click(20, 10);
      return sharp(await bare.screenshot())
        .removeAlpha()
        .raw()
        .toBuffer();
    };
    for (const address of [src, `${origin}/clean`])
      expect([...(await open(address)).subarray(3 * 2430, 3 * 2431)]).toEqual([0, 255, 0]);
    copies.set('/given', diagram).set('/kept', await page.read(drawn.images[0].file));
    expect((await open(`${origin}/kept`)).equals(await open(`${origin}/given`))).toBe(true);
    expect(asked).toEqual([]);
    await bare.goto(`${origin}/raw`, { waitUntil: 'commit' });
    await eventually(() => asked.includes('/outside/script'), true);
    await bare.context().close();
  });
});
