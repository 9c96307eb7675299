// The kinds of text that are merged. Each is written as lines, one for a block, which is how git gets it.
import { type ListItem, mergeCode, mergeListItems, mergeRichTexts } from 'widget-prose';

export interface Format<Value = unknown> {
  widget: string;
  field: string;
  fromLines(lines: string[]): Value;
  /** Undefined in a conflict. */
  merge(base: Value, ours: Value, theirs: Value): Value | undefined;
}

export const RICH_TEXT: Format<string> = {
  widget: 'Section',
  field: 'contents',
  fromLines: (lines) => lines.join(''),
  merge(base, ours, theirs) {
    const named = (text: string) => new Map([['', text]]);
    const { value, conflict } = mergeRichTexts(named(base), named(ours), named(theirs));
    return conflict ? undefined : value.get('');
  },
};

export const LIST: Format<ListItem[]> = {
  widget: 'List',
  field: 'items',
  fromLines: (lines) => lines.map((text) => ({ text, description: '', items: [] })),
  merge(base, ours, theirs) {
    const { value, conflict } = mergeListItems(base, ours, theirs);
    return conflict ? undefined : value;
  },
};

export const CODE: Format<string> = {
  widget: 'Code',
  field: 'contents',
  fromLines: (lines) => lines.join('\n'),
  merge(base, ours, theirs) {
    const { value, conflict } = mergeCode(base, ours, theirs);
    return conflict ? undefined : value;
  },
};
