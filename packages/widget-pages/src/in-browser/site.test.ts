import { describeWith, findChromium } from 'test-rig';
import { expect, it } from 'vitest';
import { html, Widget } from 'widget-runtime';
import { Container, documentResponse, field, Heading, widgetAssets, withFields } from '../index.js';
import { columns, createPage, heading, listen, section } from '../site.fixture.js';
import { edit, eventually, frameOf, save, withBrowser } from './browser.fixture.js';

class Counted extends Widget {
  static type = 'test.Counted';
  static assets = widgetAssets({
    css: '.counted { color: rgb(1, 2, 3) }',
    js: 'globalThis.runs = (globalThis.runs ?? 0) + 1; export {};',
  });

  async render() {
    return html`<p class="counted">Counted</p>`;
  }
}

class Band extends withFields({ tone: field.choice(['red', 'blue']), wide: field.boolean() }, Container) {
  static type = 'test.Band';

  accepts(type) {
    return type === Heading;
  }

  render() {
    return html`<section data-tone="${this.tone}"${this.wide && html` data-wide`}>${this.renderChildren()}</section>`;
  }
}

describeWith(findChromium(), 'a site in a browser', () => {
  const visit = withBrowser();
  const layout = ({ head, body }) =>
    html`<!doctype html><style>body { color: #111; font: 17px serif }</style>${head}${body}`;

  it.each([false, true])(
    'keeps its own look in dark mode, and its columns, with canEdit %s',
    async (canEdit) => {
      const [left, right] = [section('<p>Left <a href="/a">link</a></p>'), heading('Right')];
      const extras = { contentOnly: true, canEdit, layout };
      const { tab } = await visit([columns([left], [right])], extras, { colorScheme: 'dark' });
      const look = (text) =>
        tab.getByText(text).evaluate((element) => {
          const { color, fontFamily } = getComputedStyle(element);
          return [color, fontFamily];
        });
      for (const text of ['Left', 'Right', 'Home'])
        expect(await look(text)).toEqual(['rgb(17, 17, 17)', 'serif']);
      expect((await look('link'))[0]).toBe('rgb(0, 0, 238)');
      const [a, b] = await Promise.all([left, right].map((widget) => frameOf(tab, widget).boundingBox()));
      expect(b.x).toBeGreaterThan(a.x + a.width);
    },
  );

  it("loads a widget's files when the first is added", async () => {
    const { tab } = await visit([], { widgets: [Counted] });
    await tab.getByRole('button', { name: 'Add a widget' }).click();
    await tab.getByRole('button', { name: 'Counted' }).click();
    const color = () => tab.locator('.counted').evaluate((element) => getComputedStyle(element).color);
    await eventually(color, 'rgb(1, 2, 3)');
    await eventually(() => tab.evaluate('globalThis.runs'), 1);
  });

  it("runs a widget's script once, although two pages with a head each have it", async () => {
    const { tab, site } = await visit([new Counted()], { widgets: [Counted] });
    const other = await createPage([new Counted()], { widgets: [Counted] });
    const as = (owner, path) => owner.page('home', { reverse: () => path, canRead: true, canEdit: false });
    const pages = { a: as(site, '/a'), b: as(other.site, '/b') };
    const url = await listen(async (request) => {
      const below = pages[new URL(request.url).pathname.split('/')[1]];
      if (below) return below.handle(request);
      const roots = await Promise.all(Object.values(pages).map((each) => each.open()));
      const parts = roots.map(
        (root) => html`${root.renderHead(root.renderArticle())}${root.renderArticle()}`,
      );
      return documentResponse(html`<!doctype html>${parts}`, request);
    });
    await tab.goto(url);
    expect([await tab.locator('script[type=module]').count(), await tab.evaluate('globalThis.runs')]).toEqual(
      [2, 1],
    );
  });

  it("shows a container's new fields in the attributes around its children", async () => {
    const band = Object.assign(new Band(), { wide: true });
    const { tab } = await visit([band], { widgets: [Band] });
    await tab.getByRole('button', { name: 'Add heading' }).waitFor();
    const editor = await edit(tab, band);
    await editor.getByLabel('Tone').selectOption('blue');
    await editor.getByLabel('Wide').uncheck();
    await save(editor);
    expect(await tab.locator('section').evaluate(({ dataset }) => ({ ...dataset }))).toEqual({
      tone: 'blue',
    });
  });
});
