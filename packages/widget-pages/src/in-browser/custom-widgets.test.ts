import { describeWith, findChromium } from 'test-rig';
import { expect, it } from 'vitest';
import { ajax, html, Widget } from 'widget-runtime';
import { Template } from 'widget-templates';
import { edit, eventually, frameOf, save, withBrowser } from './browser.fixture.js';

class Note extends Widget {
  static type = 'test.Note';
  text = 'note';
  render() {
    return this.text;
  }
  @ajax('edit')
  renderEdit() {
    return html`<input name="text" value="${this.text}" aria-label="Note">`;
  }
  @ajax('save')
  save({ text }) {
    this.text = text;
    this.freeze();
    return this.render();
  }
}

class SilentNote extends Note {
  static type = 'test.SilentNote';
  @ajax('save')
  save(fields) {
    super.save(fields);
  }
}

const ownButtons = Template.fromSource(`
  <input name="text" aria-label="Note"><button id="__leave">Leave</button><button id="__drop">Drop</button>
  <script>
    document.getElementById('__leave').onclick = () => __cancel();
    document.getElementById('__drop').onclick = () => __delete();
  </script>`);

class NoteWithButtons extends Note {
  static type = 'test.NoteWithButtons';
  @ajax('edit')
  renderEdit() {
    return ownButtons.render(this);
  }
}

const askingTwice = Template.fromSource(`
  <input name="text" aria-label="Note">
  <script>
    let asked = 0;
    function __save(done) {
      if (++asked < 2) return;
      {% call widget "save" %} __values() {% callback %} done(); {% endcall %}
    }
  </script>`);

class WaryNote extends Note {
  static type = 'test.WaryNote';
  renderEdit() {
    return askingTwice.render(this);
  }
}

describeWith(findChromium(), 'custom widgets in a browser', () => {
  const start = withBrowser();
  const widgets = [Note, SilentNote, NoteWithButtons, WaryNote];
  const contentOf = (tab, widget) => frameOf(tab, widget).locator('> .pw-content').textContent();

  it('shows a plain string from render as text, after a save and in a conflict', async () => {
    const note = Object.assign(new Note(), { text: '<b>a</b>' });
    const { tab, call } = await start([note], { widgets });
    await save(await edit(tab, note));
    expect(await contentOf(tab, note)).toBe('<b>a</b>');

    const editor = await edit(tab, note);
    await call(`/_${note.key}/_ajax/save`, { text: '<i>theirs</i>' });
    await editor.getByLabel('Note').fill('mine');
    await tab.keyboard.press('Enter');
    await eventually(() => editor.locator('[data-slot]').allTextContents(), ['<i>theirs</i>', 'mine']);
  });

  it('shows a widget whose save returns nothing', async () => {
    const note = new SilentNote();
    const { tab } = await start([note], { widgets });
    await save(await edit(tab, note));
    expect(await contentOf(tab, note)).toBe('note');
    const editor = await edit(tab, note);
    await editor.getByLabel('Note').fill('changed');
    await save(editor);
    await eventually(() => contentOf(tab, note), 'changed');
  });

  it('can save after a __save that made no call', async () => {
    const note = new WaryNote();
    const { tab, outline } = await start([note], { widgets });
    const editor = await edit(tab, note);
    await editor.getByLabel('Note').fill('sure');
    await tab.keyboard.press('Enter');
    await save(editor);
    expect(await outline()).toEqual(['sure']);
  });

  it('gives an editor __cancel and __delete', async () => {
    const note = new NoteWithButtons();
    const { tab, outline, revision } = await start([note], { widgets });
    const editor = await edit(tab, note);
    await editor.getByRole('button', { name: 'Leave' }).click();
    await editor.waitFor({ state: 'detached' });
    expect(await revision()).toBe(1);
    await (await edit(tab, note)).getByText('Drop').click();
    await eventually(outline, []);
  });
});
