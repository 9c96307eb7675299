import { setImmediate } from 'node:timers/promises';
import { inspect } from 'node:util';
import { diffMarkup, diffText } from 'widget-prose';
import { type Change, type FieldChange, Html, labelOf, type Widget } from 'widget-runtime';
import { pageBase } from '../page/delegate.js';
import { guarded, withoutMenus } from '../page/frame.js';
import { classOf, type Diffable } from '../page/hints.js';
import { template } from '../template.js';
import { excerpts } from './excerpts.js';
import { weightOf } from './weight.js';

const changesPage = template('history/diff');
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

interface Sides {
  before: Html;
  after: Html;
  /** Whether these are only the parts that differ. */
  cut?: boolean;
}

function trusted({ before, after }: { before: string; after: string }): Sides {
  return { before: Html.trusted(before), after: Html.trusted(after) };
}

function spell(value: unknown): string {
  if (typeof value === 'string') return value;
  return value === undefined ? '' : inspect(value, { depth: 8, breakLength: 48, maxArrayLength: 1000 });
}

function rendered(widget: Widget): Html {
  return guarded(widget, () => widget.render());
}

function compareExcerpts(before: string, after: string): Sides {
  return { ...trusted(diffText(...excerpts(before, after))), cut: true };
}

function compareField({ before, after }: FieldChange): Sides {
  const [old, current] = [spell(before), spell(after)];
  return Math.max(old.length, current.length) > HEAVIEST_COMPARED
    ? compareExcerpts(old, current)
    : trusted(diffText(old, current));
}

/** Undefined if either is too heavy to compare whole. */
function renderings(older: Widget, newer: Widget): [string, string] | undefined {
  if (Math.max(weightOf(older), weightOf(newer)) > HEAVIEST_COMPARED) return undefined;
  const [before, after] = [String(rendered(older)), String(rendered(newer))];
  return Math.max(before.length, after.length) > HEAVIEST_SHOWN ? undefined : [before, after];
}

/** The two renderings with their words marked, and a table of the changed fields that they may not show. */
function compare(older: Widget, newer: Widget, fields: FieldChange[]): Html {
  const isLeaf = newer.parent && [...older, ...newer].length === 0;
  const markup = isLeaf ? renderings(older, newer) : (['', ''] as const);
  const [before, after] = markup ?? [older.plainText(), newer.plainText()];
  const shown = before === after ? [] : (classOf(newer).shownFields ?? []);
  const rows = fields
    .filter(({ name }) => !shown.includes(name))
    .map((field) => ({ name: field.name, ...compareField(field) }));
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
function outermost(changes: Change[]): Change[] {
  const whole = new Set(changes.map(({ kind, key }) => `${kind} ${key}`));
  return changes.filter(
    ({ kind, parent }) => !((kind === 'added' || kind === 'removed') && whole.has(`${kind} ${parent}`)),
  );
}

export async function renderDiff(root: Widget, a: number, b: number): Promise<Html> {
  const { page, delegate } = root.context;
  const older = a === 0 ? undefined : withoutMenus(await page.open(a));
  const newer = withoutMenus(await page.open(b));
  const at = (tree: Widget | undefined, key: string): Widget | undefined => (key ? tree?.find(key) : tree);

  const changes = outermost(await page.diff(a, b));
  const entries: Record<string, unknown>[] = [];
  let [spent, omitted] = [0, changes.length];
  for (const change of changes) {
    if (spent > PAGE_BUDGET) break;
    omitted--;
    await setImmediate();
    const { kind, key } = change;
    const before = kind === 'added' ? undefined : at(older, key);
    const widget = kind === 'removed' ? before : at(newer, key);
    // A widget inside one that cannot be thawed is out of reach.
    if (!widget) continue;
    const title = `${VERBS[kind]} ${labelOf(classOf(widget)).toLowerCase()}`;
    const css = key ? classOf(widget).cssContainer : '';
    const body = bodyOf(change, before, widget);
    // Excerpts are short, but all of both texts was read for them.
    const read =
      kind === 'changed' && before && [...widget].length === 0 ? weightOf(before) + weightOf(widget) : 0;
    spent += ENTRY + Math.max(String(body ?? '').length, read / 2);
    entries.push({ kind, key, title, css, body, revision: kind === 'removed' ? a : b });
  }

  return changesPage.render(root, {
    delegate,
    entries,
    omitted,
    a,
    b,
    older: older?.context.revision,
    newer: newer.context.revision,
    head: await page.head(),
    base: pageBase(root),
  });
}
