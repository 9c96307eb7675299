import type { Line } from '../page/drag.js';
import { accepts, frameAround, isFrame } from '../page/frames.js';

/** A position in a list of children: before `next`, or at the end. */
export interface Slot {
  list: HTMLElement;
  next: Element | null;
}

/** Every slot that a frame could be moved to, in reading order, and the index of the one it is in. */
export function slotsFor(frame: HTMLElement, root: HTMLElement): { slots: Slot[]; current: number } {
  const slots: Slot[] = [];
  let current = 0;
  const visit = (element: HTMLElement): void => {
    const takes = element.classList.contains('pw-children') && accepts(element, frame.dataset.type);
    for (const child of element.children) {
      if (child === frame) {
        current = slots.length;
        continue;
      }
      if (takes && isFrame(child)) slots.push({ list: element, next: child });
      if (child.matches('.pw-children, :has(.pw-children)')) visit(child as HTMLElement);
    }
    if (takes) slots.push({ list: element, next: null });
  };
  visit(root);
  return { slots, current };
}

/** Where a slot is in the window, as a horizontal line. */
export function lineOf({ list, next }: Slot): Line {
  const { left, width, top, bottom } = list.getBoundingClientRect();
  return { left, width, top: next?.getBoundingClientRect().top ?? (list.firstElementChild ? bottom : top) };
}

/** The slot nearest to a point, among those of the innermost container that the point is in. */
export function slotAt(slots: Slot[], x: number, y: number): Slot | undefined {
  const lists = [...new Set(slots.map(({ list }) => list))];
  const around = lists.filter((list) => {
    const { left, right, top, bottom } = (frameAround(list) as HTMLElement).getBoundingClientRect();
    return x >= left && x <= right && y >= top && y <= bottom;
  });
  const inner = around.find((list) => !around.some((other) => other !== list && list.contains(other)));
  const distance = (slot: Slot): number => Math.abs(lineOf(slot).top - y);
  return slots
    .filter(({ list }) => list === (inner ?? lists[0]))
    .reduce<Slot | undefined>(
      (best, slot) => (best && distance(best) <= distance(slot) ? best : slot),
      undefined,
    );
}
