import type { CallFailure } from 'widget-templates/browser';
import { parse } from '../page/frames.js';
import type { LivePage } from './live-page.js';

interface Version {
  state: string;
  html?: string;
}

/** A 409 that has the other editor's version, or null if they deleted the widget. */
export interface ConflictDetails {
  current: Version | null;
  yours?: Version | null;
  /** Missing if the server no longer knows the state that editing began from. */
  conflicts?: unknown[];
}

export function conflictIn({ status, details }: CallFailure): ConflictDetails | undefined {
  return status === 409 && 'current' in details ? (details as unknown as ConflictDetails) : undefined;
}

function renderConflict(page: LivePage, { current, yours }: ConflictDetails): HTMLElement {
  const panel = page.part('conflict');
  for (const other of panel.querySelectorAll(`[data-if="${current ? 'removed' : 'changed'}"]`))
    other.remove();
  for (const [slot, version] of Object.entries({ theirs: current, yours })) {
    const place = panel.querySelector<HTMLElement>(`[data-slot="${slot}"]`);
    const markup = parse(version?.html);
    // These are pictures of a widget, which nothing should take for the widget.
    for (const element of markup.querySelectorAll('script, .pw-tools')) element.remove();
    for (const element of markup.querySelectorAll('*')) {
      element.classList.remove('pw-widget', 'pw-children');
      for (const name of ['id', 'data-namespace']) element.removeAttribute(name);
    }
    if (version) place?.append(markup);
    else place?.parentElement?.remove();
  }
  return panel;
}

/** What an editor shows when its call has failed. */
export function renderProblem(page: LivePage, failure: CallFailure): HTMLElement {
  const conflict = conflictIn(failure);
  if (conflict) return renderConflict(page, conflict);
  const { signIn } = page.element.dataset;
  if (failure.status === 401 && signIn) {
    const note = page.part('sign-in');
    (note.querySelector('a') as HTMLAnchorElement).href = signIn;
    return note;
  }
  return Object.assign(document.createElement('p'), { textContent: `Not saved. ${failure.message}` });
}
