// The passages that a draft and its page disagree about.
import type { CallFailure } from 'widget-templates/browser';
import { type Passage, renderPassages } from '../editor/passages.js';
import { draftPart } from '../page/draft-parts.js';

export interface DraftConflict {
  /** Such as `heading Install`. */
  description: string;
  passages?: (Passage & { whole?: true })[];
}

export function conflictsIn({ status, details }: CallFailure): DraftConflict[] | undefined {
  return status === 409 && Array.isArray(details.conflicts) ? details.conflicts : undefined;
}

/** The chooser, in which each passage names its widget. `earlier` are choices as a header has them. */
export function renderConflicts(
  page: HTMLElement,
  conflicts: DraftConflict[],
  earlier?: string,
): HTMLElement {
  const named = conflicts.flatMap(({ description, passages = [] }) =>
    passages.map((passage) => (passage.whole ? passage : { ...passage, widget: `In ${description}` })),
  );
  return renderPassages({ part: (name) => draftPart(page, name) }, named, earlier);
}
