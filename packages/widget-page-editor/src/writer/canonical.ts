// Text as the server will store it. The space at the end of a line that is being typed, and the empty line below, are
// the writer's own: they are no change to save, and their absence from another's version is no change to show.
import { Fragment, type Node } from 'prosemirror-model';
import { schema } from '../rich-text/schema.js';
import { isUploadAddress } from '../rich-text/upload-addresses.js';

const { blockquote, code_block, hard_break, heading, horizontal_rule, paragraph, widget } = schema.nodes;

export type Kind = 'text' | 'heading' | 'code' | 'divider' | 'list' | 'widget';

/** The kind of widget that a node at the top of a page is, or is a part of. */
export function kindOf({ type, attrs }: Node): Kind {
  if (type === widget) return 'widget';
  if (attrs.inText) return 'text';
  return type === heading
    ? 'heading'
    : type === code_block
      ? 'code'
      : type === horizontal_rule
        ? 'divider'
        : 'text';
}

/** The link to a file that is still being uploaded is saved as its words. */
function withoutUpload(node: Node): Node {
  const upload = node.marks.find(({ attrs }) => isUploadAddress(attrs.href));
  return upload ? node.mark(upload.removeFromSet(node.marks)) : node;
}

/** Keeps one space of each run, and none at either end of a line. */
function tidyInline(block: Node): Fragment {
  const pieces: Node[] = [];
  let space: Node | undefined;
  let isStarted = false;
  for (const child of block.children.map(withoutUpload)) {
    // A picture that is still being uploaded.
    if (child.attrs.src?.startsWith('blob:')) continue;
    const isLoose = child.isText && !child.marks.some(({ type }) => type.spec.code);
    const spaced = isLoose ? (child.text as string).replace(/[ \t\n\r\f]+/g, ' ') : '';
    if (spaced.startsWith(' ') && isStarted) space ??= schema.text(' ', child.marks);
    const words = spaced.replace(/^ | $/g, '');
    if (isLoose && !words) continue;
    if (space && child.type !== hard_break) pieces.push(space);
    pieces.push(isLoose ? schema.text(words, child.marks) : child);
    space = spaced.endsWith(' ') ? schema.text(' ', child.marks) : undefined;
    isStarted = child.type !== hard_break;
  }
  return Fragment.fromArray(pieces);
}

function tidy(node: Node): Node | undefined {
  if (node.isLeaf || node.type.spec.code) return node;
  const content = node.inlineContent
    ? tidyInline(node)
    : Fragment.fromArray(node.children.flatMap((child) => tidy(child) ?? []));
  if (content.size === 0 && [paragraph, heading, blockquote].includes(node.type)) return undefined;
  return content.eq(node.content) ? node : (node.type.createAndFill(node.attrs, content) ?? node);
}

const canonicals = new WeakMap<Node, Node | undefined>();

/** For a node at the top of a page. Undefined if nothing of it is stored. */
export function canonical(node: Node): Node | undefined {
  if (!canonicals.has(node)) {
    const isHeading = kindOf(node) === 'heading';
    canonicals.set(
      node,
      isHeading ? heading.create({ level: node.attrs.level }, tidyInline(node)) : tidy(node),
    );
  }
  return canonicals.get(node);
}

/** A stored picture or file has another address in each draft and widget. */
const HELD =
  /(?<="src":")[^"]*(image\/[\da-f]{64})(?=")|(?<="href":")[^"]*(file\/[\da-f]{64}\?name=[^"#&]*)/g;
const signatures = new WeakMap<Node, string>();

/** Equal for nodes that say the same. */
export function signatureOf(node: Node): string {
  let signature = signatures.get(node);
  if (signature === undefined) {
    signature = JSON.stringify(node).replace(HELD, '$1$2');
    signatures.set(node, signature);
  }
  return signature;
}

/** The stored pictures that a node shows, and the files that it links to. */
export function heldIn(node: Node): string[] {
  return [...signatureOf(node).matchAll(HELD)].map(([name]) => name);
}

export function areSame(some: readonly Node[], others: readonly Node[]): boolean {
  return (
    some.length === others.length &&
    some.every((node, at) => signatureOf(node) === signatureOf(others[at] as Node))
  );
}
