// Who made the edits that a conflict is with.
import { inspect } from 'node:util';
import { firstDifference, WORD } from '../history/changed-words.js';
import type { Conflict, ConflictError } from '../history/conflict.js';
import type { Change } from '../history/diff.js';
import type { Revision } from '../store/store.js';
import type { PageAccess } from './page-access.js';

/** Of the widgets in dispute, and of the revisions that are looked at for each. */
const MOST_WIDGETS = 5;
const MOST_REVISIONS = 20;
/** A revision that has changed a longer stretch of a field may have changed any passage. */
const LONGEST_COMPARED = 50_000;

const WHOLE = { depth: null, maxArrayLength: null, maxStringLength: null };

/** Null stands for a visitor. */
type Authors = (string | null)[];

/** The words that two texts do not have equally often, or undefined if they differ too widely to tell. */
function differingWords(a: string, b: string): Set<string> | undefined {
  const start = Math.max(0, firstDifference(a, b) - 100);
  let end = 0;
  while (start + end < Math.min(a.length, b.length) && a.at(-1 - end) === b.at(-1 - end)) end++;
  const parts = [a, b].map((text) => text.slice(start, text.length - Math.max(0, end - 100)));
  if (parts.some(({ length }) => length > LONGEST_COMPARED)) return undefined;
  const counts = new Map<string, number>();
  for (const [side, part] of parts.entries())
    for (const word of part.match(WORD) ?? []) counts.set(word, (counts.get(word) ?? 0) + (side ? 1 : -1));
  return new Set([...counts.keys()].filter((word) => counts.get(word) !== 0));
}

interface Suspect {
  revision: Revision;
  /** Whether it changed the very widget. A passage may also have been changed after it had moved to another. */
  isDirect: boolean;
  /** Undefined if they are not known. */
  words: Set<string> | undefined;
}

function suspectOf(revision: Revision, changes: Change[], { key, type, fields }: Conflict): Suspect[] {
  const edits = changes.flatMap((change) =>
    change.type === type
      ? change.fields
          .filter(({ name }) => fields.includes(name))
          .map((field) => ({ key: change.key, ...field }))
      : [],
  );
  const isDirect =
    edits.some((edit) => edit.key === key) ||
    changes.some((change) => change.key === key && change.kind === 'removed');
  const spell = (value: unknown): string => (typeof value === 'string' ? value : inspect(value, WHOLE));
  const each = edits.map(({ before, after }) => differingWords(spell(before), spell(after)));
  const words = each.includes(undefined) ? undefined : new Set(each.flatMap((some) => [...(some ?? [])]));
  return isDirect || edits.length > 0 ? [{ revision, isDirect, words }] : [];
}

async function suspectsOf(
  { page, site }: PageAccess,
  conflict: Conflict,
  { base, head }: ConflictError,
): Promise<Suspect[]> {
  const since = async (key?: string): Promise<Revision[]> => {
    const limit = Math.min(MOST_REVISIONS, head - base);
    const found = await site.store.revisions(page.id, { key, before: head + 1, hidden: false, limit });
    return found.filter(({ number }) => number > base);
  };
  const touches = await since(conflict.key);
  const all = new Map(
    [...touches, ...(conflict.passages ? await since() : [])].map((each) => [each.number, each]),
  );
  const suspects: Suspect[] = [];
  // A widget is also touched by a move, by a change of another field, and by any change inside it.
  for (const [number, revision] of all) {
    const changes =
      all.size > 1 &&
      conflict.fields.length > 0 &&
      (await page.diff(number - 1, number).catch(() => undefined));
    if (changes) suspects.push(...suspectOf(revision, changes, conflict));
    else if (touches.some((touch) => touch.number === number))
      suspects.push({ revision, isDirect: true, words: undefined });
  }
  return suspects;
}

function namesOf(suspects: Suspect[]): Authors {
  const revisions = suspects.map(({ revision }) => revision).sort((a, b) => b.number - a.number);
  return [...new Set(revisions.map(({ author }) => author))];
}

/** Gives each passage its `authors`, the latest first, and returns them all. Hidden revisions are left out. */
export async function nameOtherAuthors(access: PageAccess, error: ConflictError): Promise<Authors> {
  const named = new Set<Suspect>();
  for (const conflict of error.conflicts.slice(0, MOST_WIDGETS)) {
    const suspects = await suspectsOf(access, conflict, error);
    const direct = suspects.filter(({ isDirect }) => isDirect);
    if (!conflict.passages) for (const suspect of direct) named.add(suspect);
    for (const passage of conflict.passages ?? []) {
      const disputed = suspects.length > 1 ? [...(differingWords(passage.mine, passage.theirs) ?? [])] : [];
      const writers = suspects.filter(({ words, isDirect }) =>
        words ? disputed.some((word) => words.has(word)) : isDirect,
      );
      const authors = writers.length > 0 ? writers : direct;
      Object.assign(passage, { authors: namesOf(authors) });
      for (const suspect of authors) named.add(suspect);
    }
  }
  return namesOf([...named]);
}
