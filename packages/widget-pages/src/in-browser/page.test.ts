import { describeWith, findChromium } from 'test-rig';
import { RICH_TEXT_SAMPLES } from 'test-rig/rich-text';
import { expect, it } from 'vitest';
import { ajax, html, Widget } from 'widget-runtime';
import { Template } from 'widget-templates';
import { Code, Divider, List, OneColumnPage, Picture } from '../index.js';
import { columns, heading, listen, make, section } from '../site.fixture.js';
import { choose, edit, eventually, frameOf, save, violations, withBrowser } from './browser.fixture.js';

const button = Template.fromSource(`<button id="__add">Likes: {{ widget.likes }}</button><script>
  document.getElementById('__add').onclick = () => { {% call widget "like" %}{% callback data %}__html(data){% endcall %} };
</script>`);

class Likes extends Widget {
  static type = 'test.Likes';
  likes = 0;
  render() {
    return button.render(this);
  }
  @ajax('like', undefined, { permission: 'read' })
  like() {
    this.likes++;
    this.freeze();
    return this.render();
  }
}

describeWith(findChromium(), 'a page in a browser', () => {
  const start = withBrowser();

  it.each([true, false])("runs a widget's script once per rendering (editable: %s)", async (canEdit) => {
    const { tab } = await start([new Likes()], { widgets: [Likes], canEdit });
    for (const likes of [0, 1, 2]) await tab.getByRole('button', { name: `Likes: ${likes}` }).click();
    await tab.getByRole('button', { name: 'Likes: 3' }).waitFor();
  });

  it('walks the history: compare, step, restore one widget, undo and revert', async () => {
    const [a, b] = [heading('a'), heading('b')];
    const { tab, url, call, outline } = await start([a, b]);
    await call(`/_${a.key}/_ajax/save`, { contents: 'a2' });
    await call('/_ajax/remove', { key: b.key });
    const press = async (name, expected, within = tab) => {
      await within.getByRole('button', { name }).click();
      await tab.waitForURL(url);
      expect(await outline()).toEqual(expected);
    };

    await tab.goto(`${url}/history`);
    await tab.getByRole('button', { name: 'Compare selected' }).click();
    await press('Bring back', ['a2', 'b']);
    await tab.goto(`${url}/diff/2/3`);
    await tab.getByRole('link', { name: 'Older change' }).click();
    await tab.waitForURL('**/diff/1/2');
    await press('Undo this revision', ['a', 'b']);
    await tab.goto(`${url}/r/3`);
    await choose(tab, a, 'Restore this version');
    await tab.waitForURL(url);
    expect(await outline()).toEqual(['a2', 'b']);
    await tab.goto(`${url}/r/2`);
    await tab.getByRole('link', { name: 'Older' }).click();
    await tab.waitForURL('**/r/1');
    await press('Revert to this revision', ['a', 'b']);
  });

  it('says which widget prevents an undo', async () => {
    const a = heading('a');
    const { tab, url, call } = await start([a]);
    for (const contents of ['second', 'third']) await call(`/_${a.key}/_ajax/save`, { contents });
    await tab.goto(`${url}/diff/1/2`);
    await tab.getByRole('button', { name: 'Undo this revision' }).click();
    await tab
      .getByRole('status')
      .getByText(/heading third was changed/)
      .waitFor();
  });

  it('edits two pages in one document, though their widgets have the same keys', async () => {
    const a = heading('a');
    const { site, tab, page } = await start([a]);
    await site.page('twin').create(new OneColumnPage());
    const pageAt = (id) =>
      site.page(id, { reverse: () => `/${id}`, canRead: true, canEdit: true, nonce: 'abcdefgh' });
    const headers = { 'content-type': 'application/json', 'widget-new': 'type=widgets.Heading' };
    await pageAt('twin').handle(
      new Request(`http://localhost/twin/_${a.key}/_ajax/save`, {
        method: 'POST',
        body: '{"contents":"t"}',
        headers,
      }),
    );
    const url = await listen(async (request) => {
      const [, id] = new URL(request.url).pathname.split('/');
      if (id !== 'wiki') return pageAt(id).handle(request);
      const roots = [await pageAt('home').open(), await pageAt('twin').open()];
      const body = html`${roots.map((root) => root.renderArticle())}`;
      return new Response(`<!doctype html>${roots[0].renderHead(body)}${body}`, {
        headers: { 'content-type': 'text/html' },
      });
    });

    await tab.goto(url);
    for (const frame of await frameOf(tab, a).all()) await frame.getByLabel('Edit heading').click();
    await tab.getByLabel('Heading text').nth(1).fill('twin');
    await tab.getByLabel('Heading text').first().fill('home');
    await save(tab.locator('[data-page="home"] .pw-editor'));
    await save(tab.locator('[data-page="twin"] .pw-editor'));
    const texts = [page, site.page('twin')].map(async (each) => [...(await each.open())][0].contents);
    expect(await Promise.all(texts)).toEqual(['home', 'twin']);
  });

  it.each([
    ['light', 1280],
    ['dark', 390],
  ])(
    'has nothing for axe to find, and does not scroll sideways (%s, %i pixels)',
    async (colorScheme, width) => {
      const wide = 'wide '.repeat(60);
      const title = heading('Install');
      const editable = [
        title,
        section(
          `<p>A <a href="x">link</a> ${'x'.repeat(200)}</p><pre>${wide}</pre><table><tr><th>a</th></tr><tr><td>${'y'.repeat(200)}</td></tr></table>`,
        ),
        make(List, { title: 'Things', items: [{ text: 'a', description: 'b', items: [] }] }),
        make(Code, { contents: `const a = 'b'; // ${wide}`, language: 'js' }),
        make(Picture, { alt: 'Lost', caption: 'Caption' }),
        columns([heading('Left')], []),
      ];
      const { tab, url, call } = await start(
        [...editable, new Divider()],
        {},
        { colorScheme, viewport: { width, height: 800 } },
      );
      const check = async () => {
        expect(await violations(tab), tab.url()).toEqual([]);
        expect(await tab.evaluate(() => document.documentElement.scrollWidth), tab.url()).toBe(width);
      };

      await check();
      for (const widget of editable.toReversed()) await edit(tab, widget);
      await call(`/_${title.key}/_ajax/save`, { contents: 'Set up', level: 2, anchor: 'a' });
      await tab.keyboard.type('!\n');
      await tab.locator('.pw-conflict').waitFor();
      await tab.getByRole('button', { name: 'Add a widget', exact: true }).last().click();
      await eventually(() => tab.evaluate(() => document.getAnimations().length), 0);
      await check();
      for (const view of ['/history', '/r/1', '/diff/1/2', '/diff/0/2', '/embed']) {
        await tab.goto(url + view);
        await check();
      }
    },
  );

  it.each(['light', 'dark'])(
    'passes axe in the %s theme with every tool of rich text showing',
    async (colorScheme) => {
      const samples = Object.values(RICH_TEXT_SAMPLES).join('');
      const text = section(`<h2>Two</h2><h3>Three</h3>${samples}${RICH_TEXT_SAMPLES.tables}`);
      const { tab } = await start([text], { pageSearch: '/suggest' }, { colorScheme });
      await tab.route('**/suggest?*', (route) =>
        route.fulfill({ json: [{ title: 'Garlic', url: '/garlic' }] }),
      );
      const editor = await edit(tab, text);
      await editor.locator('td').last().click();
      await editor.getByRole('toolbar', { name: 'Table' }).waitFor();
      await tab.keyboard.press('Control+k');
      await tab.keyboard.type('gar');
      await tab.getByRole('option', { selected: true }).waitFor();
      expect(await violations(tab, '.pw-rich')).toEqual([]);
      await tab.keyboard.type('\n /note\n/');
      await tab.keyboard.press('ArrowDown');
      await tab.getByRole('listbox', { name: 'Insert' }).waitFor();
      expect(await violations(tab, '.pw-rich')).toEqual([]);
    },
  );
});
