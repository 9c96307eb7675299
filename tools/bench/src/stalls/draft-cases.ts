// Drafts of the heaviest light page and of heavy ones, and the longest lists of drafts.
import type { Client } from './client.js';
import { distinctWords, han, links, paragraphs, SECTION, times } from './inputs.js';
import { inTurn, type Trial } from './trial.js';

/** More than any list shows. */
const DRAFTS = 205;
const NOTE = '<'.repeat(4000);

async function start(client: Client, page: string): Promise<string> {
  return JSON.parse((await client.post(`${page}/_drafts`)).text).url;
}

function act(client: Client, draft: string, action: string, args: object = {}, headers = {}) {
  const type = { 'content-type': 'application/json' };
  return client.send('POST', `${draft}/${action}`, { ...type, ...headers }, JSON.stringify(args));
}

/** Every dispute goes to the draft. */
async function mergeCases({ client, measure }: Trial, title: string, draft: string): Promise<void> {
  const choices = { 'widget-choices': '*=mine' };
  await measure(`${title}: view, review and blame at once`, ['page draft-bar', 'page draft-review'], () =>
    Promise.all(
      ['', '/draft-bar', '/_review', '/draft-review', '/blame'].map((path) => client.get(draft + path)),
    ),
  );
  await measure(`${title}: catch up, publish`, [], () =>
    inTurn(['_catch-up', '_publish'].map((action) => () => act(client, draft, action, {}, choices))),
  );
}

/** Grows a draft by small saves, and reads each size. The page is published as the last light one, or just beyond. */
async function lightCases(trial: Trial): Promise<void> {
  const { client, measure } = trial;
  for (const [shape, text] of Object.entries({ paragraphs, links })) {
    const page = await client.createPage(`drafted-${shape}`);
    const step = async (index: number) => {
      const draft = await start(client, page);
      await client.add(draft, 'Section', { contents: text(4000, `${index}`) });
      const { previewUrl } = JSON.parse((await act(client, draft, '_preview')).text);
      const reads = [
        draft,
        previewUrl,
        `${draft}/diff/0/${index + 3}`,
        `${draft}/content`,
        `${draft}/draft-review`,
      ];
      const answers = await Promise.all(reads.map((path) => client.get(path)));
      return [...answers, await act(client, draft, '_publish')].reduce((a, b) =>
        b.status > a.status ? b : a,
      );
    };
    await measure(`Drafts of a page of ${shape} that grows: five reads at once, publish`, [], () =>
      inTurn(times(16, (index) => () => step(index))),
    );
  }
}

/** Both sides rewrite each section. */
async function rewriteCases(trial: Trial, title: string, sections: number, length: number): Promise<void> {
  const { client, measure } = trial;
  const page = await client.createPage(`contested-${sections}`);
  const keys: string[] = [];
  for (let count = 0; count < sections; count++)
    keys.push((await client.add(page, 'Section', { contents: distinctWords(length) })).slice(page.length));
  const draft = await start(client, page);
  for (const key of keys) {
    await client.call(draft + key, 'save', { contents: distinctWords(length, 500) });
    await client.call(page + key, 'save', { contents: distinctWords(length, 900) });
  }
  await measure(`${title}: diff`, [], () =>
    client.get(`${draft}/diff/${2 * sections + 1}/${3 * sections + 1}`),
  );
  await mergeCases(trial, title, draft);
}

async function listCases({ client, measure }: Trial): Promise<void> {
  const page = await client.createPage('much-drafted');
  for (let count = 0; count < DRAFTS; count++) {
    for (const actions of [['_submit'], ['_submit', '_discard']]) {
      const draft = await start(client, page);
      await client.call(draft, 'save', { title: han(300, count) });
      for (const action of actions) await act(client, draft, action, { note: NOTE });
    }
  }
  await measure('410 drafts of one page with full notes: its lists, at once', ['page draft-list'], () =>
    Promise.all(
      ['_drafts', '_drafts?status=discarded', 'draft-list'].map((path) => client.get(`${page}/${path}`)),
    ),
  );
  for (let count = 0; count < DRAFTS; count++) {
    const draft = await start(client, `/main/${encodeURIComponent(han(80, count))}`);
    for (const action of count % 2 ? ['_submit'] : ['_share', '_submit', '_return'])
      await act(client, draft, action, { note: NOTE });
  }
  await measure(
    "Full lists of one's own drafts and of those to review, at once",
    ['GET /-/drafts', 'GET /-/review'],
    () => Promise.all(['/-/drafts', '/-/review'].map((path) => client.get(path))),
  );
}

/** Follows the cases that rename the wide page. */
export async function draftCases(trial: Trial): Promise<void> {
  const { client } = trial;
  await lightCases(trial);
  await rewriteCases(trial, 'A draft that rewrites a light page', 14, 7000);
  await rewriteCases(trial, 'A draft that rewrites three full sections', 3, SECTION - 100);
  const draft = await start(client, '/other/wide');
  await client.call(draft, 'save', { title: 'Wide, in a draft' });
  await client.call('/other/wide', 'save', { category: 'Meanwhile' });
  await mergeCases(trial, 'A draft of 20,000 widgets', draft);
  await listCases(trial);
}
