// A revision of the page as the editor holds it, and its widgets on their way from the server and back.
import type { Node } from 'prosemirror-model';
import type { ListItem } from 'widget-prose';
import { fromHtml, schema, toHtml } from '../rich-text/schema.js';
import { canonical, type Kind, kindOf } from './canonical.js';

const { nodes } = schema;

/** A widget at the top of the page. One that is on its way to the server may have no key or version yet. */
export interface Block {
  key?: string | undefined;
  version?: string | undefined;
  kind: Kind;
  /** Canonical. Only a text has several. */
  nodes: Node[];
}

export interface Version {
  revision: number;
  /** That of the root. Undefined if no revision is known to say just this, so that a save cannot start from it. */
  state: string | undefined;
  title: string;
  blocks: Block[];
}

/** As `page-document` has it. One without a kind is as it was. */
export interface ServedBlock {
  key: string;
  version: string;
  kind?: Kind;
  contents?: string;
  level?: number;
  language?: string;
  /** Highlighted code. */
  html?: string;
  ordered?: boolean;
  items?: ListItem[];
  label?: string;
  hasEditor?: boolean;
  frame?: string;
}

function textOf(text: string | undefined): Node | undefined {
  return text ? schema.text(text) : undefined;
}

function listOf(items: ListItem[], ordered: boolean | undefined): Node {
  const itemOf = ({ text, items: nested }: ListItem): Node =>
    nodes.list_item.create(null, [
      nodes.paragraph.create(null, textOf(text)),
      ...(nested.length > 0 ? [listOf(nested, ordered)] : []),
    ]);
  return nodes[ordered ? 'ordered_list' : 'bullet_list'].create(null, items.map(itemOf));
}

function itemsOf(list: Node): ListItem[] {
  return list.children.map(({ children: [line, nested] }) => ({
    text: line?.textContent ?? '',
    description: '',
    items: nested ? itemsOf(nested) : [],
  }));
}

/** Whether a List widget can hold all of this node. */
export function isPlainList(node: Node): boolean {
  return node.type.isInGroup('list') && listOf(itemsOf(node), node.type === nodes.ordered_list).eq(node);
}

function inText(node: Node): Node {
  return kindOf(node) === 'text' ? node : node.type.create({ ...node.attrs, inText: true }, node.content);
}

function nodesOf({ key, kind, contents, level, language, items = [], ordered, label }: ServedBlock): Node[] {
  if (kind === 'text') return fromHtml(contents as string).children.map(inText);
  if (kind === 'heading') return [nodes.heading.create({ level }, textOf(contents))];
  if (kind === 'code') return [nodes.code_block.create({ language }, textOf(contents))];
  if (kind === 'list') return [listOf(items, ordered)];
  return [kind === 'divider' ? nodes.horizontal_rule.create() : nodes.widget.create({ id: key, label })];
}

/** Undefined if one is only named, and `known` lacks that version of it. */
export function blocksOf(served: ServedBlock[], known: Block[] = []): Block[] | undefined {
  const byKey = new Map(known.map((block) => [block.key, block]));
  const blocks = served.map((each): Block | undefined => {
    const { key, version, kind } = each;
    const old = byKey.get(key);
    if (old?.version === version && (kind ?? old.kind) === old.kind) return old;
    return kind && { key, version, kind, nodes: nodesOf(each).flatMap((node) => canonical(node) ?? []) };
  });
  return blocks.includes(undefined) ? undefined : (blocks as Block[]);
}

/** What the widget's `save` takes. */
export function fieldsOf({ kind, nodes: own }: Block): Record<string, unknown> {
  const node = own[0] as Node;
  if (kind === 'text') return { contents: toHtml(nodes.doc.create(null, own)) };
  if (kind === 'heading') return { contents: node.textContent, level: node.attrs.level };
  if (kind === 'code') return { contents: node.textContent, language: node.attrs.language };
  return kind === 'list' ? { ordered: node.type === nodes.ordered_list, items: itemsOf(node) } : {};
}

export function pageOf({ title, blocks }: Pick<Version, 'title' | 'blocks'>): Node {
  return nodes.page.create(null, [
    nodes.title.create(null, textOf(title)),
    ...blocks.flatMap((block) => block.nodes),
  ]);
}

/** The page with a line at its end to type in, if it has none. */
export function withLastLine(page: Node): Node {
  const last = page.lastChild as Node;
  const hasLine = page.childCount > 1 && (last.type === nodes.paragraph || last.type.isInGroup('list'));
  return hasLine ? page : page.copy(page.content.addToEnd(nodes.paragraph.create()));
}
