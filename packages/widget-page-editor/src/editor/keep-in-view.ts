// Keeps what someone is looking at where it is, while widgets above it come, go or change. Not every browser
// anchors its scrolling, and none does to an element that is replaced.
import { contentOf, framesIn } from '../page/frames.js';

interface Anchor {
  element: Element;
  top: number;
  /** Whether it still tells where the reader was. */
  holds(): boolean;
}

function scrollerOf(element: Element): Element {
  for (let each = element.parentElement; each && each !== document.body; each = each.parentElement) {
    if (each.scrollTop > 0) return each;
  }
  return document.body.scrollTop > 0 ? document.body : document.documentElement;
}

/** The editor that has the focus, and then the widgets without children from the top, as far as they are in sight. */
function anchorsIn(root: HTMLElement, edge: number): Anchor[] {
  const anchors: Anchor[] = [];
  const editor = document.activeElement?.closest('.pw-editor');
  const leaves = framesIn(root).filter((frame) => !frame.querySelector('.pw-widget'));
  for (const element of editor && root.contains(editor) ? [editor, ...leaves] : leaves) {
    const { top, bottom } = element.getBoundingClientRect();
    if (bottom <= edge || top >= innerHeight) continue;
    const { parentElement, previousElementSibling, nextElementSibling } = element;
    const content = element === editor ? undefined : contentOf(element as HTMLElement)?.firstChild;
    const isUnmoved = (): boolean =>
      element.parentElement === parentElement &&
      (element.previousElementSibling === previousElementSibling ||
        element.nextElementSibling === nextElementSibling);
    // One that begins out of sight may have changed there.
    anchors.push({
      element,
      top,
      holds: () => isUnmoved() && (top >= edge || content?.isConnected !== false),
    });
  }
  return anchors;
}

export function keepingInView(root: HTMLElement, change: () => void): void {
  const scroller = scrollerOf(root);
  const edge = scroller === document.documentElement ? 0 : Math.max(0, scroller.getBoundingClientRect().top);
  // At the very top, what arrives is meant to be seen.
  const anchors = scroller.scrollTop > 0 ? anchorsIn(root, edge) : [];
  change();
  const left = anchors.filter(({ element }) => element.isConnected);
  const anchor = left.find(({ holds }) => holds()) ?? left[0];
  const shift = anchor ? anchor.element.getBoundingClientRect().top - anchor.top : 0;
  if (Math.abs(shift) >= 1) scroller.scrollBy({ top: shift, behavior: 'instant' });
}
