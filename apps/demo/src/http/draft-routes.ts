// The lists of drafts: one's own, and those that wait for an editor.
import { Hono } from 'hono';
import { browserOf, type DraftInfo } from 'widget-runtime';
import type { Role } from '../access/rights.js';
import { template } from '../template.js';
import { inSpaces, type ListedDraft, listDrafts, weightOfList } from '../wiki/draft-list.js';
import { pace } from '../wiki/pace.js';
import type { Wiki } from '../wiki/wiki.js';
import { type Screen, show, withLocalTimes } from './screen.js';
import { demand, type Env, type Exchange, type Visit } from './visit.js';

const own = template('drafts');
const waiting = template('review');

/** In one list. */
const MOST_LISTED = 100;

interface List {
  drafts: ListedDraft[];
  /** Whether older ones are left out. */
  more: boolean;
}

/** The latest drafts in the spaces where the viewer has a role, however many later ones are elsewhere. */
async function list(
  { wiki, rights }: Visit,
  role: Role,
  query: Parameters<Wiki['site']['findDrafts']>[0],
  isListed = (_draft: DraftInfo): boolean => true,
): Promise<List> {
  for (let limit = MOST_LISTED + 1; ; limit *= 4) {
    await pace();
    const all = await wiki.site.findDrafts({ ...query, limit });
    // A screen has up to three lists.
    wiki.afford(3 * weightOfList(all));
    const open = rights.lacksSomewhere(role)
      ? await inSpaces(wiki, all, (space) => rights.may(role, space))
      : all;
    if (open.length <= MOST_LISTED && all.length === limit) continue;
    const found = open.filter(isListed);
    return { drafts: await listDrafts(wiki, found.slice(0, MOST_LISTED)), more: found.length > MOST_LISTED };
  }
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
    const { visit } = c.var;
    demand(visit, 'suggest');
    const of = { user: visit.user, browserId: browserOf(c.req.raw).id };
    return showLists(c, { title: 'My drafts', view: 'my-drafts' }, own, {
      open: await list(visit, 'suggest', { of }),
      declined: withoutDeleted(
        await list(visit, 'suggest', { of, statuses: ['published'] }, ({ declined }) =>
          Boolean(declined?.length),
        ),
      ),
      discarded: withoutDeleted(await list(visit, 'suggest', { of, statuses: ['discarded'] })),
    });
  })

  .get('/review', async (c) => {
    const { visit } = c.var;
    demand(visit, 'edit');
    return showLists(c, { title: 'Waiting for review', view: 'waiting' }, waiting, {
      submitted: withoutDeleted(await list(visit, 'edit', { statuses: ['submitted'] })),
      shared: withoutDeleted(await list(visit, 'edit', { statuses: ['open'], shared: true })),
    });
  });
