import { WidgetError } from '../errors.js';
import type { Passage } from './disputes.js';

/** A widget that two edits disagree about. */
export interface Conflict {
  key: string;
  type: string;
  /** What the other edit did to it, or to the widget that holds it. */
  reason: 'changed' | 'removed' | 'moved';
  /** The fields that both edits changed, if that is the trouble. */
  fields: string[];
  /** What is in dispute within those fields, if a choice for each passage would settle them. */
  passages?: Passage[];
  /** Its label and first words, such as `heading Install`. */
  description: string;
}

export type Disputed = Pick<Conflict, 'fields' | 'passages'>;

/** An edit or an undo that cannot be combined with what happened since. Nothing was stored. */
export class ConflictError extends WidgetError {
  override name = 'ConflictError';

  constructor(
    readonly conflicts: Conflict[],
    /** The revision that the edit started from. */
    readonly base: number,
    /** The revision that it ran into. */
    readonly head: number,
  ) {
    const list = conflicts.map(({ description, reason }) => `${description} was ${reason}`).join('; ');
    super(409, `Since revision ${base}, ${list}.`, { conflicts, base, head });
  }
}
