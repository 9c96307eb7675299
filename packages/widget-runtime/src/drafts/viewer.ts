// Whose a draft is, and who else may see it.
import { hash } from 'node:crypto';
import { WidgetError } from '../errors.js';
import type { Delegate } from '../page/delegate.js';
import type { PageAccess } from '../page/page-access.js';
import type { DraftRecord } from '../store/store.js';
import { isOver } from './record.js';

export type Person = Pick<Delegate, 'user' | 'browserId'>;

const scripts = new WeakSet<Delegate>();

/** For a page that is given no delegate. It may do everything, and every draft is its own. */
export function scriptDelegate(id: string): Delegate {
  const reverse = (): string => `/${encodeURIComponent(id)}`;
  const delegate = { reverse, canRead: true, canEdit: true, canModerate: true };
  scripts.add(delegate);
  return delegate;
}

export function isScript({ delegate }: PageAccess): boolean {
  return scripts.has(delegate);
}

export function ownerName(kind: 'user' | 'browser' | 'script', id = ''): string {
  return hash('sha256', JSON.stringify([kind, id])).slice(0, 32);
}

/** The owners that someone is, the first of whom gets their new drafts. Signing in loses no draft of the browser. */
export function ownersOf({ user, browserId }: Person): string[] {
  return [
    ...(user ? [ownerName('user', user.id)] : []),
    ...(browserId ? [ownerName('browser', browserId)] : []),
  ];
}

export function personOf({ delegate, visit }: PageAccess): Person {
  return { user: delegate.user, browserId: delegate.browserId ?? visit.browserId };
}

export function nameOf({ delegate }: PageAccess): string | null {
  return delegate.user?.name ?? null;
}

export function mayDraft({ delegate }: PageAccess): boolean {
  return Boolean(delegate.canRead && (delegate.canEdit || delegate.canSuggest));
}

export function owns(access: PageAccess, record: DraftRecord): boolean {
  return isScript(access) || ownersOf(personOf(access)).includes(record.owner);
}

export function maySee(access: PageAccess, record: DraftRecord): boolean {
  if (!mayDraft(access) || (record.status === 'discarded' && isOver(record))) return false;
  return owns(access, record) || (record.shared && access.delegate.canEdit);
}

/** The same whether the draft exists or not. */
export function noSuchDraft(access: PageAccess): WidgetError {
  const { delegate } = access;
  if (delegate.user && !mayDraft(access)) {
    const message = 'You may only read this page. What you have drafted is kept, in case you may edit again.';
    return new WidgetError(404, message, { draft: 'unavailable', readOnly: true });
  }
  if (delegate.user)
    return new WidgetError(404, 'There is no such draft, or it is not shared with you.', {
      draft: 'unavailable',
    });
  return new WidgetError(404, 'There is no such draft. If it is yours, sign in.', { signIn: true });
}
