import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { Site } from 'widget-runtime';
import { OneColumnPage, stockWidgets } from '../index.js';
import { heading, section } from '../site.fixture.js';
import { blamedPage, passagesIn } from './blame.fixture.js';
import { BUDGET } from './trace.js';

const REVISIONS = 10_000;

/** Asks a site with empty caches, and counts the rows and pickles that it gets from the store. */
async function coldBlame({ store, delegate }) {
  const reads = { queries: 0, items: 0 };
  const counted =
    (name) =>
    async (...args) => {
      const result = await store[name](...args);
      reads.queries++;
      reads.items += result.length ?? result.size;
      return result;
    };
  const counting = { revisions: counted('revisions'), states: counted('states') };
  const site = new Site({ store: counting, root: OneColumnPage, widgets: stockWidgets });
  const response = await site.page('home', delegate).handle(new Request('http://localhost/wiki/home/blame'));
  const markup = await response.text();
  return { ...reads, markup, passages: passagesIn(markup) };
}

describe('10,000 revisions', { timeout: 120_000 }, () => {
  it('are not read if they churned widgets that are gone', async () => {
    const page = await blamedPage();
    const text = await page.add('Ann', section('<p>Salt draws water out.</p>'));
    await page.churn(REVISIONS / 2, (index) => section(`<p>Filler ${index}</p>`));
    await page.by('Bob').edit((root) => Object.assign(root, { title: 'Home of pickles' }));
    await page.set('Cy', text, { contents: '<p>Salt draws water out.</p><p>Boil every jar.</p>' });
    await page.churn(REVISIONS / 2, (index) => section(`<p>Filler ${index}</p>`));
    const { queries, items, passages, markup } = await coldBlame(page);
    expect(passages).toEqual([
      ['Ann 2', 'Salt draws water out.'],
      ['Cy 5004', 'Boil every jar.'],
    ]);
    expect(markup).toMatch(/"Anonymous, revision 1"[^>]*>Home<.*"Bob, revision 5003"[^>]*>of pickles</);
    expect(Math.max(queries, items)).toBeLessThan(250);
  });

  it.each([
    ['anew', (index) => `Word${index}`, [['Bob 10002', 'Word9999']]],
    [
      'in part',
      (index) => `Release number ${index}`,
      [
        ['Bob 3', 'Release number'],
        ['Bob 10002', '9999'],
      ],
    ],
    ['to and fro', (index) => (index % 2 ? 'Tomato' : 'Potato'), [['Bob 4', 'Tomato']]],
  ])('are not read if they rewrote a heading %s', async (_, contents, expected) => {
    const page = await blamedPage([section('<p>Salt draws water out.</p>')]);
    const title = await page.add('Ann', heading('First'));
    for (let index = 0; index < REVISIONS; index++)
      await page.set('Bob', title, { contents: contents(index) });
    const { queries, items, passages } = await coldBlame(page);
    expect(passages).toEqual([['Anonymous 1', 'Salt draws water out.'], ...expected]);
    expect(Math.max(queries, items)).toBeLessThan(250);
  });
});

describe('a section to which each revision adds', () => {
  async function grown(count) {
    const page = await blamedPage();
    await page.add('Ann', heading('Quiet'));
    const text = await page.add('Ann', section(''));
    let contents = '';
    for (let index = 0; index < count; index++) {
      contents += `<p>Line${index} of the log</p>`;
      await page.set('Bob', text, { contents });
    }
    return page;
  }

  it('lets other work run at each step', async () => {
    const { blame } = await grown(200);
    let turns = 0;
    let timer = setImmediate(function count() {
      turns++;
      timer = setImmediate(count);
    });
    const passages = await blame();
    clearImmediate(timer);
    expect(passages.slice(1)).toEqual(
      Array.from({ length: 200 }, (_, index) => [`Bob ${index + 4}`, `Line${index} of the log`]),
    );
    expect(turns).toBeGreaterThan(200);
  });

  it('says "or earlier" past the bound on work, and still answers for the other widgets', async () => {
    const { blame } = await grown(60);
    vi.spyOn(BUDGET, 'widget', 'get').mockReturnValue(40_000);
    onTestFinished(() => vi.restoreAllMocks());
    const [quiet, ...lines] = await blame();
    const [, bound] = /^Revision (\d+) or earlier$/.exec(lines[0][0]);
    expect(quiet).toEqual(['Ann 2', 'Quiet']);
    expect(Number(bound)).toBeLessThan(63);
    expect(lines.map(([source]) => source)).toEqual(
      lines.map((_, index) => (index + 4 > bound ? `Bob ${index + 4}` : `Revision ${bound} or earlier`)),
    );
  });
});

describe('random histories of words that are each written once', () => {
  it.each(Array.from({ length: 40 }, (_, seed) => seed + 1))(
    'credit every word rightly, seed %i',
    async (seed) => {
      let state = seed * 7919;
      const below = (limit) => {
        state = (state * 48271) % 2147483647;
        return state % limit;
      };
      const pick = (items) => items[below(items.length)];
      const { by, page, blame, revision } = await blamedPage();
      const writers = new Map();
      let [author, number, clipboard] = ['', 0, undefined];
      const words = (count) =>
        Array.from({ length: count }, () => {
          const word = `word${writers.size}`;
          writers.set(word, `${author} ${number}`);
          return word;
        });
      const read = (widget) =>
        [...widget.contents.matchAll(/<p>(.*?)<\/p>/g)].map(([, line]) => line.split(' '));
      const markup = (lines) => lines.map((line) => `<p>${line.join(' ')}</p>`).join('');
      const change = (widget, work) => {
        const lines = read(widget);
        const result = work(lines);
        widget.contents = markup(lines);
        return result;
      };
      const cut = (widget) => change(widget, (lines) => lines.splice(below(lines.length || 1), 1));
      const paste = (widget, pasted) =>
        change(widget, (lines) => lines.splice(below(lines.length + 1), 0, ...pasted));
      const inLine = (widget, work) => change(widget, (lines) => lines.length > 0 && work(pick(lines)));
      const edits = [
        (root) => root.append(section(markup([words(6), words(7)]))),
        (_, one) => paste(one, [words(5 + below(5))]),
        (_, one) => inLine(one, (line) => line.splice(below(line.length + 1), 0, ...words(1 + below(3)))),
        (_, one) => inLine(one, (line) => line.splice(below(line.length), 1, ...words(1))),
        (_, one) => inLine(one, (line) => line.length > 5 && line.splice(below(line.length), 1)),
        (root, one) => root.move(one, below([...root].length)),
        (root, one) => paste(pick([...root]), cut(one)),
        (_, one) => (clipboard = cut(one)),
        (root, one) => {
          for (const line of read(one)) root.append(section(markup([line])));
          root.remove(one);
        },
        (root, one) => {
          const other = pick([...root]);
          if (other === one) return;
          paste(one, read(other));
          root.remove(other);
        },
        (root, one) => root.remove(one),
        (_, one) => (one.contents = markup([words(6)])),
      ];
      for (let step = 0; step < 60; step++) {
        [author, number] = [pick(['Ann', 'Bob', 'Cy']), (await revision()) + 1];
        if (!clipboard && number > 3 && below(8) === 0) await by(author).revert(2 + below(number - 2));
        else
          await by(author).edit((root) => {
            const one = pick([...root, undefined].slice(0, [...root].length || 1));
            const held = clipboard;
            clipboard = undefined;
            if (held && one) paste(one, held);
            else (one ? pick(edits) : edits[0])(root, one);
          });
      }
      for (const at of [await revision(), 20]) {
        const shown = (await blame(`/r/${at}/blame`)).flatMap(([source, text]) =>
          text.split(' ').map((word) => [word, source]),
        );
        const written = [...(await page.open(at))].flatMap(read).flat();
        expect(shown).toEqual(written.map((word) => [word, writers.get(word)]));
      }
    },
  );
});
