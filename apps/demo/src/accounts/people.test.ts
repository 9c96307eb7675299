import { describe, expect, it } from 'vitest';
import { type Client, PASSWORD, times } from '../client.fixture.js';
import { contentsOf, ENGINES, freshDatabase } from '../databases.fixture.js';
import { elements, texts } from '../markup.fixture.js';
import { run, serve } from '../process.fixture.js';
import { openSite, type TestSite } from '../site.fixture.js';

function person(name: string) {
  return { name, email: `${name.toLowerCase()}@example.com`, password: PASSWORD };
}

async function statusesOf(answers: Promise<{ status: number }>[]) {
  return (await Promise.all(answers)).map(({ status }) => status).sort();
}

async function change({ wiki }: TestSite, by: Client, name: string, what: string) {
  const accounts = wiki.db.selectFrom('auth_users').select('id');
  const { id } = await accounts.where('name', '=', name).executeTakeFirstOrThrow();
  return by.post(`/-/people/${id}/${what}`);
}

describe.each(ENGINES)('people, on %s', (engine) => {
  async function closedSite() {
    const site = await openSite(await freshDatabase(engine), { read: 'users' });
    return { site, ada: await site.client().signUp('Ada') };
  }

  it('get one account without an invitation in a closed site, however many come first at once', async () => {
    const db = await freshDatabase(engine);
    const sites = [await openSite(db, { read: 'users' }), await openSite(db, { read: 'users' })];
    const clients = times(6, (at) => sites[at % 2].client());
    const tries = clients.map((client, at) => client.post('/-/sign-up', person(`P${at}`)));
    expect(await statusesOf(tries)).toEqual([303, 403, 403, 403, 403, 403]);
    const first = clients.find(({ cookie }) => cookie) as Client;
    expect(texts(await first.read('/-/people'), '.title')).toHaveLength(1);

    await first.post('/-/account/sign-up', { state: 'open' });
    expect((await sites[0].guest.post('/-/sign-up', person('Late'))).status).toBe(403);
    expect(await first.read('/-/changes')).not.toContain('Sign-up is open');
  });

  it('join once by a link, which looking and a mistake do not use up', async () => {
    const { site, ada } = await closedSite();
    const link = await ada.invite({ note: '<b>Bob</b>' });
    expect(texts(await ada.read('/-/people'), '.title')).toEqual(['<b>Bob</b>', 'Ada']);
    expect(JSON.stringify(await contentsOf(site.db))).not.toContain(link.split('/').at(-1));
    await site.guest.read(link);
    const taken = await site.guest.post(link, person('Ada'));
    expect([taken.status, elements(taken.text, 'form')[0]?.attributes.action]).toEqual([422, link]);

    const clients = times(4, () => site.client());
    const tries = clients.map((client, at) => client.post(link, person(`Bob${at}`)));
    expect(await statusesOf(tries)).toEqual([303, 410, 410, 410]);
    const bob = clients.find(({ cookie }) => cookie) as Client;
    await bob.createPage('Hello');
    expect([(await bob.get('/-/people')).status, (await site.guest.get(link)).status]).toEqual([403, 410]);
  });

  it('cannot join by a link that has expired or was withdrawn, or whose maker has lost the right', async () => {
    const { site, ada } = await closedSite();
    const expired = await ada.invite({ days: '1' });
    const [{ expires }] = await site.wiki.db.selectFrom('wiki_invitations').selectAll().execute();
    expect((expires - Date.now()) / 3_600_000).toBeCloseTo(24, 0);
    await site.wiki.db
      .updateTable('wiki_invitations')
      .set({ expires: Date.now() - 1 })
      .execute();
    expect((await site.guest.post(expired, person('Eve'))).status).toBe(410);

    const withdrawn = await ada.invite();
    await ada.post(/action="([^"]+\/withdraw)"/.exec(await ada.read('/-/people'))?.[1] as string);
    const bob = await site.client().signUp('Bob', undefined, await ada.invite());
    await change(site, ada, 'Bob', 'promote');
    const [his, hers] = [await bob.invite(), await ada.invite()];
    await change(site, ada, 'Bob', 'demote');
    for (const link of [withdrawn, his])
      expect((await site.guest.post(link, person('Eve'))).status).toBe(410);
    await site.guest.read(hers);
    for (const days of ['0', '31', 'x'])
      expect((await ada.post('/-/invitations', { days })).status).toBe(400);
  });

  it('are promoted, demoted and deactivated on every server at once', async () => {
    const { site, ada } = await closedSite();
    const bob = await (await openSite(site.db, { read: 'users' }))
      .client()
      .signUp('Bob', undefined, await ada.invite());
    await ada.post('/-/spaces', { space: 'Board' });
    const [open, secret] = [await bob.createPage('Open'), await ada.createPage('Pay', { space: 'board' })];
    const sees = async () => [(await bob.get(open)).status, (await bob.get(secret)).status];
    expect(await sees()).toEqual([200, 403]);
    await change(site, ada, 'Bob', 'promote');
    expect(await sees()).toEqual([200, 200]);
    await change(site, ada, 'Bob', 'demote');
    expect(await sees()).toEqual([200, 403]);

    await change(site, ada, 'Bob', 'deactivate');
    expect(await sees()).toEqual([401, 401]);
    const refused = await bob.post('/-/sign-in', person('Bob'));
    expect([refused.status, texts(refused.text, '.problem')]).toEqual([
      403,
      [expect.stringMatching(/deactivated/)],
    ]);
    expect(await ada.read(`${open}/history`)).toContain('Bob');
    await change(site, ada, 'Bob', 'activate');
    expect(await sees()).toEqual([401, 401]);
    await bob.post('/-/sign-in', person('Bob'));
    expect(await sees()).toEqual([200, 403]);
    expect(site.faults).toEqual([]);
  });

  it.each(['demote', 'deactivate'])(
    'keep an administrator, though two %s each other at once',
    async (what) => {
      const { site, ada } = await closedSite();
      expect((await change(site, ada, 'Ada', what)).status).toBe(409);
      const bob = await (await openSite(site.db)).client().signUp('Bob');
      await change(site, ada, 'Bob', 'promote');
      await Promise.all([change(site, ada, 'Bob', what), change(site, bob, 'Ada', what)]);
      expect((await statusesOf([ada.get('/-/people'), bob.get('/-/people')]))[0]).toBe(200);
      expect((await statusesOf([ada.get('/-/people'), bob.get('/-/people')]))[1]).not.toBe(200);
    },
  );

  it('who administer are told on each page while sign-up is open', async () => {
    const site = await openSite(await freshDatabase(engine));
    const [ada, bob] = [await site.client().signUp('Ada'), await site.client().signUp('Bob')];
    const page = await ada.createPage('Notes');
    const isTold = async (who: Client) => (await who.read(page)).includes('Sign-up is open');
    expect([await isTold(ada), await isTold(bob), await isTold(site.guest)]).toEqual([true, false, false]);
    await run(['sign-up', 'close', '--db', site.db]);
    expect(await isTold(ada)).toBe(false);
    await site.client().signUp('Cy', undefined, await ada.invite());
  });
});

it('says that a closed wiki waits for its first account, and logs no invitation', async () => {
  const { guest, stop } = await serve(await freshDatabase('sqlite'), [
    '--read',
    'users',
    '--base-path',
    '/w',
  ]);
  expect((await guest.get('/')).headers.location).toBe('/w/');
  const door = await guest.get('/w/main/welcome?a=1');
  expect([door.status, texts(door.text, 'h1')]).toEqual([401, ['Create an account']]);
  expect(elements(door.text, 'input')[0]?.attributes.value).toBe('/w/main/welcome?a=1');
  await guest.signUp('Ada', undefined, '/w/-/sign-up');
  const [link] = texts((await guest.post('/w/-/invitations')).text, 'textarea');
  await guest.read(new URL(link).pathname);
  const { stdout, stderr } = await stop();
  expect(stdout).toMatch(/Only people with an account may read.\n.* may create the first one/);
  expect(stdout).not.toContain('may edit');
  expect(stderr).toContain('/w/-/join/…');
  expect(stderr).not.toContain(link.slice(-20));
});
