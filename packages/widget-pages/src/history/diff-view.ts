import type { Html, Page, Widget } from 'widget-runtime';
import { pageBase } from '../page/delegate.js';
import { withoutMenus } from '../page/frame.js';
import { template } from '../template.js';
import { newerThan, olderThan } from './neighbours.js';
import { outermost, showChanges } from './shown-changes.js';

const changesPage = template('history/diff');

/** The stored type of a state that has been erased. */
const ERASED = 'widget-runtime.Erased';

/** The keys of the widgets that are erased in revision `a`, and otherwise in `b`. A change has the later type. */
async function erasedIn(page: Page, a: number, b: number): Promise<Set<string>> {
  const back = await page.diff(b, a);
  return new Set(
    back.filter(({ kind, type }) => kind !== 'removed' && type === ERASED).map(({ key }) => key),
  );
}

export async function renderDiff(root: Widget, a: number, b: number): Promise<Html> {
  const { page, delegate } = root.context;
  const older = a === 0 ? undefined : withoutMenus(await page.open(a));
  const newer = withoutMenus(await page.open(b));
  const { shown, omitted } = await showChanges(outermost(await page.diff(a, b)), older, newer);
  const erased = shown.some(({ before }) => before?.thawError) ? await erasedIn(page, a, b) : undefined;
  const entries = shown.map((entry) => ({
    ...entry,
    restorable: (entry.kind === 'removed' || entry.kind === 'changed') && !erased?.has(entry.key),
    revision: entry.kind === 'removed' ? a : b,
  }));

  return changesPage.render(root, {
    delegate,
    entries,
    omitted,
    a,
    b,
    older: older?.context.revision,
    newer: newer.context.revision,
    previous: await olderThan(a, root.context),
    following: await newerThan(b, (await page.head())?.number ?? b, root.context),
    base: pageBase(root),
  });
}
