import { describe, expect, it } from 'vitest';
import { setPrivate } from '../access/policy.js';
import { times } from '../client.fixture.js';
import { ENGINES } from '../databases.fixture.js';
import { elements, texts } from '../markup.fixture.js';
import { openSite, suiteSite } from '../site.fixture.js';
import { spaceIn } from '../tree.fixture.js';
import { DEEPEST } from '../wiki/tree/ancestry.js';

const shown = (markup: string) => texts(markup, '.pw-tree-page');
const linkNamed = (markup: string, text: string) =>
  elements(markup, 'a').find((link) => link.text === text)?.attributes.href;

describe.each(ENGINES)('the tree, on %s', (engine) => {
  const site = suiteSite(engine);

  describe('a move', () => {
    it('takes a page and all under it before, after or into another, and changes no URL', async () => {
      const { add, move, act, shape, url } = spaceIn(site);
      await add('a', 'a/b', 'c', 'd');
      const shapes = [];
      for (const step of ['d before a', 'a into c', 'd after b', 'b before b', 'c into d']) {
        const { status } = await move(...(step.split(' ') as [string, string, string]));
        shapes.push(`${status} ${await shape()}`);
      }
      expect(shapes).toEqual([
        '204 d a(b) c',
        '204 d c(a(b))',
        '204 c(a(b d))',
        '204 c(a(b d))',
        '409 c(a(b d))',
      ]);
      expect((await move('a', 'into', 'a')).status).toBe(409);
      expect((await move('a', 'beside', 'c')).status).toBe(400);
      expect((await site.guest.post('/-/new', { title: 'x', parent: '\0' })).status).toBe(404);
      expect((await act('a', 'move', { where: 'top' })).headers.location).toBe(url('a'));
      expect(await shape()).toBe('c a(b d)');
      expect((await site.guest.outline(url('b'))).revision).toBe(1);
    });

    it('by the form names the other page by address or title, and shows a refusal', async () => {
      const { add, act, shape, url } = spaceIn(site);
      await add('a', 'b', 'c');
      await site.guest.ask(url('b'), 'save', { title: 'Salt / Brine' });
      await act('a', 'move', { where: 'into', name: 'salt / brine' });
      await act('c', 'move', { where: 'before', name: site.origin + url('a') });
      expect(await shape()).toBe('b(c a)');
      const { status, text } = await act('b', 'move', { where: 'after', name: 'c' });
      expect([status, texts(text, '.problem')]).toEqual([409, [expect.stringMatching(/under itself/)]]);
      expect((await act('b', 'move', { where: 'into', name: '/main/c' })).status).toBe(404);
    });

    it('makes no circle with its opposite on another server', async () => {
      const other = await openSite(site.db);
      const { add, move, act, shape } = spaceIn(site);
      await add('a', 'b');
      for (let round = 0; round < 10; round++) {
        const answers = await Promise.all([move('a', 'into', 'b'), move('b', 'into', 'a', other.guest)]);
        expect(answers.map(({ status }) => status).sort()).toEqual([204, 409]);
        expect(await shape()).toMatch(/^(a\(b\)|b\(a\))$/);
        for (const slug of ['a', 'b']) await act(slug, 'move', { where: 'top' });
      }
    });

    it('always finds room at one spot', async () => {
      const { add, move, shape } = spaceIn(site);
      await add('a', 'b', 'c', 'd', 'e');
      for (let round = 0; round < 45; round++) {
        await move(round % 2 ? 'b' : 'c', 'after', 'a');
        expect(await shape()).toBe(round % 2 ? 'a b c d e' : 'a c b d e');
      }
    });

    it('stops at the deepest level, as a new page does', async () => {
      const { add, move, id } = spaceIn(site);
      await add('x', 'x/y', 'p1', ...times(DEEPEST - 1, (n) => `p${n + 1}/p${n + 2}`));
      const refused = await move('x', 'into', `p${DEEPEST - 1}`);
      expect([refused.status, refused.text]).toEqual([422, expect.stringMatching(/21 levels.*limit is 20/)]);
      expect((await move('x', 'into', `p${DEEPEST - 2}`)).status).toBe(204);
      for (const draft of ['', 'yes'])
        expect((await site.guest.post('/-/new', { title: 'z', parent: await id('y'), draft })).status).toBe(
          422,
        );
    });
  });

  it('takes a new page last under its parent, also one that was a draft', async () => {
    const { add, act, id, shape, url } = spaceIn(site);
    const { guest } = site;
    await add('a', 'a/b', 'z');
    const offers = elements(await guest.read(url('a')), '.pw-tree-add');
    const form = elements(await guest.read(offers[0]?.attributes.href as string), 'input');
    const parent = form.find(({ attributes }) => attributes.name === 'parent')?.attributes.value as string;
    const draft = await guest.createPage('d', { parent, draft: 'yes' });
    await site.client().createPage('d', { parent: await id('z'), draft: 'yes' });
    const orphan = await guest.createPage('e', { parent: await id('b'), draft: 'yes' });
    await guest.createPage('c', { parent });
    expect(shown(await guest.read(draft))).toEqual(['a', 'b', 'c', 'z']);
    await act('b', 'delete');
    for (const each of [draft, orphan]) await guest.act(each, '_publish');
    expect(await shape()).toBe('a(c d e) z');
  });

  it('keeps the children of a page that leaves, and gives them back when it is restored', async () => {
    const { add, act, move, shape, space, id } = spaceIn(site);
    await add('a', 'a/b', 'a/c', 'c/d', 'c/e', 'c/f', 'a/g');
    expect(await site.guest.read(`/-/pages/${await id('c')}/settings`)).toContain('The pages under it stay,');
    await act('c', 'delete');
    expect(await shape()).toBe('a(b d e f g)');
    expect((await move('b', 'into', 'c')).status).toBe(404);
    await move('f', 'after', 'g');
    await act('c', 'restore');
    expect(await shape()).toBe('a(b c(d e) g f)');

    await act('d', 'delete');
    await act('c', 'delete');
    await act('d', 'restore');
    expect(await shape()).toBe('a(b e g f d)');
    await act('b', 'rename', { space, slug: 'h' });
    const elsewhere = spaceIn(site);
    await act('a', 'rename', { space: elsewhere.space, slug: 'a' });
    await act('c', 'restore');
    expect([await shape(), await elsewhere.shape()]).toEqual(['h e g f d c', 'a']);
  });

  describe('the sidebar', () => {
    it('opens the path to the page, which the breadcrumbs name, and is in no embedded page', async () => {
      const { add, url, space } = spaceIn(site);
      await add('a', 'a/b', 'b/c', 'c/d', 'd/hidden', 'e', 'e/closed');
      await site.guest.ask(url('b'), 'save', { title: '<b>__b' });
      for (const path of [url('c'), `${url('c')}/history`, await site.guest.startDraft(url('c'))]) {
        const markup = await site.guest.read(path);
        expect(shown(markup)).toEqual(['a', '<b>__b', 'c', 'd', 'e']);
        const marked = elements(markup, '.pw-tree-page').filter((link) => link.attributes['aria-current']);
        expect(marked.map(({ text }) => text)).toEqual(['c']);
        expect(texts(markup, '.pw-breadcrumbs')).toEqual([`${space}a<b>__b`]);
      }
      expect(await site.guest.read(`${url('c')}/embed`)).not.toContain('pw-tree');
    });

    it('shows a few of many pages, and leads to all by links', async () => {
      const { add, url, space, move, id } = spaceIn(site);
      const slugs = times(110, (n) => `p${n}`);
      await add(...slugs);
      expect(shown(await site.guest.read(url('p60')))).toEqual(slugs.slice(45, 75));
      const walk = async (start: string, label: string) => {
        const screens: string[][] = [];
        for (let next: string | undefined = start; next; ) {
          const markup = await site.guest.read(next);
          screens.push(shown(markup));
          next = linkNamed(markup, label);
        }
        return screens;
      };
      expect((await walk(`/${space}`, 'Show more')).flat()).toEqual(slugs);
      expect((await walk(url('p109'), 'Show earlier')).reverse().flat()).toEqual(slugs);
      await move('p70', 'into', 'p0');
      expect(shown(await site.guest.read(`/-/tree/${space}?after=${await id('p70')}`))[0]).toBe('p0');
    });

    it('is up to date on every server, and an ordinary save leaves other views cached', async () => {
      const other = await openSite(site.db);
      const { add, url, move, act, space } = spaceIn(site);
      const seen = async () => shown(await other.guest.read(url('a'))).join(' ');
      const version = async () => (await site.wiki.find({ space, slug: 'a' }))?.addresses;
      await add('a', 'b');
      const before = await version();
      await site.guest.add(url('b'), 'Heading', { contents: 'Dill' });
      await site.guest.ask(url('b'), 'save', { category: 'Herbs' });
      expect([await seen(), await version()]).toEqual(['a b', before]);
      await site.guest.ask(url('b'), 'save', { title: 'Bee' });
      expect(await seen()).toBe('a Bee');
      await move('b', 'before', 'a');
      expect(await seen()).toBe('Bee a');
      await add('c');
      expect(await seen()).toBe('Bee a c');
      await act('b', 'delete');
      expect(await seen()).toBe('a c');
    });
  });

  it('tells nothing of a private space, and gives a reader no tools', async () => {
    const { guest, client } = await openSite(site.db, { edit: 'users' });
    const [ada, bob] = [await client().signUp('Ada'), await client().signUp('Bob')];
    const [open, closed] = [spaceIn(site), spaceIn(site)];
    await open.add('a');
    await closed.add('secret', 'secret/plans');
    await setPrivate(site.wiki.db, closed.space, true);
    const answersTo = async (id: string) => {
      const answers = [
        await open.move('a', 'into', id, bob),
        await open.move('a', 'after', id, ada),
        await bob.post(`/-/pages/${id}/move`, { where: 'top' }),
        await bob.post(`/-/pages/${id}/duplicate`),
        await bob.post('/-/new', { title: 'x', parent: id }),
        await bob.post('/-/new', { title: 'x', parent: id, space: open.space, draft: 'yes' }),
        await bob.get(`/-/new?parent=${id}`),
        await bob.get(`/-/tree/${open.space}?parent=${id}`),
        await bob.get(`/-/tree/${open.space}?after=${id}`),
      ];
      return answers.map(({ status, text }) => [status, text]);
    };
    expect(await answersTo(await closed.id('secret'))).toEqual(await answersTo('0123456789ab'));
    for (const path of [`/-/tree/${closed.space}`, `/${closed.space}`, closed.url('plans')]) {
      const { status, text } = await bob.get(path);
      expect([status, shown(text)]).toEqual([403, []]);
    }
    expect(await guest.read(open.url('a'))).not.toMatch(/<script|pw-tree-add|data-move-url/);
    expect((await open.move('a', 'top', '', guest)).status).toBe(401);
  });
});
