// The anchors that a heading had before it was renamed, by which old links still find it.
import { headingAnchor } from 'widget-prose';
import type { Merged } from 'widget-runtime';

/** The field that lists them, oldest first. It exists only while there are some, and no author's has such a name. */
export const FORMER = 'former anchors';

const MOST = 10;
const LONGEST = 500;

/** One version of a heading. */
export interface Naming {
  /** Undefined while it has no name of its own, to which nobody links. */
  id: string | undefined;
  former: string[];
}

export function anchorsIn(value: unknown): string[] {
  return Array.isArray(value) ? value.filter((entry) => typeof entry === 'string') : [];
}

/**
 * The former anchors of a heading whose id is now `id`. `published` is what readers know, and `last` what was last
 * saved: in a draft they differ, and only the first can have been linked to.
 */
export function formerAnchors(published: Naming, last: Naming, id: string | undefined): string[] {
  const isTakenBack = (to: string | undefined): boolean => to !== undefined && to === published.former.at(-1);
  // What `last` lacks for no other reason has been dropped by the writer.
  const isKept = (anchor: string): boolean =>
    anchor === last.id ||
    last.former.includes(anchor) ||
    (anchor === published.id && isTakenBack(last.id)) ||
    (anchor === published.former[0] && last.former.length >= MOST);
  const left = published.id && published.id.length <= LONGEST && !isTakenBack(id) ? [published.id] : [];
  return [...new Set([...published.former, ...left])]
    .filter((anchor) => anchor !== id && isKept(anchor))
    .slice(-MOST);
}

/**
 * A union, unless one edit has dropped an anchor. That may be a moderator's rollback, and what the other edit
 * added is then the very name that was rolled back.
 */
export function mergeAnchors(...sides: unknown[]): Merged<string[] | undefined> {
  const [base, ours, theirs] = sides.slice(0, 3).map(anchorsIn) as [string[], string[], string[]];
  const common = base.filter((anchor) => ours.includes(anchor) && theirs.includes(anchor));
  const shorter = [ours, theirs].find((side) => side.length < base.length);
  const added = (shorter ?? [...theirs, ...ours]).filter((anchor) => !base.includes(anchor));
  const value = [...new Set([...common, ...added])].slice(-MOST);
  return { value: value.length > 0 ? value : undefined };
}

/** Whether an anchor may have been made from a heading that held `text`, however that was spaced. */
export function isMadeFrom(anchor: string, text: string): boolean {
  const letters = (words: string): string =>
    headingAnchor(words).replaceAll('-', '').toUpperCase().normalize('NFD');
  return letters(text) !== '' && letters(anchor).includes(letters(text));
}
