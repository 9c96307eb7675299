import {
  addHandle,
  beside,
  branchOf,
  ITEM,
  keepingFocus,
  moreOf,
  parentOf,
  type Side,
  settleToggle,
} from './items.js';
import { fetchBranch } from './requests.js';

/** Opens and closes the branches of one tree, and loads their pages. */
export class Branches {
  constructor(private readonly tree: HTMLElement) {}

  /** Readies the items of markup from the server. */
  equip(markup: Element): void {
    for (const item of markup.querySelectorAll<HTMLElement>(ITEM)) {
      settleToggle(item);
      if (this.tree.dataset.moveUrl) addHandle(item);
    }
  }

  async toggle(item: HTMLElement): Promise<void> {
    const branch = branchOf(item);
    if (branch) branch.hidden = !branch.hidden;
    else {
      const loaded = await this.#fetch({ parent: item.dataset.id as string });
      this.#reuse(loaded, item);
      item.append(loaded);
    }
    settleToggle(item);
  }

  /** Replaces an entry for more by the pages that it stands for, and resolves to the nearest of them. */
  async extend(more: HTMLElement): Promise<HTMLElement | undefined> {
    const branch = more.parentElement;
    if (!branch) return undefined;
    const side = more.dataset.side as Side;
    const inwards = side === 'before' ? 'after' : 'before';
    const edge = beside(more, inwards)?.dataset.id;
    const loaded = await this.#fetch({
      parent: branch.dataset.parent as string,
      ...(edge && { [side]: edge }),
    });
    // Without a way back to the edge, the server has started afresh: someone has moved that page away.
    const back = edge && moreOf(loaded, inwards);
    const items = [...loaded.querySelectorAll<HTMLElement>(`:scope > ${ITEM}`)];
    const nearest = items.at(side === 'before' ? -1 : 0)?.dataset.id;
    keepingFocus(() => {
      this.#reuse(loaded, branch);
      if (back) {
        back.remove();
        more.replaceWith(...loaded.children);
      } else branch.replaceChildren(...loaded.children);
    });
    return nearest === undefined ? undefined : this.#find(nearest);
  }

  /** Shows the end of a branch whose last page is `item`, in place of what it showed before. */
  async endWith(item: HTMLElement): Promise<void> {
    const branch = item.parentElement as HTMLElement;
    const loaded = await this.#fetch({ parent: branch.dataset.parent as string, before: item.dataset.id });
    moreOf(loaded, 'after')?.remove();
    keepingFocus(() => {
      this.#reuse(loaded, branch);
      branch.replaceChildren(...loaded.children, item);
    });
  }

  async #fetch(query: Parameters<typeof fetchBranch>[1]): Promise<HTMLElement> {
    const loaded = await fetchBranch(this.tree.dataset.branchUrl as string, query);
    this.equip(loaded);
    return loaded;
  }

  #find(id: string): HTMLElement | undefined {
    return this.tree.querySelector<HTMLElement>(`li[data-id="${CSS.escape(id)}"]`) ?? undefined;
  }

  /** A page that is shown already keeps its element, and so shows once even if someone else has moved it. */
  #reuse(loaded: HTMLElement, target: HTMLElement): void {
    for (const fresh of loaded.querySelectorAll<HTMLElement>(`:scope > ${ITEM}`)) {
      const known = this.#find(fresh.dataset.id as string);
      if (!known || known.contains(target)) continue;
      const parent = parentOf(known);
      fresh.replaceWith(known);
      if (parent && !parent.contains(target)) settleToggle(parent);
    }
  }
}
