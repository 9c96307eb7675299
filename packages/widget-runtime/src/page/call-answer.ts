import { type State, stateAt } from '../state/state.js';
import type { PageAccess, Snapshot } from './page-access.js';

/** What came of a call that succeeded. */
export interface Answer {
  /** The handler's result. */
  json: string;
  /** The number of the head after the call. */
  revision: number;
  /** The widget's state there, if it is in the page. */
  state: string | undefined;
  /** Whether that state holds someone else's edit, which the result does not show. */
  merged: boolean;
  /** Whether the call made that revision. */
  created?: boolean | undefined;
}

/** An answer as a receipt keeps it. Stores hold these, so the names stay. */
interface Saved {
  json: string;
  headers: { 'widget-revision': string; 'widget-state'?: string; 'widget-merged'?: 'true' };
  created?: boolean | undefined;
}

/** `ours` is the tree as the handler left it. */
export function answerAt(head: Snapshot, key: string, ours: State, json: string): Answer {
  const state = stateAt(head.root, key)?.id;
  return { json, revision: head.revision.number, state, merged: state !== stateAt(ours, key)?.id };
}

export function saveAnswer({ json, revision, state, merged, created }: Answer): string {
  const saved: Saved = {
    json,
    created,
    headers: {
      'widget-revision': String(revision),
      'widget-state': state,
      'widget-merged': merged ? 'true' : undefined,
    },
  };
  return JSON.stringify(saved);
}

export function readAnswer(saved: string): Answer {
  const { json, headers, created }: Saved = JSON.parse(saved);
  const revision = Number(headers['widget-revision']);
  return { json, revision, state: headers['widget-state'], merged: 'widget-merged' in headers, created };
}

/** Gives a saved answer again, unless its revision has been hidden since. */
export async function repeatAnswer(access: PageAccess, saved: string): Promise<Answer> {
  const answer = readAnswer(saved);
  // Not `access.revision`: someone who gets content only may have this answer, and no old revision.
  const { page, site, delegate } = access;
  const [revision] = await site.store.revisions(page.id, { before: answer.revision + 1, limit: 1 });
  if (!revision || (revision.hidden && !delegate.canModerate)) await access.revision(answer.revision);
  return answer;
}
