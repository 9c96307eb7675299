import { describe, expect, it, vi } from 'vitest';
import { html, memoryStore, Site } from 'widget-runtime';
import { display, field, OneColumnPage, Picture, stockWidgets, withFields } from '../index.js';
import { columns, createPage, heading, make, section } from '../site.fixture.js';
import { people, png, startDraft, upload } from './drafts.fixture.js';

class Card extends withFields({ body: field.richText(), link: field.link(), photo: field.picture() }) {
  static type = 'test.Card';

  render() {
    return html`${display(this).body}${display(this).photo}`;
  }
}

const all = (markup, pattern) => [...markup.matchAll(pattern)].map(([, found]) => found);
const buttonsIn = (markup) => all(markup.replace(/<template.*?<\/template>/gs, ''), /<button[^>]*>([^<]+)</g);
const filesIn = (markup) => all(markup, /\/assets\/([\w.]+)\?/g);
const sourcesIn = (markup) => all(markup, /<img[^>]* src="([^"]+)"/g);
const statusOf = async ({ handle }, url, viewer = 'ada') =>
  (await handle(new Request(`http://localhost${url}`, { headers: { viewer } }))).status;

async function picture(colour) {
  const widget = new Picture();
  await widget.setImage(await png(colour));
  return widget;
}

describe('the offer of a draft', () => {
  it.each([false, true])('is for editors and suggesters alone, with contentOnly %s', async (contentOnly) => {
    const { get } = await createPage([heading('Hi')], { ...people, contentOnly });
    const seenBy = async (viewer, path = '') => (await get(path, { viewer })).text();
    expect(buttonsIn(await seenBy('ada'))).toEqual(['Start a draft']);
    expect(buttonsIn(await seenBy('sam'))).toEqual(['Suggest an edit']);
    expect(filesIn(await seenBy('sam'))).toContain('editor.js');
    expect(await seenBy('reader')).not.toMatch(/draft|<script/i);
    expect(await seenBy('ada', '/r/1')).not.toMatch(/draft/i);
    expect((await get('/draft-list', { viewer: 'reader' })).status).toBe(404);
  });

  it('is the same whatever drafts there are, and costs no query', async () => {
    const page = await createPage([heading('Hi')], { ...people, nonce: 'abcdefgh' });
    const before = await page.text();
    await (await startDraft(page, 'sam')).send('/_submit');
    const queries = vi.spyOn(page.store, 'draftRecords');
    expect(await page.text()).toBe(before);
    expect(queries).not.toHaveBeenCalled();
  });

  it('is not made where the store cannot hold drafts', async () => {
    const store = Object.assign(memoryStore(), { draftRecords: undefined });
    const page = new Site({ store, root: OneColumnPage, widgets: stockWidgets }).page('home');
    await page.create(new OneColumnPage());
    expect(String((await page.open()).renderArticle())).not.toMatch(/draft/i);
  });
});

describe('the list of drafts', () => {
  it('has those that the viewer may see, and restores a discarded one', async () => {
    const page = await createPage([], people);
    const [mine, gone, waiting, secret] = await Promise.all(
      ['ada', 'ada', 'sam', 'grace'].map((author) => startDraft(page, author)),
    );
    await Promise.all([gone.send('/_discard'), waiting.send('/_submit')]);
    const list = await page.text('/draft-list');
    const order = [
      'Waiting for review',
      waiting.id,
      'In progress',
      mine.id,
      'Discarded',
      `${gone.id}/_reopen`,
    ];
    expect(list).toMatch(new RegExp(order.join('.*'), 's'));
    expect(list).not.toContain(secret.id);
  });
});

describe('a draft', () => {
  it("has a bar with the viewer's powers, in which notes stay text", async () => {
    const draft = await startDraft(await createPage([], people), 'sam');
    const sharing = ['Share with editors', 'Get a preview link', 'Discard'];
    expect(buttonsIn(await draft.text())).toEqual(['Submit for review', ...sharing]);
    await draft.send('/_submit', { note: '<b>__now__</b>' });
    expect(buttonsIn(await draft.text())).toEqual(['Withdraw from review', ...sharing]);
    const reviewed = await draft.text('', 'ada');
    expect(buttonsIn(reviewed)).toEqual(['Discard']);
    expect(reviewed).toMatch(/Draft by <bdi>Sam.*&lt;b&gt;__now__/s);
  });

  it('says when its page has moved on, until it has caught up', async () => {
    const page = await createPage([], people);
    const draft = await startDraft(page);
    expect(buttonsIn(await draft.text())).not.toContain('Catch up');
    await page.page.edit((root) => root.append(heading('New')));
    expect(buttonsIn(await draft.text())).toContain('Catch up');
    await draft.send('/_catch-up');
    expect(buttonsIn(await draft.text())).not.toContain('Catch up');
  });

  it("is finished at once in a host's own document", async () => {
    const { site } = await createPage([heading('Hi')]);
    const article = (await (await site.page('home').drafts.start()).page.open()).renderArticle();
    expect([article.finished, buttonsIn(String(article))[0]]).toEqual([true, 'Publish']);
  });

  it('says what it is in every view, and hides no revision', async () => {
    const title = heading('Hi');
    const page = await createPage([title], people);
    const draft = await startDraft(page);
    await draft.save(title, { contents: 'Ho' });
    for (const path of ['/history', '/diff/1/2', '/blame', '/r/2', '/embed'])
      expect(all(await draft.text(path), /(Back to the draft)/g), path).toHaveLength(1);
    expect(buttonsIn(await page.text('/history'))).toContain('Hide');
    expect(buttonsIn(await draft.text('/history'))).not.toContain('Hide');
  });

  it.each([
    [false, 'page.css'],
    [true, 'site.css'],
  ])('is previewed without tools or history, with contentOnly %s', async (contentOnly, look) => {
    const page = await createPage([heading('Hi')], { ...people, contentOnly });
    const { previewUrl } = await (await startDraft(page)).send('/_preview');
    const preview = await page.text(previewUrl.replace('/wiki/home', ''));
    expect(preview).toMatch(/Preview\..*Hi/s);
    expect(preview).not.toMatch(/<script|<button|pw-menu|history|_drafts/);
    expect(filesIn(preview)).toEqual([look]);
    for (const view of ['draft-review', 'draft-bar', 'draft-list', 'content', 'blame'])
      expect(await statusOf(page, `${previewUrl}/${view}`), view).toBe(404);
  });

  it('resolves links as its page will', async () => {
    const page = await createPage([section('<p><a href="other">A</a> <a href="?q">B</a></p>')], people);
    const draft = await startDraft(page);
    expect(await draft.text()).toContain('<a href="/wiki/other">A</a> <a href="/wiki/home?q">B</a>');
  });

  it('stores what is copied from it under the address of its page, and shows that', async () => {
    const [photo, text, card] = [new Picture(), section(''), new Card()];
    const page = await createPage([photo, text, card], { ...people, widgets: [Card] });
    const draft = await startDraft(page);
    const [source] = sourcesIn(await draft.save(photo, upload(await png('red'))));
    const { previewUrl } = await draft.send('/_preview');
    const pasted = `<p><img src="http://localhost${source}" alt=""><a href="${draft.url}#top">Top</a></p>`;
    await draft.save(text, { contents: pasted });
    await draft.save(card, { body: pasted, link: `http://localhost${previewUrl}` });
    await draft.save(card, upload(await png('blue'), 'photo'));
    expect(await draft.text('/json')).not.toContain(draft.id);
    expect(await draft.send(`/_${card.key}/_ajax/edit`)).toContain(source);

    const expectPictures = async (url, count) => {
      const sources = sourcesIn(await page.text(url.replace('/wiki/home', '')));
      expect(await Promise.all(sources.map((each) => statusOf(page, each))), url).toEqual(
        Array(count).fill(200),
      );
    };
    await expectPictures(draft.url, 4);
    await expectPictures(previewUrl, 4);
    await expectPictures(`${draft.url}/draft-review`, 5);
    await draft.send('/_publish');
    await expectPictures('', 4);
    expect(await page.text()).toContain('href="/wiki/home#top"');
  });
});

describe('the review', () => {
  const titlesIn = (markup) => all(markup, /<h2 id="[^"]*change\d+">([^<]+)</g);

  it('is only in a draft', async () => {
    const page = await createPage([], people);
    const draft = await startDraft(page);
    const paths = [
      '/draft-review',
      '/draft-bar',
      `${draft.path}/r/1/draft-review`,
      `${draft.path}/draft-review`,
    ];
    const statuses = await Promise.all(paths.map(async (path) => (await page.get(path)).status));
    expect(statuses).toEqual([404, 404, 404, 200]);
  });

  it('has one decision for each widget, for those who may publish', async () => {
    const [a, b, c, d] = ['A', 'B', 'C', 'D'].map(heading);
    const page = await createPage([a, b, c, d], people);
    const draft = await startDraft(page, 'sam');
    await draft.save(c, { contents: 'See' });
    await draft.send('/_ajax/move', { key: c.key, before: a.key });
    await draft.send('/_ajax/remove', { key: d.key });
    await draft.send('/_ajax/add', { type: 'widgets.Columns' });
    await draft.send('/_submit');
    await page.call(`/_${b.key}/_ajax/save`, { contents: 'Bee' });

    const [own, reviewed] = [await draft.text('/draft-review'), await draft.text('/draft-review', 'ada')];
    expect(titlesIn(reviewed)).toEqual(['Moved and edited heading', 'Added columns', 'Deleted heading']);
    expect(reviewed).toMatch(/at the top.*after the heading “Bee”/s);
    expect(all(reviewed, /value="(decline)"/g)).toHaveLength(3);
    expect(buttonsIn(reviewed)).toEqual(['Publish', 'Send back', 'Discard']);
    expect([titlesIn(own), buttonsIn(own)]).toEqual([titlesIn(reviewed), ['Discard']]);
    expect(own).not.toContain('value="decline"');
  });

  it('shows the pictures of a merged widget, whichever side has them and wherever', async () => {
    const [first, second, holder] = [await picture('red'), await picture('green'), columns([], [])];
    const page = await createPage([first, second, holder], people);
    const draft = await startDraft(page);
    await draft.save(first, { caption: 'New caption' });
    await draft.save(second, upload(await png('blue')));
    await page.post(`/_${first.key}/_ajax/save`, upload(await png('yellow')));
    await page.call(`/_${holder.key}/_${[...holder][0].key}/_ajax/move`, { key: second.key });

    const review = await draft.text('/draft-review');
    const sources = sourcesIn(review);
    expect(await Promise.all(sources.map((url) => statusOf(page, url)))).toEqual([200, 200, 200, 200]);
    expect(new Set(sources).size).toBe(3);
  });

  it.each([
    [1, 500_000, /too long to show.*Also publish the change that is not shown/s],
    [8, 350_000, /not shown here: 2\..*Also publish the 2 changes that are not shown/s],
  ])('asks before it publishes what it cannot show of %i long widgets', async (count, length, question) => {
    const { site, delegate } = await createPage([]);
    const draft = await site.page('home', { ...delegate, browserId: 'b' }).drafts.start();
    await draft.page.edit((root) => {
      for (let at = 0; at < count; at++) root.append(make(Picture, { caption: 'x'.repeat(length) }));
    });
    const review = await draft.page.handle(new Request(`http://localhost${draft.url}/draft-review`));
    expect((await review.text()).replace(/x{9,}/g, '')).toMatch(question);
  });
});
