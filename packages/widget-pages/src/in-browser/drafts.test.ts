import { setTimeout as sleep } from 'node:timers/promises';
import { describeWith, findChromium } from 'test-rig';
import { expect, it } from 'vitest';
import { as, people, png, startDraft } from '../drafts/drafts.fixture.js';
import { OneColumnPage } from '../index.js';
import { heading, make, section } from '../site.fixture.js';
import {
  choose,
  edit,
  editorOf,
  eventually,
  retitle,
  save,
  toolOf,
  violations,
  withBrowser,
} from './browser.fixture.js';

const press = (scope, name) => scope.getByRole('button', { name, exact: true }).click();
const barOf = (tab) => tab.getByRole('region', { name: 'Draft' });
const titleField = async (tab) => {
  await choose(tab, { key: '' }, 'Title and details');
  return editorOf(tab, { key: '' }).getByLabel('Page title');
};
const storedNames = (tab) => tab.evaluate(() => Object.keys(localStorage));

describeWith(findChromium(), 'a draft in a browser', () => {
  const visit = withBrowser();

  /** Ada's tab in her new draft. It hears of no one else's changes but by its own requests. */
  async function inDraft(children, extras) {
    const page = await visit(children, { ...people, ...extras });
    const draft = await startDraft(page);
    await page.tab.route(/\/_events/, (route) => route.abort());
    await page.tab.goto(page.url + draft.path);
    return { ...page, draft, bar: barOf(page.tab) };
  }

  it.each([false, true])(
    'starts once, and publishes unsaved text, with contentOnly %s',
    async (contentOnly) => {
      const [title, other] = [heading('Old'), heading('Other')];
      const { tab, url, site, page, outline } = await visit([title, other], { ...people, contentOnly });
      await tab.getByRole('button', { name: 'Start a draft' }).dblclick();
      await barOf(tab).getByText('No changes yet').waitFor();
      expect(await site.findDrafts()).toHaveLength(1);
      await save(await retitle(tab, title, 'Saved'));
      await barOf(tab).getByText('Saved once').waitFor();
      expect(await outline()).toEqual(['Old', 'Other']);

      await edit(tab, title);
      await retitle(tab, other, 'Only typed');
      await barOf(tab).getByLabel('Note').fill('Both at once');
      await press(tab, 'Publish');
      await tab.getByText('Published.', { exact: true }).waitFor();
      expect([tab.url(), await outline(), await storedNames(tab)]).toEqual([
        url,
        ['Saved', 'Only typed'],
        [],
      ]);
      expect(await page.head()).toMatchObject({ number: 2, summary: 'Both at once' });
    },
  );

  it('takes along the text of an editor that is open when it starts', async () => {
    const title = heading('Old');
    const { tab, url, outline } = await visit([title], people);
    const editor = await retitle(tab, title, 'Not ready yet');
    await press(tab, 'Start a draft');
    await barOf(tab).waitFor();
    await tab.getByText('back in its editor').waitFor();
    expect(await editor.getByLabel('Heading text').inputValue()).toBe('Not ready yet');
    await save(editor);
    await barOf(tab).getByText('Saved once').waitFor();
    await tab.goto(url);
    expect([await outline(), await storedNames(tab)]).toEqual([['Old'], []]);
  });

  it.each([
    ['a save', 'save', ['Mine', 'B']],
    ['a deletion', 'remove', ['B']],
  ])('is published while %s of its own is still on its way', async (_name, handler, expected) => {
    const title = heading('A');
    const { tab, bar, url, outline } = await inDraft([title, heading('B')]);
    let stored;
    let answer;
    const isStored = new Promise((resolve) => (stored = resolve));
    const mayAnswer = new Promise((resolve) => (answer = resolve));
    await tab.route(new RegExp(`/_ajax/${handler}$`), async (route) => {
      const response = await route.fetch();
      stored();
      await mayAnswer;
      await route.fulfill({ response });
    });
    if (handler === 'remove') await choose(tab, title, 'Delete');
    else await (await retitle(tab, title, 'Mine')).press('Control+Enter');
    await isStored;
    await press(bar, 'Publish');
    await eventually(() => bar.getAttribute('aria-busy'), 'true');
    answer();
    await tab.waitForURL(url);
    expect(await outline()).toEqual(expected);
  });

  it('is published right after a widget is added, which takes two calls', async () => {
    const { tab, bar, url, page } = await inDraft([]);
    let proceed;
    const mayProceed = new Promise((resolve) => (proceed = resolve));
    await tab.route(/\/_ajax\/add$/, async (route) => {
      await mayProceed;
      const response = await route.fetch();
      await sleep(300);
      await route.fulfill({ response });
    });
    await press(tab, 'Add a widget');
    await tab.getByRole('button', { name: /^Divider/ }).click();
    await press(bar, 'Publish');
    proceed();
    await tab.waitForURL(url);
    expect([...(await page.open())].map((widget) => widget.constructor.type)).toEqual(['widgets.Divider']);
  });

  it('leaves no second copy of that text in a page that Back shows again', async () => {
    const title = heading('Old');
    const { tab, url } = await visit([title], people);
    await retitle(tab, title, 'Not ready yet');
    // Playwright turns the back/forward cache off. An answer without content keeps the page as that would.
    const entered = tab.waitForRequest(/\/_drafts\/\w+$/);
    await tab.route(/\/_drafts\/\w+$/, (route) => route.fulfill({ status: 204 }), { times: 1 });
    await press(tab, 'Start a draft');
    const draftUrl = (await entered).url();
    await tab.evaluate(() => dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true })));
    expect(await tab.locator('.pw-editor').count()).toBe(0);
    await tab.goto(draftUrl);
    expect(await tab.getByLabel('Heading text').inputValue()).toBe('Not ready yet');
    await press(tab, 'Publish');
    await tab.waitForURL(url);
    expect(await storedNames(tab)).toEqual([]);
  });

  it('is published with the title still open after another save of its own', async () => {
    const title = heading('A');
    const { tab, bar, url, outline } = await inDraft([title]);
    await (await titleField(tab)).fill('Renamed');
    const editor = editorOf(tab, title);
    await toolOf(tab, title, /^Edit /).click();
    await editor.getByLabel('Heading text').fill('B');
    await save(editor);
    await press(bar, 'Publish');
    await tab.waitForURL(url);
    expect([await tab.title(), await outline()]).toEqual(['Renamed', ['B']]);
  });

  it("does not take a co-author's save for its own when its own changes nothing", async () => {
    const [mine, theirs] = [heading('A'), heading('B')];
    const { tab, bar, draft, outline } = await inDraft([mine, theirs]);
    await draft.send('/_share');
    await retitle(tab, mine, 'A ');
    await tab.route(/\/save$/, async (route) => {
      await draft.save(theirs, { contents: 'Unseen' }, 'grace');
      await route.continue({ postData: JSON.stringify({ contents: 'A' }) });
    });
    await press(bar, 'Publish');
    await bar.getByText('changed since you looked').waitFor();
    expect(await outline()).toEqual(['A', 'B']);
  });

  it('is not submitted while an open editor cannot save', async () => {
    const { tab, bar, site } = await inDraft([]);
    await (await titleField(tab)).fill('');
    await press(bar, 'Submit for review');
    await bar.getByText('An open editor has text that is not saved').waitFor();
    expect(await site.findDrafts()).toMatchObject([{ status: 'open' }]);
  });

  it.each([false, true])(
    "publishes a co-author's save only once it is seen, typing: %s",
    async (isTyping) => {
      const [mine, theirs] = [heading('A'), heading('B')];
      const { tab, bar, draft, url, outline } = await inDraft([mine, theirs]);
      await press(bar, 'Share with editors');
      await bar.getByText('Shared', { exact: true }).waitFor();
      if (isTyping) await retitle(tab, mine, 'Mine');
      // Her save lands after the click, and before anything that the click asks for.
      let saving;
      await tab.route(/\/(_publish|save)$/, async (route) => {
        saving ??= draft.save(theirs, { contents: 'Unseen' }, 'grace');
        await saving;
        await route.continue();
      });
      await press(bar, 'Publish');
      await bar.getByText('changed since you looked').waitFor();
      await tab.getByText('Unseen').waitFor();
      expect(await outline()).toEqual(['A', 'B']);
      await press(bar, 'Publish');
      await tab.waitForURL(url);
      expect(await outline()).toEqual([isTyping ? 'Mine' : 'A', 'Unseen']);
    },
  );

  it('catches up and publishes through the chooser', async () => {
    const [text, title] = [section('<p>Use cold water.</p>'), heading('Brine')];
    const { tab, bar, draft, call, url, outline } = await inDraft([text, title]);
    await draft.save(text, { contents: '<p>Use icy water.</p>' });
    await draft.save(title, { contents: 'Pickle' });
    await call(`/_${text.key}/_ajax/save`, { contents: '<p>Use warm water.</p>' }, { viewer: 'grace' });
    await call('/_ajax/remove', { key: title.key });
    await tab.reload();
    await press(bar, 'Catch up');
    const passages = bar.locator('.pw-passage');
    await passages.getByText("The page's version, by Grace").waitFor();
    expect(await violations(tab)).toEqual([]);
    await press(passages.filter({ hasText: 'icy' }), "Keep the page's");
    await press(passages.filter({ hasText: 'Pickle' }), "Keep the draft's");
    await press(bar, 'Continue with these choices');
    await tab.getByText('has caught up').waitFor();
    expect(await tab.locator('.pw-root').innerText()).toMatch(/warm.*Pickle/s);
    expect(await bar.getByRole('button', { name: 'Catch up' }).count()).toBe(0);

    await save(await retitle(tab, title, 'Pickles'));
    await draft.save(text, { contents: '<p>Use tepid water.</p>' });
    await call(`/_${text.key}/_ajax/save`, { contents: '<p>Use hot water.</p>' });
    await tab.reload();
    await press(bar, 'Publish');
    await press(bar, "Keep the draft's");
    await tab.waitForURL(url);
    expect(await outline()).toEqual(['Use tepid water.', 'Pickles']);
  });

  it('shows a new picture in the draft, its preview and the page', async () => {
    const { tab, bar, open, url } = await inDraft([]);
    const expectPicture = (where) =>
      eventually(() => where.locator('.pw-picture figure img').evaluate((img) => img.naturalWidth), 120);
    await press(tab, 'Add a widget');
    await tab.getByRole('button', { name: /^Picture/ }).click();
    const file = { name: 'a.png', mimeType: 'image/png', buffer: await png('red') };
    await tab.locator('.pw-editor [type="file"]').setInputFiles(file);
    await save(tab.locator('.pw-editor'));
    await expectPicture(tab);

    await press(bar, 'Get a preview link');
    const link = await bar.getByLabel('Preview link').inputValue();
    await tab.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await press(bar, 'Copy link');
    await eventually(() => tab.evaluate(() => navigator.clipboard.readText()), link);
    const reader = await open(as('reader'));
    await reader.goto(link);
    await expectPicture(reader);
    expect(await violations(reader)).toEqual([]);
    await press(bar, 'Withdraw the preview link');
    await bar.getByRole('button', { name: 'Get a preview link' }).waitFor();
    expect((await reader.reload()).status()).toBe(404);

    await press(bar, 'Publish');
    await tab.waitForURL(url);
    await expectPicture(tab);
  });

  it('is brought back by Undo, and from the list', async () => {
    const { tab, bar, draft, url } = await inDraft([heading('A')]);
    await press(bar, 'Discard');
    await tab.waitForURL(url);
    await press(tab.locator('.pw-toast'), 'Undo');
    await tab.waitForURL(url + draft.path);
    await press(bar, 'Discard');
    await tab.waitForURL(url);
    await tab.getByLabel('Page options').click();
    await tab.getByRole('link', { name: 'Drafts' }).click();
    await tab.getByRole('heading', { name: 'Discarded' }).waitFor();
    expect(await violations(tab)).toEqual([]);
    await press(tab, 'Restore');
    await tab.waitForURL(url + draft.path);
  });

  it('of a new page offers Undo in place, and makes the page', async () => {
    const page = await visit([], { viewerOf: () => ({ user: { id: 'ada', name: 'Ada' } }) });
    await page.site.erase({ page: 'home' });
    const { drafts } = page.site.page('home', { ...page.delegate, user: { id: 'ada', name: 'Ada' } });
    const draft = await drafts.start({ root: make(OneColumnPage, { title: 'Fresh' }) });
    const { tab, url } = page;
    await tab.goto(new URL(draft.url, url).href);
    await press(barOf(tab), 'Discard');
    await press(barOf(tab), 'Undo');
    await press(barOf(tab), 'Publish');
    await tab.waitForURL(url);
    expect(await tab.title()).toBe('Fresh');
  });

  it('keeps its unsaved text apart from that of the page', async () => {
    const title = heading('A');
    const { tab, url, draft } = await inDraft([title]);
    await retitle(tab, title, 'In the draft');
    await tab.goto(url);
    await tab.getByRole('link', { name: '1 draft' }).waitFor();
    expect(await tab.locator('.pw-editor').count()).toBe(0);
    await retitle(tab, title, 'In the page');
    expect(await storedNames(tab)).toContain(`pickled-widgets:draft:["home","ada"]:${title.key}`);
    await tab.goto(url + draft.path);
    expect(await tab.getByLabel('Heading text').inputValue()).toBe('In the draft');
  });

  it.each(['editor', 'page'])(
    'that is published under an editor hands its text on, from the %s',
    async (from) => {
      const title = heading('A');
      const { tab, bar, draft, url } = await inDraft([title]);
      const editor = await retitle(tab, title, 'Late words');
      await draft.send('/_publish');
      await press(editor, 'Save');
      await editor.getByText('you can no longer save in this draft').waitFor();
      await bar.getByText('has been published').waitFor();
      if (from === 'page') await tab.reload();
      await press(tab, 'Continue in a new draft');
      await tab.waitForURL(({ href }) => href.startsWith(`${url}/_drafts/`) && !href.includes(draft.id));
      expect(await tab.getByLabel('Heading text').inputValue()).toBe('Late words');
      await save(editor);
      expect(await storedNames(tab)).toEqual([]);
    },
  );

  it('that is no longer shared hands the text of a co-author on to a draft of their own', async () => {
    const title = heading('A');
    const { draft, url, open } = await inDraft([title]);
    await draft.send('/_share');
    await draft.save(title, { contents: 'Only in the draft' });
    const tab = await open(as('grace'));
    await tab.goto(url + draft.path);
    const editor = await retitle(tab, title, 'Late words');
    await draft.send('/_share', { shared: false });
    await press(editor, 'Save');
    await barOf(tab).getByText('no longer open to you').waitFor();
    await press(editor, 'Continue in a new draft');
    await barOf(tab).getByText('Your draft').waitFor();
    await tab.getByText('back in its editor').waitFor();
    await press(editor, 'Save');
    await editor.getByText('a version that this draft does not have').waitFor();
    await press(editor, 'Keep mine');
    await editor.waitFor({ state: 'detached' });
    await tab.getByRole('heading', { name: 'Late words' }).waitFor();
    await barOf(tab).getByText('Saved once').waitFor();
  });

  it('tells its author how many of its changes were declined', async () => {
    const [a, b] = [heading('A'), heading('B')];
    const { tab, bar, draft } = await inDraft([a, b]);
    for (const widget of [a, b]) await draft.save(widget, { contents: 'No good' });
    await draft.send('/_submit');
    const editor = await retitle(tab, a, 'Late words');
    await draft.send('/_publish', { decline: [a.key, b.key] }, 'grace');
    await press(editor, 'Save');
    await bar.getByText('closed, with 2 of its changes declined').waitFor();
    await editor.getByRole('button', { name: 'Continue in a new draft' }).waitFor();
    expect(await tab.locator('.pw-page').innerText()).not.toMatch(/been published/);
  });

  it('keeps right-to-left names in their order in the chooser', async () => {
    const title = heading('Old');
    const { tab, bar, draft, site, delegate } = await inDraft([title]);
    await draft.save(title, { contents: 'Mine' });
    for (const [name, contents] of [
      ['علي', 'First'],
      ['سارة', 'First Second'],
    ])
      await site
        .page('home', { ...delegate, user: { id: name, name } })
        .edit((root) => Object.assign(root.find(title.key), { contents }));
    await tab.reload();
    await press(bar, 'Publish');
    const names = bar.locator('[data-authors]');
    await names.waitFor();
    const lefts = await names.evaluate((slot) => {
      const walker = document.createTreeWalker(slot, NodeFilter.SHOW_TEXT);
      const found = [];
      while (walker.nextNode())
        for (const { index } of walker.currentNode.data.matchAll(/\S+/g)) {
          const range = new Range();
          range.setStart(walker.currentNode, index);
          range.setEnd(walker.currentNode, index + 1);
          found.push(range.getBoundingClientRect().left);
        }
      return found;
    });
    expect([lefts.length, lefts]).toEqual([3, lefts.toSorted((a, b) => a - b)]);
  });

  it('that is discarded under an editor can be restored from there', async () => {
    const title = heading('A');
    const { tab, bar, draft } = await inDraft([title]);
    const editor = await retitle(tab, title, 'Late words');
    await draft.send('/_discard');
    await press(editor, 'Save');
    await press(editor, 'Restore the draft');
    await bar.getByText('Your draft').waitFor();
    expect(await editor.getByText('Not saved').count()).toBe(0);
    await save(editor);
    expect(await draft.text()).toContain('Late words');
  });

  it('asks an author who is signed out to sign in', async () => {
    const title = heading('A');
    const { tab, bar } = await inDraft([title], { signIn: '/sign-in' });
    const editor = await retitle(tab, title, 'B');
    await tab.context().setExtraHTTPHeaders({ viewer: 'reader' });
    await press(editor, 'Save');
    expect(await editor.getByRole('link', { name: 'Sign in' }).getAttribute('href')).toBe('/sign-in');
    await press(bar, 'Discard');
    expect(await bar.getByRole('link', { name: 'Sign in' }).getAttribute('href')).toBe('/sign-in');
  });

  it('hears of a new status, and keeps the note that is being typed', async () => {
    const { tab, bar, draft } = await inDraft([]);
    await bar.getByLabel('Note').fill('Half a no');
    await draft.send('/_submit');
    await tab.locator('.pw-page').dispatchEvent('widget:draft');
    await bar.getByText('Waiting for review').waitFor();
    expect(await tab.evaluate(() => document.activeElement.value)).toBe('Half a no');
  });
});
