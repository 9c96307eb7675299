import { describeWith, findChromium, launchChromium } from 'test-rig';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { html } from 'widget-runtime';
import { OneColumnPage } from '../index.js';
import { createPage, heading, listen, make, section } from '../site.fixture.js';
import { edit, eventually, frameOf, retitle, save, violations } from './browser.fixture.js';
import { withRouter } from './router.fixture.js';

const paragraphs = (count) =>
  Array.from({ length: count }, (_, index) => section(`<p>Paragraph ${index}</p>`));
const write = (page, { key }, contents) => page.edit((root) => Object.assign(root.find(key), { contents }));

const setHidden = (tab, hidden) =>
  tab.evaluate((value) => {
    Object.defineProperty(document, 'hidden', { value, configurable: true });
    document.dispatchEvent(new Event('visibilitychange'));
  }, hidden);

describeWith(findChromium(), 'a page that others change', () => {
  let browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser.close());

  /** Serves every page of a site at /wiki/<id>, to the user whom a cookie names. `proxy` may change a stream. */
  async function host(children, { proxy = (stream) => stream, ...extras } = {}) {
    const made = await createPage(children, extras);
    const traffic = { streams: new Set(), polls: 0, refreshes: 0 };
    const url = await listen(async (request) => {
      const { pathname } = new URL(request.url);
      const id = pathname.split('/')[2] ?? 'none';
      const name = decodeURIComponent(request.headers.get('cookie')?.match(/name=([^;]*)/)[1]);
      const delegate = {
        ...made.delegate,
        reverse: () => `/wiki/${id}`,
        user: { id: `id of ${name}`, name },
      };
      const response = await made.site.page(id, delegate).handle(request);
      if (pathname.endsWith('/content')) traffic.refreshes++;
      if (!pathname.endsWith('/_events') || request.method !== 'GET') return response;
      if (!response.headers.get('content-type').includes('event-stream')) {
        traffic.polls++;
        return response;
      }
      traffic.streams.add(request);
      request.signal.addEventListener('abort', () => traffic.streams.delete(request));
      return proxy(response);
    });
    const browserOf = async (name, options?) => {
      const context = await browser.newContext(options);
      const faults = [];
      context.setDefaultTimeout(30_000);
      context.on('weberror', (error) => faults.push(error.error().message));
      context.on(
        'console',
        (message) => /Content Security/.test(message.text()) && faults.push(message.text()),
      );
      await context.addCookies([{ name: 'name', value: encodeURIComponent(name), url: new URL(url).origin }]);
      onTestFinished(async () => {
        await context.close();
        expect([...faults, ...made.errors]).toEqual([]);
      });
      return context;
    };
    const open = async (who, address = url) => {
      const tab = await (typeof who === 'string' ? await browserOf(who) : who).newPage();
      await tab.goto(address);
      return tab;
    };
    return { ...made, url, traffic, browserOf, open };
  }

  it('shows a save, and leaves an open editor its text, caret and place', async () => {
    const widgets = [...paragraphs(30), heading('Mine'), ...paragraphs(30)];
    const { open, page, outline } = await host(widgets);
    const tab = await open('Ann');
    // As in a browser that does not anchor its scrolling.
    await tab.addStyleTag({ content: '* { overflow-anchor: none }' });
    const editor = await retitle(tab, widgets[30], 'Half typed');
    await tab.keyboard.press('ArrowLeft');
    const before = await editor.boundingBox();
    await write(page, widgets[0], '<p>Longer</p>'.repeat(9));
    await tab.getByText('Longer').last().waitFor();
    expect((await editor.boundingBox()).y).toBeCloseTo(before.y, -0.5);
    await tab.keyboard.type('!');
    await save(editor);
    expect((await outline())[30]).toBe('Half type!d');
  });

  it('keeps the place and the selection of someone who reads, when the first widget in sight moves away', async () => {
    const widgets = paragraphs(60);
    const { open, page } = await host(widgets);
    const tab = await open('Ann');
    await frameOf(tab, widgets[20]).evaluate((frame) => frame.scrollIntoView());
    const read = frameOf(tab, widgets[24]);
    await read.locator('p').evaluate((text) => getSelection().selectAllChildren(text));
    const before = await read.boundingBox();
    await page.edit((root) => {
      for (const { key } of widgets.slice(18, 21)) root.append(root.find(key));
      root.remove(root.find(widgets[0].key));
    });
    await frameOf(tab, widgets[0]).waitFor({ state: 'detached' });
    expect((await read.boundingBox()).y).toBeCloseTo(before.y, -0.5);
    expect(await tab.evaluate(() => String(getSelection()).trim())).toBe('Paragraph 24');
  });

  it('keeps the focus on a link that each revision replaces', async () => {
    const title = heading('Old');
    const { open, page } = await host([title]);
    const tab = await open('Ann');
    await tab.getByRole('link', { name: 'Revision 1' }).focus();
    await write(page, title, 'New');
    await eventually(() => tab.evaluate(() => document.activeElement.textContent), 'Revision 2');
  });

  it('updates ten tabs on ten pages over two streams, without Web Locks', async () => {
    const { open, site, url, traffic, browserOf } = await host([]);
    const context = await browserOf('Ann');
    await context.addInitScript(() => delete Navigator.prototype.locks);
    const tabs = [];
    for (let index = 0; index < 10; index++) {
      await site.page(`p${index}`).create(make(OneColumnPage, { title: 'Old' }));
      tabs.push(await open(context, url.replace('home', `p${index}`)));
    }
    await eventually(() => traffic.streams.size, 2);
    for (const [index, tab] of tabs.entries()) {
      await site.page(`p${index}`).edit((root) => Object.assign(root, { title: `New ${index}` }));
      await tab.getByRole('heading', { name: `New ${index}` }).waitFor();
    }
    // The streams pass to the tabs that are left.
    for (const tab of tabs.splice(2)) await tab.close();
    const streamed = () => [...traffic.streams].map((request) => request.url.match(/p\d/)[0]).sort();
    await eventually(streamed, ['p0', 'p1']);
  }, 120_000);

  it.each([
    ['holds a stream back', (stream) => stream.arrayBuffer().then((all) => new Response(all, stream))],
    ['refuses a stream', (stream) => stream.body.cancel().then(() => new Response('', { status: 502 }))],
  ])('polls behind a proxy that %s', async (_what, proxy) => {
    const title = heading('Old');
    const { open, page } = await host([title], { proxy });
    const [ann, bob] = [await open('Ann'), await open('Bob')];
    await write(page, title, 'New');
    await ann.getByRole('heading', { name: 'New' }).waitFor();
    await bob.getByRole('list', { name: 'Also on this page' }).getByText('Ann').waitFor();
  });

  it('lets go of its stream and its presence while it is hidden, and then catches up', async () => {
    const title = heading('Old');
    const { open, page, traffic } = await host([title]);
    const [ann, bob] = [await open('Ann'), await open('Bob')];
    await bob.locator('.pw-person').waitFor();
    await setHidden(ann, true);
    await bob.locator('.pw-person').waitFor({ state: 'detached' });
    await eventually(() => traffic.streams.size, 1);
    await write(page, title, 'New');
    await bob.getByRole('heading', { name: 'New' }).waitFor();
    expect(traffic.refreshes).toBe(1);
    await setHidden(ann, false);
    await ann.getByRole('heading', { name: 'New' }).waitFor();
  });

  it("does not show a reader's markup to an editor who has been signed out", async () => {
    const [mine, other] = [heading('Mine'), heading('Other')];
    const { open, page, delegate, traffic, outline } = await host([mine, other]);
    const tab = await open('Ann');
    const editor = await retitle(tab, mine, 'Kept');
    delegate.canEdit = false;
    await write(page, other, 'Changed');
    await eventually(() => traffic.refreshes > 1, true);
    delegate.canEdit = true;
    await save(editor);
    expect(await outline()).toEqual(['Kept', 'Changed']);
  });

  const layout = ({ head, body }) =>
    html`<!doctype html><html lang="en"><title>Site</title>${head}<main>${body}</main></html>`;

  it.each([
    ['a wiki', {}, { colorScheme: 'dark', viewport: { width: 390, height: 700 } }],
    ['a site', { contentOnly: true, layout }, {}],
  ])(
    'shows who is on which widget in %s, as text and without moving anything',
    async (_look, extras, options) => {
      const widgets = [heading('First'), ...paragraphs(2)];
      const { open, browserOf } = await host(widgets, extras);
      const ann = await open(await browserOf('Ann', options));
      await ann.getByRole('button', { name: 'Add a widget', exact: true }).waitFor();
      const boxes = () =>
        ann.evaluate(() => [
          document.documentElement.scrollWidth,
          ...[...document.querySelectorAll('.pw-page, .pw-content')].map((each) =>
            each.getBoundingClientRect().toJSON(),
          ),
        ]);
      const before = await boxes();
      const bob = await open('<i>Bob</i>');
      await edit(bob, widgets[0]);
      const mark = frameOf(ann, widgets[0]).locator('> .pw-presence[data-editing]');
      expect(await mark.getAttribute('data-names')).toBe('<i>Bob</i> is editing');
      expect(await ann.locator('.pw-person').allTextContents()).toEqual(['<i>Bob</i> is editing: heading']);
      expect([await boxes(), await violations(ann)]).toEqual([before, []]);
      await bob.keyboard.press('Escape');
      await mark.waitFor({ state: 'detached' });
      await bob.goto('about:blank');
      await ann.locator('.pw-people').waitFor({ state: 'detached' });
    },
  );

  it('tells of what becomes of a draft, and leaves its open editor alone', async () => {
    const title = heading('Old');
    const { open, site, delegate, url, traffic } = await host([title]);
    const draft = await site.page('home', { ...delegate, user: { id: 'sue', name: 'Sue' } }).drafts.start();
    await draft.share();
    const tab = await open('Ann', new URL(draft.url, url).href);
    await tab.evaluate(() => {
      globalThis.heard = [];
      addEventListener('widget:draft', ({ detail }) => globalThis.heard.push(detail.status));
    });
    await write(draft.page, title, 'Drafted');
    await tab.getByRole('heading', { name: 'Drafted' }).waitFor();
    const editor = await retitle(tab, title, 'Typed');
    await eventually(() => traffic.streams.size, 1);
    await draft.submit();
    await eventually(() => tab.evaluate('heard'), ['submitted']);
    await draft.discard();
    await tab.locator('.pw-toast', { hasText: 'This draft has been discarded.' }).waitFor();
    expect(await editor.getByLabel('Heading text').inputValue()).toBe('Typed');
  });
});

describeWith(findChromium(), 'a page that a router removes', () => {
  const visit = withRouter();

  it('stops listening, and the one that it brings starts', async () => {
    const title = heading('Old');
    const { tab, go, site } = await visit({ a: [], b: [title] }, 'a');
    await tab.evaluate(() => {
      globalThis.sources = [];
      globalThis.EventSource = class extends EventSource {
        constructor(url) {
          super(url);
          globalThis.sources.push(this);
        }
      };
    });
    const open = () =>
      tab.evaluate(() =>
        globalThis.sources.filter(({ readyState }) => readyState < 2).map(({ url }) => new URL(url).pathname),
      );
    await go('b');
    await write(site.page('b'), title, 'New');
    await tab.getByRole('heading', { name: 'New' }).waitFor();
    await eventually(open, ['/b/_events']);
    await go('');
    await eventually(open, []);
  });
});
