// Tells which nodes of a page make up which widget. No node carries a key: giving one to a paragraph would redraw it
// under the caret, and every command would have to hand it on. The nodes are aligned with the last version instead.
import type { Node } from 'prosemirror-model';
import { areSame, kindOf, signatureOf } from './canonical.js';
import { counterparts, type Hunk, hunksBetween } from './hunks.js';
import type { Past } from './past.js';
import { type Block, isPlainList } from './version.js';

/** Bounds the search for the most alike nodes in one hunk. Beyond it they are paired in order. */
const MOST_PAIRS = 10_000;

/** A widget of the page as it is now. */
export interface Part extends Pick<Block, 'kind' | 'nodes'> {
  /** The widget that it is a version of. That may be one which has left the page. */
  origin: Block | undefined;
}

type Owners = (Block | undefined)[];

/** Finds the widgets that have been moved whole, or have come back. */
function claimWhole(now: Node[], owners: Owners, candidates: Block[]): void {
  const waiting = new Map<string, Block[]>();
  for (const block of candidates.filter(({ nodes }) => nodes.length > 0)) {
    const signature = signatureOf(block.nodes[0] as Node);
    if (!waiting.get(signature)?.push(block)) waiting.set(signature, [block]);
  }
  const taken = new Set<string | undefined>();
  for (const [at, node] of now.entries()) {
    const isHere = ({ key, nodes }: Block): boolean =>
      !taken.has(key) &&
      areSame(nodes, now.slice(at, at + nodes.length)) &&
      !owners.slice(at, at + nodes.length).some(Boolean);
    const block = owners[at] ? undefined : waiting.get(signatureOf(node))?.find(isHere);
    if (!block) continue;
    taken.add(block.key);
    owners.fill(block, at, at + block.nodes.length);
  }
}

function canBecome({ kind }: Block, node: Node): boolean {
  return kind === 'list' ? isPlainList(node) : kind !== 'widget' && kind === kindOf(node);
}

/** How many characters two texts have in common at their two ends. */
function likeness(one: string, other: string): number {
  const shorter = Math.min(one.length, other.length);
  let [head, tail] = [0, 0];
  while (head < shorter && one[head] === other[head]) head++;
  while (head + tail < shorter && one.at(-1 - tail) === other.at(-1 - tail)) tail++;
  return head + tail;
}

/** Pairs the nodes that have changed with those that stood in their place, the most alike first. */
function claimEdited(old: [Node, Block][], now: Node[], owners: Owners, { start, end }: Hunk): void {
  const places = [...now.keys()].slice(start, end).filter((at) => !owners[at]);
  const isSmall = old.length * places.length <= MOST_PAIRS;
  const pairs = places.flatMap((at, index) =>
    (isSmall ? old : old.slice(index, index + 1)).flatMap((was) => {
      const node = now[at] as Node;
      const score = likeness(was[0].textContent, node.textContent) + Number(was[0].type === node.type) / 2;
      return canBecome(was[1], node) ? { was, at, score } : [];
    }),
  );
  const used = new Set<unknown>();
  for (const { was, at } of pairs.sort((a, b) => b.score - a.score)) {
    if (owners[at] || used.has(was)) continue;
    used.add(was);
    owners[at] = was[1];
  }
}

function ownersOf(base: Block[], now: Node[], past: Past): Owners {
  const old = base.flatMap((block) => block.nodes.map((node): [Node, Block] => [node, block]));
  const hunks = hunksBetween(
    old.map(([node]) => signatureOf(node)),
    now.map(signatureOf),
  );
  const owners: Owners = now.map(() => undefined);
  for (const [from, at] of counterparts(hunks, old.length).entries())
    if (at !== undefined) owners[at] = old[from]?.[1];
  const staying = new Set(owners);
  const gone = past.goneFrom(base).map(({ block }) => block);
  claimWhole(now, owners, [...base.filter((block) => !staying.has(block)), ...gone]);
  const moved = new Set(owners.filter((block) => !staying.has(block)));
  for (const hunk of hunks) {
    const left = old.slice(hunk.from, hunk.to).filter(([, block]) => !moved.has(block));
    claimEdited(left, now, owners, hunk);
  }
  return owners;
}

/** A widget whose text was wiped out, and saved so, is the same one when it is typed again. */
function revive(parts: Part[], base: Block[], past: Past): void {
  const taken = new Set(parts.map(({ origin }) => origin?.key));
  const gone = past.goneFrom(base).filter(({ key }) => past.removed.has(key));
  for (const [at, part] of parts.entries()) {
    if (part.origin || part.kind === 'widget') continue;
    const previous = parts[at - 1];
    const found = gone.findLast(
      ({ key, block, after }) =>
        !taken.has(key) &&
        block.kind === part.kind &&
        (previous ? after && after === previous.origin?.key : !after),
    );
    taken.add(found?.key);
    part.origin = found?.block;
  }
}

/** `now` are the canonical nodes below the title. New text joins the text before it, or else that after it. */
export function partition(base: Block[], now: Node[], past: Past): Part[] {
  const owners = ownersOf(base, now, past);
  const parts: Part[] = [];
  for (const [at, node] of now.entries()) {
    const [origin, last] = [owners[at], parts.at(-1)];
    const kind = origin?.kind ?? kindOf(node);
    const joins =
      kind === 'text' && last?.kind === 'text' && (!origin || !last.origin || origin === last.origin);
    if (joins) Object.assign(last, { origin: last.origin ?? origin }).nodes.push(node);
    else parts.push({ kind, nodes: [node], origin });
  }
  // Of the pieces that a text has been cut into, the first keeps its key.
  const taken = new Set<string | undefined>();
  for (const part of parts) {
    if (taken.has(part.origin?.key)) part.origin = undefined;
    else if (part.origin) taken.add(part.origin.key);
  }
  revive(parts, base, past);
  return parts;
}
