import { createRequire } from 'node:module';
import { launchChromium, watchedTab } from 'test-rig';
import { afterAll, beforeAll, expect, onTestFinished, vi } from 'vitest';
import { createPage, listen } from '../site.fixture.js';

/** Waits until `read` gives `expected`. */
export const eventually = (read, expected) =>
  vi.waitFor(async () => expect(await read()).toEqual(expected), { timeout: 20_000 });

export const frameOf = (tab, widget) => tab.locator(`.pw-widget[data-key="${widget.key}"]`);
export const toolOf = (tab, widget, name) => frameOf(tab, widget).locator('> .pw-tools').getByLabel(name);
export const editorOf = (tab, widget) => frameOf(tab, widget).locator('> .pw-editor');

export async function edit(tab, widget) {
  await toolOf(tab, widget, /^Edit /).click();
  const editor = editorOf(tab, widget);
  await editor.waitFor();
  await tab.waitForFunction(() => document.activeElement.closest('.pw-editor'));
  return editor;
}

export async function retitle(tab, widget, text) {
  const editor = await edit(tab, widget);
  await editor.getByLabel('Heading text').fill(text);
  return editor;
}

export async function save(editor) {
  await editor.getByRole('button', { name: 'Save' }).click();
  await editor.waitFor({ state: 'detached' });
}

export async function choose(tab, widget, item) {
  await toolOf(tab, widget, /options$/).click();
  await frameOf(tab, widget).locator('> .pw-tools').getByText(item, { exact: true }).click();
}

export async function violations(tab, within = 'html') {
  await tab.evaluate(createRequire(import.meta.url)('axe-core').source);
  const { violations: found } = await tab.evaluate((selector) => globalThis.axe.run(selector), within);
  return found.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 120)}`);
}

/** Call in a suite. Gives a function that serves a page and opens it. A console error or CSP violation fails the test. */
export function withBrowser() {
  let browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser.close());

  return async (children, extras, options) => {
    const page = await createPage(children, extras);
    const url = await listen(page.handle);
    const open = async (context = options) => {
      const { tab, faults } = await watchedTab(browser, context);
      onTestFinished(async () => {
        await tab.context().close();
        expect([...faults, ...page.errors]).toEqual([]);
      });
      await tab.goto(url);
      return tab;
    };
    return { ...page, url, open, tab: await open() };
  };
}
