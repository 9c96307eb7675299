import type { Branches } from './branches.js';
import {
  beside,
  branchOf,
  type Destination,
  emptyBranch,
  keepingFocus,
  linkOf,
  moreOf,
  parentOf,
  rowOf,
  type Side,
  settleToggle,
  toggleOf,
} from './items.js';
import { sendMove } from './requests.js';

export type Step = 'up' | 'down' | 'in' | 'out';

/** Moves the pages of one tree, in the document and on the server. */
export class Mover {
  constructor(
    private readonly tree: HTMLElement,
    private readonly branches: Branches,
  ) {}

  /** Where a step leads from where the item is now, if anywhere. */
  async destinationOf(item: HTMLElement, step: Step): Promise<Destination | undefined> {
    const other =
      step === 'out' ? parentOf(item) : await this.#neighbour(item, step === 'down' ? 'after' : 'before');
    const where = ({ up: 'before', down: 'after', in: 'into', out: 'after' } as const)[step];
    return other ? { where, other } : undefined;
  }

  /** Shows the move at once. If the server does not make it, takes it back and rejects. */
  async move(item: HTMLElement, destination: Destination): Promise<void> {
    const { where, other } = destination;
    const [origin, next, parent] = [item.parentElement as HTMLElement, item.nextSibling, parentOf(item)];
    const known = branchOf(other);
    const isPartial = where === 'into' && (known ? moreOf(known, 'after') : toggleOf(other)) !== null;
    const branch = known ?? emptyBranch(other.dataset.id as string);
    keepingFocus(() => {
      if (where !== 'into') return other[where](item);
      branch.hidden = false;
      other.append(branch);
      branch.append(item);
    });
    try {
      await sendMove(this.tree.dataset.moveUrl as string, item, destination);
    } catch (error) {
      keepingFocus(() => origin.insertBefore(item, next));
      if (!known) branch.remove();
      throw error;
    } finally {
      for (const each of [parent, other]) if (each) settleToggle(each);
    }
    this.#mendBreadcrumbs();
    if (isPartial) await this.#complete(item);
    rowOf(item).scrollIntoView({ block: 'nearest' });
  }

  async #neighbour(item: HTMLElement, side: Side): Promise<HTMLElement | null> {
    const entry = beside(item, side);
    if (entry?.dataset.side) await this.branches.extend(entry);
    const found = beside(item, side);
    return found?.dataset.id ? found : null;
  }

  /** The move has been made, so if its new neighbours cannot be shown, the branch closes and loads anew. */
  async #complete(item: HTMLElement): Promise<void> {
    await this.branches.endWith(item).catch(() => {
      const parent = parentOf(item) as HTMLElement;
      const wasFocused = item.contains(document.activeElement);
      branchOf(parent)?.remove();
      settleToggle(parent);
      if (wasFocused) toggleOf(parent)?.focus();
    });
  }

  #mendBreadcrumbs(): void {
    const home = document.querySelector('.pw-breadcrumbs li');
    const current = this.tree.querySelector('[aria-current]')?.closest('li');
    if (!home || !current) return;
    const crumbs: Element[] = [];
    for (let item = parentOf(current); item; item = parentOf(item)) {
      const crumb = home.cloneNode(true) as Element;
      const { href, textContent } = linkOf(item);
      Object.assign(crumb.firstElementChild as Element, { href, textContent });
      crumbs.unshift(crumb);
    }
    home.parentElement?.replaceChildren(home, ...crumbs);
  }
}
