// Keeps what someone is looking at where it is, while widgets above it come, go or change. Not every browser
// anchors its scrolling, and none does to an element that is replaced.
import { contentOf, framesIn } from '../page/frames.js';

interface Anchor {
  element: HTMLElement;
  top: number;
  /** For a widget that begins out of sight: a node that goes if its content changes. */
  witness?: Node | null | undefined;
}

function scrollerOf(element: Element): Element {
  for (let each = element.parentElement; each && each !== document.body; each = each.parentElement) {
    if (each.scrollTop > 0) return each;
  }
  return document.body.scrollTop > 0 ? document.body : document.documentElement;
}

function leavesIn(root: HTMLElement): HTMLElement[] {
  return framesIn(root).filter((frame) => !frame.querySelector('.pw-widget'));
}

function inSight(elements: HTMLElement[], edge: number): Anchor[] {
  return elements.flatMap((element) => {
    const { top, bottom } = element.getBoundingClientRect();
    if (bottom <= edge || top >= innerHeight) return [];
    return { element, top, witness: top < edge ? contentOf(element)?.firstChild : undefined };
  });
}

/** Leaves out those that were deleted, or moved away from most of the others. */
function staying(anchors: Anchor[], before: HTMLElement[], after: HTMLElement[]): Anchor[] {
  const known = new Set(before);
  const [was, is] = [before.filter((leaf) => leaf.isConnected), after.filter((leaf) => known.has(leaf))];
  const left = anchors.filter(({ element }) => element.isConnected);
  const steps = left.map(({ element }) => is.indexOf(element) - was.indexOf(element));
  const usual = [...steps].sort((a, b) => a - b)[steps.length >> 1];
  return left.filter((_anchor, index) => steps[index] === usual);
}

/** Holds on to the editor that has the focus, or else to the first widget in sight that stays. */
export function keepingInView(root: HTMLElement, change: () => void): void {
  const scroller = scrollerOf(root);
  // At the very top, what arrives is meant to be seen.
  if (scroller.scrollTop <= 0) {
    change();
    return;
  }
  const edge = scroller === document.documentElement ? 0 : Math.max(0, scroller.getBoundingClientRect().top);
  const editor = document.activeElement?.closest<HTMLElement>('.pw-editor');
  const [focused] = inSight(editor && root.contains(editor) ? [editor] : [], edge);
  const leaves = leavesIn(root);
  const anchors = inSight(leaves, edge);
  change();
  const left = staying(anchors, leaves, leavesIn(root));
  const anchor = focused ?? left.find(({ witness }) => witness?.isConnected !== false) ?? left[0];
  const shift = anchor?.element.isConnected ? anchor.element.getBoundingClientRect().top - anchor.top : 0;
  if (Math.abs(shift) >= 1) scroller.scrollBy({ top: shift, behavior: 'instant' });
}
