import { sql } from 'kysely';
import { describe, expect, it } from 'vitest';
import { setMember, setPrivate } from '../access/policy.js';
import { type Client, times } from '../client.fixture.js';
import { ENGINES } from '../databases.fixture.js';
import { texts } from '../markup.fixture.js';
import { suiteSite } from '../site.fixture.js';
import { searchUrl, storePage } from './search.fixture.js';

const ENDINGS = times(30, (index) => `pica${index}`).join(' ');
const QUERIES = [
  'pic',
  'pica',
  'dill salt',
  'salt dill',
  'jar',
  '"dill salt"',
  '泡菜坛',
  'secret',
  'jar dill',
];
const URLS = [
  ...QUERIES.map(searchUrl),
  `${searchUrl('jar')}&skip=20`,
  ...['p', 'pic', 'pica', 'dill salt', 'secret'].map((query) => `/-/suggest?q=${encodeURIComponent(query)}`),
];

describe.each(ENGINES)('search, on %s', (engine) => {
  const site = suiteSite(engine, { edit: 'users' });
  const found = async (client: Client, query: string) => texts(await client.read(searchUrl(query)), '.title');
  const answersTo = (client: Client) =>
    Promise.all(URLS.map(async (url) => (await client.read(url)).replace(/^.*<main/s, '')));

  it('answers others the same with and without a private space', async () => {
    const { wiki, guest } = site;
    await site.client().signUp('Admin');
    const [member, other] = [await site.client().signUp('Member'), await site.client().signUp('Other')];
    await storePage(site, 'Pickles', ['dill dill dill salt 泡菜坛']);
    await storePage(site, 'Brine', ['dill salt salt salt']);
    await storePage(site, 'Sea', ['salt']);
    // Their entries are more than are ranked.
    for (const index of times(25, (each) => each))
      await storePage(site, `Shelf ${index}`, [times(20, (ending) => `jar${ending}`).join(' ')]);
    const before = [await answersTo(guest), await answersTo(other)];
    expect([await found(guest, 'pic'), await found(guest, 'salt dill')]).toEqual([
      ['Pickles'],
      ['Pickles', 'Brine'],
    ]);
    expect(await guest.read(searchUrl('jar'))).toContain('More than 25 pages');

    await setPrivate(wiki.db, 'vault', true);
    await setMember(wiki.db, 'vault', { email: 'member@example.com' }, 'read');
    const words = `${ENDINGS} ${ENDINGS.replaceAll('pica', 'jar0')} dill 泡菜坛`;
    for (const index of times(25, (each) => each))
      await storePage(site, `Secret ${index} ${ENDINGS}`, [words], { space: 'vault' });
    await storePage(site, 'Loose', [`${words} dill salt `.repeat(300)], { space: 'vault' });
    await sql`analyze`.execute(wiki.db);

    expect([await answersTo(guest), await answersTo(other)]).toEqual(before);
    expect(await found(member, 'secret')).toHaveLength(20);
    expect(await found(member, '"dill salt"')).toContain('Loose');
  }, 120_000);

  it('does not let the words of a deleted page crowd out others', async () => {
    await storePage(site, 'Gone', [ENDINGS.replaceAll('pica', 'sala')], { id: 'gone' });
    await site.wiki.db.updateTable('wiki_pages').set({ deleted: 1 }).where('id', '=', 'gone').execute();
    expect(await found(site.guest, 'sal')).toContain('Sea');
  });
});
