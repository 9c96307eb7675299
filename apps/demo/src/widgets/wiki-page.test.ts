import { dis } from 'pickletools';
import { describe, expect, it } from 'vitest';
import { Divider } from 'widget-pages';
import { times } from '../client.fixture.js';
import { elements, nextLink, texts } from '../markup.fixture.js';
import { suiteSite } from '../site.fixture.js';
import { WikiPage } from './wiki-page.js';

describe('the view of a long pickle', () => {
  const site = suiteSite('sqlite');

  async function pickleOf(type: string, fields: object) {
    const page = await site.guest.createPage(type);
    const url = `${page}/pickle/${(await site.guest.add(page, type, fields)).slice(-8)}`;
    return { url, whole: dis((await site.guest.get(`${url}?download`)).bytes) };
  }

  it('has every line once, over several pages', async () => {
    const { url, whole } = await pickleOf('List', { items: times(700, (index) => ({ text: `é${index}` })) });
    const parts: string[] = [];
    for (let next: string | undefined = url; next; ) {
      const markup = await site.guest.read(next);
      parts.push(...texts(markup, 'pre'));
      next = nextLink(markup);
    }
    expect(parts.length).toBeGreaterThan(2);
    expect(`${parts.join('\n')}\n`).toBe(whole);
    expect((await site.guest.get(`${url}?line=-1`)).status).toBe(400);
  });

  it('cuts a long line, and leaves the download whole', async () => {
    const contents = 'x'.repeat(100_000);
    const { url, whole } = await pickleOf('Code', { contents });
    expect(whole).toContain(contents);
    expect(texts(await site.guest.read(url), 'pre')[0]).toMatch(/'x{10000,20000}…\n.*STOP/s);
  });

  it('lists many children a part at a time', async () => {
    const root = new WikiPage();
    const keys = times(250, () => root.append(new Divider()).key);
    await site.wiki.create({ space: 'main', slug: 'wide' }, root);
    const first = elements(await site.guest.read('/main/wide/pickle'), 'a');
    const more = first.find(({ text }) => text === 'More children')?.attributes.href as string;
    const second = elements(await site.guest.read(more), 'a');
    const listed = [first, second].map((links) =>
      links.flatMap(({ text }) => /^Divider (\w+)/.exec(text)?.[1] ?? []),
    );
    expect(listed).toEqual([keys.slice(0, 200), keys.slice(200)]);
  });
});
