import { type Draft, type Html, type Widget, WidgetError } from 'widget-runtime';
import { offersDrafts, pageBase } from '../page/delegate.js';
import { template } from '../template.js';

const list = template('drafts/list');

async function rowOf(draft: Draft): Promise<object> {
  const { info } = draft;
  const head = info.saves > 0 ? await draft.page.head() : undefined;
  return { draft, info, summary: head?.summary };
}

/** The page's drafts that the viewer may see. */
export async function renderDraftList(root: Widget): Promise<Html> {
  if (!offersDrafts(root)) throw new WidgetError(404, 'There is nothing at this address.');
  const { drafts } = root.context.page;
  const open = await drafts.list();
  const discarded = await drafts.list({ statuses: ['discarded'] });
  const groups: [string, Draft[]][] = [
    ['Waiting for review', open.filter(({ info }) => info.status === 'submitted')],
    ['In progress', open.filter(({ info }) => info.status === 'open')],
    ['Discarded', discarded],
  ];
  const sections: object[] = [];
  for (const [title, members] of groups.filter(([, members]) => members.length > 0)) {
    const rows: object[] = [];
    for (const draft of members) rows.push(await rowOf(draft));
    sections.push({ title, rows });
  }
  return list.render(root, { sections, base: pageBase(root) });
}
