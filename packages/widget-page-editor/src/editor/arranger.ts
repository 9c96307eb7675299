import { drag } from '../page/drag.js';
import { focusAfter, focusTool, frameAround, handlerUrl, keyOf, storedKeyFrom } from '../page/frames.js';
import { toast } from '../page/toast.js';
import type { LivePage } from './live-page.js';
import { lineOf, type Slot, slotAt, slotsFor } from './slots.js';

/** Moves widgets, by drag and by keyboard, and deletes them. */
export class Arranger {
  constructor(private readonly page: LivePage) {}

  async drag(frame: HTMLElement, press: PointerEvent): Promise<void> {
    const release = this.page.hold();
    const { slots, current } = slotsFor(frame, this.page.root);
    const slot = await drag(press, frame, (x, y) => {
      const place = slotAt(slots, x, y);
      return place && { place, line: lineOf(place) };
    });
    if (slot && slot !== slots[current]) this.#move(frame, slot);
    release();
  }

  /** Moves a widget to the next slot in reading order, which may be in another container. */
  step(frame: HTMLElement, direction: 1 | -1): void {
    const { slots, current } = slotsFor(frame, this.page.root);
    const slot = slots[current + direction];
    if (slot) this.#move(frame, slot);
  }

  /** Shows the move at once. If the server refuses it, the next refresh takes it back. */
  #move(frame: HTMLElement, { list, next }: Slot): void {
    list.insertBefore(frame, next);
    focusTool(frame, '.pw-handle');
    const args = { key: keyOf(frame), before: storedKeyFrom(next) };
    void this.page.call(handlerUrl(frameAround(list) as HTMLElement, 'move'), args);
  }

  /** The server refuses if the widget is no longer in the state `seen`, by default the one on the page. */
  async delete(frame: HTMLElement, seen?: string): Promise<void> {
    const { page } = this;
    const key = keyOf(frame);
    // Just after a save, the frame has yet to learn its new state.
    await page.refreshed();
    const state = seen ?? frame.dataset.state;
    const answer = await page.call(handlerUrl(page.root, 'remove'), { key, state });
    if (!answer) return;
    focusAfter(frame);
    const run = (): void =>
      void page.call(handlerUrl(page.root, 'restore'), { key, revision: answer.revision - 1 });
    toast(`${frame.dataset.label} deleted.`, { label: 'Undo', run });
  }
}
