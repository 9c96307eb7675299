import { drag, type Line } from '../page/drag.js';
import { branchOf, type Destination, ITEM, linkOf, rowOf } from './items.js';

/** The share of a row, at its top and at its bottom, that means beside it. The rest means into it. */
const RIM = 0.28;
const TARGET = 'pw-tree-target';

/** The nearest element around the tree that scrolls by itself. */
export function scrollerOf(tree: HTMLElement): HTMLElement | undefined {
  for (let box: HTMLElement | null = tree; box && box !== document.body; box = box.parentElement)
    if (/auto|scroll/.test(getComputedStyle(box).overflowY)) return box;
  return undefined;
}

function destinationAt(tree: HTMLElement, item: HTMLElement, x: number, y: number): Destination | undefined {
  const { left, right } = tree.getBoundingClientRect();
  const shown = [...tree.querySelectorAll<HTMLElement>(ITEM)].filter((each) => each.offsetHeight > 0);
  const other = shown.find((each) => y < rowOf(each).getBoundingClientRect().bottom);
  if (x < left || x > right) return undefined;
  if (!other) {
    const last = [...tree.querySelectorAll<HTMLElement>(`:scope > ul > ${ITEM}`)].at(-1);
    return last && last !== item ? { where: 'after', other: last } : undefined;
  }
  if (item.contains(other)) return undefined;
  const { top, height } = rowOf(other).getBoundingClientRect();
  if (y < top + height * RIM) return { where: 'before', other };
  // Below an open branch's row is its inside.
  const isOpen = branchOf(other)?.hidden === false;
  return { where: isOpen || y < top + height * (1 - RIM) ? 'into' : 'after', other };
}

function lineOf(destination: Destination | undefined): Line {
  if (!destination || destination.where === 'into') return { left: 0, width: 0, top: 0 };
  const { where, other } = destination;
  const { left, width } = linkOf(other).getBoundingClientRect();
  const { top, bottom } = other.getBoundingClientRect();
  return { left, width, top: where === 'before' ? top : bottom };
}

/** Follows a press on an item, and resolves to where it is let go. `onDrag` is called once it is no click. */
export async function dragItem(
  tree: HTMLElement,
  item: HTMLElement,
  press: PointerEvent,
  onDrag: () => void,
): Promise<Destination | undefined> {
  const unmark = (): void => tree.querySelector(`.${TARGET}`)?.classList.remove(TARGET);
  const aim = (x: number, y: number): { place: Destination | undefined; line: Line } => {
    const place = destinationAt(tree, item, x, y);
    onDrag();
    unmark();
    if (place?.where === 'into') rowOf(place.other).classList.add(TARGET);
    return { place, line: lineOf(place) };
  };
  return drag(press, item, aim, scrollerOf(tree)).finally(unmark);
}
