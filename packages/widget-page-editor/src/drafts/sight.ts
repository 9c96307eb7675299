import type { LivePage } from '../editor/live-page.js';
import { editorsIn } from '../editor/widget-editor.js';
import { calls, framesIn } from '../page/frames.js';

/** Tells what a viewer has seen of a draft from what others have saved unseen, so that only the first is published. */
export class Sight {
  /** The revisions that calls from this page have made. */
  readonly #own = new Set<number>();
  /** The revision that the page came with. */
  readonly #first: number;
  /** How many answers have held another edit than their own. */
  #merges = 0;

  constructor(private readonly page: LivePage) {
    this.#first = page.shown;
  }

  start(): void {
    const { element, signal } = this.page;
    const note = ({ detail }: CustomEvent<Headers>): void => {
      if (detail.has('widget-created')) this.#own.add(Number(detail.get('widget-revision')));
      if (detail.has('widget-merged')) this.#merges++;
    };
    element.addEventListener('widget:answer', note, { signal });
  }

  /**
   * Notes what is on show now, and waits for the calls that are under way. The function that it gives says whether
   * a later revision holds only that, and what the viewer has saved since.
   */
  async look(): Promise<(revision: number) => boolean> {
    const { element, shown } = this.page;
    const merges = this.#merges;
    await Promise.all(framesIn(element).map(({ dataset }) => calls().idle(dataset.namespace as string)));
    await this.page.settled();
    const isCovered = editorsIn(element).some(({ frame }) => coversAnotherSave(frame));
    return (revision) => {
      // A container's save also merges with what the viewer has saved inside it.
      const since = merges === this.#merges ? shown : this.#first;
      const own = [...this.#own].filter((number) => number > since && number <= revision);
      return !isCovered && revision === since + own.length;
    };
  }
}

/** An open editor hides its widget, apart from the widgets inside. */
function coversAnotherSave(frame: HTMLElement): boolean {
  const { base, state, new: isNew } = frame.dataset;
  return !frame.querySelector('.pw-children') && !isNew && base !== state;
}
