import { beforeAll, describe, expect, it } from 'vitest';
import { type Client, times } from '../client.fixture.js';
import { ENGINES } from '../databases.fixture.js';
import { elements, texts } from '../markup.fixture.js';
import { picture, suiteSite } from '../site.fixture.js';
import { Rights, ROLES, type SiteRules } from './rights.js';

describe('a role', () => {
  const members = new Map(ROLES.map((role) => [role, role]));
  const spaces = new Map([
    ['open', { isPrivate: false, members }],
    ['private', { isPrivate: true, members }],
  ]);
  const rolesOf = (rules: SiteRules, id?: string) => {
    const viewer = id ? { id, administrator: id === 'administrator' } : undefined;
    const rights = new Rights({ version: '', isSignUpClosed: false, spaces }, rules, viewer);
    return ['other', 'open', 'private'].map((space) => rights.roleIn(space)).join(' ');
  };

  it.each([
    [{ edit: 'users' }, undefined, 'read read none'],
    [{ edit: 'users', suggest: 'anyone' }, undefined, 'suggest suggest none'],
    [{ edit: 'anyone' }, undefined, 'edit edit none'],
    [{ edit: 'anyone', read: 'users' }, undefined, 'none none none'],
    [{ edit: 'users', read: 'users' }, 'stranger', 'edit edit none'],
    [{ edit: 'users' }, 'read', 'edit edit read'],
    [{ edit: 'anyone' }, 'suggest', 'edit edit suggest'],
    [{ edit: 'users' }, 'manage', 'edit manage manage'],
    [{ edit: 'users' }, 'administrator', 'manage manage manage'],
  ] as const)('under %j is for %s: %s', (rules, id, roles) => {
    expect(rolesOf(rules, id)).toBe(roles);
  });
});

describe.each(ENGINES)('a private space, on %s', (engine) => {
  const site = suiteSite(engine, { edit: 'users' });
  let [ada, bob, cy] = [] as Client[];

  beforeAll(async () => {
    ada = await site.client().signUp('Ada');
    [bob, cy] = [await site.client().signUp('Bob'), await site.client().signUp('Cy')];
    await ada.post('/-/spaces', { space: 'Board' });
    await ada.setRole('board', 'Bob', 'edit');
  });

  it('marks links to it alike for outsiders, whether there is a page or not, and hides its backlinks', async () => {
    const [hub, secret] = [await bob.createPage('Hub'), await bob.createPage('Pay', { space: 'board' })];
    await bob.add(secret, 'Section', { contents: `<p><a href="${hub}">hub</a></p>` });
    const contents = `<p><a href="${secret}">real</a> <a href="/board/none">unreal</a> <a href="${hub}">open</a></p>`;
    await bob.add(hub, 'Section', { contents });
    const marked = async (who: Client, path: string) => texts(await who.read(path), '.pw-missing');
    for (const path of [async () => hub, (who: Client) => who.startDraft(hub)]) {
      expect(await marked(bob, await path(bob))).toEqual(['unreal']);
      expect(await marked(cy, await path(cy))).toEqual(['real', 'unreal']);
    }
    const backlinks = async (who: Client) =>
      texts(await who.read(`${await who.managing(hub)}/links`), '.title');
    expect([await backlinks(bob), await backlinks(cy)]).toEqual([['Pay'], []]);
  });

  it('takes a page out of sight with its former address, and gives it up only to a manager who confirms', async () => {
    const page = await cy.createPage('Plans');
    const [managing, draft] = [await cy.managing(page), await cy.startDraft(page)];
    const move = async (who: Client, space: string, confirm = '') =>
      (await who.post(`${managing}/rename`, { space, slug: 'merger', confirm })).status;
    expect([await move(cy, 'board'), await move(bob, 'board')]).toEqual([403, 303]);
    for (const path of [page, `${page}/history`, draft, `${managing}/markdown`, '/-/changes', '/-/drafts']) {
      const { status, text, headers } = await cy.get(path);
      expect([status, headers.location], path).toEqual([
        path.match(/changes|-\/drafts/) ? 200 : 404,
        undefined,
      ]);
      expect(text, path).not.toContain('merger');
    }
    expect((await cy.call(page, 'save', { title: 'Mine' })).status).toBe(404);
    expect((await bob.get(page)).headers.location).toBe('/board/merger');

    expect([await move(ada, 'baord'), await move(ada, 'baord', 'main')]).toEqual([409, 409]);
    expect([await move(bob, 'main', 'main'), await move(ada, 'Main', 'main')]).toEqual([403, 303]);
    expect((await cy.get('/board/merger')).headers.location).toBe('/main/merger');
  });

  it('has a browser ask again for its pictures', async () => {
    const sources = [];
    for (const space of ['main', 'board']) {
      const widget = await bob.add(await bob.createPage('Photo', { space }), 'Picture');
      const { text } = await bob.upload(widget, await picture('red'));
      sources.push(elements(JSON.parse(text), 'img')[0]?.attributes.src);
    }
    const [open, secret] = [await bob.get(sources[0]), await bob.get(sources[1])];
    expect(open.headers['cache-control']).toContain('immutable');
    expect(secret.headers['cache-control']).toBe('private, no-cache');
    const held = { 'if-none-match': secret.headers.etag as string };
    expect([(await bob.get(sources[1], held)).status, (await cy.get(sources[1], held)).status]).toEqual([
      304, 403,
    ]);
  });

  it("does not crowd an outsider's list for review with its own drafts", async () => {
    const submit = async (page: string) => (await bob.act(await bob.startDraft(page), '_submit')).url;
    const open = await submit(await bob.createPage('Menu'));
    for (const space of times(3, (at) => `/board/busy-${at}`))
      for (let count = 0; count < 35; count++) await submit(space);
    const list = await cy.read('/-/review');
    expect(elements(list, '.title').map(({ attributes }) => attributes.href)).toEqual([
      expect.stringContaining(open),
    ]);
  });

  it('is managed by its managers, who see no address and reach no other space', async () => {
    await ada.setRole('team', 'Cy', 'manage');
    await cy.setAccess('team', 'private');
    await cy.setRole('team', 'BOB', 'read');
    const members = await cy.read('/-/spaces/team');
    expect([texts(members, '.title'), members.includes('@example.com')]).toEqual([['Bob', 'Cy'], false]);
    const unknown = await cy.post('/-/spaces/team/members', { email: 'no@example.com', role: 'read' });
    expect([unknown.status, texts(unknown.text, '.problem')[0]]).toEqual([
      404,
      expect.stringMatching(/^No account/),
    ]);
    expect((await cy.post('/-/spaces/board/access', { access: 'open' })).status).toBe(403);
    expect(texts(await cy.read('/-/spaces'), '.title')).toEqual(['main', 'team']);

    const left = await cy.post('/-/spaces/team/members', { email: 'cy@example.com', role: 'none' });
    expect([left.headers.location, (await cy.get('/team')).status]).toEqual(['/-/spaces', 403]);
  });

  it('offers a suggester a draft of a new page, and tells a reader why their draft is closed', async () => {
    await ada.post('/-/spaces', { space: 'ideas' });
    await ada.setRole('ideas', 'Bob', 'suggest');
    const buttons = async (space: string) => texts(await bob.read(`/-/new?space=${space}`), 'button');
    expect([await buttons('ideas'), await buttons('main')]).toEqual([
      ['Start as a draft'],
      ['Create the page', 'Start as a draft'],
    ]);
    const draft = await bob.startDraft(await ada.createPage('Idea', { space: 'ideas' }));
    await ada.setRole('ideas', 'Bob', 'read');
    const [own, unknown] = [await bob.get(`${draft}/json`), await bob.get('/ideas/idea/_drafts/none/json')];
    expect([own.status, own.text]).toEqual([404, unknown.text]);
    expect(JSON.parse(own.text)).toMatchObject({
      error: expect.stringMatching(/only read.* kept/),
      readOnly: true,
    });
    await ada.setRole('ideas', 'Bob', 'edit');
    await bob.act(draft, '_discard');
  });

  it('is not made of an open one by a slip of the name', async () => {
    await ada.post('/-/spaces', { space: 'Main' });
    await site.guest.read('/main');
  });
});
