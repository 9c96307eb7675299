import { describe, expect, it } from 'vitest';
import { OneColumnPage, stockWidgets } from 'widget-pages';
import { Site, Widget } from 'widget-runtime';
import type { Outline } from '../client.fixture.js';
import { ENGINES } from '../databases.fixture.js';
import { elements, texts } from '../markup.fixture.js';
import { picture, suiteSite } from '../site.fixture.js';
import { spaceIn } from '../tree.fixture.js';
import { erase } from './erasure.js';

class Stranger extends Widget {
  static override type = 'elsewhere.Stranger';
  jar = 'Kimchi';
}

const states = ({ children }: Outline) => children.map(({ state }) => state);

describe.each(ENGINES)('a duplicate, on %s', (engine) => {
  const site = suiteSite(engine);

  it('has every widget and no vote, and outlives the original', async () => {
    const { guest, wiki } = site;
    const { add, act, id, url, shape } = spaceIn(site);
    await add('a', 'a/b', 'b/c', 'a/d');
    const former = new Site({ store: wiki.store, root: OneColumnPage, widgets: [...stockWidgets, Stranger] });
    await former.page(await id('b')).edit((root) => root.append(new Stranger()));
    await guest.add(url('b'), 'Section', { contents: `<p>Gherkins ${'in brine '.repeat(20_000)}</p>` });
    await guest.upload(await guest.add(url('b'), 'Picture'), await picture('green'));
    await guest.ask(await guest.add(url('b'), 'wiki.Poll'), 'vote', { option: 'Yes' });
    const original = await guest.outline(url('b'));

    const copy = (await act('b', 'duplicate')).headers.location as string;
    const outline = await guest.outline(copy);
    expect([outline.revision, outline.fields.title]).toEqual([1, 'Copy of b']);
    expect(states(outline).slice(0, 3)).toEqual(states(original).slice(0, 3));
    const votes = async (page: string) => texts(await guest.read(page), 'b').join(' ');
    expect([await votes(`${url('b')}/embed`), await votes(`${copy}/embed`)]).toEqual(['1 0', '0 0']);
    expect(await shape()).toBe('a(b(c) copy-of-b d)');

    await guest.add(copy, 'Divider');
    expect(await guest.outline(url('b'))).toEqual(original);
    await act('b', 'delete');
    await erase(wiki, { page: url('b') }, true);
    expect(texts(await guest.read('/-/search?q=gherkins'), '.title')).toEqual(['Copy of b']);
    await guest.read(elements(await guest.read(`${copy}/embed`), 'img')[0]?.attributes.src as string);
  });

  it('finds a free address, also beside others that are made at once, and a title that can be saved', async () => {
    const { add, act, url } = spaceIn(site);
    await add('a', 'copy-of-a');
    const answers = await Promise.all([act('a', 'duplicate'), act('a', 'duplicate')]);
    expect(answers.map(({ headers }) => headers.location).sort()).toEqual([
      url('copy-of-a-2'),
      url('copy-of-a-3'),
    ]);
    await site.guest.ask(url('a'), 'save', { title: `x${'🥒'.repeat(149)}` });
    const { fields } = await site.guest.outline((await act('a', 'duplicate')).headers.location as string);
    expect(fields.title).toBe(`Copy of x${'🥒'.repeat(145)}`);
  });
});
