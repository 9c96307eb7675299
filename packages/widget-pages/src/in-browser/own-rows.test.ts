import { describeWith, findChromium } from 'test-rig';
import { expect, it } from 'vitest';
import { ajax, Widget } from 'widget-runtime';
import { Template } from 'widget-templates';
import { edit, editorOf, save, withBrowser } from './browser.fixture.js';

/** An editor whose rows its own script adds and removes. `served` says whether the first come as markup. */
function steps({ served = true, name = 'name="step"', hook = '' }) {
  const editor = Template.fromSource(`
    <div id="__rows">{% if served %}{% for step in widget.steps %}<input ${name} aria-label="Step" value="{{ step }}">{% endfor %}{% endif %}</div>
    <button type="button" id="__add">More</button> <button type="button" id="__drop">Drop the first</button>
    <script>
      const rows = document.getElementById('__rows');
      function add(value = '') {
        rows.insertAdjacentHTML('beforeend', '<input ${name} aria-label="Step">');
        rows.lastChild.value = value;
      }
      {% unless served %}for (const step of {{ widget.steps | js }}) add(step);{% endunless %}
      document.getElementById('__add').onclick = () => add();
      document.getElementById('__drop').onclick = () => rows.firstChild.remove();
      function __save(done) {
        {% call widget "save" %} { steps: [...rows.children].map((input) => input.value) } {% callback %} done(); {% endcall %}
      }
      ${hook}
    </script>`);
  return class Steps extends Widget {
    static type = 'test.Steps';
    static routes = { renderEdit: ajax('edit'), save: ajax('save') };
    steps = ['one', 'two'];

    render() {
      return this.steps.join();
    }

    renderEdit() {
      return editor.render(this, { served });
    }

    save({ steps }) {
      this.steps = steps;
      this.freeze();
    }
  };
}

const HOOK = `
  function __keepUnsaved() { return rows.children.length; }
  function __restoreUnsaved(count) { rows.replaceChildren(); while (count--) add(); }`;

const EDITORS = [{}, { served: false }, { name: '' }];

describeWith(findChromium(), 'an editor with rows of its own, after a reload', () => {
  const visit = withBrowser();
  const press = (editor, name) => editor.getByRole('button', { name }).click();
  const CHANGES = {
    typed: (editor) => editor.getByLabel('Step').last().fill('2nd'),
    added: (editor) => press(editor, 'More').then(() => editor.getByLabel('Step').last().fill('three')),
    removed: (editor) => press(editor, 'Drop the first'),
  };

  async function reloaded(options, change) {
    const type = steps(options);
    const widget = new type();
    const { tab, page } = await visit([widget], { widgets: [type] });
    await CHANGES[change](await edit(tab, widget));
    await tab.reload();
    const editor = editorOf(tab, widget);
    const toast = await tab.locator('.pw-toast').textContent();
    const saved = () => save(editor).then(async () => (await page.open()).find(widget.key).steps);
    return { tab, editor, toast, saved };
  }

  it.each(EDITORS)('has its text back if the rows are the same: %j', async (options) => {
    const { toast, saved } = await reloaded(options, 'typed');
    expect([toast, await saved()]).toEqual(['Your unsaved text is back in its editor.', ['one', '2nd']]);
  });

  it.each(EDITORS)(
    'shows the text of an added row, and does not claim that it is back: %j',
    async (options) => {
      const { tab, editor, toast, saved } = await reloaded(options, 'added');
      expect(toast).toBe('Some unsaved changes could not be put back.');
      await tab.reload();
      expect(await editor.getByLabel('What you had typed').inputValue()).toBe('three');
      expect(await saved()).toEqual(['one', 'two']);
    },
  );

  it.each(EDITORS)('doubles no row: %j', async (options) => {
    const { toast, saved } = await reloaded(options, 'removed');
    expect([toast, await saved()]).toEqual(['Some unsaved changes could not be put back.', ['one', 'two']]);
  });

  it.each([
    ['added', ['one', 'two', 'three']],
    ['removed', ['two']],
  ])('is whole by its hook, with a row %s', async (change, expected) => {
    const { toast, saved } = await reloaded({ hook: HOOK }, change);
    expect([toast, await saved()]).toEqual(['Your unsaved text is back in its editor.', expected]);
  });

  it('does not count the rows that its script builds as a change', async () => {
    const type = steps({ served: false });
    const widget = new type();
    const { tab } = await visit([widget], { widgets: [type] });
    await press(await edit(tab, widget), 'Cancel');
    expect(await tab.locator('.pw-toast').count()).toBe(0);
  });
});
