// What the browser keeps of a page that is being written, for a reload or a lost network.
import type { Node } from 'prosemirror-model';
import { schema } from '../rich-text/schema.js';
import type { Source } from './past.js';
import type { Progress } from './sync.js';

export interface Backup {
  progress: Progress;
  page: Node;
  /** Where the widgets come from that the page has and its base lacks. */
  sources: Record<string, Source | undefined>;
}

const texts = new WeakMap<Node, string>();

/** Each top-level node stands once in a table, however many versions have it. */
export function writeBackup({ page, ...rest }: Backup): string {
  const table = new Map<Node, number>();
  const indexOf = (node: Node): number => table.get(node) ?? table.set(node, table.size).size - 1;
  const nodes = page.children.map(indexOf);
  const json = JSON.stringify(rest, (name, value) => (name === 'nodes' ? value.map(indexOf) : value));
  const spelled = [...table.keys()].map(
    (node) => texts.get(node) ?? texts.set(node, JSON.stringify(node)).get(node),
  );
  return `{"table":[${spelled}],"page":[${nodes}],"rest":${json}}`;
}

/** Undefined if it cannot be read. */
export function readBackup(text: string): Backup | undefined {
  try {
    const { table, page, rest } = JSON.parse(text);
    const nodes: Node[] = table.map(schema.nodeFromJSON);
    const nodesAt = (indices: number[]): Node[] => indices.map((at) => nodes[at] as Node);
    const revived = JSON.parse(JSON.stringify(rest), (name, value) =>
      name === 'nodes' ? nodesAt(value) : value,
    );
    return { ...revived, page: schema.nodes.page.createChecked(null, nodesAt(page)) };
  } catch {
    return undefined;
  }
}
