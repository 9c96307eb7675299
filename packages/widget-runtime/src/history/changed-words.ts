// Where in a widget's text an edit was made.
import type { FieldChange } from './fields.js';

export const WORD: RegExp = /[\p{Ideographic}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]|[\p{L}\p{N}]+/gu;

/** The most that is quoted before the first difference. */
const CONTEXT = 16;
/** What is looked for on either side of a difference in a field. */
const PROBE = 24;
const BLOCK = 4096;
const DEEPEST = 16;

export function firstDifference(a: string, b: string): number {
  const shortest = Math.min(a.length, b.length);
  let at = 0;
  while (at + BLOCK <= shortest && a.slice(at, at + BLOCK) === b.slice(at, at + BLOCK)) at += BLOCK;
  while (at < shortest && a[at] === b[at]) at++;
  return at;
}

/** The first text inside a value that is new, with what stood in its place. */
function changedText(before: unknown, after: unknown, seen: Set<object>, level = 0): string[] | undefined {
  if (before === after) return undefined;
  if (typeof after === 'string') return [typeof before === 'string' ? before : '', after];
  if (!(after instanceof Object) || ArrayBuffer.isView(after) || seen.has(after) || level > DEEPEST)
    return undefined;
  seen.add(after);
  for (const [name, value] of Object.entries(after)) {
    const found = changedText(Object(before)[name], value, seen, level + 1);
    if (found) return found;
  }
  return undefined;
}

/**
 * Where `words` has the text around the first difference in a field, or undefined if it does not. That spares
 * working out the older words, which for huge markup takes as long as the rest of the commit.
 */
export function locateChange(fields: readonly FieldChange[], words: string): number | undefined {
  for (const { before, after } of fields) {
    const [old, now] = changedText(before, after, new Set()) ?? [];
    if (old === undefined || now === undefined) continue;
    const at = firstDifference(old, now);
    const [head, tail] = [now.slice(Math.max(0, at - PROBE), at), now.slice(at, at + 8 * PROBE)];
    // The difference may be at the tags that open a new paragraph.
    const tags = /^(?:[^<>]*>)?(?:<[^<>]*>)*/.exec(tail)?.[0] ?? '';
    const lead = tags ? '' : (/[^<>;\n]*$/.exec(head)?.[0] ?? '');
    const probe = lead + (/^[^<&\n]*/.exec(tail.slice(tags.length, tags.length + PROBE))?.[0] ?? '');
    const found = probe.trim() ? words.indexOf(probe) : -1;
    if (found >= 0) return found + lead.length;
  }
  return undefined;
}

/** Where to begin quoting a change at `at`: at the start of its line or of a word just before it. */
export function passageStart(words: string, at: number): number {
  // What was cut off the end leaves no words of its own.
  const change = words.slice(at, at + CONTEXT).trim()
    ? at
    : Math.max(0, words.slice(0, at).trimEnd().length - 1);
  if (words[change] === '\n') return change + 1;
  const from = Math.max(0, change - CONTEXT);
  const lead = words.slice(from, change);
  const start = from + (lead.lastIndexOf('\n') + 1 || lead.indexOf(' ') + 1);
  return /^\p{Cs}/u.test(words.slice(start, start + 2)) ? start + 1 : start;
}
