import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { html, memoryStore, Site, view, Widget } from 'widget-runtime';
import { Code, Container, Divider, field, List, OneColumnPage, Picture, withFields } from '../index.js';
import { columns, heading, make, section } from '../site.fixture.js';
import { SourceDocument } from '../transfer/index.js';
import { blamedPage } from './blame.fixture.js';

const BRINE = 'Salt draws water out of cucumbers.';
const JARS = 'Boil every jar before filling it.';
const DILL = 'Fresh dill goes in last of all.';
const paragraphs = (...texts) => texts.map((text) => `<p>${text}</p>`).join('');
const filler = (index) => section(`<p>Filler${index} number${index}</p>`);

/** Ann writes in revision 2, and Bob in revision 3. */
async function twoAuthors() {
  const page = await blamedPage();
  const text = await page.add('Ann', section(paragraphs(BRINE)));
  await page.set('Bob', text, { contents: paragraphs(BRINE, JARS) });
  return { ...page, body: text };
}
const BOTH = [
  ['Ann 2', BRINE],
  ['Bob 3', JARS],
];

describe('words keep their author', () => {
  it('when others are edited or made bold, also in an old revision', async () => {
    const { body, set, blame } = await twoAuthors();
    await set('Cy', body, { contents: paragraphs('Salt draws <b>wa</b>ter out of small cucumbers.', JARS) });
    expect(await blame()).toEqual([
      ['Ann 2', 'Salt draws water out of'],
      ['Cy 4', 'small'],
      ['Ann 2', 'cucumbers.'],
      ['Bob 3', JARS],
    ]);
    expect(await blame('/r/3/blame')).toEqual(BOTH);
  });

  it('when their widget moves into a column', async () => {
    const { body, by, blame } = await twoAuthors();
    await by('Cy').edit((root) => [...root.append(columns([], []))][1].append(root.find(body.key)));
    expect(await blame()).toEqual(BOTH);
  });

  it('when a paragraph moves within a section, and then to another', async () => {
    const { body, by, set, add, blame } = await twoAuthors();
    const other = await add('Cy', section(paragraphs(DILL)));
    await set('Dee', body, { contents: paragraphs(JARS, BRINE) });
    await by('Dee').edit((root) => {
      root.find(body.key).contents = paragraphs(JARS);
      root.find(other.key).contents = paragraphs(DILL, BRINE);
    });
    expect(await blame()).toEqual([BOTH[1], ['Cy 4', DILL], BOTH[0]]);
  });

  it('when cut in one revision and pasted into a new widget later', async () => {
    const { body, set, add, blame } = await twoAuthors();
    await set('Cy', body, { contents: paragraphs(JARS) });
    await set('Cy', await add('Cy', section('')), { contents: paragraphs(BRINE) });
    expect(await blame()).toEqual(BOTH.toReversed());
  });

  it('through a split and a join by a document, when the first widget is gone', async () => {
    const { body, by, page, blame } = await twoAuthors();
    const apply = (text) => by('Cy').edit((root) => new SourceDocument(text, 'markdown').applyTo(root));
    await apply(`# Home\n\n${BRINE}\n\n## Jars\n\n${JARS}`);
    expect(await blame()).toEqual([BOTH[0], ['Cy 4', 'Jars'], BOTH[1]]);
    await by('Dee').edit((root) => {
      for (const child of [...root]) root.remove(child);
      root.append(section(paragraphs(`${BRINE} ${JARS}`)));
    });
    expect((await page.open()).find(body.key)).toBeUndefined();
    expect(await blame()).toEqual(BOTH);
  });

  const harms = {
    blanked: ({ set, body }) => set('Vandal', body, { contents: '' }),
    rewritten: ({ set, body }) => set('Vandal', body, { contents: '<p>Buy water out of pills.</p>' }),
    deleted: ({ remove, body }) => remove('Vandal', body),
  };
  const repairs = {
    revert: ({ by }) => by('Cy').revert(3),
    undo: ({ by }) => by('Cy').undo(4),
    restore: ({ by, body }) => by('Cy').restore(body.key, 3),
    retyping: ({ by, body }) =>
      by('Cy').edit((root) => {
        (root.find(body.key) ?? root.append(section(''))).contents = paragraphs(BRINE, JARS);
      }),
  };
  it.each(Object.keys(harms).flatMap((harm) => Object.keys(repairs).map((repair) => [harm, repair])))(
    'when %s, and brought back later by %s',
    async (harm, repair) => {
      const page = await twoAuthors();
      await harms[harm](page);
      // A new widget has no past of its own to search.
      await page.churn(harm === 'deleted' && repair === 'retyping' ? 4 : 60, filler);
      await repairs[repair](page);
      expect(await page.blame()).toEqual(BOTH);
    },
  );

  it('when a deleted widget is typed anew, soon or many revisions later', async () => {
    for (const [before, after] of [
      [0, 0],
      [0, 4],
      [30, 30],
    ]) {
      const { body, remove, add, churn, blame } = await twoAuthors();
      await churn(before, filler);
      await remove('Vandal', body);
      await churn(after, filler);
      await add('Cy', section(paragraphs(BRINE, JARS)));
      expect(await blame()).toEqual(BOTH);
    }
  });

  it('when a passage comes back to a section that has changed meanwhile', async () => {
    const { body, set, churn, blame } = await twoAuthors();
    await set('Vandal', body, { contents: paragraphs(JARS) });
    await churn(20, filler);
    await set('Cy', body, { contents: paragraphs(JARS, DILL) });
    await set('Dee', body, { contents: paragraphs(BRINE, JARS, DILL) });
    expect(await blame()).toEqual([...BOTH, ['Cy 25', DILL]]);
  });

  it('when an undo brings back a single word', async () => {
    const page = await blamedPage();
    const list = await page.add('Ann', make(List, { title: 'Never boil the brine' }));
    await page.set('Vandal', list, { title: 'Always boil the brine' });
    await page.set('Bob', list, { description: 'Notes' });
    await page.by('Cy').undo(3);
    expect(await page.blame()).toEqual([
      ['Ann 2', 'Never boil the brine'],
      ['Bob 4', 'Notes'],
    ]);
  });

  it('but not when someone merely uses a word that was once deleted', async () => {
    const { body, set, blame } = await twoAuthors();
    await set('Cy', body, { contents: paragraphs(JARS) });
    await set('Dee', body, { contents: paragraphs(JARS, 'Wash the cucumbers well') });
    expect(await blame()).toEqual([BOTH[1], ['Dee 5', 'Wash the cucumbers well']]);
  });
});

describe('the page', () => {
  it('links each passage to its diff, with the time, and keeps names and text as text', async () => {
    const { add, text } = await blamedPage();
    await add('<b>"Ann"', heading('<script>x</script>'));
    const markup = await text('/blame');
    expect(markup).toMatch(
      /<a href="\/wiki\/home\/diff\/1\/2">Revision 2<\/a> · <bdi>&lt;b&gt;"Ann"<\/bdi> · <time datetime=/,
    );
    expect(markup).toContain('&lt;script&gt;x&lt;/script&gt;<a class="pw-tag"');
    expect(markup).not.toMatch(/<b>"Ann|<script>x/);
    expect(markup).toMatch(/<h1[^>]*>.*diff\/0\/1.*Home/);
  });

  it('shows lists, tables, code, pictures and dividers', async () => {
    const { add, set, blame, text } = await blamedPage();
    const list = await add('Ann', make(List, { items: [{ text: 'Dill', description: 'fresh', items: [] }] }));
    await set('Bob', list, { items: [{ text: 'Dill', description: 'dried', items: [] }] });
    const cells = (last) => `<table><tbody><tr><td>Salt</td><td>${last}</td></tr></tbody></table>`;
    await set('Bob', await add('Ann', section(cells('little'))), { contents: cells('plenty') });
    const code = await add('Ann', make(Code, { contents: 'let salt = 1;', language: 'js' }));
    await set('Bob', code, { contents: 'let salt = 1;\n\tpickle(salt);' });
    const picture = new Picture();
    const create = { width: 8, height: 8, channels: 3, background: 'red' } as const;
    await picture.setImage(await sharp({ create }).png().toBuffer());
    await set('Bob', await add('Ann', picture), { caption: 'A jar' });
    await add('Cy', new Divider());
    expect(await blame()).toEqual([
      ['Ann 2', 'Dill'],
      ['Bob 3', 'dried'],
      ['Ann 4', 'Salt'],
      ['Bob 5', 'plenty'],
      ['Ann 6', 'let salt = 1;'],
      ['Bob 7', 'pickle(salt);'],
      ['Ann 8', '[picture]'],
      ['Bob 9', 'A jar'],
    ]);
    expect(await text('/blame')).toMatch(/Last changed: <a [^>]*diff\/9\/10">.*Cy.*<hr>/);
  });

  it('shows declared, async and holding widgets, renders no old version, and survives a fault', async () => {
    let renderings = 0;
    class Offer extends withFields({ name: field.text(), price: field.number() }) {
      static type = 'test.Offer';
      async render() {
        renderings++;
        return html`<p>Buy ${this.name} for ${this.price} crowns</p>`;
      }
    }
    class Box extends Container {
      static type = 'test.Box';
      label = '';
      render() {
        return html`<aside><h3>${this.label}</h3>${this.renderChildren()}</aside>`;
      }
    }
    class Broken extends Widget {
      static type = 'test.Broken';
      render() {
        throw new Error('broken');
      }
    }
    const { add, set, by, blame, text, errors } = await blamedPage([], { widgets: [Offer, Box, Broken] });
    const box = await add('Ann', make(Box, { label: 'On sale' }));
    const offer = make(Offer, { name: 'gherkins', price: 3 });
    await by('Bob').edit((root) => root.find(box.key).append(offer));
    await set('Cy', offer, { price: 4 });
    expect(await blame()).toEqual([
      ['Ann 2', 'On sale'],
      ['Bob 3', 'gherkins'],
      ['Cy 4', '4'],
    ]);
    expect(renderings).toBe(1);
    await add('Dee', new Broken());
    expect(await text('/blame')).toMatch(/gherkins.*could not be shown/s);
    expect(errors).toHaveLength(1);
  });

  it('is linked from the menu, the history and an old revision', async () => {
    const { text } = await twoAuthors();
    expect(await text('')).toContain('href="/wiki/home/blame"');
    expect(await text('/history')).toContain('href="/wiki/home/blame"');
    expect(await text('/r/2')).toMatch(/pw-revision-bar(?:(?!<\/nav>).)*href="\/wiki\/home\/r\/2\/blame"/s);
  });

  it('is not there for those who get content only', async () => {
    const { get, delegate } = await blamedPage([heading('Hi')], { contentOnly: true });
    expect(await (await get('/blame')).text()).toContain('site-editor.css');
    delegate.canEdit = false;
    expect([(await get('/blame')).status, (await get('/r/1/blame')).status]).toEqual([404, 404]);
  });

  it('leaves a subclass its own members and view', async () => {
    class Members extends OneColumnPage {
      blame = 'a field';
      viewBlame() {
        return 'no view';
      }
    }
    class Routed extends OneColumnPage {
      static routes = { own: view('blame/:who') };
      own({ who }) {
        return `Blame ${who}`;
      }
    }
    const answer = async (root, path) => {
      const page = new Site({ store: memoryStore(), root }).page('p');
      await page.create(new root());
      return (await page.handle(new Request(`http://localhost/p${path}`))).text();
    };
    expect(await answer(Members, '/blame')).toContain('pw-passage');
    expect(await answer(Routed, '/blame/me')).toBe('Blame me');
    expect(await answer(Routed, '')).toContain('Untitled');
  });
});

describe('a hidden revision', () => {
  const SECRET = 'The password is swordfish.';
  const LEAKS = /Mallory|swordfish|\/r\/4\b|diff\/4\/|diff\/\d+\/4\b/;

  it('is not named for words that survive it, until it is shown again or a moderator asks', async () => {
    const { body, by, set, add, page, blame, text, get, delegate } = await twoAuthors();
    await by('Mallory').edit(
      (root) => {
        root.find(body.key).contents = paragraphs(BRINE, JARS, DILL);
      },
      { summary: SECRET },
    );
    await add('Cy', heading('Notes'));
    await set('Dee', body, { contents: paragraphs(BRINE, JARS, DILL, 'Enjoy') });
    const shown = (source) => [...BOTH, [source, DILL], ['Dee 6', 'Enjoy'], ['Cy 5', 'Notes']];
    expect(await blame()).toEqual(shown('Mallory 4'));
    await page.hide(4);
    expect(await blame()).toEqual(shown('From a hidden revision'));
    expect(await text('/blame')).not.toMatch(LEAKS);
    expect(await text('/blame')).toContain('/diff/3/5"');
    expect((await get('/r/4/blame')).status).toBe(403);
    delegate.canModerate = true;
    expect(await blame()).toEqual(shown('Mallory 4'));
    delegate.canModerate = false;
    await page.unhide(4);
    expect(await blame()).toEqual(shown('Mallory 4'));
  });

  it('does not tell what it held when the next revision edits the same text', async () => {
    for (const held of [paragraphs(BRINE, JARS, DILL, SECRET), paragraphs(SECRET)]) {
      const { body, set, page, blame, text } = await twoAuthors();
      await set('Mallory', body, { contents: held });
      await set('Cy', body, { contents: paragraphs(BRINE, JARS, DILL) });
      await page.hide(4);
      expect(await blame()).toEqual([...BOTH, ['Revision 5 or a hidden one before it', DILL]]);
      expect(await text('/blame')).not.toMatch(LEAKS);
    }
  });

  it('is not credited to one who moves its words out of a widget that it made', async () => {
    const { add, by, page, blame } = await twoAuthors();
    const made = await add('Mallory', section(paragraphs(DILL, SECRET)));
    await by('Cy').edit((root) => {
      root.remove(root.find(made.key));
      root.append(section(paragraphs(DILL)));
    });
    await page.hide(4);
    expect(await blame()).toEqual([...BOTH, ['Revision 5 or a hidden one before it', DILL]]);
  });

  it('confirms no guess at its text, and leaves the others their words', async () => {
    const { body, set, page, blame } = await twoAuthors();
    await set('Mallory', body, { contents: paragraphs(SECRET) });
    await page.hide(4);
    expect(await blame()).toEqual(BOTH);
    await set('Guesser', body, { contents: paragraphs(SECRET) });
    expect(await blame()).toEqual([['Guesser 6', SECRET]]);
  });

  it('may be the first', async () => {
    const { add, page, blame } = await blamedPage([section(paragraphs(BRINE))]);
    await add('Ann', section(paragraphs(JARS)));
    await page.hide(1);
    expect(await blame()).toEqual([
      ['From a hidden revision', BRINE],
      ['Ann 2', JARS],
    ]);
  });
});

it('looks past erased text, and credits nobody with what may have come with it', async () => {
  const { body, set, site, blame, text } = await twoAuthors();
  await set('Cy', body, { contents: paragraphs(BRINE, JARS, DILL, 'swordfish') });
  await set('Dee', body, { contents: paragraphs(BRINE, JARS, DILL) });
  expect(await text('/r/4/blame')).toContain('swordfish');
  await site.erase({ text: 'swordfish' });
  expect(await blame()).toEqual([...BOTH, ['Revision 5 or earlier', DILL]]);
  expect(await text('/r/4/blame')).toContain('has been erased');
  expect(await text('/r/4/blame')).not.toContain('swordfish');
});
