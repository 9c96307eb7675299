// The editor of the whole page: its largest saves, and small ones that ask for much work.
import type { Answer, Client } from './client.js';
import { distinctWords, filled, links, paragraphs, SECTION, STATE, times, WIDGETS } from './inputs.js';
import { inTurn, type Trial } from './trial.js';

/** The server's own thread takes a body of 8 KiB, which has room for so many copies. */
const LIGHT_COPIES = 135;
const MOST_SOURCES = 100;

function write(
  client: Client,
  page: string,
  args: object,
  headers?: Record<string, string>,
): Promise<Answer> {
  return client.call(page, 'write-page', args, headers);
}

async function draftOf(client: Client, page: string): Promise<string> {
  return JSON.parse((await client.post(`${page}/_drafts`)).text).url;
}

function copies(count: number, widget: string, revision: number): object[] {
  return times(count, (index) => ({
    from: { key: widget.slice(-8), revision, as: `c${String(index).padStart(7, '0')}` },
  }));
}

function text(contents: string): object {
  return { kind: 'text', fields: { contents } };
}

async function wideCases({ client, measure }: Trial): Promise<void> {
  const page = '/other/wide';
  const { revision, children } = JSON.parse((await client.get(`${page}/json`)).text);
  const count = children.length;
  const draft = await draftOf(client, page);
  await measure('Writing: open 20,000 widgets, four ways at once', ['page page-document'], () =>
    Promise.all(
      [
        `${page}/page-document`,
        `${page}/r/${revision}/page-document`,
        `${draft}/page-document`,
        `${draft}/page-document?since=${revision}`,
      ].map((path) => client.get(path)),
    ),
  );
  await measure('Writing: add a line to 20,000 widgets', ['page write-page'], () =>
    write(client, draft, { blocks: [[0, count], text('<p>More</p>')] }),
  );
  await measure('Writing: reverse 20,000 widgets', [], () =>
    write(client, draft, { blocks: times(count, (index) => [count - 1 - index, count - index]) }),
  );
  await measure('Writing: delete 20,000 widgets, and catch up from before that', [], () =>
    inTurn([
      () => write(client, page, { blocks: [] }),
      () => client.get(`${page}/page-document?since=${revision}`),
    ]),
  );
}

async function longCases({ client, measure }: Trial): Promise<void> {
  const pasted = await draftOf(client, await client.createPage('pasted'));
  const headings = times(WIDGETS - 1, (index) => ({
    kind: 'heading',
    fields: { contents: `H ${index}`, level: 2 },
  }));
  await measure(
    'Writing: 20,000 new headings',
    [],
    () => write(client, pasted, { blocks: headings }),
    [200, 413, 422],
  );

  const page = await client.createPage('written-long');
  const blocks = times(6, (index) => text(index ? paragraphs(SECTION, `${index}`) : links(SECTION, 'l')));
  await measure('Writing: six full sections, and open them', [], () =>
    inTurn([() => write(client, page, { blocks }), () => client.get(`${page}/page-document`)]),
  );
  const code = { contents: filled(STATE, (index) => `f(${index});`), language: 'js' };
  await measure('Writing: a full state of code', [], () =>
    write(client, page, { blocks: [{ kind: 'code', fields: code }] }),
  );
  const pieces = times(7, () => ({ kind: 'code', fields: { contents: 'a<'.repeat(500), language: 'js' } }));
  const light = await client.createPage('written-code');
  await measure('Writing: a small save of code to highlight', [], () =>
    write(client, light, { blocks: pieces }),
  );
}

/** Each widget has left its page, so the page is light and the body small. */
async function copyCases({ client, measure }: Trial): Promise<void> {
  const originals: [name: string, type: string, fields: object][] = [
    ['a light section', 'Section', { contents: paragraphs(30_000, 'a') }],
    ['a section of words', 'Section', { contents: distinctWords(100_000) }],
    ['a full section', 'Section', { contents: links(SECTION, 'l') }],
    ['light code', 'Code', { contents: filled(1000, (index) => `f(${index});`), language: 'js' }],
  ];
  for (const [index, [name, type, fields]] of originals.entries()) {
    const page = await client.createPage(`copied-${index}`);
    const widget = await client.add(page, type, fields);
    await write(client, page, { blocks: [] });
    const source = { key: widget.slice(-8), revision: 3 };
    await measure(`Writing: ${name} as each of ${MOST_SOURCES} sources`, [], () =>
      write(client, page, { blocks: [text('<p>a</p>')], sources: times(MOST_SOURCES, () => source) }),
    );
    const draft = await draftOf(client, page);
    for (const [where, at] of Object.entries({ draft, page }))
      await measure(
        `Writing: ${LIGHT_COPIES} copies of ${name}, in a ${where}`,
        [],
        () => write(client, at, { blocks: copies(LIGHT_COPIES, widget, 3) }),
        [200, 413, 422],
      );
  }
}

async function nestedCases({ client, measure }: Trial): Promise<void> {
  const page = await client.createPage('copied-columns');
  const columns = await client.add(page, 'Columns');
  const [{ key }] = JSON.parse((await client.get(`${columns}/json`)).text).children;
  for (let count = 0; count < 300; count++) await client.add(`${columns}/_${key}`, 'Divider');
  const { revision } = await write(client, page, { blocks: [] });
  for (const count of [LIGHT_COPIES, WIDGETS])
    await measure(
      `Writing: ${count.toLocaleString('en')} copies of columns with 300 widgets`,
      [],
      () => write(client, page, { blocks: copies(count, columns, revision - 1) }),
      [413, 422],
    );
  const absent = times(LIGHT_COPIES, (index) => ({
    from: { key: 'absent00', revision: revision - 1 - index },
  }));
  await measure(`Writing: a widget looked for in ${LIGHT_COPIES} revisions`, [], () =>
    write(client, page, { blocks: absent }),
  );
}

/** Follows the cases that need the wide page, which it empties. */
export async function writingCases(trial: Trial): Promise<void> {
  for (const cases of [wideCases, longCases, copyCases, nestedCases]) await cases(trial);
}
