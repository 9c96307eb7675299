import { describe, expect, it } from 'vitest';
import { startDraft } from '../drafts/drafts.fixture.js';
import { Heading } from '../index.js';
import { mergeAnchors } from '../page/former-anchors.js';
import { columns, createPage, heading, make } from '../site.fixture.js';

const idsIn = (markup) =>
  [...markup.matchAll(/<(?:h[2-6]|span class="pw-former-anchor") id="([^"]*)"/g)].map(([, id]) => id);

async function start(children) {
  const site = await createPage(children, { user: { id: 'ada', name: 'Ada' } });
  const save = async (widget, args, headers = { 'widget-state': '' }) =>
    expect((await site.call(`/_${widget.key}/_ajax/save`, args, headers)).status).toBe(200);
  const rename = (widget, contents) => save(widget, { contents });
  return { ...site, save, rename, ids: async (path) => idsIn(await site.text(path)) };
}

describe('the ids of headings', () => {
  it('are numbered in page order, after those that a writer chose', async () => {
    const chosen = make(Heading, { contents: 'Last', anchor: 'install-1' });
    const first = heading('Install');
    const { ids, call } = await start([first, columns([heading('Install')], []), heading('Install'), chosen]);
    expect(await ids()).toEqual(['install', 'install-2', 'install-3', 'install-1']);
    await call('/_ajax/remove', { key: first.key });
    expect(await ids()).toEqual(['install', 'install-2', 'install-1']);
  });

  it.each([
    [0, ['install', 'setup', 'install-1']],
    [1, ['install', 'install-1', 'setup']],
  ])('outlast the renaming of twin %i', async (at, expected) => {
    const twins = [heading('Install'), heading('Install')];
    const { ids, rename, text, page } = await start(twins);
    await rename(twins[at], 'Setup');
    expect(await ids()).toEqual(expected);
    expect(await text('/diff/1/2')).not.toMatch(/former anchors/i);
    expect((await page.head()).summary).toBe('Edited heading Setup');
  });

  it('are not kept of an untitled heading, or of a rename that is taken back', async () => {
    const [untitled, named] = [new Heading(), heading('Install')];
    const { ids, rename, page } = await start([untitled, named]);
    await rename(untitled, 'Intro');
    const { root } = await page.head();
    await rename(named, 'Setup');
    await rename(named, 'Install');
    expect([await ids(), (await page.head()).root]).toEqual([['intro', 'install'], root]);
  });

  it('are kept up to ten, and can be dropped in the editor', async () => {
    const widget = heading('n0');
    const { ids, rename, save, call, page } = await start([widget]);
    for (let at = 1; at <= 12; at++) await rename(widget, `n${at}`);
    const former = (await ids()).slice(0, -1);
    expect([former.length, former[0]]).toEqual([10, 'n2']);
    expect(await (await call(`/_${widget.key}/_ajax/edit`)).text()).toContain('forget#n2');
    await save(widget, {
      contents: 'n12',
      ...Object.fromEntries(former.map((id) => [`forget#${id}`, true])),
    });
    expect(Object.keys((await page.open()).find(widget.key))).toEqual(['contents', 'level', 'anchor']);
  });

  it('in a draft are only the published ones', async () => {
    const widget = heading('Old');
    const site = await start([widget]);
    await site.rename(widget, 'Install');
    const draft = await startDraft(site);
    const type = async (...texts) => {
      for (const contents of texts) await draft.save(widget, { contents });
      return idsIn(await draft.text());
    };
    expect(await type('Inst', '', 'Old', 'Old s', 'Setup')).toEqual(['old', 'install', 'setup']);
    await type('Install');
    expect(await draft.text()).toContain(`data-state="${(await site.page.open()).find(widget.key).stateId}"`);
    await type('Setup');
    await draft.save(widget, { contents: 'Setup', 'forget#install': true });
    expect(await type('Setups')).toEqual(['old', 'setups']);
  });

  it('are not kept of a revision that has been hidden and rolled back', async () => {
    const widget = heading('Install');
    const site = await start([widget]);
    await site.rename(widget, 'Rude');
    const draft = await startDraft(site);
    await draft.save(widget, { contents: 'Set' });
    await site.page.hide(2);
    await draft.save(widget, { contents: 'Setup' });
    expect([await site.ids(), idsIn(await draft.text())]).toEqual([['install'], ['install', 'setup']]);
    expect(mergeAnchors(['install'], ['install', 'rude'], undefined).value).toBeUndefined();
  });

  it('merge as a union, and leave no empty field', async () => {
    expect(mergeAnchors(['a'], ['a', 'b'], ['a', 'c']).value).toEqual(['a', 'c', 'b']);
    const widget = heading('a');
    const { rename, save, page } = await start([widget]);
    for (const name of ['b', 'c']) await rename(widget, name);
    const seen = { 'widget-state': (await page.open()).find(widget.key).stateId };
    for (const name of ['a', 'b']) await save(widget, { contents: 'c', [`forget#${name}`]: true }, seen);
    expect(Object.keys((await page.open()).find(widget.key))).toEqual(['contents', 'level', 'anchor']);
  });
});
