import { describeWith, findChromium } from 'test-rig';
import { expect, it } from 'vitest';
import { as, people, startDraft } from '../drafts/drafts.fixture.js';
import { Picture } from '../index.js';
import { heading, make, section } from '../site.fixture.js';
import { retitle, save, violations, withBrowser } from './browser.fixture.js';

const press = (scope, name) => scope.getByRole('button', { name, exact: true }).click();
const changeOf = (tab, widget) => tab.locator(`.pw-change[data-key="${widget.key}"]`);

describeWith(findChromium(), 'a review in a browser', () => {
  const visit = withBrowser();

  /** Ada's tab at the review of what Sam has submitted. */
  async function reviewing(children, prepare) {
    const page = await visit(children, people);
    const draft = await startDraft(page, 'sam');
    await prepare(draft, page);
    await draft.send('/_submit');
    await page.tab.goto(`${page.url}${draft.path}/draft-review`);
    return { ...page, draft };
  }

  it.each([
    [false, 'light'],
    [false, 'dark'],
    [true, 'light'],
  ])('takes a suggestion in part, with contentOnly %s in %s', async (contentOnly, colorScheme) => {
    const [a, b, c] = ['A', 'B', 'C'].map(heading);
    const page = await visit([a, b, c], { ...people, contentOnly }, { colorScheme });
    const { tab, url, open, call, outline } = page;
    const sam = await open(as('sam', { colorScheme }));
    await press(sam, 'Suggest an edit');
    await sam.waitForURL(/_drafts/);
    await save(await retitle(sam, a, 'Good'));
    await retitle(sam, b, 'Bad');
    await sam.getByLabel('Note').fill('Two ideas');
    await press(sam, 'Submit for review');
    await sam.getByText('Waiting for review').waitFor();
    expect(await violations(sam)).toEqual([]);

    await tab.reload();
    await tab.getByRole('link', { name: '1 to review' }).waitFor();
    expect(await violations(tab)).toEqual([]);
    await tab.getByRole('link', { name: '1 to review' }).click();
    await tab.getByText('Two ideas').waitFor();
    await changeOf(tab, b).getByRole('radio', { name: 'Decline' }).check();
    await tab.getByText('1 of 2 changes accepted').waitFor();
    expect(await violations(tab)).toEqual([]);
    await call(`/_${c.key}/_ajax/save`, { contents: 'Meanwhile' });
    await press(tab, 'Publish');
    await tab.waitForURL(url);
    expect(await outline()).toEqual(['Good', 'B', 'Meanwhile']);
    expect(await page.page.head()).toMatchObject({ number: 3, author: 'Sam' });
  });

  it('declines both halves of a split with one click', async () => {
    const [text, title] = [section('<p>Wash the jars.</p><p>Boil the lids.</p>'), heading('Old')];
    const { tab, url, outline } = await reviewing([text, title], async (draft) => {
      await draft.save(text, { contents: '<p>Wash the jars.</p>' });
      await draft.save(await draft.send('/_ajax/add', { type: 'widgets.Section' }), {
        contents: '<p>Boil the lids.</p>',
      });
      await draft.save(title, { contents: 'New' });
    });
    expect(await tab.getByText('Linked change 1').count()).toBe(2);
    await tab.locator('[data-change="added"]').getByRole('radio', { name: 'Decline' }).check();
    await tab.getByText('1 of 3 changes accepted').waitFor();
    await press(tab, 'Publish');
    await tab.waitForURL(url);
    expect(await outline()).toEqual([expect.stringMatching(/^Wash the jars.\s+Boil the lids.$/), 'New']);
  });

  it("keeps decisions through a reload, shows where links lead, and is a reviewer's only way to publish", async () => {
    const text = section('<p><a href="/here">Read on</a></p>');
    const { tab, url, draft } = await reviewing([text], (draft) =>
      draft.save(text, { contents: '<p><a href="https://example.com/else">Read on</a></p>' }),
    );
    const addresses = await changeOf(tab, text)
      .locator('a')
      .evaluateAll((links) => links.map((link) => getComputedStyle(link, '::after').content));
    expect(addresses).toEqual(['" (/here)"', '" (https://example.com/else)"']);
    await tab.getByLabel('Note').fill('No');
    await changeOf(tab, text).getByRole('radio', { name: 'Decline' }).check();
    await tab.reload();
    await tab.getByText('All is declined').waitFor();
    expect([
      await tab.getByLabel('Note').inputValue(),
      await tab.getByText('Nothing was published').isVisible(),
    ]).toEqual(['No', false]);
    await tab.goto(url + draft.path);
    await tab.getByRole('link', { name: 'Review changes' }).waitFor();
    expect(await tab.getByRole('button', { name: 'Publish' }).count()).toBe(0);
  });

  it('opens for a draft whose start has been hidden', async () => {
    const title = heading('Old');
    const page = await visit([title], people);
    await page.call(`/_${title.key}/_ajax/save`, { contents: 'Rude' });
    const draft = await startDraft(page, 'sam');
    await page.page.hide(2);
    expect(await draft.text('/draft-review')).toContain('would change nothing');
  });

  it('is shown anew when it is out of date, with the decisions and the note', async () => {
    const [a, b, c] = ['A', 'B', 'C'].map(heading);
    const { tab, url, draft, page, outline } = await reviewing([a, b, c], async (draft) => {
      await draft.save(a, { contents: 'Good' });
      await draft.save(b, { contents: 'Bad' });
    });
    await changeOf(tab, b).getByLabel('Decline').check();
    await tab.getByLabel('Note').fill('Thanks');
    await draft.save(c, { contents: 'Slipped in' });
    await press(tab, 'Publish');
    await tab.getByText('Nothing was published').waitFor();
    expect(await outline()).toEqual(['A', 'B', 'C']);
    const isNew = (widget) => changeOf(tab, widget).getByText('New since you looked').isVisible();
    expect(await Promise.all([a, b, c].map(isNew))).toEqual([false, false, true]);
    await press(tab, 'Publish');
    await tab.waitForURL(url);
    expect([await outline(), (await page.head()).summary]).toEqual([
      ['Good', 'B', 'Slipped in'],
      expect.stringContaining('Thanks'),
    ]);
  });

  it('needs a choice for each passage in dispute, unless its widget is declined', async () => {
    const [text, title] = [section('<p>Use cold water. Wait a day.</p>'), heading('Brine')];
    const { tab, url, outline } = await reviewing([text, title], async (draft, { call }) => {
      await draft.save(text, { contents: '<p>Use icy water. Wait a week.</p>' });
      await draft.save(title, { contents: 'Sour' });
      await call(`/_${text.key}/_ajax/save`, { contents: '<p>Use warm water. Wait a day.</p>' });
      await call(`/_${title.key}/_ajax/save`, { contents: 'Salty' });
    });
    await changeOf(tab, title).getByLabel('Decline').check();
    await press(tab, 'Publish');
    await tab.getByText('choose between the two versions').waitFor();
    expect(await violations(tab)).toEqual([]);
    await press(tab.locator('.pw-passage', { hasText: 'icy' }), "Keep the page's");
    await press(tab, 'Publish');
    await tab.waitForURL(url);
    expect(await outline()).toEqual(['Use warm water. Wait a week.', 'Salty']);
  });

  it('sends a draft back with a note', async () => {
    const title = heading('A');
    const { tab, url, open, draft } = await reviewing([title], (draft) =>
      draft.save(title, { contents: 'B' }),
    );
    await tab.getByLabel('Note').fill('Why <b>B</b>?');
    await press(tab, 'Send back');
    await tab.getByText('Sent back to its author').waitFor();
    const sam = await open(as('sam'));
    await sam.getByRole('link', { name: '1 draft' }).click();
    await sam.waitForURL(url + draft.path);
    expect(await sam.locator('.pw-draft-note').innerText()).toMatch(/Ada sent this back:\s+Why <b>B<\/b>\?/);
  });

  it('publishes what it cannot show only with consent', async () => {
    const { tab, url, revision } = await reviewing([], async ({ id }, { site }) => {
      const { page } = await site.page('home').drafts.open(id);
      await page.edit((root) => root.append(make(Picture, { caption: 'word '.repeat(90_000) })));
    });
    await press(tab, 'Publish');
    await tab.getByText('some changes are not shown here').waitFor();
    expect(await revision()).toBe(1);
    await tab.getByLabel('Also publish').check();
    await press(tab, 'Publish');
    await tab.waitForURL(url);
    expect(await revision()).toBe(2);
  });
});
