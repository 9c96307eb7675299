import type { ListItem } from '../blocks/blocks.js';
import { attempt, type Merged } from './attempt.js';
import type { Settle } from './dispute.js';
import { mergeTokens } from './merge.js';
import { isWord, type Token, TokenList, untouchedIn } from './tokens.js';

const LEVEL = '<li>';

function textsOf(items: ListItem[], all: string[] = []): string[] {
  for (const { text, description, items: nested } of items) {
    all.push(text, description);
    textsOf(nested, all);
  }
  return all;
}

/** A description is a line of its own, deeper than any child. `extras` has what else an item holds, by its JSON. */
function read(
  items: ListItem[],
  isUntouched: (text: string) => boolean,
  extras: Map<string, object>,
): Token[] {
  const list = new TokenList();
  const add = (level: ListItem[], parents: string[]): void => {
    for (const { text, description, items: nested, ...rest } of level) {
      const name = JSON.stringify(rest, (_, value) => (typeof value === 'bigint' ? `${value}n` : value));
      extras.set(name, rest);
      list.open('item', name, parents);
      list.open('block', 'text');
      if (text) list.write([{ text, look: '', isMarkup: isUntouched(text) }]);
      if (description) {
        list.open('block', 'description', [...parents, LEVEL, LEVEL]);
        list.write([{ text: description, look: '', isMarkup: isUntouched(description) }]);
      }
      if (nested.length > 0) add(nested, [...parents, LEVEL]);
    }
  };
  list.open('text', '');
  add(items, []);
  return list.tokens;
}

function write(tokens: Token[], extras: Map<string, object>): ListItem[] {
  const levels: ListItem[][] = [[]];
  let item: ListItem | undefined;
  let part: 'text' | 'description' = 'text';
  const start = (depth: number, rest?: object): ListItem => {
    const made = { text: '', description: '', items: [], ...rest };
    levels.length = Math.min(depth + 1, levels.length);
    levels.at(-1)?.push(made);
    levels.push(made.items);
    part = 'text';
    return made;
  };
  for (const token of tokens) {
    if (token.kind === 'item') item = start(token.parents.length, extras.get(token.text));
    else if (token.kind === 'block') part = token.text as typeof part;
    else if (isWord(token)) {
      item ??= start(0);
      item[part] += (token.gap ?? (item[part] ? ' ' : '')) + token.text;
    }
  }
  return levels[0] as ListItem[];
}

/** As `mergeText`, for nested items that may also have been added, moved, indented or removed. */
export function mergeListItems(
  base: ListItem[],
  ours: ListItem[],
  theirs: ListItem[],
  settle?: Settle,
): Merged<ListItem[]> {
  return attempt(ours, settle, (settle) => {
    const versions = [base, ours, theirs];
    const isUntouched = untouchedIn(versions.map((items) => textsOf(items)));
    const extras = new Map<string, object>();
    const tokens = versions.map((items) => read(items, isUntouched, extras)) as [Token[], Token[], Token[]];
    return write(mergeTokens(...tokens, { settle }), extras);
  });
}
