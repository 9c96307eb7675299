// Changes a page's elements to match new markup. Frames are matched by key and stay the same elements, so
// an open editor keeps its text, caret and undo history.
import { contentOf, frameAround, framesIn, isFrame, keyOf } from '../page/frames.js';

/** What the server says about a frame. The rest of its attributes are the editor's. */
const SERVED = [
  'data-state',
  'data-url',
  'data-type',
  'data-label',
  'data-editor',
  'data-movable',
  'data-assets',
  'data-anchors',
  // The server never sends it, so a frame that has it is replaced.
  'data-stale',
];

function holdsList(node: Node): node is HTMLElement {
  return node instanceof HTMLElement && node.matches('.pw-children, :not(.pw-widget):has(.pw-children)');
}

/**
 * What becomes of the attributes of an element around a list, which may show its container's fields. Those that
 * only the browser has, as on an opened `details`, go only when the container answers with its own new markup.
 */
type AttributeRule = 'keep' | 'update' | 'replace';

function copyAttributes(from: Element, to: Element, rule: AttributeRule): void {
  if (rule === 'keep') return;
  for (const { name, value } of from.attributes)
    if (to.getAttribute(name) !== value) to.setAttribute(name, value);
  if (rule === 'update') return;
  for (const name of to.getAttributeNames()) if (!from.hasAttribute(name)) to.removeAttribute(name);
}

class Patch {
  readonly #known: Map<string, HTMLElement>;
  readonly #coming: Set<string>;

  constructor(old: Element, next: ParentNode) {
    this.#known = new Map(framesIn(old).map((frame) => [keyOf(frame), frame]));
    this.#coming = new Set(framesIn(next).map(keyOf));
  }

  frame(old: HTMLElement, next: HTMLElement): HTMLElement {
    const same = SERVED.every((name) => old.getAttribute(name) === next.getAttribute(name));
    if (same && !holdsList(contentOf(next))) return old;
    for (const name of SERVED) {
      const value = next.getAttribute(name);
      if (value === null) old.removeAttribute(name);
      else old.setAttribute(name, value);
    }
    this.children(contentOf(old), contentOf(next), same ? 'keep' : 'update');
    return old;
  }

  children(old: Element, next: ParentNode, attributes: AttributeRule): void {
    const spare = [...old.childNodes].filter(holdsList);
    const wanted = [...next.childNodes].map((node): Node => {
      if (isFrame(node)) return this.frame(this.#known.get(keyOf(node)) ?? node, node);
      if (!holdsList(node)) return node;
      const match = spare.shift();
      const element = match?.tagName === node.tagName && match.className === node.className ? match : node;
      if (element !== node) copyAttributes(node, element, attributes);
      this.children(element, node, attributes);
      return element;
    });
    arrange(old, this.#withLocal(old, wanted));
  }

  /** Adds what only this browser has, each after the node that it follows now. */
  #withLocal(old: Element, wanted: Node[]): Node[] {
    const result = [...wanted];
    const staying = new Set(wanted);
    let previous: Node | undefined;
    for (const node of old.children) {
      const local = !staying.has(node) && (this.#holdsUnsaved(node) || node.hasAttribute('data-part'));
      if (local) result.splice(previous ? result.indexOf(previous) + 1 : 0, 0, node);
      if (local || staying.has(node)) previous = node;
    }
    return result;
  }

  /** Whether this is a frame that the server lacks, with an editor in it that would have no other place. */
  #holdsUnsaved(node: Element): boolean {
    if (!isFrame(node) || this.#coming.has(keyOf(node))) return false;
    return [node, ...framesIn(node)].some(
      (frame) => !this.#coming.has(keyOf(frame)) && frame.querySelector(':scope > .pw-editor'),
    );
  }
}

function heldIn(parent: Element): Node | null {
  return (
    [document.activeElement, getSelection()?.anchorNode].find((node) => node && parent.contains(node)) ?? null
  );
}

/** Gives `parent` these children without moving one that has the focus or the selection, which would lose it. */
function arrange(parent: Element, nodes: Node[]): void {
  const staying = new Set(nodes);
  for (const node of [...parent.childNodes]) if (!staying.has(node)) node.remove();
  const held = heldIn(parent);
  let cursor = parent.firstChild;
  for (const node of nodes) {
    const pinned = node.parentNode === parent && node.contains(held);
    // Those in its way are still to come, and are put back in their turn.
    while (pinned && cursor && cursor !== node) {
      const passed: ChildNode = cursor;
      cursor = cursor.nextSibling;
      passed.remove();
    }
    if (node === cursor) cursor = cursor.nextSibling;
    else parent.insertBefore(node, cursor);
  }
}

/** The links and controls that a frame renders itself. */
function controlsOf(frame: HTMLElement): HTMLElement[] {
  const all = contentOf(frame).querySelectorAll<HTMLElement>(
    'a[href], button, input, select, textarea, summary',
  );
  return [...all].filter((control) => frameAround(control) === frame);
}

/** The focus of a control that is replaced goes to the one in its place, if that is of its kind. */
function keepingFocus(change: () => void): void {
  const focused = document.activeElement;
  const frame = frameAround(focused);
  const place = frame ? controlsOf(frame).indexOf(focused as HTMLElement) : -1;
  change();
  if (!(focused instanceof HTMLElement) || focused === document.activeElement) return;
  const heir = focused.isConnected || !frame ? focused : controlsOf(frame)[place];
  if (heir?.tagName === focused.tagName) heir.focus({ preventScroll: true });
}

export function patchFrame(frame: HTMLElement, next: HTMLElement): void {
  keepingFocus(() => new Patch(frame, next).frame(frame, next));
}

export function patchContent(content: HTMLElement, next: ParentNode): void {
  // A widget's own answer has its headings without the numbers that the page gives them. The next refresh has those.
  const frame = frameAround(content);
  for (const each of frame ? [frame, ...framesIn(frame)] : []) each.removeAttribute('data-anchors');
  keepingFocus(() => new Patch(content, next).children(content, next, 'replace'));
}
