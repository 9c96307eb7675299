import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { Client, times } from '../client.fixture.js';
import { ENGINES, freshDatabase } from '../databases.fixture.js';
import { texts } from '../markup.fixture.js';
import { run, serve } from '../process.fixture.js';

describe.each(ENGINES)('a server on %s that is killed while publishing', (engine) => {
  it('leaves each draft published whole or not at all, and a repeat completes it', async () => {
    const db = await freshDatabase(engine);
    let server = await serve(db);
    const { cookie } = await server.guest.signUp('Ann');
    const ann = () => Object.assign(new Client(server.url.origin), { cookie });
    const page = await ann().createPage('Contested');
    const drafts = await Promise.all(
      times(16, async (index) => {
        const { id, url } = JSON.parse((await ann().post(`${page}/_drafts`)).text);
        const words = [`first${index}x`, `second${index}x`];
        for (const contents of words) await ann().add(url, 'Heading', { contents });
        return { id, url, words };
      }),
    );

    const open = async () => JSON.parse(await ann().read(`${page}/_drafts`)).drafts.map(({ id }) => id);
    const publish = async ({ id, url }) =>
      (await ann().post(`${url}/_publish`)).status === 200 ? id : undefined;
    async function expectWhole(acknowledged) {
      const left = await open();
      const published = drafts.filter(({ id }) => !left.includes(id));
      const { children, revision } = await ann().outline(page);
      expect(children.map(({ fields }) => fields.contents).sort()).toEqual(
        published.flatMap(({ words }) => words).sort(),
      );
      expect([revision, acknowledged.filter((id) => left.includes(id))]).toEqual([1 + published.length, []]);
      for (const draft of drafts) {
        const found = texts(await ann().read(`/-/search?q=${draft.words[1]}`), '.title');
        expect(found).toEqual(published.includes(draft) ? ['Contested'] : []);
      }
      return left;
    }

    let interrupted = 0;
    for (const delay of [0, 3, 7]) {
      const left = await open();
      const answers = drafts
        .filter(({ id }) => left.includes(id))
        .map((draft) => publish(draft).catch(() => undefined));
      if (answers.length > 0) await Promise.race(answers);
      await sleep(delay);
      await server.stop('SIGKILL');
      const acknowledged = await Promise.all(answers);
      server = await serve(db);
      interrupted += (await expectWhole(acknowledged)).length;
    }
    expect(interrupted).toBeGreaterThan(0);
    for (const draft of drafts) expect(await publish(draft)).toBe(draft.id);
    expect(await expectWhole([])).toEqual([]);
    expect(await run(['verify', '--db', db])).toMatchObject({ code: 0 });
  });
});
