import { Branches } from './branches.js';
import { dragItem, scrollerOf } from './drag-item.js';
import { type Destination, itemAround, linkOf, retitle, titleOf } from './items.js';
import { Mover, type Step } from './mover.js';

const STEPS: Record<string, Step> = { ArrowUp: 'up', ArrowDown: 'down', ArrowRight: 'in', ArrowLeft: 'out' };
const MIRRORED: Record<string, Step> = { ...STEPS, ArrowRight: 'out', ArrowLeft: 'in' };

const DEAD_ENDS: Record<Step, string> = {
  up: 'is first already',
  down: 'is last already',
  in: 'has no page before it to go under',
  out: 'is at the top level already',
};

/** Answers the clicks, keys and drags in the markup of `renderPageTree`. */
export class LiveTree {
  readonly #branches: Branches;
  readonly #mover: Mover;
  #queue: Promise<void> = Promise.resolve();
  #failures = 0;
  #wasDragged = false;

  constructor(private readonly tree: HTMLElement) {
    this.#branches = new Branches(tree);
    this.#mover = new Mover(tree, this.#branches);
  }

  start(): void {
    const { tree } = this;
    this.#branches.equip(tree);
    this.#showCurrent();
    tree.closest('[popover]')?.addEventListener('toggle', () => this.#showCurrent());
    this.#followTitle();
    tree.addEventListener('click', (event) => this.#click(event));
    // A title may be cut short.
    tree.addEventListener('pointerover', ({ target }) => {
      const link = (target as Element).closest<HTMLElement>('.pw-tree-page');
      if (link && link.scrollWidth > link.clientWidth) link.title = link.textContent ?? '';
    });
    if (!tree.dataset.moveUrl) return;
    tree.addEventListener('keydown', (event) => this.#key(event));
    tree.addEventListener('pointerdown', (event) => void this.#press(event));
    tree.addEventListener('dragstart', (event) => event.preventDefault());
  }

  /** Scrolls the tree's own box, and never the page. */
  #showCurrent(): void {
    const [box, current] = [scrollerOf(this.tree), this.tree.querySelector('[aria-current]')];
    if (!box || !current) return;
    const [frame, row] = [box.getBoundingClientRect(), current.getBoundingClientRect()];
    const bottom = Math.min(frame.bottom, Math.max(innerHeight, frame.top + row.height));
    if (row.top < frame.top || row.bottom > bottom) box.scrollTop += row.top - (frame.top + bottom) / 2;
  }

  /** The editor retitles the document whenever it has retitled the page. */
  #followTitle(): void {
    const [title, link] = [document.querySelector('title'), this.tree.querySelector('[aria-current]')];
    const item = itemAround(link);
    if (!title || !item) return;
    new MutationObserver(() => {
      const text = document.querySelector('.pw-page:not([data-draft]) .pw-page-header h1')?.textContent;
      if (text) retitle(item, text);
    }).observe(title, { childList: true });
  }

  #say(kind: 'news' | 'problem', text: string): void {
    (this.tree.querySelector(`.pw-tree-${kind}`) as Element).textContent = text;
  }

  /** Each task starts from what the last one left. Those that were waiting when one fails are dropped. */
  #inTurn(failure: string, task: () => Promise<unknown>): void {
    const failures = this.#failures;
    this.#queue = this.#queue.then(async () => {
      if (failures !== this.#failures) return;
      this.#say('problem', '');
      await task().catch((error: Error) => {
        this.#failures++;
        this.#say('problem', `${failure} ${error.message}`);
      });
    });
  }

  #click(event: MouseEvent): void {
    const target = event.target as Element;
    const [item, more] = [itemAround(target), target.closest<HTMLElement>('.pw-tree-more')];
    const failure = 'The pages could not be loaded.';
    if (this.#wasDragged && event.detail > 0) event.preventDefault();
    else if (more && !(event.ctrlKey || event.metaKey || event.shiftKey)) {
      event.preventDefault();
      this.#inTurn(failure, async () => {
        const wasFocused = more.contains(document.activeElement);
        const nearest = await this.#branches.extend(more);
        if (nearest && wasFocused && document.activeElement === document.body) linkOf(nearest).focus();
      });
    } else if (item && target.matches('.pw-tree-toggle'))
      this.#inTurn(failure, () => this.#branches.toggle(item));
  }

  #key(event: KeyboardEvent): void {
    const target = event.target as Element;
    const step = (getComputedStyle(this.tree).direction === 'rtl' ? MIRRORED : STEPS)[event.key];
    const item = target.matches('.pw-tree-handle') && itemAround(target);
    if (!item || !step || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    this.#inTurn(`“${titleOf(item)}” was not moved.`, async () => {
      const destination = await this.#mover.destinationOf(item, step);
      if (destination) await this.#move(item, destination);
      else this.#say('news', `“${titleOf(item)}” ${DEAD_ENDS[step]}.`);
    });
  }

  /** A finger on a title scrolls, so only a mouse can drag by that. */
  async #press(press: PointerEvent): Promise<void> {
    const target = press.target as Element;
    const grips = press.pointerType === 'mouse' ? '.pw-tree-handle, .pw-tree-page' : '.pw-tree-handle';
    const item = press.button === 0 && target.matches(grips) && itemAround(target);
    this.#wasDragged = false;
    this.#say('problem', '');
    if (!item) return;
    const destination = await dragItem(this.tree, item, press, () => {
      this.#wasDragged = true;
    });
    if (destination) this.#inTurn(`“${titleOf(item)}” was not moved.`, () => this.#move(item, destination));
  }

  async #move(item: HTMLElement, destination: Destination): Promise<void> {
    const { where, other } = destination;
    await this.#mover.move(item, destination);
    this.#say('news', `Moved “${titleOf(item)}” ${where === 'into' ? 'under' : where} “${titleOf(other)}”.`);
  }
}
