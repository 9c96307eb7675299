// What tells the viewer of a draft that it is one.
import { type Context, type Draft, type Html, type Widget, WidgetError } from 'widget-runtime';
import { template } from '../template.js';

const bar = template('drafts/bar');
const notice = template('drafts/notice');

/** The trees whose page is known to have moved on. For any other, the bar asks once it is in the browser. */
const behind = new WeakSet<Context>();

/** The draft that the viewer is working in, or 404. */
export function draftOf({ context: { draft, historic } }: Widget): Draft {
  if (draft && !draft.isPreview && !historic) return draft;
  throw new WidgetError(404, 'There is nothing at this address.');
}

/** Looks up what the bar cannot, since a page is rendered without waiting. */
export async function checkProgress({ context, editable }: Widget): Promise<void> {
  if (editable && (await context.draft?.isBehind())) behind.add(context);
}

/** One line without a script: for a preview, and above a draft's history. */
export function renderDraftNotice(root: Widget): Html {
  return notice.render(root, { draft: root.context.draft });
}

export function renderDraftBar(root: Widget): Html | undefined {
  const { context } = root;
  const { draft } = context;
  if (!draft) return undefined;
  if (!root.editable) return renderDraftNotice(root);
  return bar.render(root, { draft, info: draft.info, isBehind: behind.has(context) });
}

export async function viewDraftBar(root: Widget): Promise<object> {
  draftOf(root);
  await checkProgress(root);
  return { revision: root.context.revision?.number, state: root.stateId, bar: renderDraftBar(root) };
}
