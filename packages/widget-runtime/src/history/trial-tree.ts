import type { State } from '../state/state.js';
import type { TreeNode } from '../tree/tree-node.js';
import { classOf, type WidgetTypes } from '../tree/widget-types.js';
import type { Place } from './layout.js';

/** What a merge or a restore needs of its site and its viewer. */
export interface Workbench {
  readonly types: WidgetTypes;
  /** Thaws a private copy of a tree. */
  open(root: State): TreeNode;
}

export function accepts(parent: TreeNode, child: TreeNode): boolean {
  return parent.widget.accepts(classOf(child.widget));
}

/** A tree whose containers can be asked what they accept. That may depend on their fields and children. */
export class TrialTree {
  #root: TreeNode | undefined;
  readonly #found = new Map<string, TreeNode>();
  readonly #answers = new Map<string, boolean>();

  constructor(
    private readonly state: State,
    private readonly bench: Workbench,
  ) {}

  get root(): TreeNode {
    this.#root ??= this.bench.open(this.state);
    return this.#root;
  }

  find(key: string): TreeNode | undefined {
    const node = key ? (this.#found.get(key) ?? this.root.find(key)) : this.root;
    if (node) this.#found.set(key, node);
    return node;
  }

  /** Whether a client could not have put the widget where it is. Then its container's own code did. */
  isFixed({ key, state, parent }: Place): boolean {
    const question = `${parent?.key} ${state.type}`;
    if (!this.#answers.has(question)) {
      const child = this.find(key) as TreeNode;
      const container = child.parent as TreeNode;
      const index = container.indexOf(key);
      child.detach();
      this.#answers.set(question, !accepts(container, child));
      container.place(child, index);
    }
    return this.#answers.get(question) as boolean;
  }
}
