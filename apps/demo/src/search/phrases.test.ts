import { beforeAll, describe, expect, it } from 'vitest';
import { times } from '../client.fixture.js';
import { ENGINES } from '../databases.fixture.js';
import { texts } from '../markup.fixture.js';
import { suiteSite } from '../site.fixture.js';
import { searchUrl, storePage } from './search.fixture.js';

const LONG_WORD = 'pneumono'.repeat(6);
const SENTENCES = `<p>A <b>Café</b>, cr<i>è</i>me<br>brûlée; no no no thanks. ${LONG_WORD} ends.</p><p>在厨房里做泡菜，米饭 iPhone手机</p>`;
const PAGES = {
  Together: [
    `Only a cafe, and then more of the creme than the other text has. ${'Filler. '.repeat(40)}`,
    SENTENCES,
  ],
  Loose: [`${'cafe creme2 brulee '.repeat(6000)}${SENTENCES}`],
  Apart: ['creme cafe brulee no thanks no 米饭 泡菜 厨房 房里', 'ends in cafe', 'creme starts'],
  Longer: ['decafe creme, cafe cremes, cafe'],
  'Sour Dill Pickles': ['Pickles of dill, sour'],
};

describe.each(ENGINES)('a phrase, on %s', (engine) => {
  const site = suiteSite(engine);
  const results = (query: string) => site.guest.read(searchUrl(query));
  const found = async (query: string) => texts(await results(query), '.title').sort();

  beforeAll(async () => {
    for (const [title, sections] of Object.entries(PAGES)) await storePage(site, title, sections);
  });

  it.each([
    ['"CAFE creme"', 'Café, crème'],
    ['“creme brulee”', 'crème brûlée'],
    ['„café-crème“ than', 'Café, crème'],
    ['« no no thanks » "a cafe creme"', 'no no thanks'],
    ['"cafe creme" "brul', 'Café, crème'],
    [`"${LONG_WORD} ends"`, `${LONG_WORD} ends`],
    ['「泡菜 米饭」', '泡菜，米饭'],
    ['"厨房 里做"', '厨房里做'],
    ['"房里做"', '房里做'],
    ['"iphone 手"', 'iPhone手'],
  ])('is found by %s, also in a loose text, and marked', async (query, marked) => {
    const markup = await results(query);
    expect(texts(markup, '.title').sort()).toEqual(['Loose', 'Together']);
    expect(texts(markup, 'mark').filter((text) => text === marked)).toHaveLength(2);
  });

  it.each([
    '"caf creme"',
    '"creme brul"',
    '"brul"',
    '"thanks no no"',
    '"cafe creme" absent',
    '"cafe creme" "creme starts"',
    `"${LONG_WORD}x ends"`,
    '"pickles pickles"',
    '"里做 厨房"',
    '""',
    '"%"',
  ])('is not found by %s', async (query) => expect(await found(query)).toEqual([]));

  it('is found in a title', async () => {
    expect(await found('"dill pickles"')).toEqual(['Sour Dill Pickles']);
  });

  it('is only words without its closing quote', async () => {
    expect(await found('"creme starts apar')).toEqual(['Apart']);
  });

  it('is found behind any number of pages with its words, by a worker', async () => {
    const { pool } = site;
    for (const index of times(420, (each) => each))
      await storePage(site, `Common ${index}`, [`to or be not bettor better ${'be to, '.repeat(100)}`], {
        id: `a${index}`,
      });
    await storePage(site, 'Hamlet', ['To be, or not to be a bettor'], { id: 'z' });
    pool.retire();
    await expect.poll(() => pool.pids).toEqual([]);
    expect(await found('"dill pickles"')).toHaveLength(1);
    expect(pool.pids).toEqual([]);
    expect(await found('"to be or not to be"')).toEqual(['Hamlet']);
    expect(await found('bet "or not"')).toEqual(['Hamlet']);
    expect(texts(await results('"be to be to"'), '.pw-byline')[0]).toMatch(
      /^More than 400 pages with "be to be to"/,
    );
    expect(pool.pids).toHaveLength(1);
  }, 120_000);
});
