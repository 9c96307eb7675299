import { describe, expect, it } from 'vitest';
import { times } from '../client.fixture.js';
import { batches } from '../database/schema.js';
import { ENGINES } from '../databases.fixture.js';
import { texts } from '../markup.fixture.js';
import { suiteSite } from '../site.fixture.js';
import { fold, foldCharacter, termsOf, wordsOf } from './terms.js';

const WORDS = times(30_000, (index) => `w${index.toString(36)}`).join(' ');
/** Short, but nearly each pair of neighbours is a new one. */
const HAN = times(30_000, (index) =>
  String.fromCharCode(0x4e00 + ((index * index + (index >> 3)) % 19_997)),
).join('');

describe.each(ENGINES)('a text of very many terms, on %s', (engine) => {
  const site = suiteSite(engine);
  const results = (query: string) => site.guest.read(`/-/search?q=${encodeURIComponent(query)}`);
  const found = async (query: string) => texts(await results(query), '.title').sort();
  const idOf = async (slug: string) => (await site.wiki.find({ space: 'main', slug }))?.id as string;
  const termsIn = async (slug: string) => {
    const rows = site.wiki.db
      .selectFrom('wiki_terms')
      .select('term')
      .where('page', '=', await idOf(slug));
    return (await rows.orderBy('term').execute()).map(({ term }) => term);
  };

  it('is found just as a short one is, without an entry for each', async () => {
    const { guest } = site;
    const sentence = 'The Café (at no. 7) sells gherkins, 在厨房里做泡菜。';
    for (const [title, padding] of Object.entries({ Short: '', Words: WORDS, Han: HAN })) {
      const page = await guest.createPage(title);
      await guest.add(page, 'Code', { contents: `${padding} ${sentence}` });
      await guest.add(page, 'Heading', { contents: 'Aside' });
      expect((await termsIn(title.toLowerCase())).length).toBeLessThan(30);
    }
    for (const query of ['CAFE', 'gherk', 'at 7', 'the aside', '泡菜', '厨房里做', 'sells 泡菜 aside'])
      expect(await found(query), query).toEqual(['Han', 'Short', 'Words']);
    for (const query of ['herkins', 'gh', 'cafe absent', '菜泡厨', '*'])
      expect(await found(query), query).toEqual([]);
    expect(await found('wmzz words')).toEqual(['Words']);
    expect(texts(await results(HAN.slice(-5)), 'mark')).toEqual([HAN.slice(-5)]);
  });

  it('is forgotten when it is replaced, also if each of its terms has an entry', async () => {
    const { guest, wiki } = site;
    const code = await guest.add(await guest.createPage('Old'), 'Code', { contents: `${WORDS} zebra` });
    // As the first release indexes it.
    const [page, folded] = [await idOf('old'), fold(`${WORDS} zebra`)];
    await wiki.db
      .updateTable('wiki_texts')
      .set({ folded })
      .where('page', '=', page)
      .where('key', '!=', '')
      .execute();
    await wiki.db.deleteFrom('wiki_terms').where('page', '=', page).where('term', 'like', '*%').execute();
    for (const terms of batches(wordsOf(folded).flatMap(termsOf)))
      await wiki.db
        .insertInto('wiki_terms')
        .values(terms.map((term) => ({ term, page, count: 1 })))
        .execute();
    expect(await found('zebra')).toEqual(['Old']);

    await guest.ask(code, 'save', { contents: `${WORDS} yak` });
    expect([await found('zebra'), await found('yak')]).toEqual([[], ['Old']]);
    expect(await termsIn('old')).toEqual([`*${code.slice(-8)}`, '^old', 'old']);
    await guest.ask(code, 'save', { contents: 'gnu' });
    expect(await found('yak')).toEqual([]);
    expect(await termsIn('old')).toEqual(['^old', 'gnu', 'old']);
  });

  it('is searched by a worker once there is much of it', async () => {
    const { guest, pool } = site;
    await guest.add(await guest.createPage('Vast'), 'Code', { contents: `${WORDS.repeat(11)} okapi` });
    pool.retire();
    await expect.poll(() => pool.pids).toEqual([]);
    expect(await guest.read('/-/suggest?q=vas')).toContain('Vast');
    expect(pool.pids).toEqual([]);
    expect(await found('okapi')).toEqual(['Vast']);
    expect(pool.pids).toHaveLength(1);
  });

  it('has all of its many links followed', async () => {
    const { guest } = site;
    const [target, page] = [await guest.createPage('t4999'), await guest.createPage('Links')];
    await guest.add(page, 'Section', {
      contents: times(5000, (index) => `<a href="t${index}">a</a>`).join(' '),
    });
    const backlinks = async () => texts(await guest.read(`${await guest.managing(target)}/links`), '.title');
    expect(await backlinks()).toEqual(['Links']);
    expect(texts(await guest.read(page), '.pw-missing')).toHaveLength(4999);
    await guest.post(`${await guest.managing(page)}/rename`, { space: 'other', slug: 'links' });
    expect(await backlinks()).toEqual([]);
  });
});

it('folds each character in a text as it does alone', () => {
  const characters = times(0xd800 - 0x80, (index) => String.fromCharCode(0x80 + index));
  expect(
    characters.filter((each) => fold(each) !== foldCharacter(each.normalize('NFC')).toLowerCase()),
  ).toEqual([]);
});

it('drops the marks beyond the 30th on a letter', () => {
  expect(fold(`ka${'\u0e31'.repeat(50_000)}b`)).toBe(`ka${'\u0e31'.repeat(30)}b`);
});
