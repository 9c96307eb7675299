import { describeWith, findChromium } from 'test-rig';
import { expect, it } from 'vitest';
import { heading, section } from '../site.fixture.js';
import { eventually, violations, withBrowser } from './browser.fixture.js';
import {
  caretAfter,
  draftOf,
  editPage,
  hasClosed,
  linesIn,
  statusIs,
  TEXT,
  widgetsOf,
} from './writing.fixture.js';

const SAVES = '**/write-page';
const button = (tab, name) => tab.getByRole('button', { name, exact: true });

describeWith(findChromium(), 'a page that is being written', () => {
  const start = withBrowser();

  async function writing(children = [section('<p>One</p>')], extras = { user: { id: 'ana', name: 'Ana' } }) {
    const served = await start(children, extras);
    await editPage(served.tab);
    return { ...served, inDraft: async () => widgetsOf((await draftOf(served))?.page ?? served.page) };
  }

  it('starts no draft until something has changed, and leaves the page alone after that', async () => {
    const served = await writing();
    const { tab, page, inDraft } = served;
    await tab.keyboard.type(' \n');
    await tab.keyboard.press('Control+s');
    await tab.getByText('There are no changes to publish.').waitFor();
    expect(await draftOf(served)).toBeUndefined();
    await tab.keyboard.type('Two');
    await eventually(inDraft, ['Section <p>One</p><p>Two</p>']);
    expect(await widgetsOf(page)).toEqual(['Section <p>One</p>']);
  });

  it('saves while the typing goes on', async () => {
    const { tab, inDraft } = await writing();
    let isSaved = false;
    for (let keys = 0; keys < 600 && !isSaved; keys++) {
      await tab.keyboard.type('x', { delay: 30 });
      isSaved = (await inDraft())[0].includes('Onex');
    }
    expect(isSaved).toBe(true);
  });

  it('keeps the text through a lost network and a reload, to the last key', async () => {
    const { tab, inDraft } = await writing();
    await tab.route(SAVES, (route) => route.abort());
    await tab.keyboard.type(' two\n## Three');
    await statusIs(tab, 'Offline. Kept in this browser.');
    await tab.keyboard.type(' four');
    await tab.reload();
    await eventually(() => linesIn(tab), ['Home', 'One two', 'Three four']);
    await tab.unroute(SAVES);
    await eventually(inDraft, ['Section <p>One two</p>', 'Heading Three four']);
    await statusIs(tab, 'Draft saved');
    expect(
      await tab.evaluate(() => Object.keys(localStorage).filter((name) => name.includes(':text:'))),
    ).toEqual([]);
  });

  it('stores a save once whose answer is lost, also across a reload', async () => {
    const { tab, inDraft } = await writing();
    await tab.route(SAVES, (route) => route.fetch().then(() => route.abort()));
    await tab.keyboard.type('\n## Two\nThree');
    await statusIs(tab, 'Offline. Kept in this browser.');
    await tab.keyboard.type(' four');
    await tab.reload();
    await tab.unrouteAll({ behavior: 'ignoreErrors' });
    await eventually(inDraft, ['Section <p>One</p>', 'Heading Two', 'Section <p>Three four</p>']);
  });

  it('brings back the text of a tab that was closed, in the next', async () => {
    const { tab, url, inDraft } = await writing();
    await tab.route(SAVES, (route) => route.abort());
    await tab.keyboard.type(' two');
    const next = await tab.context().newPage();
    await tab.goto('about:blank');
    await next.goto(url);
    await eventually(inDraft, ['Section <p>One two</p>']);
  });

  it('goes on with its draft after Close, caught up with the page', async () => {
    const { tab, page } = await writing();
    await tab.keyboard.type(' two');
    await button(tab, 'Close').click();
    await hasClosed(tab);
    expect(await tab.locator('.pw-section').textContent()).not.toContain('two');
    await page.edit((root) => root.append(heading('Later')));
    await tab.reload();
    await editPage(tab);
    await eventually(() => linesIn(tab), ['Home', 'One two', 'Later']);
  });

  it('asks about a passage that the page has changed too', async () => {
    const { tab, page } = await writing([section('<p>The red hat</p>')]);
    await caretAfter(tab, 'red');
    await tab.keyboard.type('dish');
    await statusIs(tab, 'Draft saved');
    await page.edit((root) => Object.assign([...root][0], { contents: '<p>The blue hat</p>' }));
    await button(tab, 'Publish').click();
    await tab.locator('.pw-passage').waitFor();
    expect(await violations(tab)).toEqual([]);
    await button(tab, "Keep the draft's").click();
    await hasClosed(tab);
    expect(await tab.locator('.pw-section .pw-prose').textContent()).toBe('The reddish hat');
  });

  it('takes all of a discarded draft into a new one', async () => {
    const served = await writing();
    const { tab, page, inDraft } = served;
    await tab.keyboard.type(' two');
    await statusIs(tab, 'Draft saved');
    await (await draftOf(served)).discard();
    await page.edit((root) => root.append(heading('Later')));
    await tab.keyboard.type(' three');
    await button(tab, 'Continue in a new draft').click();
    await eventually(inDraft, ['Section <p>One two three</p>', 'Heading Later']);
  });

  it('discards its draft, and has Undo for that', async () => {
    const served = await writing();
    const { tab } = served;
    await tab.keyboard.type(' two');
    await tab.getByLabel('Draft options').click();
    await button(tab, 'Discard the draft').click();
    await hasClosed(tab);
    expect(await draftOf(served)).toBeUndefined();
    await button(tab, 'Undo').click();
    await eventually(() => linesIn(tab).catch(() => []), ['Home', 'One two']);
  });

  it('waits for someone who has been signed out', async () => {
    const { tab, delegate, inDraft } = await writing(undefined, {
      user: { id: 'ana', name: 'Ana' },
      signIn: '/in',
    });
    const { user } = delegate;
    Object.assign(delegate, { user: undefined, canEdit: false });
    await tab.keyboard.type(' two');
    await tab.getByRole('link', { name: 'Sign in' }).waitFor();
    Object.assign(delegate, { user, canEdit: true });
    await eventually(inDraft, ['Section <p>One two</p>']);
  });

  it('names what the server refuses, and saves once that is mended', async () => {
    const { tab, inDraft } = await writing();
    await caretAfter(tab, 'Home');
    await tab.keyboard.insertText('x'.repeat(300));
    await tab.getByText('Keep this to 300 characters.').waitFor();
    await tab.keyboard.press('Control+a');
    await tab.keyboard.type('Short\nZero');
    await eventually(inDraft, ['Section <p>Zero</p><p>One</p>']);
  });

  it('submits for someone who may only suggest', async () => {
    const served = await writing(undefined, { canEdit: false, canSuggest: true });
    await served.tab.keyboard.type(' two');
    await served.tab.keyboard.press('Control+s');
    await statusIs(served.tab, 'Saved, and waiting for review');
    const draft = await draftOf(served);
    expect([draft.info.status, await served.revision()]).toEqual(['submitted', 1]);
    expect(await widgetsOf(draft.page)).toEqual(['Section <p>One two</p>']);
    await draft.publish();
    await button(served.tab, 'Close').click();
    await hasClosed(served.tab);
    expect(await served.tab.locator('.pw-section .pw-prose').textContent()).toBe('One two');
  });

  it('opens and closes at the place where its reader is', async () => {
    const parts = Array.from({ length: 40 }, (_, at) => [
      heading(`Part ${at}`),
      section(`<p>Text ${at}.</p><p>More ${at}.</p>`),
    ]);
    const { tab } = await start(parts.flat());
    const topOf = async () => (await tab.getByText('More 20.', { exact: false }).boundingBox()).y;
    await tab.getByText('More 20.').scrollIntoViewIfNeeded();
    await tab.getByText('More 20.').click();
    const top = await topOf();
    await tab.locator('.pw-edit-page[data-floating]').waitFor();
    await editPage(tab);
    expect(Math.abs((await topOf()) - top)).toBeLessThan(2);
    await tab.keyboard.type(' Here');
    expect(await tab.locator(TEXT).textContent()).toContain('More 20. Here');
    await tab.keyboard.press('Control+Enter');
    await hasClosed(tab);
    expect(Math.abs((await topOf()) - top)).toBeLessThan(2);
  });
});
