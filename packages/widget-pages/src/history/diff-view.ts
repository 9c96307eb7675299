import { inspect } from 'node:util';
import { diffMarkup, diffText } from 'widget-prose';
import { type Change, type FieldChange, Html, labelOf, type Widget } from 'widget-runtime';
import { pageBase } from '../page/delegate.js';
import { guarded, withoutMenus } from '../page/frame.js';
import { classOf, type Diffable } from '../page/hints.js';
import { template } from '../template.js';

const changesPage = template('history/diff');
const comparison = template('history/comparison');

const VERBS: Record<Change['kind'], string> = {
  added: 'Added',
  removed: 'Deleted',
  moved: 'Moved',
  changed: 'Edited',
};

interface Sides {
  before: Html;
  after: Html;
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

/** The two renderings with their words marked, and a table of the changed fields that they may not show. */
function compare(older: Widget, newer: Widget, fields: FieldChange[]): Html {
  const isLeaf = newer.parent && [...older, ...newer].length === 0;
  const markup = isLeaf ? [String(rendered(older)), String(rendered(newer))] : [];
  const [before = '', after = ''] = markup;
  const shown = before === after ? [] : (classOf(newer).shownFields ?? []);
  return comparison.render(newer, {
    sides: isLeaf && trusted(diffMarkup(before, after)),
    fields: fields
      .filter(({ name }) => !shown.includes(name))
      .map((field) => ({ name: field.name, ...trusted(diffText(spell(field.before), spell(field.after))) })),
  });
}

function bodyOf({ kind, fields }: Change, older: Widget | undefined, widget: Widget & Diffable): Html {
  if (kind !== 'changed' || !older) return rendered(widget);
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

  const entries = outermost(await page.diff(a, b)).flatMap((change) => {
    const { kind, key } = change;
    const before = kind === 'added' ? undefined : at(older, key);
    const widget = kind === 'removed' ? before : at(newer, key);
    // A widget inside one that cannot be thawed is out of reach.
    if (!widget) return [];
    const title = `${VERBS[kind]} ${labelOf(classOf(widget)).toLowerCase()}`;
    const css = key ? classOf(widget).cssContainer : '';
    return { kind, key, title, css, body: bodyOf(change, before, widget) };
  });

  return changesPage.render(root, {
    delegate,
    entries,
    a,
    b,
    older: older?.context.revision,
    newer: newer.context.revision,
    head: await page.head(),
    base: pageBase(root),
  });
}
