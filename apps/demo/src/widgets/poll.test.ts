import { describe, expect, it } from 'vitest';
import { type Client, times } from '../client.fixture.js';
import { ENGINES } from '../databases.fixture.js';
import { elements, texts } from '../markup.fixture.js';
import { openSite, suiteSite } from '../site.fixture.js';

describe.each(ENGINES)('a poll, on %s', (engine) => {
  const site = suiteSite(engine);
  const newPoll = async (title: string) =>
    site.guest.add(await site.guest.createPage(title), 'wiki.Poll', {
      question: 'Which?',
      options: 'Dill\r\n Lime \nDill\n',
    });
  const counts = async (poll: string) => texts(await site.guest.read(poll), 'b').map(Number);

  it('counts all votes cast at once through two servers, stale or not', async () => {
    const poll = await newPoll('Rush');
    const servers = [site, await openSite(site.db)];
    const stale = { 'widget-state': (await site.guest.outline(poll)).state };
    const vote = (index: number) =>
      servers[index % 2]?.guest.ask(
        poll,
        'vote',
        { option: index < 20 ? 'Dill' : 'Lime' },
        index % 3 ? stale : {},
      );
    await Promise.all(times(30, vote));
    expect(await counts(poll)).toEqual([20, 10]);
  });

  it('gives an account one vote, which only its owner sees marked', async () => {
    const poll = await newPoll('Ballot');
    const [ada, bob] = [await site.client().signUp('Ada'), await site.client().signUp('Bob')];
    const marked = async (who: Client) =>
      elements(await who.read('/main/ballot'), 'button')
        .filter(({ attributes }) => attributes['aria-pressed'] === 'true')
        .map(({ attributes }) => attributes.value);
    await ada.ask(poll, 'vote', { option: 'Dill' });
    await ada.ask(poll, 'vote', { option: 'Lime' });
    await bob.ask(poll, 'vote', { option: 'Dill' });
    expect(await counts(poll)).toEqual([1, 1]);
    expect([await marked(ada), await marked(bob), await marked(site.guest)]).toEqual([
      ['Lime'],
      ['Dill'],
      [],
    ]);
  });

  it('keeps a vote that is cast while the question is edited, but not two wordings', async () => {
    const poll = await newPoll('Reworded');
    const seen = { 'widget-state': (await site.guest.outline(poll)).state };
    await site.guest.ask(poll, 'vote', { option: 'Lime' }, seen);
    await site.guest.ask(poll, 'save', { question: 'Which one?', options: 'Dill\nLime\nOkra' }, seen);
    expect(await counts(poll)).toEqual([0, 1, 0]);
    expect((await site.guest.call(poll, 'save', { question: 'Why?', options: 'a\nb' }, seen)).status).toBe(
      409,
    );
  });

  it('lets a vote be undone after later ones, unless its voter has chosen again', async () => {
    const poll = await newPoll('Undone');
    const eve = await site.client().signUp('Eve');
    const vote = async (who: Client, option: string) => ({
      revision: (await who.call(poll, 'vote', { option })).headers['widget-revision'],
    });
    const first = await vote(site.guest, 'Dill');
    const hers = await vote(eve, 'Dill');
    await vote(eve, 'Lime');
    await site.guest.ask('/main/undone', 'undo', first);
    expect(await counts(poll)).toEqual([0, 1]);
    expect((await site.guest.call('/main/undone', 'undo', hers)).status).toBe(409);
  });

  it('refuses an option that it does not have, and fewer than two', async () => {
    const poll = await newPoll('Strict');
    expect((await site.guest.call(poll, 'vote', { option: 'Okra' })).status).toBe(400);
    expect((await site.guest.call(poll, 'save', { question: '', options: 'a\na' })).status).toBe(400);
  });
});
