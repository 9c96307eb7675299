// What has to be sent to make the server's version of a page say what the editor does.
import type { Node } from 'prosemirror-model';
import { areSame, canonical, heldIn } from './canonical.js';
import { type Part, partition } from './partition.js';
import type { Past, Source } from './past.js';
import { type Block, fieldsOf, type Version } from './version.js';

export interface Save extends Pick<Version, 'title' | 'blocks'> {
  /** For `write-page`. */
  args: object;
  /** The indices of the blocks that it spells out, which the answer tells of in turn. */
  named: number[];
}

/** How the server is to come by a widget that is new or has changed. */
function orderFor(part: Part, base: Map<string | undefined, number>, past: Past): object {
  const { kind, nodes, origin } = part;
  if (kind === 'widget') return { from: past.sourceOf(nodes[0]?.attrs.id) };
  const order = { kind, fields: fieldsOf(part) };
  const first = past.first(origin?.key);
  const isPresent = base.has(origin?.key) && origin?.key !== undefined;
  // A text that is back to what it was must be so to the byte, though it was stored in a form that typing cannot give.
  if (first && areSame(first.block.nodes, nodes) && (!isPresent || kind === 'text' || kind === 'list'))
    return { ...order, from: { key: first.key, revision: first.revision }, isAsItWas: true };
  if (!origin || isPresent) return { ...order, key: origin?.key };
  return { ...order, from: past.sourceOf(origin.key as string), isAsItWas: areSame(origin.nodes, nodes) };
}

/** The earlier holders of the pictures and files that `blocks` have and no text in `base` does. */
function holdersFor(blocks: Block[], base: Block[], past: Past): Source[] {
  const shown = blocks.flatMap(({ nodes }) => nodes.flatMap(heldIn));
  const held = new Set(shown.length > 0 ? base.flatMap(({ nodes }) => nodes.flatMap(heldIn)) : []);
  const sources = shown.flatMap((name) => (held.has(name) ? [] : (past.holderOf(name) ?? [])));
  return [...new Map(sources.map((source) => [`${source.key} ${source.revision}`, source])).values()];
}

/** A widget that the server neither has nor can fetch, such as a picture on its way, is left out. */
function storedNodes(
  page: Node,
  base: Map<string | undefined, number>,
  isAwaited: (key: string) => boolean,
): Node[] {
  return page.children.slice(1).flatMap((node) => {
    const isMissing = node.type.name === 'widget' && !base.has(node.attrs.id) && isAwaited(node.attrs.id);
    return isMissing ? [] : (canonical(node) ?? []);
  });
}

/** Undefined if there is nothing to save. A title that has been emptied stays as it was. */
export function planSave(
  base: Version,
  page: Node,
  past: Past,
  isAwaited: (key: string) => boolean,
): Save | undefined {
  const typed = page.firstChild?.textContent as string;
  const title = typed === base.title ? typed : typed.trim() || base.title;
  const indices = new Map(base.blocks.map(({ key }, at) => [key, at]));
  const orders: (object | [number, number])[] = [];
  const named: number[] = [];
  const parts = partition(base.blocks, storedNodes(page, indices, isAwaited), past);
  const blocks = parts.map((part, index): Block => {
    const { kind, nodes, origin } = part;
    const [at, last] = [origin && indices.get(origin.key), orders.at(-1)];
    if (!origin || at === undefined || !areSame(origin.nodes, nodes)) {
      orders.push(orderFor(part, indices, past));
      named.push(index);
      return { kind, nodes };
    }
    if (Array.isArray(last) && last[1] === at) last[1]++;
    else orders.push([at, at + 1]);
    return origin;
  });
  const isSame =
    blocks.length === base.blocks.length && blocks.every((block, at) => block === base.blocks[at]);
  if (isSame && title === base.title) return undefined;
  const sources = holdersFor(
    named.map((at) => blocks[at] as Block),
    base.blocks,
    past,
  );
  const args = { title: title === base.title ? undefined : title, blocks: orders, sources };
  return { title, blocks, named, args };
}
