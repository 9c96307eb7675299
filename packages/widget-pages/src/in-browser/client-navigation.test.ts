import { describeWith, findChromium } from 'test-rig';
import { describe, expect, it } from 'vitest';
import { ajax, Html, Widget } from 'widget-runtime';
import { Template } from 'widget-templates';
import { heading, make, section } from '../site.fixture.js';
import { edit, editorOf, eventually, frameOf, retitle, save, toolOf } from './browser.fixture.js';
import { withRouter } from './router.fixture.js';

const button = Template.fromSource(`<button id="__add">{{ widget.name }}: {{ widget.likes }}</button><script>
  ran.push('{{ widget.name }}');
  const __button = document.getElementById('__add');
  __button.addEventListener('click', () => { {% call widget "like" %}{% callback data %}__html(data){% endcall %} });
</script>`);

class Likes extends Widget {
  static type = 'test.Likes';
  name = 'likes';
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

/** Stands for a site that lets its users' markup through. */
class Raw extends Widget {
  static type = 'test.Raw';
  markup = '';
  render() {
    return Html.trusted(this.markup);
  }
}

describeWith(findChromium(), 'navigating on the client', () => {
  const start = withRouter();
  const widgets = [Likes, Raw];
  const likes = (name) => make(Likes, { name });

  describe.each([true, false])('inline scripts (editable: %s)', (canEdit) => {
    it('run once for each time that their page is shown', async () => {
      const { tab, go, ran } = await start({ a: [likes('a')], b: [likes('b')] }, 'a', { widgets, canEdit });
      expect(await ran()).toEqual(['a']);
      await go('b');
      await eventually(ran, ['a', 'b']);
      await go('a');
      await eventually(ran, ['a', 'a', 'b']);
      await tab.getByRole('button', { name: 'a: 0' }).click();
      await tab.getByRole('button', { name: 'a: 1' }).waitFor();
    });

    it.each([false, true])('run after a document that had no page (in the head: %s)', async (inHead) => {
      const { tab, go } = await start({ a: [likes('a')] }, '', { widgets, canEdit });
      await go('a', { inHead });
      await tab.waitForFunction(() => globalThis.ran.length > 0);
      for (const count of [0, 1]) await tab.getByRole('button', { name: `a: ${count}` }).click();
      await tab.getByRole('button', { name: 'a: 2' }).waitFor();
    });

    it('do not run unless the server marked them', async () => {
      const markup = `<script>ran.push('bare')</script><script nonce="guessed1">ran.push('guessed')</script>
        <script src="/other.js" data-pw-script nonce="guessed1"></script>
        <div class="pw-widget" data-assets="http://localhost:1/other.js data:text/javascript,//other.js"></div>`;
      const files = { 'other.js': "ran.push('file')" };
      const pages = { a: [make(Raw, { markup }), likes('a')] };
      const { go, ran } = await start(pages, '', { widgets, canEdit, files });
      await go('a');
      await eventually(ran, ['a']);
    });
  });

  it.each(['', 'a+footer'])('edits a page and a footer, each with its own head (from %j)', async (first) => {
    const [b, footer] = [heading('b'), heading('footer')];
    const { tab, go, words } = await start({ a: [], b: [b], footer: [footer] }, first);
    await go('b+footer');
    for (const widget of [b, footer]) {
      await save(await retitle(tab, widget, `new ${widget.contents}`));
      expect(await toolOf(tab, widget, /^Edit /).count()).toBe(1);
    }
    expect([await words('b'), await words('footer')]).toEqual([['new b'], ['new footer']]);
  });

  it.each(['', 'a'])("loads a site's editorScripts once (from %j)", async (first) => {
    const b = heading('b');
    const extras = {
      widgets,
      editorScripts: ['/library.js'],
      files: { 'library.js': "ran.push('library')" },
    };
    const { tab, go, ran } = await start({ a: [], b: [b, likes('b')] }, first, extras);
    await go('a');
    await go('b');
    await edit(tab, b);
    await eventually(ran, ['b', 'library']);
  });

  it('keeps unsaved text when the page leaves, and brings it back', async () => {
    const text = section('<p>Old</p>');
    const { tab, go, words } = await start({ a: [text] }, 'a');
    await edit(tab, text);
    await tab.keyboard.type(' and new');
    await go('');
    await go('a');
    await save(editorOf(tab, text));
    expect(await words('a')).toEqual(['Old and new']);
  });

  it('says so if a chosen file is lost', async () => {
    const { tab, go } = await start({ a: [] }, 'a');
    await tab.getByRole('button', { name: 'Add a widget' }).click();
    await tab.getByRole('button', { name: /^Picture/ }).click();
    const file = { name: 'a.png', mimeType: 'image/png', buffer: Buffer.from('x') };
    await tab.locator('input[type="file"]').setInputFiles(file);
    await go('');
    await tab.getByText('could not be kept').waitFor();
  });

  it('forgets the text of a save that is answered after the page has left', async () => {
    const a = heading('a');
    const { tab, go } = await start({ a: [a] }, 'a');
    await retitle(tab, a, 'saved');
    await tab.route('**/_ajax/save', (route) => go('').then(() => route.continue()));
    await Promise.all([tab.waitForResponse('**/_ajax/save'), tab.keyboard.press('Enter')]);
    await eventually(() => tab.evaluate(() => localStorage.length), 0);
  });

  it('leaves no listener behind on the window or the document', async () => {
    const text = section('<p>Text</p>');
    const { tab, go } = await start({ a: [text] }, '');
    const session = await tab.context().newCDPSession(tab);
    const listenersOf = async (expression) => {
      const { result } = await session.send('Runtime.evaluate', { expression });
      const { listeners } = await session.send('DOMDebugger.getEventListeners', {
        objectId: result.objectId,
      });
      return listeners.map(({ type }) => type);
    };
    const visit = async () => {
      await go('a');
      await edit(tab, text);
      await go('');
      return [await listenersOf('window'), await listenersOf('document')];
    };
    const once = await visit();
    expect(once.flat()).not.toContain('beforeunload');
    expect(await visit()).toEqual(once);
  });

  it('catches up in an old copy, before it looks for the widget of unsaved text', async () => {
    const { tab, go, site, words } = await start({ a: [] }, '');
    await go('a');
    await tab.getByRole('button', { name: 'Add a widget' }).click();
    await tab.getByRole('button', { name: /^Heading/ }).click();
    await tab.getByLabel('Heading text').fill('first');
    await save(tab.locator('.pw-editor'));
    const [added] = await site.page('a').open();
    await retitle(tab, added, 'second');
    await go('');
    await go('a', { cached: true });
    await save(editorOf(tab, added));
    expect(await words('a')).toEqual(['second']);
  });

  it.each(['a copy', 'the element'])('starts afresh in %s that an editor has been in', async (kind) => {
    const a = heading('a');
    const { tab, words } = await start({ a: [a] }, 'a');
    await retitle(tab, a, 'typed');
    await tab.evaluate(async (copy) => {
      const page = document.querySelector('.pw-page');
      const kept = copy ? page.cloneNode(true) : page;
      page.remove();
      await new Promise(requestAnimationFrame);
      document.querySelector('main').append(kept);
    }, kind === 'a copy');
    await tab.getByText('Your unsaved text is back').waitFor();
    await save(editorOf(tab, a));
    expect(await words('a')).toEqual(['typed']);
    expect(await frameOf(tab, a).locator('.pw-tool-edit, .pw-handle').count()).toBe(2);
  });
});
