// `GET PAGE/page-document`: what the editor of the whole page opens with, and later catches up from.
import { type Widget, WidgetError } from 'widget-runtime';
import { delegateOf, offersDrafts, pageBase } from '../../page/delegate.js';
import { allowCaching } from '../../page/fragment-cache.js';
import { choicesOf, classOf, isTypeable } from '../../page/hints.js';
import { template } from '../../template.js';
import { isFileWidget, uploadLimit } from '../file.js';
import { Picture } from '../picture.js';
import { blockOf, classFor, KINDS, versionOf } from './blocks.js';

const writer = template('writer');

/** What "Edit page" needs. Undefined unless the viewer can write it as one document, which takes drafts and text. */
export function writingOf(root: Widget): { url: string; isNew: boolean } | undefined {
  const { draft, revision } = root.context;
  const mayWrite = draft ? root.editable : offersDrafts(root);
  if (!mayWrite || !isTypeable(classOf(root)) || root.thawError || !classFor(root, 'text')) return undefined;
  const isNew = root.editable && revision?.number === 1 && [...root].length === 0;
  return { url: pageBase(root), isNew: isNew && delegateOf(root).editsNewPages === true };
}

/** The keys and versions in a revision that the editor has. Empty if that cannot be read. */
async function versionsIn({ context }: Widget, revision: number | undefined): Promise<Map<string, unknown>> {
  const refused = (error: unknown): Widget[] | Promise<never> =>
    error instanceof WidgetError && error.status < 500 ? [] : Promise.reject(error);
  const children = revision ? await context.page.open(revision).catch(refused) : [];
  return new Map([...children].map((child) => [child.key, versionOf(child)]));
}

async function describeDraft(
  { context: { draft } }: Widget,
  isOpening: boolean,
): Promise<object | undefined> {
  if (!draft) return undefined;
  const { id, url, isOwn, canPublish, info } = draft;
  const { base, saves, status, shared } = info;
  const isBehind = isOpening && (await draft.isBehind());
  return { id, url, isOwn, canPublish, base, saves, status, shared, isBehind };
}

function describeEditor(root: Widget): object {
  const { page, draft } = root.context;
  const delegate = delegateOf(root);
  const choices = choicesOf(root);
  const accepted = page.widgets.filter((type) => root.accepts(type));
  // Typing makes the others, but a typed list is a part of its text.
  const typed = KINDS.flatMap((kind) => (kind === 'list' ? [] : classFor(root, kind)));
  const inserts = accepted.filter((type) => !typed.includes(type));
  const pageUrl = draft?.pageUrl ?? delegate.reverse();
  const canPublish = draft?.canPublish ?? delegate.canEdit;
  // The parts that tell of a draft are there before the draft is.
  const asDraft = { draft: { pageUrl }, info: draft?.info ?? { base: 1 } };
  return {
    markup: writer.render(root, { ...asDraft, delegate, choices, canPublish }),
    pageUrl,
    canPublish,
    kinds: KINDS.filter((kind) => classFor(root, kind)),
    inserts: choices.filter((choice) => inserts.some(({ type }) => type === choice.type)),
    takesPictures: accepted.some(({ type }) => type === Picture.type),
    fileLimit: accepted.some(isFileWidget) ? uploadLimit(root) : 0,
  };
}

/** With `since`, a widget that is as it was in that revision is only named. */
export async function viewDocument(root: Widget & { title: string }, since?: number): Promise<object> {
  const { page, draft, revision } = root.context;
  if (!page.drafts.available || draft?.isPreview || !isTypeable(classOf(root)))
    throw new WidgetError(404, 'There is nothing at this address.');
  allowCaching(root);
  const known = await versionsIn(root, since);
  const blocks = [...root].map((child) => {
    const [key, version] = [child.key, versionOf(child)];
    return known.get(key) === version ? { key, version } : blockOf(child);
  });
  return {
    revision: revision?.number,
    state: root.stateId,
    title: root.title,
    blocks,
    draft: await describeDraft(root, since === undefined),
    editor: since === undefined ? describeEditor(root) : undefined,
  };
}
