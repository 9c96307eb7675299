import { hash } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';
import { type Change, type Html, labelOf, type Widget } from 'widget-runtime';
import { spell } from '../fields/table.js';
import { outermost, type ShownChange, showChanges } from '../history/shown-changes.js';
import { delegateOf } from '../page/delegate.js';
import { withoutMenus } from '../page/frame.js';
import { classOf } from '../page/hints.js';
import { template } from '../template.js';
import { draftOf } from './bar.js';
import { MergedFiles } from './merged-files.js';

const review = template('drafts/review');

/** In characters, of the words by which a neighbour is named. */
const LONGEST_QUOTE = 40;

function keysOf(changes: Change[], wanted: Change['kind']): Set<string> {
  return new Set(changes.filter(({ kind }) => kind === wanted).map(({ key }) => key));
}

function named(widget: Widget): string {
  const label = labelOf(classOf(widget)).toLowerCase();
  const words = [...widget.plainText().slice(0, 500).replace(/\s+/g, ' ').trim()];
  const quote = words.slice(0, LONGEST_QUOTE).join('') + (words.length > LONGEST_QUOTE ? '…' : '');
  return quote ? `the ${label} “${quote}”` : `a ${label}`;
}

function placeOf(widget: Widget): string {
  const parent = widget.parent as Widget;
  let previous: Widget | undefined;
  for (const sibling of parent) {
    if (sibling === widget) break;
    previous = sibling;
  }
  if (previous) return `after ${named(previous)}`;
  return parent.parent ? `first in ${named(parent)}` : 'at the top';
}

/** Differs once the change is no longer the one that a reviewer has decided on. */
function versionOf({ kind, fields, before, widget }: ShownChange, isMoved: boolean): string {
  // A container's state also changes with the widgets inside it, which are decided on by themselves.
  const isOwn = kind === 'changed' && [...widget].length > 0;
  const states = isOwn ? fields.map(spell) : [before?.stateId, widget.stateId];
  return hash('sha256', JSON.stringify([kind, isMoved, states])).slice(0, 12);
}

/** What publishing would change today, with one decision for each widget. */
export async function renderReview(root: Widget): Promise<Html> {
  const draft = draftOf(root);
  const { seen, conflicts, changes: all, together, erased, before, after } = await draft.review();
  const [moved, changed] = [keysOf(all, 'moved'), keysOf(all, 'changed')];
  const changes = outermost(all).filter(({ kind, key }) => kind !== 'moved' || !changed.has(key));
  const { shown } = await showChanges(changes, withoutMenus(before), withoutMenus(after));

  // The revision that it started from may be hidden.
  const saved = draft.info.saves > 0 ? [await draft.page.open(after.context.revision?.number)] : [];
  const groups = new Map(together.flatMap((keys, index) => keys.map((key) => [key, index + 1])));
  const files = new MergedFiles(after, [before, ...saved]);
  const disputed = new Set(conflicts.map(({ key }) => key));
  const entries: object[] = [];
  for (const entry of shown) {
    await setImmediate();
    const { kind, key, title, widget, body } = entry;
    const isMoved = moved.has(key);
    entries.push({
      ...entry,
      title: isMoved && kind === 'changed' ? `Moved and ${title.toLowerCase()}` : title,
      place: (isMoved || kind === 'added') && placeOf(widget),
      version: versionOf(entry, isMoved),
      group: groups.get(key),
      isDisputed: disputed.has(key),
      body: body && files.addressed(await body),
    });
  }
  return review.render(root, {
    draft,
    info: draft.info,
    seen,
    erased,
    entries,
    omitted: changes.length - shown.length,
    unseen: changes.length - shown.filter(({ body }) => body !== undefined).length,
    conflictCount: conflicts.length,
    conflicts: draft.canPublish && conflicts.length > 0 && JSON.stringify(conflicts),
    signIn: delegateOf(root).signIn,
  });
}
