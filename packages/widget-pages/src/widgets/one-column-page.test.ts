import { describe, expect, it } from 'vitest';
import { html, Widget } from 'widget-runtime';
import { Heading } from '../index.js';
import { columns, createPage, heading, make, section } from '../site.fixture.js';

describe('the document', () => {
  it('gives a reader the whole page and no script', async () => {
    const { get } = await createPage([heading('Install'), section('<p>Run it.</p>')], { canEdit: false });
    const response = await get();
    const body = await response.text();
    expect(body).toMatch(/<h1[^>]*>Home<\/h1>.*<h2 id="install"[^>]*>Install<\/h2>.*<p>Run it\.<\/p>/s);
    expect(body).not.toMatch(/<script|editor\.css|data-state/);
    expect(response.headers.get('content-security-policy')).toMatch(/script-src 'self' 'nonce-[\w-]+';/);
  });

  it('serves every file that it names, for good', async () => {
    const { get, text } = await createPage();
    const urls = [...(await text()).matchAll(/"\/wiki\/home(\/assets\/[^"]+)"/g)].map((match) => match[1]);
    expect(urls).toHaveLength(4);
    for (const url of urls) expect((await get(url)).headers.get('cache-control')).toContain('immutable');
    expect((await get('/assets/..%2Findex.js')).status).toBe(404);
  });

  it('answers 304 without a new nonce until the page changes', async () => {
    const { get, call } = await createPage();
    const headers = { 'if-none-match': (await get()).headers.get('etag') };
    const unchanged = await get('', headers);
    expect([unchanged.status, unchanged.headers.get('content-security-policy')]).toEqual([304, null]);
    await call('/_ajax/save', { title: 'Away' });
    expect((await get('', headers)).status).toBe(200);
  });

  it("goes into the host's layout", async () => {
    const layout = ({ title, view, body }) => html`<title>${title}|${view}</title>${body}`;
    const { text } = await createPage([], { layout });
    expect(await text('/history')).toMatch(/^<title>History of Home\|history<\/title>/);
  });

  it('can be framed by other sites only as an embed, which has no tools', async () => {
    const { get } = await createPage([heading('One')]);
    const embed = await get('/embed');
    expect(embed.headers.get('content-security-policy')).toContain('frame-ancestors *');
    expect(await embed.text()).toSatisfy((body) => body.includes('>One<') && !/pw-tools|<script/.test(body));
    expect((await get()).headers.get('content-security-policy')).toContain("frame-ancestors 'self'");
  });

  it('shows the rest when a widget throws, and tells the host', async () => {
    class Broken extends Widget {
      static type = 'test.Broken';
      render() {
        throw new Error('secret detail');
      }
    }
    const { text, errors } = await createPage([columns([new Broken(), heading('Fine')], [])], {
      widgets: [Broken],
    });
    for (const view of ['', '/diff/0/1']) {
      expect(await text(view)).toSatisfy(
        (body) => /This broken could not be shown.*Fine/s.test(body) && !body.includes('secret'),
      );
    }
    expect(errors.map(({ message }) => message)).toEqual(['secret detail', 'secret detail']);
  });
});

describe('the fragment cache', () => {
  const counting = (cacheable) => {
    const rendered = [];
    class Counted extends Heading {
      render() {
        rendered.push(this.contents);
        return html`${this.contents} for ${this.context.delegate.user?.name}`;
      }
    }
    if (cacheable) Counted.cacheable = true;
    return { Counted, rendered };
  };

  it('renders again only what an edit changed', async () => {
    const { Counted, rendered } = counting(true);
    const { text, page } = await createPage([heading('a'), heading('b')], { widgets: [Counted] });
    await text();
    await page.edit((root) => Object.assign([...root][1], { contents: 'c' }));
    expect(await text()).toMatch(/a for .*c for /s);
    expect(rendered).toEqual(['a', 'b', 'c']);
  });

  it("does not carry one viewer's markup to another", async () => {
    const { Counted } = counting(false);
    const { text, delegate } = await createPage([heading('a'), section('<p>b</p>')], { widgets: [Counted] });
    delegate.user = { id: '1', name: 'first' };
    expect(await text()).toContain('a for first');
    Object.assign(delegate, { user: { id: '2', name: 'second' }, canEdit: false });
    expect(await text()).toSatisfy((body) => body.includes('a for second') && !body.includes('data-state'));
  });
});

describe('arranging', () => {
  it('adds, moves between containers and removes', async () => {
    const [a, b] = [heading('a'), heading('b')];
    const box = columns([], [b]);
    const { call, outline } = await createPage([a, box]);
    const [left] = box;
    const { key } = await (await call('/_ajax/add', { type: 'widgets.Heading', before: a.key })).json();
    expect(await outline()).toEqual(['Untitled', 'a', [[], ['b']]]);
    await call(`/_${box.key}/_${left.key}/_ajax/move`, { key: a.key });
    await call('/_ajax/move', { key: b.key, before: key });
    expect(await outline()).toEqual(['b', 'Untitled', [['a'], []]]);
    await call('/_ajax/remove', { key: a.key });
    expect(await outline()).toEqual(['b', 'Untitled', [[], []]]);
  });

  it('refuses what would spoil the tree, and stores nothing', async () => {
    const [a, box] = [heading('a'), columns([], [])];
    const { call, revision } = await createPage([a, box]);
    const [left] = box;
    const statuses = [
      await call('/_ajax/add', { type: 'widgets.Column' }),
      await call('/_ajax/add', { type: 'widgets.OneColumnPage' }),
      await call(`/_${box.key}/_ajax/move`, { key: a.key }),
      await call(`/_${box.key}/_${left.key}/_ajax/move`, { key: box.key }),
      await call('/_ajax/move', { key: left.key }),
      await call('/_ajax/remove', { key: left.key }),
      await call('/_ajax/remove', { key: 'nosuchkey' }),
      await call('/_ajax/remove', { key: a.key, state: box.stateId }),
      await call('/_ajax/save', { title: '  ' }),
    ].map(({ status }) => status);
    expect(statuses).toEqual([400, 400, 422, 422, 422, 422, 404, 409, 400]);
    expect(await revision()).toBe(1);
  });

  it('stores a widget that is added with `draft` only when it is saved', async () => {
    const { call, revision, outline } = await createPage([make(Heading)]);
    const { key } = await (await call('/_ajax/add', { type: 'widgets.Heading', draft: true })).json();
    expect(await revision()).toBe(1);
    await call(`/_${key}/_ajax/save`, { contents: 'new' }, { 'widget-new': 'type=widgets.Heading' });
    expect([await revision(), await outline()]).toEqual([2, ['Untitled', 'new']]);
  });
});
