import { type Context, type Html, labelOf, type Revision, type Widget, WidgetError } from 'widget-runtime';
import { pageBase } from '../page/delegate.js';
import { classOf } from '../page/hints.js';
import { template } from '../template.js';
import { newerThan, olderThan, olderThanEach } from './neighbours.js';
import { digest, type Run, runsAround } from './runs.js';

const PER_PAGE = 50;

const list = template('history/list');
const bar = template('history/revision-bar');

export interface HistoryQuery {
  before?: number;
  /** The key of the one widget whose history is wanted. */
  widget?: string;
}

export interface Listing {
  revisions: Revision[];
  /** The `before` that gives the next page, or null at the end. */
  next: number | null;
}

export async function listRevisions(root: Widget, { before, widget }: HistoryQuery): Promise<Listing> {
  const found = await root.context.page.history({ before, key: widget || undefined, limit: PER_PAGE + 1 });
  const revisions = found.slice(0, PER_PAGE);
  return { revisions, next: found.length > PER_PAGE ? (revisions.at(-1) as Revision).number : null };
}

/** For each run its rows on this page, each with `since`: the revision that its changes are shown from. */
async function entriesOf(runs: Run[], listed: Revision[], context: Context): Promise<object[]> {
  const older = await olderThanEach(listed[0]?.number ?? 0, context);
  const entries: object[] = [];
  for (const run of runs) {
    const { revisions, cut } = run;
    const [newest, oldest] = [revisions[0], revisions.at(-1)] as [Revision, Revision];
    const rows: (Revision & { since: number | undefined })[] = [];
    for (const revision of revisions.filter((each) => listed.includes(each))) {
      const closed = revision.hidden && !context.delegate.canModerate;
      rows.push({ ...revision, since: closed ? undefined : await older(revision) });
    }
    const count = revisions.length;
    const folded = count > 1 && { ...digest(run), newest, oldest, count, cut, since: await older(oldest) };
    entries.push({ rows, run: folded });
  }
  return entries;
}

export async function renderHistory(root: Widget, listing: Listing, query: HistoryQuery): Promise<Html> {
  const { context } = root;
  const { page, delegate } = context;
  const key = query.widget || undefined;
  const head = await page.head();
  const [latest] = key ? await page.history({ key, limit: 1 }) : [head];
  if (!latest) throw new WidgetError(404, 'This page has never had such a widget.');
  const widget = key ? (await page.open()).find(key) : undefined;
  const isReadable = ({ hidden }: Revision): boolean => !hidden || Boolean(delegate.canModerate);
  const readable = listing.revisions.filter(isReadable);
  const runs = await runsAround(listing.revisions, page, { key, latest: latest.number });
  return list.render(root, {
    entries: await entriesOf(runs, listing.revisions, context),
    next: listing.next,
    from: (readable[1] ?? readable[0])?.number,
    to: readable[0]?.number,
    delegate,
    head,
    latest,
    canHide: delegate.canModerate && !context.draft,
    credited: isReadable(latest),
    key,
    before: query.before,
    subject: widget && labelOf(classOf(widget)).toLowerCase(),
    base: pageBase(root),
  });
}

/** Says which old revision is shown, and leads to its neighbours. */
export async function renderRevisionBar(root: Widget): Promise<Html> {
  const { context } = root;
  const { page, delegate } = context;
  const [revision, head] = [context.revision, await page.head()] as [Revision, Revision];
  return bar.render(root, {
    delegate,
    revision,
    head,
    older: await olderThan(revision.number, context),
    newer: await newerThan(revision.number, head.number, context),
    base: pageBase(root),
  });
}
