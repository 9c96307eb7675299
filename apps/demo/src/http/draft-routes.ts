// The lists of drafts: one's own, and those that wait for an editor.
import { Hono } from 'hono';
import { browserOf, type DraftInfo } from 'widget-runtime';
import { template } from '../template.js';
import { type ListedDraft, listDrafts, weightOfList } from '../wiki/draft-list.js';
import { pace } from '../wiki/pace.js';
import type { Wiki } from '../wiki/wiki.js';
import { type Screen, show, withLocalTimes } from './screen.js';
import { demandEditor, demandSuggester, type Env, type Exchange } from './visit.js';

const own = template('drafts');
const waiting = template('review');

/** In one list. */
const MOST_LISTED = 100;

interface List {
  drafts: ListedDraft[];
  /** Whether older ones are left out. */
  more: boolean;
}

async function list(
  wiki: Wiki,
  query: Parameters<Wiki['site']['findDrafts']>[0],
  isListed = (_draft: DraftInfo): boolean => true,
): Promise<List> {
  await pace();
  const found = (await wiki.site.findDrafts({ ...query, limit: MOST_LISTED + 1 })).filter(isListed);
  // A screen has up to three lists.
  wiki.afford(3 * weightOfList(found));
  return { drafts: await listDrafts(wiki, found.slice(0, MOST_LISTED)), more: found.length > MOST_LISTED };
}

function withoutDeleted({ drafts, more }: List): List {
  return { drafts: drafts.filter(({ isDeleted }) => !isDeleted), more };
}

async function showLists(
  c: Exchange,
  screen: Screen,
  content: typeof own,
  lists: Record<string, List>,
): Promise<Response> {
  await pace();
  const response = show(c, { ...screen, head: withLocalTimes(c.var.visit) }, content, lists);
  response.headers.set('cache-control', 'no-store');
  return response;
}

export const draftRoutes = new Hono<Env>()
  .get('/drafts', async (c) => {
    const { wiki, user } = c.var.visit;
    demandSuggester(c.var.visit);
    const of = { user, browserId: browserOf(c.req.raw).id };
    return showLists(c, { title: 'My drafts', view: 'my-drafts' }, own, {
      open: await list(wiki, { of }),
      declined: withoutDeleted(
        await list(wiki, { of, statuses: ['published'] }, ({ declined }) => Boolean(declined?.length)),
      ),
      discarded: withoutDeleted(await list(wiki, { of, statuses: ['discarded'] })),
    });
  })

  .get('/review', async (c) => {
    const { wiki } = c.var.visit;
    demandEditor(c.var.visit);
    return showLists(c, { title: 'Waiting for review', view: 'waiting' }, waiting, {
      submitted: withoutDeleted(await list(wiki, { statuses: ['submitted'] })),
      shared: withoutDeleted(await list(wiki, { statuses: ['open'], shared: true })),
    });
  });
