// Whole pages at their largest, and the largest that the server's own thread still takes.
import { words } from '../pages/content.js';
import { filled, items, links, PADDING, paragraphs, SECTION, STATE, times } from './inputs.js';
import { inTurn, type Trial } from './trial.js';

/** `/main/wide` is imported with three widgets fewer than a page may have. */
export async function widePageCases({ client, measure }: Trial): Promise<void> {
  const page = '/main/wide';
  const get = (title: string, routes: string[], ...paths: string[]) =>
    measure(
      `20,000 widgets: ${title}`,
      routes,
      () => inTurn(paths.map((path) => () => client.get(path))),
      [200, 302, 303],
    );
  const call = (name: string, args: object, widget = page, owner = 'page') =>
    measure(`20,000 widgets: ${owner} ${name}`, [`${owner} ${name}`], () =>
      client.call(widget, name, { ...args, ...PADDING }),
    );

  const added = await call('add', { type: 'widgets.Columns' });
  const columns = `${page}/_${JSON.parse(added.text).key}`;
  const { text } = await get('JSON', ['page json'], `${page}/json`);
  const { key } = JSON.parse(text).children[0];
  await get('view', ['page view', 'ALL /:space/:slug/*'], page);
  await measure('20,000 widgets: 20 cached views at once', [], () =>
    Promise.all(times(20, () => client.get(page))),
  );
  await get('content and embed', ['page content', 'page embed'], `${page}/content`, `${page}/embed`);
  await get('blame', ['page blame'], `${page}/blame`);
  await get('diff from nothing', ['page diff'], `${page}/diff/0/1`);
  await get(
    'history, pickle',
    ['page history', 'page pickle', 'page compare', 'page assets'],
    ...['history', 'pickle', 'compare?a=1&b=2', 'assets/page.css'].map((path) => `${page}/${path}`),
  );
  await call('edit', {});
  await call('save', { title: 'Wide' });
  await call('move', { key });
  const { revision } = await call('remove', { key });
  await call('restore', { key, revision: 1 });
  await call('edit', {}, columns, 'columns');
  await call('save', { count: 2 }, columns, 'columns');
  await call('undo', { revision: revision - 2 });
  await call('revert', { revision: 1 });
  await call('hide', { revision: 2 });
  await call('unhide', { revision: 2 });

  const managing = await client.managing(page);
  await get('export', ['GET /-/pages/:id/markdown'], `${managing}/markdown`);
  await get(
    'settings, backlinks',
    ['GET /-/pages/:id/settings', 'GET /-/pages/:id/links'],
    `${managing}/settings`,
    `${managing}/links`,
  );
  await measure(
    '20,000 widgets: rename, delete, restore',
    ['POST /-/pages/:id/rename', 'POST /-/pages/:id/:action{(?:delete|restore)}'],
    () =>
      inTurn(
        ['rename', 'delete', 'restore'].map(
          (action) => () => client.post(`${managing}/${action}`, { space: 'other', slug: 'wide' }),
        ),
      ),
    [303],
  );
}

export async function longPageCases({ client, measure }: Trial): Promise<void> {
  const page = await client.createPage('long');
  const managing = await client.managing(page);
  for (let count = 0; count < 6; count++)
    await client.add(page, 'Section', {
      contents: count ? paragraphs(SECTION, `${count}`) : links(SECTION, 'l'),
    });
  const reads = [page, `${page}/r/13`, `${page}/diff/1/13`, `${managing}/markdown`];
  await measure('Six full sections: four reads at once', [], () =>
    Promise.all(reads.map((path) => client.get(path))),
  );
  await measure('Six full sections: blame', [], () => client.get(`${page}/blame`));
  await measure(
    'Six full sections: rename',
    [],
    () => client.post(`${managing}/rename`, { space: 'other', slug: 'long' }),
    [303],
  );
  await measure('Six full sections: revert to none, read the old page, undo', [], () =>
    inTurn([
      () => client.call('/other/long', 'revert', { revision: 1 }),
      () => client.get('/other/long/r/13/json'),
      () => client.call('/other/long', 'undo', { revision: 14 }),
    ]),
  );

  const huge = await client.createPage('huge');
  const contents = '<'.repeat(STATE);
  for (let count = 0; count < 6; count++) await client.add(huge, 'Code', { contents });
  await measure('A view of 50 MB, three at once', [], () => Promise.all(times(3, () => client.get(huge))));
  for (let count = 6; count < 36; count++) await client.add(huge, 'Code', { contents });
  await measure('A view too large for the heap', [], () => client.get(huge), [200, 503]);
}

/** Grows pages by small saves, and reads each size before any cache has it. One of them is the last light one. */
export async function lightPageCases({ client, measure }: Trial): Promise<void> {
  const shapes: [title: string, type: string, fields: (index: number) => object][] = [
    ['paragraphs', 'Section', (index) => ({ contents: paragraphs(4000, `${index}`) })],
    ['links', 'Section', (index) => ({ contents: links(4000, `${index}`) })],
    ['items', 'List', (index) => ({ items: items(200, `${index}`) })],
    [
      'options',
      'wiki.Poll',
      (index) => ({ question: '?', options: filled(600, (option) => `${option + index}\n`) }),
    ],
  ];
  for (const [title, type, fields] of shapes) {
    const page = await client.createPage(`growing-${title}`);
    const step = async (index: number) => {
      await client.add(page, type, fields(index));
      const head = 2 * index + 3;
      const reads = [page, `${page}/r/${head}`, `${page}/diff/0/${head}`, `${page}/embed`, `${page}/pickle`];
      const answers = await Promise.all(reads.map((path) => client.get(path)));
      return answers.reduce((a, b) => (b.status > a.status ? b : a));
    };
    await measure(`A page of ${title} that grows, five reads at once`, [], () =>
      inTurn(times(16, (index) => () => step(index))),
    );
  }
  const page = await client.createPage('rewritten');
  const sections: string[] = [];
  for (let count = 0; count < 14; count++)
    sections.push(await client.add(page, 'Section', { contents: words(1000) }));
  for (const section of sections) await client.call(section, 'save', { contents: words(1000) });
  await measure('The diff of 14 rewritten sections', [], () => client.get(`${page}/diff/29/43`));

  const reads = [100, 200, 300, 400, 500].flatMap((count) =>
    ['', '/r/1', '/diff/0/1'].map((path) => `/main/of-${count}${path}`),
  );
  await measure('Pages of 100 to 500 widgets, 15 reads at once', [], () =>
    Promise.all(reads.map((path) => client.get(path))),
  );
}
