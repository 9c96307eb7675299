import { describeWith, findChromium } from 'test-rig';
import { expect, it } from 'vitest';
import { ajax, html, Widget } from 'widget-runtime';
import { Template } from 'widget-templates';
import { Container, widgetAssets } from '../index.js';
import { heading } from '../site.fixture.js';
import { eventually } from './browser.fixture.js';
import { withRouter } from './router.fixture.js';

class Badge extends Widget {
  static type = 'test.Badge';
  static assets = widgetAssets({ css: '.badge { color: rgb(1, 2, 3) }', js: "ran.push('badge')" });
  render() {
    return html`<b class="badge">Badge</b>`;
  }
}

const box = Template.fromSource(`<button id="__fill">Fill</button>{{ children }}<script>
  document.getElementById('__fill').onclick = () => { {% call widget "fill" %}{% callback data %}__html(data){% endcall %} };
</script>`);

class Box extends Container {
  static type = 'test.Box';
  render() {
    return box.render(this, { children: this.renderChildren() });
  }
  @ajax('fill', undefined, { permission: 'read' })
  fill() {
    this.append(new Badge());
    this.freeze();
    return this.render();
  }
}

describeWith(findChromium(), "a widget's own stylesheet and script", () => {
  const start = withRouter();
  const widgets = [Badge, Box];

  async function expectLoadedOnce({ tab, ran }) {
    const badge = tab.locator('.badge').last();
    await eventually(() => badge.evaluate((element) => getComputedStyle(element).color), 'rgb(1, 2, 3)');
    await eventually(ran, ['badge']);
  }

  it.each(['', 'a'])('load once for pages that name them by different URLs (from %j)', async (first) => {
    const visit = await start({ a: [new Badge()], b: [new Badge()] }, first, { widgets, canEdit: false });
    for (const ids of ['b', 'a', 'a+b']) {
      await visit.go(ids);
      await expectLoadedOnce(visit);
    }
  });

  it('load when an editor adds the widget', async () => {
    const visit = await start({ a: [] }, 'a', { widgets });
    expect(await visit.ran()).toEqual([]);
    await visit.tab.getByRole('button', { name: 'Add a widget' }).click();
    await visit.tab.getByRole('button', { name: 'Badge' }).click();
    await expectLoadedOnce(visit);
  });

  it("load when a visitor's __html brings the widget", async () => {
    const visit = await start({ a: [new Box()] }, 'a', { widgets, canEdit: false });
    await visit.tab.getByRole('button', { name: 'Fill' }).click();
    await expectLoadedOnce(visit);
  });

  it('stay with a footer when the page that had loaded them leaves', async () => {
    const pages = { a: [new Badge()], footer: [heading('footer'), new Box()] };
    const visit = await start(pages, 'a+footer', { widgets, canEdit: false });
    await visit.tab.getByRole('button', { name: 'Fill' }).click();
    await visit.tab.locator('.badge').nth(1).waitFor();
    await visit.tab.evaluate(() => {
      const page = document.querySelector('.pw-page');
      while (page.previousSibling) page.previousSibling.remove();
      page.remove();
    });
    await expectLoadedOnce(visit);
  });
});
