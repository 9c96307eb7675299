import { WidgetError } from '../errors.js';
import { compare } from '../history/compare.js';
import { ConflictError } from '../history/conflict.js';
import type { Choices } from '../history/disputes.js';
import { merge } from '../history/merge.js';
import type { MoveHints } from '../history/moves.js';
import { restore } from '../history/restore.js';
import { describe } from '../history/summary.js';
import type { Workbench } from '../history/trial-tree.js';
import { unerased } from '../history/unerased.js';
import { isErased } from '../state/erased.js';
import type { Attachments } from '../state/format.js';
import { ROOT_KEY, type State, stateAt } from '../state/state.js';
import type { Revision } from '../store/store.js';
import { nodeOf, type TreeNode } from '../tree/tree-node.js';
import type { Widget } from '../tree/widget.js';
import type { PageAccess, Snapshot } from './page-access.js';

/** What a call or a script is changing: a private tree, thawed from `base`, and what its freezes have staged. */
export class Edit {
  readonly attachments: Attachments = new Map();
  /** Replaces the automatic summary. */
  summary: string | undefined;
  /** How its writer has settled the disputes of an earlier try. */
  choices: Choices | undefined;
  /** The revisions whose states it may take over. */
  readonly sources: Revision[] = [];
  readonly #placed = new Set<string>();
  #replacement: State | undefined;

  /** Without a base, the edit creates the page. */
  constructor(
    private readonly access: PageAccess,
    readonly base: Snapshot | undefined,
    readonly root: TreeNode,
  ) {
    const context = root.ownTree?.context ?? access.context(undefined, false);
    const { types, limits } = access.site;
    const deepest = Math.max(limits.depth, base?.root.depth ?? 0);
    if (base) this.sources.push(base.revision);
    const collected = { attachments: this.attachments, placed: this.#placed, sources: this.sources };
    root.ownTree = { context, types, ...collected, deepest, renderLimit: limits.render };
  }

  static from(access: PageAccess, base: Snapshot): Edit {
    return new Edit(access, base, access.thaw(base));
  }

  /** Creates the page from a tree of another. */
  static copying(access: PageAccess, { revision, root }: Snapshot): Edit {
    const edit = new Edit(access, undefined, access.site.types.thaw({ key: ROOT_KEY, state: root }));
    edit.sources.push(revision);
    return edit;
  }

  /** Freezes a new tree, which is the page's for as long as `store` takes. */
  static async creating<T>(access: PageAccess, root: Widget, store: (edit: Edit) => Promise<T>): Promise<T> {
    const node = nodeOf(root);
    if (node.parent || node.ownTree) throw new Error('This widget is in a page already.');
    access.site.types.expectRoot(root);
    node.key = ROOT_KEY;
    const edit = new Edit(access, undefined, node);
    try {
      node.freeze();
      return await store(edit);
    } finally {
      node.ownTree = undefined;
    }
  }

  /** The tree as last frozen. */
  get state(): State {
    return this.#replacement ?? (this.root.state as State);
  }

  /** The widgets that it has moved. One that it put back where it was is not among them. */
  get moves(): MoveHints | undefined {
    if (!this.base || this.#placed.size === 0) return undefined;
    const placed: MoveHints = new Map([...this.#placed].map((key) => [key, 'perhaps']));
    const moved = compare(this.base.root, this.state, placed).filter((difference) => difference.moved);
    return new Map(moved.map(({ now }) => [now?.key as string, 'moved']));
  }

  /** For merges and restores of an edit that has a base. */
  get bench(): Workbench {
    const { access } = this;
    const { revision } = this.base as Snapshot;
    return { types: access.site.types, open: (root) => Edit.from(access, { revision, root }).root };
  }

  async revert(number: number): Promise<void> {
    const root = await this.#read(number);
    await this.access.draft?.expectOwn((each) => each > number);
    this.#replacement = unerased(root, this.state, this.access.site.types);
    this.summary = `Reverted to revision ${number}`;
  }

  /** Merges the step back from revision `number` with everything that came after it. */
  async undo(number: number): Promise<void> {
    const undone = await this.#read(number);
    await this.access.draft?.expectOwn((each) => each === number);
    if (number === 1) throw new WidgetError(409, 'Revision 1 created the page, and cannot be undone.');
    const before = unerased(await this.#read(number - 1), undone, this.access.site.types);
    const merged = merge({ base: undone, ours: before, theirs: this.state }, this.bench, {
      choices: this.choices,
      attachments: this.attachments,
    });
    if (Array.isArray(merged)) throw new ConflictError(merged, number, this.base?.revision.number ?? 0);
    this.#replacement = merged;
    this.summary = `Undid revision ${number}`;
    for (const { kind, key } of await this.access.page.diff(number - 1, number))
      if (kind === 'moved') this.#placed.add(key);
  }

  async restore(key: string, number: number): Promise<void> {
    const { types } = this.access.site;
    const root = await this.#read(number);
    const state = stateAt(root, key);
    if (!state) throw new WidgetError(404, `Revision ${number} has no such widget.`);
    if (isErased(state))
      throw new WidgetError(409, `What this widget held in revision ${number} has been erased.`);
    this.#replacement = restore(this.state, unerased(root, this.state, types), key, this.bench);
    this.summary = `Restored ${describe({ key, state }, types)} from revision ${number}`;
  }

  async #read(number: number): Promise<State> {
    const { revision, root } = await this.access.snapshot(number);
    this.sources.push(revision);
    return root;
  }
}
