// The kind of field that holds a List's items, which nest.
import * as v from 'valibot';
import type { ListItem } from 'widget-prose';
import type { Merged } from 'widget-runtime';
import { type FieldKind, refuse, type Values } from '../fields/kind.js';
import { fromJsonText } from '../fields/parse.js';
import { mergeRows } from '../fields/rows.js';
import { mergeValues } from '../fields/table.js';
import { template } from '../template.js';

const control = template('editors/outline');

/** A list that was stored deeper may stay so. */
const DEEPEST = 50;
/** Deeper than import or a browser goes, and shallow enough for the stack. */
const DEEPEST_READ = 500;
/** Each level of a merge reads all that is below it. This bounds the characters of a list times its depth. */
const HEAVIEST_MERGED = 2_000_000;

const BLANK = { text: '', description: '', items: [] };

function tooDeep(depth: number): string {
  return `A list nests at most ${depth} deep.`;
}

function itemsBelow(depth: number): v.GenericSchema<unknown, ListItem[]> {
  if (depth > DEEPEST_READ) return v.pipe(v.strictTuple([], tooDeep(DEEPEST)));
  const item = v.object({
    text: v.string(),
    description: v.optional(v.string(), ''),
    items: v.optional(itemsBelow(depth + 1), () => []),
  });
  return v.array(item);
}

const Items = itemsBelow(1);

function depthOf(items: ListItem[]): number {
  return items.reduce((most, item) => Math.max(most, 1 + depthOf(item.items)), 0);
}

function flatten(items: ListItem[], all: ListItem[] = []): ListItem[] {
  for (const item of items) {
    all.push(item);
    flatten(item.items, all);
  }
  return all;
}

export function wordsOf(items: ListItem[]): string {
  return flatten(items)
    .flatMap(({ text, description }) => [text, description])
    .filter(Boolean)
    .join('\n');
}

function mergeLevel(...sides: unknown[]): Merged {
  return mergeRows(sides as [Values[], Values[], Values[]], BLANK, (rows) =>
    mergeValues(rows, (name) => (name === 'items' ? mergeLevel(...rows.map((row) => row.items)) : undefined)),
  );
}

/** Levels merge one by one, so an item that the two edits moved under different parents would be in both. */
function hasDoubled(merged: ListItem[], [base, ours, theirs]: ListItem[][]): boolean {
  const [now, old, mine, other] = [merged, base, ours, theirs].map((items = []) => {
    const counts = new Map<string, number>();
    for (const { text } of flatten(items)) counts.set(text, (counts.get(text) ?? 0) + 1);
    return counts;
  });
  return [...(old ?? [])].some(([text, count]) => {
    const [a, b] = [mine?.get(text) ?? 0, other?.get(text) ?? 0];
    return (now?.get(text) ?? 0) > Math.max(a, b, a + b - count);
  });
}

export const outline: FieldKind<ListItem[]> = {
  initial: () => [],
  parse(input, { previous }) {
    const { success, output, issues } = v.safeParse(Items, fromJsonText(input), { abortEarly: true });
    if (!success) return refuse(issues[0].message.slice(0, 300));
    const deepest = Math.max(DEEPEST, depthOf(previous));
    return depthOf(output) > deepest ? refuse(tooDeep(deepest)) : output;
  },
  control: (items, { name, label }) => control.render(null, { name, label, items: JSON.stringify(items) }),
  words: wordsOf,
  merge(...sides) {
    const refused = { value: sides[1], conflict: true };
    if (sides.some((items) => JSON.stringify(items).length * depthOf(items) > HEAVIEST_MERGED))
      return refused;
    const merged = mergeLevel(...sides) as Merged<ListItem[]>;
    return hasDoubled(merged.value, sides) ? refused : merged;
  },
};
