// The kind of field that holds a List's items, which nest.
import * as v from 'valibot';
import { type ListItem, mergeListItems } from 'widget-prose';
import { type FieldKind, refuse } from '../fields/kind.js';
import { fromJsonText } from '../fields/parse.js';
import { template } from '../template.js';

const control = template('editors/outline');

/** A list that was stored deeper may stay so. */
const DEEPEST = 50;
/** Deeper than import or a browser goes, and shallow enough for the stack. */
const DEEPEST_READ = 500;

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
  merge(base, ours, theirs, settle) {
    const merged = mergeListItems(base, ours, theirs, settle);
    const fits = depthOf(merged.value) <= Math.max(DEEPEST, depthOf(ours), depthOf(theirs));
    return fits ? merged : { value: ours, conflict: true };
  },
};
