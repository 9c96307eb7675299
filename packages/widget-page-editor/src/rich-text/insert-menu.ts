import { closeHistory } from 'prosemirror-history';
import { type Command, type Plugin, PluginKey } from 'prosemirror-state';
import {
  CALLOUTS,
  insertCode,
  insertDivider,
  insertTable,
  setCallout,
  setHeading,
  setList,
  setText,
} from './blocks.js';
import type { CaretMenu } from './caret-menu.js';
import { insertFormula } from './formulas.js';
import { schema } from './schema.js';
import { setTasks } from './tasks.js';
import { type Query, queryPlugin } from './typed-query.js';

/** An entry of the menu that `/` opens. It is listed where its command applies. */
export interface Insert {
  label: string;
  description?: string | undefined;
  /** Other names that it is found by, in lower case. */
  keywords?: string[];
  /** What can be typed to do the same. */
  syntax?: string;
  /** Runs after the query has been removed. */
  command: Command;
}

const { bullet_list, ordered_list } = schema.nodes;

const BLOCKS: Insert[] = [
  { label: 'Text', keywords: ['paragraph', 'plain'], command: setText },
  {
    label: 'Heading',
    keywords: ['h2', 'h1', 'heading 2', 'heading 1'],
    syntax: '##',
    command: setHeading(2),
  },
  { label: 'Heading 3', keywords: ['h3', 'subheading'], syntax: '###', command: setHeading(3) },
  { label: 'Heading 4', keywords: ['h4'], syntax: '####', command: setHeading(4) },
  {
    label: 'Bulleted list',
    keywords: ['ul', 'list', 'bullets', 'bullet list'],
    syntax: '-',
    command: setList(bullet_list),
  },
  {
    label: 'Numbered list',
    keywords: ['ol', 'ordered', 'numbers'],
    syntax: '1.',
    command: setList(ordered_list),
  },
  {
    label: 'To-do',
    keywords: ['todo', 'to do', 'task', 'checkbox', 'checklist'],
    syntax: '[]',
    command: setTasks(),
  },
  { label: 'Quote', keywords: ['blockquote'], syntax: '>', command: setCallout(null) },
  ...CALLOUTS.map(({ kind, label }) => ({
    label: `${label} callout`,
    keywords: [kind, `callout ${kind}`],
    syntax: `[!${kind}]`,
    command: setCallout(kind),
  })),
  { label: 'Code', keywords: ['code block', 'codeblock', 'snippet'], syntax: '```', command: insertCode },
  { label: 'Table', command: insertTable },
  { label: 'Formula', keywords: ['math', 'equation', 'tex', 'latex'], syntax: '$$', command: insertFormula },
  { label: 'Divider', keywords: ['hr', 'rule', 'separator'], syntax: '---', command: insertDivider },
];

/** The entries that match `typed`, the best first. */
function matching(entries: Insert[], typed: string): Insert[] {
  const query = typed.toLowerCase();
  const tests: ((label: string, keywords: string[]) => boolean)[] = [
    (label) => label === query,
    (_label, keywords) => keywords.includes(query),
    (label) => label.startsWith(query),
    (_label, keywords) => keywords.some((keyword) => keyword.startsWith(query)),
    (label) => label.includes(` ${query}`),
    // Fewer letters would find something for most short paths.
    (label) => query.length > 3 && label.includes(query),
  ];
  const ranked = tests.flatMap((test) =>
    entries.filter(({ label, keywords = [] }) => test(label.toLowerCase(), keywords)),
  );
  return [...new Set(ranked)];
}

const key = new PluginKey<Query | undefined>('insert-menu');

/** The menu that `/` opens: the blocks of any text, and then `inserts`. */
export function insertMenu(menu: CaretMenu, inserts: Insert[]): Plugin {
  const entries = [...BLOCKS, ...inserts];
  return queryPlugin(menu, {
    key,
    trigger: '/',
    pattern: /(?<![^\s\ufffc])\/([^\s/\ufffc][^/\ufffc]{0,40})?$/,
    offer(view, { from, to, text }) {
      const found = matching(entries, text);
      const removal = () => closeHistory(view.state.tr.delete(from, to)).setMeta(key, false);
      const after = found.length > 0 ? view.state.apply(removal()) : view.state;
      const choices = found
        .filter(({ command }) => command(after))
        .map(({ command, ...entry }) => ({
          ...entry,
          choose(): void {
            view.dispatch(removal());
            command(view.state, view.dispatch, view);
          },
        }));
      // A lone slash may end a sentence, so Enter after it is a plain Enter.
      return { label: 'Insert', choices, takesFirst: text !== '' };
    },
  });
}
