// Changes between two trees, widget by widget, for a diff and for the review of a draft.
import { setImmediate } from 'node:timers/promises';
import { diffMarkup, diffText } from 'widget-prose';
import { type Change, type FieldChange, type Html, labelOf, type Widget } from 'widget-runtime';
import { type FieldKind, labelFor } from '../fields/kind.js';
import { diffField, spell, trusted } from '../fields/table.js';
import { fieldsOf } from '../fields/with-fields.js';
import { FORMER } from '../page/former-anchors.js';
import { guarded } from '../page/frame.js';
import { classOf, type Diffable } from '../page/hints.js';
import { assetUrls } from '../page/widget-assets.js';
import { template } from '../template.js';
import { excerpts } from './excerpts.js';
import { valueWeight, weightOf } from './weight.js';

const comparison = template('history/comparison');

const VERBS: Record<Change['kind'], string> = {
  added: 'Added',
  removed: 'Deleted',
  moved: 'Moved',
  changed: 'Edited',
};

// All in characters. A heavier widget is compared by the lines of its text that differ, or only linked to.
const HEAVIEST_COMPARED = 100_000;
const HEAVIEST_SHOWN = 400_000;
/** The changes that come after this much are only counted. */
const PAGE_BUDGET = 2_000_000;
const ENTRY = 1000;

export interface ShownChange extends Pick<Change, 'kind' | 'key' | 'fields'> {
  /** Undefined if it was added. */
  before: Widget | undefined;
  /** As it is now, or as it was if it was removed. */
  widget: Widget;
  title: string;
  css: string | undefined;
  /** Undefined if it is too heavy to show. */
  body: Html | undefined;
  assets: string;
}

interface Sides {
  before: Html | string;
  after: Html | string;
  /** What the table calls them, if not by the field's name. */
  part?: string;
  /** Whether these are only the parts that differ. */
  cut?: boolean;
}

function rendered(widget: Widget): Html {
  return guarded(widget, () => widget.render());
}

function compareExcerpts(before: string, after: string): Sides {
  return { ...trusted(diffText(...excerpts(before, after))), cut: true };
}

function compareField({ name, before, after }: FieldChange, kind: FieldKind | undefined): Sides[] {
  try {
    if (kind && Math.max(valueWeight(before), valueWeight(after)) <= HEAVIEST_COMPARED)
      return diffField(name, kind, before, after);
  } catch {
    // The field held another kind of value then.
  }
  const [old, current] = [spell(before), spell(after)];
  const heavy = Math.max(old.length, current.length) > HEAVIEST_COMPARED;
  const sides = heavy ? compareExcerpts(old, current) : trusted(diffText(old, current));
  return [{ ...sides, part: kind && labelFor(name, kind) }];
}

/** The whole path of a widget's picture or file, in an attribute or a `srcset`. It captures the file's id. */
export const FILE_URL: RegExp = /(?<=[" ])(?:\/[^\s"/]+)*\/_\w+\/(?:file|image)\/([\da-f]{64})/g;

/** A file has an address in each revision. One that both versions show gets one address, and is not marked. */
function withSharedFiles(before: string, after: string): string {
  const urls = new Map([...after.matchAll(FILE_URL)].map(([url, id]) => [id, url]));
  return before.replace(FILE_URL, (url, id) => urls.get(id) ?? url);
}

/** Undefined if either is too heavy to compare whole. */
async function renderings(older: Widget, newer: Widget): Promise<[string, string] | undefined> {
  if (Math.max(weightOf(older), weightOf(newer)) > HEAVIEST_COMPARED) return undefined;
  const [before = '', after = ''] = (await Promise.all([older, newer].map(rendered))).map(String);
  if (Math.max(before.length, after.length) > HEAVIEST_SHOWN) return undefined;
  return [withSharedFiles(before, after), after];
}

/** The two renderings with their words marked, and a table of the changed fields that they may not show. */
async function compare(older: Widget, newer: Widget, fields: FieldChange[]): Promise<Html> {
  const isLeaf = newer.parent && [...older, ...newer].length === 0;
  const markup = isLeaf ? await renderings(older, newer) : (['', ''] as const);
  const [before, after] = markup ?? [older.plainText(), newer.plainText()];
  const shown = before === after ? [] : (classOf(newer).shownFields ?? []);
  const kinds = fieldsOf(classOf(newer));
  const rows = fields
    .filter(({ name }) => !shown.includes(name) && name !== FORMER)
    .flatMap((field) =>
      compareField(field, kinds[field.name]).map((sides) => ({ name: field.name, ...sides })),
    );
  if (!markup && before !== after) rows.unshift({ name: 'plain text', ...compareExcerpts(before, after) });
  return comparison.render(newer, {
    notice: !isLeaf && (older.thawError ?? newer.thawError),
    sides: isLeaf && markup && trusted(diffMarkup(before, after)),
    fields: rows,
  });
}

/** Undefined for a widget that is too heavy to show. */
function bodyOf(
  { kind, fields }: Change,
  older: Widget | undefined,
  widget: Widget & Diffable,
): Html | undefined {
  if (kind !== 'changed' || !older) return weightOf(widget) > HEAVIEST_SHOWN ? undefined : rendered(widget);
  return guarded(widget, () => widget.renderDiff?.(older, fields) ?? compare(older, widget, fields));
}

/** What came or went together with its parent is shown as a part of that. */
export function outermost(changes: Change[]): Change[] {
  const whole = new Set(changes.map(({ kind, key }) => `${kind} ${key}`));
  return changes.filter(
    ({ kind, parent }) => !((kind === 'added' || kind === 'removed') && whole.has(`${kind} ${parent}`)),
  );
}

/** The widget with this key, where the root's is empty. */
export function widgetIn(tree: Widget | undefined, key: string): Widget | undefined {
  return key ? tree?.find(key) : tree;
}

/** `omitted` counts the changes at the end for which there was no room. */
export async function showChanges(
  changes: Change[],
  older: Widget | undefined,
  newer: Widget,
): Promise<{ shown: ShownChange[]; omitted: number }> {
  const shown: ShownChange[] = [];
  let [spent, omitted] = [0, changes.length];
  for (const change of changes) {
    if (spent > PAGE_BUDGET) break;
    omitted--;
    await setImmediate();
    const { kind, key, fields } = change;
    const before = kind === 'added' ? undefined : widgetIn(older, key);
    const widget = kind === 'removed' ? before : widgetIn(newer, key);
    // A widget inside one that cannot be thawed is out of reach.
    if (!widget) continue;
    const title = `${VERBS[kind]} ${labelOf(classOf(widget)).toLowerCase()}`;
    const css = key ? classOf(widget).cssContainer : '';
    const begun = bodyOf(change, before, widget);
    // Async widgets that are shown whole render side by side, and count by their weight.
    const body = kind === 'changed' ? await begun : begun;
    const length = body?.finished === false ? weightOf(widget) : String(body ?? '').length;
    // Excerpts are short, but all of both texts was read for them.
    const read =
      kind === 'changed' && before && [...widget].length === 0 ? weightOf(before) + weightOf(widget) : 0;
    spent += ENTRY + Math.max(length, read / 2);
    shown.push({ kind, key, fields, before, widget, title, css, body, assets: assetUrls(widget) });
  }
  return { shown, omitted };
}
